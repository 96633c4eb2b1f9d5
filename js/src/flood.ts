/** Many transactions from many accounts at once, for the load benchmark and the crash test. */

import { Keyring, type ApiPromise } from '@polkadot/api';
import { devAccount, send, type Account, type Call } from './chain.js';
import { UNIT } from './units.js';

const FUNDS = 10_000n * UNIT;

/** One account's signed transactions, in the order of their nonces. */
export type Queue = string[];

/** Makes `count` accounts and funds them from Alice. */
export async function fundedAccounts(api: ApiPromise, count: number): Promise<Account[]> {
  // JavaScript signs with Ed25519 several times as fast as with Sr25519.
  const keyring = new Keyring({ type: 'ed25519' });
  const accounts = Array.from({ length: count }, (_, i) => keyring.addFromUri(`//Load//${i}`));
  const transfers = accounts.map(({ address }) =>
    api.tx.balances.transferKeepAlive(address, FUNDS),
  );
  await send(api, devAccount('Alice'), api.tx.utility.batchAll(transfers));
  return accounts;
}

/** Signs `each` copies of every sender's call. They never expire, however many blocks pass. */
export async function signQueues(
  api: ApiPromise,
  senders: Account[],
  each: number,
  callOf: (sender: number) => Call,
): Promise<Queue[]> {
  const { genesisHash, runtimeVersion } = api;
  const queues: Queue[] = [];
  for (const [index, sender] of senders.entries()) {
    const first = (await api.rpc.system.accountNextIndex(sender.address)).toNumber();
    const sign = (nonce: number): string =>
      callOf(index)
        .sign(sender, { nonce, genesisHash, blockHash: genesisHash, runtimeVersion })
        .toHex();
    queues.push(Array.from({ length: each }, (_, i) => sign(first + i)));
  }
  return queues;
}

/** Submits all queues side by side, each as fast as the node takes its transactions. */
export async function submitQueues(api: ApiPromise, queues: Queue[]): Promise<void> {
  await Promise.all(
    queues.map(async (queue) => {
      for (const transaction of queue) await api.rpc('author_submitExtrinsic', transaction);
    }),
  );
}

/** How many transactions of these senders are in blocks. */
export async function nonceSum(api: ApiPromise, senders: Account[]): Promise<number> {
  const accounts = await api.query.system.account.multi(senders.map(({ address }) => address));
  return accounts.reduce((sum, info) => sum + (info.toPrimitive() as { nonce: number }).nonce, 0);
}
