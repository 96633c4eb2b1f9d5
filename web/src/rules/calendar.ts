/** Deadlines as an iCalendar file. */

import ical, { ICalAlarmType } from 'ical-generator';
import type { Deadline } from './deadlines';
import { DAY, HOUR } from './time';

const WARNING = 3 * DAY;

// The library asks for this even when it is given an id, and a page on plain HTTP lacks it.
if (!('randomUUID' in crypto)) Object.assign(crypto, { randomUUID: () => '' });

interface Source {
  /** Tells this chain and account from any other. */
  scope: string;
  name: string;
  url: string;
  now: number;
}

export function toCalendar(deadlines: Deadline[], { scope, name, url, now }: Source): string {
  const date = (time: number): Date => new Date(time * 1_000);
  const events = deadlines.map(({ id, time, title, text, isLoss }) => ({
    id: `${id}@${scope}`,
    stamp: date(now),
    start: date(time),
    end: date(time + HOUR),
    summary: title,
    description: `${text}\n${name}: ${url}`,
    alarms: [{ type: ICalAlarmType.display, triggerBefore: isLoss ? WARNING : 1 }],
  }));
  return `${ical({ prodId: '//Vote escrow//Page//EN', events }).toString()}\r\n`;
}
