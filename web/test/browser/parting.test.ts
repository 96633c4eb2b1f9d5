/** Nothing that a lock has earned is lost by parting with it, unless its owner chose that. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  advanceTime,
  big,
  devAccount,
  now,
  send,
  sudo,
  type Account,
} from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { createCampaign } from '../../../js/src/incentives.js';
import { UNIT, WEEK, weekOf } from '../../../js/src/units.js';
import { advanceTo, sealBlocks } from '../../../js/test/support/harness.js';
import { addGauge, DUSD, gainOf } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { stage } from '../support/stage';
import { button, fact, isBarred, sees, showsFigure, type Visitor } from '../support/visitor';
import { visitWithWallet } from '../support/wallet';

const scene = await stage();
const { api, visit, visitor } = scene;
const [alice, bob, charlie, dave, eve] = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve'].map(devAccount);
const { assets, gauges, rewards, utility, voteEscrow } = api.tx;
const [WEEKS, GIFTS_A_WEEK, OFFER] = [25, 34, 2_500n * DUSD.unit];

const claimable = async (lock: number) => big(await api.call.rewardsApi.claimable(lock));

/** The page on a chain that can neither count claims nor rehearse them. */
async function visitOlder({ address }: Account): Promise<Visitor> {
  const user = await visitor();
  await disguise(user, SINCE_0_1_1);
  await user.openAs(address, 'locks');
  return user;
}

/** A lock that is the only voter of a new gauge, whose campaign therefore owes it everything. */
async function soleVoter(owner: Account, weeks: number, lockWeeks: number): Promise<number> {
  const gauge = await addGauge(api, 'Pool');
  const { lock } = await createLock(api, owner, 1_000n * UNIT, { Decaying: { weeks: lockWeeks } });
  await send(api, owner, gauges.vote(lock, [[gauge, 1_000_000_000]]));
  const asset = { WithId: DUSD.id };
  await createCampaign(api, alice, { gauge, asset, amount: OFFER, weeks, maxPerUnit: null });
  return lock;
}

/** What reaping a lock must bring in the token. */
async function owedOnReaping(lock: number): Promise<bigint> {
  const { deposit } = (await lockOf(api, lock)) ?? assert.fail(`there is no lock ${lock}`);
  return deposit + (await claimable(lock));
}

test('478 of rewards that can be paid are claimed, with no offer to give them up', async () => {
  const { lock } = await createLock(api, bob, UNIT, { Decaying: { weeks: 2 } });
  await send(api, alice, rewards.fund(weekOf(await now(api)) + WEEK, 478n * UNIT));
  await advanceTime(api, 2 * WEEK);
  await send(api, bob, voteEscrow.withdraw(lock));
  await advanceTime(api, WEEK);

  const [user, owed] = [await visitWithWallet(scene, 'Bob', 'locks'), await owedOnReaping(lock)];
  await user.act(lock, 'Take deposit back');
  await sees(fact(user.dialog, 'Rewards, claimed first'), /^478\b/);
  assert.equal(await user.dialog.getByRole('checkbox').count(), 0);
  const gain = await gainOf(api, bob, () => user.sign('Take deposit back', 'Took back'));
  assert.deepEqual(gain, [owed, 0n]);
});

