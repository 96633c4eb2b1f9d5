import type { ReactNode } from 'react';
import { readRepresentatives, type Standing } from '../../chain/votes';
import { listLocks } from '../../rules/format';
import { sum } from '../../rules/numbers';
import type { OpenPoll } from '../../rules/polls';
import { useRead } from '../../state/chain';
import { Address } from '../../ui/Address';
import { Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Failures } from '../../ui/layout';
import { VoteForm } from './VoteForm';

interface Props {
  poll: OpenPoll;
  standing: Standing;
  owner: string;
}

/** How the signer's delegates voted with their locks, and the way to overrule them. */
export function Representatives({ poll, standing, owner }: Props): ReactNode {
  const { index, tally, stale } = poll;
  const reading = useRead(readRepresentatives, index, tally.snapshot, [...standing.powers.keys()]);
  const others = reading.data?.filter(({ delegate }) => delegate !== owner) ?? [];

  return (
    <>
      <Failures of={[reading]} />
      {others.map(({ delegate, locks, vote }) => {
        const theirs = locks.filter((lock) => !standing.byLock.has(lock));
        const powers = new Map([...standing.powers].filter(([lock]) => theirs.includes(lock)));
        return (
          <div key={delegate} className="line">
            <p>
              Your delegate <Address value={delegate} />{' '}
              {vote ? <strong>voted {vote}</strong> : 'has not voted'}
              {theirs.length > 0 ? (
                <>
                  {' '}
                  with your <Power value={sum(powers.values())} /> in {listLocks(theirs)}.
                </>
              ) : (
                '. Your own vote counts instead.'
              )}
            </p>
            <DialogButton
              label="Overrule"
              needs="EscrowVoting.vote"
              title={`Overrule your delegate: referendum #${index}`}
              hidden={stale || !vote || theirs.length === 0}
            >
              <VoteForm poll={index} standing={{ ...standing, powers }} />
            </DialogButton>
          </div>
        );
      })}
    </>
  );
}
