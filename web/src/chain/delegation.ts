/** Reading who delegates to whom. */

import { isOpen } from '../rules/actions';
import type { Lock } from '../rules/model';
import { descending } from '../rules/numbers';
import { HOUR } from '../rules/time';
import { readByLock } from './byLock';
import { allPages, PAGE, readEach, type Chain } from './chain';
import { readLock, readLocks } from './locks';
import { lockTopic } from './memo';
import { offers } from './runtime';

/** The delegate of each of an owner's locks that has one. */
export async function readDelegates(chain: Chain, owner: string): Promise<Map<number, string>> {
  const { api, has, here, memo, statics } = chain;
  if (!has.delegation) return new Map();
  const locks = (await readLocks(chain, owner)).filter(isOpen);
  if (offers(statics.compat.apis.VotingApi.delegates_of)) {
    return readByLock(chain, 'delegates', locks, (ids) =>
      api.apis.VotingApi.delegates_of(ids, here),
    );
  }
  const delegates = await readEach(locks, ({ id }) =>
    memo.get(`delegate ${id}`, [lockTopic(id)], () =>
      api.apis.VotingApi.delegate_of(BigInt(id), here),
    ),
  );
  return new Map([...delegates].flatMap(([{ id }, to]) => (to ? [[id, to]] : [])));
}

export interface Delegate {
  address: string;
  power: bigint;
}

export const listsDelegates = ({ statics }: Chain): boolean =>
  offers(statics.compat.apis.VotingApi.delegates);

/** Every account that has power delegated to it, the strongest first. */
export function readAllDelegates({ api, escrow, here, memo }: Chain): Promise<Delegate[]> {
  // Power drifts with no event, but too slowly to read them all at each block.
  const key = `all delegates ${Math.floor(escrow.now / HOUR)}`;
  return memo.get(key, ['EscrowVoting', 'VoteEscrow'], async () => {
    const all = await allPages<[string, bigint]>((last) =>
      api.apis.VotingApi.delegates(last?.[0], PAGE, here),
    );
    return all
      .map(([address, power]) => ({ address, power }))
      .filter(({ power }) => power > 0n)
      .sort((a, b) => descending(a.power, b.power));
  });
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
