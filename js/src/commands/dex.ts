/** Takes two suppliers of a pool through a week of its farm, on the chain of `scripts/dex.sh`. */

import { parseArgs } from 'node:util';
import { main, URL_OPTION, withApi } from '../cli.js';
import { farmForAWeek } from '../dex.js';

main(async () => {
  const { values } = parseArgs({ options: URL_OPTION });
  await withApi(values.url, (api) => farmForAWeek(api, console.log));
});
