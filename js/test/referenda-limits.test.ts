/** The referenda at the limits of the SDK's scheduler, queue and preimages. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, bestNumber, big, devAccount, eventsSince, send, sudo } from '../src/chain.js';
import type { Call } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { vote } from '../src/voting.js';
import { assertRefused, every, launchHurried, sealBlocks } from './support/harness.js';
import { AGENDA, DECIDING, DECISION_PERIOD, LONGEST_POLL, QUEUED } from './support/polls.js';
import { decide, gaugeNames, open, outcomeOf, PREPARE_PERIOD } from './support/polls.js';
import { propose, statusOf, submission } from './support/polls.js';

const { api } = await launchHurried();
const [alice, bob, ferdie] = ['Alice', 'Bob', 'Ferdie'].map(devAccount);
const { lock } = await createLock(api, bob, UNIT, { Permanent: { weeks: 208 } });

/** Votes with all the power that there is. */
function aye(poll: number): Promise<unknown> {
  return vote(api, bob, poll, lock, 'Aye');
}

/** Those of the proposed gauges that were added. */
async function enacted(...names: string[]): Promise<string[]> {
  return (await gaugeNames(api)).filter((name) => names.includes(name));
}

async function heldOfFerdie(): Promise<bigint> {
  return (await balanceOf(api, ferdie.address)).held;
}

function addGauge(name: string): Call {
  return api.tx.gauges.addGauge(bob.address, name);
}

/** The call that has root fill an agenda with `task`. */
function fill(task: Call): Call {
  return api.tx.sudo.sudo(api.tx.utility.batchAll(Array.from({ length: AGENDA }, () => task)));
}

test('an approved call that is due in a block with a full agenda runs in the next', async () => {
  const due = (await bestNumber(api)) + 2 * LONGEST_POLL;
  const task = api.tx.scheduler.schedule(due, null, 0, api.tx.system.remark(''));
  await send(api, alice, fill(task));
  const polls: number[] = [];
  for (const [name, At] of Object.entries({ Delayed: due, Punctual: due - 1 })) {
    const poll = await open(api, submission(api, addGauge(name), { At }));
    await aye(poll);
    await send(api, ferdie, api.tx.referenda.placeDecisionDeposit(poll));
    polls.push(poll);
  }
  await sealBlocks(api, 2 * LONGEST_POLL);
  for (const poll of polls) assert.equal(await statusOf(api, poll), 'approved');
  assert.deepEqual(await enacted('Delayed', 'Punctual'), ['Punctual', 'Delayed']);
});

test("a rejected poll's submission deposit stays reserved, unless root frees it", async () => {
  const held = await heldOfFerdie();
  const poll = await propose(api, addGauge('Rejected'));
  assert.equal(await decide(api, poll), 'rejected');
  await send(api, ferdie, api.tx.referenda.refundDecisionDeposit(poll));
  await assertRefused(
    send(api, ferdie, api.tx.referenda.refundSubmissionDeposit(poll)),
    'referenda.BadStatus',
  );
  assert.equal(await heldOfFerdie(), held + 10n * UNIT);

  await sudo(api, api.tx.balances.forceUnreserve(ferdie.address, 10n * UNIT));
  assert.equal(await heldOfFerdie(), held);
});

test('a poll that finds the queue full still ends, and its decision deposit comes back', async () => {
  const { referenda, utility } = api.tx;
  const first = Number(big(await api.query.referenda.referendumCount()));
  const polls = every(1, first, DECIDING + QUEUED + 1);
  /** In batches that fit a block. */
  const forAll = async (callOf: (poll: number) => Call): Promise<void> => {
    for (let i = 0; i < polls.length; i += 23) {
      await send(api, ferdie, utility.batchAll(polls.slice(i, i + 23).map(callOf)));
    }
  };
  const held = await heldOfFerdie();
  await forAll(() => submission(api, api.tx.system.remark('')));
  await forAll((poll) => referenda.placeDecisionDeposit(poll));

  await sealBlocks(api, (3 + QUEUED / DECIDING) * DECISION_PERIOD);
  const statuses = await Promise.all(polls.map((poll) => statusOf(api, poll)));
  assert.deepEqual(new Set(statuses), new Set(['rejected']));
  await forAll((poll) => referenda.refundDecisionDeposit(poll));
  assert.equal(await heldOfFerdie(), held + BigInt(polls.length) * 10n * UNIT);
});

test('whoever noted a proposal can remove it before its decision starts, but not after', async () => {
  const { preimage, referenda } = api.tx;
  const first = await bestNumber(api);
  for (const name of ['Removed early', 'Removed late']) {
    const { method } = addGauge(name);
    await send(api, ferdie, preimage.notePreimage(method.toHex()));
    const Lookup = { hash: method.hash, len: method.encodedLength };
    const poll = await open(api, referenda.submit({ system: 'Root' }, { Lookup }, { After: 0 }));
    const remove = () => send(api, ferdie, preimage.unnotePreimage(method.hash));
    if (name === 'Removed early') await remove();
    await send(api, ferdie, referenda.placeDecisionDeposit(poll));
    await sealBlocks(api, PREPARE_PERIOD + 1);
    if (name === 'Removed late') await assertRefused(remove(), 'system.CallFiltered');
    await aye(poll);
    assert.equal(await outcomeOf(api, poll), 'approved');
  }
  assert.deepEqual(await enacted('Removed early', 'Removed late'), ['Removed late']);
  const events = (await eventsSince(api, first)).map(({ event }) => event.method);
  assert.equal(events.filter((name) => name === 'EnactmentUnavailable').length, 1);
});

test('a call of over half a block is approved, and never runs', async () => {
  const { system, utility } = api.tx;
  const first = await bestNumber(api);
  for (const refTime of [1.1e12, 0.9e12]) {
    const call = system.authorizeUpgrade(api.genesisHash);
    const poll = await propose(api, utility.withWeight(call, { refTime, proofSize: 0 }));
    await aye(poll);
    assert.equal(await decide(api, poll), 'approved');
  }
  const events = (await eventsSince(api, first)).map(({ event }) => event.method);
  const outcomes = ['PermanentlyOverweight', 'UpgradeAuthorized'];
  assert.deepEqual(
    events.filter((name) => outcomes.includes(name)),
    outcomes,
  );
});
