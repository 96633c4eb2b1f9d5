/**
 * Measures how many `create_lock` calls two validators finalise a second, beside plain transfers.
 * Each kind gets a new chain, whose pool is kept full.
 */

import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { ApiPromise } from '@polkadot/api';
import { balanceOf, big, devAccount, now, send, type Call, type State } from '../chain.js';
import { main, positiveInteger } from '../cli.js';
import { FastSigner } from '../fast-signer.js';
import { LocalNode, releaseBinary, until } from '../node.js';
import { UNIT } from '../units.js';

const SENDERS = 1_000;
const FUNDS = 5_000n * UNIT;
/** How many calls may wait for a block: two blocks of transfers. */
const IN_FLIGHT = 6_000;
/** A pool also keeps the calls of blocks that are not final, and by default only 8,192 in all. */
const FLAGS = ['--chain=local', '--pool-limit=32768'];
const AT_ONCE = 200;
/** Blocks that are not counted, while the pool fills. */
const WARM_UP_BLOCKS = 3;

interface Workload {
  name: string;
  callOf: (api: ApiPromise, sender: number) => Call;
  /** Each successful call adds 1 UNIT to this. */
  total: (state: State) => Promise<bigint>;
}

const PAYEE = `0x${'07'.repeat(32)}`;

const WORKLOADS: Workload[] = [
  {
    name: 'create_lock',
    callOf: (api, i) => api.tx.voteEscrow.createLock(UNIT, { Decaying: { weeks: 2 + (i % 207) } }),
    total: async (state) => big(await state.call.voteEscrowApi.totalLocked()),
  },
  {
    name: 'transfer_keep_alive',
    callOf: (api) => api.tx.balances.transferKeepAlive({ Id: PAYEE }, UNIT),
    total: async (state) => (await balanceOf(state, PAYEE)).free,
  },
];

/** A block as it became final. */
interface Final {
  number: number;
  /** Its own time, and the seconds from then until it was seen to be final. */
  time: number;
  delay: number;
  /** The successful calls up to it. */
  done: number;
}

main(async () => {
  const { values } = parseArgs({ options: { seconds: { type: 'string', default: '300' } } });
  const seconds = positiveInteger('--seconds', values.seconds);
  console.log(`Measuring ${releaseBinary()}`);
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores for both nodes and the client`);
  for (const workload of WORKLOADS) {
    const alice = await LocalNode.launchBinary(releaseBinary(), ...FLAGS, '--alice');
    const bootnode = `--bootnodes=${await alice.bootnode()}`;
    const bob = await LocalNode.launchBinary(releaseBinary(), ...FLAGS, '--bob', bootnode);
    await measure(alice.api, workload, seconds);
    await Promise.all([alice.destroy(), bob.destroy()]);
  }
});

async function measure(api: ApiPromise, workload: Workload, seconds: number): Promise<void> {
  const signers = Array.from({ length: SENDERS }, () => new FastSigner(api));
  const funding = signers.map(({ id }) => api.tx.balances.transferKeepAlive({ Id: id }, FUNDS));
  await send(api, devAccount('Alice'), api.tx.utility.batchAll(funding));
  const calls = signers.map((_, i) => workload.callOf(api, i).method.toU8a());
  const doneIn = async (state: State): Promise<number> =>
    Number((await workload.total(state)) / UNIT);

  const finals: Final[] = [];
  await api.rpc.chain.subscribeFinalizedHeads(async ({ hash, number }) => {
    const [seen, state] = [Date.now() / 1_000, await api.at(hash)];
    const [time, done] = await Promise.all([now(state), doneIn(state)]);
    finals.push({ number: number.toNumber(), time, delay: seen - time, done });
  });
  const counted = (): Final[] => finals.filter(({ done }) => done > 0).slice(WARM_UP_BLOCKS);
  const isOver = (): boolean => counted().some(({ time }) => time >= counted()[0].time + seconds);

  let sent = 0;
  const submitNext = (): Promise<unknown> => {
    const sender = sent++ % SENDERS;
    return api.rpc('author_submitExtrinsic', signers[sender].sign(calls[sender]));
  };
  while (!isOver()) {
    const most = (await doneIn(api)) + IN_FLIGHT;
    while (sent + AT_ONCE <= most) await Promise.all(Array.from({ length: AT_ONCE }, submitNext));
    await sleep(500);
  }
  const blocks = counted();
  await until(`all ${sent} calls to be final`, () => finals.at(-1)?.done === sent, 500);

  const [first, last] = [blocks[0], blocks[blocks.length - 1]];
  const [span, done] = [last.time - first.time, last.done - first.done];
  const delay = Math.max(...blocks.map(({ delay }) => delay));
  console.log(
    `${workload.name}: ${(done / span).toFixed(1)} a second, ${done} in ` +
      `${last.number - first.number} blocks and ${span} s. Blocks were final within ` +
      `${delay.toFixed(0)} s, and all ${sent} calls that were sent succeeded.`,
  );
}
