/** One holder's locks, from making them to taking their deposits back. The tests run in order. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, big, devAccount, now, sudo } from '../../../js/src/chain.js';
import { createLock, lockOf, powerAt, totalPowerAt } from '../../../js/src/escrow.js';
import { UNIT, WEEK, weekOf } from '../../../js/src/units.js';
import { agreesOn, dayOf, lockIds, nonceOf, stateShown } from '../support/chain';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, isBarred, sees, showsFigure } from '../support/visitor';

const { api, visit, visitor } = await stage();
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);
const [FIXED, PERMANENT, CURVE, SPLIT] = [1, 2, 3, 4];
const week0 = weekOf(await now(api));

const lock = async (id: number) => (await lockOf(api, id)) ?? assert.fail(`there is no lock ${id}`);
const claimable = async (id: number) => big(await api.call.rewardsApi.claimable(id));
/** A whole-token figure as the charts' legends start it. */
const whole = (power: bigint) => (power / UNIT).toLocaleString('en-US');

test('a newcomer sees what a longer lock buys, and locks under each plan', async () => {
  const user = await visitor();
  await user.open();
  await sees(user.card('What a longer lock buys'), '4 years 1,000 2 years 500 1 year 250');
  await user.connect('Development accounts', 'Bob');

  await user.go('Lock');
  await user.main.getByLabel('Amount').fill(' 2,080.5 ');
  await user.main.getByLabel('Length', { exact: true }).fill('104');
  await eventually(async () => {
    const state = await stateShown(api, user);
    const preview = await state.call.voteEscrowApi.preview(2_080n * UNIT + UNIT / 2n, {
      Decaying: { weeks: 104 },
    });
    const { power, deposit } = (preview.toPrimitive() as { ok: Record<string, string> }).ok;
    assert.equal(await figure(fact(user.main, 'Voting power at once')), BigInt(power));
    assert.equal(await figure(fact(user.main, 'Deposit')), BigInt(deposit));
  });
  await sees(fact(user.main, 'Tokens free on'), dayOf(week0 + 104 * WEEK));
  await sees(
    user.main,
    `This cannot be undone. The tokens stay locked until ${dayOf(week0 + 104 * WEEK)}.`,
  );
  const [quoted, before] = [
    await figure(fact(user.main, 'Network fee')),
    await balanceOf(api, bob.address),
  ];
  await user.sign('Lock 2,080.5 UNIT', 'Locked 2,080.5 UNIT.', user.main);
  const after = await balanceOf(api, bob.address);
  const paid = before.free + before.held - after.free - after.held;
  assert(paid > 0n && paid <= quoted, `paid ${paid}, and was quoted ${quoted}`);
  assert.deepEqual((await lock(FIXED)).terms, { decaying: { end: week0 + 104 * WEEK } });
  assert.equal((await lock(FIXED)).amount, 2_080_500n * 10n ** 9n);

  await user.go('Lock');
  await user.main.getByLabel('Amount').fill('4 000,0');
  await user.main.getByLabel('Permanent').check();
  await user.main.getByLabel('1 year').check();
  await showsFigure(user.main, 'Voting power at once', 1_000n * UNIT);
  // 1,000 of power for a year at the preset's 12.08%.
  await sees(fact(user.main, 'Yield to expect'), 'about 120.80');
  await user.sign('Lock 4,000 UNIT', 'Locked', user.main);

  await user.go('Lock');
  await user.main.getByLabel('Amount').fill('500');
  await user.main.getByLabel('On a curve').check();
  await user.main
    .getByLabel(
      `Grows from 1× to 6× over 6 weeks Leave from ${dayOf(week0 + 2 * WEEK)}, with a wait of 3 days and a fee of 1%. Yields about`,
    )
    .check();
  await showsFigure(user.main, 'Fee on leaving', 5n * UNIT);
  await sees(fact(user.main, 'Tokens free at the earliest'), dayOf(week0 + 2 * WEEK + 3 * 86_400));
  await user.sign('Lock 500 UNIT', 'Locked', user.main);

  assert.deepEqual((await lock(PERMANENT)).terms, {
    permanent: { weeks: 52, commitment: 52 * WEEK },
  });
  assert.deepEqual((await lock(CURVE)).terms, { curve: { id: 1, start: week0 + WEEK } });
  for (const id of [FIXED, PERMANENT, CURVE]) await agreesOn(api, user, id);
  await user.offers(FIXED, ['Top up', 'Extend', 'Make permanent', 'Split', 'Delegate', 'Transfer']);
  await user.offers(PERMANENT, [
    'Top up',
    'Lengthen notice',
    'Start to unlock',
    'Split',
    'Delegate',
    'Transfer',
  ]);
  await user.offers(CURVE, ['Split', 'Delegate', 'Transfer']);
  await sees(user.lock(CURVE), /Can leave in .*, with a wait of 3 days and a fee of 1%/);
});

