import type { Chain } from '../../chain/chain';
import { tellsIncome } from '../../chain/history';
import { campaignRules } from '../../chain/incentives';
import { listLocks } from '../../rules/format';
import { gapOf, type Change, type Gap } from '../../rules/history';
import type { Lock } from '../../rules/model';
import { formatDate } from '../../rules/time';

/** Where the record of incentives begins, if any of these locks is older. */
export function incentiveGap(chain: Chain, locks: Lock[]): Gap | undefined {
  if (!tellsIncome(chain).incentives) return undefined;
  return gapOf(chain.escrow, locks, campaignRules(chain).claimWeeks);
}

/** What the chain cannot tell of these locks, in sentences. */
export function gapsIn(chain: Chain, locks: Lock[], changes: Change[]): string[] {
  const { escrow, has } = chain;
  const tells = tellsIncome(chain);
  const rewards = tells.rewards && gapOf(escrow, locks, escrow.historyWeeks - 1);
  const incentives = incentiveGap(chain, locks);
  const whole = new Set(changes.filter(({ what }) => what === 'created').map(({ lock }) => lock));
  const cut = locks.map(({ id }) => id).filter((id) => !whole.has(id));

  return [
    has.rewards && !tells.rewards && 'This chain does not tell what a lock earned week by week.',
    rewards &&
      `Rewards before ${formatDate(rewards.from)} are missing for ${listLocks(rewards.locks)}: the chain has pruned those weeks.`,
    incentives &&
      `Any incentives before ${formatDate(incentives.from)} are missing for ${listLocks(incentives.locks)}: the chain keeps them for ${campaignRules(chain).claimWeeks} weeks, claimed or not. Download the CSV to keep a record.`,
    cut.length > 0 && `The chain no longer tells the first changes of ${listLocks(cut)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
