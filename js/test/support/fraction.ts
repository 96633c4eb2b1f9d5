/** Exact fractions, from which the tests work out what the chain should answer. */

import assert from 'node:assert/strict';

type Operand = Fraction | bigint | number;

export class Fraction {
  /** The denominator is positive. */
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** A whole number, or a fraction as it is. */
  static of(value: Operand): Fraction {
    return value instanceof Fraction ? value : new Fraction(BigInt(value), 1n);
  }

  static sum(terms: Operand[]): Fraction {
    return terms.reduce<Fraction>((sum, term) => sum.plus(term), Fraction.of(0));
  }

  plus(other: Operand): Fraction {
    const { numerator, denominator } = Fraction.of(other);
    if (denominator === this.denominator) {
      return new Fraction(this.numerator + numerator, denominator);
    }
    return new Fraction(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  minus(other: Operand): Fraction {
    return this.plus(Fraction.of(other).times(-1));
  }

  times(other: Operand): Fraction {
    const { numerator, denominator } = Fraction.of(other);
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  over(other: Operand): Fraction {
    const { numerator, denominator } = Fraction.of(other);
    assert(numerator > 0n, 'the divisor must be positive');
    return this.times(new Fraction(denominator, numerator));
  }

  /** Rounds towards zero. */
  whole(): bigint {
    return this.numerator / this.denominator;
  }
}

/** Asserts that `actual` is less than `limit` base units away from `exact`. */
export function assertNear(actual: bigint, exact: Fraction, what: string, limit = 1n): void {
  const { numerator, denominator } = exact.minus(actual);
  const distance = numerator < 0n ? -numerator : numerator;
  assert(distance < limit * denominator, `${what} is ${actual}, and should be ${exact.whole()}`);
}
