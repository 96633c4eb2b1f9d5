import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import type { Option, Raw } from '@polkadot/types';
import { advanceTime, big, connect, devAccount, pin, submit } from '../src/chain.js';
import type { Call, Receipt } from '../src/chain.js';
import { createLock, lockOf } from '../src/escrow.js';
import { until } from '../src/node.js';
import { UNIT, WEEK } from '../src/units.js';
import { every, launch, sealBlock, startOfWeek } from './support/harness.js';
import { decaying, endOf, Model, NO_POWER, onCurve, permanent } from './support/model.js';
import { withNextSpecVersion } from './support/wasm.js';

/**
 * Has root set the chain's code to a copy labelled with the next version.
 *
 * The code inside still holds the old version. So it runs its upgrade hooks only once its record
 * of the last upgrade is gone, and it takes only signatures over the old version.
 */
async function upgrade(api: ApiPromise): Promise<void> {
  const next = api.runtimeVersion.specVersion.toNumber() + 1;
  const code = (await api.rpc.state.getStorage<Option<Raw>>(':code')).unwrap();
  const calls = api.tx.utility.batchAll([
    api.tx.system.killStorage([api.query.system.lastRuntimeUpgrade.key()]),
    api.tx.system.setCode(`0x${withNextSpecVersion(code).toString('hex')}`),
  ]);
  await api.tx.sudo.sudo(calls).signAndSend(devAccount('Alice'));
  await until('the next version', async () =>
    (await api.rpc.state.getRuntimeVersion()).specVersion.eq(next),
  );
}

test('live locks, their history and their rewards come through a runtime upgrade', async () => {
  const { api: old, url } = await launch('--dev');
  const { genesisHash, runtimeVersion } = old;
  const bob = devAccount('Bob');
  const model = new Model();
  const amount = 900n * UNIT + 1n;
  await startOfWeek(old);

  const falling = await createLock(old, bob, amount, { Decaying: { weeks: 12 } });
  model.set(falling.lock, falling.time, decaying(amount, endOf(falling.time, 12)));
  const steady = await createLock(old, bob, amount, { Permanent: { weeks: 26 } });
  model.set(steady.lock, steady.time, permanent(amount, 26));
  const cubic = await createLock(old, bob, amount, { Curve: { id: 3 } });
  model.set(cubic.lock, cubic.time, onCurve(amount, 3, cubic.time));
  await advanceTime(old, 5 * WEEK);
  const earned = big(await old.call.rewardsApi.claimable(steady.lock));
  assert(earned > 0n, 'nothing was earned');

  await upgrade(old);
  // polkadot.js falls back to an older metadata format after an upgrade, and mixes up the types.
  const api = await connect(url);
  after(() => api.disconnect());
  await sealBlock(api);
  assert(!(await api.query.system.lastRuntimeUpgrade()).isEmpty, 'the upgrade hooks did not run');

  const times = every(2 * WEEK + 1, falling.time, 30);
  await model.check(await pin(api), times);
  assert.equal(big(await api.call.rewardsApi.claimable(steady.lock)), earned);

  const byBob = async (call: Call): Promise<Receipt> => {
    const nonce = await api.rpc.system.accountNextIndex(bob.address);
    call.sign(bob, { nonce, genesisHash, blockHash: genesisHash, runtimeVersion });
    return submit(api, call);
  };
  const toppedUp = await byBob(api.tx.voteEscrow.increaseAmount(steady.lock, UNIT));
  model.set(steady.lock, toppedUp.time, permanent(amount + UNIT, 26));
  await advanceTime(api, 8 * WEEK);
  model.set(falling.lock, (await byBob(api.tx.voteEscrow.withdraw(falling.lock))).time, NO_POWER);
  assert.equal((await lockOf(api, falling.lock))?.amount, 0n);
  await model.check(await pin(api), times);
});
