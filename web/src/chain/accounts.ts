/** Addresses and balances. */

import { AccountId, Enum, getSs58AddressInfo } from 'polkadot-api';
import { assetFunds, type Funds } from '../rules/funds';
import type { Parsed } from '../rules/model';
import { createLock } from './calls';
import type { Chain } from './chain';
import { EVERY_BLOCK } from './memo';
import { paymentInfo } from './packing';

/** An address in any network's format, as this chain writes it. */
export function parseAddress(typed: string, ss58: number): Parsed<string> {
  const text = typed.trim();
  if (text === '') return {};
  const info = getSs58AddressInfo(text);
  if (info.isValid && info.publicKey.length === 32) {
    return { value: AccountId(ss58).dec(info.publicKey) };
  }
  return { error: 'That is not an address. Check that all of it was copied.' };
}

/** What an account has of the chain's own token. */
export async function readNativeFunds(chain: Chain, who: string): Promise<Funds> {
  const { api, escrow, here, memo, native } = chain;
  const usual = createLock(escrow.minLock, { type: 'Decaying', weeks: 1 });
  const hour = Math.floor(escrow.now / 3_600);
  const [{ data }, { fee }] = await Promise.all([
    memo.get(`account ${who}`, [EVERY_BLOCK], () => api.query.System.Account.getValue(who, here)),
    memo.get(`fee ${hour}`, [], () => paymentInfo(chain, usual)),
  ]);
  return {
    free: data.free,
    held: data.reserved,
    frozen: data.frozen,
    minimum: native.minimum,
    fee,
  };
}

/** What an account has of the locked token. */
export async function readFunds(chain: Chain, who?: string): Promise<Funds | undefined> {
  const { api, here, memo, token } = chain;
  if (!who) return undefined;
  if (!token.pallet) return readNativeFunds(chain, who);
  const funds = await memo.get(`funds ${who}`, [EVERY_BLOCK], () =>
    api.apis.TokensApi.funds(Enum('Locked'), who, here),
  );
  return assetFunds(funds?.spendable ?? 0n);
}

/** Whether an account exists, and so can be given a lock. */
export async function readExists({ api, here }: Chain, who?: string): Promise<boolean | undefined> {
  if (!who) return undefined;
  const { providers, sufficients } = await api.query.System.Account.getValue(who, here);
  return providers + sufficients > 0;
}

/** What one pallet holds of an account's tokens. */
export async function readHeld(
  { loose, here }: Chain,
  who: string,
  pallet: string,
): Promise<bigint> {
  const holds = await loose.query.Balances.Holds.getValue(who, here);
  return holds.reduce((held, { id, amount }) => (id.type === pallet ? held + amount : held), 0n);
}
