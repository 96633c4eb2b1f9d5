import { useId, useState, type ReactNode } from 'react';
import { formatWeeks, weekOf, weeksOn } from '../../rules/time';
import { useChain } from '../../state/chain';
import type { Input } from '../../state/fields';
import { Field } from '../../ui/fields';

const PRESETS = [4, 26, 52, 104];

interface Props {
  label: string;
  input: Input<number>;
  least: number;
  most: number;
  hint?: ReactNode;
}

/** A lock's length: as weeks, as a date, on a slider or from a preset. All four stay in step. */
export function LengthField({ least, most, ...field }: Props): ReactNode {
  const { escrow } = useChain();
  const { input, label } = field;
  const id = useId();
  // A date stays as it was picked, though the lock ends on the boundary before it.
  const [picked, setPicked] = useState<{ date: string; weeks: string }>();
  const dateOf = (weeks: number): string =>
    new Date(weeksOn(escrow, weeks) * 1_000).toISOString().slice(0, 10);
  const date = picked?.weeks === input.text ? picked.date : input.value ? dateOf(input.value) : '';
  const presets = [...PRESETS.filter((weeks) => weeks >= least && weeks < most), most];

  function pick(date: string): void {
    const count = Math.floor((Date.parse(date) / 1_000 - weekOf(escrow)) / escrow.week);
    const weeks = Number.isNaN(count) ? '' : String(Math.max(count, 0));
    setPicked({ date, weeks });
    input.setText(weeks);
  }

  return (
    <div className="length">
      <Field {...field} inputMode="numeric">
        <span className="unit">weeks</span>
      </Field>
      <div className="field">
        <label htmlFor={id}>Or free by</label>
        <div className="control">
          <input
            id={id}
            type="date"
            min={dateOf(least)}
            max={dateOf(most)}
            value={date}
            onChange={(event) => pick(event.target.value)}
          />
        </div>
      </div>
      <input
        type="range"
        aria-label={`Slider for ${label.toLowerCase()}`}
        min={least}
        max={most}
        value={input.value ?? least}
        onChange={(event) => input.setText(event.target.value)}
      />
      <div className="buttons" role="group" aria-label="Usual terms">
        {presets.map((weeks) => (
          <button
            key={weeks}
            type="button"
            className="small"
            aria-pressed={weeks === input.value}
            onClick={() => input.setText(String(weeks))}
          >
            {formatWeeks(escrow, weeks)}
          </button>
        ))}
      </div>
    </div>
  );
}
