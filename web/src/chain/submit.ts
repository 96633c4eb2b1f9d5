/** Signing and sending an order, and saying what became of it. */

import { InvalidTxError } from 'polkadot-api';
import type { Call } from '../rules/polls';
import type { Receipt } from '../rules/receipts';
import { messageOf } from '../rules/refusals';
import { weekOf } from '../rules/time';
import { appraise, type Appraisal } from './appraisal';
import { broadcast, MORTAL_BLOCKS, type Inclusion } from './broadcast';
import { Refused, type Order } from './calls';
import { ConnectionLost } from './chain';
import { atBlock, type Connection } from './connection';
import { failureIn, readerOf } from './outcomes';
import { toTransaction } from './packing';
import { signedFor } from './proxies';
import { readOrderAssets, receiptOf } from './receipts';
import { teach } from './teaching';
import type { Account } from './wallets';

/** The polkadot.js extension refuses a site's request within 3 seconds of its last. */
const RATE_LIMIT_MS = 3_100;
/** The calls whose dates, or whose losses, depend on the week in which they run. */
const DATED = ['create_lock', 'extend', 'start_unlock', 'transfer', 'create_campaign', 'top_up'];

export interface Progress {
  step: 'preparing' | 'teaching' | 'signing' | 'sending';
  /** Missing until the node has priced the order. */
  appraisal?: Appraisal;
  /** How many of its transactions have gone through. */
  sent: number;
}

export interface Submission {
  connection: Connection;
  account: Account;
  order: Order;
  /** The week for which the form worked out what it showed. */
  week: number;
  /** Once it is aborted, nothing more is sent, even if the wallet signs it. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
  /** Called for each transaction in a block, refused or not, and again if it ends in another. */
  record: (receipt: Omit<Receipt, 'title'>) => void;
}

async function sign(
  { connection, account, signal }: Submission,
  call: Call,
  report: (step: Progress['step']) => void,
): Promise<Uint8Array> {
  const chain = await connection.ready();
  const ask = (step: Progress['step']): void => {
    signal.throwIfAborted();
    report(step);
  };
  if (account.metadata) await teach(chain, account.metadata, () => ask('teaching'));
  ask('preparing');

  const attempt = (): Promise<Uint8Array> =>
    new Promise((resolve, reject) => {
      let isAsked = false;
      // A request that the wallet shows outlives the connection.
      chain.lost.catch((error: Error) => isAsked || reject(error));
      const signer = account.signer(() => {
        ask('signing');
        isAsked = true;
      });
      const mortality = { mortal: true, period: MORTAL_BLOCKS } as const;
      toTransaction(chain, call).create(signer, { mortality }).then(resolve, reject);
    });

  try {
    return await attempt().catch(async (error: unknown) => {
      if (!/rate limit/i.test(messageOf(error))) throw error;
      await new Promise((resolve) => setTimeout(resolve, RATE_LIMIT_MS));
      return attempt();
    });
  } catch (cause) {
    if (cause instanceof ConnectionLost) throw cause;
    const isDeclined = /cancel|reject|declin|denied/i.test(messageOf(cause));
    const why = isDeclined
      ? 'The signature was declined.'
      : `It was not signed. ${messageOf(cause)}`;
    throw new Error(`Nothing was sent. ${why}`, { cause });
  }
}

/** Sends an order, one transaction after another. Rejects with an error in plain words. */
export async function submit(submission: Submission): Promise<{ final: Promise<unknown> }> {
  const { connection, account, order, week, signal, report, record } = submission;
  const chain = await connection.ready();
  const [appraisal, assets, reader] = await atBlock(chain, () =>
    Promise.all([appraise(chain, order, account), readOrderAssets(chain, order), readerOf(chain)]),
  );
  if (appraisal.problem) throw new Error(appraisal.problem);
  const isDated = order.groups.flat().some(({ value }) => DATED.includes(value.type));

  function check(inclusion: Inclusion): void {
    const failure = failureIn(inclusion.events, order.harmless);
    const { error, refused = 0, done = 0 } = failure ?? {};
    const preface = done
      ? `The chain refused ${refused} of the ${done + refused} steps, and did the rest.`
      : 'The chain refused.';
    const refusal = failure && `${preface} ${reader.explain(error)}`;
    const { escrow } = connection.status$.value.chain ?? chain;
    record({ ...receiptOf(chain, account, inclusion, assets), time: escrow.now, refusal });
    if (failure && refusal) throw new Refused(refusal, failure);
  }

  function untracked(cause: unknown): never {
    const words =
      cause instanceof InvalidTxError
        ? `The chain refused. ${reader.explain(cause.error)}`
        : 'The page lost track of the transaction. It may still go through: look before you send it again.';
    throw new Error(words, { cause });
  }

  const finals = [];
  for (const [done, call] of appraisal.calls.entries()) {
    try {
      const signed = await sign(submission, signedFor(account, call), (step) =>
        report({ step, appraisal, sent: done }),
      );
      const { escrow } = await connection.ready();
      signal.throwIfAborted();
      if (isDated && weekOf(escrow) !== week) {
        throw new Error(
          'Nothing was sent. A new week began while the wallet was open, so the form has changed. Check it and sign again.',
        );
      }
      report({ step: 'sending', appraisal, sent: done });
      const sent = await broadcast(connection, signed).catch(untracked);
      check(sent);
      const isMoved = (last: Inclusion): boolean => last.block.hash !== sent.block.hash;
      finals.push(sent.final.then((last) => last && isMoved(last) && check(last), untracked));
    } catch (cause) {
      if (done === 0 || cause === signal.reason) throw cause;
      const before = `${done} of ${appraisal.calls.length} transactions went through, but not the next.`;
      throw new Error(`${before} ${messageOf(cause)}`, { cause });
    }
  }
  return { final: Promise.all(finals) };
}