test('only the payout that fails can be given up, and only by its amount', async () => {
  const locks = [await soleVoter(bob, 1, 2), await soleVoter(bob, 1, 2)];
  await advanceTime(api, 2 * WEEK);
  await send(api, bob, utility.batchAll(locks.map((lock) => voteEscrow.withdraw(lock))));
  await advanceTime(api, WEEK);
  await send(api, alice, assets.block(DUSD.id, bob.address));

  for (const [lock, user] of [
    [locks[0], await visit('Bob', 'locks')],
    [locks[1], await visitOlder(bob)],
  ] as const) {
    const owed = await owedOnReaping(lock);
    const gain = await gainOf(api, bob, async () => {
      await user.act(lock, 'Take deposit back');
      if (lock === locks[1]) {
        await button(user.dialog, 'Claim first').click();
        await sees(user.dialog.getByRole('alert'), 'and did the rest');
        await fact(user.dialog, 'Rewards, claimed first').waitFor({ state: 'detached' });
        assert.equal(await user.dialog.getByRole('checkbox').count(), 0);
        await button(user.dialog, 'Claim first').click();
      }
      await sees(user.dialog, /2,500 DUSD #1 cannot be paid now\..* cannot take this asset/);
      await isBarred(button(user.dialog, 'Take deposit back'));
      await user.dialog.getByLabel('Give up 2,500 DUSD #1, rather than wait').check();
      await sees(user.dialog, 'You give up 2,500 DUSD #1.');
      await user.sign('Take deposit back', 'Took back');
    });
    assert.deepEqual(gain, [owed, 0n]);
  }
  await send(api, alice, assets.thaw(DUSD.id, bob.address));
});

test('rewards that are too small to open their recipient’s account can be given up', async () => {
  const { lock } = await createLock(api, eve, UNIT, { Decaying: { weeks: 2 } });
  await createLock(api, alice, 1_000_000n * UNIT, { Permanent: { weeks: 208 } });
  await send(api, eve, rewards.setRecipient(devAccount('Nobody').address));
  await advanceTime(api, 2 * WEEK);
  await send(api, eve, voteEscrow.withdraw(lock));
  await advanceTime(api, WEEK);

  const user = await visit('Eve', 'locks');
  await user.act(lock, 'Take deposit back');
  const digits = (await claimable(lock)).toString().padStart(12, '0').replace(/0+$/, '');
  await user.dialog.getByLabel(`Give up 0.${digits} UNIT`).check();
  await user.sign('Take deposit back', 'Took back');
  assert.equal(await lockOf(api, lock), undefined);
  await send(api, eve, rewards.setRecipient(null));
});

test('with 34 gifts a week through a campaign of 2,500 over 25 weeks', async (t) => {
  const start = weekOf(await now(api)) + WEEK;
  const [reaped, reapedOlder, merged, given, givenOlder, collected] = [
    await soleVoter(bob, WEEKS, WEEKS + 1),
    await soleVoter(bob, WEEKS, WEEKS + 1),
    await soleVoter(charlie, WEEKS, WEEKS + 1),
    await soleVoter(dave, WEEKS, 100),
    await soleVoter(dave, WEEKS, 100),
    await soleVoter(eve, WEEKS, WEEKS + 1),
  ];
  const crowded = [reaped, reapedOlder, merged, given, givenOlder, collected];
  const { lock: target } = await createLock(api, charlie, UNIT, { Permanent: { weeks: 4 } });
  const gifts = utility.batchAll(crowded.map((lock) => voteEscrow.increaseAmountFor(lock, UNIT)));
  const fromAlice = utility.dispatchAs({ system: { Signed: alice.address } }, gifts);
  for (let week = 0; week < WEEKS; week++) {
    await advanceTo(api, start + week * WEEK + 60);
    // Each gift needs a block of its own, and empty ones are the quickest to make.
    await sudo(api, api.tx.scheduler.scheduleAfter(0, [1, GIFTS_A_WEEK], 0, fromAlice));
    await sealBlocks(api, GIFTS_A_WEEK);
  }
  await advanceTo(api, start + WEEKS * WEEK + 60);
  await send(
    api,
    bob,
    utility.batchAll([reaped, reapedOlder].map((id) => voteEscrow.withdraw(id))),
  );
  await send(api, eve, voteEscrow.withdraw(collected));

  await t.test('a merge leaves all that was earned to be claimed', async () => {
    const [user, owed] = [await visit('Charlie', 'locks'), await claimable(merged)];
    await user.act(merged, 'Merge');
    await user.dialog.getByLabel('Into').selectOption(String(target));
    await user.sign('Merge', 'Merged');
    assert.equal(await claimable(merged), owed);
    assert.equal((await lockOf(api, target))?.amount, BigInt(1_001 + WEEKS * GIFTS_A_WEEK) * UNIT);
  });

  await advanceTime(api, WEEK);
  const counts = await api.call.incentivesApi.claimsNeeded(2, [reaped]);
  assert((counts.toPrimitive() as number[][])[0][1] > 1, 'One claim would take it all');

  /** Claims until the page says that nothing is left, and then signs `action`. */
  async function inSteps(user: Visitor, action: string, done: string): Promise<void> {
    const [first, last] = ['Claim first', action].map((name) => button(user.dialog, name));
    await first.click();
    await sees(user.receipt, 'Claimed for lock');
    await last.waitFor();
    await user.sign(action, done);
  }

  for (const [name, owner, lock] of [
    ['Bob', bob, reaped],
    ['Charlie', charlie, merged],
  ] as const) {
    const kind = lock === merged ? 'merged' : 'withdrawn';
    await t.test(`reaping a ${kind} lock brings all that it is owed`, async () => {
      const [user, owed] = [await visitWithWallet(scene, name, 'locks'), await owedOnReaping(lock)];
      await user.act(lock, 'Take deposit back');
      await showsFigure(user.dialog, 'Incentives, claimed first', OFFER, DUSD.decimals);
      const gain = await gainOf(api, owner, () => user.sign('Take deposit back', 'Took back'));
      assert.deepEqual(gain, [owed, OFFER]);
      await showsFigure(user.receipt, 'Incentives', OFFER, DUSD.decimals);
    });
  }

  await t.test('so does reaping on a chain that cannot count claims', async () => {
    const [user, owed] = [await visitOlder(bob), await owedOnReaping(reapedOlder)];
    await user.act(reapedOlder, 'Take deposit back');
    const gain = await gainOf(api, bob, () => inSteps(user, 'Take deposit back', 'Took back'));
    assert.deepEqual(gain, [owed, OFFER]);
  });

  for (const lock of [given, givenOlder]) {
    const where = lock === given ? '' : ', on a chain that cannot count claims too';
    await t.test(`a transfer pays the old owner first${where}`, async () => {
      const user = lock === given ? await visit('Dave', 'locks') : await visitOlder(dave);
      const owed = await claimable(lock);
      await user.act(lock, 'Transfer');
      await user.dialog.getByLabel('New owner’s address').fill(bob.address);
      const gain = await gainOf(api, dave, () =>
        lock === given ? user.sign('Transfer', 'Gave') : inSteps(user, 'Transfer', 'Gave'),
      );
      assert.deepEqual(gain, [owed, OFFER]);
      assert.equal((await lockOf(api, lock))?.owner, bob.address);
    });
  }

  await t.test('collecting everything reaps a lock only once it is owed nothing', async () => {
    const [user, owed] = [await visit('Eve', 'locks'), await owedOnReaping(collected)];
    const gain = await gainOf(api, eve, async () => {
      for (const chore of ['Claim 2,500 DUSD #1 of incentives', 'of deposits from closed lock']) {
        await sees(user.card('To do'), chore);
        await button(user.main, 'Collect everything').click();
        await user.sign('Collect', 'Collected');
      }
    });
    assert.deepEqual(gain, [owed, OFFER]);
    assert.equal(await lockOf(api, collected), undefined);
  });
});
