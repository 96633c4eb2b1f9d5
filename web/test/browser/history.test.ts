/** History, against what the chain's claims really paid. The tests run in order. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import { advanceTime, devAccount, eventOf, now, send, sudo } from '../../../js/src/chain.js';
import type { Account, Call, Integer } from '../../../js/src/chain.js';
import { DAY, UNIT, WEEK, weekOf } from '../../../js/src/units.js';
import { addGauge, dayOf, DUSD, lockIds } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { tabTo } from '../support/keyboard';
import { stage } from '../support/stage';
import { button, sees, showsFigure, type Visitor } from '../support/visitor';

const { api, visit, visitor } = await stage();
const { gauges, incentives, rewards, utility, voteEscrow } = api.tx;
const [bob, charlie, dave] = ['Bob', 'Charlie', 'Dave'].map(devAccount);
const NAMES = ['=1+1', 'a, "b"; c', 'two\nlines', '<img src=x onerror="alert(1)">', ' @SUM(A1)'];

type Row = Record<string, string>;
type Sums = Record<string, bigint>;
/** What the claims' events say that they paid, by lock. */
const paid: Record<'reward' | 'incentive', Sums> = { reward: {}, incentive: {} };

async function act(who: Account, ...calls: Call[]): Promise<void> {
  const { events } = await send(api, who, utility.batchAll(calls));
  for (const event of events.filter(({ method }) => method === 'Claimed')) {
    const name = `${event.section}.Claimed`;
    const { lock, amount } = eventOf<{ lock: number; amount: Integer }>({ events: [event] }, name);
    const sums = event.section === 'rewards' ? paid.reward : paid.incentive;
    sums[lock] = (sums[lock] ?? 0n) + BigInt(amount);
  }
}

async function csvOf(user: Visitor, delimiter = ','): Promise<Row[]> {
  const saved = user.page.waitForEvent('download');
  await tabTo(user, button(user.main, 'Download CSV'), 'Enter');
  return parse(readFileSync(await (await saved).path()), { bom: true, columns: true, delimiter });
}

function sumsOf(rows: Row[], event: string, status: string): Sums {
  const sums: Sums = {};
  for (const row of rows.filter((row) => row.Event === event && row.Status === status)) {
    sums[row.Lock] = (sums[row.Lock] ?? 0n) + BigInt(row['Base units']);
  }
  return sums;
}

const total = (sums: Sums): bigint => Object.values(sums).reduce((a, b) => a + b, 0n);

// Locks 1 to 9 are Bob's, 10 is given to him, and 11 is split off.
const plans = [
  { Decaying: { weeks: 100 } },
  { Decaying: { weeks: 3 } },
  { Decaying: { weeks: 50 } },
  { Decaying: { weeks: 150 } },
  { Permanent: { weeks: 52 } },
  ...[0, 1, 2, 3].map((id) => ({ Curve: { id } })),
];
for (const name of NAMES) await addGauge(api, name);
await sudo(api, voteEscrow.setEarlyExit(500_000_000));
await act(bob, ...plans.map((plan) => voteEscrow.createLock(1_000n * UNIT + 7n, plan)));
await act(charlie, voteEscrow.createLock(333n * UNIT, { Permanent: { weeks: 208 } }));
const shares = NAMES.map((_, gauge) => [gauge, 170_000_001]);
await act(bob, gauges.vote(1, shares), gauges.vote(9, shares));
await act(
  dave,
  ...NAMES.map((_, gauge) =>
    incentives.createCampaign(gauge, { WithId: DUSD.id }, 1_001n * DUSD.unit, 6, null),
  ),
);
await advanceTime(api, 3 * WEEK + 2 * DAY);
await act(charlie, voteEscrow.transfer(10, bob.address));
await act(
  bob,
  rewards.compound(1, 52),
  incentives.claim(0, 1, 26),
  voteEscrow.withdraw(2),
  voteEscrow.exitEarly(4, 1_000n * UNIT),
  voteEscrow.split(5, 400n * UNIT),
  voteEscrow.startUnlock(7),
);
await advanceTime(api, 2 * WEEK + DAY);
await act(bob, voteEscrow.merge(3, 1), voteEscrow.startUnlock(5), voteEscrow.withdraw(7));
await advanceTime(api, DAY);
await act(bob, voteEscrow.extend(1, 150), voteEscrow.makePermanent(11, 104));
await advanceTime(api, 7 * WEEK - 3 * DAY);

test('the weekly amounts add up to what claims pay, for every kind of lock', async () => {
  const user = await visit('Bob', 'history');
  const before = await csvOf(user);
  assert.deepEqual(sumsOf(before, 'reward', 'claimed'), paid.reward);
  assert.deepEqual(sumsOf(before, 'incentive', 'claimed'), paid.incentive);
  const earlier = { reward: total(paid.reward), incentive: total(paid.incentive) };

  const locks = await lockIds(api, bob);
  assert.equal(locks.length, 11);
  for (const lock of locks) await act(bob, rewards.claim(lock, 52));
  for (const lock of [1, 9]) {
    await act(bob, ...NAMES.map((_, campaign) => incentives.claim(campaign, lock, 26)));
  }
  assert(
    locks.every((lock) => paid.reward[lock] > 0n),
    'A lock earned nothing',
  );

  await showsFigure(user.main, 'Rewards claimed', total(paid.reward));
  await showsFigure(user.main, 'Incentives claimed', total(paid.incentive), DUSD.decimals);
  await showsFigure(user.main, 'Rewards to claim', 0n);
  const after = await csvOf(user);
  for (const kind of ['reward', 'incentive'] as const) {
    assert.deepEqual(sumsOf(after, kind, 'claimed'), paid[kind]);
    assert.deepEqual(sumsOf(after, kind, 'to claim'), {});
    assert.equal(total(sumsOf(before, kind, 'to claim')), total(paid[kind]) - earlier[kind]);
  }
  assert.equal(after.filter(({ Event }) => Event === 'note').length, 0);

  // The table's own rows, over both of its pages.
  const card = user.card('Earnings by week');
  const column = async (): Promise<string[]> =>
    card
      .locator('tbody td:first-of-type data')
      .evaluateAll((all: HTMLDataElement[]) => all.map(({ value }) => value));
  const weekly = await column();
  await button(card, 'Next weeks').click();
  await sees(card, '11 to 12 of 12 weeks');
  weekly.push(...(await column()));
  assert.equal(
    weekly.map(BigInt).reduce((a, b) => a + b),
    total(paid.reward),
  );
});

