import type { ReactNode } from 'react';
import { readIncentiveClaims } from '../../chain/incentives';
import { formatTokens } from '../../rules/format';
import { byAsset, isPayable, type Earning } from '../../rules/incentives';
import { formatDate } from '../../rules/time';
import { useRead } from '../../state/chain';
import { Amount } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Card, Fact, Facts, Failures, Notice } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

/** What campaigns owe one owner's locks. Anyone may claim it for them. */
export function Earnings({ earnings = [] }: { earnings?: Earning[] }): ReactNode {
  const owed = earnings.filter(({ campaign }) => campaign.status !== 'Gone');
  if (owed.length === 0) return null;
  const payable = owed.filter(isPayable);
  const frozen = byAsset(
    owed.filter((each) => !isPayable(each)).map(({ campaign, amount }) => [campaign.asset, amount]),
  );
  const lapses = owed.reduce((first, { lapses }) => Math.min(first, lapses), Infinity);
  const facts = byAsset(payable.map(({ campaign, amount }) => [campaign.asset, amount])).map(
    ([asset, amount]) => (
      <Fact key={asset.symbol} name="Earned">
        <Amount value={amount} token={asset} />
      </Fact>
    ),
  );

  return (
    <Card
      title="Incentives to claim"
      lead={`Earned by voting for gauges. The oldest part lapses on ${formatDate(lapses)}.`}
      aside={
        <DialogButton
          label="Claim incentives"
          title="Claim incentives"
          needs="Incentives.claim"
          hidden={payable.length === 0}
        >
          <ClaimForm earnings={payable} facts={facts} />
        </DialogButton>
      }
    >
      {facts.length > 0 && <Facts look="columns">{facts}</Facts>}
      {frozen.map(([asset, amount]) => (
        <Notice key={asset.symbol} tone="warn">
          {formatTokens(amount, asset)} cannot be paid while its issuer keeps it frozen.
        </Notice>
      ))}
    </Card>
  );
}

function ClaimForm({ earnings, facts }: { earnings: Earning[]; facts: ReactNode }): ReactNode {
  const claims = useRead(readIncentiveClaims, earnings);
  return (
    <SignForm
      order={claims.data && { groups: claims.data, harmless: 'NothingToClaim' }}
      action="Claim"
      done="Claimed the incentives."
      facts={facts}
    >
      <Failures of={[claims]} />
    </SignForm>
  );
}
