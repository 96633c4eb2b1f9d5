/** Figures to text, and back. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outline } from '../../src/rules/calls';
import { chainText, formatAmount, formatShare, listLocks } from '../../src/rules/format';
import { formatPrice, parsePrice } from '../../src/rules/incentives';
import { parseDecimal, parsePercent, toInput } from '../../src/rules/parse';
import { explain } from '../../src/rules/refusals';
import { formatDateTime, formatDuration } from '../../src/rules/time';
import { DAY, TOKEN, UNIT, WEEK } from './fixtures';

test('every usual way to write an amount is read rightly', () => {
  const cases: [bigint, string[]][] = [
    [
      1_000_5000n,
      [
        '1000.5',
        '1,000.5',
        '1 000,5',
        '1.000,5',
        "1'000.50",
        '1\u00a0000,5',
        '1\u202f000.5',
        ' 1000,5\n',
      ],
    ],
    [1_000_000_0000n, ['1,000,000', '1.000.000', '1 000 000', '1000000.', '01000000']],
    [5000n, ['.5', ',5', '0,500', '0.500', '0.50000000']],
    [1_000_0000n, ['1 000', '1,000.0', '1.000,000']],
  ];
  for (const [value, texts] of cases) {
    for (const text of texts) {
      for (const comma of [false, true])
        assert.deepEqual(parseDecimal(text, 4, comma), { value }, text);
    }
  }
});

test('whatever could be misread is refused', () => {
  const texts = [
    '1,000',
    '12,345',
    '1000,500',
    '1,00,000',
    '1 0',
    '10 00',
    '1,000,5',
    '1.000.5',
    '1,000 000',
    '1..5',
    '.',
    ',',
    '-1',
    '+1',
    '1e3',
    '0x10',
    '1k',
    '١٢',
    '1_000',
    'NaN',
    '0.00001',
    '9'.repeat(40),
  ];
  for (const text of texts) assert(parseDecimal(text, 4, false).error, text);
  assert.deepEqual(parseDecimal('1.500', 4, false), { value: 1_5000n });
  assert.match(parseDecimal('1.500', 4, true).error ?? '', /two ways/);
  assert.deepEqual(parseDecimal(' \u00a0', 4), {});
});

test('what Max fills in reads back exactly, in any locale', () => {
  const values = [
    0n,
    1n,
    10n,
    1_000n,
    1_234n,
    12_345n,
    100_000n,
    1_234_000n,
    10n ** 30n + 1n,
    2n ** 128n - 1n,
  ];
  for (const value of values) {
    for (const decimals of [0, 3, 6, 12, 18]) {
      for (const comma of [false, true])
        assert.deepEqual(parseDecimal(toInput(value, decimals), decimals, comma), { value });
    }
  }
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
