/** What a form and its request both say of an order. */

import type { ReactNode } from 'react';
import type { Appraisal } from '../chain/appraisal';
import type { Order } from '../chain/calls';
import { Amount } from './Amount';
import { Fact, Notice } from './layout';

interface Props {
  order: Order;
  /** `null` if the chain gave none. */
  appraisal?: Appraisal | null;
}

/** The fee, and any deposit that the form does not show by itself. */
export function Costs({ order, appraisal }: Props): ReactNode {
  const { calls = [], deposit = 0n } = appraisal ?? {};
  const many = `Too much for one transaction: it takes ${calls.length} signatures.`;
  return (
    <>
      {deposit !== 0n && deposit !== order.deposit && (
        <Fact
          name={deposit > 0n ? 'Deposit held' : 'Deposits back'}
          note={deposit > 0n && 'for storage; it stays in your account'}
        >
          <Amount value={deposit > 0n ? deposit : -deposit} exact />
        </Fact>
      )}
      <Fact name="Network fee" note={calls.length > 1 && many}>
        {appraisal === null
          ? 'Not known'
          : appraisal && (
              <>
                up to <Amount value={appraisal.fee} />
              </>
            )}
      </Fact>
    </>
  );
}

export function Irreversible({ children }: { children?: ReactNode }): ReactNode {
  return (
    children && (
      <Notice tone="warn">
        <strong>This cannot be undone.</strong> {children}
      </Notice>
    )
  );
}
