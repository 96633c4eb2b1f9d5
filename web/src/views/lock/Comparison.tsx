import type { ReactNode } from 'react';
import { readYieldModel } from '../../chain/rewards';
import { expectedYield } from '../../rules/claims';
import { curveFee, earliestExit } from '../../rules/exit';
import { formatShare, formatTokens } from '../../rules/format';
import type { Plan, Stake } from '../../rules/model';
import { curveTitle, termsOf } from '../../rules/plans';
import { powerAt } from '../../rules/power';
import { formatDate, formatWeeks } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { Amount, Power } from '../../ui/Amount';
import { Card } from '../../ui/layout';
import { KIND_TITLES, type PlanChoice } from './PlanFields';

const YEAR_WEEKS = 52;

/** What the same tokens would get under each kind of plan, as it is set in the form. */
export function Comparison({ amount, choice }: { amount: bigint; choice: PlanChoice }): ReactNode {
  const { escrow, has, rewardToken, token } = useChain();
  const model = useRead(readYieldModel).data;
  const { plans, kind } = choice;
  if (plans.length < 2) return null;
  const year = formatWeeks(escrow, YEAR_WEEKS);

  function setting(plan: Plan): string | undefined {
    if (plan.type === 'Decaying') return formatWeeks(escrow, plan.weeks);
    if (plan.type === 'Permanent') return `notice of ${formatWeeks(escrow, plan.weeks)}`;
    const curve = escrow.curves.get(plan.id);
    return curve && curveTitle(escrow, curve);
  }

  function free({ terms }: Stake): ReactNode {
    const exit = earliestExit(escrow, terms);
    return (
      <>
        {exit > escrow.now ? formatDate(exit) : 'At any time'}
        {terms.type !== 'Decaying' && <small>once you ask to leave</small>}
      </>
    );
  }

  function earned(stake: Stake): ReactNode {
    const value = model ? expectedYield(escrow, model, stake) : 0n;
    return (
      <>
        {has.compounding && formatShare(value, amount)}{' '}
        <small>about {formatTokens(value, rewardToken)}</small>
      </>
    );
  }

  const powerIn = (weeks: number) => (stake: Stake) => (
    <Power value={powerAt(escrow, stake, escrow.now + weeks * escrow.week)} />
  );
  const rows: [name: string, cell?: (stake: Stake) => ReactNode][] = [
    ['Power at once', powerIn(0)],
    [`Power in ${year}`, powerIn(YEAR_WEEKS)],
    [`Yield on your tokens in ${year}`, model && earned],
    ['Free at the earliest', free],
    ['Fee to leave then', (stake) => <Amount value={curveFee(escrow, stake)} />],
  ];
  const tone = ({ type }: Plan): string | undefined => (type === kind ? 'chosen' : undefined);

  return (
    <Card
      title="The plans side by side"
      lead={`For ${formatTokens(amount, token)}, with each plan as you last set it.`}
    >
      <table className="table comparison">
        <thead>
          <tr>
            <td />
            {plans.map((plan) => (
              <th key={plan.type} scope="col" className={tone(plan)}>
                {KIND_TITLES[plan.type]} <small>{setting(plan)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(
            ([name, cell]) =>
              cell && (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  {plans.map((plan) => (
                    <td key={plan.type} className={tone(plan)}>
                      {cell({ amount, terms: termsOf(escrow, plan) })}
                    </td>
                  ))}
                </tr>
              ),
          )}
        </tbody>
      </table>
    </Card>
  );
}
