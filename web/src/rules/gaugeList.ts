/** Finding and ordering gauges. */

import type { Gauge } from './gauges';
import { gaugeOffer, type Campaign } from './incentives';
import { descending, FIXED } from './numbers';

export interface Sorting {
  title: string;
  compare: (a: Gauge, b: Gauge) => number;
}

const byName = new Intl.Collator(undefined, { numeric: true });

/** Lower case and without accents, as people type a search. */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The gauges that have every word: in the name, as the id, or as the start of the payee. */
export function search(gauges: readonly Gauge[], query: string): Gauge[] {
  const words = query.split(/\s+/).filter(Boolean);
  const tests = words.map((word) => {
    const folded = fold(word);
    return ({ id, name, beneficiary }: Gauge): boolean =>
      fold(name).includes(folded) ||
      word.replace(/^#/, '') === String(id) ||
      (word.length > 5 && beneficiary.startsWith(word));
  });
  return gauges.filter((gauge) => tests.every((test) => test(gauge)));
}

/** Prices in different assets cannot be compared, so each asset on offer has an order. */
function byPay(campaigns: readonly Campaign[]): Sorting[] {
  const orders = new Map<string, Map<number, bigint>>();
  for (const gauge of new Set(campaigns.map(({ gauge }) => gauge))) {
    const { prices, waiting } = gaugeOffer(campaigns, gauge);
    // A budget that nobody votes for would go whole to the first base unit of power.
    const unclaimed = waiting.map(([asset, budget]) => [asset, budget * FIXED] as const);
    for (const [{ symbol }, price] of [...prices, ...unclaimed]) {
      orders.set(symbol, (orders.get(symbol) ?? new Map<number, bigint>()).set(gauge, price));
    }
  }
  return [...orders].map(([symbol, prices]) => ({
    title: `Pays most ${symbol}`,
    compare: (a, b) => descending(prices.get(a.id) ?? 0n, prices.get(b.id) ?? 0n),
  }));
}

/** The orders on offer. Others' votes do not change the first, so rows keep still under the keyboard. */
export function sortings(campaigns: readonly Campaign[], mine: ReadonlySet<number>): Sorting[] {
  const byWeight: Sorting['compare'] = (a, b) => descending(a.weightNow, b.weightNow);
  const mineFirst: Sorting = {
    title: 'My votes first',
    compare: (a, b) => Number(mine.has(b.id)) - Number(mine.has(a.id)) || byWeight(a, b),
  };
  return [
    ...(mine.size > 0 ? [mineFirst] : []),
    { title: 'Weight this week', compare: byWeight },
    { title: 'Weight next week', compare: (a, b) => descending(a.weightNext, b.weightNext) },
    ...byPay(campaigns),
    { title: 'Name', compare: (a, b) => byName.compare(a.name, b.name) },
    { title: 'Newest', compare: (a, b) => b.id - a.id },
  ];
}

/** The gauges worth listing, in order, with the removed ones last. */
export function arrange(gauges: readonly Gauge[], { compare }: Sorting): Gauge[] {
  return gauges
    .filter(({ removed, weightNow, weightNext }) => !removed || weightNow + weightNext > 0n)
    .sort((a, b) => Number(a.removed) - Number(b.removed) || compare(a, b));
}