test('after a jump, the holder tops up, extends, splits and merges', async () => {
  const user = await visit('Bob', 'locks');
  await user.jump('4 weeks');
  await sees(user.lock(FIXED), /Unlocks in 1 year 47 weeks, on /);

  await user.act(FIXED, 'Top up');
  await user.dialog.getByLabel('Amount').fill('919.5');
  await user.sign('Add 919.5 UNIT', 'Added');
  await showsFigure(user.lock(FIXED), 'Amount', 3_000n * UNIT);

  await user.act(FIXED, 'Extend');
  await user.dialog.getByLabel('New length', { exact: true }).fill('100');
  await sees(user.dialog, 'Choose a whole number of weeks from 101 to 208.');
  await user.dialog.getByLabel('New length', { exact: true }).fill('120');
  await user.sign('Extend', 'Extended');
  assert.deepEqual((await lock(FIXED)).terms, { decaying: { end: week0 + 124 * WEEK } });

  await user.act(FIXED, 'Split');
  await user.dialog.getByLabel('Amount for the new lock').fill('2999.5');
  await sees(user.dialog, 'Each part must hold 1 UNIT or more.');
  await user.dialog.getByLabel('Amount for the new lock').fill('1200');
  await user.sign('Split off 1,200 UNIT', 'Split');
  await showsFigure(user.lock(SPLIT), 'Amount', 1_200n * UNIT);
  await showsFigure(user.lock(FIXED), 'Amount', 1_800n * UNIT);

  await user.act(SPLIT, 'Merge');
  await showsFigure(user.dialog, 'Amount afterwards', 3_000n * UNIT);
  await user.sign('Merge', 'Merged lock #4 into #1.');
  await user.offers(SPLIT, []);
  for (const id of [FIXED, PERMANENT, CURVE]) await agreesOn(api, user, id);
});

test("the charts read out the chain's past and future", async () => {
  const user = await visit('Bob', 'locks');
  const { created } = await lock(FIXED);
  const chart = user.main.getByRole('slider');
  await chart.press('Home');
  await sees(
    user.card('Voting power over time'),
    `#1 ${whole(await powerAt(api, FIXED, created))}.`,
  );
  await chart.press('End');
  await sees(
    user.card('Voting power over time'),
    `${dayOf(week0 + 124 * WEEK)} All together 4,000 #1 0 #2 1,000 #3 3,000 #4 0`,
  );

  await user.go('Overview');
  await showsFigure(user.main, 'Total locked', 7_500n * UNIT);
  await user.card('Total power over time').getByRole('slider').press('End');
  await sees(
    user.card('Total power over time'),
    `All locks ${whole(await totalPowerAt(api, week0 + 108 * WEEK))}.`,
  );
  const { pot } = (await api.call.rewardsApi.week(week0 + 3 * WEEK)).toPrimitive() as {
    pot: string;
  };
  await showsFigure(user.main, 'Last week’s rewards', BigInt(pot));
  await sees(fact(user.main, 'APY'), '12.08%');
});

test('60 weeks of every lock are claimed in one signature', async () => {
  const user = await visit('Bob', 'locks');
  await user.jump('1 year');
  await user.jump('4 weeks');
  const ids = await lockIds(api, bob);
  const owed = (await Promise.all(ids.map(claimable))).reduce((a, b) => a + b);
  await showsFigure(user.main, 'Rewards to claim', owed);

  const [nonce, before] = [await nonceOf(api, bob), await balanceOf(api, bob.address)];
  await button(user.main, 'Claim all').click();
  await sees(fact(user.dialog, 'Due for'), '60 weeks');
  const fee = await figure(fact(user.dialog, 'Network fee'));
  await user.sign('Claim', 'Claimed');
  const gained = (await balanceOf(api, bob.address)).free - before.free;
  assert(
    owed > 100n * UNIT && gained < owed && gained >= owed - fee,
    `gained ${gained} of ${owed}`,
  );
  assert.equal(await nonceOf(api, bob), nonce + 1);
  assert.deepEqual(await Promise.all(ids.map(claimable)), [0n, 0n, 0n, 0n]);
  await showsFigure(user.main, 'Rewards to claim', 0n);
});

