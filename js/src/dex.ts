/** A week of a farm on the example chain of `examples/dex`. */

import type { ApiPromise } from '@polkadot/api';
import { advanceTime, big, devAccount, eventOf, now, send, sudo } from './chain.js';
import type { Account, Integer } from './chain.js';
import { createLock } from './escrow.js';
import { WEEK, weekOf } from './units.js';

/** One of the governance token, which is asset 1. */
export const DEX = 10n ** 8n;
/** One of the dollar, which is asset 2. */
export const DUSD = 10n ** 6n;

const PAIR = [{ WithId: 1 }, { WithId: 2 }] as const;
const FOR_GOOD = { Permanent: { weeks: 208 } };

/** A farm, and the pool's share that it takes. */
export interface Farm {
  gauge: number;
  share: number;
}

/** Makes the pool of DEX and DUSD, and a farm for it that Dave's lock of 3,000 has paid 1,000 a week. */
export async function openFarm(api: ApiPromise): Promise<Farm> {
  if (!api.tx.assetConversion) throw new Error('This is not the example. Start it: scripts/dex.sh');
  const dave = devAccount('Dave');
  const pool = await send(api, dave, api.tx.assetConversion.createPool(...PAIR));
  const { lpToken: share } = eventOf<{ lpToken: number }>(pool, 'assetConversion.PoolCreated');
  const farm = await sudo(api, api.tx.farms.createFarm(share, 'DEX / DUSD'));
  const { gauge } = eventOf<{ gauge: number }>(farm, 'farms.FarmCreated');

  await sudo(api, api.tx.gauges.setEmission(1_000n * DEX));
  const { lock } = await createLock(api, dave, 3_000n * DEX, FOR_GOOD);
  await send(api, dave, api.tx.gauges.vote(lock, [[gauge, 1_000_000_000]]));
  return { gauge, share };
}

/** Puts 1,000 of each token into the pool, and returns how many shares `who` then has. */
export async function supply(api: ApiPromise, who: Account, { share }: Farm): Promise<bigint> {
  const amounts = [1_000n * DEX, 1_000n * DUSD, 1, 1];
  await send(api, who, api.tx.assetConversion.addLiquidity(...PAIR, ...amounts, who.address));
  const account = (await api.query.poolAssets.account(share, who.address)).toPrimitive();
  return BigInt((account as { balance: Integer }).balance);
}

/** Jumps to the first second of the week that is `count` weeks ahead, or a few blocks past it. */
export async function skipWeeks(api: ApiPromise, count: number): Promise<void> {
  await advanceTime(api, 0);
  const time = await now(api);
  await advanceTime(api, weekOf(time) + count * WEEK - time);
}

/**
 * Bob and Charlie stake equally, and Bob names a lock with a quarter of all power. Returns what each
 * was paid for the next week.
 */
export async function farmForAWeek(
  api: ApiPromise,
  say: (line: string) => void,
): Promise<bigint[]> {
  await skipWeeks(api, 1);
  const farm = await openFarm(api);
  say(`Made a pool, and farm ${farm.gauge} for its share. Its gauge gets 1,000 DEX a week.`);

  const [bob, charlie] = ['Bob', 'Charlie'].map(devAccount);
  const stake = (await supply(api, bob, farm)) - 1n;
  await supply(api, charlie, farm);
  for (const who of [bob, charlie]) await send(api, who, api.tx.farms.stake(farm.gauge, stake));
  const { lock } = await createLock(api, bob, 1_000n * DEX, FOR_GOOD);
  await send(api, bob, api.tx.farms.setBoost(lock));
  const total = big(await api.call.voteEscrowApi.totalPower()) / DEX;
  say(`Bob and Charlie staked ${stake} shares each. Bob's lock has 1000 of all ${total} power.`);

  await skipWeeks(api, 2);
  const paid: bigint[] = [];
  for (const [name, who] of Object.entries({ Bob: bob, Charlie: charlie })) {
    const receipt = await send(api, who, api.tx.farms.claim(farm.gauge, who.address, 52));
    const amount = BigInt(eventOf<{ amount: Integer }>(receipt, 'farms.Claimed').amount);
    say(`${name} claimed ${Number(amount) / Number(DEX)} DEX for the week.`);
    paid.push(amount);
  }
  return paid;
}
