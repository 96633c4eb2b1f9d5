/** Reading gauges, and voting on them. */

import { chainText } from '../rules/format';
import type { Gauge, Shares } from '../rules/gauges';
import type { Lock } from '../rules/model';
import type { Call } from '../rules/polls';
import { isOpen } from '../rules/actions';
import { weekOf, weeksOn } from '../rules/time';
import { call } from './calls';
import { readEach, type Chain } from './chain';
import { readLocks } from './locks';
import { lockTopic } from './memo';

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

export function readGauges(chain: Chain): Promise<Gauge[]> {
  const { api, escrow, here, memo } = chain;
  return memo.get(`gauges ${weekOf(escrow)}`, ['Gauges', 'VoteEscrow'], async () => {
    const gauges = (await api.apis.GaugesApi.gauges(here)).map(async (gauge): Promise<Gauge> => {
      const { id, beneficiary, name, removed } = gauge;
      const [weightNow, weightNext] = await readWeights(chain, id);
      const title = chainText(name).trim() || `Gauge ${id}`;
      return {
        id,
        name: title,
        beneficiary,
        removed: removed !== undefined,
        weightNow,
        weightNext,
      };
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

/** The shares of each of an owner's open locks. */
export async function readShares(chain: Chain, owner?: string): Promise<Map<Lock, Shares>> {
  const { api, here, memo } = chain;
  return readEach((await readLocks(chain, owner)).filter(isOpen), ({ id }) =>
    memo.get(`shares ${id}`, [lockTopic(id)], async () => {
      const votes = await api.apis.GaugesApi.votes(BigInt(id), here);
      return new Map(votes.map(([gauge, share]) => [gauge, BigInt(share)]));
    }),
  );
}

export const maxVotes = ({ statics }: Chain): number => statics.constants.Gauges.MaxVotes;

export function gaugeVote(lock: Lock, shares: Shares): Call {
  const votes = [...shares].map(([gauge, share]): [number, number] => [gauge, Number(share)]);
  return call('Gauges', 'vote', { lock: BigInt(lock.id), votes });
}
