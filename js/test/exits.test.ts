import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, balanceOf, big, devAccount, now, pin, send, sudo } from '../src/chain.js';
import type { Receipt } from '../src/chain.js';
import { createLock, exitFee } from '../src/escrow.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import {
  advanceTo,
  amountIn,
  assertRefused,
  launchHurried,
  startOfWeek,
} from './support/harness.js';
import { endOf } from './support/model.js';

/** A chain whose rewards are its fees alone. */
async function launchWithoutYield(): Promise<ApiPromise> {
  const { api } = await launchHurried();
  await sudo(api, api.tx.rewards.setYieldModel(null));
  return api;
}

/** Asserts that the exit fee goes to the lock that stays, and none of it to the one that left. */
async function assertPaidOn(
  api: ApiPromise,
  fee: bigint,
  [leaver, stayer]: number[],
  receipts: Receipt[],
): Promise<void> {
  await advanceTime(api, 3 * WEEK);
  const transactionFees = receipts.reduce((sum, receipt) => sum + receipt.fee, 0n);
  const claimable = async (lock: number): Promise<bigint> =>
    big(await api.call.rewardsApi.claimable(lock));
  const [left, stayed] = [await claimable(leaver), await claimable(stayer)];
  assert(left <= transactionFees, `the leaver can claim ${left}`);
  assert(stayed >= fee && stayed <= fee + transactionFees, `the other can claim ${stayed}`);
}

test("whoever leaves a curve gets none of the curve's exit fee back", async () => {
  const api = await launchWithoutYield();
  const [bob, charlie] = ['Bob', 'Charlie'].map(devAccount);
  const start = await startOfWeek(api);
  const leaver = await createLock(api, bob, 5_000_000n * UNIT, { Curve: { id: 1 } });
  const stayer = await createLock(api, charlie, 1_000_000n * UNIT, { Permanent: { weeks: 208 } });

  await advanceTo(api, start + 2 * WEEK + DAY);
  const queued = await send(api, bob, api.tx.voteEscrow.startUnlock(leaver.lock));
  await advanceTime(api, 3 * DAY);
  const left = await send(api, bob, api.tx.voteEscrow.withdraw(leaver.lock));
  assert.equal(amountIn(left, 'voteEscrow.Withdrawn', 'fee'), 50_000n * UNIT);
  await assertPaidOn(
    api,
    50_000n * UNIT,
    [leaver.lock, stayer.lock],
    [leaver, stayer, queued, left],
  );
});

test('a lock leaves early for the fee that was quoted, once root allows it', async () => {
  const api = await launchWithoutYield();
  const [bob, charlie] = ['Bob', 'Charlie'].map(devAccount);
  const { exitEarly, setEarlyExit } = api.tx.voteEscrow;
  const amount = 2_080n * UNIT;
  await startOfWeek(api);
  const leaver = await createLock(api, bob, amount, { Decaying: { weeks: 160 } });
  const stayer = await createLock(api, charlie, amount, { Permanent: { weeks: 208 } });
  await assertRefused(exitFee(api, leaver.lock), 'voteEscrow.EarlyExitDisabled');

  await sudo(api, setEarlyExit(750_000_000));
  assert.equal(await exitFee(api, leaver.lock), 1_560n * UNIT);

  // Below the highest rate, the fee is the lock's power, rounded up.
  const feeAt = (time: number): bigint => {
    const [left, full] = [BigInt(endOf(leaver.time, 160) - time), BigInt(208 * WEEK)];
    return (amount * left + full - 1n) / full;
  };
  await advanceTime(api, 20 * WEEK);
  const state = await pin(api);
  const quote = await exitFee(state, leaver.lock);
  assert.equal(quote, feeAt(await now(state)));

  const { free } = await balanceOf(api, bob.address);
  const left = await send(api, bob, exitEarly(leaver.lock, quote));
  const fee = feeAt(left.time);
  assert.equal((await balanceOf(api, bob.address)).free, free + amount - fee - left.fee);
  await assertPaidOn(api, fee, [leaver.lock, stayer.lock], [leaver, stayer, left]);

  await assertRefused(
    send(api, charlie, exitEarly(stayer.lock, 1_559n * UNIT)),
    'voteEscrow.FeeAboveMax',
  );
});
