/** Measures the size of a first load, and how long My locks takes with 200 locks. */

import { cpus, loadavg } from 'node:os';
import { gzipSync } from 'node:zlib';
import { advanceTime, devAccount } from '../../js/src/chain.js';
import { LocalNode } from '../../js/src/node.js';
import { WEEK } from '../../js/src/units.js';
import { launchBrowser } from '../test/support/browser';
import { manyLocks } from '../test/support/chain';
import { Visitor } from '../test/support/visitor';
import { serve } from './serve';

const [LOCKS, WEEKS_DUE, RUNS] = [200, 10, 7];

/** Runs in the page: the time of the first frame after every row, figure and chart is on the page. */
const DRAWN = `new Promise((resolve) => {
  const isDrawn = () =>
    document.querySelectorAll('li.lock').length === ${LOCKS} &&
    document.querySelector('li.lock button') &&
    document.querySelector('main canvas') &&
    ![...document.querySelectorAll('dd')].some((dd) => dd.textContent === '…');
  const look = () => requestAnimationFrame(() => (isDrawn() ? setTimeout(() => resolve(performance.now())) : look()));
  look();
})`;

const [node, site, browser] = await Promise.all([
  LocalNode.launch('--dev'),
  serve(),
  launchBrowser(),
]);
const owner = devAccount('Alice');

/** A new profile, so nothing is cached. */
async function visit<T>(measure: (user: Visitor) => Promise<T>): Promise<T> {
  const user = await Visitor.create(browser, site.url, node.url);
  return measure(user).finally(() => user.page.context().close());
}

async function firstLoad(user: Visitor): Promise<string> {
  const sizes: Promise<number>[] = [];
  let fromNode = 0;
  user.page.on('response', (response) =>
    sizes.push(response.body().then((body) => gzipSync(body).length)),
  );
  user.page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => (fromNode += payload.length)),
  );
  await user.open();
  await user.card('Total power over time').getByRole('slider').waitFor();
  const total = (await Promise.all(sizes)).reduce((a, b) => a + b);
  const kB = (bytes: number): string => `${Math.round(bytes / 1_000)} kB`;
  return `${kB(total)} gzipped in ${sizes.length} files, and ${kB(fromNode)} from the node`;
}

async function fromTheAddressBar(user: Visitor): Promise<number> {
  await user.page.addInitScript(`window.drawn = ${DRAWN}`);
  await user.openAs(owner.address, 'locks');
  return user.page.evaluate<number>('drawn');
}

async function fromTheOverview(user: Visitor): Promise<number> {
  await user.openAs(owner.address, 'overview');
  await user.settled();
  return user.page.evaluate<number>(`(async () => {
    const start = performance.now();
    document.querySelector('nav a[href="#/locks"]').click();
    return (await ${DRAWN}) - start;
  })()`);
}

async function timed(measure: (user: Visitor) => Promise<number>): Promise<string> {
  const times: number[] = [];
  while (times.length < RUNS) times.push(Math.round(await visit(measure)));
  times.sort((a, b) => a - b);
  return `median ${times[RUNS >> 1]} ms, from ${times[0]} to ${times[RUNS - 1]}, in ${RUNS} runs`;
}

try {
  await manyLocks(node.api, owner, LOCKS);
  await advanceTime(node.api, WEEKS_DUE * WEEK);
  console.log(`First load: ${await visit(firstLoad)}`);
  console.log(`My locks, from the overview: ${await timed(fromTheOverview)}`);
  console.log(`My locks, from the address bar: ${await timed(fromTheAddressBar)}`);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Chromium ${browser.version()}`,
  );
} finally {
  site.close();
  await Promise.all([browser.close(), node.destroy()]);
}
