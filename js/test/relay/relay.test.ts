/** `scripts/check-relay.sh` runs this, with the SDK's nodes on the PATH. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import { blake2AsHex } from '@polkadot/util-crypto';
import {
  assetBalanceOf,
  balanceOf,
  big,
  connect,
  devAccount,
  eventOf,
  pin,
} from '../../src/chain.js';
import { send, sudo, type Receipt } from '../../src/chain.js';
import { createLock, powerAt } from '../../src/escrow.js';
import { until } from '../../src/node.js';
import { UNIT } from '../../src/units.js';
import { amountIn } from '../support/harness.js';
import { statusOf, submission } from '../support/polls.js';
import { compressed, withNextSpecVersion } from '../support/wasm.js';
import { answers, backdate, LOCKS, POT, STAKE } from './past.js';
import { finalHead, launchNetwork, PARACHAIN_ID } from './network.js';

const POLL_MS = 2_000;

function named(variable: string): string {
  return process.env[variable] ?? assert.fail(`Set ${variable}, or run scripts/check-relay.sh`);
}

/** Waits until the relay chain's final state has this block, or one built on it, as the head. */
async function assertFinal(relay: ApiPromise, api: ApiPromise, block: string): Promise<void> {
  const number = (await api.rpc.chain.getHeader(block)).number.toNumber();
  const hasReached = async () => {
    const head = await finalHead(relay);
    return head && head.number.toNumber() >= number ? head : undefined;
  };
  const head = await until('the relay chain to finalise the block', hasReached, POLL_MS);
  let { hash } = head;
  for (let at = head.number.toNumber(); at > number; at--) {
    hash = (await api.rpc.chain.getHeader(hash)).parentHash;
  }
  assert.equal(hash.toHex(), block);
}

/** Locks, votes and claims on a chain of `wasm`, and upgrades it to `next` by referendum. */
async function live(wasm: string, next: Buffer): Promise<{ relay: ApiPromise; api: ApiPromise }> {
  const { validator, collator } = await launchNetwork(wasm);
  const [relay, { api }] = [validator.api, collator];
  const [bob, dave] = ['Bob', 'Dave'].map(devAccount);
  const final = async <R extends Receipt>(sending: Promise<R>): Promise<R> => {
    const receipt = await sending;
    await assertFinal(relay, api, receipt.block);
    return receipt;
  };
  const hasStarted = async () => !(await api.query.rewards.state()).isEmpty;
  await until('the parachain to make blocks', hasStarted, POLL_MS);
  const start = await backdate(api);

  const codeHash = blake2AsHex(next);
  const voting = api.tx.utility.batchAll([
    submission(api, api.tx.system.authorizeUpgrade(codeHash)),
    api.tx.referenda.placeDecisionDeposit(0),
    api.tx.escrowVoting.vote(0, 1, 'Aye'),
    // This one has no decision deposit, so it stays open.
    submission(api, api.tx.system.remark('open')),
    api.tx.escrowVoting.vote(1, 1, 'Nay'),
  ]);
  const [locked, voted] = await Promise.all([
    final(createLock(api, dave, UNIT, { Permanent: { weeks: 104 } })),
    final(send(api, bob, voting)),
  ]);
  assert.equal(await powerAt(api, locked.lock, locked.time), UNIT / 2n);
  assert.equal(amountIn(voted, 'escrowVoting.Voted', 'power'), STAKE);

  // Bob has over 99% of the power, and a few fees were spread over the weeks too.
  const claimed = await final(send(api, bob, api.tx.rewards.claim(1, 2)));
  const amount = amountIn(claimed, 'rewards.Claimed');
  assert(amount > (POT * 99n) / 100n && amount < POT + UNIT, String(amount));

  const isAuthorised = async () => !(await api.query.system.authorizedUpgrade()).isEmpty;
  await until('the referendum to be enacted', isAuthorised, POLL_MS);
  assert.equal(await statusOf(api, 0), 'approved');
  const before = await answers(await pin(api), start, locked.time);
  const applying = api.tx.system.applyAuthorizedUpgrade(`0x${next.toString('hex')}`);
  eventOf(await final(send(api, dave, applying)), 'parachainSystem.ValidationFunctionStored');
  const hasNewCode = async () => (await api.rpc.state.getStorageHash(':code')).eq(codeHash);
  await until('the new code', hasNewCode, POLL_MS);

  // A connection that lives through an upgrade can mix up the types.
  const upgraded = await connect(collator.url);
  after(() => upgraded.disconnect());
  const first = (await upgraded.rpc.chain.getHeader()).number.toNumber() + 1;
  const isValidated = async () => ((await finalHead(relay))?.number.toNumber() ?? 0) > first;
  await until('blocks of the new code to be final', isValidated, POLL_MS);
  assert.equal((await relay.query.paras.currentCodeHash(PARACHAIN_ID)).toString(), codeHash);

  assert.deepEqual(await answers(await pin(upgraded), start, locked.time), before);
  return { relay, api: upgraded };
}

test('the relay chain finalises a lock, a vote, a claim and an upgrade by referendum', async () => {
  const wasm = named('VE_PARACHAIN_WASM');
  await live(wasm, compressed(withNextSpecVersion(readFileSync(wasm))));
});

test('a parachain of 0.1.1 upgrades, keeps its collator and takes the new calls', async () => {
  const today = readFileSync(named('VE_PARACHAIN_WASM'));
  const { relay, api } = await live(named('VE_PARACHAIN_0_1_1'), today);
  const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
  assert.deepEqual((await api.query.aura.authorities()).toJSON(), [
    `0x${Buffer.from(alice.publicKey).toString('hex')}`,
  ]);

  await sudo(api, api.tx.farms.createFarm({ WithId: 1 }, 'dollars'));
  const { farms, escrowVoting, utility } = api.tx;
  const steps = [farms.stake(1, 1_000_000), farms.setBoost(1), escrowVoting.removeVote(0, 1)];
  const staked = await send(api, bob, utility.batchAll(steps));
  await assertFinal(relay, api, staked.block);
  assert.equal(eventOf<{ lock: number }>(staked, 'farms.BoostSet').lock, 1);

  // Charlie's weeks were left unclaimed, and his lock alone voted for the campaign's gauge.
  const charlie = devAccount('Charlie');
  const dollars = await assetBalanceOf(api, 1, charlie.address);
  const claims = [api.tx.rewards.claim(2, 52), api.tx.incentives.claim(0, 2, 52)];
  const claimed = await send(api, charlie, utility.batchAll(claims));
  assert(amountIn(claimed, 'rewards.Claimed') > 0n, 'nothing was claimed');
  assert.equal(await assetBalanceOf(api, 1, charlie.address), dollars + 1_000_000n);

  // No lock ends while the test runs, so root lets them out.
  const free = async (): Promise<bigint[]> =>
    Promise.all([bob, charlie].map(async ({ address }) => (await balanceOf(api, address)).free));
  const [bobs, charlies] = await free();
  const ids = Array.from({ length: LOCKS + 1 }, (_, i) => i + 1);
  await sudo(api, utility.batchAll(ids.map((id) => api.tx.voteEscrow.forceWithdraw(id))));
  assert.deepEqual(await free(), [bobs + STAKE, charlies + BigInt(LOCKS - 1) * UNIT]);
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), 0n);
});
