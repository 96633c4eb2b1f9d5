/** The receipts of what was signed in this browser, newest first. They outlast a reload. */

import { parseReceipts, type Receipt } from '../rules/receipts';
import { useChain } from './chain';
import { recall, remember, Store, useStore } from './store';

const MOST_KEPT = 500;

const stores = new Map<string, Store<Receipt[]>>();
/** Those of the last order, until they are dismissed. */
export const latestReceipts = new Store<Receipt[]>([]);

const keyOf = (genesis: string): string => `receipts.${genesis}`;
const stored = (genesis: string): Receipt[] => parseReceipts(recall(keyOf(genesis)));

function storeOf(genesis: string): Store<Receipt[]> {
  const store = stores.get(genesis) ?? new Store(stored(genesis));
  stores.set(genesis, store);
  return store;
}

function distinct(receipts: Receipt[]): Receipt[] {
  const seen = new Set<string>();
  return receipts.filter(({ hash }) => !seen.has(hash) && seen.add(hash));
}

export function keepReceipt(genesis: string, receipt: Receipt): void {
  const store = storeOf(genesis);
  // Another tab may have stored some meanwhile, and storage may have refused some of this one's.
  const all = distinct([receipt, ...stored(genesis), ...store.get()]).slice(0, MOST_KEPT);
  remember(keyOf(genesis), all);
  store.set(all);
  latestReceipts.set(distinct([receipt, ...latestReceipts.get()]));
}

/** The receipts of what was signed by an account, or for it. */
export function useReceipts(address?: string): Receipt[] {
  const all = useStore(storeOf(useChain().genesis));
  return all.filter(({ account, signer }) => account === address || signer === address);
}
