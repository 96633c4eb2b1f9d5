/** Reading locks and their pasts. */

import type { Lock, Point, Terms } from '../rules/model';
import { isPredictable, powerFrom } from '../rules/power';
import { allPages, PAGE, readEach, type Api, type Chain } from './chain';
import { EVERY_BLOCK, lockTopic } from './memo';

type RawLock = NonNullable<Awaited<ReturnType<Api['apis']['VoteEscrowApi']['lock']>>>;

function toTerms({ type, value }: RawLock['terms']): Terms {
  switch (type) {
    case 'Decaying':
      return { type, end: Number(value.end) };
    case 'Permanent':
      return { type, weeks: value.weeks, commitment: Number(value.commitment) };
    case 'Curve':
      return { type, id: value.id, start: Number(value.start) };
    case 'Queued':
      return { type, id: value.id, until: Number(value.until) };
    case 'Closed':
      return { type, at: Number(value.at) };
  }
}

function toLock(raw: RawLock): Lock {
  return {
    id: Number(raw.id),
    owner: raw.owner,
    amount: raw.amount,
    terms: toTerms(raw.terms),
    power: raw.power,
    withdrawableAt: raw.withdrawable_at === undefined ? undefined : Number(raw.withdrawable_at),
    created: Number(raw.created),
    deposit: raw.deposit,
    feeDue: raw.fee_due,
  };
}

export async function readLock({ api, here }: Chain, id: number): Promise<Lock | undefined> {
  const raw = await api.apis.VoteEscrowApi.lock(BigInt(id), here);
  return raw && toLock(raw);
}

/** All of an owner's locks that have not been reaped; none without an owner. */
export async function readLocks({ api, here, memo }: Chain, owner?: string): Promise<Lock[]> {
  if (!owner) return [];
  const page = (last?: RawLock): Promise<RawLock[]> =>
    api.apis.VoteEscrowApi.locks_of(owner, last?.id, PAGE, here);
  return memo.get(`locks ${owner}`, [EVERY_BLOCK], async () => (await allPages(page)).map(toLock));
}

/** A lock's points, oldest first. A chain that does not tell them gives the present one. */
export function readPoints(chain: Chain, lock: Lock, withPast = true): Promise<Point[]> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.history || !withPast) return Promise.resolve([{ ...lock, time: escrow.now }]);
  return memo.get(`points ${lock.id}`, [lockTopic(lock.id)], () =>
    allPages<Point>(async (last) => {
      const after = last && BigInt(last.time);
      const page = await api.apis.VoteEscrowApi.points(BigInt(lock.id), after, PAGE, here);
      if (!page.success) return [];
      return page.value.map(({ time, amount, terms }) => ({
        time: Number(time),
        amount,
        terms: toTerms(terms),
      }));
    }),
  );
}

/** The points of each of an owner's locks whose power can be worked out, or just the present one. */
export async function readHistories(
  chain: Chain,
  owner: string,
  withPast: boolean,
): Promise<Map<Lock, Point[]>> {
  const locks = (await readLocks(chain, owner)).filter((lock) => isPredictable(chain.escrow, lock));
  return readEach(locks, (lock) => readPoints(chain, lock, withPast));
}

/** A lock's power at a time that has passed. */
export async function readPastPower(chain: Chain, lock: Lock, time: number): Promise<bigint> {
  const { api, escrow, has, here, memo } = chain;
  if (lock.created > time) return 0n;
  if (has.history) return powerFrom(escrow, await readPoints(chain, lock), time);
  return memo.get(`power ${lock.id} ${time}`, [lockTopic(lock.id)], async () => {
    const power = await api.apis.VoteEscrowApi.power_at(BigInt(lock.id), BigInt(time), here);
    return power.success ? power.value : 0n;
  });
}
