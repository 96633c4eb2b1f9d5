/** What stays of a transaction. It is plain JSON, so base units are decimal strings. */

import type { Token } from './model';

/** A sum that a transaction moved. */
export interface Movement {
  label: string;
  amount: string;
  token: Token;
}

export interface Receipt {
  /** The transaction's. */
  hash: string;
  block: number;
  blockHash: string;
  /** The chain's time when the page saw it in its block. */
  time: number;
  /** Whom it was for, and who signed it: a proxy, if they differ. */
  account: string;
  signer: string;
  title: string;
  movements: Movement[];
  fee: string;
  /** Why the chain refused it, or a part of it. */
  refusal?: string;
}

const isUnits = (value: unknown): boolean => typeof value === 'string' && /^\d+$/.test(value);

/** The receipts in a text from storage, less any that something else has damaged. */
export function parseReceipts(text: string | null): Receipt[] {
  const isSound = (receipt: Receipt): boolean => {
    const { hash, blockHash, account, signer, title, refusal = '', block, time } = receipt;
    return (
      [hash, blockHash, account, signer, title, refusal].every(
        (each) => typeof each === 'string',
      ) &&
      [block, time].every(Number.isSafeInteger) &&
      isUnits(receipt.fee) &&
      receipt.movements.every(({ amount, token }) => isUnits(amount) && token.decimals >= 0)
    );
  };
  const orElse = <T>(read: () => T, fallback: T): T => {
    try {
      return read();
    } catch {
      return fallback;
    }
  };
  const all = (): Receipt[] => JSON.parse(text ?? '[]') as Receipt[];
  return orElse(() => all().filter((each) => orElse(() => isSound(each), false)), []);
}
