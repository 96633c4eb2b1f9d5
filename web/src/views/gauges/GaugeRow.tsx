import { useId, type ReactNode } from 'react';
import { formatShare, formatTokens } from '../../rules/format';
import { budgetShare, type Gauge } from '../../rules/gauges';
import { formatPrice, gaugeOffer, type Campaign } from '../../rules/incentives';
import type { Asset } from '../../rules/model';
import { billionths } from '../../rules/numbers';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { Address } from '../../ui/Address';
import { Amount, Power } from '../../ui/Amount';
import { Amounts } from '../../ui/Amounts';
import { Badge, Bar, Fact, Facts } from '../../ui/layout';

interface Props {
  gauge: Gauge;
  isFarm: boolean;
  /** The weight of all gauges. */
  all: { now: bigint; next: bigint };
  budget?: bigint;
  campaigns: readonly Campaign[];
  /** What the share in the field would earn next week. */
  earns?: [Asset, bigint][];
  /** The field for the signer's share. */
  children?: ReactNode;
}

function Weight({
  name,
  weight,
  all,
  isNext,
}: {
  name: string;
  weight: bigint;
  all: bigint;
  isNext?: boolean;
}): ReactNode {
  return (
    <Fact
      name={name}
      note={
        <>
          <Power value={weight} /> power
        </>
      }
    >
      {formatShare(weight, all)}
      <Bar value={billionths(weight, all)} tone={isNext ? 'info' : 'plain'} />
    </Fact>
  );
}

export function GaugeRow(props: Props): ReactNode {
  const { gauge, isFarm, all, budget, campaigns, earns, children } = props;
  const { emissionToken, has, token } = useChain();
  const id = useId();
  const { prices, waiting } = gaugeOffer(campaigns, gauge.id);
  const offers = [
    ...prices.map(([asset, price]) => formatPrice(price, asset, token)),
    ...waiting.map(([asset, budget]) => `up to ${formatTokens(budget, asset)} in all`),
  ];

  return (
    <li className="gauge" aria-labelledby={id}>
      <div>
        <div className="title">
          <h3 id={id}>
            <bdi>{gauge.name}</bdi>
          </h3>
          {gauge.removed && <Badge tone="plain">Removed</Badge>}
        </div>
        <small>
          <span id={`${id}-number`}>Gauge #{gauge.id}</span>, pays{' '}
          {isFarm ? (
            <a href={linkTo('farms')}>those who stake</a>
          ) : (
            <Address value={gauge.beneficiary} />
          )}
        </small>
      </div>
      <Facts look="columns">
        <Weight name="This week" weight={gauge.weightNow} all={all.now} />
        <Weight name="Next week" weight={gauge.weightNext} all={all.next} isNext />
        {budget !== undefined && (
          <Fact name="Gets next week">
            <Amount
              value={gauge.removed ? 0n : budgetShare(budget, gauge.weightNext, all.next)}
              token={emissionToken}
            />
          </Fact>
        )}
        {has.incentives && (
          <Fact
            name="Pays a vote"
            note={
              prices.length > 0
                ? 'for 1 power, next week'
                : waiting.length > 0 && 'nobody votes for it yet'
            }
          >
            {offers.length ? (
              offers.map((offer) => (
                <div key={offer}>
                  <bdi>{offer}</bdi>
                </div>
              ))
            ) : (
              <span className="muted">Nothing</span>
            )}
          </Fact>
        )}
      </Facts>
      <div role="group" aria-labelledby={`${id} ${id}-number`}>
        {children}
        {!!earns?.length && (
          <div className="note">
            You would earn <Amounts of={earns} />
          </div>
        )}
      </div>
    </li>
  );
}
