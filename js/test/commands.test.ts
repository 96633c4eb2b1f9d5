import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { devAccount, now } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { nodeBinary } from '../src/node.js';
import { DAY, UNIT, WEEK } from '../src/units.js';
import { launchHurried, run } from './support/harness.js';

const node = await launchHurried();

/** Runs one of the package's scripts against the node, and returns what it printed. */
async function npm(script: string, ...args: string[]): Promise<string> {
  return run('npm', 'run', '--silent', script, '--', `--url=${node.url}`, ...args);
}

test('plot draws a line for each lock, and the total', async () => {
  const bob = devAccount('Bob');
  await createLock(node.api, bob, 100n * UNIT, { Permanent: { weeks: 208 } });
  await createLock(node.api, bob, 100n * UNIT, { Curve: { id: 0 } });
  const file = join(node.basePath, 'power.svg');
  await npm('plot', '1', '2', '--ahead=110w', `--out=${file}`);

  const svg = readFileSync(file, 'utf8');
  assert.match(svg, /Lock 1: 100 UNIT, permanent at 208 weeks/);
  assert.match(svg, /Lock 2: 100 UNIT, on curve 0 \(linear\)/);
  const [total, steady, growing] = [...svg.matchAll(/points="([^"]+)"/g)].map(([, points]) =>
    points.split(' ').map((point) => Number(point.split(',')[1])),
  );
  // The growing lock goes from nothing to the power of the steady one.
  const [zero, hundred] = [growing[0], steady[0]];
  assert(hundred < zero, 'more power is not drawn higher');
  assert.deepEqual([steady.at(-1), growing.at(-1), total[0]], [hundred, hundred, hundred]);
  assert.equal(total.at(-1), hundred - (zero - hundred));

  await assert.rejects(npm('plot', '99'), /There is no lock 99/);
});

test('jump moves the clock, and explains a bad duration', async () => {
  const before = await now(node.api);
  assert.match(await npm('jump', '4w3d'), /^Jumped from \d{4}-.* UTC to \d{4}-.* UTC/);
  assert.equal(Math.floor(((await now(node.api)) - before) / DAY), (4 * WEEK + 3 * DAY) / DAY);
  const between = await now(node.api);
  await npm('jump', '1.5', 'Weeks');
  assert.equal(Math.floor(((await now(node.api)) - between) / (DAY / 2)), 21);
  await assert.rejects(npm('jump', 'tomorrow'), /"tomorrow" is not a duration/);
});

test('the demo runs to its end on a chain that has been used', async () => {
  const output = await npm('demo');
  assert.match(output, /Withdrew 1,000\.0000 UNIT/);
  assert.match(output, /Reaped/);
});

test('blocks exported from a database import into a new one', async () => {
  const { hash, number } = await node.api.rpc.chain.getHeader();
  await node.stop();
  const file = join(node.basePath, 'blocks');
  const [from, to] = [node.basePath, join(node.basePath, 'copy')].map((at) => `--base-path=${at}`);
  await run(nodeBinary(), 'export-blocks', '--dev', from, `--to=${number.toNumber()}`, file);
  await run(nodeBinary(), 'import-blocks', '--dev', to, file);
  const stdout = await run(nodeBinary(), 'chain-info', '--dev', to);
  assert.equal((JSON.parse(stdout) as { best_hash: string }).best_hash, hash.toHex());
});

test('a command says how to start a node when there is none', async () => {
  await node.stop();
  await assert.rejects(npm('jump', '1d'), /No node at ws:.* scripts\/dev\.sh/);
});
