/**
 * Makes locks one after another with stock polkadot.js, each as soon as the last is in a block.
 *
 * Usage: npx tsx examples/many-locks.ts [URL] [COUNT]
 */

import { ApiPromise, Keyring, WsProvider } from '@polkadot/api';

const [url = 'ws://127.0.0.1:9944', count = '200'] = process.argv.slice(2);
const UNIT = 10n ** 12n;

const api = await ApiPromise.create({ provider: new WsProvider(url), throwOnConnect: true });
const bob = new Keyring({ type: 'sr25519' }).addFromUri('//Bob');

/** Locks 1 UNIT for a year, and returns the lock's id. */
function lock(): Promise<string> {
  return new Promise((resolve, reject) => {
    const call = api.tx.voteEscrow.createLock(UNIT, { Decaying: { weeks: 52 } });
    const watching = call.signAndSend(bob, ({ status, events, dispatchError, isCompleted }) => {
      if (!isCompleted) return;
      watching.then((stop) => stop(), reject);
      const created = events.find(({ event }) => event.method === 'LockCreated');
      if (!status.isInBlock) reject(new Error(`It was ${status.type} without being InBlock`));
      else if (!created) reject(new Error(`It was refused: ${String(dispatchError)}`));
      else resolve(created.event.data[0].toString());
    });
    watching.catch(reject);
  });
}

for (let i = 0; i < Number(count); i++) console.log(`Lock ${await lock()} is in a block`);
await api.disconnect();
