import type { ReactNode } from 'react';
import type { Asset } from '../rules/model';
import { Amount } from './Amount';

/** Amounts of several assets, one below the other. */
export function Amounts({ of }: { of: readonly (readonly [Asset, bigint])[] }): ReactNode {
  return of.map(([asset, amount]) => (
    <div key={asset.key}>
      <Amount value={amount} token={asset} />
    </div>
  ));
}
