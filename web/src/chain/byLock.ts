import type { Lock } from '../rules/model';
import { chunks } from '../rules/numbers';
import { PAGE, type Chain } from './chain';
import { lockTopic } from './memo';

/** The answers of a query that takes many locks, kept under `name` until one of them changes. */
export async function readByLock<T>(
  { memo }: Chain,
  name: string,
  locks: readonly Lock[],
  query: (ids: bigint[]) => Promise<[bigint, T][]>,
): Promise<Map<number, T>> {
  const ids = locks.map(({ id }) => BigInt(id));
  const pages = chunks(ids, PAGE).map((ids) =>
    memo.get(`${name} of ${ids.join()}`, ids.map(lockTopic), () => query(ids)),
  );
  return new Map((await Promise.all(pages)).flat().map(([id, answer]) => [Number(id), answer]));
}
