import { useState, type ReactNode } from 'react';
import type { Plan } from '../../rules/model';
import { parseWeeks } from '../../rules/parse';
import { curveExit, curvesOnOffer, curveTitle, exampleWeeks, mostWeeks } from '../../rules/plans';
import { formatDate, formatWeeks, weeksOn } from '../../rules/time';
import { useChain } from '../../state/chain';
import { useInput, type Input } from '../../state/fields';
import { Choice, WeeksField, type Option } from '../../ui/fields';

const KINDS: Option<Plan['type']>[] = [
  {
    value: 'Decaying',
    title: 'Fixed term',
    text: 'Choose an end date. Your power starts higher the further off it is, and runs down to zero.',
  },
  {
    value: 'Permanent',
    title: 'Permanent',
    text: 'Your power stays the same until you give notice. A longer notice period gives more.',
  },
  {
    value: 'Curve',
    title: 'On a curve',
    text: 'Your power follows a schedule that the chain has set, such as growing while you stay.',
  },
];

interface PlanChoice {
  /** Missing while a field is wrong. */
  plan?: Plan;
  kinds: Option<Plan['type']>[];
  kind: Plan['type'];
  weeks: Input<number>;
  tier?: number;
  curve?: number;
  setKind: (kind: Plan['type']) => void;
  setTier: (tier: number) => void;
  setCurve: (curve: number) => void;
}

/** The plan being chosen. A choice that the chain withdraws meanwhile is dropped, not swapped. */
export function usePlan(): PlanChoice {
  const { escrow } = useChain();
  const curves = curvesOnOffer(escrow).map(({ id }) => id);
  const [kind, setKind] = useState<Plan['type']>('Decaying');
  const [tier, setTier] = useState(escrow.tiers.at(0));
  const [curve, setCurve] = useState(curves.at(0));
  const weeks = useInput(
    (text) => parseWeeks(text, 1, mostWeeks(escrow)),
    String(exampleWeeks(escrow)[0]),
  );

  let plan: Plan | undefined;
  if (kind === 'Decaying' && weeks.value) plan = { type: kind, weeks: weeks.value };
  if (kind === 'Permanent' && tier !== undefined && escrow.tiers.includes(tier))
    plan = { type: kind, weeks: tier };
  if (kind === 'Curve' && curve !== undefined && curves.includes(curve))
    plan = { type: kind, id: curve };
  const counts = { Decaying: 1, Permanent: escrow.tiers.length, Curve: curves.length };
  const kinds = KINDS.filter(({ value }) => counts[value] > 0 || value === kind);
  return { plan, kinds, kind, weeks, tier, curve, setKind, setTier, setCurve };
}

export function PlanFields({ choice }: { choice: PlanChoice }): ReactNode {
  const { escrow } = useChain();
  const { kinds, kind, weeks } = choice;
  return (
    <>
      <Choice label="Plan" options={kinds} value={kind} onChange={choice.setKind} />
      {kind === 'Decaying' && (
        <WeeksField
          label="Length"
          input={weeks}
          least={1}
          most={mostWeeks(escrow)}
          hint={
            weeks.value &&
            `Until ${formatDate(weeksOn(escrow, weeks.value))}. This week counts as the first.`
          }
        />
      )}
      {kind === 'Permanent' && (
        <Choice
          label="Notice period"
          options={escrow.tiers.map((tier) => ({ value: tier, title: formatWeeks(escrow, tier) }))}
          value={choice.tier}
          onChange={choice.setTier}
        />
      )}
      {kind === 'Curve' && (
        <Choice
          label="Curve"
          options={curvesOnOffer(escrow).map((curve) => ({
            value: curve.id,
            title: curveTitle(escrow, curve),
            text: curveExit(escrow, curve),
          }))}
          value={choice.curve}
          onChange={choice.setCurve}
        />
      )}
    </>
  );
}
