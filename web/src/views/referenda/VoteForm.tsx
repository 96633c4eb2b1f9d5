import { useState, type ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import type { Standing } from '../../chain/votes';
import { listLocks } from '../../rules/format';
import { sum } from '../../rules/numbers';
import { VOTES, type Vote } from '../../rules/polls';
import { Power } from '../../ui/Amount';
import { Choice } from '../../ui/fields';
import { Fact } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

/** Votes with the locks in `standing.powers`, or as a delegate. */
export function VoteForm({
  poll,
  standing,
  asDelegate,
}: {
  poll: number;
  standing: Standing;
  asDelegate?: boolean;
}): ReactNode {
  const [type, setType] = useState<Vote>();
  const { powers, delegated, byLock } = standing;
  const vote = type && { type, value: undefined };
  const locks = [...powers.keys()].filter((lock) => byLock.get(lock)?.vote !== type);
  const order =
    vote &&
    (asDelegate
      ? orderOf(call('EscrowVoting', 'vote_as_delegate', { poll, vote }))
      : orderOf(
          ...locks.map((lock) => call('EscrowVoting', 'vote', { poll, lock: BigInt(lock), vote })),
        ));

  return (
    <SignForm
      order={order}
      action={type ? `Vote ${type}` : 'Vote'}
      done={`Voted ${type} in referendum #${poll}.`}
      facts={
        <Fact
          name="Power"
          note={
            asDelegate
              ? 'less the locks whose owners vote themselves'
              : `of ${listLocks([...powers.keys()])}`
          }
        >
          <Power value={asDelegate ? delegated : sum(powers.values())} />
        </Fact>
      }
    >
      <Choice
        label="Your vote"
        options={VOTES.map((value) => ({ value, title: value }))}
        value={type}
        onChange={setType}
      />
      <p className="muted">
        You can change your vote while the referendum is open. An abstention counts towards support
        alone. A small deposit is held
        {asDelegate ? '' : ' for each lock'}, which you can take back afterwards.
      </p>
    </SignForm>
  );
}
