/** Attempts to seize or stall a chain that has no sudo key, one after the other on one chain. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, devAccount, send, sudo, type Call } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT, WEEK } from '../src/units.js';
import { vote } from '../src/voting.js';
import { assertRefused, launchHurried, startOfWeek } from './support/harness.js';
import { AGENDA, decide, gaugeNames, propose, statusOf, submission } from './support/polls.js';
import { floodTimeOuts, placesTaken } from './support/stall.js';

const { api } = await launchHurried();
const [alice, bob, dave] = ['Alice', 'Bob', 'Dave'].map(devAccount);
const addGauge = (name: string): Call => api.tx.gauges.addGauge(dave.address, name);

// As the presets for networks start.
await sudo(api, api.tx.escrowVoting.setSupportFloor(1_000_000n * UNIT));
await send(api, alice, api.tx.sudo.removeKey());
await startOfWeek(api);

const first = await createLock(api, dave, UNIT, { Decaying: { weeks: 2 } });
const seizing = await propose(api, addGauge('Seized'));
// The last of these is one more than the agenda of their time-out could hold.
const submits = Array.from({ length: AGENDA + 1 }, () => submission(api, addGauge('Seized late')));
await send(api, dave, api.tx.utility.batchAll(submits));
const late = seizing + AGENDA + 1;
for (const poll of [seizing, late]) await vote(api, dave, poll, first.lock, 'Aye');
const honest = await createLock(api, bob, 5_000_000n * UNIT, { Permanent: { weeks: 208 } });

test('the first lock of a chain is no quorum, though nobody else can vote', async () => {
  const nay = vote(api, bob, seizing, honest.lock, 'Nay');
  await assertRefused(nay, 'escrowVoting.NoPowerAtSnapshot');
  assert.equal(await decide(api, seizing), 'rejected');
});

test('polls that end just before a flood of time-outs give their places back', async () => {
  await floodTimeOuts(api);
  assert.equal(await placesTaken(api), 0);
});

test('a poll on the first snapshot has timed out, and cannot be started weeks later', async () => {
  await advanceTime(api, 11 * WEEK);
  assert.equal(await statusOf(api, late), 'timedOut');
  await assertRefused(decide(api, late), 'referenda.NotOngoing');
});

test('after all that, the holders decide the next poll', async () => {
  const poll = await propose(api, addGauge('Decided'));
  await vote(api, bob, poll, honest.lock, 'Aye');
  assert.equal(await decide(api, poll), 'approved');
  assert.deepEqual(await gaugeNames(api), ['Decided']);
});
