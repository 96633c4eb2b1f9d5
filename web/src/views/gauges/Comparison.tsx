import type { ReactNode } from 'react';
import { weightGiven, type Voter } from '../../rules/ballot';
import { formatPercent, formatShare, listLocks } from '../../rules/format';
import { gaugeLabel, type Gauge, type Shares } from '../../rules/gauges';
import { max, sum } from '../../rules/numbers';
import { Table } from '../../ui/Table';

interface Props {
  gauges: Gauge[];
  voters: Voter[];
  /** The shares typed. */
  after: Shares;
}

/** What the locks give a gauge now: one share, or each with the locks that give it. */
function sharesNow(voters: Voter[], gauge: number): string {
  const groups = new Map<bigint, number[]>();
  for (const { lock, shares } of voters) {
    const share = shares.get(gauge);
    if (share) groups.set(share, [...(groups.get(share) ?? []), lock.id]);
  }
  const parts = [...groups].map(
    ([share, ids]) =>
      formatPercent(share) + (ids.length < voters.length ? ` of ${listLocks(ids)}` : ''),
  );
  return parts.join('; ') || formatPercent(0);
}

/** Every gauge that the ballot gives to or takes from, whichever page it is on. */
export function Comparison({ gauges, voters, after }: Props): ReactNode {
  const voted = new Set(
    [after, ...voters.map(({ shares }) => shares)].flatMap((s) => [...s.keys()]),
  );
  const rows = gauges
    .filter(({ id }) => voted.has(id))
    .map((gauge) => {
      const share = after.get(gauge.id) ?? 0n;
      const gain = weightGiven(voters, gauge.id, share) - weightGiven(voters, gauge.id);
      return { gauge, share, gain };
    });
  const total = sum(gauges.map(({ weightNext }) => weightNext));
  const totalAfter = total + sum(rows.map(({ gain }) => gain));

  return (
    <Table
      caption="Before and after"
      columns={['Gauge', 'Your share now', 'After this vote', 'Its weight next week']}
    >
      {rows.map(({ gauge, share, gain }) => (
        <tr key={gauge.id}>
          <th scope="row">
            <bdi>{gaugeLabel(gauge)}</bdi>
          </th>
          <td>{sharesNow(voters, gauge.id)}</td>
          <td>
            <strong>{formatPercent(share)}</strong>
          </td>
          <td>
            {formatShare(gauge.weightNext, total)} to{' '}
            {formatShare(max(gauge.weightNext + gain, 0n), totalAfter)}
          </td>
        </tr>
      ))}
    </Table>
  );
}
