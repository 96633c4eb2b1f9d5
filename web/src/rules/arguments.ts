/** The units of the numbers in the calls that the page knows. Nothing is rounded. */

import { formatDecimal, formatExactly, plural } from './format';
import { labelAmong, type ListedGauge } from './gauges';
import type { Tokens } from './model';
import { PERCENT_DECIMALS } from './parse';
import type { Call } from './polls';
import { formatDateTime, formatDuration, MINUTE } from './time';

/** What gives a call's numbers their meaning. */
export interface Setting extends Tokens {
  gauges: readonly ListedGauge[];
}

type Show = (value: bigint, setting: Setting) => string | undefined;

const FIXED_DECIMALS = 18;
/** The start of the year 10000. A later time is no date. */
const END_OF_TIME = 253_402_300_800n;

const amountOf =
  (role: keyof Tokens): Show =>
  (value, setting) =>
    formatExactly(value, setting[role]);
const [locked, native] = [amountOf('token'), amountOf('native')];
const percent: Show = (value) => `${formatDecimal(value, PERCENT_DECIMALS)}%`;
const yearly: Show = (value) => `${formatDecimal(value, FIXED_DECIMALS)}% a year`;
const id: Show = (value) => `#${value}`;
const gauge: Show = (value, { gauges }) => labelAmong(gauges, Number(value));
const weeks: Show = (value) => plural(Number(value), 'week');
const date: Show = (value) => (value < END_OF_TIME ? formatDateTime(Number(value)) : undefined);
const duration: Show = (value) => {
  const exact = `${formatDecimal(value, 0)} seconds`;
  return value < MINUTE || value > END_OF_TIME
    ? exact
    : `${formatDuration(Number(value))} (${exact})`;
};

const LOCKS = { lock: id, weeks, max_weeks: weeks };

/** By pallet, and then by the argument's name. */
const UNITS: Record<string, Record<string, Show | undefined> | undefined> = {
  Balances: { value: native, amount: native, new_free: native, delta: native },
  VoteEscrow: {
    ...LOCKS,
    amount: locked,
    max_fee: locked,
    from: id,
    into: id,
    id,
    highest_rate: percent,
    exit_fee: percent,
    min_weeks: weeks,
    cooldown: duration,
  },
  Rewards: {
    ...LOCKS,
    amount: amountOf('rewardToken'),
    week: date,
    intercept: yearly,
    floor: yearly,
    slope: (value) => `${formatDecimal(value, FIXED_DECIMALS)} points for a million of power`,
    multiplier: (value) => `${value} times`,
  },
  Gauges: { ...LOCKS, amount: amountOf('emissionToken'), week: date, gauge },
  Farms: { ...LOCKS, gauge },
  Incentives: { ...LOCKS, campaign: id, gauge },
  EscrowVoting: {
    ...LOCKS,
    poll: id,
    seconds: duration,
    power: (value, { token }) => formatDecimal(value, token.decimals),
  },
  Referenda: { index: id },
};

function showOf({ type: pallet, value: { value: args } }: Call, field: string): Show | undefined {
  // A campaign's amount is in its own asset.
  const isNative = (args as { asset?: { type?: string } }).asset?.type === 'Native';
  return pallet === 'Incentives' && field === 'amount' && isNative
    ? native
    : UNITS[pallet]?.[field];
}

/** An argument of `call` in its unit, if the page knows that. */
export function showArgument(
  setting: Setting,
  call: Call,
  field: string,
  value: unknown,
): string | undefined {
  const isShare = call.type === 'Gauges' && field === 'votes' && Array.isArray(value);
  if (isShare && typeof value[0] === 'number' && typeof value[1] === 'number') {
    return `${percent(BigInt(value[1]), setting)} to ${gauge(BigInt(value[0]), setting)}`;
  }
  if (typeof value !== 'bigint' && typeof value !== 'number') return undefined;
  return showOf(call, field)?.(BigInt(value), setting);
}
