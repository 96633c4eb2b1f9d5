/** A decoded call as an outline that can be shown as text. */

import { showArgument, type Setting } from './arguments';
import { chainText, formatCount, humanize, plural } from './format';
import type { Call, Proposal } from './polls';

export interface Line {
  label?: string;
  text?: string;
  /** Whether it is a number whose unit the page does not know. */
  isNumber?: boolean;
  children: Line[];
}

/** Where a value stands: in which call, and under which name. */
interface Place {
  setting?: Setting;
  call?: Call;
  field?: string;
}

type Variant = { type: string; value: unknown };

function isVariant(value: unknown): value is Variant {
  return typeof value === 'object' && value !== null && 'type' in value && 'value' in value;
}

const isCall = (value: unknown): value is Call =>
  isVariant(value) && isVariant(value.value) && /^[a-z]/.test(value.value.type);

function callTitle({ type, value }: Call): string {
  return `${humanize(type)}: ${humanize(value.type).toLowerCase()}`;
}

/** Longer bytes, such as a runtime, show their start and their length. */
const BYTES_SHOWN = 256;

function bytesText(bytes: Uint8Array): string {
  const shown = bytes.subarray(0, BYTES_SHOWN);
  const rest = bytes.length > BYTES_SHOWN ? `… (${plural(bytes.length, 'byte')})` : '';
  const text = chainText(shown);
  if (!text.includes('\ufffd') && !shown.includes(0)) return `“${text}”${rest}`;
  return `0x${Array.from(shown, (byte) => byte.toString(16).padStart(2, '0')).join('')}${rest}`;
}

/** With a `setting`, the numbers of the calls that the page knows are in tokens, percent and dates. */
export function outline(value: unknown, place: Place = {}): Line {
  const leaf = (text: string): Line => ({ text, children: [] });
  const { setting, call, field } = place;
  const known = setting && call && field && showArgument(setting, call, field, value);
  if (known) return leaf(known);
  if (value === undefined || value === null) return leaf('none');
  if (typeof value === 'bigint' || typeof value === 'number') {
    return { ...leaf(formatCount(value)), isNumber: true };
  }
  if (typeof value === 'string' || typeof value === 'boolean') return leaf(String(value));
  if (value instanceof Uint8Array) return leaf(bytesText(value));
  if (Array.isArray(value)) {
    if (value.length === 0) return leaf('empty');
    return { children: value.map((item, i) => ({ ...outline(item, place), label: `${i + 1}` })) };
  }
  if (isCall(value)) {
    const { children } = outline(value.value.value ?? {}, { setting, call: value });
    return { text: callTitle(value), children };
  }
  if (isVariant(value)) {
    if (value.value === undefined) return leaf(value.type);
    if (value.type === 'Id' && typeof value.value === 'string') return leaf(value.value);
    const inner = outline(value.value, { setting, call });
    return { ...inner, text: [value.type, inner.text].filter(Boolean).join(' ') };
  }
  return {
    children: Object.entries(value).map(([field, part]) => ({
      ...outline(part, { setting, call, field }),
      label: humanize(field),
    })),
  };
}

/** What a proposal does, in a line. A batch is named by the calls in it. */
export function proposalTitle(proposal: Proposal): string {
  if (typeof proposal === 'string') return 'Unknown call';
  const { calls } = (proposal.value.value ?? {}) as { calls?: Call[] };
  if (proposal.type !== 'Utility' || !calls?.length) return callTitle(proposal);
  const rest = calls.length > 2 ? `, and ${calls.length - 2} more` : '';
  return calls.slice(0, 2).map(proposalTitle).join('; ') + rest;
}

export const hasNumbers = (line: Line): boolean => line.isNumber ?? line.children.some(hasNumbers);
