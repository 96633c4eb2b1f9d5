import type { ReactNode } from 'react';
import { walletNames } from '../../chain/wallets';
import { capitalize, shortAddress } from '../../rules/format';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';
import { Dialog } from '../../ui/Dialog';
import { Choice } from '../../ui/fields';
import { Empty, Notice } from '../../ui/layout';

export function AccountButton(): ReactNode {
  const { account, setChoosing } = useSession();
  return (
    <button
      type="button"
      className={account ? 'account' : 'account primary'}
      onClick={() => setChoosing(true)}
    >
      {account && <span className="unseen">Account: </span>}
      <bdi>{account?.name ?? 'Connect'}</bdi>
    </button>
  );
}

/** Stands in for a view, or a part of one, that needs an account. */
export function AskToConnect({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  const { setChoosing } = useSession();
  return (
    <Empty title={title}>
      <p>{children}</p>
      <button type="button" className="primary" onClick={() => setChoosing(true)}>
        Connect a wallet
      </button>
    </Empty>
  );
}

export function AccountDialog(): ReactNode {
  const wallets = walletNames(useChain());
  const { wallet, accounts, account, problem, choose, setChoosing } = useSession();

  function finish(choice: Parameters<typeof choose>[0]): void {
    choose(choice);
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
            options={wallets.map((name) => ({ value: name, title: capitalize(name) }))}
            value={wallet}
            onChange={(name) => choose({ wallet: name })}
          />
        )}
        {problem && (
          <Notice tone="bad">
            The wallet did not let the page in. Allow this site in its settings. ({problem}){' '}
            <button type="button" className="small" onClick={() => choose({ wallet })}>
              Try again
            </button>
          </Notice>
        )}
        {wallet && !accounts && !problem && <p className="muted">Waiting for the wallet…</p>}
        {accounts?.length === 0 && (
          <Notice tone="info">The wallet shows this page no account for this chain.</Notice>
        )}
        {!!accounts?.length && (
          <ul className="accounts">
            {accounts.map(({ name, address }) => (
              <li key={address}>
                <button
                  type="button"
                  aria-current={address === account?.address}
                  onClick={() => finish({ wallet, address })}
                >
                  <bdi>{name}</bdi> <small>{shortAddress(address)}</small>
                </button>
              </li>
            ))}
          </ul>
        )}
        {account && (
          <>
            <p className="note">
              Your address is <code>{account.address}</code>
            </p>
            <button type="button" onClick={() => finish({})}>
              Disconnect
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}
