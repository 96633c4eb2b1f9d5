/** What an order would cost and whether it would succeed, before anyone signs it. */

import { formatExactly } from '../rules/format';
import { available } from '../rules/funds';
import { sum } from '../rules/numbers';
import { readFunds } from './accounts';
import type { Order } from './calls';
import type { Chain } from './chain';
import { quote, type Quote } from './packing';
import { signedFor } from './proxies';
import { rehearse } from './rehearsal';
import { signerOf, type Account } from './wallets';

/** More than any deposit, in existential deposits: lent in a rehearsal to learn what is lacking. */
const CREDIT = 10n ** 9n;

interface Verdict {
  /** How much more is held as deposits afterwards: less than 0 if some come back. */
  deposit: bigint;
  /** Why it must not be signed. */
  problem?: string;
  /** That a part of it would be refused. */
  caution?: string;
}

export type Appraisal = Quote & Verdict;

function shortfall({ token }: Chain, deposit: bigint, lack: bigint): Verdict {
  if (lack <= 0n) return { deposit };
  const what = deposit > 0n ? `the deposit of ${formatExactly(deposit, token)}` : 'this';
  const problem = `The account cannot pay for ${what} and the fee. It needs ${formatExactly(lack, token)} more.`;
  return { deposit, problem };
}

async function rehearsed(
  chain: Chain,
  { harmless }: Order,
  { calls, fee }: Quote,
  account: Account,
): Promise<Verdict> {
  const { address, proxy } = account;
  const ownFee = proxy ? 0n : fee;
  const tryAll = (credit: bigint) =>
    Promise.all(calls.map((call) => rehearse(chain, address, call, { harmless, credit })));

  // A later transaction may depend on an earlier, so only the first can be said to fail.
  let [credit, runs] = [0n, await tryAll(0n)];
  let { failure } = runs[0];
  if (failure && failure.done === 0) {
    credit = CREDIT * (chain.existentialDeposit || 1n);
    runs = await tryAll(credit);
  } else if (proxy) {
    const call = signedFor(account, calls[0]);
    ({ failure } = await rehearse(chain, signerOf(account), call, { harmless }));
  }

  const [deposit, spent] = [sum(runs.map((run) => run.deposit)), sum(runs.map((run) => run.spent))];
  const spendable = runs[0].left + runs[0].spent - credit;
  // What takes nothing is not held back for its fee: the chain may waive it, or else refuses for free.
  const lack = spent > 0n && !runs[0].failure ? spent + ownFee - spendable : 0n;
  if (!failure || lack > 0n) return shortfall(chain, deposit, lack);
  const { done, refused, words } = failure;
  return done > 0
    ? { deposit, caution: `The chain would refuse ${refused} of ${done + refused} steps. ${words}` }
    : { deposit, problem: `The chain would refuse. ${words}` };
}

/** A chain that cannot rehearse is checked for the deposit that the form knows of. */
export async function appraise(chain: Chain, order: Order, account?: Account): Promise<Appraisal> {
  const priced = await quote(chain, order, account);
  if (account && chain.has.rehearsals) {
    return { ...priced, ...(await rehearsed(chain, order, priced, account)) };
  }
  const { deposit = 0n } = order;
  const funds = deposit > 0n && (await readFunds(chain, account?.address));
  const lack = funds ? deposit + (account?.proxy ? 0n : priced.fee) - available(funds) : 0n;
  return { ...priced, ...shortfall(chain, deposit, lack) };
}
