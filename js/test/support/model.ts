/** The rules of the template chain in exact fractions, sharing nothing with the runtime. */

import { big, now, type State } from '../../src/chain.js';
import { powerAt, totalPowerAt } from '../../src/escrow.js';
import { WEEK, weekOf } from '../../src/units.js';
import { assertNear, Fraction } from './fraction.js';

/** Power as a function of time. */
export type Power = (time: number) => Fraction;

const FULL_POWER = 208 * WEEK;

/** The dev chain's curves, by id: the coefficients of 1, x, x^2 and x^3, and the weeks to x = 1. */
const CURVES = [
  { coefficients: [0, 1, 0, 0], weeks: 104 },
  { coefficients: [1, 5, 0, 0], weeks: 6 },
  { coefficients: [1, 0, -1, 0], weeks: 208 },
  { coefficients: [1, 0, 3, -2], weeks: 52 },
];

export const NO_POWER: Power = () => Fraction.of(0);

/** The boundary that a call made at `time` means by `weeks`. */
export function endOf(time: number, weeks: number): number {
  return weekOf(time) + weeks * WEEK;
}

export function decaying(amount: bigint, end: number): Power {
  return (time) =>
    Fraction.of(amount)
      .times(Math.max(end - time, 0))
      .over(FULL_POWER);
}

export function permanent(amount: bigint, weeks: number): Power {
  return () =>
    Fraction.of(amount)
      .times(weeks * WEEK)
      .over(FULL_POWER);
}

/** A lock made at `created` on the dev curve `id`. */
export function onCurve(amount: bigint, id: number, created: number): Power {
  const { coefficients, weeks } = CURVES[id];
  const start = Math.ceil(created / WEEK) * WEEK;
  return (time) => {
    const x = Fraction.of(Math.min(Math.max(time - start, 0), weeks * WEEK)).over(weeks * WEEK);
    return coefficients.reduceRight((sum, c) => sum.times(x).plus(c), Fraction.of(0)).times(amount);
  };
}

/** Every lock's power at every time, kept as a plain list of changes. */
export class Model {
  private readonly locks = new Map<number, { since: number; power: Power }[]>();

  /** From `since` on, the lock has this power. */
  set(lock: number, since: number, power: Power): void {
    this.locks.set(lock, [...(this.locks.get(lock) ?? []), { since, power }]);
  }

  power(lock: number, time: number): Fraction {
    return this.inForce(lock, time)(time);
  }

  total(time: number): Fraction {
    return Fraction.sum([...this.locks.keys()].map((lock) => this.power(lock, time)));
  }

  /** The second of each change, and the one before it, except before the first change of all. */
  turningPoints(): number[] {
    const changes = [...this.locks.values()].flat().map(({ since }) => since);
    const first = Math.min(...changes);
    return [...new Set(changes.flatMap((time) => [time - 1, time]))].filter((t) => t >= first);
  }

  /** A lock's mean power over a week, by Simpson's 3/8 rule, which is exact for a cubic. */
  mean(lock: number, week: number): Fraction {
    const changes = (this.locks.get(lock) ?? []).map(({ since }) => since);
    const cuts = [week, ...changes.filter((t) => t > week && t < week + WEEK), week + WEEK];
    const areas = cuts.slice(1).map((to, i) => {
      // Blocks are 6 seconds apart, so the thirds are whole seconds.
      const [from, power] = [cuts[i], this.inForce(lock, cuts[i])];
      const samples = [1, 3, 3, 1].map((k, n) => power(from + ((to - from) * n) / 3).times(k));
      return Fraction.sum(samples)
        .times(to - from)
        .over(8);
    });
    return Fraction.sum(areas).over(WEEK);
  }

  totalMean(week: number): Fraction {
    return Fraction.sum([...this.locks.keys()].map((lock) => this.mean(lock, week)));
  }

  /** Asserts that each lock and the total are within a base unit, now and at each of `times`. */
  async check(state: State, times: number[]): Promise<void> {
    const present = await now(state);
    const { power, totalPower } = state.call.voteEscrowApi;
    assertNear(big(await totalPower()), this.total(present), 'the total now');
    for (const lock of this.locks.keys()) {
      assertNear(big(await power(lock)), this.power(lock, present), `lock ${lock} now`);
    }
    for (const time of times) {
      assertNear(await totalPowerAt(state, time), this.total(time), `the total at ${time}`);
      for (const lock of this.locks.keys()) {
        const actual = await powerAt(state, lock, time);
        assertNear(actual, this.power(lock, time), `lock ${lock} at ${time}`);
      }
    }
  }

  private inForce(lock: number, time: number): Power {
    return this.locks.get(lock)?.findLast(({ since }) => since <= time)?.power ?? NO_POWER;
  }
}
