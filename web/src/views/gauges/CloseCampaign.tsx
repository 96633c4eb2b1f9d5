import type { ReactNode } from 'react';
import { orderOf } from '../../chain/calls';
import { abandonCampaign, closeCampaign, readIsRefundStuck } from '../../chain/closing';
import { formatExactly } from '../../rules/format';
import type { Campaign } from '../../rules/incentives';
import { useChain, useRead } from '../../state/chain';
import { Fact, Loaded } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

export function CloseCampaign({ campaign, who }: { campaign: Campaign; who: string }): ReactNode {
  const { id, asset, creator, funded, paid, status } = campaign;
  const chain = useChain();
  const stuck = useRead(readIsRefundStuck, campaign);
  const refund = formatExactly(funded - paid + asset.minimum, asset);
  const done = `Closed campaign #${id}.`;

  const draw = (isStuck: boolean): ReactNode =>
    isStuck && who === creator ? (
      <SignForm
        order={orderOf(...abandonCampaign(campaign))}
        action={`Give up ${refund}`}
        done={done}
        warning={`You get the deposit back, and give up ${refund}.`}
      >
        <p className="muted">
          The refund cannot be paid: the asset is frozen, or your account cannot receive it. You can
          wait until it can, or close the campaign without it.
        </p>
      </SignForm>
    ) : (
      <SignForm
        order={orderOf(...closeCampaign(chain, campaign))}
        action="Close the campaign"
        done={done}
        facts={
          status !== 'Gone' && (
            <Fact name="Refund">
              <bdi>{refund}</bdi>
            </Fact>
          )
        }
      >
        <p className="muted">Its creator gets back the deposit, and all that was not claimed.</p>
      </SignForm>
    );
  return <Loaded from={stuck}>{draw}</Loaded>;
}
