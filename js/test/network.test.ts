import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, big, devAccount, send, unwrap } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { nodeBinary, until } from '../src/node.js';
import { UNIT } from '../src/units.js';
import { assertRefused, launch, run, temporaryFolder } from './support/harness.js';
import { decaying, endOf, Model, permanent } from './support/model.js';

async function assertNoDevMethods(api: ApiPromise): Promise<void> {
  await assert.rejects(api.rpc('dev_advanceTime', 60), /Method not found/);
  await assert.rejects(api.rpc('engine_createBlock', true, true), /Method not found/);
  await assert.rejects(advanceTime(api, 60), /Only a node started with --dev/);
}

test('two validators finalise lock calls, and a third node syncs to the same state', async () => {
  const alice = await launch('--chain=local', '--alice');
  const bootnode = `--bootnodes=${await alice.bootnode()}`;
  const bob = await launch('--chain=local', '--bob', bootnode);
  assert.equal(big(await bob.api.call.votingApi.supportFloor()), 1_000_000n * UNIT);

  // Each validator gets a call of its own, and `send` returns only once GRANDPA has finalised it.
  const [charlie, dave] = ['Charlie', 'Dave'].map(devAccount);
  const [falling, steady] = await Promise.all([
    createLock(alice.api, charlie, 70n * UNIT, { Decaying: { weeks: 100 } }),
    createLock(bob.api, dave, 30n * UNIT, { Permanent: { weeks: 52 } }),
  ]);
  const [third, toppedUp] = await Promise.all([
    launch('--chain=local', bootnode),
    send(bob.api, dave, bob.api.tx.voteEscrow.increaseAmount(steady.lock, UNIT)),
  ]);
  const model = new Model();
  model.set(falling.lock, falling.time, decaying(70n * UNIT, endOf(falling.time, 100)));
  model.set(steady.lock, steady.time, permanent(30n * UNIT, 52));
  model.set(steady.lock, toppedUp.time, permanent(31n * UNIT, 52));

  const { number } = await bob.api.rpc.chain.getHeader(toppedUp.block);
  for (const { api } of [alice, bob, third]) {
    await until('the top-up to be final on every node', async () => {
      const finalised = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
      return finalised.number.toNumber() >= number.toNumber();
    });
    // A block's hash covers its state root.
    assert.equal((await api.rpc.chain.getBlockHash(number.toNumber())).toHex(), toppedUp.block);
    await model.check(await api.at(toppedUp.block), model.turningPoints());
    await assertNoDevMethods(api);
  }

  const preview = third.api.call.voteEscrowApi.preview(UNIT, { Curve: { id: 0 } });
  await assertRefused(preview.then(unwrap), 'voteEscrow.UnknownCurve');
});

test('a specification from a file runs Aura and GRANDPA, even a copy of the dev chain', async () => {
  const spec = join(temporaryFolder(), 'spec.json');
  await run(nodeBinary(), 'export-chain-spec', '--chain=dev', `--output=${spec}`);

  const { api } = await launch(`--chain=${spec}`, '--alice', '--force-authoring');
  await assertNoDevMethods(api);
  const { block } = await createLock(api, devAccount('Bob'), UNIT, { Curve: { id: 0 } });
  const { digest } = await api.rpc.chain.getHeader(block);
  assert(
    digest.logs.some((log) => log.isSeal && log.asSeal[0].isAura),
    'Aura did not seal the block',
  );
});
