import { useState, type ReactNode } from 'react';
import { gaugeLabel, type Gauge } from '../../rules/gauges';
import { formatPrice, type Campaign } from '../../rules/incentives';
import { formatDate } from '../../rules/time';
import { useChain, type Reading } from '../../state/chain';
import { useMay, useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { Amount } from '../../ui/Amount';
import { Dialog, DialogButton } from '../../ui/Dialog';
import { Badge, Card, Empty, Fact, Facts, Loaded, type Tone } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { CreateCampaign, TopUpCampaign } from './CampaignForms';
import { CloseCampaign } from './CloseCampaign';

type Chosen = { action: 'Top up' | 'Close'; campaign: Campaign };

export function Campaigns({
  gauges,
  campaigns,
}: {
  gauges: Gauge[];
  campaigns: Reading<Campaign[]>;
}): ReactNode {
  const { account } = useSession();
  const [chosen, choose] = useState<Chosen>();
  const [shown, pager] = usePages(campaigns.data ?? [], 'campaigns');
  const active = gauges.filter(({ removed }) => !removed);

  return (
    <Card
      title="Incentive campaigns"
      lead="Anyone can pay a gauge’s voters, in any asset. Voters share each week’s budget by their power."
      aside={
        <DialogButton
          label="Create a campaign"
          title="Create a campaign"
          needs="Incentives.create_campaign"
          hidden={!account || active.length === 0}
        >
          {account && <CreateCampaign gauges={active} creator={account.address} />}
        </DialogButton>
      }
    >
      <Loaded from={campaigns}>
        {({ length }) =>
          length === 0 ? (
            <Empty title="No campaigns" />
          ) : (
            <ul className="list">
              {shown.map((campaign) => (
                <Row
                  key={campaign.id}
                  campaign={campaign}
                  gauge={gauges.find(({ id }) => id === campaign.gauge)}
                  onChoose={account && choose}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
      {pager}
      {chosen && account && (
        <Dialog
          title={`${chosen.action}: campaign #${chosen.campaign.id}`}
          onClose={() => choose(undefined)}
        >
          {chosen.action === 'Top up' ? (
            <TopUpCampaign campaign={chosen.campaign} giver={account.address} />
          ) : (
            <CloseCampaign campaign={chosen.campaign} who={account.address} />
          )}
        </Dialog>
      )}
    </Card>
  );
}

function phaseOf({ status, start, end, claimsEnd }: Campaign, now: number): [Tone, string] {
  if (status !== 'Live') return ['warn', status === 'Frozen' ? 'Asset frozen' : 'Asset destroyed'];
  if (now >= claimsEnd) return ['plain', 'Ready to close'];
  if (now < end) return now < start ? ['info', 'Starts next week'] : ['good', 'Running'];
  return ['plain', 'Ended'];
}

interface RowProps {
  campaign: Campaign;
  gauge?: Gauge;
  onChoose?: (chosen: Chosen) => void;
}

function Row({ campaign, gauge, onChoose }: RowProps): ReactNode {
  const { escrow, token } = useChain();
  const may = useMay();
  const { asset, maxPerVote, nextWeek } = campaign;
  const [tone, phase] = phaseOf(campaign, escrow.now);
  const canTopUp =
    nextWeek && campaign.status === 'Live' && !gauge?.removed && may('Incentives.top_up');
  const canClose = escrow.now >= campaign.claimsEnd && may('Incentives.close_campaign');
  const action = canTopUp ? 'Top up' : canClose && 'Close';

  return (
    <li aria-label={`Campaign #${campaign.id}`}>
      <div className="line">
        <div className="title">
          <h3>
            <bdi>{gauge && gaugeLabel(gauge)}</bdi>
          </h3>
          <Badge tone={tone}>{phase}</Badge>
          <small>
            Campaign #{campaign.id}, by <Address value={campaign.creator} />
          </small>
        </div>
        {onChoose && action && (
          <button type="button" className="small" onClick={() => onChoose({ action, campaign })}>
            {action}
          </button>
        )}
      </div>
      <Facts look="columns">
        <Fact name="Funded">
          <Amount value={campaign.funded} token={asset} />
        </Fact>
        <Fact name="Claimed">
          <Amount value={campaign.paid} token={asset} />
        </Fact>
        <Fact name="Next week’s budget">
          <Amount value={nextWeek?.budget ?? 0n} token={asset} />
        </Fact>
        <Fact name="Most for a vote">
          {maxPerVote ? formatPrice(maxPerVote, asset, token) : 'No limit'}
        </Fact>
        <Fact name="Last week ends">{formatDate(campaign.end)}</Fact>
      </Facts>
    </li>
  );
}
