/** The text of a field, with what the chain would make of it. */

import { useState } from 'react';
import { parseAddress, readFunds } from '../chain/accounts';
import { amountProblem, available, mostToUse, type Funds, type Use } from '../rules/funds';
import type { Parsed, Token } from '../rules/model';
import { parseAmount, refine } from '../rules/parse';
import { useChain, useRead } from './chain';
import { useSession } from './session';

export interface Input<T> extends Parsed<T> {
  text: string;
  setText: (text: string) => void;
}

export function useInput<T>(parse: (text: string) => Parsed<T>, initial = ''): Input<T> {
  const [text, setText] = useState(initial);
  return { text, setText, ...parse(text) };
}

export function useAddress(
  check: (address: string) => string | undefined = () => undefined,
): Input<string> {
  const { ss58 } = useChain();
  return useInput((text) => refine(parseAddress(text, ss58), check));
}

export interface Spending extends Input<bigint> {
  /** Both are missing without an account. */
  available?: bigint;
  most?: bigint;
}

/** An amount of what the signer has free of the locked token. */
export function useSpending(use: Use): Spending {
  const { token } = useChain();
  return useFunds(token, useRead(readFunds, useSession().account?.address).data, use);
}

/** An amount of some funds. */
export function useFunds(token: Token, funds: Funds | undefined, use: Use = {}): Spending {
  const most = funds && mostToUse(funds, use);
  const input = useInput((text) =>
    refine(parseAmount(text, token, most), (amount) => amountProblem(amount, token, use, funds)),
  );
  return {
    ...input,
    available: funds && available(funds, use),
    most,
  };
}
