/** The chain at one block: what every read starts from. */

import type { chain as descriptors } from '@polkadot-api/descriptors';
import type { PolkadotClient, TypedApi } from 'polkadot-api';
import type { Observable } from 'rxjs';
import type { Escrow, Features, Parameters, Token, Tokens } from '../rules/model';
import type { Memo } from './memo';

export type Api = TypedApi<typeof descriptors>;

/** One connection to a node. */
export interface Link {
  client: PolkadotClient;
  /** Refuses an answer whose type is not the one that the page was built for. */
  api: Api;
  /** For the SDK's types that differ between runtimes: events, origins and calls. */
  loose: Api;
  /** Rejects when the connection is lost, so that nothing waits on it for ever. */
  lost: Promise<never>;
  /** Whether the node has stopped answering, though the connection stands. */
  isSilent$: Observable<boolean>;
  name: string;
  genesis: string;
  /** The chain's own token, as its specification names it. */
  specToken: Token;
  /** Whether the SDK's well-known accounts are meant to be used. */
  isDev: boolean;
  canJump: boolean;
}

export type Statics = Awaited<ReturnType<Api['getStaticApis']>>;

/** What a runtime has, and its constants. */
export interface Runtime {
  statics: Statics;
  codeHash: string;
  version: number;
  ss58: number;
  existentialDeposit: bigint;
  has: Features;
  parameters: Parameters;
}

/** A block, before the escrow has been read. */
export interface Block extends Link, Runtime {
  number: number;
  /** The last argument of a query, to ask at this block. */
  here: { at: string };
  memo: Memo;
}

export interface Chain extends Block, Tokens {
  escrow: Escrow;
}

export class ConnectionLost extends Error {
  constructor() {
    super('The connection to the node was lost.');
  }
}

/** The most items that a paged query gives. */
export const PAGE = 1_000;

/** Every item of a paged query. `page` gets the last item so far. */
export async function allPages<T>(page: (last?: T) => Promise<T[]>): Promise<T[]> {
  const items: T[] = [];
  for (;;) {
    const next = await page(items.at(-1));
    items.push(...next);
    if (next.length < PAGE) return items;
  }
}

/** The results of `read` for each key. */
export async function readEach<K, V>(
  keys: readonly K[],
  read: (key: K) => Promise<V>,
): Promise<Map<K, V>> {
  return new Map(await Promise.all(keys.map(async (key) => [key, await read(key)] as const)));
}
