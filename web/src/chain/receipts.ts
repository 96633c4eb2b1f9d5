/** A transaction's receipt, from its events. */

import type { Token, Tokens } from '../rules/model';
import type { Call } from '../rules/polls';
import type { Movement, Receipt } from '../rules/receipts';
import { readAsset } from './assets';
import type { Inclusion } from './broadcast';
import type { Order } from './calls';
import { readEach, type Chain } from './chain';
import { readFarms } from './farms';
import { holdsIn } from './holds';
import { eventsNamed } from './outcomes';
import { signerOf, type Account } from './wallets';

interface Fields {
  campaign?: number;
  gauge?: number;
  asset?: { value?: number };
  [name: string]: unknown;
}

/** The assets that an order is about. A new campaign's is under `undefined`. */
export type Assets = Record<'campaign' | 'farm', ReadonlyMap<number | undefined, Token>>;

/** The events that move a holder's tokens: what to call the sum, its field, and its token. */
const MOVEMENTS: [event: string, label: string, field: string, keyof (Tokens & Assets)][] = [
  ['VoteEscrow.LockCreated', 'Locked', 'amount', 'token'],
  ['VoteEscrow.AmountIncreased', 'Added to a lock', 'added', 'token'],
  ['VoteEscrow.Withdrawn', 'Withdrawn', 'amount', 'token'],
  ['VoteEscrow.ExitFeePaid', 'Exit fee', 'amount', 'token'],
  ['VoteEscrow.Merged', 'In the merged lock', 'amount', 'token'],
  ['VoteEscrow.Split', 'Left in the lock', 'remaining', 'token'],
  ['Rewards.Claimed', 'Rewards', 'amount', 'rewardToken'],
  ['Incentives.Claimed', 'Incentives', 'amount', 'campaign'],
  ['Incentives.CampaignCreated', 'Offered', 'amount', 'campaign'],
  ['Incentives.ToppedUp', 'Offered', 'amount', 'campaign'],
  ['Incentives.CampaignClosed', 'Returned to the creator', 'returned', 'campaign'],
  ['Incentives.RefundForgone', 'Given up', 'amount', 'campaign'],
  ['Farms.Staked', 'Staked', 'amount', 'farm'],
  ['Farms.Unstaked', 'Unstaked', 'amount', 'farm'],
  ['Farms.Claimed', 'From farms', 'amount', 'emissionToken'],
  ['Balances.TransferOnHold', 'Handed over', 'amount', 'native'],
];

/** They are read before the order is sent, since it may close a campaign. */
export async function readOrderAssets(chain: Chain, { groups }: Order): Promise<Assets> {
  const argsOf = (pallet: string): Fields[] =>
    groups.flat().flatMap(({ type, value }) => (type === pallet ? [value.value as Fields] : []));
  const args = new Map(argsOf('Incentives').map((each) => [each.campaign, each]));
  const campaign = await readEach([...args.keys()], async (id) => {
    const named =
      id === undefined ? args.get(id) : await chain.api.apis.IncentivesApi.campaign(id, chain.here);
    return readAsset(chain, named?.asset?.value);
  });
  const farms = argsOf('Farms').length > 0 ? await readFarms(chain) : [];
  return { campaign, farm: new Map(farms.map(({ gauge, asset }) => [gauge, asset])) };
}

function movementsIn(events: Call[], owner: string, tokens: Tokens, assets: Assets): Movement[] {
  const sums = new Map<string, Movement>();
  function add(label: string, part: bigint, { symbol, decimals }: Token = tokens.native): void {
    const key = `${label} ${symbol}`;
    const amount = BigInt(sums.get(key)?.amount ?? 0) + part;
    if (amount > 0n) sums.set(key, { label, amount: String(amount), token: { symbol, decimals } });
  }
  function tokenOf(
    source: keyof (Tokens & Assets),
    { campaign, gauge }: Fields,
  ): Token | undefined {
    if (source === 'campaign')
      return assets.campaign.get(campaign) ?? assets.campaign.get(undefined);
    return source === 'farm' ? assets.farm.get(gauge) : tokens[source];
  }

  for (const [name, label, field, source] of MOVEMENTS) {
    for (const fields of eventsNamed<Fields>(events, name)) {
      add(label, fields[field] as bigint, tokenOf(source, fields));
    }
  }
  for (const { purpose, amount, token } of holdsIn(tokens, events, owner)) {
    if (purpose !== 'deposit') continue;
    if (amount > 0n) add('Deposit held', amount, token);
    else add('Deposit back', -amount, token);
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
  tokens: Tokens,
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
    movements: movementsIn(events, account.address, tokens, assets),
    fee: String(feeIn(events)),
  };
}
