/** Reaping a lock or giving it away, without losing what it has earned. */

import { boostIn } from '../rules/farms';
import type { Lock, Token } from '../rules/model';
import type { Call } from '../rules/polls';
import { errorPath, isPassing } from '../rules/refusals';
import { call, type Order } from './calls';
import type { Chain } from './chain';
import { farmClaims, readNamedLocks, readPositions, unboostedShare } from './farms';
import { readEarnings, readIncentiveClaims } from './incentives';
import { readLock } from './locks';
import { batch, mostCalls } from './packing';
import { rehearse } from './rehearsal';
import { readRewardClaims, readUnclaimed } from './rewards';
import { offers } from './runtime';
import { readVoter, type Voter } from './votes';

const STATUS_WORDS = {
  Live: undefined,
  Frozen: 'Its issuer has frozen it.',
  Gone: 'The asset no longer exists.',
};

/** What the weekly rewards or one campaign owe a lock, or a farm owes the stake that it boosted. */
export interface Due {
  source: 'rewards' | 'campaign' | 'farm';
  /** That of the campaign or the farm. */
  id?: number;
  token: Token;
  amount: bigint;
  /** The part that goes with the lock, if not all does: of a farm's pay, the boost. */
  atRisk?: bigint;
  claims: Call[];
  /** Why the chain cannot pay it. */
  obstacle?: string;
}

export interface Parting {
  dues: Due[];
  /** Whether the claims are known to take all that is due. */
  isExact: boolean;
  /** The open polls in which the lock can still vote, or change its vote. */
  openPolls: number[];
  /** They refund the deposits of its votes in ended polls, which nothing lists once it is gone. */
  removals: Call[];
}

/** The pages of history, and the delegations, that few locks have more of. */
const USUAL_ENTRIES = 8;

/** The call that reaps a lock: if it is small enough, the one whose fee is quoted at less. */
export async function readReap(chain: Chain, id: number, owner: string): Promise<Call> {
  const lock = BigInt(id);
  if (chain.has.rehearsals && offers(chain.statics.compat.tx.VoteEscrow.reap_up_to)) {
    const limited = call('VoteEscrow', 'reap_up_to', { lock, limit: USUAL_ENTRIES });
    // The chain looks at the size before anything else, such as rewards that are still due.
    const { failure } = await rehearse(chain, owner, limited);
    if (errorPath(failure?.error).at(-1) !== 'TooMuchToReap') return limited;
  }
  return call('VoteEscrow', 'reap', { lock });
}

export const openPollsOf = (voter: Voter | undefined, id: number): number[] =>
  [...(voter?.standings ?? [])].filter(([, { powers }]) => powers.has(id)).map(([poll]) => poll);

async function withObstacle(chain: Chain, { owner }: Lock, due: Due): Promise<Due> {
  if (!chain.has.rehearsals || due.amount === 0n || due.claims.length === 0) return due;
  const { failure } = await rehearse(chain, owner, batch(due.claims.slice(0, mostCalls(chain))));
  return { ...due, obstacle: failure && !isPassing(failure.error) ? failure.words : undefined };
}

/** Once a lock is reaped, by this owner or the next, it has boosted no week that is not claimed. */
async function readFarmDues(chain: Chain, { id, owner }: Lock): Promise<Due[]> {
  if (!(await readNamedLocks(chain, owner)).kept.includes(id)) return [];
  const dues = (await readPositions(chain, owner)).map((position): Due => ({
    source: 'farm',
    id: position.gauge,
    token: chain.emissionToken,
    amount: position.amount,
    atRisk: boostIn(position.amount, position.amount + position.unearned, unboostedShare(chain)),
    claims: farmClaims(owner, position),
  }));
  return dues.filter(({ atRisk }) => atRisk !== 0n);
}

export async function readParting(chain: Chain, id: number): Promise<Parting | undefined> {
  const lock = await readLock(chain, id);
  if (!lock) return undefined;
  const [unclaimed, rewardClaims, earnings, voter] = await Promise.all([
    readUnclaimed(chain, lock.owner),
    readRewardClaims(chain, 'claim', lock.owner, [id]),
    readEarnings(chain, lock.owner),
    readVoter(chain, lock.owner),
  ]);
  const amount = unclaimed.get(id)?.amount ?? 0n;
  const incentives = earnings
    .filter((earning) => earning.lock === id)
    .map(async (earning): Promise<Due> => ({
      source: 'campaign',
      id: earning.campaign.id,
      token: earning.campaign.asset,
      amount: earning.amount,
      claims: (await readIncentiveClaims(chain, [earning])).flat(),
      obstacle: STATUS_WORDS[earning.campaign.status],
    }));
  const dues: Due[] = [
    { source: 'rewards', token: chain.rewardToken, amount, claims: rewardClaims.flat() },
    ...(await Promise.all(incentives)),
    ...(await readFarmDues(chain, lock)),
  ];
  return {
    dues: await Promise.all(dues.map((due) => withObstacle(chain, lock, due))),
    isExact: chain.has.claimCounts && dues.every((due) => !due.amount || due.claims.length > 0),
    openPolls: openPollsOf(voter, id),
    removals: [...(voter?.spent ?? [])]
      .filter(([, { byLock }]) => byLock.has(id))
      .map(([poll]) => call('EscrowVoting', 'remove_vote', { poll, lock: BigInt(id) })),
  };
}

/** The claims alone, each for itself. */
export function claimsFirst({ dues }: Parting): Order {
  const payable = dues.filter(({ amount, obstacle }) => amount > 0n && !obstacle);
  return { groups: payable.map(({ claims }) => claims), harmless: 'NothingToClaim' };
}

/**
 * The order that claims what can be paid, and then makes the call `last`. There is none while a
 * claim might stop early with `last` then forfeiting the rest: `claimsFirst` must go before.
 */
export function partingOrder(parting: Parting, id: number, last: Call): Order | undefined {
  const { dues, isExact, removals } = parting;
  const isReap = ['reap', 'reap_up_to'].includes(last.value.type);
  // The chain itself refuses to reap a lock with rewards due, even rewards of 0.
  const guarded = dues.filter(({ source }) => isReap && source === 'rewards');
  const exposed = dues.filter((due) => !guarded.includes(due) && due.amount > 0n && !due.obstacle);
  if (exposed.length > 0 && !isExact) return undefined;
  const calls = [
    ...exposed.flatMap(({ claims }) => claims),
    ...guarded.flatMap(({ claims, obstacle }) =>
      obstacle ? [call('Rewards', 'forfeit', { lock: BigInt(id) })] : claims,
    ),
    ...removals,
    last,
  ];
  // Guessed claims have spares, which fail harmlessly. Counted ones stand or fall with `last`.
  return { groups: [calls], harmless: isReap && !isExact ? 'NothingToClaim' : undefined };
}
