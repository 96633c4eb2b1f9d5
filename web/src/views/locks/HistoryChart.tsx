import { useMemo, useState, type ReactNode } from 'react';
import { readHistories } from '../../chain/locks';
import type { Escrow, Lock, Point } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { powerFrom, sampleTimes, settlesAt } from '../../rules/power';
import { useChain, useRead } from '../../state/chain';
import { Chart, type Series } from '../../ui/Chart';
import { Card, Loaded } from '../../ui/layout';

/** More locks than this show as their sum alone. */
const MOST_LINES = 5;
/** The least that the chart looks ahead, in weeks. */
const LEAST_AHEAD = 12;

function plot(
  escrow: Escrow,
  histories: Map<Lock, Point[]>,
): { times: number[]; series: Series[] } {
  const { now, week, historyWeeks } = escrow;
  const changes = [...histories.values()].flat().map(({ time }) => time);
  const ends = [...histories.keys()].flatMap((lock) => settlesAt(escrow, lock) ?? []);
  const from = Math.max(
    changes.reduce((a, b) => Math.min(a, b), now),
    now - historyWeeks * week,
  );
  const to = ends.reduce((a, b) => Math.max(a, b), now + LEAST_AHEAD * week);
  const times = sampleTimes(from, to, [now, ...changes, ...ends]);

  const lines = [...histories].map(([{ id }, points]) => ({
    name: `#${id}`,
    values: times.map((time) => powerFrom(escrow, points, time)),
  }));
  const total = times.map((_, i) => sum(lines.map(({ values }) => values[i])));
  const own = lines.length > 1 && lines.length <= MOST_LINES ? lines : [];
  return {
    times,
    series: [
      { name: 'All together', colour: 1, shape: 'area', values: total },
      ...own.map((line, i): Series => ({ ...line, colour: i + 2, shape: 'line' })),
    ],
  };
}

export function HistoryChart({ owner, isMany }: { owner: string; isMany: boolean }): ReactNode {
  const { escrow, has } = useChain();
  const [isAsked, setAsked] = useState(false);
  const withPast = isAsked || !isMany;
  const histories = useRead(readHistories, owner, withPast);
  const chart = useMemo(
    () => histories.data && plot(escrow, histories.data),
    [escrow, histories.data],
  );
  const lead = has.history
    ? `How it ${withPast ? 'has run, and how it will' : 'will run'} if nothing changes.`
    : 'How it will run if nothing changes. This chain does not tell the shape of a curve, so locks on one are left out.';

  return (
    <Card
      title="Voting power over time"
      lead={lead}
      aside={
        has.history &&
        isMany && (
          <button type="button" onClick={() => setAsked(!isAsked)}>
            {isAsked ? 'Hide' : 'Show'} the past
          </button>
        )
      }
    >
      <div className="chart-room">
        <Loaded from={{ ...histories, data: chart }}>
          {(chart) => <Chart label="Voting power of these locks over time" {...chart} />}
        </Loaded>
      </div>
    </Card>
  );
}
