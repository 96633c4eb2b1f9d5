import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, bestNumber, big, devAccount, eventOf } from '../src/chain.js';
import { eventsSince, pin, send, unwrap } from '../src/chain.js';
import type { Call, Integer, Receipt } from '../src/chain.js';
import { createLock, lockOf, powerAt, totalPowerAt } from '../src/escrow.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { assertNear } from './support/fraction.js';
import { assertRefused, every, launchHurried, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, NO_POWER } from './support/model.js';

const { api } = await launchHurried();
const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
const escrow = api.tx.voteEscrow;

test('a lock is exact across a jump of 270 weeks, and gives every token back', async () => {
  await startOfWeek(api);
  const model = new Model();
  const before = await balanceOf(api, alice.address);

  const [first, added] = [1_000n * UNIT + 7n, 333n * UNIT + 1n];
  const { lock, time, fee } = await createLock(api, alice, first, { Decaying: { weeks: 100 } });
  model.set(lock, time, decaying(first, endOf(time, 100)));
  const deposit = (await lockOf(api, lock))?.deposit ?? 0n;
  assert(deposit > 0n, 'there is no deposit');
  assert.equal((await balanceOf(api, alice.address)).held, first + deposit);

  let fees = fee;
  const byAlice = async (call: Call): Promise<Receipt> => {
    const receipt = await send(api, alice, call);
    fees += receipt.fee;
    return receipt;
  };

  await advanceTime(api, 3 * WEEK + 2 * DAY);
  const extended = await byAlice(escrow.extend(lock, 208));
  const end = endOf(extended.time, 208);
  model.set(lock, extended.time, decaying(first, end));
  const other = await createLock(api, bob, 77n * UNIT, { Decaying: { weeks: 31 } });
  model.set(other.lock, other.time, decaying(77n * UNIT, endOf(other.time, 31)));

  await advanceTime(api, WEEK + DAY);
  const toppedUp = await byAlice(escrow.increaseAmount(lock, added));
  model.set(lock, toppedUp.time, decaying(first + added, end));

  // Most of these times are projections before the jump, and history after it.
  const times = [...model.turningPoints(), ...every(9 * WEEK + 12_345, time, 30), end - 1, end];
  await model.check(await pin(api), times);
  await advanceTime(api, 270 * WEEK);
  await model.check(await pin(api), times);

  const atTopUp = (await api.rpc.chain.getHeader(toppedUp.block)).number;
  const byBlock = big(unwrap(await api.call.voteEscrowApi.totalPowerAtBlock(atTopUp)));
  assertNear(byBlock, model.total(toppedUp.time), 'the total at the block of the top-up');

  model.set(lock, (await byAlice(escrow.withdraw(lock))).time, NO_POWER);
  assert.equal((await balanceOf(api, alice.address)).held, deposit);
  await model.check(await pin(api), model.turningPoints());

  // The deposit comes back once the closing week has ended and every week is claimed.
  await advanceTime(api, WEEK);
  const earned = big(await api.call.rewardsApi.claimable(lock));
  let claimed = 0n;
  for (let weeks = 0; weeks < 276; weeks += 52) {
    const claim = await byAlice(api.tx.rewards.claim(lock, 52));
    claimed += BigInt(eventOf<{ amount: Integer }>(claim, 'rewards.Claimed').amount);
  }
  assert.equal(claimed, earned);
  await byAlice(escrow.reap(lock));

  assert.equal(await lockOf(api, lock), undefined);
  assert.deepEqual(await balanceOf(api, alice.address), {
    free: before.free - fees + claimed,
    held: 0n,
  });
  assert.equal(big(await api.call.voteEscrowApi.totalPower()), 0n);
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), 77n * UNIT);

  await advanceTime(api, 40 * WEEK);
  await assertRefused(totalPowerAt(api, time), 'HistoryPruned');
  await assertRefused(powerAt(api, other.lock, time), 'HistoryPruned');
});

test('the hook alone writes the checkpoint of each week that passes', async () => {
  const week = await startOfWeek(api);
  const firstBlock = (await bestNumber(api)) + 1;
  await advanceTime(api, 5 * WEEK);

  const written = (await eventsSince(api, firstBlock))
    .filter(({ event }) => event.section === 'voteEscrow' && event.method === 'Checkpointed')
    .map(({ phase, event }) => [phase.type, event.data[0].toPrimitive()]);
  const boundaries = every(WEEK, week + WEEK, 5);
  assert.deepEqual(
    written,
    boundaries.map((boundary) => ['Initialization', boundary]),
  );
});

test('bad input gets a named error and changes nothing', async () => {
  await startOfWeek(api);
  const plan = { Decaying: { weeks: 10 } };
  const { lock } = await createLock(api, alice, 5n * UNIT, plan);
  const { lock: bobs } = await createLock(api, bob, 5n * UNIT, plan);
  const observe = async (): Promise<unknown> => [
    (await balanceOf(api, alice.address)).held,
    big(await api.call.voteEscrowApi.totalLocked()),
    (await lockOf(api, lock))?.terms,
  ];
  const before = await observe();

  const cases: [Call, string][] = [
    [escrow.createLock(0, plan), 'ZeroAmount'],
    [escrow.createLock(UNIT - 1n, plan), 'BelowMinimum'],
    [escrow.createLock(10n ** 12n * UNIT, plan), 'InsufficientBalance'],
    [escrow.createLock(2n ** 128n - 1n, plan), 'TooMuchLocked'],
    [escrow.createLock(UNIT, { Decaying: { weeks: 0 } }), 'ZeroWeeks'],
    [escrow.createLock(UNIT, { Decaying: { weeks: 209 } }), 'DurationTooLong'],
    [escrow.createLock(UNIT, { Permanent: { weeks: 5 } }), 'UnknownTier'],
    [escrow.createLock(UNIT, { Curve: { id: 4 } }), 'UnknownCurve'],
    [escrow.extend(lock, 10), 'EndNotLater'],
    [escrow.withdraw(lock), 'LockNotExpired'],
    [escrow.withdraw(bobs), 'NotOwner'],
    [escrow.withdraw(999), 'UnknownLock'],
  ];
  for (const [call, error] of cases) {
    await assertRefused(send(api, alice, call), `voteEscrow.${error}`);
  }
  await assertRefused(send(api, alice, escrow.forceWithdraw(lock)), 'BadOrigin');
  assert.deepEqual(await observe(), before);
});
