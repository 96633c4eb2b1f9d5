/** Committing a lock for longer. */

import { useState, type ReactNode } from 'react';
import { call, orderOf } from '../../../chain/calls';
import { tiersFor } from '../../../rules/actions';
import { commitmentWarning, earliestExit } from '../../../rules/exit';
import { parseWeeks } from '../../../rules/parse';
import { mostWeeks, termsOf } from '../../../rules/plans';
import { formatDate, formatWeeks, weekOf } from '../../../rules/time';
import { useChain } from '../../../state/chain';
import { useInput } from '../../../state/fields';
import { Choice } from '../../../ui/fields';
import { SignForm } from '../../../ui/SignForm';
import { LengthField } from '../../lock/LengthField';
import { Afterwards, ChangeChart, type FormProps } from './Change';

export function Extend({ lock }: FormProps): ReactNode {
  const { escrow } = useChain();
  const end = earliestExit(escrow, lock.terms);
  const [least, most] = [(end - weekOf(escrow)) / escrow.week + 1, mostWeeks(escrow)];
  const input = useInput((text) => (text === '' ? {} : parseWeeks(text, least, most)));
  const weeks = input.value;
  const after = weeks
    ? { ...lock, terms: termsOf(escrow, { type: 'Decaying', weeks }) }
    : undefined;
  return (
    <SignForm
      order={
        weeks !== undefined &&
        orderOf(call('VoteEscrow', 'extend', { lock: BigInt(lock.id), weeks }))
      }
      action="Extend"
      done={`Extended lock #${lock.id}.`}
      facts={after && <Afterwards stake={after} />}
      warning={after && commitmentWarning(escrow, after.terms)}
    >
      <LengthField
        label="New length"
        input={input}
        least={least}
        most={most}
        hint={`Counted from this week. It now ends on ${formatDate(end)}.`}
      />
      <ChangeChart before={[lock]} after={after} />
    </SignForm>
  );
}

export function MakePermanent({ lock }: FormProps): ReactNode {
  const { escrow } = useChain();
  const tiers = tiersFor(escrow, lock.terms);
  const [chosen, choose] = useState<number>();
  const weeks = tiers.find((tier) => tier === chosen);
  const after = weeks
    ? { ...lock, terms: termsOf(escrow, { type: 'Permanent', weeks }) }
    : undefined;
  return (
    <SignForm
      order={
        weeks !== undefined &&
        orderOf(call('VoteEscrow', 'make_permanent', { lock: BigInt(lock.id), weeks }))
      }
      action={lock.terms.type === 'Permanent' ? 'Lengthen notice' : 'Make permanent'}
      done={`Lock #${lock.id} is permanent, with notice of ${formatWeeks(escrow, weeks ?? 0)}.`}
      facts={after && <Afterwards stake={after} />}
      warning={after && commitmentWarning(escrow, after.terms)}
    >
      <Choice
        label="Notice period"
        options={tiers.map((tier) => ({ value: tier, title: formatWeeks(escrow, tier) }))}
        value={weeks}
        onChange={choose}
      />
      <ChangeChart before={[lock]} after={after} />
    </SignForm>
  );
}
