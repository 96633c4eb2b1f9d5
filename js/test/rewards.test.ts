import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, bestNumber, big, devAccount, eventOf } from '../src/chain.js';
import { eventsSince, send } from '../src/chain.js';
import type { Account, Call, Integer, Receipt } from '../src/chain.js';
import { createLock, lockOf } from '../src/escrow.js';
import { DAY, UNIT, WEEK, weekOf } from '../src/units.js';
import { assertNear, Fraction } from './support/fraction.js';
import { advanceTo, assertRefused, every, launchHurried, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, NO_POWER, onCurve, permanent } from './support/model.js';

const { api } = await launchHurried();
const [alice, bob, charlie] = ['Alice', 'Bob', 'Charlie'].map(devAccount);
const { voteEscrow: escrow, rewards } = api.tx;

/** The fields of `IncomeNoticed`. */
interface Look {
  amount: Integer;
  from: number;
  until: number;
}

/** A week's target yield: weight x (12.0808 - 0.06464 x millions of tokens) / 5,200. */
function yieldOn(weight: bigint): Fraction {
  const millions = Fraction.of(weight).over(1_000_000n * UNIT);
  const apy = Fraction.of(1_208_080).minus(millions.times(6_464)).over(100_000);
  return apy.times(weight).over(5_200);
}

async function figuresOf(week: number): Promise<{ pot: bigint; totalWeight: bigint }> {
  const answer = (await api.call.rewardsApi.week(week)).toPrimitive();
  const { status, pot, totalWeight } = answer as Record<string, Integer>;
  assert.equal(status, 'Settled');
  return { pot: BigInt(pot), totalWeight: BigInt(totalWeight) };
}

/** Asserts that a claim pays the lock's share of `weeks`, to the base unit, and returns it. */
async function assertClaims(
  model: Model,
  [who, call]: [Account, Call],
  lock: number,
  weeks: number[],
): Promise<Receipt & { amount: bigint }> {
  let expected = 0n;
  for (const week of weeks) {
    const { pot, totalWeight } = await figuresOf(week);
    assertNear(totalWeight, model.totalMean(week), `the total weight of week ${week}`);
    expected += (pot * model.mean(lock, week).whole()) / totalWeight;
  }
  assert(expected > 0n, 'nothing is expected');
  assert.equal(big(await api.call.rewardsApi.claimable(lock)), expected);
  const receipt = await send(api, who, call);
  assert.equal(BigInt(eventOf<{ amount: Integer }>(receipt, 'rewards.Claimed').amount), expected);
  return { ...receipt, amount: expected };
}

