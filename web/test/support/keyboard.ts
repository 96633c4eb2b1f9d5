/** Using the page with the keyboard alone. */

import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import type { Visitor } from './visitor';

/** More stops than any view has. */
const MOST_TABS = 150;

/** Presses Tab until `control` has the focus, and then `key`, if there is one. */
export async function tabTo({ page }: Visitor, control: Locator, key?: string): Promise<void> {
  await control.and(page.locator(':enabled, a')).waitFor();
  const hasFocus = (): Promise<boolean> => control.evaluate((it) => it === document.activeElement);
  for (let tabs = 0; !(await hasFocus()); tabs++) {
    assert(tabs < MOST_TABS, `Tab does not reach ${control.toString()}`);
    await page.keyboard.press('Tab');
  }
  if (key) await page.keyboard.press(key);
}
