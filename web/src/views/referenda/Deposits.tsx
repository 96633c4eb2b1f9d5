import type { ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import { removals, type Voter } from '../../chain/votes';
import { formatTokens, plural } from '../../rules/format';
import { sum } from '../../rules/numbers';
import type { EndedPoll } from '../../rules/polls';
import { useChain } from '../../state/chain';
import { useMay } from '../../state/session';
import { DialogButton } from '../../ui/Dialog';
import { Card } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

const REFUNDS = [
  ['submission', 'refund_submission_deposit'],
  ['decision', 'refund_decision_deposit'],
] as const;

/** All that ended polls still hold of an account, to take back at once. */
export function Deposits({
  who,
  voter,
  ended,
}: {
  who: string;
  voter: Voter;
  ended: EndedPoll[];
}): ReactNode {
  const { native } = useChain();
  const may = useMay();
  const votes = [...(may('EscrowVoting.remove_vote') ? voter.spent : [])].flatMap(([poll, cast]) =>
    removals(poll, cast),
  );
  const placed = ended.flatMap((poll) =>
    REFUNDS.flatMap(([kind, refund]) => {
      const deposit = poll[kind];
      return deposit?.who === who && may(`Referenda.${refund}`)
        ? [{ ...deposit, call: call('Referenda', refund, { index: poll.index }) }]
        : [];
    }),
  );
  if (votes.length + placed.length === 0) return null;

  const what = [
    votes.length > 0 && `the deposits of ${plural(votes.length, 'vote')}`,
    placed.length > 0 &&
      `${formatTokens(sum(placed.map(({ amount }) => amount)), native)} that you put up for proposals`,
  ];
  const lead = `Referenda that have ended still hold ${what.filter(Boolean).join(', and ')}.`;
  return (
    <Card
      title="Deposits to take back"
      lead={lead}
      aside={
        <DialogButton label="Take deposits back" title="Take deposits back" className="primary">
          <SignForm
            order={orderOf(...votes, ...placed.map(({ call }) => call))}
            action="Take deposits back"
            done="Your deposits are back."
          >
            <p className="muted">{lead} Taking them back changes no result.</p>
          </SignForm>
        </DialogButton>
      }
    />
  );
}
