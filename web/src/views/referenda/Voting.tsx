import type { ReactNode } from 'react';
import { orderOf } from '../../chain/calls';
import { removals, type Cast, type Standing } from '../../chain/votes';
import { formatAmount, listLocks } from '../../rules/format';
import { sum } from '../../rules/numbers';
import { VOTES, type OpenPoll } from '../../rules/polls';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';
import { DialogButton } from '../../ui/Dialog';
import { SignForm } from '../../ui/SignForm';
import { VoteForm } from './VoteForm';

/** What the signer has cast in an open poll, and what they can. */
export function Voting({
  poll: { index, stale },
  standing,
}: {
  poll: OpenPoll;
  standing?: Standing;
}): ReactNode {
  const { token } = useChain();
  const { account } = useSession();
  if (!account) return <p className="muted">Connect a wallet to vote.</p>;
  if (!standing) return null;

  const { powers, delegated, byLock, asDelegate } = standing;
  const own = sum(powers.values());
  const power = (value: bigint): string => formatAmount(value, token.decimals);
  const sides = (casts: Cast[]): string =>
    VOTES.map((vote) => [vote, casts.filter((cast) => cast.vote === vote)] as const)
      .filter(([, casts]) => casts.length > 0)
      .map(([vote, casts]) => `${vote} with ${power(sum(casts.map((cast) => cast.power)))}`)
      .join(' and ');
  const rest = new Map([...powers].filter(([lock]) => !byLock.has(lock)));
  const isPartial = byLock.size > 0 && rest.size > 0 && !stale;
  const status = [
    byLock.size > 0
      ? `You voted ${sides([...byLock.values()])}.`
      : own > 0n && !stale && `You can vote with ${power(own)}.`,
    isPartial &&
      `You have not voted with ${power(sum(rest.values()))} in ${listLocks([...rest.keys()])}.`,
    asDelegate
      ? `As a delegate, you voted ${sides([asDelegate])}.`
      : delegated > 0n && !stale && `As a delegate, you can vote with ${power(delegated)}.`,
    own + delegated === 0n && 'You had no power when this was submitted, so you cannot vote in it.',
  ];
  const title = (what: string): string => `${what}: referendum #${index}`;

  return (
    <div className="line">
      <p>{status.filter(Boolean).join(' ')}</p>
      <div className="buttons">
        <DialogButton
          label="Vote with the rest"
          title={title('Vote')}
          needs="EscrowVoting.vote"
          className="primary"
          hidden={!isPartial}
        >
          <VoteForm poll={index} standing={{ ...standing, powers: rest }} />
        </DialogButton>
        <DialogButton
          label={byLock.size > 0 ? 'Change vote' : 'Vote'}
          title={title('Vote')}
          needs="EscrowVoting.vote"
          className={byLock.size > 0 ? undefined : 'primary'}
          hidden={stale || own === 0n}
        >
          <VoteForm poll={index} standing={standing} />
        </DialogButton>
        <DialogButton
          label="Vote as a delegate"
          needs="EscrowVoting.vote_as_delegate"
          title={title('Vote as a delegate')}
          className={own || asDelegate ? undefined : 'primary'}
          hidden={stale || delegated === 0n}
        >
          <VoteForm poll={index} standing={standing} asDelegate />
        </DialogButton>
        <DialogButton
          label="Remove my votes"
          needs="EscrowVoting.remove_vote"
          title={title('Remove my votes')}
          hidden={byLock.size === 0 && !asDelegate}
        >
          <SignForm
            order={orderOf(...removals(index, standing))}
            action="Remove"
            done={`Removed your votes from referendum #${index}.`}
          >
            <p className="muted">
              They stop counting, and their deposits come back. A delegated lock’s power goes back
              to its delegate.
            </p>
          </SignForm>
        </DialogButton>
      </div>
    </div>
  );
}
