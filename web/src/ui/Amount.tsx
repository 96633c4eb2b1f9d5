import type { ReactNode } from 'react';
import { formatAmount, formatDecimal } from '../rules/format';
import type { Token } from '../rules/model';
import { useChain } from '../state/chain';

interface Props {
  value: bigint;
  /** The locked one, unless given. */
  token?: Token;
  /** To the last base unit, for what is about to be signed. */
  exact?: boolean;
}

function Figure({ value, decimals, exact }: Props & { decimals: number }): ReactNode {
  const whole = formatDecimal(value, decimals);
  return (
    <data value={value.toString()} title={whole}>
      {exact ? whole : formatAmount(value, decimals)}
    </data>
  );
}

export function Amount(props: Props): ReactNode {
  const chain = useChain();
  const { decimals, symbol } = props.token ?? chain.token;
  return (
    <span className="amount">
      <Figure {...props} decimals={decimals} /> <span className="unit">{symbol}</span>
    </span>
  );
}

/** Voting power, which counts in tokens but is not one. */
export function Power({ value }: Pick<Props, 'value'>): ReactNode {
  const { decimals } = useChain().token;
  return (
    <span className="amount">
      <Figure value={value} decimals={decimals} />
    </span>
  );
}
