import type { ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import { readPast } from '../../chain/past';
import { readPollAbout } from '../../chain/polls';
import { proposalTitle } from '../../rules/calls';
import { formatCount, formatShare, humanize } from '../../rules/format';
import type { EndedPoll } from '../../rules/polls';
import { formatDate } from '../../rules/time';
import { useRead } from '../../state/chain';
import { Address } from '../../ui/Address';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Card, Fact, Failures, type Tone } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { SignForm } from '../../ui/SignForm';
import { Sides, Subject } from './parts';

/** The most votes that one call clears. */
const CLEAR_LIMIT = 256;
const TONES: Partial<Record<EndedPoll['outcome'], Tone>> = {
  Approved: 'good',
  Rejected: 'bad',
  Killed: 'bad',
};

/** `canClear` offers the one way to a deposit that no query lists: that of a lock since given away. */
export function Ended({ polls, canClear }: { polls: EndedPoll[]; canClear: boolean }): ReactNode {
  const [shown, pager] = usePages(polls, 'ended referenda');
  return (
    <Card title="Ended">
      <ul className="list">
        {shown.map((poll) => (
          <Row key={poll.index} poll={poll} canClear={canClear} />
        ))}
      </ul>
      {pager}
    </Card>
  );
}

function Row({ poll, canClear }: { poll: EndedPoll; canClear: boolean }): ReactNode {
  const { index, outcome, block } = poll;
  const about = useRead(readPollAbout, index).data;
  const reading = useRead(readPast, index, block);
  const past = reading.data;
  const title = about?.title ?? (past && proposalTitle(past.call));

  return (
    <li aria-label={`Referendum #${index}`}>
      <div className="line">
        <div className="title">
          <h3>
            #{index}
            {title && ' · '}
            <bdi>{title}</bdi>
          </h3>
          <Badge tone={TONES[outcome] ?? 'plain'}>{humanize(outcome)}</Badge>
          <small>
            {past ? (
              <>
                on {formatDate(past.time)}, proposed by <Address value={past.proposer} />
              </>
            ) : (
              `at block ${formatCount(block)}`
            )}
          </small>
        </div>
        <DialogButton
          label="Refund all voters"
          needs="EscrowVoting.clear_votes"
          title={`Refund all voters: referendum #${index}`}
          className="small"
          hidden={!canClear}
        >
          <SignForm
            order={orderOf(
              call('EscrowVoting', 'clear_votes', { poll: index, limit: CLEAR_LIMIT }),
            )}
            action="Refund"
            done={`Refunded the voters of referendum #${index}.`}
          >
            <p className="muted">
              This returns up to {CLEAR_LIMIT} vote deposits to whoever paid them, yours among them,
              even if you no longer own the lock.
            </p>
          </SignForm>
        </DialogButton>
      </div>
      <Failures of={[reading]} />
      {past === null && (
        <p className="note">
          This node has pruned the state that held its call and its tally. An archive node has them.
        </p>
      )}
      {past && (
        <>
          <Subject about={about} call={past.call} />
          <Sides tally={past.tally}>
            <Fact name="Approval">
              {formatShare(past.tally.ayes, past.tally.ayes + past.tally.nays)}
            </Fact>
          </Sides>
        </>
      )}
    </li>
  );
}
