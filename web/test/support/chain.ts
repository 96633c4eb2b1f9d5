/** The chain as polkadot.js sees it, which shares no code with the page. */

import assert from 'node:assert/strict';
import {
  assetBalanceOf,
  balanceOf,
  bestNumber,
  big,
  devAccount,
  eventOf,
  eventsSince,
  send,
  sudo,
  type Account,
  type State,
} from '../../../js/src/chain.js';
import { lockOf } from '../../../js/src/escrow.js';
import type { LocalNode } from '../../../js/src/node.js';
import { UNIT } from '../../../js/src/units.js';
import { eventually, fact, figure, type Visitor } from './visitor';

export type Api = LocalNode['api'];

/** The development asset, which has 6 decimals. */
export const DUSD = { id: 1, unit: 10n ** 6n, decimals: 6, label: 'DUSD #1' };

/** The state at the block that the page is showing. */
export async function stateShown(api: Api, visitor: Visitor): Promise<State> {
  return api.at(await api.rpc.chain.getBlockHash(await visitor.block()));
}

/** Waits until a lock's row has the chain's amount, power and rewards, to the base unit. */
export function agreesOn(api: Api, visitor: Visitor, id: number): Promise<void> {
  return eventually(async () => {
    const state = await stateShown(api, visitor);
    const shown = await Promise.all(
      ['Amount', 'Power', 'Rewards'].map((name) => figure(fact(visitor.lock(id), name))),
    );
    const lock = (await lockOf(state, id)) ?? assert.fail(`there is no lock ${id}`);
    assert.deepEqual(shown, [
      lock.amount,
      lock.power,
      big(await state.call.rewardsApi.claimable(id)),
    ]);
  });
}

export async function lockIds(api: Api, { address }: Account): Promise<number[]> {
  const locks = (await api.call.voteEscrowApi.locksOf(address, null, 1_000)).toPrimitive() as {
    id: number;
  }[];
  return locks.map(({ id }) => id);
}

/** How many transactions an account has signed. */
export async function nonceOf(api: Api, { address }: Account): Promise<number> {
  return (await api.rpc.system.accountNextIndex(address)).toNumber();
}

/** What `flow` brings an account, before network fees: in the token, and in dollars. */
export async function gainOf(
  api: Api,
  { address }: Account,
  flow: () => Promise<void>,
): Promise<bigint[]> {
  const holdings = async () => [
    (await balanceOf(api, address)).free,
    await assetBalanceOf(api, DUSD.id, address),
  ];
  const [before, first] = [await holdings(), (await bestNumber(api)) + 1];
  await flow();
  const fees = (await eventsSince(api, first))
    .filter(({ event }) => event.method === 'TransactionFeePaid' && event.data[0].eq(address))
    .reduce((sum, { event }) => sum + big(event.data[1]), 0n);
  const after = await holdings();
  return [after[0] - before[0] + fees, after[1] - before[1]];
}

/** A text as bytes. polkadot.js would guess at one that looks like hex. */
export const hex = (text: string): string => `0x${Buffer.from(text).toString('hex')}`;

/** A time's day as the page writes it. */
export const dayOf = (time: number): string =>
  new Date(time * 1_000).toUTCString().slice(5, 16).replace(/^0/, '');

export async function addGauge(api: Api, name: string): Promise<number> {
  const receipt = await sudo(api, api.tx.gauges.addGauge(devAccount('Ferdie').address, hex(name)));
  return eventOf<{ gauge: number }>(receipt, 'gauges.GaugeAdded').gauge;
}

/** Makes `count` locks of all three plans. */
export async function manyLocks(api: Api, owner: Account, count: number): Promise<void> {
  const plans = (i: number): object[] => [
    { Decaying: { weeks: 9 + (i % 200) } },
    { Permanent: { weeks: 52 } },
    { Curve: { id: 3 } },
  ];
  const calls = Array.from({ length: count }, (_, i) =>
    api.tx.voteEscrow.createLock(BigInt(100 + i) * UNIT, plans(i)[i % 3]),
  );
  while (calls.length > 0) await send(api, owner, api.tx.utility.batchAll(calls.splice(0, 50)));
}
