import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, devAccount, send } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT, WEEK } from '../src/units.js';
import { vote } from '../src/voting.js';
import { assertRefused, launchHurried, startOfWeek } from './support/harness.js';
import { decide, gaugeNames, propose } from './support/polls.js';

const { api } = await launchHurried();
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);

test('a poll cannot pass on a snapshot two years old', async () => {
  await startOfWeek(api);
  const { lock } = await createLock(api, bob, 1_000n * UNIT, { Decaying: { weeks: 4 } });
  await createLock(api, charlie, 3_000n * UNIT, { Decaying: { weeks: 4 } });

  const poll = await propose(api, api.tx.gauges.addGauge(bob.address, 'Stale'));
  await send(api, bob, api.tx.voteEscrow.split(lock, 999n * UNIT));

  await advanceTime(api, 104 * WEEK);
  await createLock(api, dave, 5_000_000n * UNIT, { Permanent: { weeks: 208 } });
  const refusal = await vote(api, bob, poll, lock, 'Aye').catch((error: Error) => error.message);
  assert.equal(await decide(api, poll), 'rejected');
  assert.deepEqual(await gaugeNames(api), []);
  assert.match(refusal as string, /^escrowVoting.SnapshotTooOld/);
});

test('ayes that were cast in time do not pass a poll once it is stale', async () => {
  const plan = { Permanent: { weeks: 208 } };
  const bobs = await createLock(api, bob, 8_000_000n * UNIT, plan);
  const charlies = await createLock(api, charlie, 3_000n * UNIT, plan);
  const { held } = await balanceOf(api, bob.address);
  const poll = await propose(api, api.tx.gauges.addGauge(bob.address, 'Stale'));
  await advanceTime(api, 11 * WEEK);
  await vote(api, bob, poll, bobs.lock, 'Aye');

  await advanceTime(api, WEEK);
  assert.equal(await decide(api, poll), 'rejected');
  assert.deepEqual(await gaugeNames(api), []);

  // Nobody has to wait for a stale poll's end to get a vote's deposit back.
  const next = await propose(api, api.tx.gauges.addGauge(bob.address, 'Stale'));
  await vote(api, bob, next, bobs.lock, 'Aye');
  await advanceTime(api, 12 * WEEK);
  await assertRefused(
    vote(api, charlie, next, charlies.lock, 'Nay'),
    'escrowVoting.SnapshotTooOld',
  );
  for (const stale of [poll, next])
    await send(api, dave, api.tx.escrowVoting.clearVotes(stale, 10));
  assert.equal((await balanceOf(api, bob.address)).held, held);
});
