/** Form fields. What is wrong with one is said beside it. */

import { useId, type ReactNode } from 'react';
import { formatReading, formatTokens } from '../rules/format';
import type { Token } from '../rules/model';
import { toInput } from '../rules/parse';
import { useChain } from '../state/chain';
import type { Input, Spending } from '../state/fields';

interface FieldProps {
  label: string;
  input: Input<unknown>;
  hint?: ReactNode;
  placeholder?: string;
  inputMode?: 'decimal' | 'numeric';
  /** Keeps the label for screen readers alone, where a heading already says it. */
  bare?: boolean;
  /** A unit or a button, at the field's end. */
  children?: ReactNode;
}

export function Field({ label, input, hint, bare, children, ...rest }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={bare ? 'unseen' : undefined}>
        {label}
      </label>
      <div className="control">
        <input
          {...rest}
          id={id}
          value={input.text}
          onChange={(event) => input.setText(event.target.value)}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={input.error !== undefined}
          aria-describedby={`${id}-note`}
        />
        {children}
      </div>
      <p id={`${id}-note`} className={input.error ? 'error' : 'hint'} aria-live="polite">
        {input.error ?? hint}
      </p>
    </div>
  );
}

interface AmountProps extends Pick<FieldProps, 'hint'> {
  label?: string;
  input: Spending;
  token?: Token;
}

export function AmountField({
  label = 'Amount',
  input,
  hint,
  token: given,
}: AmountProps): ReactNode {
  const chain = useChain();
  const token = given ?? chain.token;
  const { available, most, value } = input;
  const isTight = value !== undefined && most !== undefined && value > most;
  const note = (
    <>
      {value !== undefined && <strong>Read as {formatReading(value, token)}. </strong>}
      {isTight
        ? 'This leaves little for later fees.'
        : (hint ?? (available !== undefined && `${formatTokens(available, token)} available`))}
    </>
  );
  return (
    <Field label={label} input={input} hint={note} inputMode="decimal" placeholder="0">
      <span className="unit">{token.symbol}</span>
      {most !== undefined && (
        <button
          type="button"
          className="small"
          onClick={() => input.setText(toInput(most, token.decimals))}
        >
          Max
        </button>
      )}
    </Field>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export function Check({ checked, onChange, children }: CheckProps): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <bdi>{children}</bdi>
    </label>
  );
}

export interface Option<T> {
  value: T;
  title: string;
  text?: ReactNode;
}

interface ChoiceProps<T> {
  label: string;
  options: readonly Option<T>[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** Radio buttons: as cards if the options are explained, and as chips if not. */
export function Choice<T extends string | number>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<T>): ReactNode {
  const name = useId();
  return (
    <fieldset className={options.some(({ text }) => text !== undefined) ? 'options' : 'chips'}>
      <legend>{label}</legend>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>
            <strong>{option.title}</strong> {option.text && <small>{option.text}</small>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

export function Select<T extends string | number>({
  label,
  options,
  value,
  onChange,
  placeholder,
}: ChoiceProps<T> & { placeholder?: string }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value ?? ''}
        onChange={(event) =>
          onChange(options[event.target.selectedIndex - (placeholder ? 1 : 0)].value)
        }
      >
        {placeholder && (
          <option value="" disabled>
            {placeholder}
          </option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.title}
          </option>
        ))}
      </select>
    </div>
  );
}
