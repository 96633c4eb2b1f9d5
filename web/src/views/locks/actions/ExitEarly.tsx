import type { ReactNode } from 'react';
import { call, orderOf } from '../../../chain/calls';
import { earliestExit, earlyFee, feeLimit, withMargin } from '../../../rules/exit';
import { formatShare, formatTokens } from '../../../rules/format';
import type { Stake } from '../../../rules/model';
import { sampleTimes } from '../../../rules/power';
import { formatDate, HOUR } from '../../../rules/time';
import { useChain } from '../../../state/chain';
import { Amount } from '../../../ui/Amount';
import { Chart } from '../../../ui/Chart';
import { Fact } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';
import type { FormProps } from './Change';

export function ExitEarly({ lock }: FormProps): ReactNode {
  const { escrow, token } = useChain();
  const [fee, max_fee] = [earlyFee(escrow, lock), feeLimit(escrow, withMargin(escrow, lock), HOUR)];
  const end = Math.max(earliestExit(escrow, lock.terms), escrow.now + 1);
  // A permanent lock's fee falls only once it has started to unlock.
  const waiting: Stake = { ...lock, terms: { type: 'Decaying', end } };
  const times = sampleTimes(escrow.now, end, []);
  const values = times.map((time) => earlyFee(escrow, waiting, time));
  const wait =
    lock.terms.type === 'Permanent' ? 'If you start to unlock today and wait' : 'If you wait';

  return (
    <SignForm
      order={
        escrow.earlyExit !== undefined &&
        orderOf(call('VoteEscrow', 'exit_early', { lock: BigInt(lock.id), max_fee }))
      }
      action="Pay the fee and leave"
      done={`Left lock #${lock.id} early.`}
      facts={
        <>
          <Fact name="Fee to leave now" note={`${formatShare(fee, lock.amount)} of the lock`}>
            <Amount value={fee} />
          </Fact>
          <Fact name="At most" note="if a gift reaches the lock first, or the week ends">
            <Amount value={max_fee} />
          </Fact>
          <Fact name="You get back">
            <Amount value={lock.amount - fee} />
          </Fact>
        </>
      }
      warning={`You give up ${formatTokens(fee, token)}, and the lock closes.`}
    >
      <p className="muted">
        {wait}, the fee falls as shown, to nothing on {formatDate(end)}.
      </p>
      <Chart
        label="The fee of leaving, over time"
        times={times}
        series={[{ name: 'Fee', colour: 3, shape: 'area', values }]}
        short
      />
    </SignForm>
  );
}
