import type { ReactNode } from 'react';
import { readExists } from '../../../chain/accounts';
import { call, orderOf, toAddress } from '../../../chain/calls';
import { formatTokens, shortAddress } from '../../../rules/format';
import { useChain, useRead } from '../../../state/chain';
import { useAddress } from '../../../state/fields';
import { Field } from '../../../ui/fields';
import { SignForm } from '../../../ui/SignForm';
import type { FormProps } from './Change';

export function Transfer({ lock }: FormProps): ReactNode {
  const { token } = useChain();
  const typed = useAddress((address) =>
    address === lock.owner ? 'That account owns the lock already.' : undefined,
  );
  const exists = useRead(readExists, typed.value).data;
  const input =
    exists === false
      ? { ...typed, error: 'That account does not exist yet. Send it some tokens first.' }
      : typed;
  const to = exists ? typed.value : undefined;
  return (
    <SignForm
      order={
        to !== undefined &&
        orderOf(call('VoteEscrow', 'transfer', { lock: BigInt(lock.id), to: toAddress(to) }))
      }
      action="Transfer"
      done={`Gave lock #${lock.id} to ${shortAddress(to ?? '')}.`}
      warning={`The new owner gets the ${formatTokens(lock.amount, token)}, the deposit and all that the lock has not claimed.`}
    >
      <Field label="New owner’s address" input={input} />
    </SignForm>
  );
}
