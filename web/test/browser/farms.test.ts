/** Staking in farms, with a boost. The tests run in order. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, big, devAccount, send, sudo } from '../../../js/src/chain.js';
import type { Account } from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { DUSD, gainOf } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { tabTo } from '../support/keyboard';
import { stage } from '../support/stage';
import { button, fact, figure, isBarred, sees, showsFigure } from '../support/visitor';

const { api, visit, visitor } = await stage();
const { assets, farms, gauges, proxy, utility } = api.tx;
const [alice, bob, charlie, dave, eve] = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve'].map(devAccount);
const [SAVINGS, NATIVE] = [0, 1];
const plan = { Permanent: { weeks: 208 } };

await sudo(
  api,
  utility.batchAll([
    farms.createFarm({ WithId: DUSD.id }, 'Savings'),
    farms.createFarm('Native', 'Staking'),
    gauges.setEmission(1_000n * UNIT),
  ]),
);
const { lock: daves } = await createLock(api, dave, 3_000n * UNIT, plan);
const { lock: bobs } = await createLock(api, bob, 1_000n * UNIT, plan);
await send(api, dave, gauges.vote(daves, [[SAVINGS, 1_000_000_000]]));
await send(api, charlie, farms.stake(SAVINGS, 100n * DUSD.unit));

const rewardsOf = async (lock: number) => big(await api.call.rewardsApi.claimable(lock));
async function owedTo({ address }: Account): Promise<bigint> {
  const due = (await api.call.farmsApi.claimable(SAVINGS, address)).toPrimitive();
  return BigInt((due as { amount: string }).amount);
}

test('the keyboard alone stakes, names a lock, and claims the 350 that the page foretold', async () => {
  const user = await visit('Bob', 'farms');
  const farm = user.item(`Farm #${SAVINGS}`);
  await tabTo(user, button(farm, 'Stake'), 'Enter');
  await tabTo(user, user.dialog.getByLabel('Amount'));
  await user.page.keyboard.type('100\n');
  await showsFigure(user.receipt, 'Staked', 100n * DUSD.unit, DUSD.decimals);
  await sees(farm, `Your stake 100 ${DUSD.label} 50% of all`);

  await user.go('My locks');
  await tabTo(
    user,
    user.card('To do').getByRole('link', { name: 'Name a lock to boost' }),
    'Enter',
  );
  await tabTo(user, button(user.main, 'Name a lock'), 'Enter');
  await tabTo(user, button(user.dialog, 'Save'), 'Enter');
  await sees(user.card('Boost'), new RegExp(`This week No lock From .* Lock #${bobs} 1,000 power`));

  await advanceTime(api, WEEK);
  await showsFigure(farm, 'Pays this week', 1_000n * UNIT);
  await showsFigure(farm, 'You earn this week', 350n * UNIT);
  await showsFigure(farm, 'A full boost needs', 3_000n * UNIT);
  await sees(farm, 'Your boost 1.75× of at most 2.5×');

  await advanceTime(api, WEEK);
  await showsFigure(farm, 'To claim', 350n * UNIT);
  const gain = await gainOf(api, bob, async () => {
    await tabTo(user, button(farm, 'Claim'), 'Enter');
    await sees(user.dialog, 'a full boost would have added 150 UNIT');
    await tabTo(user, button(user.dialog, 'Claim'), 'Enter');
    await showsFigure(user.receipt, 'From farms', 350n * UNIT);
  });
  assert.deepEqual(gain, [350n * UNIT, 0n]);
});

test('a staker with no lock is told of their 200, and collects it', async () => {
  const user = await visit('Charlie', 'locks');
  await sees(user.card('To do'), 'Claim 200 UNIT from farms');
  await button(user.main, 'Collect everything').click();
  assert.deepEqual(await gainOf(api, charlie, () => user.sign('Collect', 'Collected')), [
    200n * UNIT,
    0n,
  ]);
});

test('a Claim proxy is offered the claim alone', async () => {
  await advanceTime(api, WEEK);
  await send(api, charlie, proxy.addProxy(eve.address, 'Claim', 0));
  const user = await visit('Eve', 'farms');
  await button(user.body, /^Account:/).click();
  await user.dialog.getByText('Act as a proxy').click();
  await button(user.dialog, /^For Charlie/).click();
  await button(user.main, 'Claim').waitFor();
  assert.deepEqual(await user.main.getByRole('button').allInnerTexts(), ['Claim']);
  await button(user.main, 'Claim').click();
  assert.deepEqual(await gainOf(api, charlie, () => user.sign('Claim', 'Claimed')), [
    200n * UNIT,
    0n,
  ]);
});

test('a transfer claims the boosted weeks first, and names the boost of the running one', async () => {
  const [user, rewards] = [await visit('Bob', 'locks'), await rewardsOf(bobs)];
  await user.act(bobs, 'Transfer');
  await user.dialog.getByLabel('New owner’s address').fill(charlie.address);
  await showsFigure(user.dialog, 'From a farm, claimed first', 350n * UNIT);
  await sees(user.dialog, 'This week’s boost, about 150 UNIT, is lost if');
  const gain = await gainOf(api, bob, () => user.sign('Transfer', 'Gave'));
  assert.deepEqual(gain, [350n * UNIT + rewards, 0n]);
});

test('a merge names the boost that it ends, and the reap after it loses none that was earned', async () => {
  const { lock } = await createLock(api, charlie, 1_000n * UNIT, { Decaying: { weeks: 100 } });
  await send(api, charlie, farms.setBoost(lock));
  await advanceTime(api, 2 * WEEK);
  const user = await visit('Charlie', 'locks');
  await user.act(lock, 'Merge');
  await user.dialog.getByLabel('Into').selectOption(String(bobs));
  // 60% of the pay, times the lock's 470 of 4,470.
  await sees(user.dialog, /rest of this week’s boost, up to 63\.\d+ UNIT\. Name lock #2 /);
  await user.sign('Merge', 'Merged');

  await advanceTime(api, WEEK);
  const { deposit } = (await lockOf(api, lock)) ?? assert.fail();
  const [pay, rewards] = [await owedTo(charlie), await rewardsOf(lock)];
  assert(pay > 660n * UNIT, `Three weeks of 200 were hardly boosted: ${pay}`);
  await user.act(lock, 'Take deposit back');
  await showsFigure(user.dialog, 'From a farm, claimed first', pay);
  assert.doesNotMatch(await user.card('To do').innerText(), /deposits from closed/);
  const gain = await gainOf(api, charlie, () => user.sign('Take deposit back', 'Took back'));
  assert.deepEqual(gain, [pay + rewards + deposit, 0n]);
});

test('a stake comes out in full, though not while its asset is frozen', async () => {
  const user = await visit('Bob', 'farms');
  await send(api, alice, assets.freezeAsset(DUSD.id));
  await button(user.item(`Farm #${SAVINGS}`), 'Unstake').click();
  await button(user.dialog, 'Max').click();
  await sees(user.dialog.getByRole('alert'), 'issuer has frozen');
  await isBarred(button(user.dialog, /^Unstake/));
  await send(api, alice, assets.thawAsset(DUSD.id));
  await user.dialog.getByRole('alert').waitFor({ state: 'detached' });
  const gain = await gainOf(api, bob, () => user.sign(`Unstake 100 ${DUSD.label}`, 'Unstaked'));
  assert.deepEqual(gain, [0n, 100n * DUSD.unit]);
});

test('a stake of the chain’s own token is not taken for a deposit', async () => {
  const user = await visit('Eve', 'farms');
  await button(user.item(`Farm #${NATIVE}`), 'Stake').click();
  await user.dialog.getByLabel('Amount').fill('500');
  const shown = await figure(fact(user.dialog, 'Deposit held'));
  await user.sign('Stake 500 UNIT', 'Staked');
  assert.equal((await balanceOf(api, eve.address)).held, 500n * UNIT + shown);
  await showsFigure(user.receipt, 'Deposit held', shown);
});

test('a chain of 0.1.1 has no Farms', async () => {
  const user = await visitor();
  await disguise(user, SINCE_0_1_1);
  await user.openAs(dave.address, 'locks');
  await showsFigure(user.main, 'Locked', 3_000n * UNIT);
  assert.deepEqual(await user.views(), [
    'Overview',
    'Lock',
    'My locks',
    'Gauges',
    'Referenda',
    'Delegation',
    'History',
  ]);
});
