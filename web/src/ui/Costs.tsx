/** What a form and its request both say of an order. */

import type { ReactNode } from 'react';
import type { Appraisal } from '../chain/appraisal';
import type { Order } from '../chain/calls';
import type { Token } from '../rules/model';
import { useChain } from '../state/chain';
import { Amount } from './Amount';
import { Fact, Notice } from './layout';

interface Props {
  order: Order;
  /** `null` if the chain gave none. */
  appraisal?: Appraisal | null;
}

function Deposit({ amount, token }: { amount: bigint; token: Token }): ReactNode {
  if (amount === 0n) return null;
  return (
    <Fact
      name={amount > 0n ? 'Deposit held' : 'Deposits back'}
      note={amount > 0n && 'for storage; it stays in your account'}
    >
      <Amount value={amount > 0n ? amount : -amount} token={token} exact />
    </Fact>
  );
}

/** The fee, and any deposit that the form does not show by itself. */
export function Costs({ order, appraisal }: Props): ReactNode {
  const { native, token } = useChain();
  const { calls = [], deposit = 0n, nativeDeposit = 0n } = appraisal ?? {};
  const shown = token.pallet ? order.deposit : (order.deposit ?? order.nativeDeposit);
  const many = `Too much for one transaction: it takes ${calls.length} signatures.`;
  return (
    <>
      {deposit !== shown && <Deposit amount={deposit} token={token} />}
      {nativeDeposit !== order.nativeDeposit && <Deposit amount={nativeDeposit} token={native} />}
      <Fact name="Network fee" note={calls.length > 1 && many}>
        {appraisal === null
          ? 'Not known'
          : appraisal && (
              <>
                up to <Amount value={appraisal.fee} token={native} />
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
