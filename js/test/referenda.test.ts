import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, bestNumber, devAccount, now, send, type State } from '../src/chain.js';
import { createLock, lockOf, powerAt } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { vote } from '../src/voting.js';
import { assertRefused, launchHurried, startOfWeek } from './support/harness.js';
import { decide, gaugeNames, propose, tallyIn } from './support/polls.js';

const { api } = await launchHurried();
const [alice, bob, charlie, dave] = ['Alice', 'Bob', 'Charlie', 'Dave'].map(devAccount);
const { escrowVoting, gauges, voteEscrow } = api.tx;

const plan = { Permanent: { weeks: 208 } };
const { lock: large } = await createLock(api, alice, 700n * UNIT, plan);
const { lock: medium } = await createLock(api, bob, 250n * UNIT, plan);
const { lock: small } = await createLock(api, charlie, 50n * UNIT, plan);

test('a referendum passes on escrowed votes, and its call is enacted as root', async () => {
  const { held } = await balanceOf(api, alice.address);
  const poll = await propose(api, gauges.addGauge(dave.address, 'Passed'));
  await vote(api, alice, poll, large, 'Aye');
  await vote(api, bob, poll, medium, 'Nay');
  await vote(api, charlie, poll, small, 'Abstain');
  assert.deepEqual(await tallyIn(api, poll), [700n * UNIT, 250n * UNIT, 50n * UNIT, 1_000n * UNIT]);
  await assertRefused(vote(api, bob, poll, large, 'Nay'), 'escrowVoting.NotOwner');
  assert.deepEqual(await gaugeNames(api), []);

  assert.equal(await decide(api, poll), 'approved');
  assert.deepEqual(await gaugeNames(api), ['Passed']);

  await assertRefused(vote(api, bob, poll, medium, 'Aye'), 'escrowVoting.PollNotOngoing');
  assert((await balanceOf(api, alice.address)).held > held, 'the vote took no deposit');
  await send(api, dave, escrowVoting.clearVotes(poll, 10));
  assert.equal((await balanceOf(api, alice.address)).held, held);
});

test('a referendum with every vote in favour fails for lack of quorum', async () => {
  const poll = await propose(api, gauges.addGauge(dave.address, 'Failed'));
  await vote(api, charlie, poll, small, 'Aye');

  const { lock: latecomer } = await createLock(api, dave, 9_000n * UNIT, plan);
  await assertRefused(vote(api, dave, poll, latecomer, 'Aye'), 'escrowVoting.NoPowerAtSnapshot');
  assert.deepEqual(await tallyIn(api, poll), [50n * UNIT, 0n, 0n, 1_000n * UNIT]);

  assert.equal(await decide(api, poll), 'rejected');
  assert(!(await gaugeNames(api)).includes('Failed'), 'it was enacted');
});

test('a lock that was merged away after the snapshot still votes, and counts once', async () => {
  const eve = devAccount('Eve');
  // Until the next week starts, this curve's power is its amount.
  await startOfWeek(api);
  const from = await createLock(api, eve, 1_000n * UNIT, { Curve: { id: 2 } });
  const into = await createLock(api, eve, 100n * UNIT, { Curve: { id: 2 } });
  const poll = await propose(api, gauges.addGauge(dave.address, 'Merged'));
  await send(api, eve, voteEscrow.merge(from.lock, into.lock));

  await vote(api, eve, poll, into.lock, 'Aye');
  assert.equal((await tallyIn(api, poll))[0], 100n * UNIT);
  await vote(api, eve, poll, from.lock, 'Aye');
  assert.equal((await tallyIn(api, poll))[0], 1_100n * UNIT);
});

test("a referendum's call bears the time of the block before, and changes no earlier second", async () => {
  const amount = 1_000_000n * UNIT;
  const { lock } = await createLock(api, bob, amount, plan);
  const first = await bestNumber(api);
  const poll = await propose(api, voteEscrow.forceWithdraw(lock));
  await vote(api, bob, poll, lock, 'Aye');
  assert.equal(await decide(api, poll), 'approved');

  const stateAt = async (block: number): Promise<State> =>
    api.at(await api.rpc.chain.getBlockHash(block));
  let enactment = first;
  while ((await lockOf(await stateAt(enactment), lock))?.amount === amount) enactment++;
  const [before, after] = [await stateAt(enactment - 1), await stateAt(enactment)];
  const second = await now(before);
  assert.equal(await powerAt(before, lock, second), amount);
  assert.equal(await powerAt(after, lock, second), 0n);
  assert.equal(await powerAt(after, lock, second - 1), amount);
});
