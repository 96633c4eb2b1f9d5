/** Pricing an order while it is being typed, and sending it. */

import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Order } from '../chain/calls';
import { quote, type Quote } from '../chain/packing';
import { submit, type Progress } from '../chain/submit';
import { messageOf } from '../rules/refusals';
import { keyOf, useChain } from './chain';
import { useSession } from './session';
import { announce } from './toasts';

const TYPING_PAUSE_MS = 200;
/** A fee does not depend on who pays it, so anyone can be quoted one. */
const ANYONE = `0x${'01'.repeat(32)}`;

/** The last quote stays until the next arrives. It is `null` if the chain gave none. */
export function useQuote(order?: Order): Quote | null | undefined {
  const chain = useChain();
  const [answer, setAnswer] = useState<Quote | null>();
  const key = order && keyOf(order);
  const ask = useEffectEvent(() => order && quote(chain, ANYONE, order).catch(() => null));

  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(
      () => void ask()?.then((found) => isCurrent && setAnswer(found)),
      TYPING_PAUSE_MS,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key, chain.statics]);

  return order && answer;
}

export interface Sender {
  progress?: Progress;
  refusal?: string;
  /** Resolves to whether the order succeeded in a block, with the form still there. */
  send: (order: Order, done: string) => Promise<boolean>;
}

export function useSender(): Sender {
  const chain = useChain();
  const { account } = useSession();
  const [state, setState] = useState<Omit<Sender, 'send'>>({});
  const isShown = useRef(true);

  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  async function send(order: Order, done: string): Promise<boolean> {
    if (!account) return false;
    setState({ progress: { step: 'signing', number: 1, of: 1 } });
    try {
      const { final } = await submit(chain, account, order, (progress) => setState({ progress }));
      const update = announce({
        tone: 'good',
        text: done,
        pending: 'Waiting for the block to be final…',
      });
      final.then(
        () => update({ tone: 'good', text: done }),
        (error) => update({ tone: 'bad', text: messageOf(error) }),
      );
      setState({});
      return isShown.current;
    } catch (error) {
      if (isShown.current) setState({ refusal: messageOf(error) });
      else announce({ tone: 'bad', text: messageOf(error) });
      return false;
    }
  }

  return { ...state, send };
}
