/** The chain on which the page is measured. */

import { advanceTime, devAccount, send, sudo } from '../../js/src/chain.js';
import type { Account, Call } from '../../js/src/chain.js';
import { WEEK } from '../../js/src/units.js';
import { startOfWeek } from '../../js/test/support/harness.js';
import { chunks, range } from '../src/rules/numbers';
import { DUSD, lockIds, manyLocks, type Api } from '../test/support/chain';

export const [LOCKS, GAUGES, OLD_LOCKS, OLD_WEEKS] = [200, 500, 20, 104];
const [WEEKS_DUE, CAMPAIGNS, CAMPAIGN_WEEKS] = [10, 10, 4];
/** The most gauges that a lock votes for on the template. */
const VOTES = 8;

/** `old` gets locks that will be two years old, and `many` gets many, with some weeks to claim. */
export async function addLocks(api: Api): Promise<Record<'many' | 'old', Account>> {
  const [many, old] = ['Alice', 'Bob'].map(devAccount);
  await startOfWeek(api);
  await manyLocks(api, old, OLD_LOCKS);
  await advanceTime(api, (OLD_WEEKS - WEEKS_DUE - CAMPAIGN_WEEKS) * WEEK);
  await manyLocks(api, many, LOCKS);
  await advanceTime(api, WEEKS_DUE * WEEK);
  return { many, old };
}

/** Gauges that all have votes from `many`, and campaigns that have paid `old` for some weeks. */
export async function addGauges(api: Api, many: Account, old: Account): Promise<void> {
  const { gauges, incentives, utility } = api.tx;
  const payee = devAccount('Ferdie').address;
  for (const ids of chunks(range(GAUGES), 100)) {
    await sudo(api, utility.batchAll(ids.map((id) => gauges.addGauge(payee, `Pool ${id}`))));
  }

  async function sendAll(who: Account, calls: Call[]): Promise<void> {
    for (const some of chunks(calls, 5)) await send(api, who, utility.batchAll(some));
  }
  // Of every three locks that `manyLocks` makes, the second is permanent, and so still has power.
  const lasting = async (owner: Account): Promise<number[]> =>
    (await lockIds(api, owner)).filter((_, i) => i % 3 === 1);
  const vote = (lock: number, ids: number[]): Call =>
    gauges.vote(
      lock,
      ids.map((id) => [id, 1_000_000_000 / VOTES]),
    );
  const campaign = (gauge: number): Call =>
    incentives.createCampaign(gauge, { WithId: DUSD.id }, 1_000n * DUSD.unit, 26, null);

  const [voters, earners] = await Promise.all([lasting(many), lasting(old)]);
  await Promise.all([
    sendAll(
      many,
      chunks(range(GAUGES), VOTES).map((ids, i) => vote(voters[i], ids)),
    ),
    sendAll(
      old,
      earners.map((lock) => vote(lock, range(VOTES))),
    ),
    sendAll(devAccount('Dave'), range(CAMPAIGNS).map(campaign)),
  ]);
  await advanceTime(api, CAMPAIGN_WEEKS * WEEK);
}
