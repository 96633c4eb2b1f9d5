/** What the end-to-end tests do again and again. */

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, bestNumber, eventOf, now, Refusal } from '../../src/chain.js';
import type { Integer, Receipt } from '../../src/chain.js';
import { LocalNode } from '../../src/node.js';
import { DAY, WEEK, weekOf } from '../../src/units.js';

/** It ends a hang, and says nothing about speed. */
const PATIENCE_MS = 900_000;

/** Starts a node that lasts until the calling test, or else the file, is done. */
export async function launch(...flags: string[]): Promise<LocalNode> {
  const node = await LocalNode.launch(...flags);
  after(() => node.destroy());
  return node;
}

/** Starts a dev node on which `send` need not wait a second for each call to be final. */
export async function launchHurried(): Promise<LocalNode> {
  const node = await launch('--dev');
  await hurry(node.api);
  return node;
}

/** Finalises each new block of a dev chain at once, for as long as this connection lasts. */
export async function hurry(api: ApiPromise): Promise<void> {
  await api.rpc.chain.subscribeNewHeads(({ hash }) => {
    // It fails if a later block is final already, or the node has stopped.
    api.rpc('engine_finalizeBlock', hash.toHex()).catch(() => {});
  });
}

/** A folder that lasts until the calling test, or else the file, is done. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'vote-escrow-'));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs a program in `js/`, and returns what it printed. Throws if it fails or hangs. */
export async function run(program: string, ...args: string[]): Promise<string> {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  return (await promisify(execFile)(program, args, { cwd, timeout: PATIENCE_MS })).stdout;
}

/** The amount in a receipt's first event of that name. */
export function amountIn(receipt: Receipt, event: string, field = 'amount'): bigint {
  return BigInt(eventOf<Record<string, Integer>>(receipt, event)[field]);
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

/** Seals `count` blocks. */
export async function sealBlocks(api: ApiPromise, count: number): Promise<void> {
  for (let i = 0; i < count; i++) await sealBlock(api);
}

/** Seals blocks until the best one is `number`. */
export async function sealUntil(api: ApiPromise, number: number): Promise<void> {
  while ((await bestNumber(api)) < number) await sealBlock(api);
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
