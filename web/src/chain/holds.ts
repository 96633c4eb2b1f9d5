/** What the events of a call say of an account's holds. */

import type { Asset, Tokens } from '../rules/model';
import type { Call } from '../rules/polls';

const SIGNS: Record<string, bigint | undefined> = {
  Held: 1n,
  Reserved: 1n,
  Released: -1n,
  Unreserved: -1n,
};

interface Fields {
  who?: string;
  amount: bigint;
  asset_id?: unknown;
  reason?: { value: { type: string } };
}

export interface Hold {
  purpose: 'deposit' | 'Locked' | 'Staked';
  /** Missing for an asset that is not the locked one. */
  token?: Asset;
  /** Less than 0 if it was let go. */
  amount: bigint;
}

export function holdsIn({ native, token }: Tokens, events: readonly Call[], who: string): Hold[] {
  return events.flatMap(({ type: pallet, value: { type, value } }): Hold[] => {
    const [sign, fields] = [SIGNS[type], value as Fields | undefined];
    if (!sign || fields?.who !== who) return [];
    const reason = fields.reason?.value.type;
    const purpose = reason === 'Locked' || reason === 'Staked' ? reason : 'deposit';
    const isLocked = pallet === `${token.pallet}Holder` && fields.asset_id === token.id;
    // Of all deposits, only the escrow's are held in an asset.
    const asset = isLocked || purpose !== 'Staked' ? token : undefined;
    return [
      { purpose, token: pallet === 'Balances' ? native : asset, amount: sign * fields.amount },
    ];
  });
}
