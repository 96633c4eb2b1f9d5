/** What the page tells a holder before they sign, and what it does for them. */

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import ICAL from 'ical.js';
import {
  advanceTime,
  assetBalanceOf,
  balanceOf,
  big,
  devAccount,
  now,
  send,
  sudo,
} from '../../../js/src/chain.js';
import { createLock, lockOf } from '../../../js/src/escrow.js';
import { createCampaign } from '../../../js/src/incentives.js';
import { DAY, UNIT, WEEK, weekOf } from '../../../js/src/units.js';
import { propose } from '../../../js/test/support/polls.js';
import { addGauge, hex, lockIds, nonceOf } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, isBarred, sees, showsFigure } from '../support/visitor';
import { fundedAccount, keepWaiting, visitWithWallet, withWallet } from '../support/wallet';

const scene = await stage();
const { api, visit, visitor } = scene;
const [alice, bob, charlie, dave, eve, ferdie] = [
  'Alice',
  'Bob',
  'Charlie',
  'Dave',
  'Eve',
  'Ferdie',
].map(devAccount);
const { assets, gauges, proxy, utility, voteEscrow } = api.tx;
const thisWeek = async () => weekOf(await now(api));

test('after locking Max, a deposit that cannot be paid is shown, and nothing is signed', async () => {
  const user = await visitWithWallet(scene, 'Charlie', 'lock');
  await button(user.main, 'Max').click();
  await user.sign(/^Lock 9,999,99/, 'Locked', user.main);
  const [[lock], nonce] = [await lockIds(api, charlie), await nonceOf(api, charlie)];
  const { deposit } = (await lockOf(api, lock)) ?? assert.fail();

  const older = await visitor();
  await disguise(older, SINCE_0_1_1);
  await older.openAs(charlie.address, 'locks');
  for (const each of [user, older]) {
    await each.act(lock, 'Split');
    await each.dialog.getByLabel('Amount for the new lock').fill('50%');
    await showsFigure(each.dialog, 'Deposit for the new lock', deposit);
    await sees(each.dialog.getByRole('alert'), /cannot pay for the deposit of .* It needs 0\./);
    await isBarred(button(each.dialog, /^Split off/));
  }
  assert.equal(await nonceOf(api, charlie), nonce);

  const lack = /needs 0\.(\d+)/.exec(await user.dialog.innerText())?.[1] ?? assert.fail();
  const enough = BigInt(lack.padEnd(12, '0'));
  await send(
    api,
    alice,
    api.tx.balances.transferKeepAlive(charlie.address, enough + enough / 100n),
  );
  await user.dialog.getByRole('alert').waitFor({ state: 'detached' });
  await user.sign(/^Split off/, 'Split');
});

test('a deposit that no form knows of is shown as the chain then holds it', async () => {
  const { lock } = await createLock(api, dave, 10n * UNIT, { Permanent: { weeks: 4 } });
  const user = await visit('Dave', 'locks');
  async function holdsWhatItShows(action: string, done: string): Promise<void> {
    const shown = await figure(fact(user.dialog, 'Deposit held'));
    const before = (await balanceOf(api, dave.address)).held;
    await user.sign(action, done);
    const added = action === 'Add 1 UNIT' ? UNIT : 0n;
    assert.equal((await balanceOf(api, dave.address)).held - before - added, shown);
  }
  await button(user.main, 'Who may claim').click();
  await user.dialog.getByLabel('Anyone may compound').check();
  await holdsWhatItShows('Save', 'saved');

  // A page of history holds 16 points, two of which are kept for the way out.
  for (let points = 1; points < 14; points++) {
    await advanceTime(api, 2);
    await send(api, dave, voteEscrow.increaseAmount(lock, UNIT));
  }
  await advanceTime(api, 2);
  await user.act(lock, 'Top up');
  await user.dialog.getByLabel('Amount').fill('1');
  await holdsWhatItShows('Add 1 UNIT', 'Added');
});

