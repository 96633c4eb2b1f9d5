/** The page on `examples/dex`, which locks DEX with 8 decimals and pays fees in GAS with 12. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assetBalanceOf, balanceOf, big, devAccount, send } from '../../../js/src/chain.js';
import type { Account } from '../../../js/src/chain.js';
import { DEX, openFarm, skipWeeks, supply } from '../../../js/src/dex.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { propose } from '../../../js/test/support/polls.js';
import { lockIds } from '../support/chain';
import { stage } from '../support/stage';
import { button, fact, figure, sees, showsFigure } from '../support/visitor';
import { visitWithWallet } from '../support/wallet';

const wasm = process.env.VE_DEX_WASM;
assert(wasm, 'Run this through scripts/check-dex.sh');
const scene = await stage(`--dev-runtime=${wasm}`, '--dev-token=GAS,12');
const { api, visit } = scene;
const [bob, charlie, eve] = ['Bob', 'Charlie', 'Eve'].map(devAccount);
const DECIMALS = 8;

const dexOf = ({ address }: Account): Promise<bigint> => assetBalanceOf(api, 1, address);

test('a holder locks all their DEX, jumps, claims and withdraws, and pays fees in GAS', async () => {
  const [before, user] = [await dexOf(eve), await visitWithWallet(scene, 'Eve', 'lock')];
  await user.main.getByLabel('Amount').fill('1.000000001');
  await sees(user.main, 'Use 8 decimal places at most.');
  await user.main.getByLabel('Length', { exact: true }).fill('2');
  // All but the deposit of 1 and the minimum balance: nothing is kept for fees.
  await button(user.main, 'Max').click();
  await sees(fact(user.main, 'Deposit'), /^1 DEX$/);
  await sees(fact(user.main, 'Network fee'), /^up to [\d.<]+ GAS$/);
  const gas = (await balanceOf(api, eve.address)).free;
  await user.sign('Lock 999,998.99 DEX', 'Locked 999,998.99 DEX.', user.main);
  const [[lock], amount] = [await lockIds(api, eve), before - DEX - DEX / 100n];
  assert.equal((await lockOf(api, lock))?.amount, amount);
  await sees(user.receipt, /Locked 999,998\.99 DEX Deposit held 1 DEX Fee paid [\d.]+ GAS/);
  assert.equal(
    await figure(fact(user.receipt, 'Fee paid')),
    gas - (await balanceOf(api, eve.address)).free,
  );

  await user.jump('4 weeks');
  const rewards = big(await api.call.rewardsApi.claimable(lock));
  assert(rewards > DEX, `The lock earned only ${rewards}`);
  await showsFigure(user.lock(lock), 'Rewards', rewards, DECIMALS);
  await user.act(lock, 'Claim');
  await user.sign('Claim', 'Claimed');
  await showsFigure(user.receipt, 'Rewards', rewards, DECIMALS);

  for (const [view, text] of [
    ['Overview', /Total locked 999,998\.99 DEX 1\.\d+% of the supply/],
    ['History', /Rewards claimed [\d.,]+ DEX/],
    ['My locks', /Withdraw 999,998\.99 DEX/],
  ] as const) {
    await user.go(view);
    await sees(user.main, text);
    assert.doesNotMatch(
      await user
        .card(/^(?!Receipts)/)
        .allInnerTexts()
        .then(String),
      /GAS|UNIT/,
    );
  }
  await user.act(lock, 'Withdraw');
  await user.sign('Withdraw', 'Withdrew');
  assert.equal(await dexOf(eve), before - DEX + rewards);
});

test('equal suppliers stake their shares, one names a lock, and they claim 350 and 200', async () => {
  const farm = await openFarm(api);
  const stake = (await supply(api, bob, farm)) - 1n;
  await supply(api, charlie, farm);
  await send(api, charlie, api.tx.farms.stake(farm.gauge, stake));
  await createLock(api, bob, 1_000n * DEX, { Permanent: { weeks: 208 } });

  const user = await visit('Bob', 'farms');
  const shares = `${stake.toLocaleString('en-US')} LP #${farm.share}`;
  await button(user.main, 'Stake').click();
  await button(user.dialog, 'Max').click();
  await sees(fact(user.dialog, 'Deposit held'), /GAS$/);
  const deposit = await figure(fact(user.dialog, 'Deposit held'));
  await user.sign(`Stake ${shares}`, 'Staked');
  assert.equal((await balanceOf(api, bob.address)).held, deposit);
  await sees(fact(user.receipt, 'Staked'), shares);
  await button(user.main, 'Name a lock').click();
  await user.sign('Save', 'boosts your stakes');

  await skipWeeks(api, 2);
  const other = await visit('Charlie', 'farms');
  for (const [page, who, pay] of [
    [user, bob, 350n],
    [other, charlie, 200n],
  ] as const) {
    const before = await dexOf(who);
    await sees(page.main, new RegExp(`Pays this week 1,000 DEX .* To claim ${pay} DEX`));
    await button(page.main, 'Claim').click();
    await page.sign('Claim', 'Claimed');
    assert.equal((await dexOf(who)) - before, pay * DEX);
  }
});

test('a campaign pays in DEX against a deposit in GAS, and a poll names each token', async () => {
  const user = await visit('Bob', 'gauges');
  await showsFigure(user.main, 'Budget this week', 1_000n * DEX, DECIMALS);
  await button(user.main, 'Create a campaign').click();
  await user.dialog.getByLabel('Asset').selectOption({ label: 'DEX' });
  await user.dialog.getByLabel('Amount').fill('40');
  await sees(fact(user.dialog, 'Deposit'), /GAS$/);
  await user.sign('Offer 40 DEX', 'The campaign is created.');
  await showsFigure(user.item('Campaign #0'), 'Funded', 40n * DEX, DECIMALS);

  const { balances, gauges, utility } = api.tx;
  const calls = [gauges.setEmission(5n * DEX), balances.forceSetBalance(bob.address, 10n ** 12n)];
  await propose(api, utility.batchAll(calls));
  await user.go('Referenda');
  await sees(user.main, /Amount 5 DEX .* New free 1 GAS/);
  await button(user.main, 'Vote').click();
  await user.dialog.getByLabel('Aye').check();
  await sees(fact(user.dialog, 'Deposit held'), /GAS$/);
  await user.sign('Vote Aye', 'Voted Aye');
  await showsFigure(user.main, 'Aye', 1_000n * DEX, DECIMALS);
});
