import { useMemo, useState, type ReactNode } from 'react';
import { arrange, search, sortings } from '../../rules/gaugeList';
import type { Gauge } from '../../rules/gauges';
import type { Campaign } from '../../rules/incentives';
import type { Asset } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { Field, Select } from '../../ui/fields';
import { Empty } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { GaugeRow } from './GaugeRow';

export interface Market {
  gauges: Gauge[];
  /** Next week's. */
  budget?: bigint;
  campaigns: Campaign[];
  /** The gauges that are farms. */
  farms: ReadonlySet<number>;
}

interface Props extends Market {
  /** The gauges that the signer votes for. */
  mine: ReadonlySet<number>;
  fieldOf?: (gauge: Gauge) => ReactNode;
  earns?: ReadonlyMap<number, [Asset, bigint][]>;
}

/** The gauges a page at a time, with a search and a choice of order. */
export function GaugeList(props: Props): ReactNode {
  const { gauges, budget, campaigns, farms, mine, fieldOf, earns } = props;
  const [query, setQuery] = useState('');
  const [order, setOrder] = useState<string>();
  const orders = useMemo(() => sortings(campaigns, mine), [campaigns, mine]);
  const sorting = orders.find(({ title }) => title === order) ?? orders[0];
  const arranged = useMemo(() => arrange(gauges, sorting), [gauges, sorting]);
  const found = search(arranged, query);
  const [shown, pager] = usePages(found, 'gauges', `${order} ${query}`);
  const all = {
    now: sum(gauges.map(({ weightNow }) => weightNow)),
    next: sum(gauges.map(({ weightNext }) => weightNext)),
  };

  return (
    <>
      {/* The search is inside the ballot's form, where Enter would cast the vote. */}
      <div
        className="finder"
        onKeyDown={(event) => {
          if (event.key === 'Enter' && event.target instanceof HTMLInputElement) {
            event.preventDefault();
          }
        }}
      >
        <Field
          label="Search gauges"
          placeholder="Name, number or address"
          input={{ text: query, setText: setQuery }}
        />
        <Select
          label="Sort by"
          options={orders.map(({ title }) => ({ value: title, title }))}
          value={sorting.title}
          onChange={setOrder}
        />
      </div>
      {shown.length === 0 ? (
        <Empty title={query.trim() ? 'No gauge matches' : 'Every gauge has been removed'} />
      ) : (
        <ul className="list">
          {shown.map((gauge) => (
            <GaugeRow
              key={gauge.id}
              gauge={gauge}
              isFarm={farms.has(gauge.id)}
              all={all}
              budget={budget}
              campaigns={campaigns}
              earns={earns?.get(gauge.id)}
            >
              {!gauge.removed && fieldOf?.(gauge)}
            </GaugeRow>
          ))}
        </ul>
      )}
      {pager}
    </>
  );
}
