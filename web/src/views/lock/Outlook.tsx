import type { ReactNode } from 'react';
import { readYieldModel } from '../../chain/rewards';
import { expectedYield } from '../../rules/claims';
import { curveFee, earliestExit } from '../../rules/exit';
import { formatShare } from '../../rules/format';
import type { Stake } from '../../rules/model';
import { powerAt } from '../../rules/power';
import { formatDate, formatWeeks } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { Amount, Power } from '../../ui/Amount';
import { Fact } from '../../ui/layout';

/** The facts of a lock that is about to be made. */
export function Outlook({ stake }: { stake: Stake }): ReactNode {
  const { escrow, has, rewardToken } = useChain();
  const model = useRead(readYieldModel).data;
  const power = powerAt(escrow, stake, escrow.now);
  const earned = model && expectedYield(escrow, model, stake);
  const exit = earliestExit(escrow, stake.terms);
  const fee = curveFee(escrow, stake);

  return (
    <>
      <Fact
        name="Voting power at once"
        note={`${formatShare(power, escrow.totalPower + power)} of all power`}
      >
        <Power value={power} />
      </Fact>
      <Fact
        name={stake.terms.type === 'Decaying' ? 'Tokens free on' : 'Tokens free at the earliest'}
        note={stake.terms.type === 'Permanent' && 'if you gave notice today'}
      >
        {exit > escrow.now ? formatDate(exit) : 'At any time'}
      </Fact>
      {fee > 0n && (
        <Fact name="Fee on leaving">
          <Amount value={fee} />
        </Fact>
      )}
      {earned !== undefined && (
        <Fact
          name="Yield to expect"
          note={`${has.compounding ? `${formatShare(earned, stake.amount)} of your tokens ` : ''}within ${formatWeeks(escrow, 52)}, if the others’ power stays as it is`}
        >
          about <Amount value={earned} token={rewardToken} />
        </Fact>
      )}
      <Fact name="Deposit" note="comes back after you withdraw">
        <Amount value={escrow.deposit} exact />
      </Fact>
    </>
  );
}