test('a gift of 1 while the wallet is open does not fail an early exit', async () => {
  await sudo(api, voteEscrow.setEarlyExit(750_000_000));
  const { account, user, wallet } = await withWallet(scene, 'Leaver', 'locks');
  const { lock } = await createLock(api, account, 2_080n * UNIT, { Decaying: { weeks: 208 } });
  await user.act(lock, 'Exit early');
  await showsFigure(user.dialog, 'Fee to leave now', 1_560n * UNIT);
  // Half a percent more.
  await showsFigure(user.dialog, 'At most', (15_678n * UNIT) / 10n);

  const { asked, approve } = keepWaiting(wallet);
  await button(user.dialog, 'Pay the fee and leave').click();
  await asked;
  await send(api, alice, voteEscrow.increaseAmountFor(lock, UNIT));
  await showsFigure(user.request, 'At most', (15_678n * UNIT) / 10n);
  approve();
  await showsFigure(user.receipt, 'Exit fee', (156_075n * UNIT) / 100n);
  await showsFigure(user.receipt, 'Withdrawn', (52_025n * UNIT) / 100n);
});

test('nothing that lengthens a lock is chosen already', async () => {
  const make = async (weeks: number) =>
    (await createLock(api, ferdie, 10n * UNIT, { Decaying: { weeks } })).lock;
  const [far, near] = [await make(150), await make(1)];
  const user = await visitWithWallet(scene, 'Ferdie', 'locks');
  for (const [lock, action] of [
    [near, 'Merge'],
    [far, 'Merge'],
    [near, 'Extend'],
    [near, 'Make permanent'],
  ] as const) {
    await user.act(lock, action);
    await isBarred(button(user.dialog, action));
    assert.equal(await fact(user.dialog, 'Terms').count(), 0);
    await user.page.keyboard.press('Escape');
  }

  const twin = await make(1);
  await user.lock(twin).waitFor();
  await user.act(near, 'Merge');
  await user.sign('Merge', `Merged lock #${near} into #${twin}.`);
});

test('a length is picked by date or preset, and the plans are compared for the amount', async () => {
  const user = await visit('Ferdie', 'lock');
  const [weeks, date] = [
    user.main.getByLabel('Length', { exact: true }),
    user.main.getByLabel('Or free by'),
  ];
  const week = await thisWeek();
  const iso = (time: number) => new Date(time * 1_000).toISOString().slice(0, 10);
  await button(user.main, '2 years').click();
  assert.deepEqual(
    [await weeks.inputValue(), await date.inputValue()],
    ['104', iso(week + 104 * WEEK)],
  );
  await date.fill(iso(week - DAY));
  await sees(user.main, 'Choose a whole number of weeks from 1 to 208.');
  await date.fill(iso(week + 30 * WEEK + 6 * DAY));
  assert.equal(await weeks.inputValue(), '30');

  await user.main.getByLabel('Amount').fill('2080');
  const plans = user.card('The plans side by side');
  // 30 weeks less a day and a little; the tier of 4 weeks; and a curve from 0 to 1 over 104 weeks.
  await sees(
    plans,
    /Power at once 298\.\d+ 40 0 Power in 1 year 0 40 1,022\.\d+ Yield on your tokens/,
  );
  await user.sign('Lock 2,080 UNIT', 'Locked', user.main);
  const made = await lockOf(api, (await lockIds(api, ferdie)).at(-1) ?? 0);
  assert.deepEqual(made?.terms, { decaying: { end: week + 30 * WEEK } });
});

const NAMES = [
  '=1+1',
  'a,b;"c" \\n',
  'x\r\nEND:VEVENT\r\nBEGIN:VEVENT',
  '<img src=x onerror=alert(1)>',
];
const SYMBOL = '<b>,;"\n=</b>';
/** The page shows a control character as a mark of its own. */
const shown = (text: string) => text.replace(/[\r\n]/g, '\ufffd');
const ASSET = 2;

