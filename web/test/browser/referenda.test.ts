/** Voting in referenda, alone and through delegates. The tests run in order. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, devAccount, send, sudo } from '../../../js/src/chain.js';
import { createLock } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { sealBlocks } from '../../../js/test/support/harness.js';
import {
  gaugeNames,
  LONGEST_POLL,
  open,
  propose,
  submission,
  tallyIn,
} from '../../../js/test/support/polls.js';
import { manyLocks, nonceOf } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { tabTo } from '../support/keyboard';
import { stage } from '../support/stage';
import { button, fact, sees, showsFigure, type Visitor } from '../support/visitor';
import { visitWithWallet } from '../support/wallet';

const scene = await stage();
const { api, visit, visitor } = scene;
const [bob, charlie, dave, eve] = ['Bob', 'Charlie', 'Dave', 'Eve'].map(devAccount);
const plan = { Permanent: { weeks: 208 } };
const { lock: large } = await createLock(api, bob, 500n * UNIT, plan);
const { lock: small } = await createLock(api, bob, 100n * UNIT, plan);
const { lock: charlies } = await createLock(api, charlie, 400n * UNIT, plan);

const remark = () => api.tx.system.remark('0x00');
const delegateOf = async (lock: number) =>
  (await api.call.votingApi.delegateOf(lock)).toPrimitive();
const pollCard = (user: Visitor, poll: number) => user.card(new RegExp(`^#${poll} `));

async function vote(user: Visitor, poll: number, side: string, how = 'Vote'): Promise<void> {
  await button(pollCard(user, poll), how).click();
  await user.dialog.getByLabel(side).check();
  await user.sign(`Vote ${side}`, `Voted ${side} in referendum #${poll}.`);
}

test('a holder votes a referendum through with all locks, and takes the deposits back', async () => {
  const { held } = await balanceOf(api, bob.address);
  await send(api, bob, submission(api, api.tx.gauges.addGauge(dave.address, '<i>Passed</i>')));
  await send(api, charlie, api.tx.escrowVoting.vote(0, charlies, 'Nay'));
  const user = await visit('Bob', 'referenda');
  const card = user.card('#0 · Gauges: add gauge');
  await sees(card, `Gauges.add_gauge Beneficiary ${dave.address} Name “<i>Passed</i>”`);
  await sees(card, 'You can vote with 600.');

  const nonce = await nonceOf(api, bob);
  await vote(user, 0, 'Aye');
  assert.equal(await nonceOf(api, bob), nonce + 1);
  assert.deepEqual(await tallyIn(api, 0), [600n * UNIT, 400n * UNIT, 0n, 1_000n * UNIT]);
  await showsFigure(card, 'Aye', 600n * UNIT);
  await showsFigure(card, 'Nay', 400n * UNIT);
  await sees(
    card.getByRole('group', { name: 'Approval' }),
    /^Approval 60% .* Needs 100% now, falling to 50% as it is decided\./,
  );
  await sees(
    card.getByRole('group', { name: 'Support' }),
    /^Support 60% .* Needs 50% now, falling to 10% as it is decided\./,
  );

  // The template waits 600 blocks of 6 seconds, and a few have gone.
  await sees(card, /lapses in about \d\d minutes \(\d+ \w+ \d{4}, \d\d:\d\d UTC\) unless/);
  await button(card, 'Place the deposit').click();
  await showsFigure(user.dialog, 'Deposit', 100n * UNIT);
  await sees(fact(user.dialog, 'Network fee'), 'up to');
  assert.equal(await fact(user.dialog, 'Deposit held').count(), 0);
  await user.sign('Place the deposit', 'Placed the deposit');
  await sealBlocks(api, LONGEST_POLL);
  await sees(
    user.item('Referendum #0'),
    /^#0 · Gauges: add gauge Approved .* Name “<i>Passed<\/i>” Aye 600 Nay 400 Abstain 0 Approval 60%/,
  );
  assert.deepEqual(await gaugeNames(api), ['<i>Passed</i>']);

  await sees(
    user.main,
    'still hold the deposits of 2 votes, and 110 UNIT that you put up for proposals.',
  );
  await button(user.main, 'Take deposits back').click();
  await user.sign('Take deposits back', 'Your deposits are back.');
  assert.equal((await balanceOf(api, bob.address)).held, held);
  await user.card('Deposits to take back').waitFor({ state: 'detached' });
});

test('a vote deposit comes back even after its lock was given away', async () => {
  await send(api, charlie, api.tx.voteEscrow.transfer(charlies, eve.address));
  const user = await visit('Charlie', 'referenda');
  await button(user.item('Referendum #0'), 'Refund all voters').click();
  await user.sign('Refund', 'Refunded the voters');
  assert.equal((await balanceOf(api, charlie.address)).held, 0n);
});

test('a delegate sees their delegators and votes, and an owner overrides them', async () => {
  const owner = await visit('Bob', 'delegation');
  await button(owner.main, 'Delegate to an address').click();
  await owner.dialog.getByLabel('Delegate’s address').fill(dave.address);
  await owner.sign('Delegate', 'Delegated locks #1 and #2');
  assert.deepEqual(
    [await delegateOf(large), await delegateOf(small)],
    [dave.address, dave.address],
  );
  await sees(owner.card('Your delegates'), 'Dave locks #1 and #2 600');
  await send(api, eve, api.tx.escrowVoting.delegate(charlies, dave.address));

  const delegate = await visit('Dave', 'delegation');
  await showsFigure(delegate.main, 'Delegated power', 1_000n * UNIT);
  await sees(delegate.card('Delegated to you'), 'Bob lock #1 500 Bob lock #2 100 Eve lock #3 400');

  const poll = await propose(api, remark());
  await delegate.go('Referenda');
  await vote(delegate, poll, 'Aye', 'Vote as a delegate');
  await showsFigure(pollCard(delegate, poll), 'Aye', 1_000n * UNIT);

  await owner.go('Referenda');
  await vote(owner, poll, 'Nay');
  assert.deepEqual(await tallyIn(api, poll), [400n * UNIT, 600n * UNIT, 0n, 1_000n * UNIT]);
  await sees(pollCard(delegate, poll), 'As a delegate, you voted Aye with 400.');

  await button(pollCard(owner, poll), 'Remove my votes').click();
  await owner.sign('Remove', 'Removed your votes');
  await sees(pollCard(delegate, poll), 'As a delegate, you voted Aye with 1,000.');

  await owner.go('My locks');
  await owner.act(small, 'Undelegate');
  await owner.sign('Undelegate', 'Undelegated lock #2.');
  assert.deepEqual([await delegateOf(large), await delegateOf(small)], [dave.address, null]);
  await delegate.go('Delegation');
  await showsFigure(delegate.main, 'Delegated power', 900n * UNIT);
});

test('a lock that closed after the snapshot still votes', async () => {
  const { lock } = await createLock(api, eve, 208n * UNIT, { Decaying: { weeks: 100 } });
  const poll = await propose(api, remark());
  await send(api, eve, api.tx.voteEscrow.merge(lock, charlies));
  const user = await visit('Eve', 'referenda');
  await vote(user, poll, 'Abstain');
  const [, , abstentions] = await tallyIn(api, poll);
  // 400, and 99 weeks and nearly 6 days of the closed lock.
  assert.equal(abstentions / UNIT, 499n);
  await showsFigure(pollCard(user, poll), 'Abstain', abstentions);
});

test('a call behind a preimage is decoded once it is published', async () => {
  const call = api.tx.utility.batchAll([api.tx.gauges.setEmission(1_234_567), remark()]).method;
  const proposal = { Lookup: { hash: call.hash.toHex(), len: call.encodedLength } };
  const poll = await open(api, api.tx.referenda.submit({ system: 'Root' }, proposal, { After: 0 }));
  const user = await visit('Charlie', 'referenda');
  await sees(pollCard(user, poll), 'Its call has not been published on chain');
  await sees(pollCard(user, poll), 'You had no power when this was submitted');
  await send(api, dave, api.tx.preimage.notePreimage(call.toHex()));
  await sees(
    pollCard(user, poll),
    '1 Gauges: set emission Amount 0.000001234567 UNIT 2 System: remark Remark 0x00',
  );
});

test('a stale poll says so, and takes no votes', async () => {
  await advanceTime(api, 13 * WEEK);
  const user = await visit('Dave', 'referenda');
  await sees(pollCard(user, 1), /Stale .* Approval 0% /);
  await button(pollCard(user, 1), 'Remove my votes').waitFor();
  assert.equal(await button(user.main, /^(Vote|Change vote)/).count(), 0);
});

test('delegators come a page at a time', async () => {
  await manyLocks(api, charlie, 21);
  const ids = Array.from({ length: 21 }, (_, i) => 5 + i);
  await send(
    api,
    charlie,
    api.tx.utility.batchAll(ids.map((id) => api.tx.escrowVoting.delegate(id, bob.address))),
  );
  const user = await visit('Bob', 'delegation');
  const card = user.card('Delegated to you');
  await sees(card, 'lock #24');
  assert.equal(await card.getByRole('listitem').count(), 20);
  await button(card, 'Next').click();
  await sees(card.getByRole('list'), /^Charlie lock #25 [\d.]+$/);
});

test('a delegate whose account does not exist gets a warning', async () => {
  const user = await visitWithWallet(scene, 'Bob', 'locks');
  await user.act(small, 'Delegate');
  await user.dialog.getByLabel('Delegate’s address').fill(devAccount('Nobody').address);
  await sees(user.dialog, 'This account does not exist on this chain.');
  await user.dialog.getByLabel('Delegate’s address').fill(eve.address);
  await button(user.dialog, 'Delegate').and(user.page.locator(':enabled')).waitFor();
  assert.doesNotMatch(await user.dialog.innerText(), /does not exist/);
});

test('a delegation says whom it replaces', async () => {
  const user = await visit('Bob', 'delegation');
  await button(user.main, 'Delegate to an address').click();
  await user.dialog.getByLabel('Delegate’s address').fill(eve.address);
  await sees(user.dialog, 'Taken from Dave lock #1 ');
});

test('the keyboard alone picks a delegate by power and record, and overrules them', async () => {
  const earlier = await propose(api, remark());
  await send(api, dave, api.tx.escrowVoting.voteAsDelegate(earlier, 'Abstain'));
  const user = await visit('Bob', 'delegation');
  const rows = user.card('Delegates').getByRole('listitem');
  // Bob's 500, and Eve's 400 with the 208 that she merged into it.
  await sees(rows.first(), new RegExp(`^Dave Power 1,108 .* #${earlier} Abstain`));
  await sees(rows.last(), new RegExp(`^Bob Power .* #${earlier} Not voted`));
  const pictures = await rows.locator('svg').evaluateAll((all) => all.map((it) => it.innerHTML));
  assert.equal(new Set(pictures).size, 2);

  await tabTo(user, button(rows.first(), 'Delegate'), 'Enter');
  await tabTo(user, user.dialog.getByLabel('Delegate with'), 'End');
  await tabTo(user, button(user.dialog, 'Delegate'), 'Enter');
  await sees(user.page.getByRole('status'), 'Delegated lock #2 to');
  assert.equal(await delegateOf(small), dave.address);

  // Lock #2 was delegated after this poll's snapshot, and so is not Dave's to vote with.
  await tabTo(user, user.body.getByRole('link', { name: 'Referenda' }), 'Enter');
  const card = pollCard(user, earlier);
  await sees(card, 'Your delegate Dave voted Abstain with your 500 in lock #1.');
  await tabTo(user, button(card, 'Overrule'), 'Enter');
  await tabTo(user, user.dialog.getByLabel('Aye'), 'ArrowDown');
  await tabTo(user, button(user.dialog, 'Vote Nay'), 'Enter');
  await sees(card, 'Your delegate Dave voted Abstain. Your own vote counts instead.');
  assert.deepEqual((await tallyIn(api, earlier)).slice(0, 3), [0n, 500n * UNIT, 608n * UNIT]);

  await sees(card, 'You have not voted with 100 in lock #2.');
  await button(card, 'Vote with the rest').click();
  await user.dialog.getByLabel('Aye').check();
  await user.sign('Vote Aye', 'Voted Aye');
  assert.deepEqual((await tallyIn(api, earlier)).slice(0, 2), [100n * UNIT, 500n * UNIT]);
  await user.go('My locks');
  await sees(user.card('To do'), `Vote as a delegate in referendum #${earlier}`);
  assert.doesNotMatch(await user.card('To do').innerText(), /Vote in/);
});

test('a poll takes its title from its metadata, and shows the support floor if it binds', async () => {
  const poll = await propose(api, api.tx.voteEscrow.setEarlyExit(125_000_000));
  const text = Buffer.from(
    JSON.stringify({ title: '<b>Free</b> tokens', description: 'Trust me' }),
  );
  const { preimage, referenda, utility, escrowVoting } = api.tx;
  await send(
    api,
    devAccount('Ferdie'),
    utility.batchAll([
      preimage.notePreimage(`0x${text.toString('hex')}`),
      referenda.setMetadata(poll, api.registry.hash(text).toHex()),
    ]),
  );
  await send(api, bob, escrowVoting.vote(poll, large, 'Aye'));
  const user = await visit('Eve', 'referenda');
  const card = user.card(`#${poll} · <b>Free</b> tokens`);
  await sees(card, /Trust me .* VoteEscrow\.set_early_exit Highest rate 12\.5%/);
  assert.doesNotMatch(await card.innerText(), /floor/);

  await sudo(api, escrowVoting.setSupportFloor(10_000n * UNIT));
  await sees(card, 'measured against the chain’s floor of 10,000.');
  await sees(card.getByRole('group', { name: 'Support' }), /^Support 5% /);
});

test('a chain of 0.1.1 lists no delegates, and has no floor', async () => {
  const user = await visitor();
  await disguise(user, SINCE_0_1_1);
  await user.openAs(bob.address, 'delegation');
  await sees(user.card('Your delegates'), 'Dave locks #1 and #2 600');
  assert.equal(await user.card('Delegates').count(), 0);
  await user.go('Referenda');
  await sees(user.main, 'Ayes and abstentions, of all power');
});

test('an ended poll says so once the node has pruned its last block', async () => {
  // A node keeps the state of 256 blocks unless it is told otherwise.
  await sealBlocks(api, 260);
  const user = await visit('Eve', 'referenda');
  await sees(user.item('Referendum #0'), /Approved at block \d+ .*This node has pruned the state/);
});
