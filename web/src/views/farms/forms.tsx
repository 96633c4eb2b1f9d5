/** Changing a stake, and claiming for it. */

import type { ReactNode } from 'react';
import { readAssetFunds } from '../../chain/assets';
import { call, orderOf } from '../../chain/calls';
import { farmClaims } from '../../chain/farms';
import type { Farm, Position } from '../../rules/farms';
import { formatExactly, formatShare, formatTokens } from '../../rules/format';
import { assetFunds } from '../../rules/funds';
import { useChain, useRead } from '../../state/chain';
import { useFunds } from '../../state/fields';
import { Amount } from '../../ui/Amount';
import { AmountField } from '../../ui/fields';
import { Fact, Failures } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

interface Props {
  farm: Farm;
  /** The signer's stake now. */
  staked: bigint;
}

function Afterwards({ farm, staked, change }: Props & { change: bigint }): ReactNode {
  return (
    <Fact
      name="Your stake afterwards"
      note={`${formatShare(staked + change, farm.staked + change)} of all`}
    >
      <Amount value={staked + change} token={farm.asset} />
    </Fact>
  );
}

export function StakeForm({ who, ...props }: Props & { who: string }): ReactNode {
  const { gauge, asset } = props.farm;
  const funds = useRead(readAssetFunds, who, asset);
  const input = useFunds(asset, funds.data);
  const amount = input.value ?? 0n;
  return (
    <SignForm
      order={amount > 0n && orderOf(call('Farms', 'stake', { gauge, amount }))}
      action={amount ? `Stake ${formatExactly(amount, asset)}` : 'Stake'}
      done={`Staked ${formatTokens(amount, asset)}.`}
      facts={<Afterwards {...props} change={amount} />}
    >
      <p className="muted">
        It earns from this second, and each week’s pay can be claimed once that week has ended.
      </p>
      <Failures of={[funds]} />
      <AmountField input={input} token={asset} />
    </SignForm>
  );
}

export function UnstakeForm(props: Props): ReactNode {
  const { gauge, asset } = props.farm;
  const input = useFunds(asset, assetFunds(props.staked));
  const amount = input.value ?? 0n;
  return (
    <SignForm
      order={amount > 0n && orderOf(call('Farms', 'unstake', { gauge, amount }))}
      action={amount ? `Unstake ${formatExactly(amount, asset)}` : 'Unstake'}
      done={`Unstaked ${formatTokens(amount, asset)}.`}
      facts={<Afterwards {...props} change={-amount} />}
    >
      <p className="muted">
        You keep what it has earned. Once all is out, the deposit comes back with the last claim.
      </p>
      <AmountField
        input={input}
        token={asset}
        hint={`${formatTokens(props.staked, asset)} staked`}
      />
    </SignForm>
  );
}

export function ClaimForm({ who, position }: { who: string; position: Position }): ReactNode {
  const { emissionToken } = useChain();
  const { amount, gauge, unearned } = position;
  return (
    <SignForm
      order={orderOf(...farmClaims(who, position))}
      action="Claim"
      done={`Claimed from farm #${gauge}.`}
      facts={
        <Fact
          name="Earned"
          note={
            unearned > 0n &&
            `a full boost would have added ${formatTokens(unearned, emissionToken)}`
          }
        >
          <Amount value={amount} token={emissionToken} />
        </Fact>
      }
    />
  );
}
