import type { ReactNode } from 'react';
import { createLock, orderOf } from '../../chain/calls';
import { commitmentWarning } from '../../rules/exit';
import { formatExactly, formatTokens } from '../../rules/format';
import { exampleAmount, termsOf } from '../../rules/plans';
import { useChain } from '../../state/chain';
import { useSpending } from '../../state/fields';
import { navigate } from '../../state/route';
import { AmountField } from '../../ui/fields';
import { Card, Page } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';
import { Comparison } from './Comparison';
import { Outlook } from './Outlook';
import { PlanChart } from './PlanChart';
import { PlanFields, usePlan } from './PlanFields';

export function NewLock(): ReactNode {
  const { escrow, token } = useChain();
  const choice = usePlan();
  const { plan } = choice;
  const hasExitFee = plan?.type === 'Curve' && !!escrow.curves.get(plan.id)?.exitFee;
  const amount = useSpending({
    least: escrow.minLock,
    deposit: escrow.deposit,
    unfrozen: hasExitFee,
  });
  const shown = amount.value ?? exampleAmount(escrow, token);
  const terms = plan && termsOf(escrow, plan);

  return (
    <Page
      title="Lock tokens"
      lead="Choose how much, and how its voting power should run. You see the result before you sign."
    >
      <div className="composer">
        <Card title="Your lock">
          <AmountField input={amount} />
          <PlanFields amount={shown} choice={choice} />
        </Card>
        <Card
          title="What you get"
          lead={
            amount.value === undefined &&
            `Shown for ${formatTokens(shown, token)}, until you give an amount.`
          }
        >
          {terms && <PlanChart stake={{ amount: shown, terms }} />}
          <SignForm
            order={
              !escrow.paused &&
              plan &&
              amount.value !== undefined && {
                ...orderOf(createLock(amount.value, plan)),
                deposit: escrow.deposit,
              }
            }
            action={amount.value === undefined ? 'Lock' : `Lock ${formatExactly(shown, token)}`}
            done={`Locked ${formatTokens(shown, token)}.`}
            facts={terms && <Outlook stake={{ amount: shown, terms }} />}
            warning={terms && commitmentWarning(escrow, terms)}
            onDone={() => navigate('locks')}
          />
        </Card>
      </div>
      <Comparison amount={shown} choice={choice} />
    </Page>
  );
}
