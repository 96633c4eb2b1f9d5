/** Which wallet and account the holder has chosen. The choice outlasts a reload. */

import { createContext, useContext, useEffect, useState } from 'react';
import type { Chain } from '../chain/chain';
import { watchWallet, type Account } from '../chain/wallets';
import { messageOf } from '../rules/refusals';

interface Choice {
  wallet?: string;
  address?: string;
}

export interface Session {
  wallet?: string;
  /** Missing while the wallet has not answered. */
  accounts?: Account[];
  account?: Account;
  problem?: string;
  choose: (choice: Choice) => void;
  isChoosing: boolean;
  setChoosing: (isChoosing: boolean) => void;
}

const STORAGE_KEY = 'vote-escrow.account';

/** A browser may refuse storage, and the page then merely forgets. */
function recall(): Choice {
  try {
    return { ...(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Choice) };
  } catch {
    return {};
  }
}

function remember(choice: Choice): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(choice));
  } catch {
    return;
  }
}

export function useNewSession({ genesis, isDev, ss58 }: Chain): Session {
  const [{ wallet, address }, setChoice] = useState(recall);
  const [attempt, setAttempt] = useState(0);
  const [isChoosing, setChoosing] = useState(false);
  const [answer, setAnswer] = useState<{ wallet?: string; accounts?: Account[]; problem?: string }>(
    {},
  );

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
  return {
    wallet,
    accounts,
    account: accounts?.find((account) => account.address === address),
    problem,
    choose(choice) {
      if (problem) setAttempt(attempt + 1);
      remember(choice);
      setChoice(choice);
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
