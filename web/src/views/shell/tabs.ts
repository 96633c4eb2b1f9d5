/** The views. One that needs a part which the chain lacks is left out. */

import type { ComponentType } from 'react';
import type { Features } from '../../rules/model';
import type { View } from '../../state/route';
import { Delegation } from '../delegation/Delegation';
import { Gauges } from '../gauges/Gauges';
import { NewLock } from '../lock/NewLock';
import { Locks } from '../locks/Locks';
import { Overview } from '../overview/Overview';
import { Referenda } from '../referenda/Referenda';

export interface Tab {
  view: View;
  title: string;
  Content: ComponentType;
  needs?: keyof Features;
}

const TABS: Tab[] = [
  { view: 'overview', title: 'Overview', Content: Overview },
  { view: 'lock', title: 'Lock', Content: NewLock },
  { view: 'locks', title: 'My locks', Content: Locks },
  { view: 'gauges', title: 'Gauges', Content: Gauges, needs: 'gauges' },
  { view: 'referenda', title: 'Referenda', Content: Referenda, needs: 'referenda' },
  { view: 'delegation', title: 'Delegation', Content: Delegation, needs: 'delegation' },
];

export const tabsFor = (has: Features): Tab[] => TABS.filter(({ needs }) => !needs || has[needs]);
