/** Figures to text, and back. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outline } from '../../src/rules/calls';
import {
  chainText,
  formatAmount,
  formatDecimal,
  formatReading,
  formatShare,
  listLocks,
} from '../../src/rules/format';
import { formatPrice, parsePrice } from '../../src/rules/incentives';
import { notationOf } from '../../src/rules/notation';
import { parseAmount, parseDecimal, parsePercent, toInput } from '../../src/rules/parse';
import { explain } from '../../src/rules/refusals';
import { formatDateTime, formatDuration } from '../../src/rules/time';
import { DAY, TOKEN, UNIT, WEEK } from './fixtures';

const [ENGLISH, GERMAN, FRENCH, SWISS] = ['en-US', 'de-DE', 'fr-FR', 'de-CH'].map(notationOf);
const NOTATIONS = [ENGLISH, GERMAN, FRENCH, SWISS];

test('what can mean only one thing is read rightly in any notation', () => {
  const cases: [bigint, string[]][] = [
    [1_000_5000n, ['1000.5', '1,000.5', '1 000,5', '1.000,5', "1'000.50", '1’000.5', ' 1000,5\n']],
    [1_000_5000n, ['1\u00a0000,5', '1\u202f000.5', '1,0005k', '1.0005e3', '10005E-1']],
    [
      1_000_000_0000n,
      ['1,000,000', '1.000.000', '1 000 000', '1000000.', '01000000', '1M', '1 000k'],
    ],
    [5000n, ['.5', ',5', '0,500', '0.500', '0.50000000', '5e-1']],
    [1_000_0000n, ['1 000', '1,000.0', '1.000,000', '1k', '1 K', '1e3', '1e+3']],
  ];
  for (const [value, texts] of cases) {
    for (const text of texts) {
      for (const notation of NOTATIONS)
        assert.deepEqual(parseDecimal(text, 4, notation), { value }, text);
    }
  }
});

test('a lone mark before three digits means what it does to the reader, or gets a message', () => {
  const read = (text: string): (number | string | undefined)[] =>
    NOTATIONS.map((notation) => {
      const { value, error } = parseDecimal(text, 3, notation);
      return error ? /two ways/.exec(error)?.[0] : Number(value) / 1_000;
    });
  const unclear = 'two ways';
  assert.deepEqual(read('1,000'), [1_000, unclear, unclear, unclear]);
  assert.deepEqual(read('1.000'), [unclear, 1_000, unclear, unclear]);
  assert.deepEqual(read('12,345'), [12_345, 12.345, 12.345, unclear]);
  assert.deepEqual(read('12.345'), [12.345, 12_345, unclear, 12.345]);
  assert.deepEqual(read('1000,500'), [unclear, 1_000.5, 1_000.5, unclear]);
  assert.deepEqual(read('1.234k'), [1_234, unclear, unclear, 1_234]);
  assert.deepEqual(read('5m'), [unclear, unclear, unclear, unclear]);
});

test('whatever could be misread is refused', () => {
  const texts = [
    ...['1,00,000', '1 0', '10 00', '1,000,5', '1.000.5', '1,000 000', '1..5', '.', ',', '-1'],
    ...['+1', '0x10', '١٢', '1_000', 'NaN', '0.00001', '1e-5', '1e99', '1e999', 'k', '.k', '1kk'],
    '9'.repeat(40),
  ];
  for (const text of texts) {
    for (const notation of NOTATIONS) assert(parseDecimal(text, 4, notation).error, text);
  }
  assert.deepEqual(parseDecimal(' \u00a0', 4), {});
});

test('an amount may carry its own symbol, or be a percentage', () => {
  const read = (text: string, symbol = 'UNIT') => parseAmount(text, { symbol, decimals: 0 }, 301n);
  for (const text of ['100 UNIT', '100unit', 'UNIT 100', '0.1 kUNIT'])
    assert.deepEqual(read(text), { value: 100n }, text);
  assert.deepEqual(
    ['50%', '100 %'].map((text) => read(text).value),
    [150n, 301n],
  );
  assert.deepEqual(read('7 DUSD', 'DUSD #1'), { value: 7n });
  assert.deepEqual(read('7000', '000 #2'), { value: 7_000n });
  assert.deepEqual(read('100 DOT'), { error: 'Write the amount in UNIT.' });
  for (const text of ['101%', '%', 'UNIT', '5 mUNIT']) assert(read(text).error, text);
  assert(parseAmount('50%', TOKEN).error, 'A percentage of nothing was read');
});

test('what Max fills in, and what the page writes, reads back exactly in any notation', () => {
  const values = [
    0n,
    1n,
    10n,
    1_000n,
    1_234n,
    12_345n,
    1_234_000n,
    10n ** 30n + 1n,
    2n ** 128n - 1n,
  ];
  for (const value of values) {
    for (const decimals of [0, 3, 6, 12, 18]) {
      for (const notation of NOTATIONS) {
        const texts = [
          toInput(value, decimals, notation),
          formatDecimal(value, decimals, decimals, notation),
        ];
        for (const text of texts)
          assert.deepEqual(parseDecimal(text, decimals, notation), { value }, text);
      }
    }
  }
});

test('figures are written as `Intl` writes them, and repeated with their size', () => {
  for (const locale of ['en-US', 'de-DE', 'fr-FR', 'de-CH'])
    assert.equal(
      formatDecimal(1_234_567_5n, 1, 1, notationOf(locale)),
      (1_234_567.5).toLocaleString(locale),
    );
  assert.deepEqual(
    [999n, 1_000n, 1_234n, 2_500_000n].map((tokens) => formatReading(tokens * UNIT, TOKEN)),
    [
      '999 UNIT',
      '1,000 UNIT (1 thousand)',
      '1,234 UNIT (about 1.23 thousand)',
      '2,500,000 UNIT (2.5 million)',
    ],
  );
});

test('a percentage becomes billionths', () => {
  assert.deepEqual(
    ['100', '12.5%', '33,333', '0.0000001'].map((text) => parsePercent(text).value),
    [1_000_000_000n, 125_000_000n, 333_330_000n, 1n],
  );
  for (const text of ['100.1', '-1', 'half', '0.00000001']) assert(parsePercent(text).error, text);
});

test('figures are cut short, never rounded up, and dust is not shown as nothing', () => {
  const shown = [0n, 1n, UNIT - 1n, 1_000n * UNIT - 1n, 2_000n * UNIT - 1n, 10n ** 30n].map(
    (value) => formatAmount(value, 12),
  );
  assert.deepEqual(shown, [
    '0',
    '<0.0001',
    '0.9999',
    '999.9999',
    '1,999.99',
    '1,000,000,000,000,000,000',
  ]);
  assert.deepEqual(
    [formatShare(2n, 3n), formatShare(1n, 10n ** 20n), formatShare(0n, 0n)],
    ['66.66%', '<0.01%', '0%'],
  );
});

test('a price for a vote is converted between the decimals of two tokens', () => {
  const dollar = { symbol: 'DUSD', decimals: 6 };
  assert.deepEqual(parsePrice('0.08', dollar, TOKEN), { value: 80_000_000_000n });
  assert.equal(formatPrice(80_000_000_000n, dollar, TOKEN), '0.08 DUSD');
  assert.equal(formatPrice(123_446n, dollar, TOKEN), '0.0000001234 DUSD');
  assert.equal(formatPrice(79_999_999_999n, dollar, TOKEN), '0.08 DUSD');
  assert.match(parsePrice('0', dollar, TOKEN).error ?? '', /no limit/);
});

test('dates are in UTC, and durations in two units', () => {
  assert.equal(formatDateTime(1_709_251_199), '29 Feb 2024, 23:59 UTC');
  assert.deepEqual([59, 61, 3 * DAY, 3 * WEEK + 2 * DAY + 5, 105 * WEEK].map(formatDuration), [
    'under a minute',
    '1 minute',
    '3 days',
    '3 weeks 2 days',
    '2 years 1 week',
  ]);
  assert.deepEqual([[1], [1, 2], [1, 2, 3, 4, 5]].map(listLocks), [
    'lock #1',
    'locks #1 and #2',
    'locks #1, #2, #3 and 2 more',
  ]);
});

test('bytes from the chain cannot reorder the text around them', () => {
  const bytes = new TextEncoder().encode('a\u202eb');
  assert.equal(chainText(bytes), 'a\ufffdb');
  assert.equal(outline(bytes).text, '0x61e280ae62');
});

test("a refusal has the page's words, or the runtime's, or at least its name", () => {
  const of = (pallet: string, name: string) => ({
    type: 'Module',
    value: { type: pallet, value: { type: name } },
  });
  assert.equal(
    explain(of('VoteEscrow', 'UnlockNotStarted'), () => 'unused'),
    'Start to unlock first.',
  );
  assert.equal(
    explain(of('Assets', 'BelowMinimum'), () => 'Under `min_balance`.'),
    'Under min_balance.',
  );
  assert.equal(
    explain(of('Other', 'NotToday'), () => undefined),
    'Other: not today.',
  );
  assert.equal(
    explain({ type: 'Arithmetic', value: { type: 'Overflow' } }, () => undefined),
    'Arithmetic: overflow.',
  );
});
