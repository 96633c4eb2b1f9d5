/** The ballot among many gauges. The tests run in order. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advanceTime, assetBalanceOf, devAccount, send, sudo } from '../../../js/src/chain.js';
import { createLock } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { DUSD, hex, nonceOf } from '../support/chain';
import { disguise, SINCE_0_1_1 } from '../support/disguise';
import { tabTo } from '../support/keyboard';
import { stage } from '../support/stage';
import { button, eventually, fact, figure, isBarred, sees, showsFigure } from '../support/visitor';
import type { Visitor } from '../support/visitor';
import { visitWithWallet } from '../support/wallet';

const scene = await stage();
const { api, visit, visitor } = scene;
const { gauges, incentives, utility } = api.tx;
const [bob, charlie, dave, eve] = ['Bob', 'Charlie', 'Dave', 'Eve'].map(devAccount);
const NAMES = [
  ...['Alpha', 'Beta', 'Gamma', 'Twin', 'Twin', 'Café', '=1+1, "x"\n<b>y</b>'],
  ...Array.from({ length: 18 }, (_, i) => `Pool ${7 + i}`),
];
await sudo(api, utility.batchAll(NAMES.map((name) => gauges.addGauge(eve.address, hex(name)))));
const plan = { Permanent: { weeks: 208 } };
const { lock: first } = await createLock(api, bob, 600n * UNIT, plan);

const inBillionths = (percents: number[][]): number[][] =>
  percents.map(([gauge, percent]) => [gauge, percent * 10_000_000]);
const votesOf = async (lock: number) => (await api.call.gaugesApi.votes(lock)).toPrimitive();
const ballot = (user: Visitor) => user.card('Weights and your votes');
const share = (user: Visitor, name: string) => user.item(name).getByLabel('Your share');
const holds = (user: Visitor, values: Record<string, string>) =>
  eventually(async () => {
    for (const [name, value] of Object.entries(values))
      assert.equal(await share(user, name).inputValue(), value, name);
  });
const lists = (user: Visitor, names: string[]) =>
  eventually(async () =>
    assert.deepEqual(await user.main.locator('.gauge h3').allInnerTexts(), names),
  );

test('a new lock leaves the votes in sight, and one click gives it the same', async () => {
  const votes = inBillionths([
    [0, 50],
    [1, 30],
    [2, 20],
  ]);
  await send(api, bob, gauges.vote(first, votes));
  const { lock: second } = await createLock(api, bob, 900n * UNIT, plan);
  const user = await visitWithWallet(scene, 'Bob', 'gauges');
  await holds(user, { Alpha: '50', Beta: '30', Gamma: '20' });
  await sees(ballot(user), 'Lock #2 has no votes yet.');
  await sees(ballot(user).getByRole('table'), 'Alpha (#0) 50% of lock #1 50% 50% to 50%');

  await user.sign('Vote the same with lock #2', 'Saved the gauge votes of lock #2.', ballot(user));
  assert.deepEqual([await votesOf(first), await votesOf(second)], [votes, votes]);
});

test('after a vote the ballot follows the chain, and keeps only what is being typed', async () => {
  const elsewhere = (...votes: number[][]) =>
    send(api, bob, utility.batchAll([1, 2].map((lock) => gauges.vote(lock, inBillionths(votes)))));
  const user = await visitWithWallet(scene, 'Bob', 'gauges');
  await share(user, 'Alpha').fill('40');
  await user.sign('Vote', 'Saved the gauge votes', ballot(user));
  await elsewhere([1, 70], [2, 5]);
  await holds(user, { Alpha: '', Beta: '70', Gamma: '5' });
  await isBarred(button(ballot(user), 'Vote'));

  await share(user, 'Gamma').fill('6');
  await elsewhere([1, 60], [2, 5]);
  await holds(user, { Beta: '60', Gamma: '6' });
  await button(ballot(user), 'Discard changes').click();
  await holds(user, { Gamma: '5' });
});

test('gauges with one name show their ids, wherever one is chosen', async () => {
  const user = await visitWithWallet(scene, 'Bob', 'gauges');
  await sees(user.item('Twin'), /Gauge #3,.* Gauge #4,/);
  await user.main.getByRole('group', { name: 'Twin Gauge #4' }).getByRole('textbox').fill('10');
  await sees(ballot(user).getByRole('table'), 'Twin (#4) 0% 10% 0% to 13.33%');

  await button(user.main, 'Create a campaign').click();
  const options = await user.dialog.getByLabel('Gauge').getByRole('option').allInnerTexts();
  assert.deepEqual(options.slice(3, 7), [
    'Twin (#3)',
    'Twin (#4)',
    'Café (#5)',
    '=1+1, "x"\ufffd<b>y</b> (#6)',
  ]);
});

test('the keyboard alone finds gauges on several pages, and votes for them', async () => {
  const user = await visit('Bob', 'gauges');
  const { keyboard } = user.page;
  const nonce = await nonceOf(api, bob);
  await tabTo(user, button(user.main, 'Next gauges'), 'Enter');
  await keyboard.press('Enter');
  await sees(ballot(user), '21 to 25 of 25 gauges');
  await tabTo(user, share(user, 'Pool 24'));
  await keyboard.type('15');

  await tabTo(user, user.main.getByLabel('Search gauges'));
  await keyboard.type('cafe\n');
  await lists(user, ['Café']);
  await tabTo(user, share(user, 'Café'));
  await keyboard.type('20');
  await sees(fact(ballot(user), 'Shares given'), '100%');
  await keyboard.press('Enter');
  await sees(user.page.getByRole('status'), 'Saved the gauge votes of locks #1 and #2.');
  assert.deepEqual(
    await votesOf(first),
    inBillionths([
      [1, 60],
      [2, 5],
      [5, 20],
      [24, 15],
    ]),
  );
  assert.equal(await nonceOf(api, bob), nonce + 1);
});

test('the total and the button stay in sight, on a phone too', async () => {
  const user = await visitor({ viewport: { width: 390, height: 700 } });
  await user.openAs(bob.address, 'gauges');
  await share(user, 'Beta').fill('61');
  await sees(ballot(user), 'The shares add up to 101%. Take 1% off.');
  const top = async (place: ReturnType<typeof ballot>): Promise<number> => {
    const { y, height } = (await place.boundingBox()) ?? assert.fail('It is not drawn');
    assert(y >= 0 && y + height <= 700, `${place.toString()} is off the screen, at ${y}`);
    return y;
  };
  await top(button(ballot(user), 'Vote'));
  const foot = await top(fact(ballot(user), 'Shares given'));
  assert((await top(share(user, 'Beta'))) < foot, 'The field is under the total');
});

test('what it says that shares would earn is what the campaigns then pay', async () => {
  const { lock } = await createLock(api, charlie, 777n * UNIT, { Decaying: { weeks: 30 } });
  const asset = { WithId: DUSD.id };
  await send(
    api,
    dave,
    utility.batchAll([
      incentives.createCampaign(1, asset, 1_000n * DUSD.unit, 3, null),
      // At most 0.5 for a vote, on a gauge that nobody votes for.
      incentives.createCampaign(20, asset, 1_000n * DUSD.unit, 2, 500n * 10n ** 9n),
    ]),
  );
  await send(api, charlie, gauges.vote(lock, inBillionths([[1, 100]])));
  const user = await visit('Charlie', 'gauges');
  await user.main.getByLabel('Sort by').selectOption(`Pays most ${DUSD.label}`);
  await sees(user.main.locator('.gauge h3'), /^Pool 20 Beta Alpha/);
  const present = await figure(fact(ballot(user), 'You would earn'), DUSD.decimals);
  await share(user, 'Beta').fill('75');
  await showsFigure(ballot(user), 'Your present votes earn', present, DUSD.decimals);
  await share(user, 'Pool 20').fill('25');
  const promised = [];
  for (const name of ['Beta', 'Pool 20']) {
    promised.push(await figure(user.item(name).getByRole('group'), DUSD.decimals));
  }
  await showsFigure(ballot(user), 'You would earn', promised[0] + promised[1], DUSD.decimals);
  await user.sign('Vote', 'Saved the gauge votes', ballot(user));

  await advanceTime(api, 2 * WEEK);
  for (const [campaign, amount] of promised.entries()) {
    const before = await assetBalanceOf(api, DUSD.id, charlie.address);
    await send(api, dave, incentives.claim(campaign, lock, 1));
    assert.equal((await assetBalanceOf(api, DUSD.id, charlie.address)) - before, amount);
  }
});

test('a chain of 0.1.1 gives the same ballot, which sorts by name and finds by id', async () => {
  const user = await visitor();
  await disguise(user, SINCE_0_1_1);
  await user.openAs(bob.address, 'gauges');
  await holds(user, { Beta: '60', 'Pool 24': '15' });
  await sees(user.item('Café'), '300 power');
  await user.main.getByLabel('Sort by').selectOption('Name');
  await user.main.getByLabel('Search gauges').fill('pool 2');
  await lists(user, ['Pool 12', 'Pool 20', 'Pool 21', 'Pool 22', 'Pool 23', 'Pool 24']);
  await user.main.getByLabel('Search gauges').fill('#2');
  await lists(user, ['Gamma']);
  await user.main.getByLabel('Search gauges').fill('nothing');
  await sees(user.main, 'No gauge matches');
});
