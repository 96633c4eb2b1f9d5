import { useState, type ReactNode } from 'react';
import { orderOf } from '../../chain/calls';
import { gaugeVote, maxVotes } from '../../chain/gauges';
import { formatAmount, formatPercent, listLocks } from '../../rules/format';
import { readBallot, sameShares, type Gauge, type Shares } from '../../rules/gauges';
import type { Campaign } from '../../rules/incentives';
import type { Lock } from '../../rules/model';
import { BILLION, descending, sum } from '../../rules/numbers';
import { PERCENT_DECIMALS, toInput } from '../../rules/parse';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { useSession } from '../../state/session';
import { Field, Select } from '../../ui/fields';
import { Card, Fact, Notice } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';
import { GaugeRow } from './GaugeRow';

const ALL = 'all';

interface Props {
  gauges: Gauge[];
  /** Next week's. */
  budget?: bigint;
  campaigns: Campaign[];
  /** Those of the signer's open locks. */
  shares?: Map<Lock, Shares>;
}

/** The gauges, each with a field for the signer's share. */
export function Ballot({ gauges, budget, campaigns, shares }: Props): ReactNode {
  const chain = useChain();
  const { account } = useSession();
  const [which, setWhich] = useState<number | typeof ALL>(ALL);
  const [draft, setDraft] = useState<ReadonlyMap<number, string>>();
  const voters = [...(shares ?? [])];
  const chosen = voters.filter(([{ id }]) => which === ALL || id === which);
  const standing = chosen.at(0)?.[1] ?? new Map<number, bigint>();
  const agree = chosen.every(([, given]) => sameShares(given, standing));

  const active = gauges.filter(({ removed }) => !removed);
  const textOf = (gauge: number): string => {
    const share = agree ? standing.get(gauge) : undefined;
    return draft?.get(gauge) ?? (share ? toInput(share, PERCENT_DECIMALS) : '');
  };
  const typed = new Map(active.map(({ id }) => [id, textOf(id)]));
  const { value, error, errors, total } = readBallot(typed, maxVotes(chain));
  // Locks that vote differently show empty fields, which must not clear them unasked.
  const isStated = agree || draft !== undefined;
  const changed =
    value && isStated
      ? chosen.filter(([, given]) => !sameShares(given, value)).map(([lock]) => lock)
      : [];

  // By this week's weight, which no vote changes, so that rows keep still under the keyboard.
  const shown = gauges
    .filter(({ removed, weightNow, weightNext }) => !removed || weightNow + weightNext > 0n)
    .sort((a, b) => Number(a.removed) - Number(b.removed) || descending(a.weightNow, b.weightNow));
  const all = {
    now: sum(gauges.map(({ weightNow }) => weightNow)),
    next: sum(gauges.map(({ weightNext }) => weightNext)),
  };
  const list = (
    <ul className="list">
      {shown.map((gauge) => (
        <GaugeRow key={gauge.id} gauge={gauge} all={all} budget={budget} campaigns={campaigns}>
          {voters.length > 0 && !gauge.removed && (
            <Field
              label="Your share"
              inputMode="decimal"
              placeholder={isStated ? '0' : 'Varies'}
              input={{
                text: textOf(gauge.id),
                setText: (text) => setDraft(new Map(typed).set(gauge.id, text)),
                error: errors.get(gauge.id),
              }}
            >
              <span className="unit">%</span>
            </Field>
          )}
        </GaugeRow>
      ))}
    </ul>
  );

  if (voters.length === 0) {
    const lead = account
      ? shares && (
          <>
            To vote, first <a href={linkTo('lock')}>lock some tokens</a>.
          </>
        )
      : 'Connect a wallet to vote.';
    return (
      <Card title="Weights" lead={lead}>
        {list}
      </Card>
    );
  }

  const power = (locks: Lock[]): string =>
    formatAmount(sum(locks.map((lock) => lock.power)), chain.token.decimals);
  const options = [
    { value: ALL, title: `All locks · power ${power(voters.map(([lock]) => lock))}` } as const,
    ...voters.map(([lock]) => ({
      value: lock.id,
      title: `Lock #${lock.id} · power ${power([lock])}`,
    })),
  ];
  return (
    <Card
      title="Weights and your votes"
      lead={
        agree
          ? 'Give each gauge a share of your power, in percent.'
          : 'Your locks vote differently. Choose one to see its votes, or type shares for them all.'
      }
      aside={
        voters.length > 1 && (
          <Select<typeof which>
            label="Vote with"
            options={options}
            value={which}
            onChange={(next) => {
              setWhich(next);
              setDraft(undefined);
            }}
          />
        )
      }
    >
      <SignForm
        order={value && orderOf(...changed.map((lock) => gaugeVote(lock, value)))}
        action={changed.length > 0 && total === 0n ? 'Clear votes' : 'Vote'}
        done={`Saved the gauge votes of ${listLocks(changed.map(({ id }) => id))}.`}
        facts={
          isStated && (
            <Fact
              name="Shares given"
              note={
                total > 0n && total < BILLION && `${formatPercent(BILLION - total)} stays unused`
              }
            >
              {formatPercent(total)}
            </Fact>
          )
        }
      >
        {list}
        {error && <Notice tone="bad">{error}</Notice>}
      </SignForm>
    </Card>
  );
}
