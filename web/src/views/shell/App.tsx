import { useEffect, useMemo, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { Connection, Status } from '../../chain/connection';
import { LiveContext, useChain, useLive } from '../../state/chain';
import { useRoute } from '../../state/route';
import { SessionContext, useNewSession } from '../../state/session';
import { announce } from '../../state/toasts';
import { Boundary } from '../../ui/Boundary';
import { Toasts } from '../../ui/Toasts';
import { LatestReceipts } from '../receipts/Receipts';
import { AccountButton } from './Account';
import { AccountDialog } from './AccountDialog';
import { Banners } from './Banners';
import { Clock } from './Clock';
import { Gate } from './Gate';
import { Masthead, Navigation } from './Masthead';
import { LiveRequest } from './Request';
import { TabContent } from './TabContent';
import { tabOf, tabsFor } from './tabs';

export function App({ connection }: { connection: Connection }): ReactNode {
  const subscribe = useMemo(
    () => (listen: () => void) => {
      const subscription = connection.status$.subscribe(listen);
      return () => subscription.unsubscribe();
    },
    [connection],
  );
  const status = useSyncExternalStore(subscribe, () => connection.status$.value);
  const { chain, state } = status;
  const live = useMemo(
    () => chain && { connection, chain, isOnline: state === 'ready' },
    [connection, chain, state],
  );

  return (
    <>
      {live ? (
        // Nothing that was read or typed for one chain is kept for another.
        <LiveContext key={live.chain.genesis} value={live}>
          <Connected status={status} />
        </LiveContext>
      ) : (
        <Gate url={connection.url} status={status} />
      )}
      <Toasts />
    </>
  );
}

function useUpgradeNotice(): void {
  const { codeHash } = useChain();
  const known = useRef(codeHash);
  useEffect(() => {
    if (known.current === codeHash) return;
    known.current = codeHash;
    announce({ tone: 'info', text: 'The chain was upgraded. The page now follows its new rules.' });
  }, [codeHash]);
}

function Connected({ status }: { status: Status }): ReactNode {
  const { chain, connection } = useLive();
  const session = useNewSession(chain);
  const route = useRoute();
  const tabs = tabsFor(chain.has);
  const tab = tabOf(tabs, route.view);
  const main = useRef<HTMLElement>(null);
  const place = `${tab.view} ${route.address}`;
  const lastPlace = useRef(place);
  useUpgradeNotice();

  useEffect(() => {
    document.title = `${tab.title} · ${chain.name}`;
    if (lastPlace.current === place) return;
    lastPlace.current = place;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place, tab, chain.name]);

  return (
    <SessionContext value={session}>
      <header>
        <button type="button" className="skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <Masthead>
          <Navigation tabs={tabs} current={tab} />
          <AccountButton />
        </Masthead>
        <Clock />
        <Banners status={status} />
      </header>
      <LatestReceipts />
      <main ref={main} tabIndex={-1}>
        <Boundary key={place}>
          <TabContent tab={tab} />
        </Boundary>
      </main>
      <footer>
        Read from <code>{connection.url}</code>, runtime version {chain.version}. Dates are in UTC,
        by the chain’s clock.
      </footer>
      {session.isChoosing && <AccountDialog />}
      <LiveRequest />
    </SessionContext>
  );
}
