/** Fills a dev chain with half a year of use, so that the page has something to show. */

import { parseArgs } from 'node:util';
import { main, URL_OPTION, withApi } from '../cli.js';
import { populate } from '../populate/story.js';

main(async () => {
  const { values } = parseArgs({ options: URL_OPTION });
  await withApi(values.url, (api) => populate(api, console.log));
  console.log('Done. Open the page, and connect as the development account Alice.');
});
