import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, devAccount, eventOf, now, send } from '../src/chain.js';
import { createLock, type Plan } from '../src/escrow.js';
import { UNIT, WEEK } from '../src/units.js';
import { delegatedPowerAt, vote, voteAsDelegate } from '../src/voting.js';
import { assertNear } from './support/fraction.js';
import { assertRefused, every, launchHurried, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, onCurve, permanent, type Power } from './support/model.js';
import { decide, gaugeNames, submission, tallyIn } from './support/polls.js';

const { api } = await launchHurried();
const [alice, bob, charlie, dave] = ['Alice', 'Bob', 'Charlie', 'Dave'].map(devAccount);
const { escrowVoting, gauges } = api.tx;

// Dave has no lock. Alice delegates the largest to him, and Bob one of every other plan.
const model = new Model();
const [large, small] = [5_000n * UNIT, 100n * UNIT + 7n];
const PLANS: [Plan, (time: number) => Power][] = [
  [{ Decaying: { weeks: 30 } }, (time) => decaying(small, endOf(time, 30))],
  ...[0, 1, 2, 3].map((id): [Plan, (time: number) => Power] => [
    { Curve: { id } },
    (time) => onCurve(small, id, time),
  ]),
];
await startOfWeek(api);
const alices = await createLock(api, alice, large, { Permanent: { weeks: 208 } });
model.set(
  alices.lock,
  (await send(api, alice, escrowVoting.delegate(alices.lock, dave.address))).time,
  permanent(large, 208),
);
for (const [plan, powerOf] of PLANS) {
  const { lock, time } = await createLock(api, bob, small, plan);
  const delegated = await send(api, bob, escrowVoting.delegate(lock, dave.address));
  model.set(lock, delegated.time, powerOf(time));
}
await advanceTime(api, 5 * WEEK);

/** Opens a poll on adding a gauge, and returns it with the second of its snapshot. */
async function propose(name: string): Promise<{ poll: number; snapshot: number }> {
  const receipt = await send(api, charlie, submission(api, gauges.addGauge(dave.address, name)));
  const { index } = eventOf<{ index: number }>(receipt, 'referenda.Submitted');
  return { poll: index, snapshot: receipt.time - 1 };
}

test("a delegate's power follows every curve, in the past and in the future", async () => {
  for (const time of [...model.turningPoints(), ...every(9 * WEEK + 1, alices.time, 25)]) {
    assertNear(await delegatedPowerAt(api, dave.address, time), model.total(time), `at ${time}`);
  }
  const delegators = await api.call.votingApi.delegators(dave.address, null, 100);
  assert.deepEqual((delegators.toPrimitive() as number[]).toSorted(), [1, 2, 3, 4, 5, 6]);
});

test("a delegate passes a referendum with others' locks of every plan", async () => {
  const { poll, snapshot } = await propose('Passed');
  await assertRefused(voteAsDelegate(api, charlie, poll, 'Nay'), 'escrowVoting.NoDelegatedPower');
  await voteAsDelegate(api, dave, poll, 'Aye');
  const [ayes, ...rest] = await tallyIn(api, poll);
  assertNear(ayes, model.total(snapshot), 'the ayes');
  assert.deepEqual(rest, [0n, 0n, ayes]);

  assert.equal(await decide(api, poll), 'approved');
  assert.deepEqual(await gaugeNames(api), ['Passed']);
  await send(api, charlie, escrowVoting.clearVotes(poll, 10));
  assert.equal((await balanceOf(api, dave.address)).held, 0n);
});

test("an owner's own vote turns a referendum against the delegate", async () => {
  const { poll } = await propose('Overridden');
  await voteAsDelegate(api, dave, poll, 'Aye');
  const [all] = await tallyIn(api, poll);
  await vote(api, alice, poll, alices.lock, 'Nay');
  assert.deepEqual(await tallyIn(api, poll), [all - large, large, 0n, all]);
  await send(api, alice, escrowVoting.removeVote(poll, alices.lock));
  assert.deepEqual(await tallyIn(api, poll), [all, 0n, 0n, all]);

  await vote(api, alice, poll, alices.lock, 'Nay');
  assert.equal(await decide(api, poll), 'rejected');
  assert(!(await gaugeNames(api)).includes('Overridden'), 'it was enacted');
});

test('ending a delegation leaves the past as it was', async () => {
  const before = await now(api);
  const { time } = await send(api, alice, escrowVoting.undelegate(alices.lock));
  assert((await api.call.votingApi.delegateOf(alices.lock)).isEmpty, 'it is still delegated');
  assertNear(await delegatedPowerAt(api, dave.address, before), model.total(before), 'before');
  assertNear(
    await delegatedPowerAt(api, dave.address, time),
    model.total(time).minus(large),
    'after',
  );
});
