import assert from 'node:assert/strict';
import { test } from 'node:test';
import { balanceOf, devAccount, eventOf, send } from '../src/chain.js';
import type { Account, Call, Integer, Receipt } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { assertRefused, launch, sealBlock } from './support/harness.js';

const { api } = await launch('--dev');
const [alice, bob, charlie, dave] = ['Alice', 'Bob', 'Charlie', 'Dave'].map(devAccount);
const { referenda, escrowVoting, gauges } = api.tx;

/** More than the track's periods together. */
const LONGEST_POLL = 60;

const plan = { Permanent: { weeks: 208 } };
const { lock: large } = await createLock(api, alice, 700n * UNIT, plan);
const { lock: medium } = await createLock(api, bob, 250n * UNIT, plan);
const { lock: small } = await createLock(api, charlie, 50n * UNIT, plan);

/** Submits `call` to be run as root, and returns the poll. It has no decision deposit yet. */
async function propose(call: Call): Promise<number> {
  const submit = referenda.submit(
    { system: 'Root' },
    { Inline: call.method.toHex() },
    { After: 0 },
  );
  return eventOf<{ index: number }>(await send(api, dave, submit), 'referenda.Submitted').index;
}

function vote(who: Account, poll: number, lock: number, side: string): Promise<Receipt> {
  return send(api, who, escrowVoting.vote(poll, lock, side));
}

async function infoOf(poll: number): Promise<{ ongoing?: { tally: Record<string, Integer> } }> {
  return (await api.query.referenda.referendumInfoFor(poll)).toPrimitive() as object;
}

/** The ayes, nays, abstentions and total of an ongoing poll. */
async function tallyOf(poll: number): Promise<bigint[]> {
  const { tally } = (await infoOf(poll)).ongoing ?? assert.fail('the poll has finished');
  return [tally.ayes, tally.nays, tally.abstentions, tally.total].map(BigInt);
}

/** Starts the decision, runs the chain for as long as any poll takes, and says how it ended. */
async function decide(poll: number): Promise<string> {
  await send(api, dave, referenda.placeDecisionDeposit(poll));
  for (let i = 0; i < LONGEST_POLL; i++) await sealBlock(api);
  return Object.keys(await infoOf(poll))[0];
}

async function gaugeNames(): Promise<string[]> {
  const all = (await api.call.gaugesApi.gauges()).toPrimitive() as { name: string }[];
  return all.map(({ name }) => name);
}

test('a referendum passes on escrowed votes, and its call is enacted as root', async () => {
  const { held } = await balanceOf(api, alice.address);
  const poll = await propose(gauges.addGauge(dave.address, 'Passed'));
  await vote(alice, poll, large, 'Aye');
  await vote(bob, poll, medium, 'Nay');
  await vote(charlie, poll, small, 'Abstain');
  assert.deepEqual(await tallyOf(poll), [700n * UNIT, 250n * UNIT, 50n * UNIT, 1_000n * UNIT]);
  await assertRefused(vote(bob, poll, large, 'Nay'), 'escrowVoting.NotOwner');
  assert.deepEqual(await gaugeNames(), []);

  assert.equal(await decide(poll), 'approved');
  assert.deepEqual(await gaugeNames(), ['Passed']);

  await assertRefused(vote(bob, poll, medium, 'Aye'), 'escrowVoting.PollNotOngoing');
  assert((await balanceOf(api, alice.address)).held > held);
  await send(api, dave, escrowVoting.clearVotes(poll, 10));
  assert.equal((await balanceOf(api, alice.address)).held, held);
});

test('a referendum with every vote in favour fails for lack of quorum', async () => {
  const poll = await propose(gauges.addGauge(dave.address, 'Failed'));
  await vote(charlie, poll, small, 'Aye');

  const { lock: latecomer } = await createLock(api, dave, 9_000n * UNIT, plan);
  await assertRefused(vote(dave, poll, latecomer, 'Aye'), 'escrowVoting.NoPowerAtSnapshot');
  assert.deepEqual(await tallyOf(poll), [50n * UNIT, 0n, 0n, 1_000n * UNIT]);

  assert.equal(await decide(poll), 'rejected');
  assert(!(await gaugeNames()).includes('Failed'));
});
