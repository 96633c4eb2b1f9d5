import type { ReactNode } from 'react';

interface Props {
  caption: string;
  /** Keeps the caption for screen readers alone, where a heading already says it. */
  bare?: boolean;
  columns: readonly string[];
  /** The rows. */
  children: ReactNode;
}

export function Table({ caption, bare, columns, children }: Props): ReactNode {
  return (
    <table className="table">
      <caption className={bare ? 'unseen' : undefined}>{caption}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
