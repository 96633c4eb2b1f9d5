/** Draws power over time as an SVG. */

import { UNIT } from './units.js';

/** One line of the chart: its power at each of the chart's times. */
export interface Series {
  label: string;
  values: bigint[];
}

export interface Chart {
  /** Two or more times, in order. */
  times: number[];
  /** The chain's time. What lies after it is a projection. */
  now: number;
  total: bigint[];
  locks: Series[];
}

const WIDTH = 880;
const PLOT = { left: 72, right: 856, top: 48, bottom: 340 };
const LEGEND = { top: 390, row: 22, columns: 2 };
const INK = '#1f2328';
const FAINT = '#59636e';
/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const DATE_LABELS = 6;

/** Renders the chart on a white ground, so that it reads in dark themes too. */
export function drawChart({ times, now, total, locks }: Chart): string {
  const [first, last] = [times[0], times[times.length - 1]];
  const inTokens = (amount: bigint): number => Number(amount) / Number(UNIT);
  const highest = Math.max(1, ...total.map(inTokens));
  const step = roundStep(highest / 5);
  const steps = Math.ceil(highest / step);
  const x = (time: number): number =>
    between(PLOT.left, PLOT.right, (time - first) / (last - first));
  const y = (tokens: number): number => between(PLOT.bottom, PLOT.top, tokens / (steps * step));

  const parts = [text(PLOT.left, 28, 'Voting power, in UNIT', `fill="${INK}" font-size="16"`)];
  if (now < last) {
    const left = x(Math.max(now, first));
    const size = `width="${(PLOT.right - left).toFixed(1)}" height="${PLOT.bottom - PLOT.top}"`;
    parts.push(`<rect x="${left}" y="${PLOT.top}" ${size} fill="#f3f5f7"/>`);
    parts.push(text(PLOT.right, PLOT.top - 8, 'shaded: projected', 'text-anchor="end"'));
  }
  for (let i = 0; i <= steps; i++) {
    const level = y(i * step);
    parts.push(`<path d="M${PLOT.left} ${level}H${PLOT.right}" stroke="#d8dee4"/>`);
    parts.push(text(PLOT.left - 8, level + 4, shortNumber(i * step), 'text-anchor="end"'));
  }
  for (let i = 0; i < DATE_LABELS; i++) {
    const time = first + ((last - first) * i) / (DATE_LABELS - 1);
    const date = new Date(time * 1_000).toISOString().slice(0, 10);
    const anchor = i === DATE_LABELS - 1 ? 'end' : i === 0 ? 'start' : 'middle';
    parts.push(`<path d="M${x(time)} ${PLOT.bottom}v5" stroke="${FAINT}"/>`);
    parts.push(text(x(time), PLOT.bottom + 20, date, `text-anchor="${anchor}"`));
  }

  const lines = [{ label: 'Total of all locks', values: total }, ...locks];
  lines.forEach(({ label, values }, i) => {
    const pen = `fill="none" ${penOf(i)}`;
    const points = values.map((value, at) => `${x(times[at])},${y(inTokens(value))}`);
    parts.push(`<polyline points="${points.join(' ')}" ${pen} stroke-linejoin="round"/>`);

    const left = between(PLOT.left, PLOT.right, (i % LEGEND.columns) / LEGEND.columns);
    const top = LEGEND.top + Math.floor(i / LEGEND.columns) * LEGEND.row;
    parts.push(`<path d="M${left} ${top}h24" ${pen}/>`);
    parts.push(text(left + 32, top + 4, label, `fill="${INK}"`));
  });

  const height = LEGEND.top + Math.ceil(lines.length / LEGEND.columns) * LEGEND.row;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="${FAINT}">`,
    '<title>The voting power of locks, and their total, over time</title>',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}

/** Line 0 is the total. Once the colours run out they return, dashed. */
function penOf(line: number): string {
  if (line === 0) return `stroke="${INK}" stroke-width="3"`;
  const dashes = line > COLOURS.length ? ' stroke-dasharray="6 4"' : '';
  return `stroke="${COLOURS[(line - 1) % COLOURS.length]}" stroke-width="2"${dashes}`;
}

function text(x: number, y: number, content: string, attributes: string): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y.toFixed(1)}" ${attributes}>${escaped}</text>`;
}

/** A coordinate, to a tenth of a pixel. */
function between(from: number, to: number, share: number): number {
  return Math.round((from + (to - from) * share) * 10) / 10;
}

/** The least of 1, 2 or 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

function shortNumber(value: number): string {
  return value.toLocaleString('en-US', { notation: value < 100_000 ? 'standard' : 'compact' });
}
