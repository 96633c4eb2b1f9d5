/** The connection, for components. */

import { createContext, useContext, useEffect, useEffectEvent, useState } from 'react';
import type { Chain } from '../chain/chain';
import { atBlock, type Connection } from '../chain/connection';
import { onLatest } from '../chain/latest';
import { messageOf } from '../rules/refusals';

export interface Live {
  connection: Connection;
  /** The latest block that was read. */
  chain: Chain;
  isOnline: boolean;
}

export const LiveContext = createContext<Live | undefined>(undefined);

export function useLive(): Live {
  const live = useContext(LiveContext);
  if (!live) throw new Error('There is no chain yet');
  return live;
}

export const useChain = (): Chain => useLive().chain;

/** Equal for equal plain data. */
export function keyOf(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? `${part}n` : part,
  );
}

export interface Reading<T> {
  /** Missing until the first answer. It stays through a later failure. */
  data?: T;
  error?: string;
  /** Whether there is neither an answer nor a failure yet. */
  isPending?: boolean;
}

/** Keeps `read` up to date with the best block. Its arguments must be plain data. */
export function useRead<Args extends unknown[], T>(
  read: (chain: Chain, ...args: Args) => Promise<T>,
  ...args: Args
): Reading<T> {
  const { connection, isOnline } = useLive();
  const key = keyOf(args);
  const [reading, setReading] = useState<Reading<T> & { key?: string }>({});
  const readAt = useEffectEvent((chain: Chain) => atBlock(chain, () => read(chain, ...args)));

  useEffect(() => {
    const outcomes = connection.chain$.pipe(onLatest((chain) => readAt(chain)));
    const subscription = outcomes.subscribe(({ value, error }) =>
      setReading((last) => {
        if (!error) return { key, data: value };
        return { key, data: last.key === key ? last.data : undefined, error: messageOf(error) };
      }),
    );
    return () => subscription.unsubscribe();
  }, [connection, key]);

  if (reading.key !== key) return { isPending: true };
  // The lost connection has its own message.
  return isOnline ? reading : { data: reading.data };
}
