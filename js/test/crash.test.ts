import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, big, devAccount, now, type State } from '../src/chain.js';
import { createLock, lockOf, powerAt, totalPowerAt } from '../src/escrow.js';
import { fundedAccounts, signQueues, submitQueues } from '../src/flood.js';
import { until } from '../src/node.js';
import { UNIT, WEEK } from '../src/units.js';
import { every, launch } from './support/harness.js';

const SENDERS = 20;
const CALLS_EACH = 100;
/** So many locks are final before the crash. The rest are the load. */
const SURVIVORS = 100;

test('every finalised lock and past value survives kill -9 under load', async () => {
  const node = await launch('--dev');
  const first = await createLock(node.api, devAccount('Bob'), UNIT, { Curve: { id: 3 } });
  await advanceTime(node.api, 20 * WEEK);
  const senders = await fundedAccounts(node.api, SENDERS);
  const queues = await signQueues(node.api, senders, CALLS_EACH, (i) =>
    node.api.tx.voteEscrow.createLock(UNIT, { Decaying: { weeks: 10 + i } }),
  );

  // The last calls are held back, and sent with the kill, so that the node dies at work however
  // fast it is.
  const heldBack = queues.map((queue) => queue.splice(CALLS_EACH / 2));
  const load = submitQueues(node.api, queues);
  const before = await until('finalised locks', async () => {
    const hash = await node.api.rpc.chain.getFinalizedHead();
    const state = await node.api.at(hash);
    const locks = Number(big(await state.call.voteEscrowApi.totalLocked()) / UNIT);
    return locks >= SURVIVORS ? { hash: hash.toHex(), state, locks, time: await now(state) } : null;
  });
  const observe = async (state: State): Promise<unknown[]> => {
    const seen: unknown[] = [];
    for (const time of [...every(WEEK, first.time, 20), before.time]) {
      seen.push(await totalPowerAt(state, time), await powerAt(state, first.lock, time));
    }
    for (let id = 1; id <= before.locks; id++) {
      const { owner, amount, terms } = (await lockOf(state, id)) ?? assert.fail(`no lock ${id}`);
      seen.push(owner, amount, terms, await powerAt(state, id, before.time));
    }
    return seen;
  };
  const seen = await observe(before.state);
  const { number } = await node.api.rpc.chain.getHeader(before.hash);

  await load;
  await submitQueues(
    node.api,
    heldBack.map((queue) => queue.splice(0, 10)),
  );
  // The connection dies with the node, and takes these submissions with it.
  submitQueues(node.api, heldBack).catch(() => {});
  await node.stop('SIGKILL');
  await node.start();

  const { api } = node;
  assert.equal((await api.rpc.chain.getBlockHash(number.toNumber())).toHex(), before.hash);
  assert.deepEqual(await observe(api), seen);

  // Ids count up from 1 and each lock holds 1 UNIT, so a half-written block would show here.
  const next = await createLock(api, devAccount('Bob'), UNIT, { Decaying: { weeks: 1 } });
  assert(next.time > before.time, 'the clock went back');
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), BigInt(next.lock) * UNIT);
});
