import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assetBalanceOf, balanceOf, big, devAccount, eventOf, send, sudo } from '../src/chain.js';
import type { Account } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { createCampaign } from '../src/incentives.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { advanceTo, assertRefused, launchHurried, startOfWeek } from './support/harness.js';

/** The dev chain's asset, and one token of it. */
const [DUSD, DOLLAR] = [1, 1_000_000n];

test('two voters share a capped campaign, and its creator gets the rest back', async () => {
  const { api } = await launchHurried();
  const [creator, bob, charlie, helper] = ['Eve', 'Bob', 'Charlie', 'Dave'].map(devAccount);
  const { gauges, incentives } = api.tx;
  const dollarsOf = (who: Account): Promise<bigint> => assetBalanceOf(api, DUSD, who.address);
  const before = await Promise.all([creator, bob, charlie, helper].map(dollarsOf));

  const start = (await startOfWeek(api)) + WEEK;
  const added = await sudo(api, gauges.addGauge(creator.address, 'Wells'));
  const { gauge } = eventOf<{ gauge: number }>(added, 'gauges.GaugeAdded');
  const voteWith = async (owner: Account, amount: bigint): Promise<number> => {
    const { lock } = await createLock(api, owner, amount, { Permanent: { weeks: 208 } });
    await send(api, owner, gauges.vote(lock, [[gauge, 1_000_000_000]]));
    return lock;
  };
  const [bobs, charlies] = [await voteWith(bob, 750n * UNIT), await voteWith(charlie, 250n * UNIT)];

  // Of its 100 a week, 5 cents for each of 1,000 UNIT of power spend only 50.
  const { campaign } = await createCampaign(api, creator, {
    gauge,
    asset: { WithId: DUSD },
    amount: 400n * DOLLAR,
    weeks: 4,
    maxPerUnit: DOLLAR / 20n,
  });
  assert((await balanceOf(api, creator.address)).held > 0n, 'the campaign took no deposit');
  const listed = (await api.call.incentivesApi.campaigns(gauge, null, 10)).toPrimitive();
  const [{ nextWeek }] = listed as { nextWeek: { week: number; budget: number; spend: number } }[];
  assert.deepEqual([nextWeek.week, nextWeek.budget, nextWeek.spend], [start, 100e6, 50e6]);

  await advanceTo(api, start + 2 * WEEK + DAY);
  assert.equal(big(await api.call.incentivesApi.claimable(campaign, bobs)), 75n * DOLLAR);
  await send(api, bob, incentives.claim(campaign, bobs, 52));
  assert.equal(await dollarsOf(bob), before[1] + 75n * DOLLAR);

  await advanceTo(api, start + 20 * WEEK);
  for (const lock of [bobs, charlies])
    await send(api, helper, incentives.claim(campaign, lock, 52));
  const close = (): Promise<unknown> => send(api, helper, incentives.closeCampaign(campaign));
  await assertRefused(close(), 'incentives.ClaimsNotOver');
  await advanceTo(api, start + 30 * WEEK);
  await close();

  const after = await Promise.all([creator, bob, charlie, helper].map(dollarsOf));
  const gains = after.map((balance, i) => balance - before[i]);
  assert.deepEqual(gains, [-200n * DOLLAR, 150n * DOLLAR, 50n * DOLLAR, 0n]);
  assert.equal((await balanceOf(api, creator.address)).held, 0n);
  assert((await api.call.incentivesApi.campaign(campaign)).isEmpty, 'the campaign is still there');
});
