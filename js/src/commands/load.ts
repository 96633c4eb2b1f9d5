/** Measures how many `create_lock` calls a dev node includes a second, beside plain transfers. */

import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { ApiPromise } from '@polkadot/api';
import { bestNumber, eventsSince, type Account, type Call } from '../chain.js';
import { main, positiveInteger } from '../cli.js';
import { fundedAccounts, nonceSum, signQueues, submitQueues } from '../flood.js';
import { LocalNode, releaseBinary, until } from '../node.js';
import { UNIT } from '../units.js';

const SENDERS = 100;
/** The node's pool holds 8,192 transactions, and would drop the rest of a larger round. */
const MAX_CALLS = 8_000;
const WARM_UP_CALLS_EACH = 2;

interface Workload {
  name: string;
  /** The event that each successful call emits once. */
  event: string;
  callOf: (sender: number) => Call;
  /** Calls a second, in each round. */
  rates: number[];
}

main(async () => {
  const { values } = parseArgs({
    options: {
      calls: { type: 'string', default: '2000' },
      rounds: { type: 'string', default: '3' },
    },
  });
  const rounds = positiveInteger('--rounds', values.rounds);
  const calls = positiveInteger('--calls', values.calls);
  if (calls % SENDERS !== 0 || calls > MAX_CALLS) {
    throw new Error(`--calls must be a multiple of ${SENDERS}, up to ${MAX_CALLS}`);
  }

  const node = await LocalNode.launchBinary(releaseBinary(), '--dev', '--state-pruning=archive');
  const { api } = node;
  const senders = await fundedAccounts(api, SENDERS);
  const transfers: Workload = {
    name: 'transfer_keep_alive',
    event: 'balances.Transfer',
    callOf: (i) => api.tx.balances.transferKeepAlive(senders[(i + 1) % SENDERS].address, UNIT),
    rates: [],
  };
  const locks: Workload = {
    name: 'create_lock',
    event: 'voteEscrow.LockCreated',
    callOf: (i) => api.tx.voteEscrow.createLock(UNIT, { Decaying: { weeks: 100 + i } }),
    rates: [],
  };

  console.log(`Measuring ${node.binary}`);
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores shared by node and client`);
  console.log(`${rounds} rounds of ${calls} calls of each kind, from ${SENDERS} accounts\n`);
  for (const kind of [transfers, locks]) await measure(api, senders, WARM_UP_CALLS_EACH, kind);
  // Taking turns spreads any change in the machine's speed over both.
  for (let round = 0; round < rounds; round++) {
    for (const kind of [transfers, locks]) {
      kind.rates.push(await measure(api, senders, calls / SENDERS, kind));
    }
  }

  for (const { name, rates } of [transfers, locks]) {
    const each = rates.map((rate) => rate.toFixed(0)).join(', ');
    console.log(`${name.padEnd(22)}${median(rates).toFixed(0)} a second (median of ${each})`);
  }
  const ratio = median(locks.rates) / median(transfers.rates);
  const peak = node.peakMemory();
  console.log(`locks per transfer    ${ratio.toFixed(2)}`);
  console.log(`node's peak memory    ${peak ? `${(peak / 2 ** 20).toFixed(0)} MiB` : 'unknown'}`);
  await node.destroy();
});

/** Calls a second, from the first submission until the last call is in a block. */
async function measure(
  api: ApiPromise,
  senders: Account[],
  each: number,
  { name, event, callOf }: Workload,
): Promise<number> {
  const calls = senders.length * each;
  const queues = await signQueues(api, senders, each, callOf);
  const goal = (await nonceSum(api, senders)) + calls;
  const firstBlock = (await bestNumber(api)) + 1;
  // Until then the last round still takes the node's time, and room in its pool.
  await until('the last round to be final', async () => (await finalNumber(api)) >= firstBlock - 1);

  const started = performance.now();
  await submitQueues(api, queues);
  await until(`every ${name}`, async () => (await nonceSum(api, senders)) === goal, 50);
  const seconds = (performance.now() - started) / 1_000;

  const emitted = (await eventsSince(api, firstBlock)).map(
    ({ event: e }) => `${e.section}.${e.method}`,
  );
  const succeeded = emitted.filter((name) => name === event).length;
  if (succeeded !== calls) throw new Error(`Only ${succeeded} of ${calls} ${name} succeeded`);
  return calls / seconds;
}

async function finalNumber(api: ApiPromise): Promise<number> {
  return (await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead())).number.toNumber();
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
