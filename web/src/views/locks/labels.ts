import type { Action } from '../../rules/actions';
import type { Lock } from '../../rules/model';

const LABELS: Record<Action, string> = {
  withdraw: 'Withdraw',
  reap: 'Take deposit back',
  claim: 'Claim',
  compound: 'Compound',
  topUp: 'Top up',
  gift: 'Add a gift',
  extend: 'Extend',
  makePermanent: 'Make permanent',
  startUnlock: 'Start to unlock',
  split: 'Split',
  merge: 'Merge',
  delegate: 'Delegate',
  undelegate: 'Undelegate',
  transfer: 'Transfer',
  exitEarly: 'Exit early',
};

export function labelOf(action: Action, { terms }: Lock): string {
  const isLonger = action === 'makePermanent' && terms.type === 'Permanent';
  return isLonger ? 'Lengthen notice' : LABELS[action];
}
