/** A person at the popup of the polkadot.js extension, who can take their time, or refuse. */

import type { MessageTypes, RequestTypes } from '@polkadot/extension-base/background/types';
import { devAccount, send, type Account } from '../../../js/src/chain.js';
import { UNIT } from '../../../js/src/units.js';
import type { Api } from './chain';
import { metadataExpand, PAGE_SCRIPT, Popup, State, Tabs } from './extension';
import type { Stage } from './stage';
import type { Visitor } from './visitor';

const DEV_SEED = '0xfac7959dbfe72f052e5a0c3c8d6530f202b02fd8f9f5ca3580ec8deb7797479e';
const PASSWORD = 'password';

export interface Wallet {
  /** What the person does before they approve a signature. It may wait, and declines by throwing. */
  onRequest: () => void | Promise<void>;
  acceptsMetadata: boolean;
  metadataOffers: number;
  /** Each call as the popup shows it: by its name and arguments, or else as hex. */
  shown: string[];
  signatures: number;
  /** Injects a wallet that is late. */
  arrive: () => Promise<void>;
}

/** Gives a browser the extension, with the account `//name` as "Savings". */
export async function injectWallet(
  { page }: Visitor,
  name: string,
  isLate = false,
): Promise<Wallet> {
  const state = new State();
  await state.init();
  const [tabs, popup] = [new Tabs(state), new Popup(state)];
  const press = <M extends MessageTypes>(message: M, request: RequestTypes[M]): Promise<unknown> =>
    popup.handle('', message, request);
  const wallet: Wallet = {
    onRequest: () => {},
    acceptsMetadata: true,
    metadataOffers: 0,
    shown: [],
    signatures: 0,
    arrive: () => page.evaluate('injectWallet()'),
  };

  const key = { password: PASSWORD, type: 'sr25519' } as const;
  await press('pri(accounts.create.suri)', {
    ...key,
    name: 'Savings',
    suri: `${DEV_SEED}//${name}`,
  });
  await press('pri(accounts.create.suri)', {
    ...key,
    name: 'Elsewhere',
    suri: `${DEV_SEED}//Elsewhere`,
    genesisHash: `0x${'ab'.repeat(32)}`,
  });
  const authorizedAccounts = [name, 'Elsewhere'].map((each) => devAccount(each).address);

  const seen = new Set<string>();
  const onNew =
    <R extends { id: string }>(answer: (request: R) => Promise<unknown>) =>
    (requests: R[]): void =>
      requests.filter(({ id }) => !seen.has(id) && seen.add(id)).forEach((r) => void answer(r));
  state.authSubject.subscribe(
    onNew(({ id }) => press('pri(authorize.approve)', { id, authorizedAccounts })),
  );
  state.metaSubject.subscribe(
    onNew(({ id }) => {
      wallet.metadataOffers++;
      return press(wallet.acceptsMetadata ? 'pri(metadata.approve)' : 'pri(metadata.reject)', {
        id,
      });
    }),
  );
  state.signSubject.subscribe(
    onNew(async ({ id, request: { payload } }) => {
      const { genesisHash, method } = payload as { genesisHash: string; method: string };
      const known = state.knownMetadata.find((each) => each.genesisHash === genesisHash);
      const call = known && metadataExpand(known).registry.createType('Call', method);
      wallet.shown.push(call ? `${call.section}.${call.method}(${call.args.join(', ')})` : method);
      try {
        await wallet.onRequest();
      } catch {
        return press('pri(signing.cancel)', { id });
      }
      await press('pri(signing.approve.password)', { id, password: PASSWORD, savePass: true });
      return wallet.signatures++;
    }),
  );

  // The page may have gone by the time of an answer.
  const postMessage = (data: object): void =>
    void page.evaluate(`fromExtension(${JSON.stringify(data)})`).catch(() => {});
  const port = { postMessage, onDisconnect: { addListener() {} } };
  await page.exposeFunction(
    'toExtension',
    ({ id, message, request }: { id: string; message: MessageTypes; request: null }) =>
      void tabs.handle(id, message, request, page.url(), port).then(
        (response) => postMessage({ id, response }),
        (error: Error) => postMessage({ id, error: error.message }),
      ),
  );
  await page.addInitScript(`${PAGE_SCRIPT}; ${isLate ? '' : 'injectWallet()'}`);
  return wallet;
}

/** Makes the wallet keep its next request open, and returns how to approve it. */
export function keepWaiting(wallet: Wallet): { asked: Promise<void>; approve: () => void } {
  let approve = (): void => {};
  const approved = new Promise<void>((resolve) => (approve = resolve));
  const asked = new Promise<void>((resolve) => {
    wallet.onRequest = () => (resolve(), approved);
  });
  return { asked, approve };
}

export async function fundedAccount(api: Api, name: string, tokens = 10_000n): Promise<Account> {
  const account = devAccount(name);
  await send(
    api,
    devAccount('Alice'),
    api.tx.balances.transferKeepAlive(account.address, tokens * UNIT),
  );
  return account;
}

/** Opens `view` as the account `//name`, which signs in the extension. */
export async function openWithWallet(user: Visitor, name: string, view: string): Promise<Wallet> {
  const wallet = await injectWallet(user, name);
  await user.openAs(devAccount(name).address, view, 'polkadot-js');
  await user.settled();
  return wallet;
}

/** As `Stage.visit`, with the extension in place of the development accounts. */
export async function visitWithWallet(
  { visitor }: Stage,
  name: string,
  view: string,
): Promise<Visitor> {
  const user = await visitor();
  await openWithWallet(user, name, view);
  return user;
}

/** The page, for a new account that only the wallet can sign for. */
export async function withWallet(
  { api, visitor }: Stage,
  name: string,
  view: string,
  rpc?: string,
): Promise<{ account: Account; user: Visitor; wallet: Wallet }> {
  const [account, user] = [await fundedAccount(api, name), await visitor()];
  const wallet = await injectWallet(user, name);
  user.rpc = rpc ?? user.rpc;
  await user.open(view);
  await user.connect('Polkadot.js', 'Savings');
  return { account, user, wallet };
}
