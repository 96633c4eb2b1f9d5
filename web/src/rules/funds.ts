/** How much of a balance can be used. */

import { formatExactly, formatTokens } from './format';
import type { Token } from './model';
import { max } from './numbers';

/** Max leaves this many fees, for the votes and claims to come and for the way out. */
const FEES_KEPT = 100n;

export interface Funds {
  free: bigint;
  held: bigint;
  frozen: bigint;
  /** What must stay for the account to live. */
  minimum: bigint;
  /** The fee of a usual transaction. */
  fee: bigint;
}

/** The funds in an asset that pays no fees, so that all which can be spent can be used. */
export function assetFunds(spendable: bigint): Funds {
  return { free: spendable, held: 0n, frozen: 0n, minimum: 0n, fee: 0n };
}

/** What an amount is for. */
export interface Use {
  /** Whether the tokens may leave the account, which frozen ones cannot. */
  unfrozen?: boolean;
  deposit?: bigint;
  least?: bigint;
}

export function available({ free, held, frozen, minimum }: Funds, { unfrozen }: Use = {}): bigint {
  return max(free - (unfrozen ? max(frozen - held, minimum) : minimum), 0n);
}

/** What Max fills in. */
export function mostToUse(funds: Funds, use: Use): bigint {
  return max(available(funds, use) - (use.deposit ?? 0n) - FEES_KEPT * funds.fee, 0n);
}

/** Why `amount` cannot be used, if it cannot. Without `funds`, only its size is checked. */
export function amountProblem(
  amount: bigint,
  token: Token,
  use: Use,
  funds?: Funds,
): string | undefined {
  const { least = 0n, deposit = 0n } = use;
  if (amount < least) return `The minimum is ${formatExactly(least, token)}.`;
  if (amount === 0n) return 'The amount must be more than 0.';
  if (!funds) return undefined;
  const needed = amount + deposit + funds.fee;
  if (needed <= available(funds, use)) return undefined;
  const most = formatTokens(max(available(funds, use) - deposit - funds.fee, 0n), token);
  if (needed <= available(funds))
    return `Frozen tokens cannot be used for this. You can use ${most}.`;
  const costs = [deposit > 0n && 'the deposit', funds.fee > 0n && 'the fee'].filter(Boolean);
  const you = costs.length > 0 ? `After ${costs.join(' and ')}, you` : 'You';
  return `That is more than you have. ${you} can use ${most}.`;
}
