/** Which state a lock is in, and exactly what that state allows. */

import type { Permission, Unclaimed } from './claims';
import { curveOf, earliestExit, maturesAt } from './exit';
import type { Escrow, Features, Lock, Terms } from './model';
import { commitmentOf, mostWeeks } from './plans';
import { isRestricted, proxyMay } from './proxies';
import { weekOf, weeksOn } from './time';

export type State =
  'decaying' | 'expired' | 'permanent' | 'curve' | 'queued' | 'released' | 'closed';

/** The call of each action, in the order in which they are offered. */
const CALLS = {
  withdraw: 'VoteEscrow.withdraw',
  reap: 'VoteEscrow.reap',
  claim: 'Rewards.claim',
  compound: 'Rewards.compound',
  topUp: 'VoteEscrow.increase_amount',
  gift: 'VoteEscrow.increase_amount_for',
  extend: 'VoteEscrow.extend',
  makePermanent: 'VoteEscrow.make_permanent',
  startUnlock: 'VoteEscrow.start_unlock',
  split: 'VoteEscrow.split',
  merge: 'VoteEscrow.merge',
  delegate: 'EscrowVoting.delegate',
  undelegate: 'EscrowVoting.undelegate',
  transfer: 'VoteEscrow.transfer',
  exitEarly: 'VoteEscrow.exit_early',
};

export type Action = keyof typeof CALLS;

const ACTIONS = Object.keys(CALLS) as Action[];
const LEAVING: Action[] = ['startUnlock', 'withdraw'];
const LIKELY: Action[] = ['withdraw', 'reap', 'claim', 'compound', 'topUp'];

/** All that decides what can be done with a lock. */
export interface Situation {
  escrow: Escrow;
  has: Features;
  lock: Lock;
  /** All of its owner's locks. */
  siblings: readonly Lock[];
  /** Who would act, and the type of the proxy that signs for them, if one does. */
  signer: string;
  proxy?: string;
  unclaimed?: Unclaimed;
  delegate?: string;
  recipient?: string;
  permission?: Permission;
}

export function stateOf({ now }: Escrow, terms: Terms): State {
  if (terms.type === 'Decaying') return terms.end > now ? 'decaying' : 'expired';
  if (terms.type === 'Queued') return terms.until > now ? 'queued' : 'released';
  return ({ Permanent: 'permanent', Curve: 'curve', Closed: 'closed' } as const)[terms.type];
}

export const isOpen = ({ terms }: Lock): boolean => terms.type !== 'Closed';

/** Whether tokens can be added, by anyone or from rewards. */
function takesTokens(escrow: Escrow, { terms }: Lock): boolean {
  return !escrow.paused && ['decaying', 'permanent'].includes(stateOf(escrow, terms));
}

/** The tiers that a lock can move to. */
export function tiersFor(escrow: Escrow, terms: Terms): number[] {
  if (terms.type === 'Permanent') return escrow.tiers.filter((tier) => tier > terms.weeks);
  if (terms.type !== 'Decaying' || terms.end <= escrow.now) return [];
  return escrow.tiers.filter((tier) => commitmentOf(escrow, tier) >= terms.end - escrow.now);
}

/** The terms after one lock is merged into another, if it can be. */
export function mergedTerms({ now }: Escrow, from: Terms, into: Terms): Terms | undefined {
  if (from.type === 'Decaying' && into.type === 'Decaying' && into.end > now) {
    return { ...into, end: Math.max(from.end, into.end) };
  }
  if (from.type === 'Decaying' && into.type === 'Permanent') {
    return from.end - now <= into.commitment ? into : undefined;
  }
  if (from.type === 'Curve' && into.type === 'Curve' && from.id === into.id) {
    return { ...into, start: Math.max(from.start, into.start) };
  }
  return undefined;
}

export function canMerge(escrow: Escrow, from: Lock, into: Lock): boolean {
  return from.id !== into.id && mergedTerms(escrow, from.terms, into.terms) !== undefined;
}

