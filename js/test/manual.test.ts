import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { balanceOf, big, devAccount } from '../src/chain.js';
import { launch, run, startOfWeek } from './support/harness.js';

const { api, url } = await launch('--dev');
const manual = readFileSync(new URL('../../docs/polkadot-js.md', import.meta.url), 'utf8');
const steps = [...manual.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);

/** Runs `code` as if it were saved as `js/tour.mjs`. */
function runScript(code: string[]): Promise<string> {
  return run('node', '--input-type=module', `--eval=${code.join('\n')}`, 'tour.mjs', url);
}

test("the manual's script runs to its end, and prints what its comments say", async () => {
  await startOfWeek(api);
  const printed = (await runScript(steps)).split('\n');

  const promised = [...steps.join('').matchAll(/\/\/ prints (.*)$/gm)].map(([, line]) => line);
  assert(promised.length > 0, 'the manual promises nothing');
  assert.deepEqual(
    printed.filter((line) => promised.includes(line)),
    promised,
  );
  assert.equal(big(await api.call.voteEscrowApi.totalLocked()), 0n);
  assert.equal((await balanceOf(api, devAccount('Alice').address)).held, 0n);
});

test("the manual's send reports a failure inside a batch, sudo or a proxy", async () => {
  const attempts = `
    const { proxy, rewards, sudo, system, utility, voteEscrow } = api.tx;
    const { lock } = (await send(voteEscrow.createLock(UNIT, { Curve: { id: 0 } }))).LockCreated;
    await send(proxy.addProxy(alice.address, 'Any', 0), bob);
    for (const call of [
      rewards.claim(lock, 52),
      utility.batch([rewards.claim(lock, 52), voteEscrow.withdraw(lock)]),
      utility.forceBatch([voteEscrow.withdraw(99), system.remark('')]),
      sudo.sudo(voteEscrow.createLock(UNIT, { Curve: { id: 0 } })),
      sudo.sudoAs(bob.address, voteEscrow.withdraw(lock)),
      proxy.proxy(bob.address, null, utility.batch([voteEscrow.withdraw(99)])),
      proxy.proxy(bob.address, null, voteEscrow.withdraw(lock)),
      utility.batch([voteEscrow.withdraw(lock)]),
    ]) console.log(await send(call).then(() => 'Success', (error) => error.message));
    await api.disconnect();`;
  const printed = (await runScript([steps[0], attempts])).trim().split('\n');
  assert.deepEqual(printed.slice(-8), [
    'NothingToClaim',
    'NothingToClaim',
    'UnknownLock',
    'BadOrigin',
    'NotOwner',
    'UnknownLock',
    'NotOwner',
    'Success',
  ]);
});
