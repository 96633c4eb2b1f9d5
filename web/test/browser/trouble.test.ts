/** Nodes that are missing, lost, upgraded, or not the template. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, big, devAccount } from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { launch } from '../../../js/test/support/harness.js';
import { withNextSpecVersion } from '../../../js/test/support/wasm.js';
import { addGauge, agreesOn } from '../support/chain';
import { disguise } from '../support/disguise';
import { relay } from '../support/relay';
import { stage } from '../support/stage';
import { button, fact, isBarred, sees, showsFigure } from '../support/visitor';

const { api, node, visit, visitor } = await stage();
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);

test('with no node the page says so, and opens when one answers', async () => {
  const [user, cable] = [await visitor(), await relay()];
  user.rpc = 'localhost:9944';
  await user.open();
  await sees(user.main, 'That is not a node’s address');
  await user.main.getByLabel('Node').fill(cable.url);
  await button(user.main, 'Connect').click();
  await sees(user.main, 'No node answers');
  cable.plugInto(node.url);
  await sees(user.main, 'What a longer lock buys');
});

test('through a lost connection the page keeps what was typed, and catches up', async () => {
  const { lock } = await createLock(api, bob, 100n * UNIT, { Permanent: { weeks: 52 } });
  const [user, cable] = [await visitor(), await relay()];
  cable.plugInto(node.url);
  user.rpc = cable.url;
  await user.openAs(bob.address, 'locks');
  await user.act(lock, 'Top up');
  await user.dialog.getByLabel('Amount').fill('11');

  cable.unplug();
  await sees(user.body, 'The connection to the node was lost.');
  await isBarred(button(user.dialog, 'Waiting for the node…'));
  await advanceTime(api, 2 * WEEK);

  cable.plugInto(node.url);
  await user.sign('Add 11 UNIT', 'Added');
  await showsFigure(user.lock(lock), 'Amount', 111n * UNIT);
  await agreesOn(api, user, lock);
  assert.equal(await user.page.getByText('was lost').count(), 0);
});

test('a node without the escrow is named as such', async () => {
  const user = await visitor();
  await disguise(user, ['VoteEscrow', 'VoteEscrowApi']);
  await user.open();
  await sees(user.main, 'This chain has no vote escrow');
});

test('a chain without gauges shows none, and the rest works', async () => {
  const user = await visitor();
  await disguise(user, ['Gauges', 'GaugesApi', 'Incentives', 'IncentivesApi', 'Assets']);
  await user.openAs(charlie.address, 'gauges');
  await sees(user.main, 'Power earns a share of each week’s rewards and decides referenda.');
  assert.deepEqual(await user.views(), [
    'Overview',
    'Lock',
    'My locks',
    'Referenda',
    'Delegation',
    'History',
  ]);
  await user.go('Lock');
  await user.main.getByLabel('Amount').fill('7');
  await user.sign('Lock 7 UNIT', 'Locked', user.main);
  await showsFigure(user.main, 'Locked', 7n * UNIT);
  assert.equal(await user.main.getByRole('alert').count(), 0);
});

test('a chain with the escrow alone, and no batches, shows locks alone', async () => {
  const companions = ['Rewards', 'Gauges', 'Incentives'].flatMap((name) => [name, `${name}Api`]);
  const user = await visitor();
  await disguise(user, [
    ...companions,
    'EscrowVoting',
    'VotingApi',
    'Referenda',
    'Utility',
    'Assets',
  ]);
  await user.openAs(bob.address, 'locks');
  assert.deepEqual(await user.views(), ['Overview', 'Lock', 'My locks', 'History']);
  await user.offers(1, ['Top up', 'Lengthen notice', 'Start to unlock', 'Split', 'Transfer']);
  await user.act(1, 'Start to unlock');
  await user.sign('Start to unlock', 'has started to unlock');
  await user.go('Overview');
  await showsFigure(user.main, 'Total locked', 118n * UNIT);
  assert.doesNotMatch(await user.main.innerText(), /rewards|APY|could not/i);
});

test('a chain with only the first version of the queries still claims and withdraws', async () => {
  const added = {
    VoteEscrowApi: ['curves', 'is_paused', 'points', 'weekly_totals', 'early_exit', 'exit_fee'],
    RewardsApi: ['weeks', 'unclaimed', 'yield_model', 'recipient', 'claim_permission'],
    GaugesApi: ['weights', 'budgets', 'emission'],
  };
  const methods = Object.entries(added).flatMap(([name, all]) =>
    all.map((method) => `${name}_${method}`),
  );
  await addGauge(api, 'Pool');
  const { lock } = await createLock(api, dave, 500n * UNIT, { Curve: { id: 0 } });
  await advanceTime(api, 60 * WEEK);
  const user = await visitor();
  await disguise(user, [...methods, 'VotingApi', 'Incentives', 'IncentivesApi']);
  await user.openAs(dave.address, 'lock');
  await sees(user.main, 'Permanent');
  assert.equal(await user.main.getByLabel('On a curve').count(), 0);
  await user.go('Gauges');
  await sees(fact(user.item('Pool'), 'Next week'), '0%');

  await user.go('My locks');
  await agreesOn(api, user, lock);
  await button(user.main, 'Claim all').click();
  await user.sign('Claim', 'Claimed');
  assert.equal(big(await api.call.rewardsApi.claimable(lock)), 0n);
  await user.act(lock, 'Withdraw');
  await user.sign('Withdraw', 'Withdrew');
  await user.jump('1 week');
  await user.act(lock, 'Take deposit back');
  await user.sign('Take deposit back', 'Took back');
  assert.equal(await lockOf(api, lock), undefined);
});

test('a development chain with no control of its clock offers its accounts, and no jump', async () => {
  const user = await visitor();
  await disguise(user, ['dev_advanceTime']);
  await user.open();
  await user.connect('Development accounts', 'Bob');
  await sees(user.body, 'Account: Bob');
  assert.equal(await user.page.getByText('Jump').count(), 0);
});

test('a chain that is not for development offers neither its accounts nor a jump', async () => {
  const user = await visitor();
  user.rpc = (await launch('--chain=local', '--alice', '--force-authoring')).url;
  await user.open();
  await button(user.body, 'Connect').click();
  await sees(user.dialog, 'No wallet was found in this browser.');
  assert.equal(await user.page.getByText('Jump').count(), 0);
});

test('a runtime upgrade is announced, and the page goes on signing', async () => {
  const user = await visit('Bob', 'lock');
  await user.main.getByLabel('Amount').fill('42');
  const code = Buffer.from(
    ((await api.rpc.state.getStorage(':code')) as { toHex(): string }).toHex().slice(2),
    'hex',
  );
  const upgrade = api.tx.system.setCode(`0x${withNextSpecVersion(code).toString('hex')}`);
  // Not watched, since polkadot.js cannot decode the block that upgrades its connection.
  await api.tx.sudo.sudo(upgrade).signAndSend(devAccount('Alice'));
  await sees(user.page.getByRole('status'), 'The chain was upgraded');
  await user.sign('Lock 42 UNIT', 'Locked 42 UNIT.', user.main);
});
