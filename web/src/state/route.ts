/** The view, and any address shown in it, live in the URL's fragment: any static host will do. */

import { useSyncExternalStore } from 'react';

export type View =
  'overview' | 'lock' | 'locks' | 'gauges' | 'farms' | 'referenda' | 'delegation' | 'history';

export function linkTo(view: View, address?: string): string {
  return address ? `#/${view}/${address}` : `#/${view}`;
}

function subscribe(listen: () => void): () => void {
  addEventListener('hashchange', listen);
  return () => removeEventListener('hashchange', listen);
}

export function currentRoute(hash = location.hash): { view: string; address?: string } {
  const [, view = '', address] = hash.split('/');
  return { view, address: address || undefined };
}

export function useRoute(): ReturnType<typeof currentRoute> {
  return currentRoute(useSyncExternalStore(subscribe, () => location.hash));
}

export function navigate(view: View, address?: string): void {
  location.assign(linkTo(view, address));
}
