/** A decoded call as an outline that can be shown as text. */

import { chainText, humanize } from './format';
import type { Call } from './polls';

export interface Line {
  label?: string;
  text?: string;
  isNumber?: boolean;
  children: Line[];
}

type Variant = { type: string; value: unknown };

function isVariant(value: unknown): value is Variant {
  return typeof value === 'object' && value !== null && 'type' in value && 'value' in value;
}

const isCall = (value: unknown): value is Call =>
  isVariant(value) && isVariant(value.value) && /^[a-z]/.test(value.value.type);

export function callTitle({ type, value }: Call): string {
  return `${humanize(type)}: ${humanize(value.type).toLowerCase()}`;
}

/** Longer bytes, such as a runtime, show their start and their length. */
const BYTES_SHOWN = 256;

function bytesText(bytes: Uint8Array): string {
  const shown = bytes.subarray(0, BYTES_SHOWN);
  const rest =
    bytes.length > BYTES_SHOWN ? `… (${bytes.length.toLocaleString('en-US')} bytes)` : '';
  const text = chainText(shown);
  if (!text.includes('\ufffd') && !shown.includes(0)) return `“${text}”${rest}`;
  return `0x${Array.from(shown, (byte) => byte.toString(16).padStart(2, '0')).join('')}${rest}`;
}

export function outline(value: unknown): Line {
  const leaf = (text: string): Line => ({ text, children: [] });
  if (value === undefined || value === null) return leaf('none');
  if (typeof value === 'bigint' || typeof value === 'number') {
    return { ...leaf(value.toLocaleString('en-US')), isNumber: true };
  }
  if (typeof value === 'string' || typeof value === 'boolean') return leaf(String(value));
  if (value instanceof Uint8Array) return leaf(bytesText(value));
  if (Array.isArray(value)) {
    if (value.length === 0) return leaf('empty');
    return { children: value.map((item, i) => ({ ...outline(item), label: String(i + 1) })) };
  }
  if (isCall(value)) {
    return { text: callTitle(value), children: outline(value.value.value ?? {}).children };
  }
  if (isVariant(value)) {
    if (value.value === undefined) return leaf(value.type);
    const inner = outline(value.value);
    return { ...inner, text: [value.type, inner.text].filter(Boolean).join(' ') };
  }
  const fields = Object.entries(value);
  return {
    children: fields.map(([name, field]) => ({ ...outline(field), label: humanize(name) })),
  };
}

export const hasNumbers = (line: Line): boolean => line.isNumber ?? line.children.some(hasNumbers);
