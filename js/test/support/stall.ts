/** The flood that leaked every place of the track under 0.1.1. */

import assert from 'node:assert/strict';
import type { ApiPromise } from '@polkadot/api';
import { bestNumber, big, devAccount, eventOf, send, type Receipt } from '../../src/chain.js';
import { every, sealUntil } from './harness.js';
import { AGENDA, DECIDING, DECISION_PERIOD, TIMEOUT } from './polls.js';
import { statusOf, submission } from './polls.js';

/** How many places of the track are taken. */
export async function placesTaken(api: ApiPromise): Promise<number> {
  return Number(big(await api.query.referenda.decidingCount(0)));
}

/**
 * Has an account with no lock submit an agenda's worth of polls that time out together, and a
 * track's worth that are rejected one block earlier. Runs the chain until all have ended.
 */
export async function floodTimeOuts(api: ApiPromise): Promise<void> {
  const { referenda, system, utility } = api.tx;
  const [ferdie, submit] = [devAccount('Ferdie'), submission(api, system.remark(''))];
  const submits = (count: number): (typeof submit)[] => Array.from({ length: count }, () => submit);

  const numberOf = async ({ block }: Receipt): Promise<number> =>
    (await api.rpc.chain.getHeader(block)).number.toNumber();

  const receipt = await send(api, ferdie, utility.batchAll(submits(AGENDA)));
  const first = eventOf<{ index: number }>(receipt, 'referenda.Submitted').index;
  const timeOut = (await numberOf(receipt)) + TIMEOUT;
  await send(api, ferdie, utility.batchAll(submits(DECIDING)));
  const deciding = every(1, first + AGENDA, DECIDING);

  // The deposits start the decisions, so they must land in one block. The node also seals by itself
  // six seconds after its last transaction, so the blocks before that one each get a remark.
  const start = timeOut - 1 - DECISION_PERIOD;
  await sealUntil(api, start - 5);
  while ((await bestNumber(api)) < start - 1) await send(api, ferdie, system.remark(''));
  const deposits = deciding.map((poll) => referenda.placeDecisionDeposit(poll));
  assert.equal(await numberOf(await send(api, ferdie, utility.batchAll(deposits))), start);

  await sealUntil(api, timeOut + 1);
  assert.deepEqual(await Promise.all([first, ...deciding].map((poll) => statusOf(api, poll))), [
    'timedOut',
    ...deciding.map(() => 'rejected'),
  ]);
}
