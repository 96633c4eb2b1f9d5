/** Every view, for people who use a screen reader, a keyboard or a phone. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { advanceTime, devAccount } from '../../../js/src/chain.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { DIALOGS, fill, VIEWS } from '../support/scene';
import { stage } from '../support/stage';
import { button, eventually, sees, showsFigure, type Visitor } from '../support/visitor';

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
  await fill(api);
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

test('the keyboard alone connects, locks, changes a lock, saves its dates and collects', async () => {
  const user = await visitor();
  const { keyboard } = user.page;
  const focus = () =>
    user.page.evaluate<string>(
      '(document.activeElement.labels?.[0] ?? document.activeElement).textContent',
    );

  async function press(name: RegExp, key = 'Enter'): Promise<void> {
    await eventually(async () => {
      for (let tabs = 0; tabs < 60 && !name.test(await focus()); tabs++)
        await keyboard.press('Tab');
      assert.match(await focus(), name);
    });
    await keyboard.press(key);
  }

  await user.open();
  await press(/^Connect$/);
  await press(/^Development accounts\s*$/, 'Space');
  await press(/^Eve /);
  await press(/^Lock$/);
  await press(/^Amount$/, '8');
  await press(/^Fixed term/, 'ArrowDown');
  await press(/^Lock 8 UNIT$/);
  await sees(user.main, 'Notice period of 4 weeks');

  await press(/^Top up$/);
  await keyboard.press('Escape');
  await eventually(async () => assert.equal(await focus(), 'Top up'));
  await keyboard.press('Enter');
  await eventually(async () => assert.equal(await focus(), 'Amount'));
  await keyboard.type('2');
  await keyboard.press('Enter');
  await showsFigure(user.main, 'Locked', 10n * UNIT);

  async function fromMenu(action: string): Promise<void> {
    await press(/^More$/);
    await user.page.getByRole('menu').waitFor();
    await eventually(async () => {
      if ((await focus()) !== action) await keyboard.press('ArrowDown');
      assert.equal(await focus(), action);
    });
    await keyboard.press('Enter');
    await user.dialog.waitFor();
  }
  const closed = () => user.dialog.waitFor({ state: 'detached' });

  await fromMenu('Start to unlock');
  await press(/^Start to unlock$/);
  await closed();
  assert.equal(await focus(), 'More');
  await fromMenu('Extend');
  await press(/^26 weeks$/);
  await press(/^Extend$/);
  await closed();
  await sees(user.main, 'Unlocks in 25 weeks');

  const saved = user.page.waitForEvent('download');
  await press(/^Add to calendar$/);
  assert.equal((await saved).suggestedFilename(), 'vote-escrow.ics');

  await advanceTime(api, 26 * WEEK);
  await sees(user.card('To do'), 'Withdraw 10 UNIT');
  await press(/^Collect everything$/);
  await press(/^Collect$/);
  await showsFigure(user.receipt, 'Withdrawn', 10n * UNIT);
});
