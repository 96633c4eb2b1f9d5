/** A value that lives outside any component, and that components can follow. */

import { useSyncExternalStore } from 'react';

export class Store<T> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: T) {}

  readonly get = (): T => this.value;

  set(value: T): void {
    this.value = value;
    this.listeners.forEach((listen) => listen());
  }

  readonly subscribe = (listen: () => void): (() => void) => {
    this.listeners.add(listen);
    return () => this.listeners.delete(listen);
  };
}

export const useStore = <T>(store: Store<T>): T => useSyncExternalStore(store.subscribe, store.get);

/** A browser may refuse storage, and the page then merely forgets. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`vote-escrow.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(`vote-escrow.${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}
