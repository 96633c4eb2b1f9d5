import type { ReactNode } from 'react';
import { listsDelegates, readDelegates } from '../../chain/delegation';
import { readLocks } from '../../chain/locks';
import { isOpen } from '../../rules/actions';
import { listLocks } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { useChain, useRead } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Identicon } from '../../ui/Identicon';
import { Card, Empty, Loaded, Page } from '../../ui/layout';
import { AskToConnect } from '../shell/Account';
import { Delegators } from './Delegators';
import { Directory } from './Directory';
import { DelegateForm, UndelegateForm } from './forms';

export function Delegation(): ReactNode {
  const chain = useChain();
  const who = useSession().account?.address;
  return (
    <Page
      title="Delegation"
      lead="Let someone you trust vote in referenda with your power. Whenever you vote yourself, your own vote counts instead."
    >
      {who ? (
        <div className="composer" key={who}>
          <Delegates owner={who} />
          <Delegators delegate={who} />
        </div>
      ) : (
        <AskToConnect title="Connect to delegate">
          You will also see who has delegated to you.
        </AskToConnect>
      )}
      {listsDelegates(chain) && <Directory owner={who} />}
    </Page>
  );
}

function Delegates({ owner }: { owner: string }): ReactNode {
  const locks = useRead(readLocks, owner);
  const delegates = useRead(readDelegates, owner);
  const open = locks.data?.filter(isOpen) ?? [];
  const delegated = open.filter(({ id }) => delegates.data?.has(id));

  function draw(byLock: Map<number, string>): ReactNode {
    if (open.length === 0) {
      return (
        <Empty title="You have no power to delegate">
          <a className="button" href={linkTo('lock')}>
            Lock tokens
          </a>
        </Empty>
      );
    }
    const groups = new Map<string | undefined, Lock[]>();
    for (const lock of open)
      groups.set(byLock.get(lock.id), [...(groups.get(byLock.get(lock.id)) ?? []), lock]);
    return (
      <ul className="list">
        {[...groups].map(([delegate, locks]) => (
          <li key={delegate ?? ''} className="line">
            <span className="identified">
              {delegate && <Identicon address={delegate} />}
              {delegate ? <Address value={delegate} /> : 'Not delegated'}{' '}
              <small>{listLocks(locks.map(({ id }) => id))}</small>
            </span>
            <Power value={sum(locks.map(({ power }) => power))} />
          </li>
        ))}
      </ul>
    );
  }

  return (
    <Card title="Your delegates" lead="Who votes with your locks, and with how much power.">
      <Loaded from={delegates} also={[locks]}>
        {draw}
      </Loaded>
      {open.length > 0 && delegates.data && (
        <div className="buttons">
          <DialogButton
            label="Delegate to an address"
            needs="EscrowVoting.delegate"
            title="Delegate to an address"
            className="primary"
          >
            <DelegateForm locks={open} />
          </DialogButton>
          <DialogButton
            label="Undelegate all"
            needs="EscrowVoting.undelegate"
            title="Undelegate all locks"
            hidden={delegated.length === 0}
          >
            <UndelegateForm locks={delegated} />
          </DialogButton>
        </div>
      )}
    </Card>
  );
}
