import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, devAccount, eventOf, send, submit } from '../src/chain.js';
import type { Account, Call } from '../src/chain.js';
import { createLock, lockOf, type Plan } from '../src/escrow.js';
import { until } from '../src/node.js';
import { UNIT, WEEK } from '../src/units.js';
import { amountIn, every, launchHurried } from './support/harness.js';

const { api } = await launchHurried();
const alice = devAccount('Alice');
const { balances, utility, voteEscrow: escrow } = api.tx;
const CANNOT_PAY = /Inability to pay some fees/;

/** A new account that has locked 99 of its 100 UNIT, and sent the rest away. */
async function penniless(name: string, plan: Plan): Promise<{ owner: Account; lock: number }> {
  const owner = devAccount(name);
  await send(api, alice, balances.transferKeepAlive(owner.address, 100n * UNIT));
  const { lock } = await createLock(api, owner, 99n * UNIT, plan);
  await send(api, owner, balances.transferAll(alice.address, true));
  await assert.rejects(send(api, owner, balances.transferAll(alice.address, true)), CANNOT_PAY);
  return { owner, lock };
}

/** Asserts that a call costs nothing, and returns what it added to the free balance. */
async function gainOf(owner: Account, call: Call): Promise<bigint> {
  const before = await balanceOf(api, owner.address);
  assert.equal((await send(api, owner, call)).fee, 0n);
  return (await balanceOf(api, owner.address)).free - before.free;
}

for (const [name, plan, steps, returned] of [
  ['decaying', { Decaying: { weeks: 2 } }, 1, 99n * UNIT],
  ['permanent', { Permanent: { weeks: 4 } }, 2, 99n * UNIT],
  ['curve', { Curve: { id: 0 } }, 1, 99n * UNIT],
  ['queueing', { Curve: { id: 1 } }, 2, (99n * UNIT * 99n) / 100n],
] as const) {
  test(`an owner who cannot pay the fee still gets out of a ${name} lock`, async () => {
    const { owner, lock } = await penniless(name, plan);
    await advanceTime(api, 3 * WEEK);
    if (steps === 2) {
      assert.equal(await gainOf(owner, escrow.startUnlock(lock)), 0n);
      await advanceTime(api, 4 * WEEK);
    }
    assert.equal(await gainOf(owner, escrow.withdraw(lock)), returned);
  });
}

test('a call that would fail, or is tipped, batched or of another kind, is never free', async () => {
  const { owner, lock } = await penniless('hopeful', { Decaying: { weeks: 2 } });
  const others = await createLock(api, alice, UNIT, { Curve: { id: 0 } });
  for (const call of [
    escrow.withdraw(lock),
    escrow.startUnlock(lock),
    escrow.withdraw(others.lock),
    escrow.extend(lock, 3),
  ]) {
    await assert.rejects(send(api, owner, call), CANNOT_PAY);
  }

  await advanceTime(api, 3 * WEEK);
  await assert.rejects(send(api, owner, utility.batch([escrow.withdraw(lock)])), CANNOT_PAY);
  await assert.rejects(
    submit(api, await escrow.withdraw(lock).signAsync(owner, { tip: 1 })),
    CANNOT_PAY,
  );
  assert.equal(await gainOf(owner, escrow.withdraw(lock)), 99n * UNIT);
});

test('more free calls than a block takes all get through, in the blocks that follow', async () => {
  const [owner, count] = [devAccount('crowd'), 120];
  await send(api, alice, balances.transferKeepAlive(owner.address, 1_000n * UNIT));
  const create = escrow.createLock(UNIT, { Permanent: { weeks: 4 } });
  const made = await send(api, owner, utility.batchAll(every(1, 0, count).map(() => create)));
  await send(api, owner, balances.transferAll(alice.address, true));

  const first = eventOf<{ lock: number }>(made, 'voteEscrow.LockCreated').lock;
  const nonce = (await api.rpc.system.accountNextIndex(owner.address)).toNumber();
  const unlock = (i: number): Promise<Call> =>
    escrow.startUnlock(first + i).signAsync(owner, { nonce: nonce + i });
  // The others wait in the pool for the first, so that all are ready at once.
  const [leader, ...others] = await Promise.all(every(1, 0, count).map(unlock));
  for (const call of others) await call.send();
  const { block } = await submit(api, leader);

  const inFirstBlock = (await api.rpc.chain.getBlock(block)).block.extrinsics.length - 1;
  assert(inFirstBlock < count, `${inFirstBlock} in one block`);
  await until('the last call', async () => {
    const { terms } = (await lockOf(api, first + count - 1)) ?? assert.fail('the lock is gone');
    return 'decaying' in terms;
  });
});

test('an owner who can pay the fee still does', async () => {
  const { lock } = await createLock(api, alice, UNIT, { Curve: { id: 0 } });
  const { free } = await balanceOf(api, alice.address);
  const receipt = await send(api, alice, escrow.withdraw(lock));
  assert(receipt.fee > 0n, 'it was free');
  assert.equal(
    receipt.fee,
    amountIn(receipt, 'transactionPayment.TransactionFeePaid', 'actualFee'),
  );
  assert.equal((await balanceOf(api, alice.address)).free, free + UNIT - receipt.fee);
});
