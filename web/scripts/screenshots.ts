/** Photographs every view and dialog into `screenshots/`: empty and full, narrow and wide, light and dark. */

import { fileURLToPath } from 'node:url';
import { devAccount } from '../../js/src/chain.js';
import { LocalNode } from '../../js/src/node.js';
import { populate } from '../../js/src/populate/story.js';
import { hurry, startOfWeek } from '../../js/test/support/harness.js';
import { launchBrowser } from '../test/support/browser';
import { DIALOGS, VIEWS } from '../test/support/scene';
import { Visitor } from '../test/support/visitor';
import { serve } from './serve';

const FOLDER = fileURLToPath(new URL('../screenshots', import.meta.url));
/** For the parts that show no sign of being on their way. */
const PAUSE_MS = 1_000;

const [node, site, browser] = await Promise.all([
  LocalNode.launch('--dev'),
  serve(),
  launchBrowser(),
]);

async function shoot({ page }: Visitor, subject: string, fullPage: boolean): Promise<void> {
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 800 });
    await page.waitForTimeout(PAUSE_MS);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const name = `${subject} ${width} ${colorScheme}`.toLowerCase().replaceAll(' ', '-');
      await page.screenshot({ path: `${FOLDER}/${name}.png`, fullPage });
    }
  }
}

async function photograph(state: 'empty' | 'full'): Promise<void> {
  const user = await Visitor.create(browser, site.url, node.url);
  await user.openAs(devAccount('Alice').address, 'overview');
  for (const view of VIEWS) {
    await user.go(view);
    if (view === 'Lock' && state === 'full') await user.main.getByLabel('Amount').fill('25000');
    await shoot(user, `${view} ${state}`, true);
    for (const action of (state === 'full' && DIALOGS[view]) || []) {
      await user.choose(user.main, action);
      await shoot(user, `dialog ${action}`, false);
      await user.page.keyboard.press('Escape');
    }
  }
  await user.page.context().close();
}

try {
  await hurry(node.api);
  await startOfWeek(node.api);
  await photograph('empty');
  await populate(node.api, console.log);
  await photograph('full');
  console.log(`Wrote ${FOLDER}`);
} finally {
  site.close();
  await Promise.all([browser.close(), node.destroy()]);
}
