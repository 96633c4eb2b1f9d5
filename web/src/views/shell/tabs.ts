/** The views. One that needs a part which the chain lacks is left out. */

import type { ComponentType } from 'react';
import type { Features } from '../../rules/model';
import type { View } from '../../state/route';

export interface Tab {
  view: View;
  title: string;
  /** Fetches its code, which keeps the first load small. */
  load: () => Promise<ComponentType>;
  needs?: keyof Features;
}

export const TABS: Tab[] = [
  {
    view: 'overview',
    title: 'Overview',
    load: async () => (await import('../overview/Overview')).Overview,
  },
  { view: 'lock', title: 'Lock', load: async () => (await import('../lock/NewLock')).NewLock },
  { view: 'locks', title: 'My locks', load: async () => (await import('../locks/Locks')).Locks },
  {
    view: 'gauges',
    title: 'Gauges',
    load: async () => (await import('../gauges/Gauges')).Gauges,
    needs: 'gauges',
  },
  {
    view: 'farms',
    title: 'Farms',
    load: async () => (await import('../farms/Farms')).Farms,
    needs: 'farms',
  },
  {
    view: 'referenda',
    title: 'Referenda',
    load: async () => (await import('../referenda/Referenda')).Referenda,
    needs: 'referenda',
  },
  {
    view: 'delegation',
    title: 'Delegation',
    load: async () => (await import('../delegation/Delegation')).Delegation,
    needs: 'delegation',
  },
  {
    view: 'history',
    title: 'History',
    load: async () => (await import('../history/History')).History,
    needs: 'history',
  },
];

export const tabsFor = (has: Features): Tab[] => TABS.filter(({ needs }) => !needs || has[needs]);

/** The tab of `view`, or else the first. */
export const tabOf = (tabs: Tab[], view: string): Tab =>
  tabs.find((tab) => tab.view === view) ?? tabs[0];
