/**
 * Locks 1,000 UNIT with `polkadot-api`, and reads the lock back.
 *
 * Usage: npx tsx examples/polkadot-api.ts [URL]
 */

import { Keyring } from '@polkadot/api';
import { createClient, Enum } from 'polkadot-api';
import { getTxCreator } from 'polkadot-api/tx-creator';
import { getWsProvider } from 'polkadot-api/ws';
import { cryptoWaitReady } from '@polkadot/util-crypto';
import { WebSocket } from 'ws';

const [url = 'ws://127.0.0.1:9944'] = process.argv.slice(2);
const UNIT = 10n ** 12n;

// Node.js 20 has none of its own.
Object.assign(globalThis, { WebSocket });
const client = createClient(getWsProvider(url));
// `papi add` generates types for a chain; without them, answers need a cast.
const api = client.getUnsafeApi();

await cryptoWaitReady();
const bob = new Keyring({ type: 'sr25519' }).addFromUri('//Bob');
const signer = getTxCreator(bob.publicKey, 'Sr25519', (payload) => bob.sign(payload));

const plan = Enum('Permanent', { weeks: 52 });
const call = api.tx.VoteEscrow.create_lock({ amount: 1_000n * UNIT, plan });
const result = await call.createAndSubmit(signer);
if (!result.ok) throw new Error(`It was refused: ${JSON.stringify(result.dispatchError)}`);

const [created] = api.event.VoteEscrow.LockCreated.filter(result.events);
const { lock } = created.payload as { lock: bigint };
const answer = await api.apis.VoteEscrowApi.lock(lock, { at: result.block.hash });
const { owner, amount, power } = answer as { owner: string; amount: bigint; power: bigint };
console.log(`Lock ${lock} of ${owner} holds ${amount} and has the power ${power}`);
client.destroy();