test('compounding adds to each lock that takes tokens', async () => {
  await advanceTime(api, WEEK);
  const user = await visit('Bob', 'locks');
  const [fixed, permanent, curve] = await Promise.all([FIXED, PERMANENT, CURVE].map(claimable));
  await button(user.main, 'Compound all').click();
  await sees(user.dialog, 'This cannot be undone.');
  await user.sign('Compound', 'Compounded the rewards of locks #1 and #2.');
  await showsFigure(user.lock(FIXED), 'Amount', 3_000n * UNIT + fixed);
  await showsFigure(user.lock(PERMANENT), 'Amount', 4_000n * UNIT + permanent);
  await showsFigure(user.lock(CURVE), 'Rewards', curve);
});

test('in a pause only the way out is offered, and it leads to every token and deposit', async () => {
  await sudo(api, api.tx.voteEscrow.setPaused(true));
  const user = await visit('Bob', 'locks');
  await sees(user.body, 'The escrow is paused');
  await user.offers(FIXED, ['Delegate']);
  await user.offers(PERMANENT, ['Start to unlock', 'Delegate']);

  await user.act(PERMANENT, 'Start to unlock');
  await user.sign('Start to unlock', 'has started to unlock');
  await user.act(CURVE, 'Start to unlock');
  await sees(user.dialog, 'This cannot be undone. The lock loses all its power at once');
  await user.sign('Start to unlock', 'has started to unlock');
  await sees(user.lock(CURVE), /Leaving Unlocks in (3 days|2 days 23 hours)/);
  await sudo(api, api.tx.voteEscrow.setPaused(false));

  await advanceTime(api, 64 * WEEK);
  for (const id of [FIXED, PERMANENT, CURVE]) {
    await user.act(id, 'Withdraw');
    await showsFigure(
      user.dialog,
      'You get back',
      id === CURVE ? 495n * UNIT : (await lock(id)).amount,
    );
    await user.sign('Withdraw', `Withdrew lock #${id}.`);
  }
  await sees(user.lock(FIXED), 'Its deposit comes free in');
  await user.offers(FIXED, ['Claim']);

  await user.jump('1 week');
  for (const id of [FIXED, PERMANENT, CURVE, SPLIT]) {
    await user.act(id, 'Take deposit back');
    await user.sign('Take deposit back', `Took back the deposit of lock #${id}.`);
  }
  await sees(user.main, 'You have no locks yet');
  assert.equal((await balanceOf(api, bob.address)).held, 0n);
});

test('a lock is made permanent and given away, and anyone can look at it', async () => {
  const { lock: id } = await createLock(api, charlie, 208n * UNIT, { Decaying: { weeks: 60 } });
  const user = await visit('Charlie', 'locks');
  await user.act(id, 'Make permanent');
  await user.dialog.waitFor();
  assert.deepEqual(await user.dialog.locator('fieldset label').allInnerTexts(), [
    '78 weeks',
    '2 years',
    '4 years',
  ]);
  await user.dialog.getByLabel('78 weeks').check();
  await user.sign('Make permanent', 'is permanent');
  await showsFigure(user.lock(id), 'Power', 78n * UNIT);

  await user.act(id, 'Transfer');
  for (const [address, problem] of [
    [dave.address.slice(0, -1), 'That is not an address.'],
    [charlie.address, 'That account owns the lock already.'],
    [devAccount('Nobody').address, 'That account does not exist yet.'],
  ]) {
    await user.dialog.getByLabel('New owner’s address').fill(address);
    await sees(user.dialog, problem);
    await isBarred(button(user.dialog, 'Transfer'));
  }
  await user.dialog.getByLabel('New owner’s address').fill(dave.address);
  await user.sign('Transfer', 'Gave lock');

  const stranger = await visitor();
  await stranger.open();
  await stranger.main.getByLabel('Address').fill(` ${dave.address} `);
  await button(stranger.main, 'Look up').click();
  await agreesOn(api, stranger, id);
  await stranger.offers(id, []);
});

test('an owner with no free balance still unlocks and withdraws', async () => {
  const eve = devAccount('Eve');
  const { lock: id } = await createLock(api, eve, 99n * UNIT, { Permanent: { weeks: 4 } });
  await sudo(
    api,
    api.tx.balances.forceSetBalance(eve.address, api.consts.balances.existentialDeposit),
  );

  const user = await visit('Eve', 'locks');
  await user.act(id, 'Delegate');
  await user.dialog.getByLabel('Delegate’s address').fill(dave.address);
  await sees(user.dialog.getByRole('alert'), 'The account cannot pay for the deposit');
  await isBarred(button(user.dialog, 'Delegate'));
  await button(user.dialog, 'Close').click();

  await user.act(id, 'Start to unlock');
  await user.sign('Start to unlock', 'has started to unlock');
  await user.jump('4 weeks');
  await user.act(id, 'Withdraw');
  await user.sign('Withdraw', 'Withdrew');
  assert((await balanceOf(api, eve.address)).free >= 99n * UNIT, 'The tokens are not back');
});
