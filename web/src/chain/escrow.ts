/** Reading the escrow as a whole. */

import type { Curve, Escrow } from '../rules/model';
import { weeksOn } from '../rules/time';
import { readIssuance } from './assets';
import { allPages, PAGE, type Block, type Chain } from './chain';
import { offers } from './runtime';

type Settings = Pick<Escrow, 'curves' | 'paused' | 'earlyExit'>;

async function readSettings({ api, has, here, statics }: Block): Promise<Settings> {
  if (!has.history) return { curves: new Map(), paused: false };
  const queries = api.apis.VoteEscrowApi;
  const [curves, paused, earlyExit] = await Promise.all([
    allPages<Curve>(async (last) =>
      (await queries.curves(last?.id, PAGE, here)).map(({ id, curve, retired }) => ({
        id,
        coefficients: curve.coefficients,
        denominator: curve.denominator,
        weeks: curve.weeks,
        minWeeks: curve.min_weeks,
        cooldown: Number(curve.cooldown),
        exitFee: curve.exit_fee,
        retired,
      })),
    ),
    queries.is_paused(here),
    offers(statics.compat.tx.VoteEscrow.exit_early) ? queries.early_exit(here) : undefined,
  ]);
  return { curves: new Map(curves.map((curve) => [curve.id, curve])), paused, earlyExit };
}

export async function readEscrow(block: Block): Promise<Escrow> {
  const { api, here, memo, parameters } = block;
  const [millis, totalPower, settings] = await Promise.all([
    api.query.Timestamp.Now.getValue(here),
    api.apis.VoteEscrowApi.total_power(here),
    memo.get('settings', ['VoteEscrow'], () => readSettings(block)),
  ]);
  return { ...parameters, ...settings, now: Number(millis / 1_000n), totalPower };
}

export async function readSupply(chain: Chain): Promise<{ locked: bigint; supply?: bigint }> {
  const [locked, supply] = await Promise.all([
    chain.api.apis.VoteEscrowApi.total_locked(chain.here),
    readIssuance(chain, chain.token),
  ]);
  return { locked, supply };
}

/** The total power at the start of each week, from `back` weeks ago to `ahead` weeks from now. */
export function readWeeklyTotals(
  { api, escrow, here, memo }: Chain,
  back: number,
  ahead: number,
): Promise<[week: number, power: bigint][]> {
  const first = Math.max(weeksOn(escrow, -back), 0);
  return memo.get(`totals ${first} ${ahead}`, ['VoteEscrow'], async () => {
    const weeks = await api.apis.VoteEscrowApi.weekly_totals(BigInt(first), back + ahead + 1, here);
    return weeks.map(([week, power]) => [Number(week), power]);
  });
}
