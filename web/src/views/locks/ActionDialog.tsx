import type { ComponentType, ReactNode } from 'react';
import type { Action } from '../../rules/actions';
import type { Lock } from '../../rules/model';
import { Dialog } from '../../ui/Dialog';
import { DelegateForm, UndelegateForm } from '../delegation/forms';
import { Gift, TopUp } from './actions/Add';
import { ClaimForm } from './actions/Claim';
import type { FormProps } from './actions/Change';
import { ExitEarly } from './actions/ExitEarly';
import { StartUnlock, Withdraw } from './actions/Leave';
import { Extend, MakePermanent } from './actions/Lengthen';
import { Reap } from './actions/Reap';
import { Merge, Split } from './actions/Reshape';
import { Transfer } from './actions/Transfer';

const FORMS: Record<Action, [label: string, form: ComponentType<FormProps>]> = {
  withdraw: ['Withdraw', Withdraw],
  reap: ['Take deposit back', Reap],
  claim: ['Claim', ({ lock }) => <ClaimForm payout="claim" owner={lock.owner} ids={[lock.id]} />],
  compound: [
    'Compound',
    ({ lock }) => <ClaimForm payout="compound" owner={lock.owner} ids={[lock.id]} />,
  ],
  topUp: ['Top up', TopUp],
  gift: ['Add a gift', Gift],
  extend: ['Extend', Extend],
  makePermanent: ['Make permanent', MakePermanent],
  startUnlock: ['Start to unlock', StartUnlock],
  split: ['Split', Split],
  merge: ['Merge', Merge],
  delegate: ['Delegate', ({ lock }) => <DelegateForm locks={[lock]} />],
  undelegate: ['Undelegate', ({ lock }) => <UndelegateForm locks={[lock]} />],
  transfer: ['Transfer', Transfer],
  exitEarly: ['Exit early', ExitEarly],
};

export function labelOf(action: Action, { terms }: Lock): string {
  return action === 'makePermanent' && terms.type === 'Permanent'
    ? 'Lengthen notice'
    : FORMS[action][0];
}

export function ActionDialog({
  action,
  onClose,
  ...form
}: FormProps & { action: Action; onClose: () => void }): ReactNode {
  const [, Form] = FORMS[action];
  return (
    <Dialog title={`${labelOf(action, form.lock)}: lock #${form.lock.id}`} onClose={onClose}>
      <Form {...form} />
    </Dialog>
  );
}
