/** Where signatures come from: browser wallets, and the development accounts. */

import { AccountId } from 'polkadot-api';
import {
  connectInjectedExtension,
  getInjectedExtensions,
  type InjectedPolkadotAccount,
} from 'polkadot-api/pjs-signer';
import type { Chain } from './chain';

export const DEV_WALLET = 'development accounts';
const APP_NAME = 'Vote escrow';

export interface Account {
  name: string;
  /** As this chain writes it. */
  address: string;
  signer: InjectedPolkadotAccount['txCreator'];
}

type Network = Pick<Chain, 'genesis' | 'isDev' | 'ss58'>;

/** The wallets that are there to choose from. */
export function walletNames({ isDev }: Pick<Network, 'isDev'>): string[] {
  return [...getInjectedExtensions(), ...(isDev ? [DEV_WALLET] : [])];
}

/** Tells `listen` a wallet's accounts for this chain, now and as they change, until it is stopped. */
export async function watchWallet(
  wallet: string,
  { genesis, isDev, ss58 }: Network,
  listen: (accounts: Account[]) => void,
): Promise<() => void> {
  const account = (name: string, signer: Account['signer']): Account => ({
    name,
    address: AccountId(ss58).dec(signer.publicKey),
    signer,
  });
  if (wallet === DEV_WALLET) {
    const signers = isDev ? (await import('./devAccounts')).devSigners() : [];
    listen(signers.map(([name, signer]) => account(name, signer)));
    return () => {};
  }

  const extension = await connectInjectedExtension(wallet, APP_NAME);
  const tell = (): void => {
    const usable = extension
      .getAccounts()
      .filter(({ genesisHash }) => !genesisHash || genesisHash === genesis)
      .filter(({ txCreator }) => txCreator.publicKey.length === 32);
    listen(usable.map(({ name, txCreator }) => account(name ?? 'Account', txCreator)));
  };
  tell();
  const stop = extension.subscribe(tell);
  return () => {
    stop();
    extension.disconnect();
  };
}
