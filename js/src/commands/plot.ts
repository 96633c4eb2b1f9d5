/** Draws chosen locks' power, and the total, from a live node's answers. */

import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { now, pin, type State } from '../chain.js';
import { drawChart, type Chart } from '../chart.js';
import { main, positiveInteger, URL_OPTION, withApi } from '../cli.js';
import { describeTerms, lockOf, powerAt, totalPowerAt, type Lock } from '../escrow.js';
import { formatAmount, parseDuration, WEEK } from '../units.js';

const USAGE = 'Usage: npm run plot -- LOCK... [--ahead 208w] [--out power.svg] [--url URL]';
/** About two pixels apart. */
const SAMPLES = 400;

main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...URL_OPTION,
      ahead: { type: 'string', default: '208w' },
      out: { type: 'string', default: 'power.svg' },
    },
  });
  if (positionals.length === 0) throw new Error(USAGE);
  const ids = positionals.map((id) => positiveInteger('A lock id', id));
  const ahead = parseDuration(values.ahead);

  const chart = await withApi(values.url, async (api) => sample(await pin(api), ids, ahead));
  // npm runs its scripts in js/, and notes in INIT_CWD where it was called from.
  const file = resolve(process.env.INIT_CWD ?? '.', values.out);
  writeFileSync(file, drawChart(chart));
  console.log(`Wrote ${file}`);
});

/** From the oldest lock's creation, or as far back as history goes, to `ahead` seconds from now. */
async function sample(state: State, ids: number[], ahead: number): Promise<Chart> {
  const locks: Lock[] = [];
  for (const id of ids) {
    const lock = await lockOf(state, id);
    if (!lock) throw new Error(`There is no lock ${id}`);
    locks.push(lock);
  }

  const present = await now(state);
  const horizon = present - Number(state.consts.voteEscrow.historyWeeks.toString()) * WEEK;
  const first = Math.max(horizon, Math.min(...locks.map(({ created }) => created)));
  const span = Math.max(present + ahead - first, SAMPLES);
  const grid = Array.from(
    { length: SAMPLES + 1 },
    (_, i) => first + Math.round((span * i) / SAMPLES),
  );
  // A lock's first power is a step, which the grid alone would draw as a slope.
  const steps = locks.flatMap(({ created }) => (created > first ? [created - 1, created] : []));
  const times = [...grid, ...steps].sort((a, b) => a - b);

  const chart: Chart = { times, now: present, total: [], locks: [] };
  for (const time of times) chart.total.push(await totalPowerAt(state, time));
  for (const { id, amount, terms } of locks) {
    const tokens = amount > 0n ? `${formatAmount(amount).replace(/\.?0+ /, ' ')}, ` : '';
    const values: bigint[] = [];
    for (const time of times) values.push(await powerAt(state, id, time));
    const shape = 'curve' in terms ? ` (${await shapeOf(state, terms.curve.id)})` : '';
    chart.locks.push({ label: `Lock ${id}: ${tokens}${describeTerms(terms)}${shape}`, values });
  }
  return chart;
}

/** The name of a curve's degree. */
async function shapeOf(state: State, id: number): Promise<string> {
  const stored = await state.query.voteEscrow.curves(id);
  const { coefficients } = (stored.toJSON() as { curve: { coefficients: number[] } }).curve;
  return ['linear', 'quadratic', 'cubic'][coefficients.findLastIndex(Boolean) - 1] ?? 'constant';
}
