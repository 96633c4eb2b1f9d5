/** Finding and starting Chromium. */

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Starts `$VE_BROWSER`, or the first Chromium on the path. */
export function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  const executablePath = process.env.VE_BROWSER ?? found;
  if (!executablePath)
    throw new Error('There is no Chromium. Install it, or set VE_BROWSER to where it is.');
  return chromium.launch({ executablePath, args: ['--disable-gpu'], timeout: 0 });
}
