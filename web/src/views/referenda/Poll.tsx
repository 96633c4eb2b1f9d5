import type { ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import type { Standing } from '../../chain/votes';
import { callTitle, hasNumbers, outline, type Line } from '../../rules/calls';
import { formatPercent } from '../../rules/format';
import { measures, phaseOf, type Call, type Measure, type OpenPoll } from '../../rules/polls';
import { formatDateTime } from '../../rules/time';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { Amount, Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Bar, Card, Fact, Facts, Notice } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';
import { Voting } from './Voting';

export function Poll({ poll, standing }: { poll: OpenPoll; standing?: Standing }): ReactNode {
  const { number } = useChain();
  const { account } = useSession();
  const { index, call: proposal, tally, track } = poll;
  const phase = phaseOf(poll, number);
  const { approval, support } = measures(poll, number);

  return (
    <Card
      title={`#${index} · ${typeof proposal === 'string' ? 'Unknown call' : callTitle(proposal)}`}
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
            title={`Decision deposit: referendum #${index}`}
            className="small"
            hidden={poll.hasDeposit || poll.stale || !account}
          >
            <SignForm
              order={orderOf(call('Referenda', 'place_decision_deposit', { index }))}
              action="Place the deposit"
              done={`Placed the deposit of referendum #${index}.`}
              facts={
                track && (
                  <Fact name="Deposit">
                    <Amount value={track.decisionDeposit} exact />
                  </Fact>
                )
              }
              warning="You get it back only once the referendum has ended, and lose it if the referendum is killed."
            />
          </DialogButton>
        </>
      }
    >
      {typeof proposal === 'string' ? (
        <Notice tone="warn">
          {proposal === 'missing'
            ? 'Its call has not been published on chain'
            : 'Its call is not one that this runtime knows'}
          , so the page cannot show what it would do.
        </Notice>
      ) : (
        <Proposal call={proposal} />
      )}
      <div className="tally">
        <Threshold name="Approval" meaning="Ayes, of ayes and nays" measure={approval} />
        <Threshold name="Support" meaning="Ayes and abstentions, of all power" measure={support} />
      </div>
      <Facts look="columns">
        <Fact name="Aye">
          <Power value={tally.ayes} />
        </Fact>
        <Fact name="Nay">
          <Power value={tally.nays} />
        </Fact>
        <Fact name="Abstain">
          <Power value={tally.abstentions} />
        </Fact>
        <Fact name="Power counts as of">{formatDateTime(tally.snapshot)}</Fact>
      </Facts>
      <Voting key={account?.address} poll={poll} standing={standing} />
    </Card>
  );
}

function Proposal({ call }: { call: Call }): ReactNode {
  const { token } = useChain();
  const whole = outline(call);
  return (
    <div className="proposal">
      <code>
        {call.type}.{call.value.type}
      </code>
      <Outline lines={whole.children} />
      {hasNumbers(whole) && (
        <p className="note">
          Numbers are the chain’s own: 1 {token.symbol} is written as{' '}
          {(10n ** BigInt(token.decimals)).toLocaleString('en-US')}, and most rates are in
          billionths.
        </p>
      )}
    </div>
  );
}

function Outline({ lines }: { lines: Line[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul className="outline">
      {lines.map(({ label, text, children }, i) => (
        <li key={i}>
          <span className="muted">{label}</span> <bdi>{text}</bdi>
          <Outline lines={children} />
        </li>
      ))}
    </ul>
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
    needed && needed.last < needed.now ? `, falling to ${formatPercent(needed.last)}` : '';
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
