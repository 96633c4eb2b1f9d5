/** A history as a file for spreadsheets. */

import Papa from 'papaparse';
import { describeTerms } from './describe';
import { plainDecimal } from './format';
import { labelAmong, type ListedGauge } from './gauges';
import type { Change, Income } from './history';
import type { Escrow, Token } from './model';
import { NOTATION } from './notation';

const COLUMNS = [
  'Time (UTC)',
  'Lock',
  'Event',
  'Amount',
  'Asset',
  'Base units',
  'Week of',
  'Status',
  'Locked after',
  'Terms',
  'Campaign',
  'Gauge',
] as const;

/** What a spreadsheet would run as a formula. Such a cell gets an apostrophe in front. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
/** Without this mark Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

type Row = { time: number } & Partial<Record<(typeof COLUMNS)[number], string | number>>;

const isoTime = (time: number): string =>
  new Date(time * 1_000).toISOString().slice(0, 19).replace('T', ' ');

export interface Ledger {
  escrow: Escrow;
  token: Token;
  gauges: readonly ListedGauge[];
  changes: readonly Change[];
  incomes: readonly Income[];
  /** Where pruning cut the record short. */
  notes: readonly string[];
}

/**
 * One row for each change and each income, oldest first; an income counts when its week ends. Where
 * decimals follow a comma, a spreadsheet expects that in its numbers, and semicolons between cells.
 */
export function toCsv(ledger: Ledger, { decimal } = NOTATION): string {
  const { escrow, token, gauges, changes, incomes, notes } = ledger;
  const figure = (value: bigint, { decimals }: Token): string =>
    plainDecimal(value, decimals).replace('.', decimal);
  const amount = (value: bigint, asset: Token): Omit<Row, 'time'> => ({
    Amount: figure(value, asset),
    Asset: asset.symbol,
    'Base units': value.toString(),
  });

  const rows: Row[] = [
    ...changes.map(({ time, lock, what, moved, amount: after, terms }) => ({
      time,
      Lock: lock,
      Event: what,
      // The event tells the direction: a minus sign would be taken for a formula.
      ...amount(moved < 0n ? -moved : moved, token),
      'Locked after': figure(after, token),
      Terms: describeTerms({ ...escrow, now: time }, terms),
    })),
    ...incomes.map(({ week, lock, asset, amount: earned, isDue, campaign }) => ({
      time: week + escrow.week,
      'Week of': isoTime(week).slice(0, 10),
      Lock: lock,
      Event: campaign ? 'incentive' : 'reward',
      ...amount(earned, asset),
      Status: isDue ? 'to claim' : 'claimed',
      Campaign: campaign?.id,
      Gauge: campaign && labelAmong(gauges, campaign.gauge),
    })),
  ].sort((a, b) => a.time - b.time);
  rows.push(...notes.map((note) => ({ time: escrow.now, Event: 'note', Status: note })));

  const data = rows.map((row) => [
    isoTime(row.time),
    ...COLUMNS.slice(1).map((column) => row[column] ?? ''),
  ]);
  const options = { delimiter: decimal === ',' ? ';' : ',', escapeFormulae: FORMULA };
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields: [...COLUMNS], data }, options)}\r\n`;
}
