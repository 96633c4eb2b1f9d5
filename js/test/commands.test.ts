import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { devAccount, now } from '../src/chain.js';
import { createLock } from '../src/escrow.js';
import { nodeBinary } from '../src/node.js';
import { DAY, formatAmount, parseDuration, UNIT, WEEK } from '../src/units.js';
import { launch } from './support/harness.js';

const run = promisify(execFile);
const node = await launch('--dev');

/** Runs one of the package's scripts against the node, and returns what it printed. */
async function npm(script: string, ...args: string[]): Promise<string> {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const line = ['run', '--silent', script, '--', `--url=${node.url}`, ...args];
  return (await run('npm', line, { cwd })).stdout;
}

test('durations and amounts read and print as people write them', () => {
  assert.deepEqual(['4w', '3d', '1w12h', '90s'].map(parseDuration), [2419200, 259200, 648000, 90]);
  for (const bad of ['', '4', 'w', '-1d', '1.5w', '4y', `${'9'.repeat(20)}w`]) {
    assert.throws(() => parseDuration(bad), /duration/);
  }
  assert.equal(formatAmount(1_234n * UNIT + UNIT / 200n), '1,234.0050 UNIT');
});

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
  assert(hundred < zero);
  assert.deepEqual([steady.at(-1), growing.at(-1), total[0]], [hundred, hundred, hundred]);
  assert.equal(total.at(-1), hundred - (zero - hundred));

  await assert.rejects(npm('plot', '99'), /There is no lock 99/);
});

test('jump moves the clock, and explains a bad duration', async () => {
  const before = await now(node.api);
  assert.match(await npm('jump', '4w3d'), /^Jumped from \d{4}-.* UTC to \d{4}-.* UTC/);
  assert.equal(Math.floor(((await now(node.api)) - before) / DAY), (4 * WEEK + 3 * DAY) / DAY);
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
  await run(nodeBinary(), ['export-blocks', '--dev', from, `--to=${number.toNumber()}`, file]);
  await run(nodeBinary(), ['import-blocks', '--dev', to, file]);
  const { stdout } = await run(nodeBinary(), ['chain-info', '--dev', to]);
  assert.equal((JSON.parse(stdout) as { best_hash: string }).best_hash, hash.toHex());
});

test('a command says how to start a node when there is none', async () => {
  await node.stop();
  await assert.rejects(npm('jump', '1d'), /No node at ws:.* scripts\/dev\.sh/);
});
