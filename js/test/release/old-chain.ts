/** A chain with a life behind it, made with the calls of its release alone, and what it answers. */

import type { ApiPromise } from '@polkadot/api';
import type { Codec } from '@polkadot/types/types';
import { advanceTime, bestNumber, devAccount, now, send, sudo } from '../../src/chain.js';
import type { Account, State } from '../../src/chain.js';
import { createLock, type Plan } from '../../src/escrow.js';
import { DAY, UNIT, WEEK, weekOf } from '../../src/units.js';
import { vote } from '../../src/voting.js';
import { amountIn, every, startOfWeek } from '../support/harness.js';
import { propose } from '../support/polls.js';

/** Those who lock. Alice has the sudo key, and Ferdie proposes. */
export const OWNERS = ['Bob', 'Charlie', 'Dave'];
export const AMOUNT = 10_000n * UNIT + 7n;
export const GAUGES = [0, 1];

export type OldChain = Awaited<ReturnType<typeof populate>>;

/** What the campaign of a chain of 0.1.1 offers for the first gauge, in asset 1. */
export const OFFER = 5_000_000n;

/**
 * Makes a lock in every state, unclaimed weeks, gauge votes, and two polls that stay open. On 0.1.1
 * also delegations, a campaign and a proxy.
 */
export async function populate(api: ApiPromise, release: string) {
  const [bob, charlie, dave] = OWNERS.map(devAccount);
  const { voteEscrow: escrow, gauges, rewards } = api.tx;
  const make = async (owner: Account, plan: Plan): Promise<number> =>
    (await createLock(api, owner, AMOUNT, plan)).lock;
  const firstWeek = await startOfWeek(api);
  const firstBlock = await bestNumber(api);

  const locks = {
    permanent: await make(bob, { Permanent: { weeks: 208 } }),
    decaying: await make(charlie, { Decaying: { weeks: 150 } }),
    expired: await make(charlie, { Decaying: { weeks: 6 } }),
    unlocking: await make(bob, { Permanent: { weeks: 52 } }),
    linear: await make(dave, { Curve: { id: 0 } }),
    queued: await make(dave, { Curve: { id: 1 } }),
    quadratic: await make(charlie, { Curve: { id: 2 } }),
    cubic: await make(dave, { Curve: { id: 3 } }),
    withdrawn: await make(bob, { Decaying: { weeks: 2 } }),
    merged: await make(charlie, { Decaying: { weeks: 40 } }),
    transferred: await make(bob, { Permanent: { weeks: 26 } }),
  };
  const made = Object.keys(locks).length;
  for (const name of ['Wells', 'Roads'])
    await sudo(api, gauges.addGauge(devAccount(name).address, name));
  await sudo(api, gauges.setEmission(100n * UNIT));
  await send(api, bob, gauges.vote(locks.permanent, [[0, 1_000_000_000]]));
  for (const [owner, lock] of [
    [charlie, locks.decaying],
    [dave, locks.cubic],
  ] as const) {
    await send(api, owner, gauges.vote(lock, [[1, 600_000_000]]));
  }
  await send(api, dave, rewards.setRecipient(devAccount('Eve').address));
  if (release !== '0.1.0') {
    const ferdie = devAccount('Ferdie');
    await send(api, charlie, api.tx.escrowVoting.delegate(locks.quadratic, ferdie.address));
    await send(api, bob, api.tx.escrowVoting.delegate(locks.withdrawn, ferdie.address));
    await send(api, dave, api.tx.escrowVoting.delegate(locks.cubic, ferdie.address));
    await send(api, ferdie, api.tx.incentives.createCampaign(0, { WithId: 1 }, OFFER, 5, null));
    await send(api, charlie, api.tx.proxy.addProxy(ferdie.address, 'Claim', 0));
  }

  await advanceTime(api, WEEK);
  const stalePoll = await propose(api, gauges.addGauge(bob.address, 'Stale'));
  await vote(api, bob, stalePoll, locks.permanent, 'Aye');

  await advanceTime(api, 3 * WEEK + DAY);
  await send(api, bob, escrow.withdraw(locks.withdrawn));
  await send(api, bob, rewards.claim(locks.permanent, 2));
  await send(api, bob, escrow.transfer(locks.transferred, dave.address));
  await send(api, bob, gauges.pay(0, 1));
  await send(api, charlie, escrow.merge(locks.merged, locks.decaying));
  await send(api, dave, escrow.split(locks.cubic, 3_000n * UNIT));
  const compounded = await send(api, charlie, rewards.compound(locks.decaying, 52));

  await advanceTime(api, 10 * WEEK);
  await send(api, bob, escrow.startUnlock(locks.unlocking));
  await send(api, dave, escrow.startUnlock(locks.queued));
  const poll = await propose(api, gauges.addGauge(bob.address, 'Passed'));
  await vote(api, charlie, poll, locks.decaying, 'Aye');
  await vote(api, dave, poll, locks.linear, 'Nay');

  await advanceTime(api, 0);
  return {
    release,
    locks,
    /** The split's too. */
    ids: every(1, 1, made + 1),
    /** The tokens in all locks. */
    locked: BigInt(made - 1) * AMOUNT + amountIn(compounded, 'rewards.Claimed'),
    poll,
    stalePoll,
    firstWeek,
    firstBlock,
    /** Every second and block up to these is final. */
    lastSecond: (await now(api)) - 1,
    lastBlock: (await bestNumber(api)) - 1,
  };
}

