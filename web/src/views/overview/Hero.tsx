import type { ReactNode } from 'react';
import { formatTokens, listOf } from '../../rules/format';
import { exampleAmount, exampleWeeks } from '../../rules/plans';
import { powerAt, sampleTimes } from '../../rules/power';
import { formatWeeks } from '../../rules/time';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { Chart, type Series } from '../../ui/Chart';
import { Card } from '../../ui/layout';

/** What vote escrow is, for someone who has never heard of it. */
export function Hero(): ReactNode {
  const { escrow, has, token } = useChain();
  const amount = exampleAmount(escrow, token);
  const lengths = exampleWeeks(escrow).reverse();
  // Whole lengths from now, rather than to a week's boundary, so that the figures are round.
  const ends = lengths.map((weeks) => escrow.now + weeks * escrow.week);
  const times = sampleTimes(escrow.now, ends[0], ends);
  const series = ends.map((end, i): Series => ({
    name: formatWeeks(escrow, lengths[i]),
    colour: i + 1,
    shape: 'area',
    values: times.map((time) =>
      powerAt(escrow, { amount, terms: { type: 'Decaying', end } }, time),
    ),
  }));
  const uses = [
    has.rewards && 'earns a share of each week’s rewards',
    has.gauges && 'steers emissions',
    has.referenda && 'decides referenda',
  ].filter((use) => use !== false);

  return (
    <div className="hero">
      <div className="stack">
        <h1>
          Lock for longer, <span>have more say.</span>
        </h1>
        <p>
          Lock {token.symbol} for a time that you choose, and get voting power. The tokens stay in
          your account.
          {uses.length > 0 && ` Power ${listOf(uses)}.`}
        </p>
        <div className="buttons">
          <a className="button primary" href={linkTo('lock')}>
            Lock tokens
          </a>
          <a className="button" href={linkTo('locks')}>
            See my locks
          </a>
        </div>
      </div>
      <Card
        title="What a longer lock buys"
        lead={`The voting power of the same ${formatTokens(amount, token)}. Twice the time gives twice the power, which runs down as the lock nears its end.`}
      >
        <Chart label="Voting power by length of lock" times={times} series={series} />
      </Card>
    </div>
  );
}
