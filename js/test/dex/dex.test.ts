import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assetBalanceOf, balanceOf, devAccount, send } from '../../src/chain.js';
import { DEX, farmForAWeek, skipWeeks } from '../../src/dex.js';
import { createLock } from '../../src/escrow.js';
import { assertRefused, hurry, launch } from '../support/harness.js';

const wasm = process.env.VE_DEX_WASM;
assert(wasm, 'Run this through scripts/check-dex.sh');
const { api } = await launch('--dev', `--dev-runtime=${wasm}`, '--dev-token=GAS,12');
await hurry(api);

test('the chain names its own token and the locked one', async () => {
  assert.deepEqual([api.registry.chainTokens, api.registry.chainDecimals], [['GAS'], [12]]);
  const locked = await api.call.tokensApi.token('Locked');
  const { asset } = locked.toPrimitive() as { asset: Record<string, unknown> };
  assert.deepEqual([asset.pallet, asset.symbol, asset.decimals], ['Assets', 'DEX', 8]);
});

test('equal suppliers get 350 and 200 if one has a quarter of the power', async () => {
  assert.deepEqual(await farmForAWeek(api, () => {}), [350n * DEX, 200n * DEX]);
});

test('a holder with no gas left gets their DEX back, once the issuer lets them', async () => {
  const [alice, eve] = ['Alice', 'Eve'].map(devAccount);
  const before = await assetBalanceOf(api, 1, eve.address);
  const { lock } = await createLock(api, eve, 500n * DEX, { Decaying: { weeks: 1 } });
  await send(api, eve, api.tx.balances.transferAll(alice.address, true));
  await skipWeeks(api, 1);

  await send(api, alice, api.tx.assets.block(1, eve.address));
  await assertRefused(
    send(api, alice, api.tx.sudo.sudoAs(eve.address, api.tx.voteEscrow.withdraw(lock))),
    'voteEscrow.AccountBlocked',
  );
  await send(api, alice, api.tx.assets.thaw(1, eve.address));
  assert((await balanceOf(api, eve.address)).free < 2n * 10n ** 9n);
  await send(api, eve, api.tx.voteEscrow.withdraw(lock));
  assert.equal(await assetBalanceOf(api, 1, eve.address), before - DEX, 'all but the deposit');
});