/** Whether merging would keep the tokens of either lock for longer, or make either younger. */
export function mergeLengthens(escrow: Escrow, from: Terms, into: Terms): boolean {
  if (from.type === 'Curve' && into.type === 'Curve') return from.start !== into.start;
  return from.type !== into.type || earliestExit(escrow, from) !== earliestExit(escrow, into);
}

/** Reaping forfeits incentives and boosts, and a lock's last week can be claimed only after it. */
export function isReapable(
  escrow: Escrow,
  has: Features,
  { terms }: Lock,
  unclaimed?: Unclaimed,
): boolean {
  return (
    terms.type === 'Closed' &&
    (!has.rewards || unclaimed?.isLast === true) &&
    (!(has.incentives || has.farms) || lastWeekEnds(escrow, terms.at) <= escrow.now)
  );
}

export function actionsFor(situation: Situation): Action[] {
  const isOwner = situation.signer === situation.lock.owner;
  const allowed = isOwner ? forOwner(situation) : forOthers(situation);
  const { escrow, lock, proxy } = situation;
  const hasFee = !!curveOf(escrow, lock.terms)?.exitFee;
  const isBarred = (action: Action): boolean =>
    !proxyMay(proxy, CALLS[action]) || (isRestricted(proxy) && hasFee && LEAVING.includes(action));
  return ACTIONS.filter((action) => allowed[action] && !isBarred(action));
}

/** Whether an action gives up tokens, or power that only time can win back. */
export function isCostly(action: Action, { terms }: Lock): boolean {
  if (LEAVING.includes(action)) return terms.type === 'Curve';
  return ['exitEarly', 'transfer', 'gift'].includes(action);
}

/** The one of `actions` that the holder most likely came for. */
export function likelyAction(actions: readonly Action[], lock: Lock): Action | undefined {
  return LIKELY.find((action) => actions.includes(action) && !isCostly(action, lock));
}

type Allowed = Partial<Record<Action, boolean>>;

function forOwner({ escrow, has, lock, siblings, unclaimed, delegate }: Situation): Allowed {
  const { terms } = lock;
  const { now, paused } = escrow;
  const grows = takesTokens(escrow, lock);
  const running = grows || (!paused && terms.type === 'Curve');
  const owed = (unclaimed?.amount ?? 0n) > 0n;
  // With no cooldown, withdrawing alone does all that unlocking would.
  const mustQueue = terms.type === 'Curve' && lock.withdrawableAt === undefined;
  const isMature = !curveOf(escrow, terms) || maturesAt(escrow, terms) <= now;
  return {
    withdraw: lock.withdrawableAt !== undefined && lock.withdrawableAt <= now,
    startUnlock: terms.type === 'Permanent' || (mustQueue && isMature),
    reap: isReapable(escrow, has, lock, unclaimed),
    claim: owed,
    compound: has.compounding && owed && grows,
    topUp: grows,
    extend: grows && terms.type === 'Decaying' && terms.end < weeksOn(escrow, mostWeeks(escrow)),
    makePermanent: grows && tiersFor(escrow, terms).length > 0,
    split: running && lock.amount >= 2n * escrow.minLock,
    merge: !paused && siblings.some((into) => canMerge(escrow, lock, into)),
    transfer: !paused && escrow.transfers && isOpen(lock),
    delegate: has.delegation && isOpen(lock),
    undelegate: delegate !== undefined,
    exitEarly: grows && escrow.earlyExit !== undefined,
  };
}

function forOthers(situation: Situation): Allowed {
  const { escrow, has, lock, signer, unclaimed, recipient, permission } = situation;
  const grows = takesTokens(escrow, lock);
  const owed = (unclaimed?.amount ?? 0n) > 0n;
  const may = (what: Permission): boolean =>
    permission === what || permission === 'AnyoneMayDoBoth';
  return {
    gift: has.gifts && grows,
    claim: owed && (may('AnyoneMayClaim') || recipient === signer),
    compound: has.compounding && owed && grows && may('AnyoneMayCompound'),
  };
}

/** When a lock that closed at `time` has earned its last rewards. */
export function lastWeekEnds(escrow: Escrow, time: number): number {
  return weekOf(escrow, time) + escrow.week;
}
