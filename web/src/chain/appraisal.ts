/** What an order would cost and whether it would succeed, before anyone signs it. */

import { formatExactly } from '../rules/format';
import { available } from '../rules/funds';
import type { Token } from '../rules/model';
import { sum } from '../rules/numbers';
import { readFunds, readNativeFunds } from './accounts';
import type { Order } from './calls';
import type { Chain } from './chain';
import { quote, type Quote } from './packing';
import { signedFor } from './proxies';
import { rehearse } from './rehearsal';
import { signerOf, type Account } from './wallets';

/** More than any deposit, in minimum balances: lent in a rehearsal to learn what is lacking. */
const CREDIT = 10n ** 9n;

interface Verdict {
  /** How much more of the locked token is held as deposits: less than 0 if some come back. */
  deposit: bigint;
  /** The same for the chain's own token, if that is another. */
  nativeDeposit?: bigint;
  /** Why it must not be signed. */
  problem?: string;
  /** That a part of it would be refused. */
  caution?: string;
}

export type Appraisal = Quote & Verdict;

/** Why an account that has `lack` too little of a token must not sign. */
function shortfall(token: Token, deposit: bigint, fee: bigint, lack: bigint): string | undefined {
  if (lack <= 0n) return undefined;
  const what = deposit > 0n ? `the deposit of ${formatExactly(deposit, token)}` : 'this';
  return `The account cannot pay for ${what}${fee > 0n ? ' and the fee' : ''}. It needs ${formatExactly(lack, token)} more.`;
}

/** The part of a fee that the account itself pays in the locked token. */
const lockedFee = ({ token }: Chain, fee: bigint, account?: Account): bigint =>
  account?.proxy || token.pallet ? 0n : fee;

/** A rehearsal pays no fee, so it can afford a deposit that the transaction could not. */
async function nativeShortfall(
  chain: Chain,
  who: string,
  deposit: bigint,
  fee: bigint,
): Promise<string | undefined> {
  if (deposit <= 0n) return undefined;
  const lack = deposit + fee - available(await readNativeFunds(chain, who));
  return shortfall(chain.native, deposit, fee, lack);
}

async function rehearsed(
  chain: Chain,
  { harmless }: Order,
  { calls, fee }: Quote,
  account: Account,
): Promise<Verdict> {
  const { address, proxy } = account;
  const ownFee = lockedFee(chain, fee, account);
  const tryAll = (credit: bigint) =>
    Promise.all(calls.map((call) => rehearse(chain, address, call, { harmless, credit })));

  // A later transaction may depend on an earlier, so only the first can be said to fail.
  let [credit, runs] = [0n, await tryAll(0n)];
  let { failure } = runs[0];
  if (failure && failure.done === 0) {
    credit = CREDIT * (chain.token.minimum || 1n);
    runs = await tryAll(credit);
  } else if (proxy) {
    const call = signedFor(account, calls[0]);
    ({ failure } = await rehearse(chain, signerOf(account), call, { harmless }));
  }

  const [deposit, spent] = [sum(runs.map((run) => run.deposit)), sum(runs.map((run) => run.spent))];
  const spendable = runs[0].left + runs[0].spent - credit;
  // What takes nothing is not held back for its fee: the chain may waive it, or else refuses for free.
  const lack = spent > 0n && !runs[0].failure ? spent + ownFee - spendable : 0n;
  const deposits = { deposit, nativeDeposit: sum(runs.map((run) => run.nativeDeposit)) };
  const problem =
    shortfall(chain.token, deposit, ownFee, lack) ??
    (await nativeShortfall(chain, address, deposits.nativeDeposit, proxy ? 0n : fee));
  if (!failure || problem) return { ...deposits, problem };
  const { done, refused, words } = failure;
  return done > 0
    ? {
        ...deposits,
        caution: `The chain would refuse ${refused} of ${done + refused} steps. ${words}`,
      }
    : { ...deposits, problem: `The chain would refuse. ${words}` };
}

/** A chain that cannot rehearse is checked for the deposit that the form knows of. */
export async function appraise(chain: Chain, order: Order, account?: Account): Promise<Appraisal> {
  const priced = await quote(chain, order, account);
  if (account && chain.has.rehearsals) {
    return { ...priced, ...(await rehearsed(chain, order, priced, account)) };
  }
  const { deposit = 0n } = order;
  const funds = deposit > 0n && (await readFunds(chain, account?.address));
  const fee = lockedFee(chain, priced.fee, account);
  const lack = funds ? deposit + fee - available(funds) : 0n;
  return { ...priced, deposit, problem: shortfall(chain.token, deposit, fee, lack) };
}
