/** A transaction's receipt, from its events. */

import type { Token } from '../rules/model';
import type { Call } from '../rules/polls';
import type { Movement, Receipt } from '../rules/receipts';
import { readAsset } from './assets';
import type { Inclusion } from './broadcast';
import type { Order } from './calls';
import { readEach, type Chain } from './chain';
import { eventsNamed } from './outcomes';
import { signerOf, type Account } from './wallets';

interface Fields {
  campaign?: number;
  asset?: { value?: number };
  who?: string;
  reason?: { value: { type: string } };
  [name: string]: unknown;
}

/** By campaign; a new one's is under `undefined`. */
type Assets = ReadonlyMap<number | undefined, Token>;

/** The events that move a holder's tokens: what to call the sum, and the field that has it. */
const MOVEMENTS: [event: string, label: string, field: string][] = [
  ['VoteEscrow.LockCreated', 'Locked', 'amount'],
  ['VoteEscrow.AmountIncreased', 'Added to a lock', 'added'],
  ['VoteEscrow.Withdrawn', 'Withdrawn', 'amount'],
  ['VoteEscrow.ExitFeePaid', 'Exit fee', 'amount'],
  ['VoteEscrow.Merged', 'In the merged lock', 'amount'],
  ['VoteEscrow.Split', 'Left in the lock', 'remaining'],
  ['Rewards.Claimed', 'Rewards', 'amount'],
  ['Incentives.Claimed', 'Incentives', 'amount'],
  ['Incentives.CampaignCreated', 'Offered', 'amount'],
  ['Incentives.ToppedUp', 'Offered', 'amount'],
  ['Incentives.CampaignClosed', 'Returned to the creator', 'returned'],
  ['Incentives.RefundForgone', 'Given up', 'amount'],
  ['Balances.TransferOnHold', 'Handed over', 'amount'],
  ['Balances.Held', 'Deposit held', 'amount'],
  ['Balances.Reserved', 'Deposit held', 'amount'],
  ['Balances.Released', 'Deposit back', 'amount'],
  ['Balances.Unreserved', 'Deposit back', 'amount'],
];

/** The assets of the campaigns in an order. They are read first, since it may close them. */
export async function readCampaignAssets(chain: Chain, { groups }: Order): Promise<Assets> {
  const calls = groups.flat().filter(({ type }) => type === 'Incentives');
  const args = new Map(
    calls.map(({ value }) => value.value as Fields).map((each) => [each.campaign, each]),
  );
  return readEach([...args.keys()], async (id) => {
    const named =
      id === undefined ? args.get(id) : await chain.api.apis.IncentivesApi.campaign(id, chain.here);
    return readAsset(chain, named?.asset?.value);
  });
}

function movementsIn(events: Call[], owner: string, native: Token, assets: Assets): Movement[] {
  const sums = new Map<string, Movement>();
  for (const [name, label, field] of MOVEMENTS) {
    for (const fields of eventsNamed<Fields>(events, name)) {
      const isDeposit = fields.who === owner && fields.reason?.value.type !== 'Locked';
      if (label.startsWith('Deposit') && !isDeposit) continue;
      const asset =
        name.startsWith('Incentives') && (assets.get(fields.campaign) ?? assets.get(undefined));
      const { symbol, decimals } = asset || native;
      const key = `${label} ${symbol}`;
      const amount = BigInt(sums.get(key)?.amount ?? 0) + (fields[field] as bigint);
      if (amount > 0n)
        sums.set(key, { label, amount: String(amount), token: { symbol, decimals } });
    }
  }
  return [...sums.values()];
}

/** The fee's event names one even if it was waived. One that is paid is withdrawn first. */
function feeIn(events: Call[]): bigint {
  if (eventsNamed(events.slice(0, 1), 'Balances.Withdraw').length === 0) return 0n;
  const paid = eventsNamed<{ actual_fee: bigint }>(events, 'TransactionPayment.TransactionFeePaid');
  return paid.at(0)?.actual_fee ?? 0n;
}

export function receiptOf(
  { token }: Chain,
  account: Account,
  { hash, block, events }: Inclusion,
  assets: Assets,
): Omit<Receipt, 'title' | 'time'> {
  return {
    hash,
    block: block.number,
    blockHash: block.hash,
    account: account.address,
    signer: signerOf(account),
    movements: movementsIn(events, account.address, token, assets),
    fee: String(feeIn(events)),
  };
}
