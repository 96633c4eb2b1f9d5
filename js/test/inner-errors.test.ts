import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, devAccount, Refusal, send, sendFor, sudo } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { assertRefused, launchHurried, startOfWeek } from './support/harness.js';

const { api } = await launchHurried();
const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
const { utility, rewards, voteEscrow: escrow } = api.tx;

await startOfWeek(api);
const { lock } = await createLock(api, alice, UNIT, { Curve: { id: 0 } });
/** It fails, since no week of the lock has ended. */
const claim = rewards.claim(lock, 52);
const REFUSAL = 'rewards.NothingToClaim';
const remark = api.tx.system.remark('');

for (const [what, call] of Object.entries({
  batch: utility.batch([claim, escrow.withdraw(lock)]),
  batchAll: utility.batchAll([remark, claim]),
  forceBatch: utility.forceBatch([claim, remark]),
  'batch in a batchAll': utility.batchAll([utility.batch([remark, claim]), remark]),
  sudoAs: api.tx.sudo.sudoAs(alice.address, claim),
  dispatchAs: api.tx.sudo.sudo(utility.dispatchAs({ system: { Signed: alice.address } }, claim)),
})) {
  test(`a call that fails in a ${what} is reported`, async () => {
    await assertRefused(send(api, alice, call), REFUSAL);
  });
}

test('a call that fails as root is reported, however it is sent', async () => {
  const call = escrow.forceWithdraw(99);
  const unchecked = api.tx.sudo.sudoUncheckedWeight(call, { refTime: 0, proofSize: 0 });
  await assertRefused(send(api, alice, api.tx.sudo.sudo(call)), 'voteEscrow.UnknownLock');
  await assertRefused(send(api, alice, unchecked), 'voteEscrow.UnknownLock');
  await assertRefused(sudo(api, utility.batch([call])), 'voteEscrow.UnknownLock');
});

test('a call that fails through a proxy is reported', async () => {
  await send(api, alice, api.tx.proxy.addProxy(bob.address, 'Any', 0));
  await assertRefused(sendFor(api, bob, alice.address, claim), REFUSAL);
  await assertRefused(sendFor(api, bob, alice.address, utility.batch([claim])), REFUSAL);
});

test('a fallback that succeeds is a success', async () => {
  const { events } = await send(api, alice, utility.ifElse(claim, remark));
  assert(
    events.some(({ method }) => method === 'IfElseFallbackCalled'),
    'the fallback did not run',
  );
});

test('the refusal of a batch tells what it did and what it cost', async () => {
  const { free } = await balanceOf(api, alice.address);
  const batch = utility.batch([escrow.withdraw(lock), escrow.withdraw(lock)]);
  const refusal: unknown = await send(api, alice, batch).catch((error: unknown) => error);

  assert(refusal instanceof Refusal && refusal.receipt, 'there is no refusal with a receipt');
  assert.match(refusal.message, /^voteEscrow.LockClosed/);
  assert.equal(refusal.receipt.events.filter(({ method }) => method === 'Withdrawn').length, 1);
  assert.equal((await balanceOf(api, alice.address)).free, free + UNIT - refusal.receipt.fee);
});
