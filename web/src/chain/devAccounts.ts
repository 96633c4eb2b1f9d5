/** The SDK's well-known accounts. Their keys are public, and only development chains load this. */

import { str } from '@polkadot-api/substrate-bindings';
import { getPublicKey, HDKD, secretFromSeed, sign } from '@scure/sr25519';
import { getTxCreator } from 'polkadot-api/tx-creator';
import { fromHex } from 'polkadot-api/utils';

/** The seed of the SDK's development phrase. */
const SEED = '0xfac7959dbfe72f052e5a0c3c8d6530f202b02fd8f9f5ca3580ec8deb7797479e';
const NAMES = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'];

export function devSigners(): [name: string, signer: ReturnType<typeof getTxCreator>][] {
  const root = secretFromSeed(fromHex(SEED));
  return NAMES.map((name) => {
    const chainCode = new Uint8Array(32);
    chainCode.set(str.enc(name));
    const secret = HDKD.secretHard(root, chainCode);
    return [name, getTxCreator(getPublicKey(secret), 'Sr25519', (data) => sign(secret, data))];
  });
}
