/** Gauge votes, and the campaigns that pay for them. The tests run in order. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  advanceTime,
  assetBalanceOf,
  big,
  devAccount,
  now,
  send,
  sudo,
  unwrap,
} from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { addGauge, DUSD, nonceOf } from '../support/chain';
import { stage } from '../support/stage';
import { button, fact, isBarred, sees, showsFigure } from '../support/visitor';

const { api, visit } = await stage();
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);
const HTML = '<img src=x onerror="document.title=1"><b>Pool</b>';
const [pool, grants, farm] = [
  await addGauge(api, HTML),
  await addGauge(api, 'Grants'),
  await addGauge(api, 'Farm'),
];
await sudo(api, api.tx.gauges.setEmission(1_000n * UNIT));
const plan = { Permanent: { weeks: 208 } };
const { lock: first } = await createLock(api, bob, 600n * UNIT, plan);
const { lock: second } = await createLock(api, bob, 400n * UNIT, plan);
const { lock: charlies } = await createLock(api, charlie, 250n * UNIT, plan);

const votesOf = async (lock: number) => (await api.call.gaugesApi.votes(lock)).toPrimitive();
const dollars = (address: string) => assetBalanceOf(api, DUSD.id, address);

test('a gauge named with HTML is shown as text', async () => {
  const user = await visit('Bob', 'gauges');
  await sees(user.item(HTML).getByRole('heading'), HTML);
  assert.equal(await user.main.locator('img, h3 b').count(), 0);
});

test('shares are typed in percent, and cast for all locks in one signature', async () => {
  const user = await visit('Bob', 'gauges');
  const card = user.card('Weights and your votes');
  const share = (name: string) => user.item(name).getByLabel('Your share');
  await sees(
    user.main,
    'Unused power. 1,000 of your power, in locks #1 and #2, votes for no gauge.',
  );

  await share(HTML).fill('half');
  await sees(user.item(HTML), 'Write a percentage such as 12.5.');
  await share(HTML).fill('75');
  await share('Farm').fill('30 %');
  await sees(card, 'The shares add up to 105%. Take 5% off.');
  await isBarred(button(card, 'Vote'));

  await share('Farm').fill('12,5');
  await sees(card, '12.5% stays unused');
  const nonce = await nonceOf(api, bob);
  await user.sign('Vote', 'Saved the gauge votes', card);
  assert.equal(await nonceOf(api, bob), nonce + 1);
  for (const lock of [first, second]) {
    assert.deepEqual(await votesOf(lock), [
      [pool, 750_000_000],
      [farm, 125_000_000],
    ]);
  }
  await sees(user.main, 'Unused power. 125 of your power');

  await send(api, charlie, api.tx.gauges.vote(charlies, [[pool, 1_000_000_000]]));
  assert.equal(
    big(unwrap(await api.call.gaugesApi.weight(pool, (await now(api)) + WEEK))),
    1_000n * UNIT,
  );
  await sees(user.item(HTML), 'This week 0% 0 power Next week 88.88% 1,000 power');
  await showsFigure(user.main, 'Budget next week', 1_000n * UNIT);
  await showsFigure(user.item('Farm'), 'Gets next week', (1_000n * UNIT) / 9n);
  await user.jump('1 week');
  await sees(user.item(HTML), 'This week 88.88% 1,000 power');
});

test('votes on a removed gauge get a warning, until they are moved', async () => {
  await sudo(api, api.tx.gauges.removeGauge(farm));
  const user = await visit('Bob', 'gauges');
  const card = user.card('Weights and your votes');
  await sees(user.main, 'Farm (#2) no longer earns, but still gets power from locks #1 and #2.');

  await card.getByLabel('Vote with').selectOption(String(second));
  await user.item('Grants').getByLabel('Your share').fill('25');
  await user.sign('Vote', 'Saved the gauge votes of lock #2.', card);
  assert.deepEqual(await votesOf(second), [
    [pool, 750_000_000],
    [grants, 250_000_000],
  ]);
  await sees(user.main, 'still gets power from lock #1.');

  await card.getByLabel('Vote with').selectOption('all');
  await sees(card, 'Your locks vote differently. The fields show the votes of lock #1.');
  await sees(card.getByRole('table'), 'Grants (#1) 25% of lock #2 0%');
});

test('a capped campaign is created and topped up, and its gauge shows what a vote earns', async () => {
  const user = await visit('Dave', 'gauges');
  await sees(fact(user.item(HTML), 'Pays a vote'), 'Nothing');
  await button(user.main, 'Create a campaign').click();
  await user.dialog.getByLabel('Asset').selectOption({ label: DUSD.label });
  await user.dialog.getByLabel('Amount').fill('0.0000001');
  await sees(user.dialog, 'Use 6 decimal places at most.');
  await user.dialog.getByLabel('Amount').fill('400');
  await user.dialog.getByLabel('Length').fill('53');
  await sees(user.dialog, 'Choose a whole number of weeks from 1 to 52.');
  await user.dialog.getByLabel('Length').fill('4');
  await user.dialog.getByLabel('Most for a vote').fill('0.08');
  await sees(user.dialog, 'A campaign cannot be cancelled.');
  await user.sign(`Offer 400 ${DUSD.label}`, 'The campaign is created.');

  const { maxPerVote } = (await api.call.incentivesApi.campaign(0)).toPrimitive() as {
    maxPerVote: number;
  };
  // 80,000 base units for 10^12 of power, times 10^18.
  assert.equal(BigInt(maxPerVote), 80n * 10n ** 9n);
  // Uncapped, 100 a week among 1,000 votes would be 0.1.
  await sees(fact(user.item(HTML), 'Pays a vote'), `0.08 ${DUSD.label}`);

  await button(user.item('Campaign #0'), 'Top up').click();
  await user.dialog.getByLabel('Amount').fill('20');
  await user.sign(`Add 20 ${DUSD.label}`, 'Added');
  await showsFigure(user.item('Campaign #0'), 'Funded', 420n * DUSD.unit, DUSD.decimals);
});

test('a voter claims two weeks for both locks, though not while the asset is frozen', async () => {
  await advanceTime(api, 3 * WEEK);
  const user = await visit('Bob', 'gauges');
  await showsFigure(user.card('Incentives to claim'), 'Earned', 120n * DUSD.unit, DUSD.decimals);

  await send(api, devAccount('Alice'), api.tx.assets.freezeAsset(DUSD.id));
  await sees(user.card('Incentives to claim'), `120 ${DUSD.label} cannot be paid`);
  assert.equal(await button(user.main, 'Claim incentives').count(), 0);
  await send(api, devAccount('Alice'), api.tx.assets.thawAsset(DUSD.id));

  const before = await dollars(bob.address);
  await button(user.main, 'Claim incentives').click();
  await user.sign('Claim', 'Claimed the incentives.');
  assert.equal((await dollars(bob.address)) - before, 120n * DUSD.unit);
  await user.card('Incentives to claim').waitFor({ state: 'detached' });
});

test('taking a deposit back claims the incentives first', async () => {
  await sudo(api, api.tx.voteEscrow.forceWithdraw(charlies));
  await advanceTime(api, WEEK);
  const user = await visit('Charlie', 'locks');
  const before = await dollars(charlie.address);
  await user.act(charlies, 'Take deposit back');
  await showsFigure(user.dialog, 'Incentives, claimed first', 60n * DUSD.unit, DUSD.decimals);
  await user.sign('Take deposit back', 'Took back');
  assert.equal((await dollars(charlie.address)) - before, 60n * DUSD.unit);
  assert.equal(await lockOf(api, charlies), undefined);
});

test('an owner can give up what a closed lock is owed, and is told how much', async () => {
  await sudo(api, api.tx.voteEscrow.forceWithdraw(second));
  await advanceTime(api, WEEK);
  const user = await visit('Bob', 'locks');
  const before = await dollars(bob.address);
  await send(api, devAccount('Alice'), api.tx.assets.freezeAsset(DUSD.id));
  await user.act(second, 'Take deposit back');
  await user.dialog.getByLabel('Give up 48 DUSD #1').check();
  await sees(user.dialog, 'You give up 48 DUSD #1.');
  await user.sign('Take deposit back', 'Took back');
  await send(api, devAccount('Alice'), api.tx.assets.thawAsset(DUSD.id));
  assert.equal(await dollars(bob.address), before);
  assert.equal(await lockOf(api, second), undefined);
});

test('the creator closes the campaign, and gets back what was not claimed', async () => {
  await advanceTime(api, 27 * WEEK);
  const user = await visit('Dave', 'gauges');
  const before = await dollars(dave.address);
  const { minBalance } = (await api.query.assets.asset(DUSD.id)).toPrimitive() as {
    minBalance: number;
  };
  await button(user.item('Campaign #0'), 'Close').click();
  await sees(fact(user.dialog, 'Refund'), `240.01 ${DUSD.label}`);
  await user.sign('Close the campaign', 'Closed campaign #0.');
  assert.equal((await dollars(dave.address)) - before, 240n * DUSD.unit + BigInt(minBalance));
  await sees(user.main, 'No campaigns');
});

test('a creator who cannot be refunded is told what closing gives up', async () => {
  const asset = { WithId: DUSD.id };
  await send(api, dave, api.tx.incentives.createCampaign(grants, asset, 50n * DUSD.unit, 1, null));
  await advanceTime(api, 29 * WEEK);
  await send(api, devAccount('Alice'), api.tx.assets.block(DUSD.id, dave.address));
  const user = await visit('Dave', 'gauges');
  const before = await dollars(dave.address);
  await button(user.item('Campaign #1'), 'Close').click();
  // The amount, and the 0.01 that opened the campaign's account.
  await sees(user.dialog, `You get the deposit back, and give up 50.01 ${DUSD.label}.`);
  await user.sign(`Give up 50.01 ${DUSD.label}`, 'Closed campaign #1.');
  await showsFigure(user.receipt, 'Given up', 5_001n * (DUSD.unit / 100n), DUSD.decimals);
  assert.equal(await dollars(dave.address), before);
  assert.equal((await api.call.incentivesApi.campaign(1)).toPrimitive(), null);
});
