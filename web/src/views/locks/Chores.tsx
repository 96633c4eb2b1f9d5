import type { ReactNode } from 'react';
import { choresFor, type Chore, type Chores } from '../../rules/chores';
import { curveFee } from '../../rules/exit';
import { formatAmount, formatTokens, listLocks, listOf, plural } from '../../rules/format';
import { byAsset } from '../../rules/incentives';
import type { Escrow, Token } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { formatDate, formatDuration, weeksOn } from '../../rules/time';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useSession } from '../../state/session';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Card } from '../../ui/layout';
import { lazily, Lazy } from '../../ui/lazy';

const ChoresForm = lazily('ChoresForm', () => import('./actions/ChoresForm'));

/** What lapses within this many weeks is marked. */
const SOON_WEEKS = 4;

export interface Item {
  chore: Chore;
  text: string;
  /** When the first part of it is lost. */
  lapses?: number;
}

/** Each chore that a signature does, in words. */
function itemsOf(escrow: Escrow, token: Token, chores: Chores): Item[] {
  const { withdrawals, rewards, incentives, spentVotes, reaps } = chores;
  const tokens = (amounts: bigint[]): string => formatTokens(sum(amounts), token);
  const named = (locks: { id: number }[]): string => listLocks(locks.map(({ id }) => id));
  const first = (parts: { lapses?: number }[]): number =>
    parts.reduce((time, { lapses = Infinity }) => Math.min(time, lapses), Infinity);
  const assets = byAsset(incentives.map(({ campaign, amount }) => [campaign.asset, amount]));
  const items: Item[] = [
    {
      chore: 'withdrawals',
      text: `Withdraw ${tokens(withdrawals.map((lock) => lock.amount - curveFee(escrow, lock)))} from ${named(withdrawals)}`,
    },
    {
      chore: 'rewards',
      text: `Claim ${tokens(rewards.map(({ amount }) => amount))} of rewards`,
      lapses: first(rewards),
    },
    {
      chore: 'incentives',
      text: `Claim ${listOf(assets.map(([asset, amount]) => formatTokens(amount, asset)))} of incentives`,
      lapses: first(incentives),
    },
    {
      chore: 'spentVotes',
      text: `Take back the deposits of ${plural(spentVotes.length, 'vote')} in ended referenda`,
    },
    {
      chore: 'reaps',
      text: `Take back ${tokens(reaps.map(({ deposit }) => deposit))} of deposits from closed ${named(reaps)}`,
    },
  ];
  return items.filter(({ chore }) => chores[chore].length > 0);
}

/** What needs the holder, with one button for all that needs no decision. */
export function ChoresCard({ owner, all }: { owner: string; all: Chores }): ReactNode {
  const { escrow, token } = useChain();
  const chores = choresFor(escrow, all, useSession().account?.proxy?.type);
  const items = itemsOf(escrow, token, chores);
  const { polls, idlePower } = chores;
  const isDone = items.length + polls.length === 0 && idlePower === 0n;

  return (
    <Card
      title="To do"
      lead={isDone && 'Nothing needs you now.'}
      aside={
        <DialogButton
          label="Collect everything"
          title="Collect everything"
          className="primary"
          hidden={items.length === 0}
        >
          <Lazy>
            <ChoresForm owner={owner} chores={chores} items={items} />
          </Lazy>
        </DialogButton>
      }
    >
      {!isDone && (
        <ul className="chores">
          {items.map(({ chore, text, lapses = Infinity }) => (
            <li key={chore}>
              <bdi>{text}</bdi>{' '}
              {lapses <= weeksOn(escrow, SOON_WEEKS) && (
                <Badge tone="warn">Starts to lapse in {formatDuration(lapses - escrow.now)}</Badge>
              )}
            </li>
          ))}
          {polls.length > 0 && (
            <li>
              <a href={linkTo('referenda')}>
                Vote in {polls.length > 1 ? 'referenda' : 'referendum'}{' '}
                {listOf(polls.toSorted((a, b) => a - b).map((poll) => `#${poll}`))}
              </a>
            </li>
          )}
          {idlePower > 0n && (
            <li>
              <a href={linkTo('gauges')}>
                Give {formatAmount(idlePower, token.decimals)} of unused power to gauges
              </a>{' '}
              <small>before {formatDate(weeksOn(escrow, 1))}, to count next week</small>
            </li>
          )}
        </ul>
      )}
    </Card>
  );
}
