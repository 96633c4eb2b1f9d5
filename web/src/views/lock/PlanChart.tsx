import type { ReactNode } from 'react';
import { earliestExit } from '../../rules/exit';
import type { Stake } from '../../rules/model';
import { mostWeeks, termsOf } from '../../rules/plans';
import { powerAt, sampleTimes, settlesAt } from '../../rules/power';
import { useChain } from '../../state/chain';
import { Chart, type Series } from '../../ui/Chart';

/** A new lock's power to come, beside what helps to judge it. */
export function PlanChart({ stake }: { stake: Stake }): ReactNode {
  const { escrow } = useChain();
  const { terms } = stake;
  let other: [name: string, stake: Stake] | undefined;
  if (terms.type === 'Decaying') {
    other = [
      'The longest lock',
      { ...stake, terms: termsOf(escrow, { type: 'Decaying', weeks: mostWeeks(escrow) }) },
    ];
  } else if (terms.type === 'Permanent') {
    other = [
      'If you gave notice today',
      { ...stake, terms: { type: 'Decaying', end: earliestExit(escrow, terms) } },
    ];
  }

  const corners = [stake, ...(other ? [other[1]] : [])].flatMap(
    (each) => settlesAt(escrow, each) ?? [],
  );
  const span = Math.max(escrow.week, ...corners.map((corner) => corner - escrow.now));
  const times = sampleTimes(
    escrow.now,
    escrow.now + Math.ceil(span * (terms.type === 'Decaying' ? 1 : 1.3)),
    corners,
  );
  const values = (of: Stake): bigint[] => times.map((time) => powerAt(escrow, of, time));
  const series: Series[] = [{ name: 'This lock', colour: 1, shape: 'area', values: values(stake) }];
  if (other) series.push({ name: other[0], colour: 0, shape: 'dashed', values: values(other[1]) });
  return (
    <Chart label="The new lock’s voting power over time" times={times} series={series} short />
  );
}