test('what needs the holder is listed, saved as dates, and done with one signature', async () => {
  await send(
    api,
    alice,
    utility.batchAll([
      assets.create(ASSET, alice.address, 1),
      assets.setMetadata(ASSET, 'Odd', hex(SYMBOL), 0),
      assets.mint(ASSET, alice.address, 1_000),
    ]),
  );
  const start = (await thisWeek()) + WEEK;
  const { lock: ended } = await createLock(api, bob, 300n * UNIT, { Decaying: { weeks: 3 } });
  const { lock: voter } = await createLock(api, bob, 2_080n * UNIT, { Permanent: { weeks: 52 } });
  const { lock: running } = await createLock(api, bob, UNIT, { Decaying: { weeks: 60 } });
  const votes = [];
  for (const name of NAMES) {
    const gauge = await addGauge(api, name);
    const offer = { gauge, asset: { WithId: ASSET }, amount: 100n, weeks: 1, maxPerUnit: null };
    await createCampaign(api, alice, offer);
    votes.push([gauge, 200_000_000]);
  }
  await send(api, bob, gauges.vote(voter, votes));
  await advanceTime(api, 25 * WEEK);
  const poll = await propose(api, api.tx.system.remark('0x00'));

  const user = await visit('Bob', 'locks');
  const chores = user.card('To do');
  const { free } = await balanceOf(api, bob.address);
  await showsFigure(
    user.main,
    'In your wallet',
    free - big(api.consts.balances.existentialDeposit),
  );
  await sees(chores, `Withdraw 300 UNIT from lock #${ended}`);
  await sees(
    chores,
    `Claim 400 ${shown(SYMBOL)} #${ASSET} of incentives Starts to lapse in 2 weeks`,
  );
  await sees(chores, `Vote in referendum #${poll}`);
  // A fifth of 520, and all of the running lock's sixth of a token.
  await sees(chores, /Give 104\.1\d* of unused power to gauges/);
  assert.equal(await user.body.locator('main img, main b:not(figcaption b)').count(), 0);

  const saved = user.page.waitForEvent('download');
  await button(user.main, 'Add to calendar').click();
  const text = await readFile(await (await saved).path(), 'utf8');
  const events = ICAL.Component.fromString(text)
    .getAllSubcomponents('vevent')
    .map((event) => new ICAL.Event(event));
  const history = Number(api.consts.voteEscrow.historyWeeks) * WEEK;
  const names = events.map(({ summary, startDate }) => [summary, startDate.toUnixTime()]);
  assert.deepEqual(names, [
    ...votes
      .map(([gauge], i) => [
        `Incentives start to lapse: ${shown(NAMES[i])} (#${gauge})`,
        start + 27 * WEEK,
      ])
      .reverse(),
    [`Lock #${running} unlocks`, start + 59 * WEEK],
    ['Rewards start to lapse', start - WEEK + history],
  ]);
  assert(
    events[0].description.startsWith(`Claim 100 ${shown(SYMBOL)} #${ASSET} for`),
    events[0].description,
  );
  assert.equal(new Set(events.map(({ uid }) => uid)).size, events.length);

  const locks = [ended, voter, running];
  const owed = () =>
    Promise.all(locks.map(async (id) => big(await api.call.rewardsApi.claimable(id))));
  const [rewards, nonce] = [(await owed()).reduce((a, b) => a + b), await nonceOf(api, bob)];
  await button(chores, 'Collect everything').click();
  await user.sign('Collect', 'Collected');
  assert.equal(await nonceOf(api, bob), nonce + 1);
  const fee = await figure(fact(user.receipt, 'Fee paid'));
  assert.equal((await balanceOf(api, bob.address)).free, free + 300n * UNIT + rewards - fee);
  assert.equal(await assetBalanceOf(api, ASSET, bob.address), 400n);
  await sees(fact(user.receipt, 'Incentives'), `400 ${shown(SYMBOL)} #${ASSET}`);
  await button(chores, 'Collect everything').waitFor({ state: 'detached' });
});

