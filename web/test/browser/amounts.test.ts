/** What is typed, and figures at their extremes. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, balanceOf, big, devAccount, send, sudo } from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { propose, tallyIn } from '../../../js/test/support/polls.js';
import { agreesOn, lockIds, manyLocks, nonceOf, stateShown } from '../support/chain';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, isBarred, sees, showsFigure } from '../support/visitor';
import { openWithWallet, visitWithWallet } from '../support/wallet';

const scene = await stage();
const { api, visit, visitor } = scene;

test('bad input is explained beside its field, and cannot be signed', async () => {
  const user = await visit('Bob', 'lock');
  const amount = user.main.getByLabel('Amount');
  const note = user.page.locator(`[id="${await amount.getAttribute('aria-describedby')}"]`);
  await sees(note, '9,999,999.99 UNIT available');
  for (const [typed, problem] of [
    ['1.000', 'That can be read in two ways. Write 1000, or 1.'],
    ['100 DOT', 'Write the amount in UNIT.'],
    ['-5', 'Write a number such as 1250.5.'],
    ['0.5', 'The minimum is 1 UNIT.'],
    ['1.0000000000001', 'Use 12 decimal places at most.'],
    ['10000000', 'That is more than you have.'],
  ]) {
    await amount.fill(typed);
    await sees(note, problem);
    assert.equal(await amount.getAttribute('aria-invalid'), 'true');
    await isBarred(button(user.main, 'Lock'));
  }
  await amount.fill('5');
  await user.main.getByLabel('Length', { exact: true }).fill('209');
  await sees(user.main, 'Choose a whole number of weeks from 1 to 208.');
  await isBarred(button(user.main, 'Lock 5 UNIT'));
});

for (const [locale, thousand, unclear, sum] of [
  ['en-US', '1,000', '1.000', '1,234.5'],
  ['de-DE', '1.000', '1,000', '1.234,5'],
  ['fr-FR', '1 000', '1.000', '1 234,5'],
  ['de-CH', "1'000", '1,000', "1'234.5"],
]) {
  test(`amounts are read and written as in ${locale}`, async () => {
    const user = await visitor({ locale });
    await openWithWallet(user, 'Ferdie', 'lock');
    const amount = user.main.getByLabel('Amount');
    // Swiss browsers differ in their apostrophe.
    const like = (text: string) =>
      new RegExp(text.replace(/[.()]/g, '\\$&').replaceAll("'", "['’]").replaceAll(' ', '\\s'));
    for (const [typed, read] of [
      [thousand, `${thousand} UNIT (1 thousand)`],
      ['10k', `${thousand.replace('1', '10')} UNIT (10 thousand)`],
      ['1e3', `${thousand} UNIT (1 thousand)`],
      ['100 UNIT', '100 UNIT'],
    ]) {
      await amount.fill(typed);
      await sees(user.main, like(`Read as ${read}.`));
    }
    await amount.fill(unclear);
    await sees(user.main, 'That can be read in two ways.');
    await isBarred(button(user.main, 'Lock'));

    await amount.fill(sum);
    await user.sign(like(`Lock ${sum} UNIT`), 'Locked', user.main);
    const id = (await lockIds(api, devAccount('Ferdie'))).at(-1) ?? assert.fail();
    assert.equal((await lockOf(api, id))?.amount, (12_345n * UNIT) / 10n);
    await sees(fact(user.lock(id), 'Amount'), like(`${sum} UNIT`));
  });
}

test('half of a lock is split off as 50%', async () => {
  const { lock } = await createLock(api, devAccount('Bob'), 301n * UNIT, {
    Decaying: { weeks: 9 },
  });
  const user = await visitWithWallet(scene, 'Bob', 'locks');
  await user.act(lock, 'Split');
  await user.dialog.getByLabel('Amount for the new lock').fill('50%');
  await user.sign('Split off 150.5 UNIT', 'Split');
  assert.equal((await lockOf(api, lock))?.amount, (301n * UNIT) / 2n);
});

test('Max locks nearly everything, and leaves enough to go on', async () => {
  const charlie = devAccount('Charlie');
  const user = await visit('Charlie', 'lock');
  await button(user.main, 'Max').click();
  await user.sign(/^Lock 9,999,99\d\.\d+ UNIT$/, 'Locked', user.main);
  const [id] = await lockIds(api, charlie);
  await advanceTime(api, WEEK);
  assert((await balanceOf(api, charlie.address)).free < UNIT, 'Max left a token or more');
  await send(api, charlie, api.tx.rewards.claim(id, 52));
});

test('an account with 200 locks sees them all, and claims and votes with them all', async () => {
  const dave = devAccount('Dave');
  await manyLocks(api, dave, 200);
  await advanceTime(api, 2 * WEEK);
  const ids = await lockIds(api, dave);
  const user = await visit('Dave', 'locks');
  await sees(user.main, 'in 200 locks');
  assert.equal(await user.card('Locks').getByRole('listitem').count(), 200);
  await user.lock(ids[199]).scrollIntoViewIfNeeded();
  await agreesOn(api, user, ids[199]);
  await eventually(async () => {
    const power = (await stateShown(api, user)).call.voteEscrowApi.accountPower(dave.address);
    assert.equal(await figure(fact(user.main, 'Voting power')), big(await power));
  });

  /** Signs, and checks that it took as many signatures as the form said. */
  async function signAll(action: string, done: string): Promise<void> {
    const nonce = await nonceOf(api, dave);
    await sees(fact(user.dialog, 'Network fee'), 'up to');
    const told = Number(/it takes (\d+) signatures/.exec(await user.dialog.innerText())?.[1] ?? 1);
    await user.sign(action, done);
    assert.equal(await nonceOf(api, dave), nonce + told);
  }

  await button(user.main, 'Claim all').click();
  await signAll('Claim', 'Claimed');
  await showsFigure(user.main, 'Rewards to claim', 0n);

  const poll = await propose(api, api.tx.system.remark('0x00'));
  await user.go('Referenda');
  await button(user.main, 'Vote').click();
  await user.dialog.getByLabel('Nay').check();
  await signAll('Vote Nay', 'Voted Nay');
  assert.equal(
    ((await api.call.votingApi.votesOf(poll, ids)).toPrimitive() as unknown[]).length,
    200,
  );
  await showsFigure(user.main, 'Nay', (await tallyIn(api, poll))[1]);
});

test('an amount of 10^30 base units and one more keeps every digit', async () => {
  const eve = devAccount('Eve');
  await sudo(api, api.tx.balances.forceSetBalance(eve.address, 2n * 10n ** 30n));
  const user = await visit('Eve', 'lock');
  await user.page.setViewportSize({ width: 390, height: 844 });
  await user.main.getByLabel('Amount').fill('1 000 000 000 000 000 000,000000000001');
  await user.sign('Lock 1,000,000,000,000,000,000.000000000001 UNIT', 'Locked', user.main);

  const [id] = await lockIds(api, eve);
  assert.equal((await lockOf(api, id))?.amount, 10n ** 30n + 1n);
  await agreesOn(api, user, id);
  await sees(fact(user.lock(id), 'Amount'), '1,000,000,000,000,000,000 UNIT');
  assert.equal(await user.page.evaluate('document.documentElement.scrollWidth'), 390);
});
