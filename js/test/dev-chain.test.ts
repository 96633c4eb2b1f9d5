import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, bestNumber, devAccount, now, pin } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { fundedAccounts, nonceSum, signQueues, submitQueues } from '../src/flood.js';
import { until } from '../src/node.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { every, launch } from './support/harness.js';
import { decaying, endOf, Model } from './support/model.js';

const node = await launch('--dev');

/** The chain's clock also runs by itself, but never for this long in a test. */
function assertMovedBy(seconds: number, before: number, after: number): void {
  assert(after >= before + seconds && after < before + seconds + DAY, `${before} to ${after}`);
}

test('the node restarts on its database after a jump, and carries on from there', async () => {
  const model = new Model();
  const lock = async (): Promise<number> => {
    const made = await createLock(node.api, devAccount('Bob'), UNIT, { Decaying: { weeks: 60 } });
    model.set(made.lock, made.time, decaying(UNIT, endOf(made.time, 60)));
    return made.time;
  };
  const start = await lock();
  const jumped = await advanceTime(node.api, 30 * WEEK);
  assertMovedBy(30 * WEEK, start, jumped);

  await node.stop();
  await node.start();

  assertMovedBy(1, jumped, await lock());
  assertMovedBy(2 * WEEK, jumped, await advanceTime(node.api, 2 * WEEK));
  await model.check(await pin(node.api), every(5 * WEEK, start, 20));
});

test('a jump returns once every hook has caught up, in a finalised block', async () => {
  const { api } = node;
  const time = await advanceTime(api, 600 * WEEK);
  const finalised = await api.at(await api.rpc.chain.getFinalizedHead());
  assert((await now(finalised)) >= time, 'the jump is not final');
  assert.equal((await finalised.call.upkeepApi.isCaughtUp()).toPrimitive(), true);
});

test('jumps made at once add up', async () => {
  const before = await now(node.api);
  const times = await Promise.all([1, 2, 3].map((weeks) => advanceTime(node.api, weeks * WEEK)));
  assertMovedBy(6 * WEEK, before, Math.max(...times));
});

test('an absurd jump is refused by name and moves nothing', async () => {
  const { api } = node;
  const before = await now(api);
  for (const seconds of [5_300 * WEEK + 1, Number.MAX_SAFE_INTEGER]) {
    await assert.rejects(advanceTime(api, seconds), /30001: JumpTooLong/);
  }
  for (const seconds of [-1, 1.5, 1e30, 'soon', null]) {
    await assert.rejects(api.rpc('dev_advanceTime', seconds), /Invalid params/);
  }
  assertMovedBy(0, before, await advanceTime(api, 0));
});

test('blocks come on request, and by themselves', async () => {
  const { api } = node;
  const created = (await api.rpc('engine_createBlock', true, true)) as { hash: string };
  const number = (await api.rpc.chain.getHeader(created.hash)).number.toNumber();
  assert((await bestNumber(api)) >= number, 'the block is not on the best chain');
  await until('a block that nobody asked for', async () => (await bestNumber(api)) > number);
});

test('no transaction of a flood is lost or stranded', async () => {
  const { api } = node;
  const senders = await fundedAccounts(api, 100);
  const queues = await signQueues(api, senders, 15, () => api.tx.system.remark(''));
  await submitQueues(api, queues);
  await until('the whole flood', async () => (await nonceSum(api, senders)) === 1_500);
});
