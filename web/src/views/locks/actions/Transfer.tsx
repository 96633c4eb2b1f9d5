import type { ReactNode } from 'react';
import { readExists } from '../../../chain/accounts';
import { call, toAddress } from '../../../chain/calls';
import { readRunningBoost } from '../../../chain/farms';
import { formatTokens, shortAddress } from '../../../rules/format';
import { formatDate, weeksOn } from '../../../rules/time';
import { useChain, useRead } from '../../../state/chain';
import { useAddress } from '../../../state/fields';
import { Field } from '../../../ui/fields';
import { Fact } from '../../../ui/layout';
import type { FormProps } from './Change';
import { PartingForm } from './PartingForm';

export function Transfer({ lock }: FormProps): ReactNode {
  const { emissionToken, escrow, token } = useChain();
  const boost = useRead(readRunningBoost, lock.owner, lock.id);
  const typed = useAddress((address) =>
    address === lock.owner ? 'That account owns the lock already.' : undefined,
  );
  const exists = useRead(readExists, typed.value).data;
  const input =
    exists === false
      ? { ...typed, error: 'That account does not exist yet. Send it some tokens first.' }
      : typed;
  const to = exists && !boost.isPending ? typed.value : undefined;
  const boostWarning = [
    boost.data !== undefined &&
      ` It boosts your farms no more from ${formatDate(weeksOn(escrow, 1))}.`,
    !!boost.data &&
      ` This week’s boost, about ${formatTokens(boost.data, emissionToken)}, is lost if the new owner deletes the lock before you claim it.`,
  ]
    .filter(Boolean)
    .join('');
  return (
    <PartingForm
      lock={lock}
      last={
        to === undefined
          ? undefined
          : call('VoteEscrow', 'transfer', { lock: BigInt(lock.id), to: toAddress(to) })
      }
      deposit={-lock.deposit}
      action="Transfer"
      done={`Gave lock #${lock.id} to ${shortAddress(to ?? '')}.`}
      facts={
        to && (
          <Fact name="New owner">
            <code>{to}</code>
          </Fact>
        )
      }
      warning={`The new owner gets the ${formatTokens(lock.amount, token)}, the deposit of ${formatTokens(lock.deposit, token)}, and what the lock earns from this week on.${boostWarning}`}
      verb="Hand over"
    >
      <Field label="New owner’s address" input={input} />
    </PartingForm>
  );
}
