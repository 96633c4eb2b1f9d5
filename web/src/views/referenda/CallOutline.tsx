import type { ReactNode } from 'react';
import { readGaugeList } from '../../chain/gauges';
import { hasNumbers, outline, type Line } from '../../rules/calls';
import { formatCount } from '../../rules/format';
import type { Call } from '../../rules/polls';
import { useChain, useRead } from '../../state/chain';

/** A call and its arguments, down through any batches. */
export function CallOutline({ call }: { call: Call }): ReactNode {
  const chain = useChain();
  const { native } = chain;
  const gauges = useRead(readGaugeList).data ?? [];
  const whole = outline(call, { setting: { ...chain, gauges } });
  return (
    <div className="proposal">
      <code>
        {call.type}.{call.value.type}
      </code>
      <Outline lines={whole.children} />
      {hasNumbers(whole) && (
        <p className="note">
          A number without a unit is the chain’s own. It writes 1 {native.symbol} as{' '}
          {formatCount(10n ** BigInt(native.decimals))}, and other assets in their smallest parts
          too.
        </p>
      )}
    </div>
  );
}

function Outline({ lines }: { lines: Line[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul className="outline">
      {lines.map(({ label, text, children }, i) => (
        <li key={i}>
          <span className="muted">{label}</span> <bdi>{text}</bdi>
          <Outline lines={children} />
        </li>
      ))}
    </ul>
  );
}
