import { useEffect, useState, type ReactNode } from 'react';
import { Notice } from '../../ui/layout';
import type { Tab } from './tabs';

const fetched = new Map<Tab, ReactNode>();

const FAILURE = (
  <Notice tone="bad">
    This view could not be fetched from the page’s host.{' '}
    <button type="button" className="small" onClick={() => location.reload()}>
      Reload
    </button>
  </Notice>
);

export async function fetchTab(tab: Tab): Promise<ReactNode> {
  const Content = await tab.load().catch(() => undefined);
  if (!Content) return FAILURE;
  fetched.set(tab, <Content />);
  return fetched.get(tab);
}

/** A view, once its code is here. `Suspense` would hold it back for 300 ms after that. */
export function TabContent({ tab }: { tab: Tab }): ReactNode {
  const [content, setContent] = useState(fetched.get(tab));
  useEffect(() => {
    if (!content) void fetchTab(tab).then(setContent);
  }, [content, tab]);
  return content ?? <p className="loading">Reading the chain…</p>;
}
