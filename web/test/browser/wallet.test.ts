/** Signing through a browser wallet, and all that can happen while it is asked. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, big, devAccount, send, sudo } from '../../../js/src/chain.js';
import { createLock } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { addGauge, agreesOn, lockIds, nonceOf } from '../support/chain';
import { stage } from '../support/stage';
import { button, sees } from '../support/visitor';
import { injectWallet } from '../support/wallet';

const { api, visitor } = await stage();

/** The page, for a new account that only the wallet can sign for. */
async function withWallet(name: string, view: string) {
  const account = devAccount(name);
  await send(
    api,
    devAccount('Alice'),
    api.tx.balances.transferKeepAlive(account.address, 1_000n * UNIT),
  );
  const user = await visitor();
  const wallet = await injectWallet(user, api, account);
  await user.open(view);
  await user.connect('Purse', 'Savings');
  return { account, user, wallet };
}

test('a declined signature sends nothing, and the next one locks', async () => {
  const { account, user, wallet } = await withWallet('Saver', 'lock');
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
  const { account, user, wallet } = await withWallet('Voter', 'gauges');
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
  const { account, user, wallet } = await withWallet('Claimer', 'locks');
  const { lock: kept } = await createLock(api, account, 100n * UNIT, { Permanent: { weeks: 208 } });
  const { lock: closed } = await createLock(api, account, 100n * UNIT, {
    Permanent: { weeks: 208 },
  });
  await advanceTime(api, 2 * WEEK);
  await button(user.lock(closed), 'Compound').waitFor();
  await button(user.main, 'Compound all').click();

  wallet.onRequest = async () => void (await sudo(api, api.tx.voteEscrow.forceWithdraw(closed)));
  await button(user.dialog, 'Compound').click();
  const words =
    'The chain refused 1 of the 2 steps, and did the rest. The lock has been withdrawn or merged away.';
  await sees(user.dialog.getByRole('alert'), words);
  assert.equal(big(await api.call.rewardsApi.claimable(kept)), 0n);
  assert.notEqual(big(await api.call.rewardsApi.claimable(closed)), 0n);
});
