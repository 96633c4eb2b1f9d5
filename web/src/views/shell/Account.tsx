import type { ReactNode } from 'react';
import { useSession } from '../../state/session';
import { Empty } from '../../ui/layout';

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
