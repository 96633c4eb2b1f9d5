/** Reading the dates that an owner should not miss. */

import { deadlinesOf, type Deadline } from '../rules/deadlines';
import type { Chain } from './chain';
import { readChores } from './chores';
import { readEarnings, readGaugeNames } from './incentives';
import { readLocks } from './locks';

export async function readDeadlines(chain: Chain, owner: string): Promise<Deadline[]> {
  const [locks, { rewards }, earnings] = await Promise.all([
    readLocks(chain, owner),
    readChores(chain, owner),
    readEarnings(chain, owner),
  ]);
  const gauges = earnings.length > 0 ? await readGaugeNames(chain) : undefined;
  return deadlinesOf(chain.escrow, chain.token, {
    locks,
    rewards,
    earnings: earnings.filter(({ campaign }) => campaign.status !== 'Gone'),
    gaugeName: (id) => `${gauges?.get(id)?.name ?? ''} (gauge ${id})`.trim(),
  });
}
