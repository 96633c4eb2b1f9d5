import { useState, type ReactNode } from 'react';
import { readDelegatedPower, readDelegators } from '../../chain/delegation';
import { formatShare } from '../../rules/format';
import { useChain, useRead } from '../../state/chain';
import { Address } from '../../ui/Address';
import { Power } from '../../ui/Amount';
import { Card, Empty, Fact, Facts, Failures, Loaded } from '../../ui/layout';

const PAGE_SIZE = 20;

/** A delegate's power, and the locks that it comes from, a page at a time. */
export function Delegators({ delegate }: { delegate: string }): ReactNode {
  const { totalPower } = useChain().escrow;
  // The last lock of each page before this one.
  const [trail, setTrail] = useState<number[]>([]);
  const power = useRead(readDelegatedPower, delegate);
  const page = useRead(readDelegators, delegate, trail.at(-1), PAGE_SIZE);
  const last = page.data?.hasMore ? page.data.locks.at(-1) : undefined;

  return (
    <Card title="Delegated to you" lead="You vote with it under Referenda.">
      <Failures of={[power]} />
      <Facts look="columns">
        <Fact name="Delegated power">
          {power.data === undefined ? undefined : <Power value={power.data} />}
        </Fact>
        <Fact name="Share of all power">
          {power.data === undefined ? undefined : formatShare(power.data, totalPower)}
        </Fact>
      </Facts>
      <Loaded from={page}>
        {({ locks }) =>
          locks.length === 0 && trail.length === 0 ? (
            <Empty title="Nobody delegates to you">
              <p>To be a delegate, just share your address.</p>
            </Empty>
          ) : (
            <ul className="list">
              {locks.map(({ id, owner, power }) => (
                <li key={id} className="line">
                  <span>
                    <Address value={owner} /> <small>lock #{id}</small>
                  </span>
                  <Power value={power} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {(last || trail.length > 0) && (
        <div className="buttons">
          <button
            type="button"
            className="small"
            disabled={trail.length === 0}
            onClick={() => setTrail(trail.slice(0, -1))}
          >
            Previous
          </button>
          <button
            type="button"
            className="small"
            disabled={!last}
            onClick={() => last && setTrail([...trail, last.id])}
          >
            Next
          </button>
        </div>
      )}
    </Card>
  );
}
