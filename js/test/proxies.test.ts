import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, assetBalanceOf, balanceOf, big, devAccount, eventOf } from '../src/chain.js';
import { send, sendFor, sudo, type Call } from '../src/chain.js';
import { createLock, lockOf } from '../src/escrow.js';
import { UNIT, WEEK } from '../src/units.js';
import { assertRefused, launchHurried, startOfWeek } from './support/harness.js';
import { decide, propose, tallyIn } from './support/polls.js';

const { api } = await launchHurried();
const [cold, hot, stranger] = ['Bob', 'Charlie', 'Dave'].map(devAccount);
const { assets, balances, escrowVoting, gauges, incentives, proxy, rewards, utility } = api.tx;
const escrow = api.tx.voteEscrow;
const [amount, ALL] = [10_000n * UNIT, 1_000_000_000];

const week = await startOfWeek(api);
const added = await sudo(api, gauges.addGauge(stranger.address, 'Wells'));
const { gauge } = eventOf<{ gauge: number }>(added, 'gauges.GaugeAdded');
await sudo(api, escrow.setEarlyExit(ALL));
const { lock } = await createLock(api, cold, amount, { Permanent: { weeks: 208 } });
await send(api, cold, proxy.addProxy(hot.address, 'Vote', 0));

test('a hot key votes on gauges and polls for a cold account', async () => {
  const poll = await propose(api, gauges.setEmission(UNIT));
  const votes = [gauges.vote(lock, [[gauge, ALL]]), escrowVoting.vote(poll, lock, 'Aye')];
  await sendFor(api, hot, cold.address, utility.batchAll(votes));
  assert.deepEqual((await api.call.gaugesApi.votes(lock)).toPrimitive(), [[gauge, ALL]]);
  assert.deepEqual(await tallyIn(api, poll), [amount, 0n, 0n, amount]);
  assert.equal(await decide(api, poll), 'approved');
  await sendFor(api, hot, cold.address, escrowVoting.removeVote(poll, lock));
});

test('the hot key can move nothing: alone, in a batch or through a second proxy', async () => {
  const holdings = async (): Promise<unknown[]> => {
    const { owner, amount, terms } = (await lockOf(api, lock)) ?? assert.fail('the lock is gone');
    const dollars = await assetBalanceOf(api, 1, cold.address);
    return [await balanceOf(api, cold.address), dollars, owner, amount, terms];
  };
  // The cold account is itself a proxy, with every right, for the stranger.
  await send(api, stranger, proxy.addProxy(cold.address, 'Any', 0));
  const hots = await createLock(api, hot, UNIT, { Permanent: { weeks: 4 } });
  const before = await holdings();

  const forbidden: Call[] = [
    balances.transferKeepAlive(hot.address, UNIT),
    assets.transfer(1, hot.address, 1_000_000),
    escrow.transfer(lock, hot.address),
    escrow.createLockFor(hot.address, UNIT, { Curve: { id: 0 } }),
    escrow.increaseAmountFor(hots.lock, UNIT),
    escrow.exitEarly(lock, amount),
    escrow.startUnlock(lock),
    rewards.setRecipient(hot.address),
    rewards.fund(week + WEEK, UNIT),
    gauges.fund(week + WEEK, UNIT),
    incentives.createCampaign(gauge, 'Native', UNIT, 1, null),
    proxy.addProxy(hot.address, 'Any', 0),
  ];
  const nested = proxy.proxy(stranger.address, null, balances.transferKeepAlive(hot.address, UNIT));
  for (const call of [...forbidden, ...forbidden.map((call) => utility.batch([call])), nested]) {
    await assertRefused(sendFor(api, hot, cold.address, call), 'system.CallFiltered');
  }
  assert.deepEqual(await holdings(), before);
});

test('a stranger compounds for the cold account once it allows that, and gains nothing', async () => {
  await advanceTime(api, 3 * WEEK);
  await assertRefused(send(api, stranger, rewards.compound(lock, 52)), 'rewards.NotOwner');
  await send(api, cold, rewards.setClaimPermission('AnyoneMayCompound'));
  await assertRefused(send(api, stranger, rewards.claim(lock, 52)), 'rewards.NotOwnerOrRecipient');

  const owed = big(await api.call.rewardsApi.claimable(lock));
  assert(owed > 0n, 'nothing is owed');
  const [owners, strangers] = [
    await balanceOf(api, cold.address),
    await balanceOf(api, stranger.address),
  ];
  const { fee } = await send(api, stranger, rewards.compound(lock, 52));
  assert.equal((await lockOf(api, lock))?.amount, amount + owed);
  assert.deepEqual(await balanceOf(api, cold.address), { ...owners, held: owners.held + owed });
  assert.deepEqual(await balanceOf(api, stranger.address), {
    ...strangers,
    free: strangers.free - fee,
  });
});
