import type { ReactNode } from 'react';
import { hasProxies } from '../../chain/proxies';
import { walletTitle } from '../../chain/wallets';
import { shortAddress } from '../../rules/format';
import { useChain } from '../../state/chain';
import { useSession, type Choice as Chosen } from '../../state/session';
import { Dialog } from '../../ui/Dialog';
import { Choice } from '../../ui/fields';
import { Notice } from '../../ui/layout';
import { Proxies } from './Proxies';

export function AccountDialog(): ReactNode {
  const chain = useChain();
  const { choice, wallets, accounts, own, problem, choose, setChoosing } = useSession();
  const { wallet } = choice;
  const isThere = wallet !== undefined && wallets.includes(wallet);

  function finish(next: Chosen): void {
    choose(next);
    setChoosing(false);
  }

  return (
    <Dialog title="Choose an account" onClose={() => setChoosing(false)}>
      <div className="stack">
        {wallets.length === 0 ? (
          <Notice tone="info">
            No wallet was found in this browser. Install one, such as Talisman, SubWallet or the
            polkadot.js extension, and reload the page.
          </Notice>
        ) : (
          <Choice
            label="Wallet"
            options={wallets.map((id) => ({ value: id, title: walletTitle(id) }))}
            value={wallet}
            onChange={(id) => choose({ wallet: id })}
          />
        )}
        {wallet && !isThere && (
          <p className="muted">
            {walletTitle(wallet)} has not appeared yet. The page connects as soon as it does.
          </p>
        )}
        {problem && (
          <Notice tone="bad">
            The wallet did not let the page in. Allow this site in its settings. ({problem}){' '}
            <button type="button" className="small" onClick={() => choose(choice)}>
              Try again
            </button>
          </Notice>
        )}
        {isThere && !accounts && !problem && <p className="muted">Waiting for the wallet…</p>}
        {accounts?.length === 0 && (
          <Notice tone="info">The wallet shows this page no account for this chain.</Notice>
        )}
        {!!accounts?.length && (
          <ul className="accounts">
            {accounts.map(({ name, address }) => (
              <li key={address}>
                <button
                  type="button"
                  aria-current={address === own?.address && !choice.acting}
                  onClick={() => finish({ wallet, address })}
                >
                  <bdi>{name}</bdi> <small>{shortAddress(address)}</small>
                </button>
              </li>
            ))}
          </ul>
        )}
        {own && (
          <>
            <p className="note">
              Your address is <code>{own.address}</code>
            </p>
            {hasProxies(chain) && (
              <Proxies own={own} onAct={(acting) => finish({ ...choice, acting })} />
            )}
            <button type="button" onClick={() => finish({})}>
              Disconnect
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}
