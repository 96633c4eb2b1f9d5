/** The options that make uPlot draw in the page's style. Floats serve for pixels and ticks only. */

import uPlot from 'uplot';
import type { Token } from '../rules/model';
import { NOTATION } from '../rules/notation';
import { DAY, formatDate, formatMonth } from '../rules/time';

export interface Look {
  /** Which of the style sheet's series colours; 0 is the faint one. */
  colour: number;
  shape: 'area' | 'line' | 'dashed' | 'bars';
}

const compact = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});
/** Beyond this, compact notation runs out of names. */
const HUGE = 1e15;
const MONTH = 28 * DAY;

function tick(value: number): string {
  const text = value < HUGE ? compact.format(value) : value.toExponential(1).replace('+', '');
  return text.replace('.', NOTATION.decimal);
}

function dateTick(time: number, step: number): string {
  if (step >= 12 * MONTH) return formatMonth(time).slice(4);
  return step >= MONTH ? formatMonth(time) : formatDate(time).replace(/ \d+$/, '');
}

/** Amounts in tokens. A run of zeros is left undrawn, or it would cover the other lines' ends. */
export function heights(values: readonly bigint[], { decimals }: Token): (number | null)[] {
  return values.map((value, i) =>
    value || values[i - 1] || values[i + 1] ? Number(value) / 10 ** decimals : null,
  );
}

/** A fill that fades downwards, so that areas can overlap and stay clear. */
function fade({ ctx }: uPlot, colour: string): CanvasGradient {
  const gradient = ctx.createLinearGradient(0, 0, 0, ctx.canvas.height);
  gradient.addColorStop(0, `${colour}50`);
  gradient.addColorStop(1, `${colour}00`);
  return gradient;
}

/** Marks the present with a line. */
function drawNow(plot: uPlot, now: number | undefined, colour: string, font: string): void {
  const { ctx, bbox } = plot;
  const x = now === undefined ? NaN : Math.round(plot.valToPos(now, 'x', true));
  if (!(x > bbox.left && x < bbox.left + bbox.width)) return;
  ctx.save();
  ctx.fillStyle = colour;
  ctx.fillRect(x, bbox.top, uPlot.pxRatio, bbox.height);
  ctx.font = `${12 * uPlot.pxRatio}px ${font}`;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'bottom';
  ctx.fillText('Now', x, bbox.top - 3 * uPlot.pxRatio);
  ctx.restore();
}

interface Frame {
  element: HTMLElement;
  looks: readonly Look[];
  now: () => number | undefined;
  onCursor: (index: number | undefined) => void;
}

export function createPlot({ element, looks, now, onCursor }: Frame): uPlot {
  const style = getComputedStyle(element);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const axis = {
    stroke: colour('muted'),
    font: `12px ${style.fontFamily}`,
    ticks: { show: false },
  };
  const hasBars = looks.some(({ shape }) => shape === 'bars');

  const series = looks.map(({ colour: index, shape }): uPlot.Series => {
    const stroke = colour(`series-${index}`);
    const shapes = {
      area: { fill: (plot: uPlot) => fade(plot, stroke), width: 2.5 },
      line: { width: 2 },
      dashed: { dash: [4 * uPlot.pxRatio, 4 * uPlot.pxRatio], width: 1.5 },
      bars: {
        fill: stroke,
        width: 0,
        paths: uPlot.paths.bars?.({ size: [0.7, 36], radius: 0.15 }),
      },
    };
    // Snapped to pixels, a gentle slope would look like a staircase.
    return { stroke, pxAlign: shape === 'bars', points: { show: false }, ...shapes[shape] };
  });

  const options: uPlot.Options = {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [20, 24, 0, 0],
    tzDate: (time) => uPlot.tzDate(new Date(time * 1_000), 'Etc/UTC'),
    legend: { show: false },
    cursor: {
      y: false,
      drag: { x: false, y: false },
      points: { show: !hasBars ? undefined : false },
    },
    scales: {
      x: {
        range: (_, least, most) => (hasBars ? [least - 4 * DAY, most + 4 * DAY] : [least, most]),
      },
      y: { range: (_, __, most) => [0, most > 0 ? most * 1.08 : 1] },
    },
    axes: [
      {
        ...axis,
        size: 30,
        space: 76,
        grid: { show: false },
        values: (_, times, __, ___, step) =>
          times.map((time) => (time % DAY === 0 ? dateTick(time, step) : '')),
      },
      {
        ...axis,
        size: 54,
        space: 30,
        grid: { stroke: colour('line'), width: 1 },
        values: (_, values) => values.map(tick),
      },
    ],
    series: [{}, ...series],
    hooks: {
      draw: [(plot) => drawNow(plot, now(), colour('muted'), style.fontFamily)],
      setCursor: [({ cursor }) => onCursor(cursor.idx ?? undefined)],
    },
  };
  return new uPlot(options, [[], ...looks.map(() => [])], element);
}
