/** Stalls a chain of 0.1.1, and upgrades it. `scripts/check-upgrade.sh` builds both nodes. */

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import { devAccount, send, sudo } from '../../src/chain.js';
import { createLock } from '../../src/escrow.js';
import { LocalNode, until } from '../../src/node.js';
import { UNIT } from '../../src/units.js';
import { vote } from '../../src/voting.js';
import { hurry } from '../support/harness.js';
import { decide, DECIDING, gaugeNames, outcomeOf, propose } from '../support/polls.js';
import { floodTimeOuts, placesTaken } from '../support/stall.js';
import { newRuntime, oldNode, restart } from './steps.js';

test('a stalled chain of 0.1.1 decides polls again after its upgrade, without root', async () => {
  const node = await LocalNode.launchBinary(oldNode('0.1.1'), '--dev');
  after(() => node.destroy());
  const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
  const [old, code] = [node.api, await newRuntime()];
  await hurry(old);
  const { lock } = await createLock(old, bob, 1_000n * UNIT, { Permanent: { weeks: 208 } });
  await sudo(old, old.tx.system.authorizeUpgrade(blake2AsHex(code)));
  await send(old, alice, old.tx.sudo.removeKey());

  await floodTimeOuts(old);
  const stuck = await propose(old, old.tx.gauges.addGauge(bob.address, 'Stuck'));
  await vote(old, bob, stuck, lock, 'Aye');
  assert.deepEqual([await decide(old, stuck), await placesTaken(old)], ['ongoing', DECIDING]);

  const version = old.runtimeVersion.specVersion;
  // Not `send`, since this connection cannot decode the block that upgrades it.
  await old.tx.system.applyAuthorizedUpgrade(code).signAndSend(bob);
  await until('the new runtime', async () =>
    (await old.rpc.state.getRuntimeVersion()).specVersion.gt(version),
  );
  await restart(node, node.binary);

  const { api } = node;
  assert.equal(await outcomeOf(api, stuck), 'approved');
  const next = await propose(api, api.tx.gauges.addGauge(bob.address, 'Next'));
  await vote(api, bob, next, lock, 'Aye');
  assert.equal(await decide(api, next), 'approved');
  assert.deepEqual([await gaugeNames(api), await placesTaken(api)], [['Stuck', 'Next'], 0]);
});
