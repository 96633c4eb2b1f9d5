import type { ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import { humanize } from '../../rules/format';
import type { EndedPoll } from '../../rules/polls';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Card, type Tone } from '../../ui/layout';
import { usePaging } from '../../ui/paging';
import { SignForm } from '../../ui/SignForm';

/** The most votes that one call clears. */
const CLEAR_LIMIT = 256;
const TONES: Partial<Record<EndedPoll['outcome'], Tone>> = {
  Approved: 'good',
  Rejected: 'bad',
  Killed: 'bad',
};

/** `canClear` offers the one way to a deposit that no query lists: that of a lock since given away. */
export function Ended({ polls, canClear }: { polls: EndedPoll[]; canClear: boolean }): ReactNode {
  const [shown, more] = usePaging(polls, 'ended referenda');
  return (
    <Card title="Ended" lead="The chain keeps only their outcomes.">
      <ul className="list">
        {shown.map(({ index, outcome, block }) => (
          <li key={index} className="line" aria-label={`Referendum #${index}`}>
            <div className="title">
              <h3>#{index}</h3>
              <Badge tone={TONES[outcome] ?? 'plain'}>{humanize(outcome)}</Badge>
              <small>at block {block.toLocaleString('en-US')}</small>
            </div>
            <DialogButton
              label="Refund all voters"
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
                  This returns up to {CLEAR_LIMIT} vote deposits to whoever paid them, yours among
                  them, even if you no longer own the lock.
                </p>
              </SignForm>
            </DialogButton>
          </li>
        ))}
      </ul>
      {more}
    </Card>
  );
}
