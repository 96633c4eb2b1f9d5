/** How the reader writes numbers. */

export interface Notation {
  decimal: '.' | ',';
  /** What stands between thousands. */
  group: string;
}

export function notationOf(locale: string): Notation {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1e6 + 0.5);
  const mark = (name: string): string | undefined => parts.find(({ type }) => type === name)?.value;
  const decimal = mark('decimal') === ',' ? ',' : '.';
  return { decimal, group: mark('group') ?? '' };
}

/** A browser can report a tag that `Intl` refuses, such as `en-US@posix`. */
function browserLocale(): string {
  try {
    return 'document' in globalThis ? new Intl.Locale(navigator.language).baseName : 'en-US';
  } catch {
    return 'en-US';
  }
}

const LOCALE = browserLocale();
export const NOTATION = notationOf(LOCALE);
