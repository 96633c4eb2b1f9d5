/** Signs for the template many times as fast as polkadot.js, which would take the nodes' cores. */

import { generateKeyPairSync, sign } from 'node:crypto';
import type { ApiPromise } from '@polkadot/api';
import { compactAddLength, compactToU8a, u8aConcat, u8aToHex } from '@polkadot/util';

const [SIGNED_V4, ACCOUNT_ID, ED25519, IMMORTAL, NO_TIP] = [0x84, 0, 0, 0, 0];

/** A new Ed25519 account. */
export class FastSigner {
  readonly id: Uint8Array;
  private readonly keys = generateKeyPairSync('ed25519');
  /** What each signature covers that the transaction does not carry. */
  private readonly implicit: Uint8Array;
  private nonce = 0;

  constructor({ runtimeVersion, genesisHash }: ApiPromise) {
    this.id = this.keys.publicKey.export({ type: 'spki', format: 'der' }).subarray(-32);
    const versions = [runtimeVersion.specVersion, runtimeVersion.transactionVersion];
    this.implicit = u8aConcat(...versions.map((n) => n.toU8a()), genesisHash, genesisHash);
  }

  /** Its next transaction, of an encoded call. The call must be too short to be hashed first. */
  sign(call: Uint8Array): string {
    const explicit = u8aConcat([IMMORTAL], compactToU8a(this.nonce++), [NO_TIP]);
    const signature = sign(null, u8aConcat(call, explicit, this.implicit), this.keys.privateKey);
    const signed = u8aConcat([SIGNED_V4, ACCOUNT_ID], this.id, [ED25519], signature, explicit);
    return u8aToHex(compactAddLength(u8aConcat(signed, call)));
  }
}
