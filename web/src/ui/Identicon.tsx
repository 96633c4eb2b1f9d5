import { bloImage } from 'blo';
import type { ReactNode } from 'react';

/** The library gives the left half of a square of this many cells a side, to be mirrored. */
const SIDE = 8;

/** A picture made from an address, by which to know it again. */
export function Identicon({ address }: { address: string }): ReactNode {
  const [cells, palette] = bloImage(`0x${address}`);
  const square = (x: number, y: number): string => `M${x} ${y}h1v1h-1z`;
  const squares = [...cells].map((_, i) => {
    const [x, y] = [i % (SIDE / 2), Math.floor(i / (SIDE / 2))];
    return square(x, y) + square(SIDE - 1 - x, y);
  });
  return (
    <svg className="identicon" viewBox={`0 0 ${SIDE} ${SIDE}`} aria-hidden>
      {palette.map(([hue, saturation, light], colour) => (
        <path
          key={colour}
          fill={`hsl(${hue} ${saturation}% ${light}%)`}
          d={squares.filter((_, i) => cells[i] === colour).join('')}
        />
      ))}
    </svg>
  );
}
