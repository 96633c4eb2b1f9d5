import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatAmount, parseDuration, UNIT } from '../src/units.js';

test('durations are read as people write them', () => {
  for (const [seconds, ...texts] of [
    [2_419_200, '4w', '4W', '4 weeks', '4weeks', ' 4 Wks ', '+4w', '4\u00a0weeks', '28 days'],
    [31_536_000, '1y', '1Y', '1 year', '1yr'],
    [907_200, '1.5w', '1.50 weeks', '1w3.5d', '1w 3d 12h', '1 week, 3 days, and 12 hours'],
    [648_000, '1w12h', '1 week and 12 hrs'],
    [259_200, '3d', '3D'],
    [15_552_000, '6mo', '6 months'],
    [1_800, '30m', '30 min', '30 MINUTES', '.5h'],
    [3_960, '1.1h'],
    [90, '90s', '90 seconds'],
    [1, '0.1s'],
    [0, '0s'],
  ] as const) {
    for (const text of texts) assert.equal(parseDuration(text), seconds, text);
  }
});

test('a duration that could be misread is refused', () => {
  const unclear = [
    '4',
    '1w 3',
    '1,5w',
    '1,000s',
    '1 000s',
    '1.5.2w',
    '1e3s',
    '-1d',
    '1w-1d',
    '5ms',
  ];
  for (const text of ['', ' ', 'w', '.w', '1w and', '1w,', '2 fortnights', ...unclear]) {
    assert.throws(() => parseDuration(text), /is not a duration: write/, text);
  }
  assert.throws(() => parseDuration('6M'), /minutes or months/);
  assert.throws(() => parseDuration(`${'9'.repeat(20)}w`), /too long a duration/);
});

test('amounts print as people write them', () => {
  assert.equal(formatAmount(1_234n * UNIT + UNIT / 200n), '1,234.0050 UNIT');
});
