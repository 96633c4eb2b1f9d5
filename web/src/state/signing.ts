/** Pricing an order while it is being typed, and sending it. */

import { useEffect, useEffectEvent, useId, useRef, useState, type ReactNode } from 'react';
import { appraise, type Appraisal } from '../chain/appraisal';
import { Refused, type Order } from '../chain/calls';
import { ConnectionLost, type Link } from '../chain/chain';
import { atBlock } from '../chain/connection';
import { onLatest } from '../chain/latest';
import { submit, type Progress } from '../chain/submit';
import type { Account } from '../chain/wallets';
import { messageOf } from '../rules/refusals';
import { weekOf } from '../rules/time';
import { keyOf, useLive, type Live } from './chain';
import { keepReceipt, latestReceipts } from './receipts';
import { useSession } from './session';
import { Store, useStore } from './store';
import { announce } from './toasts';

const TYPING_PAUSE_MS = 200;

/**
 * The last appraisal stays until the next arrives, less its verdict, which was on another order.
 * It is `null` if the chain gave none.
 */
export function useAppraisal(order?: Order): Appraisal | null | undefined {
  const { connection } = useLive();
  const { account } = useSession();
  const [answer, setAnswer] = useState<{ key: string; appraisal: Appraisal | null }>();
  const key = order && keyOf([order, account?.address, account?.proxy]);
  const ask = useEffectEvent(async (chain: Live['chain']) => {
    return order && atBlock(chain, () => appraise(chain, order, account));
  });

  useEffect(() => {
    if (!key) return;
    let stop = (): void => {};
    const timer = setTimeout(() => {
      const subscription = connection.chain$
        .pipe(onLatest((chain) => ask(chain)))
        .subscribe(({ value }) => setAnswer({ key, appraisal: value ?? null }));
      stop = () => subscription.unsubscribe();
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [key, connection]);

  if (!order || !answer) return undefined;
  const { appraisal } = answer;
  return appraisal && answer.key !== key
    ? { ...appraisal, problem: undefined, caution: undefined }
    : appraisal;
}

/** What a form showed when its button was pressed. */
export interface Summary {
  order: Order;
  /** The title of its dialog, if it is in one. */
  subject?: string;
  action: string;
  done: string;
  recap?: ReactNode;
  facts?: ReactNode;
  warning?: ReactNode;
}

/** The one order that is on its way. It outlives its form. */
export interface Request extends Summary, Progress {
  form: string;
  account: Account;
  /** The chain as the form saw it. */
  live: Live;
  /** Ends the wait. What has not been sent by then never is. */
  stop: () => void;
}

export const request = new Store<Request | undefined>(undefined);

export interface Sender {
  isBusy: boolean;
  refusal?: string;
  /** Resolves to whether the order succeeded in a block, with the form still there. */
  send: (summary: Summary) => Promise<boolean>;
}

export function useSender(onRefused?: (refusal: Refused) => void): Sender {
  const live = useLive();
  const { chain, connection } = live;
  const { account } = useSession();
  const form = useId();
  const isBusy = useStore(request)?.form === form;
  const [failure, setFailure] = useState<{ text: string; lostLink?: Link['client'] }>();
  const isShown = useRef(true);

  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  async function send(summary: Summary): Promise<boolean> {
    if (!account || request.get()) return false;
    const { order, action, done: text } = summary;
    const controller = new AbortController();
    const { signal } = controller;

    function stop(): void {
      const { step, sent = 0 } = request.get() ?? {};
      const words =
        step === 'sending'
          ? 'The transaction is on its way, and may still go through.'
          : `Nothing${sent ? ' more' : ''} will be sent, even if you approve it. Decline it in your wallet.`;
      controller.abort();
      request.set(undefined);
      announce({ tone: 'info', text: words });
    }
    const report = (progress: Progress): void => {
      if (!signal.aborted) request.set({ ...summary, ...progress, form, account, live, stop });
    };

    setFailure(undefined);
    latestReceipts.set([]);
    report({ step: 'preparing', sent: 0 });
    try {
      const { final } = await submit({
        connection,
        account,
        order,
        week: weekOf(chain.escrow),
        signal,
        report,
        record: (receipt) =>
          keepReceipt(chain.genesis, { ...receipt, title: receipt.refusal ? action : text }),
      });
      const update = announce({
        tone: 'good',
        text,
        pending: 'Waiting for the block to be final…',
      });
      final.then(
        () => update({ tone: 'good', text }),
        (error) => update({ tone: 'bad', text: messageOf(error) }),
      );
      return isShown.current && !signal.aborted;
    } catch (error) {
      if (error === signal.reason) return false;
      const isLost = error instanceof ConnectionLost;
      const words = `${isLost ? 'Nothing was sent. ' : ''}${messageOf(error)}`;
      if (error instanceof Refused) onRefused?.(error);
      if (!isShown.current || signal.aborted) announce({ tone: 'bad', text: words });
      else setFailure({ text: words, lostLink: isLost ? chain.client : undefined });
      return false;
    } finally {
      if (!signal.aborted) request.set(undefined);
    }
  }

  const isOver = failure?.lostLink !== undefined && failure.lostLink !== chain.client;
  return { isBusy, refusal: isOver ? undefined : failure?.text, send };
}
