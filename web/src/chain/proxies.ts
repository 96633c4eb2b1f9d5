/** Reading the SDK's proxies, and making a call through one. */

import type { Call } from '../rules/polls';
import { toAddress } from './calls';
import type { Chain } from './chain';
import { offers } from './runtime';
import type { Account } from './wallets';

export interface Proxy {
  real: string;
  delegate: string;
  type: string;
  /** In blocks. One above 0 must announce each call first, which the page does not do. */
  delay: number;
}

type Stored = Awaited<ReturnType<Chain['api']['query']['Proxy']['Proxies']['getValue']>>;

export const hasProxies = ({ statics }: Chain): boolean => offers(statics.compat.tx.Proxy.proxy);

const toProxies = (real: string, [all]: Stored): Proxy[] =>
  all.map(({ delegate, proxy_type, delay }) => ({ real, delegate, type: proxy_type.type, delay }));

/** Who may act for `real`. */
export async function readProxies(chain: Chain, real?: string): Promise<Proxy[]> {
  if (!real || !hasProxies(chain)) return [];
  return toProxies(real, await chain.loose.query.Proxy.Proxies.getValue(real, chain.here));
}

/** For whom `delegate` may act. The chain lists proxies by the other side, so this reads them all. */
export async function readPrincipals(chain: Chain, delegate: string): Promise<Proxy[]> {
  const { here, loose, memo } = chain;
  const all = await memo.get('proxies', ['Proxy'], () =>
    loose.query.Proxy.Proxies.getEntries(here),
  );
  return all
    .flatMap(({ keyArgs: [real], value }) => toProxies(real, value))
    .filter((proxy) => proxy.delegate === delegate);
}

/** The call that an account's signer must sign to make `call` for it. */
export function signedFor(account: Account | undefined, call: Call): Call {
  if (!account?.proxy) return call;
  const force_proxy_type = { type: account.proxy.type, value: undefined };
  const value = { real: toAddress(account.address), force_proxy_type, call };
  return { type: 'Proxy', value: { type: 'proxy', value } };
}

export function removeProxy({ delegate, type, delay }: Proxy): Call {
  const value = { delegate: toAddress(delegate), proxy_type: { type, value: undefined }, delay };
  return { type: 'Proxy', value: { type: 'remove_proxy', value } };
}
