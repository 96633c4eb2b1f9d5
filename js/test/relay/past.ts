/** Two weeks of life for a chain whose clock cannot jump, made with the calls of 0.1.1 alone. */

import type { ApiPromise } from '@polkadot/api';
import type { Codec } from '@polkadot/types/types';
import { devAccount, now, sudo, type Call, type State } from '../../src/chain.js';
import { DAY, UNIT, WEEK, weekOf } from '../../src/units.js';
import { every } from '../support/harness.js';

/** Bob's lock 1, and the rewards of last week. */
export const [STAKE, POT] = [1_000n * UNIT, 100n * UNIT];

/** Charlie has a lock of 1 UNIT on each, from id 2 on. */
const PLANS = [
  { Decaying: { weeks: 100 } },
  { Decaying: { weeks: 1 } },
  { Permanent: { weeks: 52 } },
  ...[0, 1, 2, 3].map((id) => ({ Curve: { id } })),
];
export const LOCKS = 1 + PLANS.length;

/**
 * A week is too long to wait for. So root restarts the pallets two weeks ago, and makes these calls
 * then. The next block has the true time again, and its hooks catch up. Returns that first week.
 */
export async function backdate(api: ApiPromise): Promise<number> {
  const { system, utility, voteEscrow, rewards, gauges, incentives, escrowVoting, proxy } = api.tx;
  const [start, eve] = [weekOf(await now(api)) - 2 * WEEK, devAccount('Eve').address];
  const as = (name: string, ...calls: Call[]): Call =>
    utility.dispatchAs({ system: { Signed: devAccount(name).address } }, utility.batchAll(calls));
  const states = ['voteEscrow', 'rewards', 'gauges'].map((name) => api.query[name].state.key());
  const checkpoints = (await api.query.voteEscrow.checkpoints.keys()).map((key) => key.toHex());
  const time = api.createType('u64', start * 1_000).toHex(true);
  const calls = [
    system.killStorage([...states, ...checkpoints]),
    system.setStorage([[api.query.timestamp.now.key(), time]]),
    rewards.setYieldModel(null),
    gauges.addGauge(eve, 'Wells'),
    as('Bob', voteEscrow.createLock(STAKE, { Permanent: { weeks: 208 } })),
    as(
      'Charlie',
      ...PLANS.map((plan) => voteEscrow.createLock(UNIT, plan)),
      voteEscrow.startUnlock(4),
      gauges.vote(2, [[0, 1_000_000_000]]),
      escrowVoting.delegate(2, eve),
      escrowVoting.delegate(LOCKS, eve),
      proxy.addProxy(eve, 'Vote', 0),
    ),
    as(
      'Alice',
      rewards.fund(start + WEEK, POT),
      incentives.createCampaign(0, { WithId: 1 }, 1_000_000, 1, null),
    ),
  ];
  await sudo(api, utility.batchAll(calls));
  return start;
}

/** What the chain says of the seconds from `start` to `last`, and of what is owed and open. */
export async function answers(state: State, start: number, last: number): Promise<string[]> {
  const { voteEscrowApi: escrow, rewardsApi, votingApi, incentivesApi } = state.call;
  const [charlie, eve] = ['Charlie', 'Eve'].map((name) => devAccount(name).address);
  const ids = every(1, 1, LOCKS);
  const all: Promise<Codec>[] = [
    ...[...every(DAY + 1, start, 14), last].flatMap((time) => [
      escrow.totalPowerAt(time),
      votingApi.delegatedPowerAt(eve, time),
      ...ids.map((id) => escrow.powerAt(id, time)),
    ]),
    ...ids.map((id) => rewardsApi.claimable(id)),
    incentivesApi.claimable(0, 2),
    votingApi.voteOf(1, 1),
    state.query.proxy.proxies(charlie),
    state.query.balances.holds(charlie),
  ];
  return (await Promise.all(all)).map((answer) => answer.toHex());
}
