/** The way out. Each is one bare call, and none checks the balance: a chain may waive their fee. */

import type { ReactNode } from 'react';
import { call, orderOf } from '../../../chain/calls';
import { curveFee, earliestExit } from '../../../rules/exit';
import { isPredictable } from '../../../rules/power';
import { formatDate, formatDateTime } from '../../../rules/time';
import { useChain } from '../../../state/chain';
import { Amount } from '../../../ui/Amount';
import { Fact } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';
import { ChangeChart, type FormProps } from './Change';

export function StartUnlock({ lock }: FormProps): ReactNode {
  const { escrow } = useChain();
  const isPermanent = lock.terms.type === 'Permanent';
  const end = earliestExit(escrow, lock.terms);
  const fee = curveFee(escrow, lock);
  return (
    <SignForm
      order={orderOf(call('VoteEscrow', 'start_unlock', { lock: BigInt(lock.id) }))}
      action="Start to unlock"
      done={`Lock #${lock.id} has started to unlock.`}
      facts={
        <>
          {isPredictable(escrow, lock) && (
            <Fact name="Tokens free on">{(isPermanent ? formatDate : formatDateTime)(end)}</Fact>
          )}
          {fee > 0n && (
            <Fact name="Fee on withdrawing">
              <Amount value={fee} />
            </Fact>
          )}
        </>
      }
      warning={
        !isPermanent && 'The lock loses all its power at once, and cannot go back on its curve.'
      }
    >
      {isPermanent && (
        <>
          <p className="muted">
            Its power runs down over the notice period. Until the end, you can make it permanent
            again.
          </p>
          <ChangeChart before={[lock]} after={{ ...lock, terms: { type: 'Decaying', end } }} />
        </>
      )}
    </SignForm>
  );
}

export function Withdraw({ lock }: FormProps): ReactNode {
  const { escrow } = useChain();
  const fee = curveFee(escrow, lock);
  const isFeeUnknown = 'id' in lock.terms && !escrow.curves.has(lock.terms.id);
  return (
    <SignForm
      order={orderOf(call('VoteEscrow', 'withdraw', { lock: BigInt(lock.id) }))}
      action="Withdraw"
      done={`Withdrew lock #${lock.id}.`}
      facts={
        <>
          <Fact
            name="You get back"
            note={isFeeUnknown && 'less its curve’s exit fee, if it has one'}
          >
            <Amount value={lock.amount - fee} exact />
          </Fact>
          {fee > 0n && (
            <Fact name="Exit fee">
              <Amount value={fee} exact />
            </Fact>
          )}
        </>
      }
      warning={
        lock.terms.type === 'Curve' &&
        'The lock closes, and the power that it has on its curve is lost.'
      }
    >
      <p className="muted">
        This closes the lock. What it has earned can still be claimed, and you can take its deposit
        back afterwards.
      </p>
    </SignForm>
  );
}
