import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { big, devAccount } from '../src/chain.js';
import { until } from '../src/node.js';
import { UNIT } from '../src/units.js';
import { launch, run } from './support/harness.js';

const { api, url } = await launch('--dev');
const bob = devAccount('Bob');

/** Runs a client that locks 1,000 UNIT in the 52-week tier, which gives a quarter of that as power. */
async function assertLocks(client: () => Promise<string>): Promise<void> {
  const locked = big(await api.call.voteEscrowApi.totalLocked());
  const readBack = `holds ${1_000n * UNIT} and has the power ${250n * UNIT}`;
  assert.match(await client(), new RegExp(`^Lock \\d+ of ${bob.address} ${readBack}\n$`));
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), locked + 1_000n * UNIT);
}

function python(...args: string[]): Promise<string> {
  const folder = fileURLToPath(new URL('../../tests/python/', import.meta.url));
  const program = `${folder}.venv/bin/python`;
  assert(existsSync(program), `There is no ${program}. scripts/test.sh installs it.`);
  return run(program, `${folder}lock.py`, ...args);
}

test('a script that waits for isInBlock makes 200 locks in a row, and then the demo runs', async () => {
  const output = await run('npx', 'tsx', 'examples/many-locks.ts', url);
  assert.match(output, /Lock 200 is in a block\n$/);
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), 200n * UNIT);
  assert.match(await run('npm', 'run', '--silent', 'demo', '--', `--url=${url}`), /Reaped/);
});

test('a watcher hears InBlock and then Finalized, every time', async () => {
  for (let i = 0; i < 5; i++) {
    const heard: string[] = [];
    const stop = await api.tx.system
      .remark('')
      .signAndSend(bob, ({ status }) => void heard.push(status.type));
    await until('finality', () => heard.includes('Finalized'));
    stop();
    assert.deepEqual(heard.slice(-2), ['InBlock', 'Finalized']);
  }
});

test('polkadot-api locks, and reads the lock back', async () => {
  await assertLocks(() => run('npx', 'tsx', 'examples/polkadot-api.ts', url));
});

test("Python's substrate-interface locks, reads the lock back, and names a refusal", async () => {
  await assertLocks(() => python(url));
  await assert.rejects(python(url, '0'), /It was refused: ZeroAmount/);
});
