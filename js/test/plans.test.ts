import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, big, devAccount, eventOf, pin, send, sudo } from '../src/chain.js';
import type { Integer } from '../src/chain.js';
import { createLock, lockOf } from '../src/escrow.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { assertRefused, every, launchHurried, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, NO_POWER, onCurve, permanent } from './support/model.js';

const { api } = await launchHurried();
const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
const escrow = api.tx.voteEscrow;

test('every plan, begun in different weeks, is exact in the past, present and future', async () => {
  const week = await startOfWeek(api);
  const model = new Model();
  const check = async (): Promise<void> => {
    const times = [...model.turningPoints(), ...every(11 * WEEK + 54_321, week + 2 * DAY, 22)];
    await model.check(await pin(api), times);
  };
  // Amounts that divide by nothing, so that every value has to be rounded.
  const amount = 1_234n * UNIT + 567_891n;
  const part = 400n * UNIT + 13n;

  const falling = await createLock(api, alice, amount, { Decaying: { weeks: 50 } });
  model.set(falling.lock, falling.time, decaying(amount, endOf(falling.time, 50)));
  await advanceTime(api, WEEK + DAY);
  const steady = await createLock(api, alice, amount, { Permanent: { weeks: 78 } });
  model.set(steady.lock, steady.time, permanent(amount, 78));
  const curved = [];
  for (const id of [0, 1, 2, 3]) {
    await advanceTime(api, (id + 1) * WEEK + 5_000);
    const made = await createLock(api, bob, amount, { Curve: { id } });
    model.set(made.lock, made.time, onCurve(amount, id, made.time));
    curved.push(made);
  }
  await check();

  await advanceTime(api, 9 * WEEK + DAY);
  const converted = await send(api, alice, escrow.makePermanent(falling.lock, 52));
  model.set(falling.lock, converted.time, permanent(amount, 52));
  const unlocking = await send(api, alice, escrow.startUnlock(steady.lock));
  model.set(steady.lock, unlocking.time, decaying(amount, endOf(unlocking.time, 78)));

  const [growing, boosted, , cubic] = curved;
  const split = await send(api, bob, escrow.split(cubic.lock, part));
  const { newLock } = eventOf<{ newLock: number }>(split, 'voteEscrow.Split');
  model.set(cubic.lock, split.time, onCurve(amount - part, 3, cubic.time));
  model.set(newLock, split.time, onCurve(part, 3, cubic.time));
  await send(api, bob, escrow.transfer(newLock, alice.address));
  assert.equal((await lockOf(api, newLock))?.owner, alice.address);

  const younger = await createLock(api, bob, part, { Curve: { id: 0 } });
  model.set(younger.lock, younger.time, onCurve(part, 0, younger.time));
  await advanceTime(api, 2 * WEEK);
  const merged = await send(api, bob, escrow.merge(younger.lock, growing.lock));
  model.set(younger.lock, merged.time, NO_POWER);
  model.set(growing.lock, merged.time, onCurve(amount + part, 0, younger.time));
  model.set(boosted.lock, (await send(api, bob, escrow.startUnlock(boosted.lock))).time, NO_POWER);
  await check();

  await advanceTime(api, 120 * WEEK);
  await check();
});

test('the exit queue costs its time and its fee, which goes to the rewards', async () => {
  await startOfWeek(api);
  const { lock } = await createLock(api, alice, 500n * UNIT, { Curve: { id: 1 } });
  const leave = (): Promise<unknown> => send(api, alice, escrow.startUnlock(lock));
  await assertRefused(leave(), 'voteEscrow.MinimumTimeNotReached');
  await advanceTime(api, 2 * WEEK);
  await leave();
  await assertRefused(send(api, alice, escrow.withdraw(lock)), 'voteEscrow.CooldownNotOver');
  await advanceTime(api, 3 * DAY);

  const pot = (await api.call.rewardsApi.potAccount()).toString();
  const [mine, pots] = [await balanceOf(api, alice.address), await balanceOf(api, pot)];
  const withdrawn = await send(api, alice, escrow.withdraw(lock));
  assert.equal(BigInt(eventOf<{ fee: Integer }>(withdrawn, 'voteEscrow.Withdrawn').fee), 5n * UNIT);
  assert.equal((await balanceOf(api, alice.address)).free, mine.free + 495n * UNIT - withdrawn.fee);
  assert.equal((await balanceOf(api, pot)).free, pots.free + 5n * UNIT + withdrawn.fee);
});

test('root adds and retires curves, pauses, and forces a withdrawal', async () => {
  const flat = { denominator: 1, weeks: 4, minWeeks: 4, cooldown: 0, exitFee: 0 };
  const hump = escrow.addCurve({ ...flat, coefficients: [0, 4, -4, 0] });
  await assertRefused(sudo(api, hump), 'voteEscrow.CurveNotMonotonic');
  const added = await sudo(api, escrow.addCurve({ ...flat, coefficients: [2, 0, 0, 0] }));
  const plan = { Curve: { id: eventOf<{ id: number }>(added, 'voteEscrow.CurveAdded').id } };
  const { lock } = await createLock(api, bob, 10n * UNIT, plan);
  assert.equal(big(await api.call.voteEscrowApi.power(lock)), 20n * UNIT);

  await sudo(api, escrow.retireCurve(plan.Curve.id));
  await assertRefused(createLock(api, bob, UNIT, plan), 'voteEscrow.CurveRetired');
  await sudo(api, escrow.setPaused(true));
  await assertRefused(createLock(api, bob, UNIT, { Curve: { id: 0 } }), 'voteEscrow.Paused');

  const { free } = await balanceOf(api, bob.address);
  await sudo(api, escrow.forceWithdraw(lock));
  assert.equal((await balanceOf(api, bob.address)).free, free + 10n * UNIT);
});
