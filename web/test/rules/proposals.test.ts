import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hasNumbers, outline, proposalTitle, type Line } from '../../src/rules/calls';
import { phaseOf, readAbout, type Call, type OpenPoll } from '../../src/rules/polls';

const asset = (symbol: string, decimals: number) => ({
  symbol,
  decimals,
  key: symbol,
  minimum: 1n,
});
const token = asset('UNIT', 12);
const setting = {
  token,
  native: token,
  rewardToken: token,
  emissionToken: token,
  gauges: [{ id: 3, name: 'Pool', beneficiary: '', removed: false }],
};
const call = (pallet: string, name: string, args: object): Call => ({
  type: pallet,
  value: { type: name, value: args },
});
const flat = ({ label, text, children }: Line): string =>
  [label, text, ...children.map(flat)].filter(Boolean).join(' ');
const read = (proposal: Call): string => flat(outline(proposal, { setting }));

test('arguments are in tokens, percent and dates, unrounded, in batches too', () => {
  const calls = [
    call('Gauges', 'fund', { week: 1_814_400n, amount: 1_500_000_000_000_001n }),
    call('VoteEscrow', 'set_early_exit', { highest_rate: 123_456_789 }),
    call('Gauges', 'vote', { lock: 1_234n, votes: [[3, 500_000_000]] }),
    call('EscrowVoting', 'set_max_snapshot_age', { seconds: 2_419_200n }),
  ];
  const batch = call('Utility', 'batch_all', { calls });
  assert.equal(
    read(batch),
    'Utility: batch all Calls' +
      ' 1 Gauges: fund Week 22 Jan 1970, 00:00 UTC Amount 1,500.000000000001 UNIT' +
      ' 2 Vote escrow: set early exit Highest rate 12.3456789%' +
      ' 3 Gauges: vote Lock #1234 Votes 1 50% to Pool (#3)' +
      ' 4 Escrow voting: set max snapshot age Seconds 4 weeks (2,419,200 seconds)',
  );
  assert.equal(proposalTitle(batch), 'Gauges: fund; Vote escrow: set early exit, and 2 more');
});

test('each pallet’s amounts are in its own token', () => {
  const tokens = {
    token: asset('VE', 3),
    rewardToken: asset('USD', 2),
    emissionToken: asset('EM', 1),
  };
  const amounts = ['Balances', 'VoteEscrow', 'Rewards', 'Gauges'].map((pallet) =>
    flat(
      outline(call(pallet, 'x', { amount: 1_500n }), { setting: { ...setting, ...tokens } })
        .children[0],
    ),
  );
  assert.deepEqual(amounts, [
    'Amount 0.0000000015 UNIT',
    'Amount 1.5 VE',
    'Amount 15 USD',
    'Amount 150 EM',
  ]);
});

test('a number whose unit is not known stays as the chain has it', () => {
  const campaign = (asset: object): Call =>
    call('Incentives', 'create_campaign', { asset, amount: 5_000_000n });
  assert.match(read(campaign({ type: 'Native', value: undefined })), /Amount 0\.000005 UNIT$/);
  assert.match(read(campaign({ type: 'WithId', value: 1 })), /Amount 5,000,000$/);
  const mint = call('Assets', 'mint', { amount: 7n });
  assert.equal(read(mint), 'Assets: mint Amount 7');
  assert.equal(hasNumbers(outline(mint, { setting })), true);
  assert.match(read(call('Gauges', 'fund', { week: 2n ** 64n - 1n })), /Week 18,446,744,073,709/);
});

test('metadata is JSON or plain text, and anything else gives no title', () => {
  const about = (text: string) => readAbout(new TextEncoder().encode(text));
  assert.deepEqual(about('{"title":"A\\u202eB","content":"C\\nD"}'), {
    title: 'A\ufffdB',
    description: 'C\nD',
  });
  assert.deepEqual(about('Title\r\n\r\nWhy'), { title: 'Title', description: 'Why' });
  assert.equal(about('x'.repeat(500))?.title, `${'x'.repeat(120)}…`);
  assert.deepEqual(['', '{"title":5}', '[]'].map(about), [undefined, undefined, undefined]);
  assert.equal(readAbout(Uint8Array.of(0xff, 0xfe)), undefined);
});

test('a deadline is a time, or blocks on a chain that does not tell its pace', () => {
  const poll = { deciding: { since: 0, confirming: 1_300 } } as OpenPoll;
  const pace = { block: 100, now: 0, timeout: 600 };
  assert.equal(
    phaseOf(poll, { ...pace, secondsABlock: 6 }).next,
    'It passes in about 2 hours (1 Jan 1970, 02:00 UTC) if it stays ahead.',
  );
  assert.equal(phaseOf(poll, pace).next, 'It passes in 1,200 blocks if it stays ahead.');
});
