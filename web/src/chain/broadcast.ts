/** Getting a signed transaction into a block, and finding it again after a lost connection. */

import { Blake2256 } from '@polkadot-api/substrate-bindings';
import { InvalidTxError, type TxEventsPayload } from 'polkadot-api';
import { toHex } from 'polkadot-api/utils';
import type { Call } from '../rules/polls';
import { ConnectionLost, type Chain } from './chain';
import type { Connection } from './connection';
import { readerOf } from './outcomes';

/** For how many blocks a signature is good: time enough to read it on a hardware wallet. */
export const MORTAL_BLOCKS = 128;

export interface Inclusion {
  hash: string;
  block: { hash: string; number: number };
  events: Call[];
}

export interface Sent extends Inclusion {
  /** As it stands once its block is final. Nothing, if the page could not follow it that far. */
  final: Promise<Inclusion | undefined>;
}

function watch({ client, lost }: Chain, signed: Uint8Array): Promise<Sent> {
  return new Promise((resolve, reject) => {
    const final = new Promise<Inclusion | undefined>((settle, fail) => {
      const toInclusion = (found: TxEventsPayload & { txHash: string }): Inclusion => ({
        hash: found.txHash,
        block: found.block,
        events: found.events,
      });
      const stop = (error: Error): void => {
        reject(error);
        if (error instanceof InvalidTxError) fail(error);
        else settle(undefined);
      };
      lost.catch(stop);
      client.submitAndWatch(signed).subscribe({
        next(event) {
          if (event.type !== 'inBestBlock' && event.type !== 'finalized') return;
          resolve({ ...toInclusion(event), final });
          if (event.type === 'finalized') settle(toInclusion(event));
        },
        error: stop,
      });
    });
    // Whoever gets the result listens; a failure before then is reported by the outer promise.
    final.catch(() => {});
  });
}

/** Looks for a transaction in the blocks after `from` that its signature was good for. */
async function search(chain: Chain, signed: Uint8Array, from: number): Promise<Sent | undefined> {
  const ask = <T>(method: string, ...params: unknown[]): Promise<T> =>
    Promise.race([chain.client._request<T, unknown[]>(method, params), chain.lost]);
  for (let number = from + 1; number <= from + MORTAL_BLOCKS; number++) {
    const hash = await ask<string | null>('chain_getBlockHash', number);
    if (!hash) break;
    const { block } = await ask<{ block: { extrinsics: string[] } }>('chain_getBlock', hash);
    const index = block.extrinsics.indexOf(toHex(signed));
    if (index < 0) continue;
    const { decodeEvents, eventsKey } = await readerOf(chain);
    const events = decodeEvents(await ask<string>('state_getStorage', eventsKey, hash))
      .filter(({ phase }) => phase.type === 'ApplyExtrinsic' && phase.value === index)
      .map(({ event }) => event);
    const final = Promise.resolve(undefined);
    return { hash: toHex(Blake2256(signed)), block: { hash, number }, events, final };
  }
  return undefined;
}

/** Resolves once the transaction is in a block. The same bytes can run only once, so it resends. */
export async function broadcast(connection: Connection, signed: Uint8Array): Promise<Sent> {
  const first = await connection.ready();
  for (let chain = first; ; chain = await connection.ready(chain)) {
    try {
      return await watch(chain, signed).catch(async (error: unknown) => {
        // Resent bytes are invalid if they went through while the page was away.
        const isResent = chain !== first && error instanceof InvalidTxError;
        const found = isResent && (await search(chain, signed, first.number));
        if (found) return found;
        throw error;
      });
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
    }
  }
}
