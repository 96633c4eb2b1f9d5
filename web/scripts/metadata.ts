/** The metadata that the page's types are generated from. */

import { Bytes, Option } from '@polkadot-api/substrate-bindings';
import { fileURLToPath } from 'node:url';
import type { LocalNode } from '../../js/src/node.js';

export const METADATA_FILE = fileURLToPath(
  new URL('../.papi/metadata/chain.scale', import.meta.url),
);

/** Version 15, the first that lists the runtime APIs, as a SCALE number. */
const VERSION = '0x0f000000';

export async function metadataOf({ api }: LocalNode): Promise<Uint8Array> {
  const answer = await api.rpc.state.call('Metadata_metadata_at_version', VERSION);
  const metadata = Option(Bytes()).dec(answer.toHex());
  if (!metadata) throw new Error('The runtime does not offer version 15 of the metadata');
  return metadata;
}
