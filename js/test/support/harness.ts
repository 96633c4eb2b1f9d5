/** What the end-to-end tests do again and again. */

import assert from 'node:assert/strict';
import { after } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, now, Refusal } from '../../src/chain.js';
import { LocalNode } from '../../src/node.js';
import { DAY, WEEK, weekOf } from '../../src/units.js';

/** Starts a node that lasts until the calling test, or else the file, is done. */
export async function launch(...flags: string[]): Promise<LocalNode> {
  const node = await LocalNode.launch(...flags);
  after(() => node.destroy());
  return node;
}

/**
 * Jumps to a day into the next week, and returns that week. No boundary then passes unless the
 * test asks for one, whatever the real date is.
 */
export async function startOfWeek(api: ApiPromise): Promise<number> {
  const time = await advanceTime(api, 0);
  return weekOf(await advanceTime(api, weekOf(time) + WEEK + DAY - time));
}

/** Jumps to `time`, or a few blocks past it. */
export async function advanceTo(api: ApiPromise, time: number): Promise<number> {
  return advanceTime(api, time - (await now(api)));
}

/** Seals and finalises a block, even an empty one. */
export async function sealBlock(api: ApiPromise): Promise<void> {
  await api.rpc.engine.createBlock(true, true);
}

/** Asserts that the runtime refuses a call or a query with the error `name`. */
export async function assertRefused(attempt: Promise<unknown>, name: string): Promise<void> {
  await assert.rejects(attempt, (error) => {
    assert(error instanceof Refusal, String(error));
    assert.equal(error.message.split(':')[0], name);
    return true;
  });
}

/** `count` times from `first` on, `step` apart. */
export function every(step: number, first: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + i * step);
}
