import type { ReactNode } from 'react';
import { linkTo } from '../../state/route';
import type { Tab } from './tabs';

export function Masthead({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="masthead">
      <div>
        <a className="brand" href={linkTo('overview')}>
          <img src="./icon.svg" alt="" width={30} height={30} />
          Vote escrow
        </a>
        {children}
      </div>
    </div>
  );
}

export function Navigation({ tabs, current }: { tabs: Tab[]; current: Tab }): ReactNode {
  return (
    <nav aria-label="Views">
      {tabs.map((tab) => (
        <a
          key={tab.view}
          href={linkTo(tab.view)}
          aria-current={tab === current ? 'page' : undefined}
        >
          {tab.title}
        </a>
      ))}
    </nav>
  );
}
