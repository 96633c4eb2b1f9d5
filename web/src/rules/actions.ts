/** Which state a lock is in, and exactly what that state allows. */

import type { Permission, Unclaimed } from './claims';
import { curveOf, maturesAt } from './exit';
import type { Escrow, Features, Lock, Terms } from './model';
import { commitmentOf, mostWeeks } from './plans';
import { weekOf, weeksOn } from './time';

export type State =
  'decaying' | 'expired' | 'permanent' | 'curve' | 'queued' | 'released' | 'closed';

/** In the order in which they are offered. */
const ACTIONS = [
  'withdraw',
  'reap',
  'claim',
  'compound',
  'topUp',
  'gift',
  'extend',
  'makePermanent',
  'startUnlock',
  'split',
  'merge',
  'delegate',
  'undelegate',
  'transfer',
  'exitEarly',
] as const;

export type Action = (typeof ACTIONS)[number];

/** All that decides what can be done with a lock. */
export interface Situation {
  escrow: Escrow;
  has: Features;
  lock: Lock;
  /** All of its owner's locks. */
  siblings: readonly Lock[];
  /** Who would sign. */
  signer: string;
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
export function takesTokens(escrow: Escrow, { terms }: Lock): boolean {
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

export function actionsFor(situation: Situation): Action[] {
  const isOwner = situation.signer === situation.lock.owner;
  const allowed = isOwner ? forOwner(situation) : forOthers(situation);
  return ACTIONS.filter((action) => allowed[action]);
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
  // Reaping forfeits incentives, and those of the last week can be claimed only after it.
  const isSpent =
    terms.type === 'Closed' &&
    (!has.rewards || unclaimed?.isLast === true) &&
    (!has.incentives || lastWeekEnds(escrow, terms.at) <= now);
  return {
    withdraw: lock.withdrawableAt !== undefined && lock.withdrawableAt <= now,
    startUnlock: terms.type === 'Permanent' || (mustQueue && isMature),
    reap: isSpent,
    claim: owed,
    compound: owed && grows,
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
    compound: owed && grows && may('AnyoneMayCompound'),
  };
}

/** When a lock that closed at `time` has earned its last rewards. */
export function lastWeekEnds(escrow: Escrow, time: number): number {
  return weekOf(escrow, time) + escrow.week;
}
