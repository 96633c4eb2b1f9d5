/** Jumps the dev chain's clock. */

import { parseArgs } from 'node:util';
import { advanceTime, now } from '../chain.js';
import { main, URL_OPTION, withApi } from '../cli.js';
import { formatDate, parseDuration } from '../units.js';

const USAGE = 'Usage: npm run jump -- DURATION [--url URL], with a duration such as 4w or 1y';

main(async () => {
  const { values, positionals } = parseArgs({ options: URL_OPTION, allowPositionals: true });
  if (positionals.length === 0) throw new Error(USAGE);
  const seconds = parseDuration(positionals.join(' '));

  await withApi(values.url, async (api) => {
    const before = await now(api);
    const after = await advanceTime(api, seconds);
    console.log(`Jumped from ${formatDate(before)} to ${formatDate(after)} (Unix time ${after})`);
  });
});
