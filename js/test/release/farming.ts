/** A lock from before the upgrade boosts a stake in a farm from after it. */

import assert from 'node:assert/strict';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, devAccount, eventOf, send, sudo } from '../../src/chain.js';
import { UNIT, WEEK } from '../../src/units.js';
import { amountIn, startOfWeek } from '../support/harness.js';
import type { OldChain } from './old-chain.js';

/** Leaves both stakers with nothing on hold for the farm. */
export async function farm(api: ApiPromise, { locks }: OldChain): Promise<void> {
  const [bob, dave, ferdie] = ['Bob', 'Dave', 'Ferdie'].map(devAccount);
  const { farms, gauges } = api.tx;
  const created = await sudo(api, farms.createFarm('Native', 'Pool'));
  const { gauge } = eventOf<{ gauge: number }>(created, 'farms.FarmCreated');
  const stakes = [
    [bob, UNIT],
    [ferdie, 99n * UNIT],
  ] as const;
  await startOfWeek(api);
  await send(api, dave, gauges.vote(locks.linear, [[gauge, 1_000_000_000]]));
  for (const [staker, amount] of stakes) await send(api, staker, farms.stake(gauge, amount));
  await send(api, bob, farms.setBoost(locks.permanent));

  // Only the second week has the vote. Bob's lock has far more than his 1% of the stake.
  await advanceTime(api, 2 * WEEK);
  const pay = amountIn(await send(api, dave, gauges.pay(gauge, 52)), 'gauges.Paid');
  const claim = (who: string) => send(api, dave, farms.claim(gauge, who, 52));
  assert(pay > UNIT, 'the farm got nothing');
  assert.equal(amountIn(await claim(bob.address), 'farms.Claimed'), pay / 100n);
  assert.equal(amountIn(await claim(ferdie.address), 'farms.Claimed'), (pay * 99n * 4n) / 1_000n);

  for (const [staker, amount] of stakes) await send(api, staker, farms.unstake(gauge, amount));
  await send(api, bob, farms.setBoost(null));
  await advanceTime(api, WEEK);
  for (const [{ address }] of stakes) eventOf(await claim(address), 'farms.PositionClosed');
  await send(api, bob, farms.setBoost(null));
}
