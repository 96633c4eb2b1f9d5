import type { ReactNode } from 'react';
import { labelAmong, type ListedGauge } from '../../rules/gauges';
import { byWeek, type Income } from '../../rules/history';
import { byAsset } from '../../rules/incentives';
import type { Asset } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { formatDate } from '../../rules/time';
import { useChain } from '../../state/chain';
import { Amount } from '../../ui/Amount';
import { Amounts } from '../../ui/Amounts';
import { Chart } from '../../ui/Chart';
import { Badge, Card, Empty, Fact, Facts } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { Table } from '../../ui/Table';

const rewardsIn = (incomes: Income[]): bigint =>
  sum(incomes.filter(({ campaign }) => !campaign).map(({ amount }) => amount));
const assetsIn = (incomes: Income[]): [Asset, bigint][] =>
  byAsset(incomes.map(({ asset, amount }) => [asset, amount]));

export function Totals({ incomes, since }: Pick<Props, 'incomes' | 'since'>): ReactNode {
  const { has, rewardToken } = useChain();
  const [claimed, due] = [false, true].map((is) => incomes.filter(({ isDue }) => isDue === is));
  const incentives = (some: Income[]): ReactNode => {
    const assets = assetsIn(some.filter(({ campaign }) => campaign));
    return assets.length > 0 ? <Amounts of={assets} /> : 'None';
  };
  return (
    <Facts look="tiles">
      {has.rewards && (
        <>
          <Fact name="Rewards claimed" note="or compounded">
            <Amount value={rewardsIn(claimed)} token={rewardToken} />
          </Fact>
          <Fact name="Rewards to claim">
            <Amount value={rewardsIn(due)} token={rewardToken} />
          </Fact>
        </>
      )}
      {has.incentives && (
        <>
          <Fact name="Incentives claimed" note={since && `for weeks since ${formatDate(since)}`}>
            {incentives(claimed)}
          </Fact>
          <Fact name="Incentives to claim">{incentives(due)}</Fact>
        </>
      )}
    </Facts>
  );
}

function Status({ incomes }: { incomes: Income[] }): ReactNode {
  const due = incomes.filter(({ isDue }) => isDue).length;
  if (due === 0) return <Badge tone="plain">Claimed</Badge>;
  return <Badge tone="info">{due < incomes.length ? 'Part to claim' : 'To claim'}</Badge>;
}

interface Props {
  incomes: Income[];
  gauges: ListedGauge[];
  /** Where the record of incentives begins, if that cuts it short. */
  since?: number;
  subject: string;
}

function Incentives({ incomes, gauges }: Omit<Props, 'subject'>): ReactNode {
  const ids = new Set(incomes.flatMap(({ campaign }) => campaign?.gauge ?? []));
  if (ids.size === 0) return <span className="muted">None</span>;
  return [...ids].map((id) => (
    <div key={id}>
      <Amounts of={assetsIn(incomes.filter(({ campaign }) => campaign?.gauge === id))} />
      <small>
        <bdi>{labelAmong(gauges, id)}</bdi>
      </small>
    </div>
  ));
}

export function Weeks({ incomes, gauges, since, subject }: Props): ReactNode {
  const { has, rewardToken } = useChain();
  const weeks = byWeek(incomes);
  const [shown, pager] = usePages(weeks, 'weeks', subject);
  const drawn = weeks.toReversed();
  const values = drawn.map(([, earned]) => rewardsIn(earned));
  const columns = ['Week of', 'Rewards', ...(has.incentives ? ['Incentives'] : []), 'Status'];

  return (
    <Card
      title="Earnings by week"
      lead="A week shows once it has ended. What a closed lock’s owner gave up reads as claimed."
    >
      {weeks.length > 1 && sum(values) > 0n && (
        <Chart
          label="Rewards earned in each week"
          token={rewardToken}
          times={drawn.map(([week]) => week)}
          series={[{ name: 'Rewards', colour: 2, shape: 'bars', values }]}
          short
        />
      )}
      {weeks.length === 0 ? (
        <Empty title="Nothing earned yet" />
      ) : (
        <Table caption="Earnings by week" bare columns={columns}>
          {shown.map(([week, earned]) => (
            <tr key={week}>
              <th scope="row">{formatDate(week)}</th>
              <td>
                <Amount value={rewardsIn(earned)} token={rewardToken} />
              </td>
              {has.incentives && (
                <td>
                  {since && week < since ? (
                    <span className="muted">No longer on record</span>
                  ) : (
                    <Incentives incomes={earned} gauges={gauges} />
                  )}
                </td>
              )}
              <td>
                <Status incomes={earned} />
              </td>
            </tr>
          ))}
        </Table>
      )}
      {pager}
    </Card>
  );
}
