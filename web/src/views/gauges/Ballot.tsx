import { useMemo, useState, type ReactNode } from 'react';
import { orderOf } from '../../chain/calls';
import { gaugeVote, maxVotes } from '../../chain/gauges';
import { earnsNow, modelAmong, wouldEarn, type Voter } from '../../rules/ballot';
import { capitalize, formatPercent, listLocks } from '../../rules/format';
import { readBallot, sameShares, type Gauge } from '../../rules/gauges';
import { byAsset } from '../../rules/incentives';
import { BILLION } from '../../rules/numbers';
import { PERCENT_DECIMALS, toInput } from '../../rules/parse';
import { useChain } from '../../state/chain';
import { Amounts } from '../../ui/Amounts';
import { Field } from '../../ui/fields';
import { Card, Fact } from '../../ui/layout';
import { ALL, LockSelect, type Which } from '../../ui/LockSelect';
import { SignForm } from '../../ui/SignForm';
import { Comparison } from './Comparison';
import { GaugeList, type Market } from './GaugeList';

const named = (voters: Voter[]): string => listLocks(voters.map(({ lock }) => lock.id));

/** Why the fields show what they do. `unlike` are the locks that vote otherwise than `model`. */
function leadOf(model: Voter | undefined, unlike: Voter[]): string {
  if (!model || unlike.length === 0) return 'Give each gauge a share of your power, in percent.';
  const shown = `The fields show the votes of lock #${model.lock.id}.`;
  return unlike.every(({ shares }) => shares.size === 0)
    ? `${capitalize(named(unlike))} ${unlike.length > 1 ? 'have' : 'has'} no votes yet. ${shown}`
    : `Your locks vote differently. ${shown} Choose a lock to change it alone.`;
}

/** The gauges, each with a field for the signer's share. */
export function Ballot({ voters, ...market }: Market & { voters: Voter[] }): ReactNode {
  const chain = useChain();
  const { gauges, campaigns } = market;
  const [picked, pick] = useState<Which>(ALL);
  // Only what was typed is kept here. Every other field follows the chain.
  const [edits, setEdits] = useState<ReadonlyMap<number, string>>(new Map());
  const discard = (): void => setEdits(new Map());
  const mine = useMemo(() => new Set(voters.flatMap(({ shares }) => [...shares.keys()])), [voters]);

  const which = voters.some(({ lock }) => lock.id === picked) ? picked : ALL;
  const chosen = voters.filter(({ lock }) => which === ALL || lock.id === which);
  const model = modelAmong(chosen);
  const unlike = model ? chosen.filter(({ shares }) => !sameShares(shares, model.shares)) : [];
  const standing = (gauge: number): string => {
    const share = model?.shares.get(gauge);
    return share ? toInput(share, PERCENT_DECIMALS) : '';
  };
  const textOf = (gauge: number): string => edits.get(gauge) ?? standing(gauge);

  const filled = gauges.filter(({ id, removed }) => !removed && textOf(id) !== '');
  const typed = new Map(filled.map(({ id }) => [id, textOf(id)]));
  const { value, error, errors, total } = readBallot(typed, maxVotes(chain));
  const changed = value ? chosen.filter(({ shares }) => !sameShares(shares, value)) : [];
  const isCopy = edits.size === 0 && changed.length > 0 && changed.length < chosen.length;
  const earns = new Map(
    filled.map((gauge) => [
      gauge.id,
      wouldEarn(gauge, campaigns, chosen, value?.get(gauge.id) ?? 0n),
    ]),
  );
  const earned = byAsset([...earns.values()].flat());
  const earning = edits.size > 0 ? earnsNow(gauges, campaigns, chosen) : [];
  // A field that is wrong may be on another page.
  const faulty = filled.filter(({ id }) => errors.has(id)).map(({ id }) => `#${id}`);

  function edit(gauge: number, text: string): void {
    const next = new Map(edits).set(gauge, text);
    if (text === standing(gauge)) next.delete(gauge);
    setEdits(next);
  }

  const fieldOf = ({ id }: Gauge): ReactNode => (
    <Field
      label="Your share"
      inputMode="decimal"
      placeholder="0"
      input={{ text: textOf(id), setText: (text) => edit(id, text), error: errors.get(id) }}
    >
      <span className="unit">%</span>
    </Field>
  );
  const problem = error ?? (faulty.length > 0 && `Mend the share of gauge ${faulty.join(', ')}.`);
  const unused = total > 0n && total < BILLION && `${formatPercent(BILLION - total)} stays unused`;
  const isClearing = changed.length > 0 && total === 0n;
  const comparison = value && changed.length > 0 && (
    <Comparison gauges={gauges} voters={chosen} after={value} />
  );

  return (
    <Card
      title="Weights and your votes"
      lead={leadOf(model, unlike)}
      aside={
        <LockSelect
          label="Vote with"
          locks={voters.map(({ lock }) => lock)}
          value={which}
          onChange={pick}
        />
      }
    >
      <div className="ballot">
        <SignForm
          order={value && orderOf(...changed.map(({ lock }) => gaugeVote(lock, value)))}
          action={
            isClearing ? 'Clear votes' : isCopy ? `Vote the same with ${named(changed)}` : 'Vote'
          }
          done={`Saved the gauge votes of ${named(changed)}.`}
          onDone={discard}
          recap={
            <>
              <p>This replaces the gauge votes of {named(changed)}.</p>
              {comparison}
            </>
          }
          facts={
            <>
              <Fact
                name="Shares given"
                note={
                  problem ? (
                    <span className="error" role="alert">
                      {problem}
                    </span>
                  ) : (
                    unused
                  )
                }
              >
                {formatPercent(total)}
              </Fact>
              {earning.length > 0 && (
                <Fact name="Your present votes earn">
                  <Amounts of={earning} />
                </Fact>
              )}
              {earned.length > 0 && (
                <Fact name="You would earn" note="next week, if no other vote moves">
                  <Amounts of={earned} />
                </Fact>
              )}
            </>
          }
        >
          <GaugeList {...market} mine={mine} fieldOf={fieldOf} earns={earns} />
          {comparison}
          {edits.size > 0 && (
            <div className="buttons">
              <button type="button" className="small" onClick={discard}>
                Discard changes
              </button>
            </div>
          )}
        </SignForm>
      </div>
    </Card>
  );
}
