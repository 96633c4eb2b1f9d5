import assert from 'node:assert/strict';
import { test } from 'node:test';
import { id, ZeroAddress } from 'ethers';
import { advanceTime, assetBalanceOf, devAccount, eventOf, send } from '../../src/chain.js';
import { addressOf, Contract } from '../../src/contracts.js';
import { DEX } from '../../src/dex.js';
import { createLock } from '../../src/escrow.js';
import { compile } from '../../src/solidity.js';
import { DAY, WEEK } from '../../src/units.js';
import { assertRefused, hurry, launch, startOfWeek } from '../support/harness.js';

const wasm = process.env.VE_DEX_WASM;
assert(wasm, 'Run this through scripts/check-dex.sh');
const artifacts = compile();
const { api } = await launch('--dev', `--dev-runtime=${wasm}`, '--dev-token=GAS,12');
await hurry(api);

const [alice, bob, charlie, dave] = ['Alice', 'Bob', 'Charlie', 'Dave'].map(devAccount);
const escrow = new Contract(api, `0x${'0e5c0000'.padStart(40, '0')}`, artifacts.IVoteEscrow.abi);
const dex = new Contract(api, `0x00000001${'01200000'.padStart(32, '0')}`, artifacts.IERC20.abi);
const [FOR, DEFEATED, EXECUTED] = [1, 3n, 7n];

test('a Governor pays a grant on the votes at its snapshot, and none without a quorum', async () => {
  const week = await startOfWeek(api);
  for (const who of [alice, bob, charlie, dave]) await send(api, who, api.tx.revive.mapAccount());
  const [admin, winner] = [await addressOf(api, alice), await addressOf(api, dave)];
  const { TimelockController, DexGovernor } = artifacts;
  const anyone = [ZeroAddress];
  const timelock = await Contract.deploy(api, alice, TimelockController, DAY, [], anyone, admin);
  const governor = await Contract.deploy(api, alice, DexGovernor, timelock.address);
  await timelock.send(alice, 'grantRole', id('PROPOSER_ROLE'), governor.address);
  await dex.send(alice, 'transfer', timelock.address, 1_000n * DEX);

  // Bob locks through the precompile, and Charlie through the pallets.
  const made = await escrow.send(bob, 'createLock', 2_080n * DEX, 100);
  const { lock } = eventOf<{ lock: number }>(made, 'voteEscrow.LockCreated');
  await assertRefused(escrow.send(charlie, 'withdraw', lock), 'NotOwner');
  await escrow.send(bob, 'delegateLock', lock, await addressOf(api, bob));
  const small = await createLock(api, charlie, 100n * DEX, { Permanent: { weeks: 208 } });
  await send(api, charlie, api.tx.escrowVoting.delegate(small.lock, charlie.address));

  const grant = [[dex.address], [0], [dex.abi.encodeFunctionData('transfer', [winner, DEX])]];
  const propose = async (text: string): Promise<bigint> => {
    await governor.send(alice, 'propose', ...grant, text);
    return governor.read(alice, 'hashProposal', ...grant, id(text));
  };
  const [first, second] = [await propose('First'), await propose('Second')];
  await advanceTime(api, DAY + 3_600);
  const late = await createLock(api, dave, 900_000n * DEX, { Permanent: { weeks: 208 } });
  await send(api, dave, api.tx.escrowVoting.delegate(late.lock, dave.address));
  await governor.send(bob, 'castVote', first, FOR);
  for (const who of [charlie, dave]) await governor.send(who, 'castVote', second, FOR);

  const snapshot = await governor.read<bigint>(alice, 'proposalSnapshot', first);
  const left = BigInt(week + 100 * WEEK) - snapshot;
  const power = (2_080n * DEX * left) / BigInt(208 * WEEK);
  assert.equal(await governor.read(alice, 'getVotes', await addressOf(api, bob), snapshot), power);
  assert.equal(await governor.read(alice, 'getVotes', winner, snapshot), 0n);

  await advanceTime(api, WEEK);
  await governor.send(alice, 'queue', ...grant, id('First'));
  await assertRefused(
    governor.send(alice, 'queue', ...grant, id('Second')),
    'GovernorUnexpectedProposalState',
  );
  await advanceTime(api, DAY);
  const before = await assetBalanceOf(api, 1, dave.address);
  await governor.send(alice, 'execute', ...grant, id('First'));
  assert.equal(await assetBalanceOf(api, 1, dave.address), before + DEX);
  const states = [first, second].map((proposal) => governor.read(alice, 'state', proposal));
  assert.deepEqual(await Promise.all(states), [EXECUTED, DEFEATED]);
});
