/** Reading gauges, and voting on them. */

import { chainText } from '../rules/format';
import type { Gauge, ListedGauge, Shares } from '../rules/gauges';
import type { Lock } from '../rules/model';
import type { Call } from '../rules/polls';
import { isOpen } from '../rules/actions';
import { weekOf, weeksOn } from '../rules/time';
import { readByLock } from './byLock';
import { call } from './calls';
import { allPages, PAGE, readEach, type Chain } from './chain';
import { readLocks } from './locks';
import { lockTopic } from './memo';
import { offers } from './runtime';

/** A gauge's weight in this week and the next. */
async function readWeights({ api, escrow, has, here }: Chain, gauge: number): Promise<bigint[]> {
  const weeks = [0, 1].map((ahead) => BigInt(weeksOn(escrow, ahead)));
  if (has.budgets) {
    const answer = await api.apis.GaugesApi.weights(gauge, weeks[0], weeks.length, here);
    const weights = new Map(answer.success ? answer.value : []);
    return weeks.map((week) => weights.get(week) ?? 0n);
  }
  const answers = await Promise.all(
    weeks.map((week) => api.apis.GaugesApi.weight(gauge, week, here)),
  );
  return answers.map((answer) => (answer.success ? answer.value : 0n));
}

/** The weights of all gauges at once, where the chain offers that. */
async function readStandings(chain: Chain): Promise<Map<number, bigint[]> | undefined> {
  const { api, here, statics } = chain;
  if (!offers(statics.compat.apis.GaugesApi.standings)) return undefined;
  const all = await allPages<{ gauge: number; this_week: bigint; next_week: bigint }>((last) =>
    api.apis.GaugesApi.standings(last?.gauge, PAGE, here),
  );
  return new Map(all.map(({ gauge, this_week, next_week }) => [gauge, [this_week, next_week]]));
}

/** Every gauge that was ever added, without its weights; none on a chain without gauges. */
export async function readGaugeList(chain: Chain): Promise<ListedGauge[]> {
  const { api, has, here, memo } = chain;
  if (!has.gauges) return [];
  return memo.get('gauge list', ['Gauges'], async () =>
    (await api.apis.GaugesApi.gauges(here)).map(({ id, beneficiary, name, removed }) => ({
      id,
      name: chainText(name).trim() || `Gauge ${id}`,
      beneficiary,
      removed: removed !== undefined,
    })),
  );
}

export function readGauges(chain: Chain): Promise<Gauge[]> {
  return chain.memo.get(`gauges ${weekOf(chain.escrow)}`, ['Gauges', 'VoteEscrow'], async () => {
    const [list, standings] = await Promise.all([readGaugeList(chain), readStandings(chain)]);
    const gauges = list.map(async (gauge): Promise<Gauge> => {
      const [weightNow = 0n, weightNext = 0n] = standings
        ? (standings.get(gauge.id) ?? [])
        : await readWeights(chain, gauge.id);
      return { ...gauge, weightNow, weightNext };
    });
    return Promise.all(gauges);
  });
}

/** The budgets of this week and the next, where the chain tells them. */
export async function readBudgets(
  chain: Chain,
): Promise<{ now: bigint; next: bigint } | undefined> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.budgets) return undefined;
  const [now, next] = [0, 1].map((ahead) => BigInt(weeksOn(escrow, ahead)));
  const budgets = new Map(
    await memo.get(`budgets ${now}`, ['Gauges'], () => api.apis.GaugesApi.budgets(now, 2, here)),
  );
  return { now: budgets.get(now) ?? 0n, next: budgets.get(next) ?? 0n };
}

const toShares = (votes: number[][] = []): Shares =>
  new Map(votes.map(([gauge, share]) => [gauge, BigInt(share)]));

/** The shares of each of an owner's open locks. */
export async function readShares(chain: Chain, owner?: string): Promise<Map<Lock, Shares>> {
  const { api, here, memo, statics } = chain;
  const locks = (await readLocks(chain, owner)).filter(isOpen);
  if (!offers(statics.compat.apis.GaugesApi.votes_of)) {
    return readEach(locks, ({ id }) =>
      memo.get(`shares ${id}`, [lockTopic(id)], async () =>
        toShares(await api.apis.GaugesApi.votes(BigInt(id), here)),
      ),
    );
  }
  const votes = await readByLock(chain, 'shares', locks, (ids) =>
    api.apis.GaugesApi.votes_of(ids, here),
  );
  return new Map(locks.map((lock) => [lock, toShares(votes.get(lock.id))]));
}

export const maxVotes = ({ statics }: Chain): number => statics.constants.Gauges.MaxVotes;

export function gaugeVote(lock: Lock, shares: Shares): Call {
  const votes = [...shares].map(([gauge, share]): [number, number] => [gauge, Number(share)]);
  return call('Gauges', 'vote', { lock: BigInt(lock.id), votes });
}
