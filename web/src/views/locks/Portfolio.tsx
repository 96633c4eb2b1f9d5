import { useState, type ReactNode } from 'react';
import { readFunds } from '../../chain/accounts';
import { readChores } from '../../chain/chores';
import { readDelegates } from '../../chain/delegation';
import { readEarnings } from '../../chain/incentives';
import { readLocks } from '../../chain/locks';
import { readRewardSettings, readUnclaimed } from '../../chain/rewards';
import { actionsFor, isOpen, type Action } from '../../rules/actions';
import { formatShare, plural, shortAddress } from '../../rules/format';
import { available } from '../../rules/funds';
import type { Lock } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { proxyMay } from '../../rules/proxies';
import { useChain, useRead } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useSession } from '../../state/session';
import { Amount, Power } from '../../ui/Amount';
import { Card, Empty, Fact, Facts, Failures, Loaded, Page } from '../../ui/layout';
import { lazily, Lazy } from '../../ui/lazy';
import { Earnings } from '../gauges/Earnings';
import { CalendarButton } from './CalendarButton';
import { ChoresCard } from './Chores';
import { HistoryChart } from './HistoryChart';
import { LockRow } from './LockRow';
import { Rewards } from './Rewards';

const ActionDialog = lazily('ActionDialog', () => import('./ActionDialog'));

/** The past of each lock is a query of its own, so that of more than this is read on request. */
const MANY_LOCKS = 20;

/** One owner's locks. The signer is offered whatever they may do with each. */
export function Portfolio({ owner }: { owner: string }): ReactNode {
  const { escrow, has, rewardToken } = useChain();
  const { account } = useSession();
  const [signer, proxy] = [account?.address, account?.proxy?.type];
  const isOwn = owner === signer;
  const funds = useRead(readFunds, owner);
  const chores = useRead(readChores, owner);
  const locks = useRead(readLocks, owner);
  const unclaimed = useRead(readUnclaimed, owner);
  const delegates = useRead(readDelegates, owner);
  const settings = useRead(readRewardSettings, owner);
  const earnings = useRead(readEarnings, owner);
  const [chosen, choose] = useState<{ action: Action; lock: Lock }>();

  function draw(siblings: Lock[]): ReactNode {
    const balance = (
      <Fact name={isOwn ? 'In your wallet' : 'Not locked'} note="free to lock">
        {funds.data && <Amount value={available(funds.data)} />}
      </Fact>
    );
    if (siblings.length === 0) {
      return (
        <>
          {isOwn && !!chores.data?.farms.length && <ChoresCard owner={owner} all={chores.data} />}
          <Facts look="tiles">{balance}</Facts>
          <NoLocks isOwn={isOwn} />
        </>
      );
    }
    const open = siblings.filter(isOpen);
    const power = sum(open.map((lock) => lock.power));
    const rows = [...open, ...siblings.filter((lock) => !isOpen(lock))].map((lock) => {
      const known = {
        lock,
        unclaimed: unclaimed.data?.get(lock.id),
        delegate: delegates.data?.get(lock.id),
      };
      const actions = signer
        ? actionsFor({ escrow, has, siblings, signer, proxy, ...known, ...settings.data })
        : [];
      return { ...known, actions };
    });

    return (
      <>
        {isOwn && chores.data && <ChoresCard owner={owner} all={chores.data} />}
        <Facts look="tiles">
          {balance}
          <Fact name="Locked" note={`in ${plural(open.length, 'lock')}`}>
            <Amount value={sum(open.map((lock) => lock.amount))} />
          </Fact>
          <Fact name="Voting power" note={`${formatShare(power, escrow.totalPower)} of all power`}>
            <Power value={power} />
          </Fact>
          {has.rewards && (
            <Fact name="Rewards to claim" note="from weeks that have ended">
              {unclaimed.data && (
                <Amount
                  value={sum([...unclaimed.data.values()].map(({ amount }) => amount))}
                  token={rewardToken}
                />
              )}
            </Fact>
          )}
          <Fact name="Deposits" note="back once a lock is closed">
            <Amount value={sum(siblings.map((lock) => lock.deposit))} />
          </Fact>
        </Facts>
        {has.rewards && signer && settings.data && (
          <Rewards owner={owner} rows={rows} settings={settings.data} />
        )}
        <Card
          title="Locks"
          aside={
            <>
              <CalendarButton owner={owner} />
              {isOwn && proxyMay(proxy, 'VoteEscrow.create_lock') && (
                <a className="button" href={linkTo('lock')}>
                  New lock
                </a>
              )}
            </>
          }
        >
          <ul className="list">
            {rows.map((row) => (
              <LockRow
                key={row.lock.id}
                {...row}
                onAction={(action) => choose({ action, lock: row.lock })}
              />
            ))}
          </ul>
        </Card>
        <Earnings earnings={earnings.data} />
        <HistoryChart owner={owner} isMany={siblings.length > MANY_LOCKS} />
      </>
    );
  }

  return (
    <Page
      title={isOwn ? 'My locks' : `Locks of ${shortAddress(owner)}`}
      lead={
        !isOwn && (
          <>
            You are looking at <code>{owner}</code>. Only its owner can change these locks.
          </>
        )
      }
    >
      <Failures of={[delegates, funds]} />
      <Loaded from={locks} also={[unclaimed, settings, earnings, chores]}>
        {draw}
      </Loaded>
      {chosen && (
        <Lazy>
          <ActionDialog
            action={chosen.action}
            lock={locks.data?.find(({ id }) => id === chosen.lock.id) ?? chosen.lock}
            siblings={locks.data ?? []}
            onClose={() => choose(undefined)}
          />
        </Lazy>
      )}
    </Page>
  );
}

function NoLocks({ isOwn }: { isOwn: boolean }): ReactNode {
  if (!isOwn) return <Empty title="This account has no locks" />;
  return (
    <Empty title="You have no locks yet">
      <p>A lock gives your tokens voting power. They stay in your account.</p>
      <a className="button primary" href={linkTo('lock')}>
        Lock tokens
      </a>
    </Empty>
  );
}
