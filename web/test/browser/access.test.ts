/** Every view, for people who use a screen reader, a keyboard or a phone. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import type { Locator } from 'playwright-core';
import { advanceTime, devAccount } from '../../../js/src/chain.js';
import { populate } from '../../../js/src/populate/story.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { propose } from '../../../js/test/support/polls.js';
import { tabTo } from '../support/keyboard';
import { DIALOGS, VIEWS } from '../support/scene';
import { stage } from '../support/stage';
import { button, sees, showsFigure, type Visitor } from '../support/visitor';

const { api, visit, visitor } = await stage();
const PHONE = { viewport: { width: 390, height: 844 }, colorScheme: 'dark' } as const;

/** Fails on anything that axe-core finds, of any severity, and on sideways scrolling. */
async function audit(user: Visitor, place: string): Promise<void> {
  await user.settled();
  const { page } = user;
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate<axe.AxeResults>('axe.run()');
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${place}: ${id}: ${html}`),
  );
  assert.deepEqual(found, []);
  assert(
    passes.some(({ id }) => id === 'color-contrast'),
    'Contrast was not checked',
  );
  assert.equal(
    await page.evaluate('document.documentElement.scrollWidth'),
    page.viewportSize()?.width,
    place,
  );
}

async function auditViews(user: Visitor): Promise<void> {
  for (const view of VIEWS) {
    await user.go(view);
    await audit(user, view);
  }
}

test('axe-core finds nothing in any view of an empty chain', async () => {
  const user = await visitor();
  await user.open();
  await auditViews(user);
  await button(user.body, 'Connect').click();
  await audit(user, 'the accounts');
});

test('nor of a full one: light and wide, or dark at the width of a phone', async () => {
  await populate(api, () => {});
  await auditViews(await visit('Alice', 'overview'));
  const user = await visitor(PHONE);
  await user.openAs(devAccount('Alice').address, 'overview');
  await auditViews(user);
});

test('nor in their dialogs', async () => {
  const user = await visitor(PHONE);
  await user.openAs(devAccount('Alice').address, 'overview');
  for (const [view, actions] of Object.entries(DIALOGS)) {
    await user.go(view);
    for (const action of actions) {
      await user.choose(user.main, action);
      await audit(user, action);
      await user.page.keyboard.press('Escape');
    }
  }
});

test('the keyboard alone connects, locks, changes a lock, votes, and collects', async () => {
  const user = await visitor();
  const { body, dialog, main, page } = user;
  const press = (place: Locator, name: string | RegExp): Promise<void> =>
    tabTo(user, button(place, name), 'Enter');
  const go = (name: string): Promise<void> =>
    tabTo(user, page.getByRole('navigation').getByRole('link', { name, exact: true }), 'Enter');
  const isFocused = (control: Locator): Promise<void> =>
    control.and(page.locator(':focus')).waitFor();

  await user.open();
  await press(body, 'Connect');
  await tabTo(user, dialog.getByLabel('Development accounts'), 'Space');
  await press(dialog, /^Ferdie /);
  await go('Lock');
  await tabTo(user, main.getByLabel('Amount'), '8');
  await tabTo(user, main.getByRole('radio', { name: /^Fixed term/ }), 'ArrowDown');
  await press(main, 'Lock 8 UNIT');
  await sees(main, 'Notice period of 4 weeks');

  await press(main, 'Top up');
  await isFocused(dialog.getByLabel('Amount'));
  await page.keyboard.press('Escape');
  await isFocused(button(main, 'Top up'));
  await page.keyboard.press('Enter');
  await isFocused(dialog.getByLabel('Amount'));
  await page.keyboard.type('2\n');
  await showsFigure(main, 'Locked', 10n * UNIT);

  async function fromMenu(action: string): Promise<void> {
    await press(main, 'More');
    const focused = page.getByRole('menuitem').and(page.locator(':focus'));
    for (let steps = 0; (await focused.innerText()) !== action; steps++) {
      assert(steps < 20, `The arrow keys do not reach ${action}`);
      await page.keyboard.press('ArrowDown');
    }
    await page.keyboard.press('Enter');
  }

  await fromMenu('Start to unlock');
  await press(dialog, 'Start to unlock');
  await isFocused(button(main, 'More'));
  await fromMenu('Extend');
  await press(dialog, '26 weeks');
  await press(dialog, 'Extend');
  await sees(main, 'Unlocks in 25 weeks');

  const saved = page.waitForEvent('download');
  await press(main, 'Add to calendar');
  assert.equal((await saved).suggestedFilename(), 'vote-escrow.ics');

  const poll = await propose(api, api.tx.system.remark('0x00'));
  await go('Referenda');
  await press(user.card(new RegExp(`^#${poll} `)), 'Vote');
  await tabTo(user, dialog.getByLabel('Aye'), 'Space');
  await press(dialog, 'Vote Aye');
  await sees(main, 'You voted Aye with 1.');

  await go('Gauges');
  await press(main, 'Create a campaign');
  await tabTo(user, dialog.getByLabel('Amount'), '4');
  await press(dialog, 'Offer 4 UNIT');
  await showsFigure(user.receipt, 'Offered', 4n * UNIT);

  await advanceTime(api, 26 * WEEK);
  await go('My locks');
  await sees(user.card('To do'), 'Withdraw 10 UNIT');
  await press(main, 'Collect everything');
  await press(dialog, 'Collect');
  await showsFigure(user.receipt, 'Withdrawn', 10n * UNIT);
});
