/** The view, and any address shown in it, live in the URL's fragment: any static host will do. */

import { useSyncExternalStore } from 'react';

export type View = 'overview' | 'lock' | 'locks' | 'gauges' | 'referenda' | 'delegation';

export function linkTo(view: View, address?: string): string {
  return address ? `#/${view}/${address}` : `#/${view}`;
}

function subscribe(listen: () => void): () => void {
  addEventListener('hashchange', listen);
  return () => removeEventListener('hashchange', listen);
}

export function useRoute(): { view: string; address?: string } {
  const [, view = '', address] = useSyncExternalStore(subscribe, () => location.hash).split('/');
  return { view, address: address || undefined };
}

export function navigate(view: View, address?: string): void {
  location.assign(linkTo(view, address));
}
