import { useState, type ReactNode } from 'react';

const STEP = 10;

/** The first few of `items`, and a button that shows more of them. */
export function usePaging<T>(items: readonly T[], noun: string): [shown: T[], more: ReactNode] {
  const [count, setCount] = useState(STEP);
  const more = items.length > count && (
    <button type="button" onClick={() => setCount(2 * count)}>
      Show more {noun} ({items.length - count} left)
    </button>
  );
  return [items.slice(0, count), more];
}
