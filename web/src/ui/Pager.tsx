import { useState, type ReactNode } from 'react';
import { formatCount } from '../rules/format';

const PAGE_SIZE = 10;

/** One page of `items`, and the buttons that turn it. A new `subject` goes back to the first page. */
export function usePages<T>(
  items: readonly T[],
  noun: string,
  subject = '',
): [shown: T[], pager: ReactNode] {
  const [place, setPlace] = useState({ subject, page: 0 });
  if (place.subject !== subject) setPlace({ subject, page: 0 });
  const last = Math.max(Math.ceil(items.length / PAGE_SIZE) - 1, 0);
  const page = Math.min(place.page, last);
  const shown = items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);

  // A disabled button would drop the keyboard's focus on reaching the last page.
  const turn = (label: string, to: number): ReactNode => (
    <button
      type="button"
      className="small"
      aria-label={`${label} ${noun}`}
      aria-disabled={to < 0 || to > last}
      onClick={() => to >= 0 && to <= last && setPlace({ subject, page: to })}
    >
      {label}
    </button>
  );
  const pager = last > 0 && (
    <div className="line pager">
      <small aria-live="polite">
        {formatCount(page * PAGE_SIZE + 1)} to {formatCount(page * PAGE_SIZE + shown.length)} of{' '}
        {formatCount(items.length)} {noun}
      </small>
      <div className="buttons">
        {turn('Previous', page - 1)}
        {turn('Next', page + 1)}
      </div>
    </div>
  );
  return [shown, pager];
}
