/** What "Before it holds value" in the manual says of the SDK's referenda, and its answers. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, bestNumber, big, devAccount, eventsSince, send, sudo } from '../src/chain.js';
import type { Call } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { vote } from '../src/voting.js';
import { assertRefused, every, launchHurried, sealBlocks } from './support/harness.js';
import { decide, gaugeNames, LONGEST_POLL, open, progressOf } from './support/polls.js';
import { propose, statusOf, submission } from './support/polls.js';

const AGENDA = 50;
const [DECIDING, QUEUED] = [10, 100];
const [PREPARE_PERIOD, DECISION_PERIOD] = [4, 30];

const { api } = await launchHurried();
const [alice, bob, dave, ferdie] = ['Alice', 'Bob', 'Dave', 'Ferdie'].map(devAccount);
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

/** Starts a decision, fills the agenda `blocks` after that start, and runs the chain past it. */
async function startDeciding(poll: number, blocks: number): Promise<void> {
  await sealBlocks(api, PREPARE_PERIOD);
  const task = api.tx.scheduler.scheduleAfter(blocks - 1, null, 0, api.tx.system.remark(''));
  const calls = [fill(task), api.tx.referenda.placeDecisionDeposit(poll)];
  await send(api, alice, api.tx.utility.batchAll(calls));
  await sealBlocks(api, LONGEST_POLL);
}

test('an approved call that is due in a block with a full agenda never runs', async () => {
  const due = (await bestNumber(api)) + 2 * LONGEST_POLL;
  const task = api.tx.scheduler.schedule(due, null, 0, api.tx.system.remark(''));
  await send(api, alice, fill(task));
  const polls: number[] = [];
  for (const [name, At] of Object.entries({ Lost: due, Enacted: due + 1 })) {
    const poll = await open(api, submission(api, addGauge(name), { At }));
    await aye(poll);
    await send(api, ferdie, api.tx.referenda.placeDecisionDeposit(poll));
    polls.push(poll);
  }
  await sealBlocks(api, 2 * LONGEST_POLL);
  for (const poll of polls) assert.equal(await statusOf(api, poll), 'approved');
  assert.deepEqual(await enacted('Lost', 'Enacted'), ['Enacted']);
});

test('a poll whose alarm meets a full agenda stands still until the next vote', async () => {
  const poll = await propose(api, addGauge('Woken'));
  await startDeciding(poll, DECISION_PERIOD);
  assert.equal((await progressOf(api, poll)).alarm, null);

  await aye(poll);
  await sealBlocks(api, 10);
  assert.deepEqual(await enacted('Woken'), ['Woken']);
});

test('a poll that ends before a full agenda keeps its place, until root frees it', async () => {
  const deciding = async (): Promise<unknown> =>
    (await api.query.referenda.decidingCount(0)).toJSON();
  const poll = await propose(api, addGauge('Rejected'));
  await startDeciding(poll, DECISION_PERIOD + 1);
  assert.deepEqual([await statusOf(api, poll), await deciding()], ['rejected', 1]);
  await sudo(api, api.tx.referenda.oneFewerDeciding(0));
  assert.equal(await deciding(), 0);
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

test('a full queue strands a poll, until root cancels it', async () => {
  const { referenda, utility } = api.tx;
  const first = Number(big(await api.query.referenda.referendumCount()));
  const polls = every(1, first, DECIDING + QUEUED + 1);
  /** In batches that fit a block. */
  const forAll = async (callOf: (poll: number) => Call): Promise<void> => {
    for (let i = 0; i < polls.length; i += 23) {
      await send(api, ferdie, utility.batchAll(polls.slice(i, i + 23).map(callOf)));
    }
  };
  await forAll(() => submission(api, api.tx.system.remark('')));
  await sealBlocks(api, PREPARE_PERIOD);
  await forAll((poll) => referenda.placeDecisionDeposit(poll));

  // The queue moves on a block after each decision ends.
  await sealBlocks(api, (2 + QUEUED / DECIDING) * (DECISION_PERIOD + 1));
  const statuses = await Promise.all(polls.map((poll) => statusOf(api, poll)));
  const stranded = polls[statuses.indexOf('ongoing')];
  assert.equal(statuses.filter((status) => status === 'rejected').length, DECIDING + QUEUED);
  assert((await api.query.referenda.trackQueue(0)).isEmpty, 'polls are still queued');
  await aye(stranded);
  await sealBlocks(api, 2);
  const { deciding, inQueue } = await progressOf(api, stranded);
  assert.deepEqual([deciding, inQueue], [null, true]);

  const held = await heldOfFerdie();
  await sudo(api, referenda.cancel(stranded));
  await send(api, ferdie, referenda.refundDecisionDeposit(stranded));
  await send(api, ferdie, referenda.refundSubmissionDeposit(stranded));
  assert.equal(await heldOfFerdie(), held - 110n * UNIT);
});

test('a proposer can remove the preimage mid-vote, unless root has requested it', async () => {
  const { preimage, referenda } = api.tx;
  const first = await bestNumber(api);
  const names = ['Removed', 'Noted again', 'Requested'];
  for (const name of names) {
    const { method } = addGauge(name);
    await send(api, ferdie, preimage.notePreimage(method.toHex()));
    const Lookup = { hash: method.hash, len: method.encodedLength };
    const poll = await open(api, referenda.submit({ system: 'Root' }, { Lookup }, { After: 0 }));
    await aye(poll);
    if (name === 'Requested') await sudo(api, preimage.requestPreimage(method.hash));
    await send(api, ferdie, preimage.unnotePreimage(method.hash));
    if (name === 'Noted again') await send(api, dave, preimage.notePreimage(method.toHex()));
    assert.equal(await decide(api, poll), 'approved');
  }
  assert.deepEqual(await enacted(...names), ['Noted again', 'Requested']);
  const events = (await eventsSince(api, first)).map(({ event }) => event.method);
  assert.equal(events.filter((name) => name === 'CallUnavailable').length, 1);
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
