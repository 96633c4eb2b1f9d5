/** Reading who delegates to whom. */

import { isOpen } from '../rules/actions';
import type { Lock } from '../rules/model';
import { readEach, type Chain } from './chain';
import { readLock, readLocks } from './locks';
import { lockTopic } from './memo';

/** The delegate of each of an owner's locks that has one. */
export async function readDelegates(chain: Chain, owner: string): Promise<Map<number, string>> {
  const { api, has, here, memo } = chain;
  if (!has.delegation) return new Map();
  const ids = (await readLocks(chain, owner)).filter(isOpen).map(({ id }) => id);
  const delegates = await readEach(ids, (id) =>
    memo.get(`delegate ${id}`, [lockTopic(id)], () =>
      api.apis.VotingApi.delegate_of(BigInt(id), here),
    ),
  );
  return new Map(
    [...delegates].filter((entry): entry is [number, string] => entry[1] !== undefined),
  );
}

export async function readDelegatedPower(
  { api, escrow, here }: Chain,
  who: string,
): Promise<bigint> {
  const power = await api.apis.VotingApi.delegated_power_at(who, BigInt(escrow.now), here);
  if (!power.success) throw new Error(`The chain answered ${power.value.type}.`);
  return power.value;
}

/** Up to `limit` of the locks delegated to `who`, from after the lock `after`. */
export async function readDelegators(
  chain: Chain,
  who: string,
  after: number | undefined,
  limit: number,
): Promise<{ locks: Lock[]; hasMore: boolean }> {
  const from = after === undefined ? undefined : BigInt(after);
  const ids = await chain.api.apis.VotingApi.delegators(who, from, limit + 1, chain.here);
  const locks = await Promise.all(ids.slice(0, limit).map((id) => readLock(chain, Number(id))));
  return { locks: locks.filter((lock) => lock !== undefined), hasMore: ids.length > limit };
}
