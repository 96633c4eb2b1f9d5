import assert from 'node:assert/strict';
import { test } from 'node:test';
import { big, devAccount, now } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { UNIT, WEEK } from '../src/units.js';
import { delegatedPowerAt } from '../src/voting.js';
import { launchHurried, run } from './support/harness.js';
import { gaugeNames, statusOf } from './support/polls.js';

test('populate adds half a year of use, to a chain that has a lock already', async () => {
  const { api, url } = await launchHurried();
  const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
  await createLock(api, bob, UNIT, { Decaying: { weeks: 1 } });
  const start = await now(api);
  await run('npm', 'run', '--silent', 'populate', '--', `--url=${url}`);

  const end = await now(api);
  assert.equal(Math.floor((end - start) / WEEK), 26);
  assert.equal((await gaugeNames(api)).length, 7);
  const polls = await Promise.all([0, 1, 2, 3].map((poll) => statusOf(api, poll)));
  assert.deepEqual(polls.sort(), ['approved', 'ongoing', 'ongoing', 'rejected']);
  assert((await delegatedPowerAt(api, bob.address, end)) > 0n, 'Bob is no delegate');

  const locks = (await api.call.voteEscrowApi.locksOf(alice.address, null, 10)).toPrimitive() as {
    id: number;
    terms: object;
  }[];
  const plans = locks.map(({ terms }) => Object.keys(terms)[0]);
  assert.deepEqual(plans, ['decaying', 'decaying', 'permanent', 'curve']);
  assert(big(await api.call.rewardsApi.claimable(locks[0].id)) > 0n, 'Alice has no rewards');
  assert(big(await api.call.incentivesApi.claimable(0, locks[0].id)) > 0n, 'nor incentives');
});
