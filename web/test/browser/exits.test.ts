/** Leaving early, and help from others. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  advanceTime,
  balanceOf,
  big,
  devAccount,
  send,
  sudo,
  unwrap,
} from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { stateShown } from '../support/chain';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, sees, showsFigure } from '../support/visitor';

const { api, visit } = await stage();
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);

test("the fee of leaving is the chain's, falls to nothing, and is all that leaving costs", async () => {
  const { lock: long } = await createLock(api, bob, 2_080n * UNIT, { Decaying: { weeks: 208 } });
  const { lock: short } = await createLock(api, bob, 2_080n * UNIT + 1n, {
    Decaying: { weeks: 52 },
  });
  const { lock: permanent } = await createLock(api, bob, 2_080n * UNIT, {
    Permanent: { weeks: 104 },
  });
  const user = await visit('Bob', 'locks');
  await user.offers(long, ['Top up', 'Make permanent', 'Split', 'Merge', 'Delegate', 'Transfer']);

  await sudo(api, api.tx.voteEscrow.setEarlyExit(750_000_000));
  await showsFigure(user.lock(long), 'Fee to leave now', 1_560n * UNIT);
  for (const id of [short, permanent]) {
    await eventually(async () => {
      const fee = await (await stateShown(api, user)).call.voteEscrowApi.exitFee(id);
      assert.equal(await figure(fact(user.lock(id), 'Fee to leave now')), big(unwrap(fee)));
    });
  }

  await user.act(long, 'Exit early');
  await sees(user.dialog, 'This cannot be undone. You give up 1,560 UNIT');
  await user.dialog.getByRole('slider').press('End');
  await sees(user.dialog.locator('figcaption'), /Fee 0$/);
  const [before, network] = [
    await balanceOf(api, bob.address),
    await figure(fact(user.dialog, 'Network fee')),
  ];
  await user.sign('Pay the fee and leave', `Left lock #${long} early.`);
  const gained = (await balanceOf(api, bob.address)).free - before.free;
  assert(gained < 520n * UNIT && gained >= 520n * UNIT - network, `gained ${gained}`);

  await user.act(permanent, 'Exit early');
  await sees(user.dialog, 'If you start to unlock today and wait');
  await user.sign('Pay the fee and leave', 'early');
  assert.equal((await lockOf(api, permanent))?.amount, 0n);
});

test("a stranger adds a gift to another's lock", async () => {
  const { lock } = await createLock(api, charlie, 100n * UNIT, { Decaying: { weeks: 10 } });
  const { terms } = (await lockOf(api, lock)) ?? assert.fail();
  const user = await visit('Dave', `locks/${charlie.address}`);
  await user.offers(lock, ['Add a gift']);
  await user.act(lock, 'Add a gift');
  await user.dialog.getByLabel('Amount').fill('0.5');
  await sees(user.dialog, 'The minimum is 1 UNIT.');
  await user.dialog.getByLabel('Amount').fill('25');
  await sees(
    user.dialog,
    `This cannot be undone. The tokens, and their power, become those of ${charlie.address}`,
  );
  await user.sign('Give 25 UNIT', 'Gave 25 UNIT');
  const after = await lockOf(api, lock);
  assert.deepEqual(
    [after?.amount, after?.terms, after?.owner],
    [125n * UNIT, terms, charlie.address],
  );
});

test('an owner lets anyone compound, and a stranger then does', async () => {
  const { lock } = await createLock(api, dave, 1_000n * UNIT, { Permanent: { weeks: 208 } });
  await advanceTime(api, 2 * WEEK);
  const helper = await visit('Eve', `locks/${dave.address}`);
  await sees(helper.card('Rewards'), 'Only the owner may claim.');
  await helper.offers(lock, ['Add a gift']);

  const owner = await visit('Dave', 'locks');
  await button(owner.main, 'Who may claim').click();
  await owner.dialog.getByLabel('Anyone may compound').check();
  await owner.sign('Save', 'Your claim permission is saved.');
  assert.equal(
    String(await api.call.rewardsApi.claimPermission(dave.address)),
    'AnyoneMayCompound',
  );

  const owed = big(await api.call.rewardsApi.claimable(lock));
  await helper.offers(lock, ['Compound', 'Add a gift']);
  await helper.act(lock, 'Compound');
  await helper.sign('Compound', 'Compounded');
  await showsFigure(owner.lock(lock), 'Amount', 1_000n * UNIT + owed);

  await send(api, dave, api.tx.rewards.setRecipient(bob.address));
  await sees(owner.card('Rewards'), 'Anyone may compound. Claims are paid to Bob.');
});
