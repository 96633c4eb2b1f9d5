import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, big, devAccount, eventOf } from '../src/chain.js';
import { send, sudo, unwrap, type Account, type Receipt } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { assertNear, Fraction } from './support/fraction.js';
import { advanceTo, assertRefused, every, launchHurried, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, NO_POWER, onCurve, permanent } from './support/model.js';

const { api } = await launchHurried();
const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
const { voteEscrow: escrow, gauges } = api.tx;

/** One percent, as a `Perbill`. */
const PERCENT = 10_000_000;

/** Adds a gauge whose beneficiary has no tokens yet. */
async function addGauge(name: string): Promise<{ gauge: number; beneficiary: string }> {
  const added = await sudo(api, gauges.addGauge(devAccount(name).address, name));
  return eventOf(added, 'gauges.GaugeAdded');
}

/** Votes with pairs of a gauge and a percentage. */
function vote(who: Account, lock: number, shares: number[][]): Promise<Receipt> {
  return send(
    api,
    who,
    gauges.vote(
      lock,
      shares.map(([gauge, share]) => [gauge, share * PERCENT]),
    ),
  );
}

test('gauges with 60% and 40% of the votes are paid 60 and 40 of a budget of 100', async () => {
  const week = (await startOfWeek(api)) + WEEK;
  const [wells, roads] = [await addGauge('Wells'), await addGauge('Roads')];
  const plan = { Permanent: { weeks: 208 } };
  const alices = await createLock(api, alice, 800n * UNIT, plan);
  const bobs = await createLock(api, bob, 200n * UNIT, plan);
  await vote(alice, alices.lock, [
    [wells.gauge, 75],
    [roads.gauge, 25],
  ]);
  await vote(bob, bobs.lock, [[roads.gauge, 100]]);
  await send(api, alice, gauges.fund(week, 100n * UNIT));

  await advanceTo(api, week + DAY);
  assert.equal(big(await api.call.gaugesApi.payable(wells.gauge)), 0n);
  await advanceTime(api, WEEK);
  for (const [{ gauge, beneficiary }, share] of [
    [wells, 60n],
    [roads, 40n],
  ] as const) {
    assert.equal(big(await api.call.gaugesApi.payable(gauge)), share * UNIT);
    await send(api, bob, gauges.pay(gauge, 52));
    assert.equal((await balanceOf(api, beneficiary)).free, share * UNIT);
  }

  // The emission comes from the reserve that genesis funded.
  await sudo(api, gauges.setEmission(10n * UNIT));
  await advanceTime(api, WEEK);
  await send(api, bob, gauges.pay(wells.gauge, 52));
  assert.equal((await balanceOf(api, wells.beneficiary)).free, 66n * UNIT);

  const tooMuch = vote(bob, bobs.lock, [
    [wells.gauge, 60],
    [roads.gauge, 41],
  ]);
  await assertRefused(tooMuch, 'gauges.SharesOverLimit');
  await assertRefused(vote(bob, bobs.lock, [[99, 1]]), 'gauges.UnknownGauge');
  await assertRefused(vote(bob, alices.lock, [[wells.gauge, 1]]), 'gauges.NotOwner');
});

test('for a year, with nobody voting again, weights follow every change to the locks', async () => {
  const start = await startOfWeek(api);
  const ids = [(await addGauge('Parks')).gauge, (await addGauge('Schools')).gauge];
  const model = new Model();
  const [amount, part] = [777n * UNIT + 123_457n, 200n * UNIT + 1n];

  const falling = await createLock(api, alice, amount, { Decaying: { weeks: 40 } });
  model.set(falling.lock, falling.time, decaying(amount, endOf(falling.time, 40)));
  const brief = await createLock(api, alice, amount, { Decaying: { weeks: 30 } });
  model.set(brief.lock, brief.time, decaying(amount, endOf(brief.time, 30)));
  const steady = await createLock(api, alice, amount, { Permanent: { weeks: 26 } });
  model.set(steady.lock, steady.time, permanent(amount, 26));
  const curved = [];
  for (const id of [1, 2, 3]) {
    const made = await createLock(api, alice, amount, { Curve: { id } });
    model.set(made.lock, made.time, onCurve(amount, id, made.time));
    curved.push(made);
  }
  const [boosted, quadratic, cubic] = curved;

  const percentages = new Map([
    [falling.lock, [33, 67]],
    [brief.lock, [90, 7]],
    [steady.lock, [1, 50]],
    [boosted.lock, [13, 29]],
    [quadratic.lock, [71, 11]],
    [cubic.lock, [41, 59]],
  ]);
  for (const [lock, shares] of percentages) {
    await vote(
      alice,
      lock,
      shares.map((share, i) => [ids[i], share]),
    );
  }

  await advanceTime(api, 5 * WEEK);
  const toppedUp = await send(api, alice, escrow.increaseAmount(steady.lock, part));
  model.set(steady.lock, toppedUp.time, permanent(amount + part, 26));
  const extended = await send(api, alice, escrow.extend(falling.lock, 150));
  const end = endOf(extended.time, 150);
  model.set(falling.lock, extended.time, decaying(amount, end));

  // The lock that a split makes has not voted.
  await advanceTime(api, 9 * WEEK + DAY);
  const split = await send(api, alice, escrow.split(cubic.lock, part));
  model.set(cubic.lock, split.time, onCurve(amount - part, 3, cubic.time));
  const merged = await send(api, alice, escrow.merge(brief.lock, falling.lock));
  model.set(brief.lock, merged.time, NO_POWER);
  model.set(falling.lock, merged.time, decaying(2n * amount, end));

  await advanceTime(api, 20 * WEEK);
  const queued = await send(api, alice, escrow.startUnlock(boosted.lock));
  model.set(boosted.lock, queued.time, NO_POWER);
  const unlocking = await send(api, alice, escrow.startUnlock(steady.lock));
  model.set(steady.lock, unlocking.time, decaying(amount + part, endOf(unlocking.time, 26)));
  await advanceTime(api, WEEK);
  await send(api, alice, escrow.withdraw(boosted.lock));
  await advanceTo(api, start + 53 * WEEK + DAY);

  // Paying moves a gauge's sum on, so one gauge answers from its records and one from its schedule.
  await send(api, bob, gauges.pay(ids[0], 52));
  for (const week of [
    ...every(WEEK, start + WEEK, 53),
    ...every(20 * WEEK, start + 60 * WEEK, 9),
  ]) {
    for (const [i, gauge] of ids.entries()) {
      const shares = [...percentages].map(([lock, of]) => model.power(lock, week).times(of[i]));
      const weight = big(unwrap(await api.call.gaugesApi.weight(gauge, week)));
      assertNear(weight, Fraction.sum(shares).over(100), `gauge ${gauge} in week ${week}`);
    }
  }
});
