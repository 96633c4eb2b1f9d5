/** Splitting a lock, and merging it into another. */

import { useState, type ReactNode } from 'react';
import { call, orderOf } from '../../../chain/calls';
import { readRunningBoost } from '../../../chain/farms';
import { canMerge, mergedTerms, mergeLengthens } from '../../../rules/actions';
import { describeTerms } from '../../../rules/describe';
import { commitmentWarning } from '../../../rules/exit';
import { formatExactly, formatTokens } from '../../../rules/format';
import { parseAmount, refine } from '../../../rules/parse';
import { useChain, useRead } from '../../../state/chain';
import { useInput } from '../../../state/fields';
import { Amount, Power } from '../../../ui/Amount';
import { AmountField, Select } from '../../../ui/fields';
import { Fact } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';
import { Afterwards, ChangeChart, type FormProps } from './Change';

export function Split({ lock }: FormProps): ReactNode {
  const { escrow, token } = useChain();
  const input = useInput((text) =>
    refine(parseAmount(text, token, lock.amount), (amount) => {
      if (amount >= escrow.minLock && lock.amount - amount >= escrow.minLock) return undefined;
      return `Each part must hold ${formatExactly(escrow.minLock, token)} or more.`;
    }),
  );
  const amount = input.value ?? 0n;
  return (
    <SignForm
      order={
        amount > 0n && {
          ...orderOf(call('VoteEscrow', 'split', { lock: BigInt(lock.id), amount })),
          deposit: escrow.deposit,
        }
      }
      action={amount ? `Split off ${formatExactly(amount, token)}` : 'Split'}
      done={`Split ${formatTokens(amount, token)} off lock #${lock.id}.`}
      facts={
        <>
          <Fact name="Stays in this lock">
            <Amount value={lock.amount - amount} />
          </Fact>
          <Fact name="Deposit for the new lock">
            <Amount value={escrow.deposit} exact />
          </Fact>
        </>
      }
      warning={lock.terms.type === 'Permanent' && 'Two permanent locks cannot be merged again.'}
    >
      <p className="muted">
        The new lock has the same terms. It starts with no gauge votes and no delegate.
      </p>
      <AmountField
        label="Amount for the new lock"
        input={input}
        hint={`This lock holds ${formatTokens(lock.amount, token)}. A share, such as 50%, will do too.`}
      />
    </SignForm>
  );
}

export function Merge({ lock, siblings }: FormProps): ReactNode {
  const { emissionToken, escrow, token } = useChain();
  const boost = useRead(readRunningBoost, lock.owner, lock.id);
  const targets = siblings.filter((into) => canMerge(escrow, lock, into));
  const [chosen, choose] = useState(
    targets.find(({ terms }) => !mergeLengthens(escrow, lock.terms, terms))?.id,
  );
  const into = targets.find(({ id }) => id === chosen);
  const terms = into && mergedTerms(escrow, lock.terms, into.terms);
  const after = terms && { amount: lock.amount + into.amount, terms };
  const age =
    terms?.type === 'Curve'
      ? 'Both take the age of the younger.'
      : terms && commitmentWarning(escrow, terms);
  const boostWarning = [
    !!boost.data &&
      ` You lose the rest of this week’s boost, up to ${formatTokens(boost.data, emissionToken)}.`,
    boost.data !== undefined && ` Name lock #${chosen} under Farms to be boosted next week.`,
  ]
    .filter(Boolean)
    .join('');
  return (
    <SignForm
      order={
        !boost.isPending &&
        into &&
        orderOf(call('VoteEscrow', 'merge', { from: BigInt(lock.id), into: BigInt(into.id) }))
      }
      action="Merge"
      done={`Merged lock #${lock.id} into #${chosen}.`}
      facts={
        after && (
          <>
            <Fact name="Merged into">Lock #{into.id}</Fact>
            <Fact name="Power of the two now">
              <Power value={lock.power + into.power} />
            </Fact>
            <Afterwards stake={after} />
          </>
        )
      }
      warning={
        after &&
        `Lock #${lock.id} closes, and its gauge votes and delegation end. What it has earned can still be claimed. ${age}${boostWarning}`
      }
    >
      <Select
        label="Into"
        placeholder="Choose a lock"
        options={targets.map(({ id, amount, terms }) => ({
          value: id,
          title: `#${id} · ${formatTokens(amount, token)} · ${describeTerms(escrow, terms)}`,
        }))}
        value={chosen}
        onChange={choose}
      />
      {into && <ChangeChart before={[lock, into]} after={after} />}
    </SignForm>
  );
}