test('locks earn yield, fees and funding, and claim after a merge and a withdrawal', async () => {
  const start = await startOfWeek(api);
  const weeks = every(WEEK, start, 7);
  const model = new Model();
  const claim = (who: Account, lock: number): [Account, Call] => [who, rewards.claim(lock, 52)];
  const reserve = (await api.call.rewardsApi.reserveAccount()).toString();
  const reserveBefore = (await balanceOf(api, reserve)).free;
  const issuance = big(await api.query.balances.totalIssuance());

  const amount = 500_000n * UNIT + 1n;
  const steady = await createLock(api, alice, amount, { Permanent: { weeks: 104 } });
  model.set(steady.lock, steady.time, permanent(amount, 104));
  const falling = await createLock(api, alice, amount, { Decaying: { weeks: 60 } });
  model.set(falling.lock, falling.time, decaying(amount, endOf(falling.time, 60)));
  await advanceTime(api, 2 * DAY);
  const short = await createLock(api, bob, amount, { Decaying: { weeks: 5 } });
  model.set(short.lock, short.time, decaying(amount, endOf(short.time, 5)));
  const cubic = await createLock(api, bob, amount, { Curve: { id: 3 } });
  model.set(cubic.lock, cubic.time, onCurve(amount, 3, cubic.time));
  const funding = await send(api, charlie, rewards.fund(weeks[1], 250n * UNIT));
  const income = [steady, falling, short, cubic, funding].reduce((sum, { fee }) => sum + fee, 0n);

  // The first jump spreads those fees over weeks 0 and 1, which leaves week 2 only its yield.
  const firstBlock = (await bestNumber(api)) + 1;
  await advanceTo(api, weeks[1] + DAY);
  const events = (await eventsSince(api, firstBlock)).map(({ event }) => event);
  const look = eventOf<Look>({ events }, 'rewards.IncomeNoticed');
  assert.equal(BigInt(look.amount), income);
  assert.deepEqual([look.from, look.until].map(weekOf), weeks.slice(0, 2));
  const share = (seconds: number): bigint =>
    (income * BigInt(seconds)) / BigInt(look.until - look.from);
  const besidesYield = [
    share(weeks[1] - look.from),
    share(look.until - weeks[1]) + 250n * UNIT,
    0n,
  ];

  await advanceTo(api, weeks[3] + DAY);
  let drawn = 0n;
  for (const [i, other] of besidesYield.entries()) {
    const { pot, totalWeight } = await figuresOf(weeks[i]);
    assertNear(pot - other, yieldOn(totalWeight), `the yield of week ${i}`);
    drawn += pot - other;
  }
  assert.equal((await balanceOf(api, reserve)).free, reserveBefore - drawn);

  const { free } = await balanceOf(api, bob.address);
  const paid = await assertClaims(model, claim(bob, cubic.lock), cubic.lock, weeks.slice(0, 3));
  assert.equal((await balanceOf(api, bob.address)).free, free + paid.amount - paid.fee);
  await assertRefused(send(api, ...claim(bob, cubic.lock)), 'rewards.NothingToClaim');
  await assertRefused(send(api, ...claim(charlie, steady.lock)), 'rewards.NotOwnerOrRecipient');

  const compound: [Account, Call] = [alice, rewards.compound(steady.lock, 52)];
  const added = await assertClaims(model, compound, steady.lock, weeks.slice(0, 3));
  assert.equal((await lockOf(api, steady.lock))?.amount, amount + added.amount);
  model.set(steady.lock, added.time, permanent(amount + added.amount, 104));

  await advanceTime(api, 3 * DAY);
  const merged = await send(api, alice, escrow.merge(falling.lock, steady.lock));
  model.set(falling.lock, merged.time, NO_POWER);
  model.set(steady.lock, merged.time, permanent(2n * amount + added.amount, 104));
  await advanceTo(api, weeks[5] + DAY);
  await send(api, bob, escrow.withdraw(short.lock));
  await assertRefused(send(api, bob, escrow.reap(short.lock)), 'voteEscrow.LockStillNeeded');
  await advanceTo(api, weeks[6] + DAY);

  await assertClaims(model, claim(alice, falling.lock), falling.lock, weeks.slice(0, 4));
  await assertClaims(model, claim(alice, steady.lock), steady.lock, weeks.slice(3, 6));
  await send(api, bob, rewards.setRecipient(charlie.address));
  const charlies = (await balanceOf(api, charlie.address)).free;
  const late = await assertClaims(model, claim(bob, short.lock), short.lock, weeks.slice(0, 6));
  assert.equal((await balanceOf(api, charlie.address)).free, charlies + late.amount);
  await send(api, bob, escrow.reap(short.lock));

  assert.equal(big(await api.query.balances.totalIssuance()), issuance, 'nothing minted or burned');
});

test('a week that has ended, or is over a year ahead, cannot be funded', async () => {
  const week = await startOfWeek(api);
  const fund = (at: number): Promise<Receipt> => send(api, charlie, rewards.fund(at, UNIT));
  await assertRefused(fund(week - WEEK), 'rewards.WeekInPast');
  await assertRefused(fund(week + 53 * WEEK), 'rewards.WeekTooFarAhead');
  await fund(week + 52 * WEEK);
});
