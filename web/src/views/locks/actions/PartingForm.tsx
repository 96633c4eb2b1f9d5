import { useState, type ReactNode } from 'react';
import type { Refused } from '../../../chain/calls';
import { claimsFirst, partingOrder, readParting, type Due } from '../../../chain/parting';
import { formatExactly, listOf } from '../../../rules/format';
import type { Lock } from '../../../rules/model';
import type { Call } from '../../../rules/polls';
import { errorPath, isPassing } from '../../../rules/refusals';
import { keyOf, useChain, useRead } from '../../../state/chain';
import { Amount } from '../../../ui/Amount';
import { Check } from '../../../ui/fields';
import { Fact, Failures, Notice } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';

interface Props {
  lock: Lock;
  /** The call that parts with it. Missing until the fields are right. */
  last?: Call;
  /** As in an `Order`. */
  deposit: bigint;
  action: string;
  done: string;
  facts?: ReactNode;
  warning: string;
  /** What the holder does with a sum that cannot be paid, such as "Give up". */
  verb: string;
  children?: ReactNode;
}

const sumsOf = (dues: Due[]): string =>
  listOf(dues.map(({ amount, atRisk = amount, token }) => formatExactly(atRisk, token)));
const idOf = ({ source, id, amount }: Due): string => keyOf([source, id, amount]);
const SOURCES = { rewards: 'Rewards', campaign: 'Incentives', farm: 'From a farm' };

/** Parts with a lock once all that it is owed has been claimed, or given up by name and amount. */
export function PartingForm(props: Props): ReactNode {
  const { lock, last, deposit, action, done, facts, warning, verb, children } = props;
  const { has } = useChain();
  const reading = useRead(readParting, lock.id);
  // A chain that cannot rehearse shows that a payout fails only by refusing it.
  const [refused, setRefused] = useState<{ ids: string[]; words: string }>();
  // The consent is to these sums, and to no others.
  const [accepted, accept] = useState<string>();

  const dues = (reading.data?.dues ?? []).map((due) =>
    refused?.ids.includes(idOf(due)) ? { ...due, obstacle: due.obstacle ?? refused.words } : due,
  );
  const parting = reading.data && { ...reading.data, dues };
  const owed = dues.filter(({ amount }) => amount > 0n);
  const [payable, stuck] = [
    owed.filter((due) => !due.obstacle),
    owed.filter((due) => due.obstacle),
  ];
  const order = parting && last && partingOrder(parting, lock.id, last);
  const mustClaim = !!parting && !!last && !order;
  const isAccepted = stuck.length === 0 || accepted === sumsOf(stuck);
  const lost = [
    ...(stuck.length > 0 && isAccepted ? [sumsOf(stuck)] : []),
    ...(parting?.openPolls ?? []).map((poll) => `its say in referendum #${poll}`),
  ];
  const claimed = payable.map((due) => (
    <Fact key={idOf(due)} name={`${SOURCES[due.source]}, claimed first`}>
      <Amount value={due.amount} token={due.token} />
    </Fact>
  ));

  function onRefused({ failure: { error, done }, message }: Refused): void {
    const isPayout = !errorPath(error).includes('VoteEscrow') && !isPassing(error);
    // Giving up rewards came with the second version of their queries.
    if (has.rehearsals || !has.rewardDetails || done > 0 || !isPayout) return;
    setRefused({ ids: owed.map(idOf), words: message });
  }

  return (
    <SignForm
      {...(mustClaim
        ? {
            order: claimsFirst(parting),
            action: 'Claim first',
            done: `Claimed for lock #${lock.id}.`,
            facts: claimed,
            onDone: () => {},
          }
        : {
            order: isAccepted && order && { ...order, deposit },
            action,
            done,
            facts: (
              <>
                {facts}
                {claimed}
              </>
            ),
            warning: `${warning}${lost.length ? ` You give up ${listOf(lost)}.` : ''}`,
          })}
      onRefused={onRefused}
    >
      {children}
      <Failures of={[reading]} />
      {mustClaim && (
        <Notice tone="info">
          This takes two steps, so that nothing is lost: first claim, until nothing is left.
        </Notice>
      )}
      {!mustClaim && stuck.length > 0 && (
        <>
          {stuck.map((due) => (
            <Notice key={idOf(due)} tone="warn">
              <bdi>{formatExactly(due.amount, due.token)}</bdi> cannot be paid now. {due.obstacle}
              {due.source === 'farm' && ' Only its boost goes with the lock.'}
            </Notice>
          ))}
          <Check checked={isAccepted} onChange={(yes) => accept(yes ? sumsOf(stuck) : undefined)}>
            {verb} {sumsOf(stuck)}, rather than wait
          </Check>
        </>
      )}
    </SignForm>
  );
}
