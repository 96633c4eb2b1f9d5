/** Giving a wallet the chain's metadata, without which it shows a call as hex. */

import { toHex } from 'polkadot-api/utils';
import type { Chain } from './chain';

/** The newest that wallets in use can all read. */
const METADATA_VERSION = 15;

interface Known {
  genesisHash: string;
  specVersion: number;
}

export interface MetadataStore {
  get: () => Promise<Known[]>;
  provide: (definition: Known & Record<string, unknown>) => Promise<boolean>;
}

/** The runtime that each wallet was last offered, so that one who declined is not asked again. */
const offered = new WeakMap<MetadataStore, string>();

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** Offers the metadata if the wallet lacks it. A wallet that declines can still sign. */
export async function teach(chain: Chain, store: MetadataStore, onAsk: () => void): Promise<void> {
  const { codeHash, genesis: genesisHash, loose, lost, native, version: specVersion } = chain;
  if (offered.get(store) === codeHash) return;
  const known = await store.get().catch(() => []);
  if (known.some((each) => each.genesisHash === genesisHash && each.specVersion === specVersion)) {
    return;
  }
  const { Metadata } = loose.apis;
  const bytes = await Promise.race([
    Metadata.metadata_at_version(METADATA_VERSION, { at: 'best' }).then(
      (found) => found ?? Metadata.metadata({ at: 'best' }),
    ),
    lost,
  ]);
  onAsk();
  offered.set(store, codeHash);
  const definition = {
    chain: chain.name,
    chainType: 'substrate',
    genesisHash,
    specVersion,
    icon: 'substrate',
    ss58Format: chain.ss58,
    tokenDecimals: native.decimals,
    tokenSymbol: native.symbol,
    types: {},
    metaCalls: toBase64(bytes),
    rawMetadata: toHex(bytes),
  };
  await store.provide(definition).catch(() => false);
}
