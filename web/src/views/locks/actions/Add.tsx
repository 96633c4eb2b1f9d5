/** Adding tokens to a lock: one's own, or another's. */

import type { ReactNode } from 'react';
import { call, orderOf } from '../../../chain/calls';
import { commitmentWarning } from '../../../rules/exit';
import { formatExactly, formatTokens } from '../../../rules/format';
import { useChain } from '../../../state/chain';
import { useSpending } from '../../../state/fields';
import { AmountField } from '../../../ui/fields';
import { SignForm } from '../../../ui/SignForm';
import { Afterwards, ChangeChart, type FormProps } from './Change';

export function TopUp({ lock }: FormProps): ReactNode {
  const { escrow, token } = useChain();
  const input = useSpending({});
  const amount = input.value ?? 0n;
  const after = { ...lock, amount: lock.amount + amount };
  return (
    <SignForm
      order={
        amount > 0n &&
        orderOf(call('VoteEscrow', 'increase_amount', { lock: BigInt(lock.id), amount }))
      }
      action={amount ? `Add ${formatExactly(amount, token)}` : 'Add'}
      done={`Added ${formatTokens(amount, token)} to lock #${lock.id}.`}
      facts={<Afterwards stake={after} />}
      warning={commitmentWarning(escrow, lock.terms)}
    >
      <AmountField input={input} />
      <ChangeChart before={[lock]} after={after} />
    </SignForm>
  );
}

export function Gift({ lock }: FormProps): ReactNode {
  const { escrow, token } = useChain();
  const input = useSpending({ least: escrow.minLock, unfrozen: true });
  const amount = input.value ?? 0n;
  return (
    <SignForm
      order={
        amount > 0n &&
        orderOf(call('VoteEscrow', 'increase_amount_for', { lock: BigInt(lock.id), amount }))
      }
      action={amount ? `Give ${formatExactly(amount, token)}` : 'Give'}
      done={`Gave ${formatTokens(amount, token)} to lock #${lock.id}.`}
      facts={<Afterwards stake={{ ...lock, amount: lock.amount + amount }} />}
      warning={
        <>
          The tokens, and their power, become those of <code>{lock.owner}</code>.
        </>
      }
    >
      <AmountField input={input} />
    </SignForm>
  );
}
