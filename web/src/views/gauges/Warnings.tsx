import type { ReactNode } from 'react';
import { formatAmount, listLocks } from '../../rules/format';
import { gaugeLabel, unusedShare, type Gauge, type Shares } from '../../rules/gauges';
import type { Lock } from '../../rules/model';
import { BILLION, sum } from '../../rules/numbers';
import { useChain } from '../../state/chain';
import { Notice } from '../../ui/layout';

/** Where an owner's power is going to waste. */
export function Warnings({
  gauges,
  shares,
}: {
  gauges: Gauge[];
  shares: Map<Lock, Shares>;
}): ReactNode {
  const { token } = useChain();
  const idle = [...shares].filter(([{ power }, given]) => power > 0n && unusedShare(given) > 0n);
  const unused = sum(idle.map(([{ power }, given]) => power * unusedShare(given))) / BILLION;
  const named = (votes: [Lock, Shares][]): string => listLocks(votes.map(([{ id }]) => id));

  return (
    <>
      {idle.length > 0 && gauges.some(({ removed }) => !removed) && (
        <Notice tone="warn">
          <strong>Unused power.</strong> {formatAmount(unused, token.decimals)} of your power, in{' '}
          {named(idle)}, votes for no gauge.
        </Notice>
      )}
      {gauges.map(({ id, name, removed }) => {
        const stuck = removed
          ? [...shares].filter(([{ power }, given]) => power > 0n && given.has(id))
          : [];
        return (
          stuck.length > 0 && (
            <Notice key={id} tone="warn">
              <strong>Votes on a removed gauge.</strong> <bdi>{gaugeLabel({ id, name })}</bdi> no
              longer earns, but still gets power from {named(stuck)}. Vote again to move it.
            </Notice>
          )
        );
      })}
    </>
  );
}
