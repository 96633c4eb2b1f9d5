/** Upgrades chains of earlier releases for real. `scripts/check-upgrade.sh` builds the nodes, and runs this. */

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, assetBalanceOf, balanceOf, big, devAccount } from '../../src/chain.js';
import { now, pin, send, sendFor, sudo } from '../../src/chain.js';
import type { Account, Call, Receipt } from '../../src/chain.js';
import { exitFee, lockOf, totalPowerAt, type Lock } from '../../src/escrow.js';
import { createCampaign } from '../../src/incentives.js';
import { LocalNode, nodeBinary, until } from '../../src/node.js';
import { UNIT, WEEK } from '../../src/units.js';
import { delegatedPowerAt, vote, voteAsDelegate } from '../../src/voting.js';
import { amountIn, assertRefused } from '../support/harness.js';
import { decide, gaugeNames, propose, tallyIn } from '../support/polls.js';
import { farm } from './farming.js';
import {
  AMOUNT,
  GAUGES,
  OFFER,
  OWNERS,
  pastAnswers,
  populate,
  standingAnswers,
} from './old-chain.js';
import type { OldChain } from './old-chain.js';
import { newRuntime, oldNode, restart } from './steps.js';

const GIFT = 50n * UNIT;

/** Each restarts the node, as clients have to connect again in any case. */
const STEPS = {
  async runtime(node: LocalNode): Promise<void> {
    const { rpc, tx, runtimeVersion } = node.api;
    // Not `send`, since this connection cannot decode the block that upgrades it.
    await tx.sudo.sudo(tx.system.setCode(await newRuntime())).signAndSend(devAccount('Alice'));
    await until('the new runtime', async () =>
      (await rpc.state.getRuntimeVersion()).specVersion.gt(runtimeVersion.specVersion),
    );
    await restart(node, node.binary);
    const last = (await node.api.query.system.lastRuntimeUpgrade()).toPrimitive();
    assert.equal(
      (last as { specVersion: number }).specVersion,
      node.api.runtimeVersion.specVersion.toNumber(),
    );
  },
  async node(node: LocalNode): Promise<void> {
    const { genesisHash } = node.api;
    const version = (await node.api.rpc.system.version()).toString();
    await restart(node, nodeBinary());
    assert.equal(node.api.genesisHash.toHex(), genesisHash.toHex());
    assert.notEqual((await node.api.rpc.system.version()).toString(), version);
  },
};

for (const [release, ...order] of [
  ['0.1.0', 'runtime', 'node'],
  ['0.1.0', 'node', 'runtime'],
  ['0.1.1', 'runtime', 'node'],
  ['0.1.1', 'node', 'runtime'],
] as const) {
  test(`a chain of ${release} gets the new ${order.join(', and then the new ')}`, async (t) => {
    const node = await LocalNode.launchBinary(oldNode(release), '--dev');
    after(() => node.destroy());
    assert.equal((await node.api.rpc.system.version()).toString(), release);
    const issuance = big(await node.api.query.balances.totalIssuance());
    const chain = await populate(node.api, release);
    const past = await pastAnswers(await pin(node.api), chain);
    const standing = await standingAnswers(await pin(node.api), chain);
    t.diagnostic(`${Object.keys(past).length + Object.keys(standing).length} answers compared`);

    for (const step of order) {
      await t.test(`every answer is unchanged by the new ${step}`, async () => {
        await STEPS[step](node);
        assert.deepEqual(await pastAnswers(await pin(node.api), chain), past);
        assert.deepEqual(await standingAnswers(await pin(node.api), chain), standing);
      });
    }

    const { api } = node;
    let [added, taken] = [0n, 0n];
    await t.test('the polls that were open end rightly', () => endPolls(api, chain));
    if (release !== '0.1.0')
      await t.test('an old proxy and campaign pay', () => collect(api, chain));
    await t.test('old locks can be delegated', () => delegate(api, chain));
    await t.test('an old gauge vote earns from a campaign in a new asset', () => earn(api, chain));
    await t.test('an old lock boosts a new farm', () => farm(api, chain));
    await t.test('others can help an old lock, once its owner lets them', async () => {
      added = await help(api, chain);
    });
    await t.test('an old lock leaves early, once root lets it', async () => {
      taken = await leaveEarly(api, chain);
    });
    await t.test('every token comes out', async () => {
      assert.equal(taken + (await leave(api, chain)), chain.locked + added);
      assert.equal(big(await api.call.voteEscrowApi.totalLocked()), 0n);
      for (const name of OWNERS) {
        assert.equal((await balanceOf(api, devAccount(name).address)).held, 0n, name);
      }
      assert.equal(big(await api.query.balances.totalIssuance()), issuance);
    });
  });
}