/** Each question that its release can answer about the chain's past, with the answer's bytes. */
export async function pastAnswers(state: State, chain: OldChain): Promise<Record<string, string>> {
  const { voteEscrowApi: escrow, rewardsApi, gaugesApi } = state.call;
  const { ids, firstWeek, firstBlock, lastBlock, lastSecond } = chain;
  const answers = new Answers();
  const weeks = every(WEEK, firstWeek, (weekOf(lastSecond) - firstWeek) / WEEK);
  const times = [
    ...weeks.flatMap((week) => [week, week + 2 * DAY + 1, week + WEEK - 1]),
    lastSecond,
  ];

  for (const time of times) {
    await answers.add(`total at ${time}`, escrow.totalPowerAt(time));
    for (const id of ids) await answers.add(`lock ${id} at ${time}`, escrow.powerAt(id, time));
    if (chain.release === '0.1.0') continue;
    const delegated = state.call.votingApi.delegatedPowerAt(devAccount('Ferdie').address, time);
    await answers.add(`delegated at ${time}`, delegated);
  }
  for (const block of every(1, firstBlock, lastBlock - firstBlock)) {
    await answers.add(`total at block ${block}`, escrow.totalPowerAtBlock(block));
    await answers.add(`lock 2 at block ${block}`, escrow.powerAtBlock(2, block));
  }
  for (const week of weeks) {
    await answers.add(`rewards of ${week}`, rewardsApi.week(week));
    for (const id of GAUGES)
      await answers.add(`gauge ${id} in ${week}`, gaugesApi.weight(id, week));
  }
  return answers.all;
}

/** The answers that hold until someone makes a call or the week ends. */
export async function standingAnswers(
  state: State,
  chain: OldChain,
): Promise<Record<string, string>> {
  const { voteEscrowApi: escrow, rewardsApi, gaugesApi } = state.call;
  const answers = new Answers();
  await answers.add('locked', escrow.totalLocked());
  await answers.add('gauges', gaugesApi.gauges());
  for (const id of GAUGES) await answers.add(`payable to ${id}`, gaugesApi.payable(id));
  for (const time of every(13 * WEEK, chain.lastSecond + DAY, 18)) {
    await answers.add(`total at ${time}`, escrow.totalPowerAt(time));
  }
  for (const id of chain.ids) {
    const lock = (await escrow.lock(id)).toJSON() as object;
    answers.all[`lock ${id}`] = JSON.stringify({ ...lock, power: 'moves with the clock' });
    await answers.add(`claimable by ${id}`, rewardsApi.claimable(id));
    await answers.add(`votes of ${id}`, gaugesApi.votes(id));
  }
  for (const poll of [chain.poll, chain.stalePoll]) {
    const info = (await state.query.referenda.referendumInfoFor(poll)).toJSON();
    const { ongoing } = info as { ongoing: { alarm: [number, unknown] | null } };
    // The keeper takes an alarm over from the scheduler, which changes its address but not its block.
    answers.all[`poll ${poll}`] = JSON.stringify({ ...ongoing, alarm: ongoing.alarm?.[0] });
  }
  if (chain.release !== '0.1.0') {
    await answers.add('incentives', state.call.incentivesApi.claimable(0, chain.locks.permanent));
    await answers.add('proxies', state.query.proxy.proxies(devAccount('Charlie').address));
  }
  for (const name of OWNERS) {
    await answers.add(`${name}'s holds`, state.query.balances.holds(devAccount(name).address));
  }
  return answers.all;
}

class Answers {
  readonly all: Record<string, string> = {};

  async add(question: string, answer: Promise<Codec>): Promise<void> {
    this.all[question] = (await answer).toHex();
  }
}
