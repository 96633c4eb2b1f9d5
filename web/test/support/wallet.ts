/** A browser wallet, as extensions inject one. polkadot.js does its signing, as in theirs. */

import type { Account } from '../../../js/src/chain.js';
import type { Api } from './chain';
import type { Visitor } from './visitor';

export interface Wallet {
  /** What it does when asked. It may wait, and declines by throwing. */
  onRequest: () => void | Promise<void>;
  signatures: number;
}

export async function injectWallet({ page }: Visitor, api: Api, account: Account): Promise<Wallet> {
  const wallet: Wallet = { onRequest: () => {}, signatures: 0 };
  await page.exposeFunction('signInWallet', async (payload: { version: number }) => {
    await wallet.onRequest();
    const { version } = payload;
    const signed = api.registry.createType('ExtrinsicPayload', payload, { version }).sign(account);
    return { id: ++wallet.signatures, ...signed };
  });
  const accounts = JSON.stringify([
    { name: 'Savings', address: account.address, type: 'sr25519' },
    {
      name: 'Elsewhere',
      address: account.address,
      type: 'sr25519',
      genesisHash: `0x${'ab'.repeat(32)}`,
    },
  ]);
  await page.addInitScript(`window.injectedWeb3 = { purse: { enable: async () => ({
    accounts: { get: async () => ${accounts}, subscribe: () => () => {} },
    signer: { signPayload: (payload) => signInWallet(payload), signRaw: () => Promise.reject() },
  }) } }`);
  return wallet;
}
