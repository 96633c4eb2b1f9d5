import type { ReactNode } from 'react';
import type { Chain } from '../../chain/chain';
import { choresFor, type Chores } from '../../rules/chores';
import { curveFee } from '../../rules/exit';
import { formatAmount, formatTokens, listLocks, listOf, plural } from '../../rules/format';
import { byAsset } from '../../rules/incentives';
import { sum } from '../../rules/numbers';
import { formatDate, formatDuration, weeksOn } from '../../rules/time';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useSession } from '../../state/session';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Card } from '../../ui/layout';
import { lazily, Lazy } from '../../ui/lazy';
import type { Item } from './actions/ChoresForm';

const ChoresForm = lazily('ChoresForm', () => import('./actions/ChoresForm'));

/** What lapses within this many weeks is marked. */
const SOON_WEEKS = 4;

/** Each chore that a signature does, in words. */
function itemsOf(chain: Chain, chores: Chores): Item[] {
  const { emissionToken, escrow, rewardToken, token } = chain;
  const { withdrawals, rewards, incentives, farms, spentVotes, reaps } = chores;
  const tokens = (amounts: bigint[], asset = token): string => formatTokens(sum(amounts), asset);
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
      text: `Claim ${tokens(
        rewards.map(({ amount }) => amount),
        rewardToken,
      )} of rewards`,
      lapses: first(rewards),
    },
    {
      chore: 'incentives',
      text: `Claim ${listOf(assets.map(([asset, amount]) => formatTokens(amount, asset)))} of incentives`,
      lapses: first(incentives),
    },
    {
      chore: 'farms',
      text: farms.some(({ amount }) => amount > 0n)
        ? `Claim ${tokens(
            farms.map(({ amount }) => amount),
            emissionToken,
          )} from farms`
        : `Take back the deposits of ${plural(farms.length, 'empty stake')}`,
      lapses: first(farms.filter(({ amount }) => amount > 0n)),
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

function Polls({ verb, polls }: { verb: string; polls: number[] }): ReactNode {
  if (polls.length === 0) return null;
  return (
    <li>
      <a href={linkTo('referenda')}>
        {verb} in {polls.length > 1 ? 'referenda' : 'referendum'}{' '}
        {listOf(polls.toSorted((a, b) => a - b).map((poll) => `#${poll}`))}
      </a>
    </li>
  );
}

/** What needs the holder, with one button for all that needs no decision. */
export function ChoresCard({ owner, all }: { owner: string; all: Chores }): ReactNode {
  const chain = useChain();
  const { escrow, token } = chain;
  const chores = choresFor(escrow, all, useSession().account?.proxy?.type);
  const items = itemsOf(chain, chores);
  const { polls, delegatePolls, idlePower, lacksBoost } = chores;
  const isDone =
    items.length + polls.length + delegatePolls.length === 0 && idlePower === 0n && !lacksBoost;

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
          <Polls verb="Vote" polls={polls} />
          <Polls verb="Vote as a delegate" polls={delegatePolls} />
          {idlePower > 0n && (
            <li>
              <a href={linkTo('gauges')}>
                Give {formatAmount(idlePower, token.decimals)} of unused power to gauges
              </a>{' '}
              <small>before {formatDate(weeksOn(escrow, 1))}, to count next week</small>
            </li>
          )}
          {lacksBoost && (
            <li>
              <a href={linkTo('farms')}>Name a lock to boost your stakes</a>
            </li>
          )}
        </ul>
      )}
    </Card>
  );
}
