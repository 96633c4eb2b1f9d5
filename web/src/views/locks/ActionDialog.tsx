import type { ComponentType, ReactNode } from 'react';
import type { Action } from '../../rules/actions';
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
import { labelOf } from './labels';

const FORMS: Record<Action, ComponentType<FormProps>> = {
  withdraw: Withdraw,
  reap: Reap,
  claim: ({ lock }) => <ClaimForm payout="claim" owner={lock.owner} ids={[lock.id]} />,
  compound: ({ lock }) => <ClaimForm payout="compound" owner={lock.owner} ids={[lock.id]} />,
  topUp: TopUp,
  gift: Gift,
  extend: Extend,
  makePermanent: MakePermanent,
  startUnlock: StartUnlock,
  split: Split,
  merge: Merge,
  delegate: ({ lock }) => <DelegateForm locks={[lock]} />,
  undelegate: ({ lock }) => <UndelegateForm locks={[lock]} />,
  transfer: Transfer,
  exitEarly: ExitEarly,
};

export function ActionDialog({
  action,
  onClose,
  ...form
}: FormProps & { action: Action; onClose: () => void }): ReactNode {
  const Form = FORMS[action];
  return (
    <Dialog title={`${labelOf(action, form.lock)}: lock #${form.lock.id}`} onClose={onClose}>
      <Form {...form} />
    </Dialog>
  );
}
