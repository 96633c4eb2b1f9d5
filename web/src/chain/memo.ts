/** Answers that are kept from block to block, until an event says that they may have changed. */

import type { Call } from '../rules/polls';

/** A pallet's name, or one lock or poll. */
export type Topic = string;

/** For an answer that several reads of one block share. */
export const EVERY_BLOCK: Topic = 'block';
export const lockTopic = (id: number | bigint): Topic => `lock ${id}`;
export const pollTopic = (index: number): Topic => `poll ${index}`;

const LOCK_FIELDS = ['lock', 'new_lock', 'from', 'into'];

/** An event has the shape of a call. */
function topicsOf({ type: pallet, value: { value: fields } }: Call): Topic[] {
  const named = Object.entries(fields ?? {}).flatMap(([name, value]): Topic[] => {
    if (typeof value === 'bigint' && LOCK_FIELDS.includes(name)) return [lockTopic(value)];
    const isPoll = name === 'poll' || (pallet === 'Referenda' && name === 'index');
    return isPoll && typeof value === 'number' ? [pollTopic(value)] : [];
  });
  return [pallet, ...named];
}

interface Entry {
  topics: readonly Topic[];
  answer: Promise<unknown>;
}

export class Memo {
  constructor(private readonly entries = new Map<string, Entry>()) {}

  /** The answer kept under `key`, or else that of `read`, which is kept until one of `topics`. */
  get<T>(key: string, topics: readonly Topic[], read: () => Promise<T>): Promise<T> {
    const known = this.entries.get(key);
    if (known) return known.answer as Promise<T>;
    const entry = { topics, answer: read() };
    this.entries.set(key, entry);
    // Later blocks share the entry, so a failure is marked on it for them to see.
    entry.answer.catch(() => Object.assign(entry, { topics: [EVERY_BLOCK] }));
    return entry.answer;
  }

  /** What still holds in the next block, which has these events. */
  after(events: readonly Call[]): Memo {
    const touched = new Set([EVERY_BLOCK, ...events.flatMap(topicsOf)]);
    const kept = [...this.entries].filter(([, { topics }]) => !topics.some((t) => touched.has(t)));
    return new Memo(new Map(kept));
  }
}
