/**
 * Locks, delegates and votes on the parachain of `scripts/parachain.sh`, with stock polkadot.js.
 * The lock is signed as a hardware wallet signs: over the hash of the runtime's metadata.
 *
 * Usage: npx tsx examples/parachain.ts [URL]
 */

import { merkleizeMetadata } from '@polkadot-api/merkleize-metadata';
import { ApiPromise, Keyring, WsProvider } from '@polkadot/api';
import type { SignerOptions, SubmittableExtrinsic } from '@polkadot/api/types';
import type { KeyringPair } from '@polkadot/keyring/types';
import type { Bytes, Option } from '@polkadot/types';
import { u8aToHex } from '@polkadot/util';

const [url = 'ws://127.0.0.1:9944'] = process.argv.slice(2);
const UNIT = 10n ** 12n;

const api = await ApiPromise.create({ provider: new WsProvider(url), throwOnConnect: true });
const keyring = new Keyring({ type: 'sr25519' });
const [bob, dave] = ['//Bob', '//Dave'].map((uri) => keyring.addFromUri(uri));

/** Sends a call, and returns the first field of its event of that name. */
function send(
  call: SubmittableExtrinsic<'promise'>,
  signer: KeyringPair,
  name: string,
  options: Partial<SignerOptions> = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const watching = call.signAndSend(signer, options, (update) => {
      if (!update.isCompleted) return;
      watching.then((stop) => stop(), reject);
      const found = update.events.find(({ event }) => event.method === name);
      if (found) resolve(found.event.data[0].toString());
      else reject(new Error(`No ${name}: ${String(update.dispatchError ?? update.status)}`));
    });
    watching.catch(reject);
  });
}

const metadata = (await api.call.metadata.metadataAtVersion<Option<Bytes>>(15)).unwrap();
const token = { decimals: api.registry.chainDecimals[0], tokenSymbol: api.registry.chainTokens[0] };
const metadataHash = u8aToHex(merkleizeMetadata(metadata.toHex(), token).digest());

const locking = api.tx.voteEscrow.createLock(1_000n * UNIT, { Permanent: { weeks: 104 } });
const lock = await send(locking, bob, 'LockCreated', { mode: 1, metadataHash });
console.log(`Lock ${lock} has a power of ${String(await api.call.voteEscrowApi.power(lock))}`);

await send(api.tx.escrowVoting.delegate(lock, dave.address), bob, 'Delegated');

const proposal = { Inline: api.tx.system.remark('0x00').method.toHex() };
const submission = api.tx.referenda.submit({ system: 'Root' }, proposal, { After: 0 });
const poll = await send(submission, dave, 'Submitted');

async function showTally(after: string): Promise<void> {
  const info = (await api.query.referenda.referendumInfoFor(poll)).toHuman();
  console.log(`After ${after}:`, (info as { Ongoing: { tally: object } }).Ongoing.tally);
}

await send(api.tx.escrowVoting.voteAsDelegate(poll, 'Aye'), dave, 'ExtrinsicSuccess');
await showTally("the delegate's aye");
await send(api.tx.escrowVoting.vote(poll, lock, 'Nay'), bob, 'ExtrinsicSuccess');
await showTally("the owner's nay");
await api.disconnect();
