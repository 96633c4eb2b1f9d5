import type { ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import { paceOf, readPollAbout } from '../../chain/polls';
import type { Standing } from '../../chain/votes';
import { proposalTitle } from '../../rules/calls';
import { formatPercent } from '../../rules/format';
import { measures, phaseOf, type Measure, type OpenPoll } from '../../rules/polls';
import { formatDateTime } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { Amount, Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Bar, Card, Fact, Notice } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';
import { Sides, Subject } from './parts';
import { Representatives } from './Representatives';
import { Voting } from './Voting';

export function Poll({ poll, standing }: { poll: OpenPoll; standing?: Standing }): ReactNode {
  const chain = useChain();
  const { account } = useSession();
  const { index, call: proposal, floor, tally, track } = poll;
  const about = useRead(readPollAbout, index).data;
  const phase = phaseOf(poll, paceOf(chain));
  const { approval, support } = measures(poll, chain.number);

  return (
    <Card
      title={
        <>
          #{index} · <bdi>{about?.title ?? proposalTitle(proposal)}</bdi>
        </>
      }
      lead={
        <>
          By <Address value={poll.proposer} />
          {track && `, on the ${track.name} track`}. {phase.next}
        </>
      }
      aside={
        <>
          <Badge tone={poll.stale ? 'bad' : poll.deciding ? 'info' : 'plain'}>{phase.name}</Badge>
          <DialogButton
            label="Place the deposit"
            needs="Referenda.place_decision_deposit"
            title={`Decision deposit: referendum #${index}`}
            className="small"
            hidden={poll.hasDeposit || poll.stale || !account}
          >
            <SignForm
              order={{
                ...orderOf(call('Referenda', 'place_decision_deposit', { index })),
                nativeDeposit: track?.decisionDeposit,
              }}
              action="Place the deposit"
              done={`Placed the deposit of referendum #${index}.`}
              facts={
                track && (
                  <Fact name="Deposit">
                    <Amount value={track.decisionDeposit} token={chain.native} exact />
                  </Fact>
                )
              }
              warning="You get it back only once the referendum has ended, and lose it if the chain’s governance kills the referendum as harmful."
            />
          </DialogButton>
        </>
      }
    >
      <Subject about={about} call={proposal} />
      <div className="tally">
        <Threshold name="Approval" meaning="Ayes, of ayes and nays" measure={approval} />
        <Threshold
          name="Support"
          meaning={`Ayes and abstentions, of ${floor > tally.total ? 'the floor' : 'all power'}`}
          measure={support}
        />
      </div>
      {floor > tally.total && (
        <Notice tone="info">
          There was only <Power value={tally.total} /> power, so support is measured against the
          chain’s floor of <Power value={floor} />.
        </Notice>
      )}
      <Sides tally={tally}>
        <Fact name="Power counts as of">{formatDateTime(tally.snapshot)}</Fact>
      </Sides>
      <Voting key={account?.address} poll={poll} standing={standing} />
      {account && standing && (
        <Representatives poll={poll} standing={standing} owner={account.address} />
      )}
    </Card>
  );
}

function Threshold({
  name,
  meaning,
  measure: { value, needed },
}: {
  name: string;
  meaning: string;
  measure: Measure;
}): ReactNode {
  const falls =
    needed && needed.last < needed.now
      ? `, falling to ${formatPercent(needed.last)} as it is decided`
      : '';
  return (
    <div role="group" aria-label={name}>
      <p>
        <span>{name}</span> <strong>{formatPercent(value)}</strong>
      </p>
      <Bar
        value={value}
        mark={needed?.now}
        tone={needed && value >= needed.now ? 'good' : 'info'}
      />
      <p className="note">
        {meaning}. {needed && `Needs ${formatPercent(needed.now)} now${falls}.`}
      </p>
    </div>
  );
}
