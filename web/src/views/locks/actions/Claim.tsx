import type { ReactNode } from 'react';
import {
  readRewardClaims,
  readRewardSettings,
  readUnclaimed,
  type Payout,
} from '../../../chain/rewards';
import { listLocks, plural } from '../../../rules/format';
import { sum } from '../../../rules/numbers';
import { useChain, useRead } from '../../../state/chain';
import { Address } from '../../../ui/Address';
import { Amount } from '../../../ui/Amount';
import { Fact, Failures } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';

interface Props {
  payout: Payout;
  owner: string;
  ids: number[];
}

export function ClaimForm({ payout, owner, ids }: Props): ReactNode {
  const { has, rewardToken } = useChain();
  const claims = useRead(readRewardClaims, payout, owner, ids);
  const unclaimed = useRead(readUnclaimed, owner).data;
  const settings = useRead(readRewardSettings, owner).data;
  const due = unclaimed && ids.flatMap((id) => unclaimed.get(id) ?? []);
  const weeks = due?.reduce((most, { weeks }) => Math.max(most, weeks), 0);
  const isClaim = payout === 'claim';

  return (
    <SignForm
      order={claims.data && { groups: claims.data, harmless: 'NothingToClaim' }}
      action={isClaim ? 'Claim' : 'Compound'}
      done={`${isClaim ? 'Claimed' : 'Compounded'} the rewards of ${listLocks(ids)}.`}
      facts={
        <>
          <Fact name="Rewards" note={ids.length > 1 && `of ${listLocks(ids)}`}>
            {due && <Amount value={sum(due.map(({ amount }) => amount))} token={rewardToken} />}
          </Fact>
          {has.rewardDetails && (
            <Fact name="Due for">{weeks === undefined ? undefined : plural(weeks, 'week')}</Fact>
          )}
          {isClaim && has.rewardDetails && (
            <Fact name="Paid to">
              {settings && <Address value={settings.recipient ?? owner} />}
            </Fact>
          )}
        </>
      }
      warning={!isClaim && 'Each lock’s rewards go into it, and stay locked as long as the rest.'}
    >
      <Failures of={[claims]} />
    </SignForm>
  );
}
