/** Measures the page against its four targets, on a release build of the node. */

import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { positiveInteger } from '../../js/src/cli.js';
import { LocalNode, releaseBinary } from '../../js/src/node.js';
import { hurry } from '../../js/test/support/harness.js';
import { launchBrowser } from '../test/support/browser';
import { Visitor } from '../test/support/visitor';
import { serve } from './serve';
import { addGauges, addLocks, GAUGES, LOCKS, OLD_LOCKS, OLD_WEEKS } from './workload';

const { values } = parseArgs({ options: { runs: { type: 'string', default: '5' } } });
const runs = positiveInteger('--runs', values.runs);
const node = await LocalNode.launchBinary(releaseBinary(), '--dev');
const [site, browser] = await Promise.all([serve(), launchBrowser()]);

/** Runs in the page: the time of the first frame that meets `condition`, with no figure missing. */
const whenDrawn = (condition: string): string => `new Promise((resolve) => {
  const count = (selector) => document.querySelectorAll(selector).length;
  const says = (text) => document.querySelector('main')?.textContent.includes(text);
  const isDrawn = () =>
    (${condition}) &&
    count('.loading') === 0 &&
    ![...document.querySelectorAll('dd')].some((dd) => dd.textContent === '…');
  const look = () => requestAnimationFrame(() => (isDrawn() ? setTimeout(() => resolve(performance.now())) : look()));
  look();
})`;

/** Each of these characters narrows the search, and the last leaves one gauge. */
const SEARCH = `Pool ${GAUGES - 1}`;

/** A new profile, so nothing is cached. */
async function visit<T>(measure: (user: Visitor) => Promise<T>): Promise<T> {
  const user = await Visitor.create(browser, site.url, node.url);
  return measure(user).finally(() => user.page.context().close());
}

function report(what: string, figure: number, target: number, unit: string, more: string): void {
  const verdict = figure <= target ? 'met' : 'MISSED';
  console.log(`${what}: ${figure} ${unit} (${more}); target ${target} ${unit}, ${verdict}`);
  if (figure > target) process.exitCode = 1;
}

function reportTimes(what: string, times: number[], target: number): void {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const range = `median of ${runs}, from ${sorted[0]} to ${sorted[runs - 1]}`;
  report(what, sorted[runs >> 1], target, 'ms', range);
}

async function firstLoad(user: Visitor): Promise<void> {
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
  const kB = (bytes: number): number => Math.round(bytes / 1_000);
  const more = `${sizes.length} files; and ${kB(fromNode)} kB from the node`;
  report('First load, gzipped', kB(total), 300, 'kB', more);
}

/** From the address bar until the view meets `condition`. */
async function load(user: Visitor, who: string, view: string, condition: string): Promise<number> {
  await user.page.addInitScript(`window.drawn = ${whenDrawn(condition)}`);
  await user.openAs(who, view);
  return user.page.evaluate<number>('drawn');
}

/** The slowest keystroke of a search, from the key's event to the frame after it. */
async function slowestKey({ page, main }: Visitor): Promise<number> {
  await page.evaluate(`addEventListener('keydown', ({ timeStamp }) => {
    window.typed = new Promise((resolve) => addEventListener('input', () =>
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))), { once: true }));
  })`);
  await main.getByLabel('Search gauges').focus();
  const times: number[] = [];
  for (const key of SEARCH) {
    await page.keyboard.type(key);
    times.push(await page.evaluate<number>('typed'));
  }
  const found = await main.locator('li.gauge').count();
  if (found !== 1) throw new Error(`The search found ${found} gauges, and not one`);
  return Math.max(...times);
}

async function repeat<T>(measure: (user: Visitor) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < runs) results.push(await visit(measure));
  return results;
}

try {
  console.log(`Measuring ${node.binary}`);
  await hurry(node.api);
  const { many, old } = await addLocks(node.api);
  await visit(firstLoad);
  const allLocks = `count('li.lock') === ${LOCKS} && count('li.lock button') && count('main canvas')`;
  const locks = await repeat((user) => load(user, many.address, 'locks', allLocks));
  reportTimes(`My locks with ${LOCKS} locks`, locks, 2_000);

  await addGauges(node.api, many, old);
  const ballot = `says('of ${GAUGES} gauges') && says('You would earn') && says('Campaign #')`;
  const gauges = await repeat(async (user) => [
    await load(user, old.address, 'gauges', ballot),
    await slowestKey(user),
  ]);
  reportTimes(
    `Gauges with ${GAUGES} gauges`,
    gauges.map(([time]) => time),
    2_000,
  );
  reportTimes(
    'The slowest keystroke in its search',
    gauges.map(([, time]) => time),
    100,
  );

  const weeks = `says('of ${OLD_WEEKS} weeks') && count('main canvas')`;
  const history = await repeat((user) => load(user, old.address, 'history', weeks));
  reportTimes(`History of ${OLD_LOCKS} locks over ${OLD_WEEKS} weeks`, history, 3_000);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Chromium ${browser.version()}`,
  );
} finally {
  site.close();
  await Promise.all([browser.close(), node.destroy()]);
}
