import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type uPlot from 'uplot';
import { formatAmount } from '../rules/format';
import type { Token } from '../rules/model';
import { formatDate } from '../rules/time';
import { useChain } from '../state/chain';
import { createPlot, heights, type Look } from './plot';

export interface Series extends Look {
  name: string;
  /** In base units, one for each time. */
  values: readonly bigint[];
}

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  times: readonly number[];
  series: readonly Series[];
  /** The time whose figures show until the reader points at another. By default, now. */
  restAt?: number;
  short?: boolean;
  /** The locked one, unless given. */
  token?: Token;
}

/** Arrow keys cross the chart in about this many steps. */
const KEY_STEPS = 40;
const dark = matchMedia('(prefers-color-scheme: dark)');

function watchScheme(listen: () => void): () => void {
  dark.addEventListener('change', listen);
  return () => dark.removeEventListener('change', listen);
}

/** Amounts over time. The legend reads out the exact figures under the pointer or the arrow keys. */
export function Chart({ label, times, series, restAt, short, token: given }: Props): ReactNode {
  const { escrow, token: locked } = useChain();
  const token = given ?? locked;
  const canvas = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const [cursor, setCursor] = useState<number>();
  const isDark = useSyncExternalStore(watchScheme, () => dark.matches);
  const style = `${isDark} ${series.map(({ colour, shape }) => colour + shape).join()}`;

  const now = useEffectEvent(() => escrow.now);
  const create = useEffectEvent((element: HTMLElement) =>
    createPlot({ element, looks: series, now: () => now(), onCursor: setCursor }),
  );

  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const created = (plot.current = create(element));
    const resize = new ResizeObserver(() =>
      created.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    resize.observe(element);
    return () => {
      resize.disconnect();
      created.destroy();
    };
  }, [style]);

  useEffect(() => {
    plot.current?.setData([[...times], ...series.map(({ values }) => heights(values, token))]);
  }, [style, times, series, token]);

  const rest = Math.max(
    times.findLastIndex((time) => time <= (restAt ?? escrow.now)),
    0,
  );
  const index = Math.min(cursor ?? rest, times.length - 1);

  function onKeyDown(event: KeyboardEvent): void {
    const step = Math.ceil(times.length / KEY_STEPS);
    const moves: Record<string, number> = {
      ArrowLeft: index - step,
      ArrowRight: index + step,
      Home: 0,
      End: Infinity,
    };
    if (!(event.key in moves) || !plot.current) return;
    event.preventDefault();
    const next = Math.min(Math.max(moves[event.key], 0), times.length - 1);
    plot.current.setCursor({ left: plot.current.valToPos(times[next], 'x'), top: 0 });
    setCursor(next);
  }

  const figures = series.map(({ values }) => formatAmount(values[index], token.decimals));
  const date = formatDate(times[index]);
  return (
    <figure className={short ? 'chart short' : 'chart'}>
      <figcaption>
        <span>{date}</span>
        {series.map(({ name, colour, shape }, i) => (
          <span key={name}>
            <i className={shape} style={{ color: `var(--series-${colour})` }} /> {name}{' '}
            <b>{figures[i]}</b>
          </span>
        ))}
      </figcaption>
      <div
        ref={canvas}
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={times.length - 1}
        aria-valuenow={index}
        aria-valuetext={`${date}: ${series.map(({ name }, i) => `${name} ${figures[i]}`).join(', ')}`}
        onKeyDown={onKeyDown}
        onBlur={() => plot.current?.setCursor({ left: -10, top: -10 })}
      />
    </figure>
  );
}
