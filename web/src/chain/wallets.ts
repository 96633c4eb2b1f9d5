/** Where signatures come from: browser wallets, and the development accounts. */

import { AccountId } from 'polkadot-api';
import {
  getAccountTxCreator,
  getInjectedExtensions,
  getTxCreatorFromPjs,
  type InjectedAccount,
  type InjectedPolkadotAccount,
  type SignPayload,
  type SignRaw,
} from 'polkadot-api/pjs-signer';
import { capitalize } from '../rules/format';
import type { Chain } from './chain';
import type { MetadataStore } from './teaching';

const DEV_WALLET = 'development accounts';
const APP_NAME = 'Vote escrow';
const KEY_TYPES = ['sr25519', 'ed25519', 'ecdsa'];
/** Wallets inject themselves under an id, and tell no name. */
const TITLES = new Map([
  ['polkadot-js', 'Polkadot.js'],
  ['subwallet-js', 'SubWallet'],
  ['polkagate', 'PolkaGate'],
  ['fearless-wallet', 'Fearless Wallet'],
]);

export type Signer = InjectedPolkadotAccount['txCreator'];

export interface Account {
  name: string;
  /** Whose tokens and locks the calls are about, as this chain writes it. */
  address: string;
  /** `onAsk` is called when the node has done its part, just before the wallet is asked. */
  signer: (onAsk: () => void) => Signer;
  /** The chains whose calls the wallet can show in words. */
  metadata?: MetadataStore;
  /** Who signs and pays the fee, if that is a proxy of `address`. */
  proxy?: { name: string; address: string; type: string };
}

export const signerOf = ({ address, proxy }: Account): string => proxy?.address ?? address;

/** What `enable` gives. `connectInjectedExtension` would hide its `metadata`. */
interface Injected {
  accounts: {
    get: () => Promise<InjectedAccount[]>;
    subscribe: (listen: (accounts: InjectedAccount[]) => void) => () => void;
  };
  metadata?: MetadataStore;
  signer: {
    signPayload: SignPayload;
    signRaw: SignRaw;
    createTransaction?: Parameters<typeof getAccountTxCreator>[1];
  };
}

interface Host {
  injectedWeb3?: Record<string, { enable: (app: string) => Promise<Injected> }>;
  walletExtension?: { isNovaWallet?: boolean };
}

type Network = Pick<Chain, 'genesis' | 'isDev' | 'ss58'>;

/** The wallets that are there to choose from, by id. More can arrive at any time. */
export function walletIds({ isDev }: Pick<Network, 'isDev'>): string[] {
  return [...getInjectedExtensions(), ...(isDev ? [DEV_WALLET] : [])];
}

export function walletTitle(id: string): string {
  if (id === 'polkadot-js' && (globalThis as Host).walletExtension?.isNovaWallet) {
    return 'Nova Wallet';
  }
  return TITLES.get(id) ?? capitalize(id);
}

function signerFor({ signer }: Injected, { address, type }: InjectedAccount): Account['signer'] {
  const signRaw = signer.signRaw.bind(signer);
  const create = signer.createTransaction?.bind(signer);
  return (onAsk) => {
    const told =
      <P, R>(ask: (payload: P) => R) =>
      (payload: P): R => {
        onAsk();
        return ask(payload);
      };
    return create
      ? getAccountTxCreator(address, told(create), signRaw, type)
      : getTxCreatorFromPjs(address, told(signer.signPayload.bind(signer)), signRaw, type);
  };
}

/** Tells `listen` a wallet's accounts for this chain, now and as they change, until it is stopped. */
export async function watchWallet(
  wallet: string,
  { genesis, isDev, ss58 }: Network,
  listen: (accounts: Account[]) => void,
): Promise<() => void> {
  const addressOf = ({ publicKey }: Signer): string => AccountId(ss58).dec(publicKey);
  if (wallet === DEV_WALLET) {
    const signers = isDev ? (await import('./devAccounts')).devSigners() : [];
    listen(signers.map(([name, key]) => ({ name, address: addressOf(key), signer: () => key })));
    return () => {};
  }

  const injected = await (globalThis as Host).injectedWeb3?.[wallet]?.enable(APP_NAME);
  if (!injected) throw new Error('It is no longer there.');
  const tell = (all: InjectedAccount[]): void => {
    const usable = all
      .filter(({ genesisHash }) => !genesisHash || genesisHash === genesis)
      .filter(({ type }) => KEY_TYPES.includes(type ?? ''))
      .flatMap((account): Account[] => {
        const signer = signerFor(injected, account);
        const key = signer(() => {});
        if (key.publicKey.length !== 32) return [];
        const name = account.name ?? 'Account';
        return [{ name, address: addressOf(key), signer, metadata: injected.metadata }];
      });
    listen(usable);
  };
  tell(await injected.accounts.get());
  return injected.accounts.subscribe(tell);
}
