/** The page's own arithmetic, against figures worked out from the manual. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { claimSteps, expectedYield } from '../../src/rules/claims';
import { earlyFee, feeLimit } from '../../src/rules/exit';
import { amountProblem, mostToUse } from '../../src/rules/funds';
import { readBallot } from '../../src/rules/gauges';
import { mostWeeks, termsOf } from '../../src/rules/plans';
import { thresholdAt, type Threshold } from '../../src/rules/polls';
import { powerAt, powerFrom } from '../../src/rules/power';
import { DAY, ESCROW, lock, TOKEN, UNIT, w, WEEK } from './fixtures';

test('power follows each plan', () => {
  const at = (terms: Parameters<typeof lock>[0], weeks: number[]) =>
    weeks.map((n) => powerAt(ESCROW, lock(terms), w(n)) / UNIT);
  assert.deepEqual(at({ type: 'Decaying', end: w(104) }, [0, 52, 104, 105]), [
    1_040n,
    520n,
    0n,
    0n,
  ]);
  assert.deepEqual(at({ type: 'Permanent', weeks: 52, commitment: 52 * WEEK }, [0, 999]), [
    520n,
    520n,
  ]);
  // 1 + 3x^2 - 2x^3 is 37/32 at a quarter, and 3/2 at a half.
  assert.deepEqual(at({ type: 'Curve', id: 3, start: w(1) }, [0, 14, 27, 53, 99]), [
    2_080n,
    2_405n,
    3_120n,
    4_160n,
    4_160n,
  ]);
});

test('the past is drawn from the point then in force', () => {
  const points = [
    { time: w(0), ...lock({ type: 'Decaying', end: w(52) }) },
    { time: w(26), ...lock({ type: 'Decaying', end: w(104) }) },
    { time: w(52), ...lock({ type: 'Closed', at: w(52) }) },
  ];
  assert.deepEqual(
    [-1, 0, 25, 26, 52].map((n) => powerFrom(ESCROW, points, w(n)) / UNIT),
    [0n, 520n, 270n, 780n, 0n],
  );
});

test('new terms count from the week, also where the longest lock is not whole weeks', () => {
  assert.equal(mostWeeks(ESCROW), 208);
  const fourYears = { ...ESCROW, maxLock: 1_460 * DAY };
  assert.deepEqual(
    [2, 3].map((days) => mostWeeks({ ...fourYears, now: w(0) + days * DAY })),
    [208, 209],
  );
  const starts = [w(0), w(0) + 1].map((now) =>
    termsOf({ ...ESCROW, now }, { type: 'Curve', id: 0 }),
  );
  assert.deepEqual(
    starts,
    [w(0), w(1)].map((start) => ({ type: 'Curve', id: 0, start })),
  );
});

test('the early fee is capped by the highest rate, and rounded up', () => {
  const escrow = { ...ESCROW, now: w(0), earlyExit: 750_000_000 };
  const fee = (end: number, amount = 2_080n * UNIT) =>
    earlyFee(escrow, lock({ type: 'Decaying', end }, { amount }));
  assert.deepEqual(
    [208, 104, 52, 0].map((weeks) => fee(w(weeks)) / UNIT),
    [1_560n, 1_040n, 520n, 0n],
  );
  assert.equal(fee(w(0) + 1, 1n), 1n);
});

test("an exit signed just before a boundary allows for a permanent lock's step up", () => {
  const permanent = lock({ type: 'Permanent', weeks: 52, commitment: 52 * WEEK });
  const limit = (now: number) => feeLimit({ ...ESCROW, now, earlyExit: 1e9 }, permanent, 3_600);
  assert.equal(limit(w(0) + WEEK / 2), 515n * UNIT);
  assert.equal(limit(w(1) - 60), 520n * UNIT);
});

test('a claim takes a call for each 52 weeks, and spares for a busy lock', () => {
  assert.deepEqual(
    [0, 1, 52, 60, 156].map((weeks) => claimSteps(weeks)),
    [[], [1], [52], [52, 8], [52, 52, 52]],
  );
  assert.deepEqual(claimSteps(10, 400), [10, 10, 10]);
});

test('the yield to expect counts the new power in the rate', () => {
  const percent = 10n ** 18n;
  const model = { intercept: 12n * percent, slope: percent, floor: 0n, multiplier: 2n, unit: UNIT };
  const stake = lock(
    { type: 'Permanent', weeks: 208, commitment: 208 * WEEK },
    { amount: 1_300_000n * UNIT },
  );
  // 2 million of power in all: 2 x 10% of 1,300,000.
  assert.equal(
    expectedYield({ ...ESCROW, totalPower: 700_000n * UNIT }, model, stake),
    260_000n * UNIT,
  );
});

test('Max leaves the deposit, the minimum and fees; frozen tokens count only if they stay', () => {
  const funds = { free: 10_000n, held: 1_000n, frozen: 5_000n, minimum: 10n, fee: 1n };
  assert.equal(mostToUse(funds, { deposit: 50n }), 9_840n);
  assert.equal(mostToUse(funds, { unfrozen: true }), 5_900n);
  assert.equal(mostToUse({ ...funds, free: 5n }, {}), 0n);
  assert.equal(amountProblem(9_989n, TOKEN, {}, funds), undefined);
  assert.match(amountProblem(9_990n, TOKEN, {}, funds) ?? '', /more than you have/);
  assert.match(amountProblem(6_000n, TOKEN, { unfrozen: true }, funds) ?? '', /^Frozen/);
});

test('a ballot keeps to 100% and to the number of gauges allowed', () => {
  const read = (...texts: string[]) => readBallot(new Map(texts.entries()), 2);
  assert.deepEqual(
    read('60', '', '0', '40').value,
    new Map([
      [0, 600_000_000n],
      [3, 400_000_000n],
    ]),
  );
  assert.equal(
    read('60', '40.0000001').error,
    'The shares add up to 100.0000001%. Take 0.0000001% off.',
  );
  assert.match(read('1', '1', '1').error ?? '', /2 gauges at most/);
  assert.equal(read('1', 'x').value, undefined);
});

test("each of the SDK's thresholds falls as it says", () => {
  const percents = (threshold: Threshold) =>
    [0n, 25n, 50n, 100n].map((x) => Number(thresholdAt(threshold, x * 10_000_000n)) / 1e7);
  assert.deepEqual(
    percents({ type: 'LinearDecreasing', value: { length: 5e8, ceil: 1e9, floor: 5e8 } }),
    [100, 75, 50, 50],
  );
  assert.deepEqual(
    percents({
      type: 'SteppedDecreasing',
      value: { begin: 8e8, end: 3e8, step: 2e8, period: 2e8 },
    }),
    [80, 60, 40, 30],
  );
  const value = { factor: 150_000_000n, x_offset: 250_000_000n, y_offset: -100_000_000n };
  assert.deepEqual(percents({ type: 'Reciprocal', value }), [50, 20, 10, 2]);
});
