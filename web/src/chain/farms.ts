/** Reading farms, stakes and boosts. */

import { boostIn, weekEarnings } from '../rules/farms';
import type { Boost, Farm, NamedLocks, Position } from '../rules/farms';
import { budgetShare } from '../rules/gauges';
import { FIXED, range, sum } from '../rules/numbers';
import type { Call } from '../rules/polls';
import { weekOf } from '../rules/time';
import { POOL_SHARES, readAsset } from './assets';
import { call, toAddress } from './calls';
import { allPages, PAGE, readEach, type Chain } from './chain';
import { readBudgets, readGauges } from './gauges';

interface RawFarm {
  gauge: number;
  /** A bare number names a pool's share. */
  asset: number | { value?: number };
  staked: bigint;
}

/** The part of their share that a staker with no lock gets, in billionths. */
export const unboostedShare = ({ statics }: Chain): bigint =>
  BigInt(statics.constants.Farms.UnboostedShare);

/** Every farm; none on a chain without farms. */
export async function readFarms(chain: Chain): Promise<Farm[]> {
  const { has, here, loose, memo } = chain;
  if (!has.farms) return [];
  const all = await memo.get('farms', ['Farms'], () =>
    allPages<RawFarm>((last) => loose.apis.FarmsApi.farms(last?.gauge, PAGE, here)),
  );
  const farms = all.map(async ({ gauge, asset, staked }) => ({
    gauge,
    staked,
    asset: await (typeof asset === 'number'
      ? readAsset(chain, asset, POOL_SHARES)
      : readAsset(chain, asset.value)),
  }));
  return Promise.all(farms);
}

/** What each gauge gets this week and the next. */
export async function readPay(chain: Chain): Promise<Map<number, { now: bigint; next: bigint }>> {
  const [gauges, budgets] = await Promise.all([readGauges(chain), readBudgets(chain)]);
  const allNow = sum(gauges.map(({ weightNow }) => weightNow));
  const allNext = sum(gauges.map(({ weightNext }) => weightNext));
  return new Map(
    gauges.map(({ id, removed, weightNow, weightNext }) => [
      id,
      {
        now: removed ? 0n : budgetShare(budgets?.now ?? 0n, weightNow, allNow),
        next: removed ? 0n : budgetShare(budgets?.next ?? 0n, weightNext, allNext),
      },
    ]),
  );
}

export async function readPositions(chain: Chain, who?: string): Promise<Position[]> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.farms || !who) return [];
  const topics = ['Farms', 'Gauges', 'VoteEscrow'];
  return memo.get(`positions ${who} ${weekOf(escrow)}`, topics, async () => {
    const all = await api.apis.FarmsApi.positions(who, here);
    const positions = all.map(async ({ gauge, staked, next_week }): Promise<Position> => {
      const { max_weeks: maxWeeks, ...due } = await api.apis.FarmsApi.claimable(gauge, who, here);
      const lapses = Number(next_week) + escrow.historyWeeks * escrow.week;
      return { gauge, staked, maxWeeks, lapses, ...due };
    });
    return Promise.all(positions);
  });
}

/** By farm, for those in which the account has a stake this week. */
export async function readBoosts(chain: Chain, who?: string): Promise<Map<number, Boost>> {
  if (!who) return new Map();
  const gauges = (await readPositions(chain, who)).map(({ gauge }) => gauge);
  const boosts = await readEach(gauges, (gauge) =>
    chain.api.apis.FarmsApi.boost(gauge, who, chain.here),
  );
  return new Map(
    [...boosts].flatMap(([gauge, boost]) =>
      boost
        ? [[gauge, { share: boost.share, earned: boost.earned, fullPower: boost.full_boost_power }]]
        : [],
    ),
  );
}

export async function readNamedLocks(chain: Chain, who?: string): Promise<NamedLocks> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.farms || !who) return { kept: [] };
  const { this_week, next_week, kept } = await memo.get(
    `named ${who} ${weekOf(escrow)}`,
    ['Farms'],
    () => api.apis.FarmsApi.named_locks(who, here),
  );
  const [thisWeek, nextWeek] = [this_week, next_week].map((id) =>
    id === undefined ? id : Number(id),
  );
  return { thisWeek, nextWeek, kept: kept.map(Number) };
}

/** About what a lock's boost adds to the running week's pay; nothing, if it boosts no farm now or next week. */
export async function readRunningBoost(
  chain: Chain,
  who: string,
  lock: number,
): Promise<bigint | undefined> {
  const { thisWeek, nextWeek } = await readNamedLocks(chain, who);
  if (thisWeek !== lock) return nextWeek === lock ? 0n : undefined;
  const [boosts, pays] = await Promise.all([readBoosts(chain, who), readPay(chain)]);
  const parts = [...boosts].map(([gauge, boost]) => {
    const pay = pays.get(gauge)?.now ?? 0n;
    return boostIn(weekEarnings(pay, boost), (pay * boost.share) / FIXED, unboostedShare(chain));
  });
  return sum(parts);
}

/** The calls that take all that a position has earned. */
export function farmClaims(who: string, { gauge, claims, maxWeeks }: Position): Call[] {
  return range(claims).map(() =>
    call('Farms', 'claim', { gauge, who: toAddress(who), max_weeks: maxWeeks }),
  );
}
