/** Signing through a browser wallet, and all that can happen while it is asked. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import { advanceTime, balanceOf, big, now, send, sudo } from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK, weekOf } from '../../../js/src/units.js';
import { addGauge, agreesOn, dayOf, lockIds, nonceOf } from '../support/chain';
import { relay } from '../support/relay';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, sees, showsFigure } from '../support/visitor';
import { fundedAccount, injectWallet, keepWaiting, withWallet } from '../support/wallet';

const scene = await stage();
const { api, node, visitor } = scene;

// The extension keeps metadata for the whole process, so this test comes first.
test('a wallet is offered the metadata once, and then shows calls in words', async () => {
  const { user, wallet } = await withWallet(scene, 'Reader', 'lock');
  async function lock(amount: number): Promise<void> {
    await user.go('Lock');
    await user.main.getByLabel('Amount').fill(String(amount));
    await user.sign(`Lock ${amount} UNIT`, 'Locked', user.main);
  }
  wallet.acceptsMetadata = false;
  await lock(5);
  await lock(6);
  assert.equal(wallet.metadataOffers, 1);
  assert.match(wallet.shown.join(' '), /^0x\w+ 0x\w+$/);

  wallet.acceptsMetadata = true;
  await user.page.reload();
  await lock(7);
  await user.page.reload();
  await lock(8);
  assert.equal(wallet.metadataOffers, 2);
  assert.deepEqual(
    wallet.shown.slice(2),
    [7n, 8n].map((n) => `voteEscrow.createLock(${n * UNIT}, {"decaying":{"weeks":52}})`),
  );
});

test('while the wallet is open, nothing changes or hides what is being signed', async () => {
  const { account, user, wallet } = await withWallet(scene, 'Dawdler', 'overview');
  const { keyboard, mouse } = user.page;
  await user.go('Lock');
  const fields = [user.main.getByLabel('Amount'), user.main.getByLabel('Length', { exact: true })];
  await fields[0].fill('2000');
  await fields[1].fill('208');
  const { asked, approve } = keepWaiting(wallet);
  await button(user.main, 'Lock 2,000 UNIT').click();
  await asked;

  for (const [i, text] of ['20', '4'].entries()) {
    await fields[i].scrollIntoViewIfNeeded();
    const { x, y } = (await fields[i].boundingBox()) ?? assert.fail();
    await mouse.click(x + 20, y + 10, { clickCount: 3 });
    await keyboard.type(text);
  }
  assert.deepEqual(await Promise.all(fields.map((field) => field.inputValue())), ['2000', '208']);
  for (const key of ['Escape', 'Escape', 'Escape']) await keyboard.press(key);
  await user.page.goBack();
  await sees(user.main, 'Lock for longer');

  const end = weekOf(await now(api)) + 208 * WEEK;
  await sees(user.request, 'Lock 2,000 UNIT Waiting for your signature');
  await sees(user.request, `The tokens stay locked until ${dayOf(end)}.`);
  approve();
  await sees(user.receipt, 'Locked 2,000 UNIT.');
  const made = await lockOf(api, (await lockIds(api, account))[0]);
  assert.deepEqual([made?.amount, made?.terms], [2_000n * UNIT, { decaying: { end } }]);
});

test('a request from a dialog outlasts Escape, and one that was given up is never sent', async () => {
  const { account, user, wallet } = await withWallet(scene, 'Quitter', 'locks');
  const { lock } = await createLock(api, account, 10n * UNIT, { Permanent: { weeks: 4 } });
  await user.act(lock, 'Top up');
  await user.dialog.getByLabel('Amount').fill('2000');
  const { asked, approve } = keepWaiting(wallet);
  await button(user.dialog, 'Add 2,000 UNIT').click();
  await asked;
  for (const key of ['Escape', 'Escape', 'Escape']) await user.page.keyboard.press(key);
  await sees(user.request, `Top up: lock #${lock} Add 2,000 UNIT`);

  await button(user.request, 'Stop waiting').click();
  await sees(user.page.getByRole('status'), 'Nothing will be sent, even if you approve it.');
  approve();
  await eventually(() => Promise.resolve(assert.equal(wallet.signatures, 1)));
  await user.dialog.getByLabel('Amount').fill('20');
  await user.sign('Add 20 UNIT', 'Added 20 UNIT');
  assert.equal((await lockOf(api, lock))?.amount, 30n * UNIT);
  assert.equal(await nonceOf(api, account), 2);
});

test('a request repeats the choices of a ballot, a campaign and a permission', async () => {
  const [first, second] = [await addGauge(api, 'Twin'), await addGauge(api, 'Twin')];
  const { account, user, wallet } = await withWallet(scene, 'Chooser', 'gauges');
  const { lock } = await createLock(api, account, 10n * UNIT, { Permanent: { weeks: 4 } });
  async function signs(control: Locator, shown: RegExp, done: string): Promise<void> {
    const { asked, approve } = keepWaiting(wallet);
    await control.click();
    await asked;
    await sees(user.request, shown);
    approve();
    await sees(user.receipt, done);
  }

  await user.item('Twin').getByLabel('Your share').nth(0).fill('70');
  await user.item('Twin').getByLabel('Your share').nth(1).fill('5');
  await signs(
    button(user.main, 'Vote'),
    new RegExp(`of lock #${lock}\\..* \\(#${first}\\) 0% 70% .* \\(#${second}\\) 0% 5% `),
    'Saved the gauge votes',
  );
  assert.deepEqual((await api.call.gaugesApi.votes(lock)).toPrimitive(), [
    [first, 700_000_000],
    [second, 50_000_000],
  ]);

  await button(user.main, 'Create a campaign').click();
  await user.dialog.getByLabel('Gauge').selectOption(String(second));
  await user.dialog.getByLabel('Amount').fill('40');
  await user.dialog.getByLabel('Most for a vote').fill('0.25');
  await signs(
    button(user.dialog, 'Offer 40 UNIT'),
    new RegExp(`Twin \\(#${second}\\) Budget a week 10 UNIT Most for a vote 0\\.25 UNIT Runs`),
    'The campaign is created.',
  );

  await user.go('My locks');
  await button(user.main, 'Who may claim').click();
  await user.dialog.getByLabel('Anyone may compound').check();
  await signs(button(user.dialog, 'Save'), /Who may claim Anyone may compound /, 'is saved');
});

test('a lock that is approved in the next week is not sent with a later end', async () => {
  const { account, user, wallet } = await withWallet(scene, 'Sleeper', 'lock');
  await user.main.getByLabel('Amount').fill('9');
  const { asked, approve } = keepWaiting(wallet);
  await button(user.main, 'Lock 9 UNIT').click();
  await asked;
  const time = await advanceTime(api, WEEK);
  await eventually(async () => {
    const shown = await user.page.getByRole('banner').locator('time').getAttribute('datetime');
    assert.equal(weekOf(Date.parse(shown ?? '') / 1_000), weekOf(time));
  });
  approve();
  await sees(user.main.getByRole('alert'), 'Nothing was sent. A new week began');
  assert.equal(await nonceOf(api, account), 0);
});

test('a wallet that injects itself 2.5 s after the page has loaded is connected', async () => {
  const [account, user] = [await fundedAccount(api, 'Latecomer'), await visitor()];
  const wallet = await injectWallet(user, 'Latecomer', true);
  await user.open('locks');
  await button(user.page.getByRole('banner'), 'Connect').click();
  await sleep(2_500);
  await wallet.arrive();
  await user.dialog.getByLabel('Polkadot.js').check();
  await button(user.dialog, /^Savings /).click();

  const { lock } = await createLock(api, account, 10n * UNIT, { Permanent: { weeks: 4 } });
  await user.page.reload();
  await sees(user.main, 'Connect to see your locks');
  await sleep(2_500);
  await wallet.arrive();
  await agreesOn(api, user, lock);
});

test('a frozen node is named as such, and the order goes on when it is back', async () => {
  const cable = await relay();
  cable.plugInto(node.url);
  const { account, user, wallet } = await withWallet(scene, 'Patient', 'lock', cable.url);
  // The page's own clock is stepped, so that the 10 s do not depend on how busy this host is.
  await user.page.clock.install();
  await user.page.reload();
  await user.main.getByLabel('Amount').fill('3');
  await sees(fact(user.main, 'Network fee'), 'up to');

  cable.freeze();
  await button(user.main, 'Lock 3 UNIT').click();
  await user.request.waitFor();
  await user.page.clock.runFor(10_000);
  assert.match(await user.request.innerText(), /The node is not answering. .* has not been sent/);
  assert.equal(await user.page.locator('.clock .bad').count(), 1);
  assert.deepEqual(wallet.shown, []);

  cable.thaw();
  await sees(user.receipt, 'Locked 3 UNIT.');
  assert.equal(await nonceOf(api, account), 1);
  await eventually(async () => assert.doesNotMatch(await user.body.innerText(), /not answering/));
});

test('an error that a lost node caused goes when the node is back', async () => {
  const cable = await relay();
  cable.plugInto(node.url);
  const { user } = await withWallet(scene, 'Unlucky', 'lock', cable.url);
  await user.main.getByLabel('Amount').fill('3');
  await sees(fact(user.main, 'Network fee'), 'up to');
  cable.freeze();
  await button(user.main, 'Lock 3 UNIT').click();
  await user.request.waitFor();
  cable.unplug();
  await sees(
    user.main.getByRole('alert'),
    'Nothing was sent. The connection to the node was lost.',
  );
  cable.plugInto(node.url);
  await user.main.getByRole('alert').waitFor({ state: 'detached' });
  await user.sign('Lock 3 UNIT', 'Locked', user.main);
});

test('a transaction that went through while the node was out of reach gets its receipt', async () => {
  const cable = await relay();
  cable.plugInto(node.url);
  const { account, user } = await withWallet(scene, 'Away', 'lock', cable.url);
  let isCut = false;
  // The node's answers stop as the transaction leaves the page.
  user.page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      if (/transaction_v1_broadcast/.test(String(payload)) && !isCut) {
        isCut = true;
        cable.freeze('answers');
      }
    }),
  );
  await user.page.reload();
  await user.main.getByLabel('Amount').fill('4');
  await button(user.main, 'Lock 4 UNIT').click();
  await eventually(async () => assert.equal((await lockIds(api, account)).length, 1));
  cable.unplug();
  await sees(user.request, 'The transaction may have gone through.');
  cable.plugInto(node.url);
  await showsFigure(user.receipt, 'Locked', 4n * UNIT);
  assert.equal(await nonceOf(api, account), 1);
});

test('a receipt has the amounts, the fee, the block and the hash', async () => {
  const { account, user } = await withWallet(scene, 'Bookkeeper', 'lock');
  const before = await balanceOf(api, account.address);
  await user.main.getByLabel('Amount').fill('12.5');
  await user.sign('Lock 12.5 UNIT', 'Locked', user.main);
  const after = await balanceOf(api, account.address);
  const locked = (25n * UNIT) / 2n;
  await showsFigure(user.receipt, 'Locked', locked);
  assert.equal(await figure(fact(user.receipt, 'Deposit held')), after.held - locked);
  assert.equal(await figure(fact(user.receipt, 'Fee paid')), before.free - after.free - after.held);

  const number = Number((await fact(user.receipt, 'Block').innerText()).replaceAll(',', ''));
  const { block } = await api.rpc.chain.getBlock(await api.rpc.chain.getBlockHash(number));
  const own = block.extrinsics.find(({ signer }) => signer.eq(account.address)) ?? assert.fail();
  await send(api, account, api.tx.system.remark('0x00'));
  await user.go('Overview');
  await sees(user.receipt, `Transaction ${own.hash.toHex()}`);
});

test('a declined signature sends nothing, and the next one locks', async () => {
  const { account, user, wallet } = await withWallet(scene, 'Saver', 'lock');
  await user.main.getByLabel('Amount').fill('250');
  wallet.onRequest = () => Promise.reject(new Error('Cancelled'));
  await button(user.main, 'Lock 250 UNIT').click();
  await sees(user.main.getByRole('alert'), 'Nothing was sent. The signature was declined.');
  assert.equal(await nonceOf(api, account), 0);

  wallet.onRequest = () => {};
  await user.sign('Lock 250 UNIT', 'Locked 250 UNIT.', user.main);
  assert.equal(wallet.signatures, 1);

  await user.page.reload();
  await agreesOn(api, user, (await lockIds(api, account))[0]);
  await button(user.body, 'Account: Savings').click();
  assert.equal(await button(user.dialog, /^Elsewhere/).count(), 0);
  await button(user.dialog, 'Disconnect').click();
  await sees(user.main, 'Connect to see your locks');
});

test('a refusal inside a batch is given in words, and changes nothing', async () => {
  const gauge = await addGauge(api, 'Doomed');
  const { account, user, wallet } = await withWallet(scene, 'Voter', 'gauges');
  const { lock } = await createLock(api, account, 10n * UNIT, { Permanent: { weeks: 4 } });
  await createLock(api, account, 10n * UNIT, { Permanent: { weeks: 4 } });
  await addGauge(api, 'Spared');
  await user.main.getByLabel('Vote with').waitFor();
  await user.item('Doomed').getByLabel('Your share').fill('100');

  wallet.onRequest = async () => void (await sudo(api, api.tx.gauges.removeGauge(gauge)));
  await button(user.main, 'Vote').click();
  await sees(user.main.getByRole('alert'), 'The chain refused. The gauge has been removed.');
  assert.deepEqual((await api.call.gaugesApi.votes(lock)).toPrimitive(), []);
});

test('when one claim of several is refused, the others are paid and the page says so', async () => {
  const { account, user, wallet } = await withWallet(scene, 'Claimer', 'locks');
  const { lock: kept } = await createLock(api, account, 100n * UNIT, { Permanent: { weeks: 208 } });
  const { lock: closed } = await createLock(api, account, 100n * UNIT, {
    Permanent: { weeks: 208 },
  });
  await advanceTime(api, 2 * WEEK);
  await button(user.lock(closed), 'Claim').waitFor();
  await button(user.main, 'Compound all').click();

  wallet.onRequest = async () => void (await sudo(api, api.tx.voteEscrow.forceWithdraw(closed)));
  await button(user.dialog, 'Compound').click();
  const words =
    'The chain refused 1 of the 2 steps, and did the rest. The lock has been withdrawn or merged away.';
  await sees(user.dialog.getByRole('alert'), words);
  assert.equal(big(await api.call.rewardsApi.claimable(kept)), 0n);
  assert.notEqual(big(await api.call.rewardsApi.claimable(closed)), 0n);
});