test('a proxy is offered just what its type allows, and acts for the owner', async () => {
  const owner = await fundedAccount(api, 'Principal');
  const { lock } = await createLock(api, owner, 1_000n * UNIT, { Permanent: { weeks: 208 } });
  const { lock: onCurve } = await createLock(api, owner, 100n * UNIT, { Curve: { id: 1 } });
  const types = ['Claim', 'Vote', 'NonTransfer'];
  await send(
    api,
    owner,
    utility.batchAll(types.map((type) => proxy.addProxy(eve.address, type, 0))),
  );
  await send(api, owner, api.tx.escrowVoting.delegate(lock, dave.address));
  await advanceTime(api, 3 * WEEK);
  const poll = await propose(api, api.tx.system.remark('0x00'));
  const user = await visit('Eve', 'locks');
  /** The buttons of the views beside My locks. */
  async function offersElsewhere(expected: Record<string, string[]>): Promise<void> {
    for (const [view, names] of Object.entries(expected)) {
      await user.go(view);
      await eventually(async () =>
        assert.deepEqual([...new Set(await user.main.getByRole('button').allInnerTexts())], names),
      );
    }
  }
  async function actAs(powers: string): Promise<void> {
    await button(user.body, /^Account:/).click();
    if (!(await user.dialog.locator('details[open]').count()))
      await user.dialog.getByText('Act as a proxy').click();
    await button(user.dialog, new RegExp(`^For .* ${powers}`)).click();
    await sees(user.page.getByRole('banner'), `as a proxy that ${powers}`);
  }

  await actAs('can claim');
  await user.offers(lock, ['Claim']);
  const [owed, before] = [
    big(await api.call.rewardsApi.claimable(lock)),
    await balanceOf(api, owner.address),
  ];
  await user.act(lock, 'Claim');
  await user.sign('Claim', 'Claimed');
  assert.equal((await balanceOf(api, owner.address)).free, before.free + owed);
  await offersElsewhere({ Gauges: [], Referenda: [], Delegation: [] });
  await user.go('Lock');
  await user.main.getByLabel('Amount').fill('5');
  await sees(user.main.getByRole('alert'), 'A Claim proxy may not do this.');

  await actAs('can vote');
  await offersElsewhere({ Delegation: [], Gauges: ['Vote'], Referenda: ['Vote'] });
  await button(user.card(new RegExp(`^#${poll} `)), 'Vote').click();
  await user.dialog.getByLabel('Nay').check();
  await user.sign('Vote Nay', 'Voted Nay');
  assert.equal(
    ((await api.call.votingApi.voteOf(poll, lock)).toPrimitive() as { vote: string }).vote,
    'Nay',
  );

  await actAs('can manage locks');
  await offersElsewhere({ Delegation: ['Delegate to an address', 'Undelegate all', 'Delegate'] });
  await user.go('Lock');
  await user.main.getByRole('radio', { name: /^Permanent/ }).waitFor();
  assert.equal(await user.main.getByLabel('On a curve').count(), 0);
  await user.page.reload();
  await user.go('My locks');
  await user.offers(lock, ['Top up', 'Start to unlock', 'Split', 'Delegate', 'Undelegate']);
  await user.offers(onCurve, ['Claim', 'Split', 'Delegate']);
  await user.act(lock, 'Top up');
  await user.dialog.getByLabel('Amount').fill('5');
  await user.sign('Add 5 UNIT', 'Added');
  assert.equal((await lockOf(api, lock))?.amount, 1_005n * UNIT);

  await send(api, owner, proxy.removeProxy(eve.address, 'NonTransfer', 0));
  await sees(user.page.getByRole('banner'), 'has removed you as its proxy');
  await button(user.body, 'Act as yourself').click();
  await sees(user.main, 'You have no locks yet');
});

test('an owner removes a proxy, and is told what outlasts it', async () => {
  await send(api, dave, proxy.addProxy(eve.address, 'Vote', 0));
  const user = await visit('Dave', 'locks');
  await button(user.body, /^Account:/).click();
  const proxies = user.dialog.getByRole('region', { name: 'Your proxies' });
  await sees(
    proxies,
    /Eve can vote.* Its delegations, a claim permission .*, its votes and the terms/,
  );
  await button(proxies, 'Remove').click();
  await button(user.body, 'Remove the proxy').click();
  await proxies.waitFor({ state: 'detached' });
  await eventually(async () =>
    assert.deepEqual((await api.query.proxy.proxies(dave.address)).toPrimitive(), [[], 0]),
  );
});
