/** A lock's state, and what comes next for it, in words. */

import { lastWeekEnds, stateOf, type State } from './actions';
import { curveOf, maturesAt } from './exit';
import type { Escrow, Lock, Terms } from './model';
import { curveCosts, curveTitle } from './plans';
import { formatDate, formatDuration, formatWeeks } from './time';

export const STATE_NAMES: Record<State, string> = {
  decaying: 'Fixed term',
  expired: 'Ended',
  permanent: 'Permanent',
  curve: 'On a curve',
  queued: 'Leaving',
  released: 'Ended',
  closed: 'Closed',
};

/** Such as "Fixed term to 4 Mar 2027". */
export function describeTerms(escrow: Escrow, terms: Terms): string {
  const curve = curveOf(escrow, terms);
  if (terms.type === 'Decaying') return `Fixed term to ${formatDate(terms.end)}`;
  if (terms.type === 'Permanent')
    return `Permanent, with notice of ${formatWeeks(escrow, terms.weeks)}`;
  return terms.type === 'Curve' && curve
    ? curveTitle(escrow, curve)
    : STATE_NAMES[stateOf(escrow, terms)];
}

/** The countdown, or the next step. `earnsWeekly` is whether the chain pays locks by the week. */
export function nextStep(
  escrow: Escrow,
  { terms, withdrawableAt }: Lock,
  earnsWeekly: boolean,
): string {
  const when = (time: number): string =>
    `in ${formatDuration(time - escrow.now)}, on ${formatDate(time)}`;
  switch (terms.type) {
    case 'Permanent':
      return `Notice period of ${formatWeeks(escrow, terms.weeks)}`;
    case 'Curve': {
      const from = withdrawableAt ?? maturesAt(escrow, terms);
      const curve = curveOf(escrow, terms);
      const costs = curve ? `, with ${curveCosts(curve)}` : '';
      if (from > escrow.now) return `Can leave ${when(from)}${costs}`;
      return curve || withdrawableAt
        ? `Can leave now${costs}`
        : 'Can leave after its curve’s minimum time';
    }
    case 'Closed': {
      const end = lastWeekEnds(escrow, terms.at);
      if (earnsWeekly && end > escrow.now) return `Its deposit comes free ${when(end)}`;
      return `Closed on ${formatDate(terms.at)}`;
    }
    default: {
      const end = terms.type === 'Queued' ? terms.until : terms.end;
      return end > escrow.now ? `Unlocks ${when(end)}` : 'Ready to withdraw';
    }
  }
}
