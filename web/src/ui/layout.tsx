/** The frames that every view is built from. */

import { useId, type ReactNode } from 'react';
import type { Reading } from '../state/chain';

interface Titled {
  title: ReactNode;
  lead?: ReactNode;
  /** Buttons, beside the title. */
  aside?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, lead, aside, children }: Titled): ReactNode {
  return (
    <>
      <div className="heading page-heading">
        <div>
          <h1>{title}</h1>
          {lead && <p>{lead}</p>}
        </div>
        {aside && <div className="buttons">{aside}</div>}
      </div>
      {children}
    </>
  );
}

export function Card({ title, lead, aside, children }: Titled): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p>{lead}</p>}
        </div>
        {aside && <div className="buttons">{aside}</div>}
      </div>
      {children}
    </section>
  );
}

/** A list of `Fact`s: as tiles, as rows of a receipt, or side by side. */
export function Facts({
  look,
  children,
}: {
  look: 'tiles' | 'rows' | 'columns';
  children: ReactNode;
}): ReactNode {
  return <dl className={look}>{children}</dl>;
}

export function Fact({
  name,
  note,
  children,
}: {
  name: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children ?? '…'}</dd>
      {note && <dd className="note">{note}</dd>}
    </div>
  );
}

export type Tone = 'info' | 'good' | 'warn' | 'bad' | 'plain';

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}

export function Empty({ title, children }: Pick<Titled, 'title' | 'children'>): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

interface LoadedProps<T> {
  from: Reading<T>;
  /** What else to wait for, since it would move buttons from under the pointer when it came. */
  also?: Reading<unknown>[];
  children: (data: T) => ReactNode;
}

/** Shows what was read, or that it is still being read, or why it could not be. */
export function Loaded<T>({ from, also = [], children }: LoadedProps<T>): ReactNode {
  const isReady = !also.some(({ isPending }) => isPending);
  return (
    <>
      <Failures of={[from, ...also]} />
      {from.data !== undefined && isReady
        ? children(from.data)
        : !from.error && <p className="loading">Reading the chain…</p>}
    </>
  );
}

/** Says so if any of these readings failed. */
export function Failures({ of }: { of: Reading<unknown>[] }): ReactNode {
  const error = of.find(({ error }) => error)?.error;
  return (
    error && (
      <Notice tone="bad">
        This could not be read, and will be tried again at the next block. {error}
      </Notice>
    )
  );
}

/** A bar that illustrates a figure given beside it. Both are billionths. */
export function Bar({
  value,
  mark,
  tone = 'info',
}: {
  value: bigint;
  mark?: bigint;
  tone?: Tone;
}): ReactNode {
  const percent = (part: bigint): string => `${Number(part) / 1e7}%`;
  return (
    <span className={`bar ${tone}`} aria-hidden>
      <span style={{ width: percent(value) }} />
      {mark !== undefined && <i style={{ left: percent(mark) }} />}
    </span>
  );
}
