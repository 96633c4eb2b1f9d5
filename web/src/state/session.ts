/** Which wallet and account the holder has chosen, and for whom. The choice outlasts a reload. */

import { createContext, useContext, useEffect, useState, useSyncExternalStore } from 'react';
import type { Chain } from '../chain/chain';
import { readProxies } from '../chain/proxies';
import { walletIds, watchWallet, type Account } from '../chain/wallets';
import { shortAddress } from '../rules/format';
import { proxyMay } from '../rules/proxies';
import { messageOf } from '../rules/refusals';
import { useRead } from './chain';
import { recall, remember } from './store';

/** Wallets announce no arrival, and some take seconds. */
const LOOK_EVERY_MS = 250;

export interface Choice {
  wallet?: string;
  address?: string;
  /** The account that `address` acts for, and as which type of proxy. */
  acting?: { real: string; type: string };
}

export interface Session {
  choice: Choice;
  /** The ids of those that are there. */
  wallets: string[];
  /** Missing while the wallet has not answered. */
  accounts?: Account[];
  /** The wallet's account that signs. */
  own?: Account;
  /** That one, or the one that it acts for. */
  account?: Account;
  /** Whether the chosen proxy has been removed. */
  isRevoked: boolean;
  problem?: string;
  choose: (choice: Choice) => void;
  isChoosing: boolean;
  setChoosing: (isChoosing: boolean) => void;
}

function recallChoice(): Choice {
  try {
    return { ...(JSON.parse(recall('account') ?? '{}') as Choice) };
  } catch {
    return {};
  }
}

function keepLooking(look: () => void): () => void {
  const timer = setInterval(look, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}

export function useNewSession({ genesis, isDev, ss58 }: Chain): Session {
  const [choice, setChoice] = useState(recallChoice);
  const [attempt, setAttempt] = useState(0);
  const [isChoosing, setChoosing] = useState(false);
  const [answer, setAnswer] = useState<{ wallet?: string; accounts?: Account[]; problem?: string }>(
    {},
  );
  const listed = useSyncExternalStore(keepLooking, () => JSON.stringify(walletIds({ isDev })));
  const wallets = JSON.parse(listed) as string[];
  const { address, acting } = choice;
  const wallet = wallets.find((id) => id === choice.wallet);
  const proxies = useRead(readProxies, acting?.real).data;

  useEffect(() => {
    if (!wallet) return;
    let isCurrent = true;
    const watching = watchWallet(wallet, { genesis, isDev, ss58 }, (accounts) => {
      if (isCurrent) setAnswer({ wallet, accounts });
    }).catch((error: unknown) => {
      if (isCurrent) setAnswer({ wallet, problem: messageOf(error) });
    });
    return () => {
      isCurrent = false;
      void watching.then((stop) => stop?.());
    };
  }, [wallet, attempt, genesis, isDev, ss58]);

  const { accounts, problem }: typeof answer = answer.wallet === wallet ? answer : {};
  const own = accounts?.find((account) => account.address === address);
  const isProxy = proxies?.some(
    ({ delegate, type, delay }) => delegate === address && type === acting?.type && delay === 0,
  );
  let account = acting ? undefined : own;
  if (own && acting && isProxy) {
    const { real, type } = acting;
    const name = accounts?.find((each) => each.address === real)?.name ?? shortAddress(real);
    account = {
      ...own,
      name,
      address: real,
      proxy: { name: own.name, address: own.address, type },
    };
  }

  return {
    choice,
    wallets,
    accounts,
    own,
    account,
    isRevoked: !!own && !!acting && isProxy === false,
    problem,
    choose(next) {
      if (problem) setAttempt(attempt + 1);
      remember('account', next);
      setChoice(next);
    },
    isChoosing,
    setChoosing,
  };
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('There is no session yet');
  return session;
}

/** Whether the signer may make a `Pallet.call`: always, unless they are a proxy whose type forbids it. */
export function useMay(): (call: string) => boolean {
  const type = useSession().account?.proxy?.type;
  return (call) => proxyMay(type, call);
}
