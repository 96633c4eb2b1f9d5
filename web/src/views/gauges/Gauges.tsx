import type { ReactNode } from 'react';
import { readFarms } from '../../chain/farms';
import { readBudgets, readGauges, readShares } from '../../chain/gauges';
import { readCampaigns, readEarnings } from '../../chain/incentives';
import { votersOf } from '../../rules/ballot';
import type { Gauge } from '../../rules/gauges';
import { sum } from '../../rules/numbers';
import { formatDate, formatDuration, weeksOn } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useMay, useSession } from '../../state/session';
import { Amount, Power } from '../../ui/Amount';
import { Card, Empty, Fact, Facts, Loaded, Page } from '../../ui/layout';
import { Ballot } from './Ballot';
import { Campaigns } from './Campaigns';
import { Earnings } from './Earnings';
import { GaugeList } from './GaugeList';
import { Warnings } from './Warnings';

const NONE = new Set<number>();

export function Gauges(): ReactNode {
  const { emissionToken, escrow, has } = useChain();
  const who = useSession().account?.address;
  const mayVote = useMay()('Gauges.vote');
  const gauges = useRead(readGauges);
  const budgets = useRead(readBudgets);
  const shares = useRead(readShares, who);
  const campaigns = useRead(readCampaigns);
  const farms = useRead(readFarms);
  const earnings = useRead(readEarnings, who);
  const nextWeek = weeksOn(escrow, 1);

  function draw(all: Gauge[]): ReactNode {
    if (all.length === 0) {
      return (
        <Empty title="There are no gauges yet">
          <p>The chain’s governance adds them. You can then share your power among them here.</p>
        </Empty>
      );
    }
    const market = {
      gauges: all,
      budget: budgets.data?.next,
      campaigns: campaigns.data ?? [],
      farms: new Set(farms.data?.map(({ gauge }) => gauge)),
    };
    const voters = shares.data && mayVote ? votersOf(escrow, shares.data) : [];
    return (
      <>
        <Facts look="tiles">
          {budgets.data && (
            <>
              <Fact name="Budget this week" note="shared by this week’s weights">
                <Amount value={budgets.data.now} token={emissionToken} />
              </Fact>
              <Fact name="Budget next week" note="as far as it is funded">
                <Amount value={budgets.data.next} token={emissionToken} />
              </Fact>
            </>
          )}
          <Fact name="Power voted" note="for next week">
            <Power value={sum(all.map(({ weightNext }) => weightNext))} />
          </Fact>
          <Fact name="Votes next count in" note={`on ${formatDate(nextWeek)}`}>
            {formatDuration(nextWeek - escrow.now)}
          </Fact>
        </Facts>
        {shares.data && <Warnings gauges={all} shares={shares.data} />}
        {voters.length > 0 ? (
          <Ballot key={who} {...market} voters={voters} />
        ) : (
          <Card
            title="Weights"
            lead={
              !mayVote ? (
                'This type of proxy cannot vote.'
              ) : who ? (
                <>
                  To vote, first <a href={linkTo('lock')}>lock some tokens</a>.
                </>
              ) : (
                'Connect a wallet to vote.'
              )
            }
          >
            <GaugeList {...market} mine={NONE} />
          </Card>
        )}
        <Earnings earnings={earnings.data} />
        {has.incentives && <Campaigns gauges={all} campaigns={campaigns} />}
      </>
    );
  }

  return (
    <Page
      title="Gauges"
      lead="Each week’s budget is shared among the gauges by the power that votes for them. Your votes stand until you change them."
    >
      <Loaded from={gauges} also={[budgets, shares, earnings, farms]}>
        {draw}
      </Loaded>
    </Page>
  );
}
