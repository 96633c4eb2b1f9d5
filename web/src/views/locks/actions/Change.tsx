/** What the forms that change a lock have in common. */

import type { ReactNode } from 'react';
import { describeTerms } from '../../../rules/describe';
import type { Lock, Stake } from '../../../rules/model';
import { sum } from '../../../rules/numbers';
import { isPredictable, powerAt, sampleTimes, settlesAt } from '../../../rules/power';
import { useChain } from '../../../state/chain';
import { Amount, Power } from '../../../ui/Amount';
import { Chart } from '../../../ui/Chart';
import { Fact } from '../../../ui/layout';

export interface FormProps {
  lock: Lock;
  /** All of its owner's locks. */
  siblings: readonly Lock[];
}

/** The power to come of some locks as they stand, and of what they would become. */
export function ChangeChart({
  before,
  after,
}: {
  before: readonly Stake[];
  after?: Stake;
}): ReactNode {
  const { escrow } = useChain();
  const changed = after ? [after] : before;
  if (!before.every((stake) => isPredictable(escrow, stake))) return null;
  const corners = [...before, ...changed].flatMap((stake) => settlesAt(escrow, stake) ?? []);
  const span = Math.max(4 * escrow.week, ...corners.map((corner) => corner - escrow.now));
  const times = sampleTimes(escrow.now, escrow.now + Math.ceil(span * 1.1), corners);
  const values = (stakes: readonly Stake[]): bigint[] =>
    times.map((time) => sum(stakes.map((stake) => powerAt(escrow, stake, time))));
  return (
    <Chart
      label="Voting power before and after the change"
      times={times}
      series={[
        { name: 'After', colour: 1, shape: 'area', values: values(changed) },
        { name: 'Before', colour: 0, shape: 'dashed', values: values(before) },
      ]}
      short
    />
  );
}

/** The facts of a lock as it would be. */
export function Afterwards({ stake }: { stake: Stake }): ReactNode {
  const { escrow } = useChain();
  return (
    <>
      <Fact name="Amount afterwards">
        <Amount value={stake.amount} />
      </Fact>
      {isPredictable(escrow, stake) && (
        <Fact name="Power afterwards">
          <Power value={powerAt(escrow, stake, escrow.now)} />
        </Fact>
      )}
      <Fact name="Terms">{describeTerms(escrow, stake.terms)}</Fact>
    </>
  );
}
