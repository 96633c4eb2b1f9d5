/** The template's escrow, a day into week 1,000. */

import type { Curve, Escrow, Features, Lock, Terms } from '../../src/rules/model';

export const [UNIT, DAY, WEEK] = [10n ** 12n, 86_400, 604_800];
export const TOKEN = { symbol: 'UNIT', decimals: 12 };

/** The boundary `weeks` after the start of this week. */
export const w = (weeks: number): number => (1_000 + weeks) * WEEK;

const plain = { denominator: 1, minWeeks: 0, cooldown: 0, exitFee: 0, retired: false };
const curves: Curve[] = [
  { ...plain, id: 0, coefficients: [0, 1, 0, 0], weeks: 104 },
  {
    ...plain,
    id: 1,
    coefficients: [1, 5, 0, 0],
    weeks: 6,
    minWeeks: 1,
    cooldown: 3 * DAY,
    exitFee: 1e7,
  },
  { ...plain, id: 3, coefficients: [1, 0, 3, -2], weeks: 52, minWeeks: 4, cooldown: WEEK },
];

export const ESCROW: Escrow = {
  now: w(0) + DAY,
  week: WEEK,
  fullPower: 208 * WEEK,
  maxLock: 208 * WEEK,
  tiers: [4, 52, 208],
  minLock: UNIT,
  deposit: UNIT / 4n,
  historyWeeks: 312,
  transfers: true,
  curves: new Map(curves.map((curve) => [curve.id, curve])),
  paused: false,
  totalPower: 0n,
};

export const EVERYTHING: Features = {
  history: true,
  gifts: true,
  rewards: true,
  rewardDetails: true,
  compounding: true,
  gauges: true,
  budgets: true,
  incentives: true,
  farms: true,
  referenda: true,
  delegation: true,
  assets: true,
  rehearsals: true,
  claimCounts: true,
};

export function lock(terms: Terms, more: Partial<Lock> = {}): Lock {
  const withdrawableAt =
    terms.type === 'Decaying' ? terms.end : terms.type === 'Queued' ? terms.until : undefined;
  return {
    id: 1,
    owner: 'owner',
    amount: 2_080n * UNIT,
    terms,
    power: 0n,
    withdrawableAt,
    created: w(-10),
    deposit: 0n,
    feeDue: 0n,
    ...more,
  };
}
