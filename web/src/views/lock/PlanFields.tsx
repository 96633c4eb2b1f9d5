import { useState, type ReactNode } from 'react';
import { readYieldModel } from '../../chain/rewards';
import { expectedYield } from '../../rules/claims';
import { formatShare } from '../../rules/format';
import type { Plan } from '../../rules/model';
import { parseWeeks } from '../../rules/parse';
import {
  curveExit,
  curvesOnOffer,
  curveTitle,
  exampleWeeks,
  mostWeeks,
  termsOf,
} from '../../rules/plans';
import { isRestricted } from '../../rules/proxies';
import { formatDate, formatWeeks, weeksOn } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { useInput, type Input } from '../../state/fields';
import { useSession } from '../../state/session';
import { Choice, type Option } from '../../ui/fields';
import { LengthField } from './LengthField';

export const KIND_TITLES = { Decaying: 'Fixed term', Permanent: 'Permanent', Curve: 'On a curve' };

const KINDS: Option<Plan['type']>[] = [
  {
    value: 'Decaying',
    title: KIND_TITLES.Decaying,
    text: 'Choose an end date. Your power starts higher the further off it is, and runs down to zero.',
  },
  {
    value: 'Permanent',
    title: KIND_TITLES.Permanent,
    text: 'Your power stays the same until you give notice. A longer notice period gives more.',
  },
  {
    value: 'Curve',
    title: KIND_TITLES.Curve,
    text: 'Your power follows a schedule that the chain has set, such as growing while you stay.',
  },
];

export interface PlanChoice {
  /** Missing while a field is wrong. */
  plan?: Plan;
  /** That of each kind, as it was last set. */
  plans: Plan[];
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
  const isOffered = !isRestricted(useSession().account?.proxy?.type);
  const curves = isOffered ? curvesOnOffer(escrow).map(({ id }) => id) : [];
  const [kind, setKind] = useState<Plan['type']>('Decaying');
  const [tier, setTier] = useState(escrow.tiers.at(0));
  const [curve, setCurve] = useState(curvesOnOffer(escrow).at(0)?.id);
  const weeks = useInput(
    (text) => parseWeeks(text, 1, mostWeeks(escrow)),
    String(exampleWeeks(escrow)[0]),
  );

  const plans: Plan[] = [];
  if (weeks.value) plans.push({ type: 'Decaying', weeks: weeks.value });
  if (tier !== undefined && escrow.tiers.includes(tier))
    plans.push({ type: 'Permanent', weeks: tier });
  if (curve !== undefined && curves.includes(curve)) plans.push({ type: 'Curve', id: curve });
  const plan = plans.find(({ type }) => type === kind);
  const counts = { Decaying: 1, Permanent: escrow.tiers.length, Curve: curves.length };
  const kinds = KINDS.filter(({ value }) => counts[value] > 0 || value === kind);
  return { plan, plans, kinds, kind, weeks, tier, curve, setKind, setTier, setCurve };
}

export function PlanFields({ amount, choice }: { amount: bigint; choice: PlanChoice }): ReactNode {
  const { escrow, has } = useChain();
  const model = useRead(readYieldModel).data;
  const { kinds, kind, weeks } = choice;

  function yieldOf(id: number): string {
    if (!model || !has.compounding) return '';
    const earned = expectedYield(escrow, model, {
      amount,
      terms: termsOf(escrow, { type: 'Curve', id }),
    });
    return ` Yields about ${formatShare(earned, amount)} of your tokens in ${formatWeeks(escrow, 52)}.`;
  }

  return (
    <>
      <Choice label="Plan" options={kinds} value={kind} onChange={choice.setKind} />
      {kind === 'Decaying' && (
        <LengthField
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
            text: curveExit(escrow, curve) + yieldOf(curve.id),
          }))}
          value={choice.curve}
          onChange={choice.setCurve}
        />
      )}
    </>
  );
}
