import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { ApiPromise, WsProvider } from '@polkadot/api';
import { BN } from '@polkadot/util';
import { BadArgument } from '../src/arguments.js';
import { devAccount, pin, type Call } from '../src/chain.js';
import { createLock, type Plan } from '../src/escrow.js';
import { UNIT } from '../src/units.js';
import { vote, voteAsDelegate, type Vote } from '../src/voting.js';
import { launch } from './support/harness.js';

const { api, url } = await launch('--dev');
const stock = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true });
after(() => stock.disconnect());
const bob = devAccount('Bob');
const NOBODY = new Uint8Array(32);

type Build = (tx: ApiPromise['tx']) => Call;

/** What is written, what stock polkadot.js makes of it, and what the refusal says. */
const MISREAD: [string, Build, Build, RegExp][] = [
  [
    "conviction voting's Nay",
    (tx) => tx.escrowVoting.vote(0, 1, { aye: false }),
    (tx) => tx.escrowVoting.vote(0, 1, 'Aye'),
    /^escrowVoting.vote: vote must be 'Aye' alone, or another variant, not { aye: false }$/,
  ],
  [
    "conviction voting's Nay as a codec",
    (tx) => tx.escrowVoting.vote(0, 1, api.createType('Vote', { aye: false, conviction: 0 })),
    (tx) => tx.escrowVoting.vote(0, 1, 'Aye'),
    /vote must be a Vote, not { conviction: 'None', vote: 'Nay' }/,
  ],
  [
    'a vote of false',
    (tx) => tx.escrowVoting.vote(0, 1, false),
    (tx) => tx.escrowVoting.vote(0, 1, 'Aye'),
    /vote must be one of Aye, Nay, Abstain, not false/,
  ],
  [
    'a vote with two sides',
    (tx) => tx.escrowVoting.vote(0, 1, { aye: null, nay: true }),
    (tx) => tx.escrowVoting.vote(0, 1, 'Aye'),
    /vote must be one of/,
  ],
  [
    'a misnamed field',
    (tx) => tx.voteEscrow.createLock(UNIT, { Curve: { curve: 2 } }),
    (tx) => tx.voteEscrow.createLock(UNIT, { Curve: { id: 0 } }),
    /plan.Curve must be { id }, not { curve: 2 }/,
  ],
  [
    'a plan without its field',
    (tx) => tx.voteEscrow.createLock(UNIT, 'Curve'),
    (tx) => tx.voteEscrow.createLock(UNIT, { Curve: { id: 0 } }),
    /plan.Curve must be { id }, not undefined/,
  ],
  [
    'a number in an object',
    (tx) => tx.voteEscrow.extend(1, { years: 4 }),
    (tx) => tx.voteEscrow.extend(1, 4),
    /weeks must be a whole number/,
  ],
  [
    'an empty number',
    (tx) => tx.voteEscrow.extend(1, ''),
    (tx) => tx.voteEscrow.extend(1, 0),
    /weeks must be a whole number, not ''/,
  ],
  [
    'an undefined address',
    (tx) => tx.voteEscrow.transfer(1, undefined),
    (tx) => tx.voteEscrow.transfer(1, { Id: NOBODY }),
    /to must be an address, not undefined/,
  ],
  [
    'an empty address',
    (tx) => tx.rewards.setRecipient(''),
    (tx) => tx.rewards.setRecipient(`0x${'00'.repeat(32)}`),
    /recipient must be an address/,
  ],
  [
    'a gauge vote without its share',
    (tx) => tx.gauges.vote(1, [[3]]),
    (tx) => tx.gauges.vote(1, [[3, 0]]),
    /votes\[0\] must be an array of 2/,
  ],
  [
    'undefined gauge votes',
    (tx) => tx.gauges.vote(1, undefined),
    (tx) => tx.gauges.vote(1, []),
    /votes must be an array/,
  ],
  [
    'false as text',
    (tx) => tx.voteEscrow.setPaused('false'),
    (tx) => tx.voteEscrow.setPaused(true),
    /paused must be true or false/,
  ],
  [
    'a field left out',
    (tx) => tx.rewards.setYieldModel({ intercept: 5, slope: 0, floor: 0 }),
    (tx) => tx.rewards.setYieldModel({ intercept: 5, slope: 0, floor: 0, multiplier: 0 }),
    /model.multiplier must be a whole number, not undefined/,
  ],
  [
    'an undefined proxy type',
    (tx) => tx.proxy.addProxy(bob.address, undefined, 0),
    (tx) => tx.proxy.addProxy(bob.address, 'Any', 0),
    /proxy_type must be one of Any, NonTransfer, Vote, Claim/,
  ],
  [
    "an asset's bare id",
    (tx) => tx.incentives.createCampaign(0, 1, UNIT, 4, null),
    (tx) => tx.incentives.createCampaign(0, { WithId: 0 }, UNIT, 4, null),
    /asset.WithId must be a whole number/,
  ],
];

