/** What an order would cost and whether it would succeed, before anyone signs it. */

import { formatExactly } from '../rules/format';
import { available } from '../rules/funds';
import { readFunds } from './accounts';
import type { Order } from './calls';
import type { Chain } from './chain';
import { quote, type Quote } from './packing';
import type { Account } from './wallets';

export interface Appraisal extends Quote {
  /** How much more is held as deposits afterwards: less than 0 if some come back. */
  deposit: bigint;
  /** Why it must not be signed. */
  problem?: string;
  /** That a part of it would be refused. */
  caution?: string;
}

export async function appraise(chain: Chain, order: Order, account?: Account): Promise<Appraisal> {
  const [priced, funds] = await Promise.all([
    quote(chain, order, account),
    readFunds(chain, account?.address),
  ]);
  const { deposit = 0n } = order;
  const lack = funds && deposit > 0n ? deposit + priced.fee - available(funds) : 0n;
  const problem = lack > 0n ? `It needs ${formatExactly(lack, chain.token)} more.` : undefined;
  return { ...priced, deposit, problem };
}