async function lockIn(api: ApiPromise, id: number): Promise<Lock> {
  return (await lockOf(api, id)) ?? assert.fail(`there is no lock ${id}`);
}

function ownerOf({ owner }: Lock): Account {
  return OWNERS.map(devAccount).find(({ address }) => address === owner) ?? assert.fail(owner);
}

async function endPolls(api: ApiPromise, { locks, poll, stalePoll }: OldChain): Promise<void> {
  const [bob, charlie, dave] = OWNERS.map(devAccount);
  const { escrowVoting } = api.tx;
  const [ayes, nays, , total] = await tallyIn(api, poll);
  assert(nays > 0n, 'the old nay is gone');
  await send(api, dave, escrowVoting.removeVote(poll, locks.linear));
  await vote(api, bob, poll, locks.permanent, 'Aye');
  assert.deepEqual(await tallyIn(api, poll), [ayes + AMOUNT, 0n, 0n, total]);
  await assertRefused(
    vote(api, charlie, stalePoll, locks.decaying, 'Nay'),
    'escrowVoting.SnapshotTooOld',
  );

  assert.deepEqual(
    [await decide(api, poll), await decide(api, stalePoll)],
    ['approved', 'rejected'],
  );
  assert.deepEqual(await gaugeNames(api), ['Wells', 'Roads', 'Passed']);
  for (const ended of [poll, stalePoll]) await send(api, dave, escrowVoting.clearVotes(ended, 10));
}

async function collect(api: ApiPromise, { locks }: OldChain): Promise<void> {
  const [bob, charlie, ferdie] = ['Bob', 'Charlie', 'Ferdie'].map(devAccount);
  const owed = big(await api.call.rewardsApi.claimable(locks.quadratic));
  const claim = api.tx.rewards.claim(locks.quadratic, 52);
  assert(owed > 0n, 'nothing is owed');
  assert.equal(
    amountIn(await sendFor(api, ferdie, charlie.address, claim), 'rewards.Claimed'),
    owed,
  );
  await send(api, charlie, api.tx.proxy.removeProxies());

  // That lock was the gauge's only voter.
  const dollars = await assetBalanceOf(api, 1, bob.address);
  await send(api, ferdie, api.tx.incentives.claim(0, locks.permanent, 52));
  assert.equal(await assetBalanceOf(api, 1, bob.address), dollars + OFFER);
}

async function delegate(api: ApiPromise, { ids }: OldChain): Promise<void> {
  const eve = devAccount('Eve');
  for (const id of ids) {
    const lock = await lockIn(api, id);
    if ('closed' in lock.terms) continue;
    await send(api, ownerOf(lock), api.tx.escrowVoting.delegate(id, eve.address));
  }
  // With every lock delegated, the delegate has the total.
  const present = await now(api);
  for (const time of [0, 3, 40, 140, 250].map((weeks) => present + weeks * WEEK)) {
    assert.equal(await delegatedPowerAt(api, eve.address, time), await totalPowerAt(api, time));
  }
  const poll = await propose(api, api.tx.gauges.addGauge(eve.address, 'Delegated'));
  await voteAsDelegate(api, eve, poll, 'Aye');
  const [ayes, , , total] = await tallyIn(api, poll);
  assert.equal(ayes, total);
  assert.equal(await decide(api, poll), 'approved');
}

async function earn(api: ApiPromise, { locks }: OldChain): Promise<void> {
  const [alice, bob] = ['Alice', 'Bob'].map(devAccount);
  const { assets, incentives } = api.tx;
  const id = Number(
    (await api.query.assets.nextAssetId()).toPrimitive() ?? assert.fail('ids can be reused'),
  );
  await sudo(api, assets.forceCreate(id, alice.address, true, 1));
  await send(api, alice, assets.mint(id, alice.address, 1_000));

  // That lock is the gauge's only voter.
  const offer = { gauge: 0, asset: { WithId: id }, amount: 600n, weeks: 2, maxPerUnit: null };
  const { campaign } = await createCampaign(api, alice, offer);
  await advanceTime(api, 3 * WEEK);
  await send(api, alice, incentives.claim(campaign, locks.permanent, 52));
  assert.equal(await assetBalanceOf(api, id, bob.address), 600n);
}

