/** Fitting an order into as few transactions as the chain takes. */

import type { Transaction } from 'polkadot-api';
import { getFakeTxCreator } from 'polkadot-api/tx-creator';
import { chunks, max, sum } from '../rules/numbers';
import type { Call } from '../rules/polls';
import type { Order } from './calls';
import type { Chain } from './chain';
import { signedFor } from './proxies';
import { offers } from './runtime';
import type { Account } from './wallets';

/** The part of the largest transaction to fill, in percent: a block has other work too. */
const FILL = 95n;
/** A fee does not depend on who pays it, so anyone can be quoted one. */
const ANYONE = `0x${'01'.repeat(32)}`;

export interface Quote {
  /** One for each signature, as the account itself would make it. */
  calls: Call[];
  /** The most that they cost. The chain refunds weight that they do not use. */
  fee: bigint;
}

export function toTransaction({ api }: Chain, { type, value }: Call): Transaction {
  const pallets = api.tx as unknown as Record<
    string,
    Record<string, (args: unknown) => Transaction>
  >;
  return pallets[type][value.type](value.value);
}

/** A call's fee, and its weight in percent of the most that a transaction may have. */
export async function paymentInfo(
  chain: Chain,
  call: Call,
): Promise<{ fee: bigint; fullness: bigint }> {
  const transaction = toTransaction(chain, call);
  const { weight, partial_fee } = await transaction.getPaymentInfo(getFakeTxCreator(ANYONE), {
    nonce: 0,
  });
  const { max_block, per_class } = chain.statics.constants.System.BlockWeights;
  const limit = per_class.normal.max_extrinsic ?? max_block;
  const part = (key: keyof typeof weight): bigint => (weight[key] * 100n) / max(limit[key], 1n);
  return { fee: partial_fee, fullness: max(part('ref_time'), part('proof_size')) };
}

/** A lone call stays bare, since a chain may waive the fee of a bare way out. */
export function batch(calls: Call[], harmless?: string): Call {
  if (calls.length === 1) return calls[0];
  return {
    type: 'Utility',
    value: { type: harmless ? 'force_batch' : 'batch_all', value: { calls } },
  };
}

/** The most calls that one transaction can hold. */
export function mostCalls({ statics: { compat, constants } }: Chain): number {
  const canBatch = offers(compat.constants.Utility.batched_calls_limit);
  return canBatch ? constants.Utility.batched_calls_limit : 1;
}

export async function quote(chain: Chain, order: Order, account?: Account): Promise<Quote> {
  async function fit(groups: Call[][]): Promise<{ call: Call; fee: bigint }[]> {
    const calls = groups.flat();
    let parts = Math.ceil(calls.length / mostCalls(chain));
    if (parts === 1) {
      const call = batch(calls, order.harmless);
      const { fee, fullness } = await paymentInfo(chain, signedFor(account, call));
      if (fullness < FILL || calls.length === 1) return [{ call, fee }];
      parts = Number(fullness / FILL) + 1;
    }
    const pieces = groups.length > 1 ? groups : calls.map((call) => [call]);
    const runs = chunks(pieces, Math.ceil(pieces.length / parts));
    return (await Promise.all(runs.map(fit))).flat();
  }

  const fitted = await Promise.race([fit(order.groups), chain.lost]);
  return { calls: fitted.map(({ call }) => call), fee: sum(fitted.map(({ fee }) => fee)) };
}
