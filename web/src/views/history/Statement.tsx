import { useState, type ReactNode } from 'react';
import { readGaugeList } from '../../chain/gauges';
import {
  readChanges,
  readIncentiveIncomes,
  readRewardIncomes,
  tellsIncome,
} from '../../chain/history';
import { readLocks } from '../../chain/locks';
import { toCsv } from '../../rules/csv';
import type { Lock } from '../../rules/model';
import { useChain, useRead } from '../../state/chain';
import { download } from '../../ui/download';
import { Empty, Loaded, Notice } from '../../ui/layout';
import { ALL, LockSelect, type Which } from '../../ui/LockSelect';
import { Changes } from './Changes';
import { gapsIn, incentiveGap } from './gaps';
import { Totals, Weeks } from './Incomes';

/** All that the chain knows of one owner's locks, or of one of them. */
export function Statement({ owner }: { owner: string }): ReactNode {
  const chain = useChain();
  const locks = useRead(readLocks, owner);
  const changed = useRead(readChanges, owner);
  const rewards = useRead(readRewardIncomes, owner);
  const incentives = useRead(readIncentiveIncomes, owner);
  const listed = useRead(readGaugeList);
  const [which, setWhich] = useState<Which>(ALL);
  const isShown = (lock: number): boolean => which === ALL || lock === which;

  function draw(all: Lock[]): ReactNode {
    // Totals that lacked a part would pass for whole, so a failure shows its message alone.
    if (!changed.data || !rewards.data || !incentives.data || !listed.data) return null;
    if (all.length === 0) {
      return (
        <Empty title="This account has no locks">
          <p>The chain forgets a lock once its deposit has been taken back.</p>
        </Empty>
      );
    }
    const { escrow, token } = chain;
    const gauges = listed.data;
    const changes = changed.data.filter(({ lock }) => isShown(lock));
    const incomes = [...rewards.data, ...incentives.data].filter(({ lock }) => isShown(lock));
    const shown = all.filter(({ id }) => isShown(id));
    const notes = gapsIn(chain, shown, changes);
    const name = `history-${owner}${which === ALL ? '' : `-lock-${which}`}.csv`;
    const save = (): void =>
      download(name, 'text/csv', toCsv({ escrow, token, gauges, changes, incomes, notes }));
    const tells = tellsIncome(chain);
    const since = incentiveGap(chain, shown)?.from;

    return (
      <>
        <div className="line toolbar">
          <LockSelect label="Show" locks={all} value={which} onChange={setWhich} />
          <button type="button" onClick={save}>
            Download CSV
          </button>
        </div>
        {notes.length > 0 && <Notice tone="warn">{notes.join(' ')}</Notice>}
        {(tells.rewards || tells.incentives) && (
          <>
            <Totals incomes={incomes} since={since} />
            <Weeks incomes={incomes} since={since} gauges={gauges} subject={String(which)} />
          </>
        )}
        <Changes changes={changes} subject={String(which)} />
      </>
    );
  }

  return (
    <Loaded from={locks} also={[changed, rewards, incentives, listed]}>
      {draw}
    </Loaded>
  );
}
