/** Messages that outlive the form or the block that caused them. */

import { Store, useStore } from './store';

export interface Toast {
  tone: 'good' | 'info' | 'bad';
  text: string;
  /** A line below, while something is still awaited. The toast stays as long as it has one. */
  pending?: string;
}

/** How long good news stays. Other toasts stay until they are dismissed. */
const LINGER_MS = 6_000;

const toasts = new Store<ReadonlyMap<number, Toast>>(new Map());
let nextId = 0;

function set(id: number, toast?: Toast): void {
  const next = new Map(toasts.get());
  if (toast) next.set(id, toast);
  else next.delete(id);
  toasts.set(next);
  if (toast?.tone === 'good' && !toast.pending) setTimeout(() => set(id), LINGER_MS);
}

/** Shows a toast, and returns a way to replace it. Good news that is final makes room for it. */
export function announce(toast: Toast): (later: Toast) => void {
  for (const [id, { tone, pending }] of toasts.get()) if (tone === 'good' && !pending) set(id);
  const id = nextId++;
  set(id, toast);
  return (later) => {
    if (toasts.get().has(id) || later.tone === 'bad') set(id, later);
  };
}

export const dismiss = (id: number): void => set(id);

export const useToasts = (): ReadonlyMap<number, Toast> => useStore(toasts);
