/** Reading the dates that an owner should not miss. */

import { deadlinesOf, type Deadline } from '../rules/deadlines';
import type { Chain } from './chain';
import { readChores } from './chores';
import { readGaugeList } from './gauges';
import { readEarnings } from './incentives';
import { readLocks } from './locks';

export async function readDeadlines(chain: Chain, owner: string): Promise<Deadline[]> {
  const [locks, { rewards, farms }, earnings, gauges] = await Promise.all([
    readLocks(chain, owner),
    readChores(chain, owner),
    readEarnings(chain, owner),
    readGaugeList(chain),
  ]);
  return deadlinesOf(chain.escrow, chain, {
    locks,
    rewards,
    farms,
    earnings: earnings.filter(({ campaign }) => campaign.status !== 'Gone'),
    gauges,
  });
}
