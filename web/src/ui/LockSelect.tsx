import type { ReactNode } from 'react';
import { formatAmount } from '../rules/format';
import type { Lock } from '../rules/model';
import { sum } from '../rules/numbers';
import { useChain } from '../state/chain';
import { Select } from './fields';

export const ALL = 'all';
export type Which = number | typeof ALL;

interface Props {
  label: string;
  locks: readonly Lock[];
  value: Which;
  onChange: (which: Which) => void;
}

/** A choice between all locks and one of them. With a single lock there is none to show. */
export function LockSelect({ locks, ...rest }: Props): ReactNode {
  const { decimals } = useChain().token;
  if (locks.length < 2) return null;
  const total = sum(locks.map(({ power }) => power));
  const options = [
    { value: ALL, title: `All locks · power ${formatAmount(total, decimals)}` } as const,
    ...locks.map(({ id, power }) => ({
      value: id,
      title: `Lock #${id} · power ${formatAmount(power, decimals)}`,
    })),
  ];
  return <Select<Which> options={options} {...rest} />;
}
