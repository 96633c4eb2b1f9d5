/** Ended polls. The chain forgets their calls and tallies, but a node keeps old blocks' state. */

import { getDynamicBuilder, getLookupFn } from '@polkadot-api/metadata-builders';
import { decAnyMetadata, unifyMetadata } from '@polkadot-api/substrate-bindings';
import { fromHex } from 'polkadot-api/utils';
import type { Call, Past, Proposal } from '../rules/polls';
import { messageOf } from '../rules/refusals';
import type { Chain } from './chain';
import type { Info } from './polls';

/** How a node says that it has pruned a block's state. */
const PRUNED = /discarded|pruned|unknown ?block/i;

interface State {
  read<T>(pallet: string, item: string, ...keys: unknown[]): Promise<T | undefined>;
  decode(call: Uint8Array): Proposal;
}

/** The state after a block, read by the runtime of its time. */
async function stateAt({ client, memo }: Chain, block: number): Promise<State | undefined> {
  const ask = <T>(method: string, ...params: unknown[]): Promise<T> =>
    client._request<T>(method, params);
  const hash = await ask<string | null>('chain_getBlockHash', block);
  if (!hash) return undefined;
  const { specVersion } = await ask<{ specVersion: number }>('state_getRuntimeVersion', hash);
  const { builder, callType } = await memo.get(`codecs ${specVersion}`, [], async () => {
    const metadata = decAnyMetadata(await ask<string>('state_getMetadata', hash));
    const lookup = getLookupFn(unifyMetadata(metadata));
    return { builder: getDynamicBuilder(lookup), callType: lookup.call };
  });
  return {
    async read<T>(pallet: string, item: string, ...keys: unknown[]) {
      const codecs = builder.buildStorage(pallet, item);
      const raw = await ask<string | null>('state_getStorage', codecs.keys.enc(...keys), hash);
      return raw ? (codecs.value.dec(fromHex(raw)) as T) : undefined;
    },
    decode(call) {
      try {
        return builder.buildDefinition(callType ?? NaN).dec(call) as Call;
      } catch {
        return 'undecodable';
      }
    },
  };
}

async function lookBack(chain: Chain, index: number, block: number): Promise<Past | null> {
  // A poll ends at the start of a block, before any of its votes.
  const state = await stateAt(chain, block - 1);
  if (!state) return null;
  const [info, millis = 0n] = await Promise.all([
    state.read<Info>('Referenda', 'ReferendumInfoFor', index),
    state.read<bigint>('Timestamp', 'Now'),
  ]);
  if (info?.type !== 'Ongoing') return null;
  const { proposal, submission_deposit: submission, tally } = info.value;
  const bytes =
    proposal.type === 'Lookup'
      ? await state.read<Uint8Array>('Preimage', 'PreimageFor', [
          proposal.value.hash,
          proposal.value.len,
        ])
      : proposal.type === 'Inline' && proposal.value;
  return {
    call: bytes ? state.decode(bytes) : 'missing',
    tally: { ...tally, snapshot: Number(tally.snapshot) },
    proposer: submission.who,
    time: Number(millis / 1_000n),
  };
}

/** A poll as it stood before it ended in `block`; `null` if the node no longer knows. */
export function readPast(chain: Chain, index: number, block: number): Promise<Past | null> {
  return chain.memo.get(`past ${index} ${block}`, [], () =>
    lookBack(chain, index, block).catch((error: unknown) => {
      if (PRUNED.test(messageOf(error))) return null;
      throw error;
    }),
  );
}