for (const [what, written, encoded, message] of MISREAD) {
  test(`stock polkadot.js misreads ${what}, and our connection refuses it`, () => {
    assert.equal(written(stock.tx).toHex(), encoded(stock.tx).toHex());
    assert.throws(
      () => written(api.tx),
      (error) => error instanceof BadArgument && message.test(error.message),
    );
  });
}

test('every spelling that polkadot.js reads rightly gives the same bytes as ever', () => {
  const curve = { coefficients: [1, 0, 3, -2], denominator: 1, weeks: 52, cooldown: 0 };
  const builds: Build[] = [
    ...['Nay', 'nay', { Nay: null }, { nay: true }, 1, '0x01'].map<Build>(
      (side) => (tx) => tx.escrowVoting.vote(0, 1, side),
    ),
    ...[5, 5n, '5', '0x5', new BN(5), api.createType('u128', 5)].map<Build>(
      (amount) => (tx) => tx.voteEscrow.createLock(amount, { curve: { id: '2' } }),
    ),
    ...[bob.address, bob.publicKey, { Id: bob.address }].map<Build>(
      (to) => (tx) => tx.voteEscrow.transfer(1, to),
    ),
    ...[null, undefined, bob.address].map<Build>((to) => (tx) => tx.rewards.setRecipient(to)),
    (tx) => tx.voteEscrow.addCurve({ ...curve, minWeeks: 4, exit_fee: 0 }),
    (tx) => tx.escrowVoting.vote(...stock.tx.escrowVoting.vote(0, 1, 'Nay').args),
    (tx) => tx.voteEscrow.transfer(1, api.createType('AccountId', bob.address)),
    (tx) => tx.gauges.addGauge(bob.address, ''),
    (tx) => tx.utility.batch([tx.rewards.checkpointIncome(), tx.gauges.vote(1, []).method]),
    (tx) => tx.sudo.sudoUncheckedWeight(tx.system.remark([1, 2]), { refTime: 1, proofSize: 2 }),
  ];
  for (const build of builds) assert.equal(build(api.tx).toHex(), build(stock.tx).toHex());
  assert(api.tx.gauges.vote.is(stock.tx.gauges.vote(1, [])), 'a checked call lost its `is`');
  assert.deepEqual(Object.keys(api.tx.gauges), Object.keys(stock.tx.gauges));
});

test('queries are checked too, at any block', async () => {
  for (const state of [api, await pin(api)]) {
    assert.throws(
      () => state.call.voteEscrowApi.preview(UNIT, { Curve: { curve: 2 } }),
      BadArgument,
    );
  }
});

test('the helpers refuse on a stock connection too, and send nothing', async () => {
  const nay = { aye: false } as unknown as Vote;
  const plan = { Curve: { curve: 2 } } as unknown as Plan;
  await assert.rejects(createLock(stock, bob, UNIT, plan), BadArgument);
  await assert.rejects(vote(stock, bob, 0, 1, nay), BadArgument);
  await assert.rejects(voteAsDelegate(stock, bob, 0, nay), BadArgument);
  assert.equal((await api.rpc.system.accountNextIndex(bob.address)).toNumber(), 0);
});