test('each change to each lock is listed, for any address and with no wallet', async () => {
  const user = await visitor();
  await user.open('history/nonsense');
  await sees(user.main, 'That is not an address.');
  await tabTo(user, user.main.getByLabel('Address'));
  await user.page.keyboard.type(`${bob.address}\n`);
  const rows = (await csvOf(user)).filter((row) => row['Locked after'] !== '');
  const story = (lock: number): string[] =>
    rows.filter((row) => row.Lock === String(lock)).map(({ Event }) => Event);
  assert.deepEqual([1, 2, 3, 4, 5, 6, 7, 10, 11].map(story), [
    ['created', 'tokens added', 'tokens added', 'extended'],
    ['created', 'closed'],
    ['created', 'closed'],
    ['created', 'closed'],
    ['created', 'split', 'started to unlock'],
    ['created'],
    ['created', 'started to unlock', 'closed'],
    ['created'],
    ['created', 'notice lengthened'],
  ]);
  const split = rows.find(({ Event }) => Event === 'split');
  assert.deepEqual([split?.Amount, split?.['Locked after']], ['400', '600.000000000007']);

  await user.main.getByLabel('Show').selectOption('5');
  await sees(user.card('Changes'), /started to unlock .* Lock #5: split .* −400 UNIT 600 UNIT/);
  await showsFigure(user.main, 'Rewards claimed', paid.reward[5]);
});

test('the names of gauges stay text, on the page and in the file', async () => {
  const shown = ['=1+1', 'a, "b"; c', 'two\ufffdlines', NAMES[3], '@SUM(A1)'].map(
    (name, id) => `${name} (#${id})`,
  );
  const inCells = shown.map((name, id) => (id === 0 || id === 4 ? `'${name}` : name));
  for (const [locale, delimiter, amount] of [
    ['en-US', ',', '1000.000000000007'],
    ['de-DE', ';', '1000,000000000007'],
  ]) {
    const user = await visitor({ locale });
    await user.open(`history/${bob.address}`);
    for (const name of shown) await sees(user.card('Earnings by week'), name);
    assert.equal(await user.main.locator('img').count(), 0);
    const rows = await csvOf(user, delimiter);
    assert.deepEqual(new Set(rows.flatMap(({ Gauge }) => Gauge || [])), new Set(inCells));
    assert.equal(rows[0].Amount, amount);
  }
});

test('it shows the receipts of what was signed here', async () => {
  const user = await visit('Dave', 'lock');
  await user.main.getByLabel('Amount').fill('5');
  await user.sign('Lock 5 UNIT', 'Locked', user.main);
  await user.go('History');
  await sees(user.card('Receipts'), 'Locked 5 UNIT');
  await sees(user.card('Changes'), 'Lock #12: created');
});

test('a chain of 0.1.1 shows the changes, and says that it has no weekly amounts', async () => {
  const user = await visitor();
  await disguise(user, SINCE_0_1_1);
  await user.open(`history/${bob.address}`);
  await sees(user.main, 'This chain does not tell what a lock earned week by week.');
  await sees(user.card('Changes'), 'Lock #11: notice lengthened');
  assert.equal(await user.card('Earnings by week').count(), 0);
});

test('it says where pruning cut it short, and what is left is what a claim pays', async () => {
  await advanceTime(api, 305 * WEEK);
  // The template keeps 312 weeks, and a week goes once its start is that old.
  const oldest = new Date((weekOf(await now(api)) - 311 * WEEK) * 1_000);
  const warning = `Rewards before ${dayOf(oldest.getTime() / 1_000)} are missing for lock #10`;
  const user = await visit('Bob', 'history');
  await user.main.getByLabel('Show').selectOption('10');
  await sees(user.main, warning);
  await sees(user.main, 'the chain keeps them for 26 weeks');
  await sees(user.main, /Incentives claimed None for weeks since \d/);
  const card = user.card('Earnings by week');
  for (let page = 0; page < 2; page++) await button(card, 'Next weeks').click();
  await sees(card, '21 to 30 of');
  assert.deepEqual(await card.locator('tbody td:nth-of-type(2)').allInnerTexts(), [
    ...Array<string>(6).fill('None'),
    ...Array<string>(4).fill('No longer on record'),
  ]);

  const rows = await csvOf(user);
  assert(
    rows.some(({ Status }) => Status.startsWith(warning)),
    'The file has no warning',
  );
  const weeks = rows.filter(({ Event }) => Event === 'reward');
  assert.equal(weeks[0]['Week of'], oldest.toISOString().slice(0, 10));
  assert.equal(weeks.length, 311);
  const before = paid.reward[10];
  for (let claims = 0; claims < 6; claims++) await act(bob, rewards.claim(10, 52));
  assert.equal(sumsOf(rows, 'reward', 'to claim')[10], paid.reward[10] - before);
});
