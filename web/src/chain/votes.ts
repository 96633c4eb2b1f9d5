/** What one account can cast in the referenda, and what it has cast. */

import { isOpen } from '../rules/actions';
import { chunks } from '../rules/numbers';
import type { Call, OpenPoll, Vote } from '../rules/polls';
import { readHeld } from './accounts';
import { call } from './calls';
import { PAGE, readEach, type Chain } from './chain';
import { readLocks, readPastPower } from './locks';
import { pollTopic } from './memo';
import { readPolls } from './polls';

export interface Cast {
  vote: Vote;
  power: bigint;
  /** Who paid its deposit. */
  voter: string;
}

/** An account's votes in one poll. */
export interface Votes {
  byLock: Map<number, Cast>;
  asDelegate?: Cast;
}

export interface Standing extends Votes {
  /** Each lock that can vote, with its power at the snapshot. */
  powers: Map<number, bigint>;
  /** What was delegated to the account at the snapshot. */
  delegated: bigint;
}

async function readVotes(chain: Chain, poll: number, who: string): Promise<Votes> {
  const { api, has, here, memo } = chain;
  if (!has.delegation) return { byLock: new Map() };
  const ids = (await readLocks(chain, who)).map(({ id }) => BigInt(id));
  return memo.get(`votes ${poll} ${who} ${ids.join()}`, [pollTopic(poll)], async () => {
    const [own, pages] = await Promise.all([
      api.apis.VotingApi.delegate_vote_of(poll, who, here),
      Promise.all(chunks(ids, PAGE).map((ids) => api.apis.VotingApi.votes_of(poll, ids, here))),
    ]);
    const toCast = (info: NonNullable<typeof own>): Cast => ({ ...info, vote: info.vote.type });
    const byLock = new Map(pages.flat().map(([lock, info]) => [Number(lock), toCast(info)]));
    return { byLock, asDelegate: own && toCast(own) };
  });
}

async function readStanding(chain: Chain, poll: OpenPoll, who: string): Promise<Standing> {
  const { api, has, here, memo } = chain;
  const { snapshot } = poll.tally;
  // Closed locks got their vote with the release that brought delegation.
  const locks = (await readLocks(chain, who)).filter((lock) => has.delegation || isOpen(lock));
  const [votes, powers, delegated] = await Promise.all([
    readVotes(chain, poll.index, who),
    readEach(locks, (lock) => readPastPower(chain, lock, snapshot)),
    has.delegation &&
      memo.get(`delegated ${who} ${snapshot}`, [], () =>
        api.apis.VotingApi.delegated_power_at(who, BigInt(snapshot), here),
      ),
  ]);
  return {
    ...votes,
    powers: new Map(
      [...powers].filter(([, power]) => power > 0n).map(([{ id }, power]) => [id, power]),
    ),
    delegated: delegated && delegated.success ? delegated.value : 0n,
  };
}

export interface Voter {
  /** By open poll. */
  standings: Map<number, Standing>;
  /** By ended poll: the votes whose deposits are still held. */
  spent: Map<number, Votes>;
  /** All that the voting pallet holds of the account. */
  held: bigint;
}

export async function readVoter(chain: Chain, who?: string): Promise<Voter | undefined> {
  if (!who || !chain.has.referenda) return undefined;
  const [{ open, ended }, held] = await Promise.all([
    readPolls(chain),
    readHeld(chain, who, 'EscrowVoting'),
  ]);
  const [standings, spent] = await Promise.all([
    readEach(open, (poll) => readStanding(chain, poll, who)),
    readEach(held > 0n ? ended.map(({ index }) => index) : [], (poll) =>
      readVotes(chain, poll, who),
    ),
  ]);
  return {
    standings: new Map([...standings].map(([{ index }, standing]) => [index, standing])),
    spent: new Map([...spent].filter(([, votes]) => votes.byLock.size > 0 || votes.asDelegate)),
    held,
  };
}

/** How an account voted as a delegate in a poll, if it did. */
function readDelegateVote(chain: Chain, poll: number, who: string): Promise<Vote | undefined> {
  const { api, here, memo } = chain;
  return memo.get(`delegate vote ${poll} ${who}`, [pollTopic(poll)], async () => {
    return (await api.apis.VotingApi.delegate_vote_of(poll, who, here))?.vote.type;
  });
}

/** A delegate's vote in each open poll that takes votes, newest first. */
export async function readRecord(chain: Chain, who: string): Promise<[number, Vote | undefined][]> {
  const polls = (await readPolls(chain)).open.filter(({ stale }) => !stale);
  const indices = polls.map(({ index }) => index);
  return [...(await readEach(indices, (poll) => readDelegateVote(chain, poll, who)))];
}

/** One who had some of an owner's locks at a poll's snapshot. */
export interface Representative {
  delegate: string;
  locks: number[];
  vote?: Vote;
}

/** Who can vote with these locks in a poll, and how they did. Later delegations do not count. */
export async function readRepresentatives(
  chain: Chain,
  poll: number,
  snapshot: number,
  locks: number[],
): Promise<Representative[]> {
  const { api, has, here, memo } = chain;
  if (!has.delegation) return [];
  const answers = await readEach(locks, (lock) =>
    memo.get(`delegate ${lock} at ${snapshot}`, [], () =>
      api.apis.VotingApi.delegate_at(BigInt(lock), BigInt(snapshot), here),
    ),
  );
  const groups = new Map<string, number[]>();
  for (const [lock, { success, value }] of answers) {
    if (success && value) groups.set(value, [...(groups.get(value) ?? []), lock]);
  }
  return Promise.all(
    [...groups].map(async ([delegate, locks]) => {
      return { delegate, locks, vote: await readDelegateVote(chain, poll, delegate) };
    }),
  );
}

/** The calls that remove these votes, and refund their deposits. */
export function removals(poll: number, { byLock, asDelegate }: Votes): Call[] {
  return [
    ...[...byLock.keys()].map((lock) =>
      call('EscrowVoting', 'remove_vote', { poll, lock: BigInt(lock) }),
    ),
    ...(asDelegate ? [call('EscrowVoting', 'remove_delegate_vote', { poll })] : []),
  ];
}
