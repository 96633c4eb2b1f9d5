import type { ReactNode } from 'react';
import { readWeeklyTotals } from '../../chain/escrow';
import { useChain, useRead, type Reading } from '../../state/chain';
import { Chart } from '../../ui/Chart';
import { Card, Empty, Loaded } from '../../ui/layout';

const [WEEKS_BACK, WEEKS_AHEAD] = [104, 104];

type Weekly = [week: number, amount: bigint][];

export function TotalPower(): ReactNode {
  const { now, totalPower } = useChain().escrow;
  const totals = useRead(readWeeklyTotals, WEEKS_BACK, WEEKS_AHEAD);

  function draw(weeks: Weekly): ReactNode {
    const points: Weekly = [
      ...weeks.filter(([week]) => week < now),
      [now, totalPower],
      ...weeks.filter(([week]) => week > now),
    ];
    if (points.every(([, power]) => power === 0n)) {
      return (
        <Empty title="Nobody has voting power yet">
          <p>The first lock will show here.</p>
        </Empty>
      );
    }
    const values = points.map(([, power]) => power);
    return (
      <Chart
        label="Total voting power over time"
        times={points.map(([time]) => time)}
        series={[{ name: 'All locks', colour: 1, shape: 'area', values }]}
      />
    );
  }

  return (
    <Card title="Total power over time" lead="Week by week, and from now on if no lock changes.">
      <Loaded from={totals}>{draw}</Loaded>
    </Card>
  );
}

export function WeeklyRewards({ pots }: { pots: Reading<Weekly> }): ReactNode {
  const { rewardToken } = useChain();

  function draw(weeks: Weekly): ReactNode {
    if (weeks.every(([, pot]) => pot === 0n)) {
      return (
        <Empty title="No rewards yet">
          <p>A week’s rewards show here once it has ended.</p>
        </Empty>
      );
    }
    const values = weeks.map(([, pot]) => pot);
    return (
      <Chart
        label="Rewards of each week"
        token={rewardToken}
        times={weeks.map(([week]) => week)}
        series={[{ name: 'The week’s rewards', colour: 2, shape: 'bars', values }]}
      />
    );
  }

  return (
    <Card title="Weekly rewards" lead="What all locks shared, by their power.">
      <Loaded from={pots}>{draw}</Loaded>
    </Card>
  );
}
