/** Taking a referendum from its proposal to its end. */

import assert from 'node:assert/strict';
import type { ApiPromise } from '@polkadot/api';
import { devAccount, eventOf, send, type Call } from '../../src/chain.js';
import { tallyOf } from '../../src/voting.js';
import { sealBlock, sealBlocks } from './harness.js';

/** How many calls the scheduler holds for one block. */
export const AGENDA = 50;
/** How many polls can decide at once, and how many can wait for that. */
export const [DECIDING, QUEUED] = [10, 100];
/** In blocks. */
export const [PREPARE_PERIOD, DECISION_PERIOD, TIMEOUT] = [4, 30, 600];
/** In blocks: more than the track's periods together. */
export const LONGEST_POLL = 45;
const ENACTMENT_PERIOD = 2;

/** The call that opens a poll on making `call` as root. */
export function submission(api: ApiPromise, call: Call, enactment: object = { After: 0 }): Call {
  return api.tx.referenda.submit({ system: 'Root' }, { Inline: call.method.toHex() }, enactment);
}

/** Has Ferdie send a submission, and returns the poll. It has no decision deposit yet. */
export async function open(api: ApiPromise, submit: Call): Promise<number> {
  const receipt = await send(api, devAccount('Ferdie'), submit);
  return eventOf<{ index: number }>(receipt, 'referenda.Submitted').index;
}

/** Opens a poll on making `call` as root. */
export function propose(api: ApiPromise, call: Call): Promise<number> {
  return open(api, submission(api, call));
}

/** Starts the decision, and says how it ended. */
export async function decide(api: ApiPromise, poll: number): Promise<string> {
  await send(api, devAccount('Ferdie'), api.tx.referenda.placeDecisionDeposit(poll));
  return outcomeOf(api, poll);
}

/** Runs the chain until a poll has ended and its call is due, or for as long as any poll takes. */
export async function outcomeOf(api: ApiPromise, poll: number): Promise<string> {
  for (let i = 0; i < LONGEST_POLL && (await statusOf(api, poll)) === 'ongoing'; i++) {
    await sealBlock(api);
  }
  await sealBlocks(api, ENACTMENT_PERIOD + 1);
  return statusOf(api, poll);
}

/** `ongoing`, `approved`, `rejected` and so on. */
export async function statusOf(api: ApiPromise, poll: number): Promise<string> {
  return Object.keys((await api.query.referenda.referendumInfoFor(poll)).toJSON() as object)[0];
}

/** The ayes, nays, abstentions and total of an ongoing poll. */
export async function tallyIn(api: ApiPromise, poll: number): Promise<bigint[]> {
  const tally = (await tallyOf(api, poll)) ?? assert.fail('the poll has finished');
  return [tally.ayes, tally.nays, tally.abstentions, tally.total];
}

/** The tests propose new gauges, so these names show which calls were enacted. */
export async function gaugeNames(api: ApiPromise): Promise<string[]> {
  const all = (await api.call.gaugesApi.gauges()).toPrimitive() as { name: string }[];
  return all.map(({ name }) => name);
}