/** Returns the tokens that it added to the lock. */
async function help(api: ApiPromise, { locks: { permanent: lock } }: OldChain): Promise<bigint> {
  const [bob, helper] = ['Bob', 'Ferdie'].map(devAccount);
  const { gauges, proxy, rewards, voteEscrow } = api.tx;
  const owed = big(await api.call.rewardsApi.claimable(lock));
  assert(owed > 0n, 'nothing is owed');
  await assertRefused(send(api, helper, rewards.compound(lock, 52)), 'rewards.NotOwner');
  await send(api, bob, rewards.setClaimPermission('AnyoneMayCompound'));
  await send(api, helper, rewards.compound(lock, 52));
  await send(api, helper, voteEscrow.increaseAmountFor(lock, GIFT));
  assert.equal((await lockIn(api, lock)).power, AMOUNT + owed + GIFT);

  await send(api, bob, proxy.addProxy(helper.address, 'Vote', 0));
  await sendFor(api, helper, bob.address, gauges.vote(lock, [[1, 5]]));
  assert.deepEqual((await api.call.gaugesApi.votes(lock)).toPrimitive(), [[1, 5]]);
  await send(api, bob, proxy.removeProxies());
  await send(api, bob, rewards.setClaimPermission('OwnerOnly'));
  return owed + GIFT;
}

/** Returns the tokens that left the lock. */
async function leaveEarly(api: ApiPromise, { locks }: OldChain): Promise<bigint> {
  const lock = await lockIn(api, locks.decaying);
  const exit = api.tx.voteEscrow.exitEarly(lock.id, lock.amount);
  await assertRefused(send(api, ownerOf(lock), exit), 'voteEscrow.EarlyExitDisabled');
  await sudo(api, api.tx.voteEscrow.setEarlyExit(100_000_000));
  const tenth = (lock.amount + 9n) / 10n;
  assert.equal(await exitFee(api, lock.id), tenth);
  const receipt = await send(api, ownerOf(lock), exit);
  assert.equal(amountIn(receipt, 'voteEscrow.Withdrawn', 'fee'), tenth);
  return withdrawnIn(receipt);
}

/** Withdraws, claims and reaps every lock, and pays the gauges. Returns the tokens that left locks. */
async function leave(api: ApiPromise, { ids }: OldChain): Promise<bigint> {
  const { gauges, rewards, voteEscrow: escrow } = api.tx;
  const locks = (): Promise<Lock[]> => Promise.all(ids.map((id) => lockIn(api, id)));
  const open = async (): Promise<Lock[]> =>
    (await locks()).filter(({ terms }) => !('closed' in terms));
  /** A call that takes 52 weeks at a time, until it is refused for having none left. */
  const repeat = async (signer: Account, call: Call, end: string): Promise<void> => {
    const all = async (): Promise<void> => {
      for (let i = 0; i < 10; i++) await send(api, signer, call);
    };
    await assertRefused(all(), end);
  };

  for (const lock of await open()) {
    if (lock.withdrawableAt === null) await send(api, ownerOf(lock), escrow.startUnlock(lock.id));
  }
  await advanceTime(api, 209 * WEEK);
  let taken = 0n;
  for (const lock of await open()) {
    taken += withdrawnIn(await send(api, ownerOf(lock), escrow.withdraw(lock.id)));
  }

  await advanceTime(api, WEEK);
  for (const lock of await locks()) {
    await repeat(ownerOf(lock), rewards.claim(lock.id, 52), 'rewards.NothingToClaim');
    await send(api, ownerOf(lock), escrow.reap(lock.id));
  }
  await send(api, devAccount('Dave'), rewards.setRecipient(null));
  for (const gauge of GAUGES) {
    await repeat(devAccount('Alice'), gauges.pay(gauge, 52), 'gauges.NothingToPay');
    assert.equal(big(await api.call.gaugesApi.payable(gauge)), 0n);
  }
  await advanceTime(api, 312 * WEEK);
  const refunds = ids.map((id) => api.tx.escrowVoting.refundDelegations(id));
  // A lock that was closed before the upgrade has never been delegated, and has nothing to refund.
  await send(api, devAccount('Eve'), api.tx.utility.forceBatch(refunds)).catch((error: Error) =>
    assert.match(error.message, /^escrowVoting.NothingToRefund/),
  );
  return taken;
}

/** What the owner got, and the exit fee. */
function withdrawnIn(receipt: Receipt): bigint {
  return (
    amountIn(receipt, 'voteEscrow.Withdrawn') + amountIn(receipt, 'voteEscrow.Withdrawn', 'fee')
  );
}
