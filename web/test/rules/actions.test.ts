/** The manual's table of calls, as what each state offers. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { actionsFor, mergedTerms, type Situation } from '../../src/rules/actions';
import type { Lock, Terms } from '../../src/rules/model';
import { ESCROW, EVERYTHING, lock, UNIT, w, WEEK } from './fixtures';

const escrow = { ...ESCROW, earlyExit: 500_000_000 };
const unclaimed = { amount: 1n, weeks: 1, isLast: false };
const decaying = (weeks: number): Terms => ({ type: 'Decaying', end: w(weeks) });
const permanent = (weeks: number): Terms => ({
  type: 'Permanent',
  weeks,
  commitment: weeks * WEEK,
});
const curve = (id: number, start: number): Terms => ({ type: 'Curve', id, start: w(start) });

function offered(lock: Lock, more: Partial<Situation> = {}): string {
  return actionsFor({
    escrow,
    has: EVERYTHING,
    lock,
    siblings: [lock],
    signer: 'owner',
    unclaimed,
    ...more,
  }).join(' ');
}

const STATES: [name: string, lock: Lock, usually: string, inAPause: string][] = [
  [
    'running',
    lock(decaying(10)),
    'claim compound topUp extend makePermanent split delegate transfer exitEarly',
    'claim delegate',
  ],
  [
    'at the longest',
    lock(decaying(208), { amount: UNIT }),
    'claim compound topUp makePermanent delegate transfer exitEarly',
    'claim delegate',
  ],
  ['expired', lock(decaying(0)), 'withdraw claim delegate transfer', 'withdraw claim delegate'],
  [
    'permanent',
    lock(permanent(52)),
    'claim compound topUp makePermanent startUnlock split delegate transfer exitEarly',
    'claim startUnlock delegate',
  ],
  [
    'at the top tier',
    lock(permanent(208)),
    'claim compound topUp startUnlock split delegate transfer exitEarly',
    'claim startUnlock delegate',
  ],
  ['young on a curve', lock(curve(1, 0)), 'claim split delegate transfer', 'claim delegate'],
  [
    'mature on a curve',
    lock(curve(1, -1)),
    'claim startUnlock split delegate transfer',
    'claim startUnlock delegate',
  ],
  [
    'on a curve with no cooldown',
    lock(curve(0, 1), { withdrawableAt: w(0) }),
    'withdraw claim split delegate transfer',
    'withdraw claim delegate',
  ],
  [
    'queued',
    lock({ type: 'Queued', id: 1, until: w(1) }),
    'claim delegate transfer',
    'claim delegate',
  ],
  [
    'through the queue',
    lock({ type: 'Queued', id: 1, until: w(0) }),
    'withdraw claim delegate transfer',
    'withdraw claim delegate',
  ],
  ['closed this week', lock({ type: 'Closed', at: w(0) }), 'claim', 'claim'],
];

for (const [name, lock, usually, inAPause] of STATES) {
  test(`the owner of a lock that is ${name}`, () => {
    assert.equal(offered(lock), usually);
    assert.equal(offered(lock, { escrow: { ...escrow, paused: true } }), inAPause);
  });
}

test('a closed lock is reaped only once no companion has a week to come for it', () => {
  const [thisWeek, lastWeek] = [0, -1].map((week) => lock({ type: 'Closed', at: w(week) }));
  assert.equal(offered(lastWeek, { unclaimed: { ...unclaimed, isLast: true } }), 'reap claim');
  for (const other of ['incentives', 'farms']) {
    const has = { ...EVERYTHING, rewards: false, [other]: false };
    assert.equal(offered(thisWeek, { unclaimed: undefined, has }), '');
  }
  assert.equal(
    offered(thisWeek, {
      unclaimed: undefined,
      has: { ...EVERYTHING, rewards: false, incentives: false, farms: false },
    }),
    'reap',
  );
});

test('rewards in another token are never compounded', () => {
  const has = { ...EVERYTHING, compounding: false };
  assert.match(offered(lock(decaying(10)), { has }), /^claim topUp/);
  assert.equal(
    offered(lock(decaying(10)), { has, signer: 'other', permission: 'AnyoneMayDoBoth' }),
    'claim gift',
  );
});

test('others may give, and claim or compound as the owner allows', () => {
  const other = (more: Partial<Situation>) =>
    offered(lock(decaying(10)), { signer: 'other', ...more });
  assert.equal(other({ permission: 'OwnerOnly' }), 'gift');
  assert.equal(other({ permission: 'OwnerOnly', recipient: 'other' }), 'claim gift');
  assert.equal(other({ permission: 'AnyoneMayClaim' }), 'claim gift');
  assert.equal(other({ permission: 'AnyoneMayCompound' }), 'compound gift');
  assert.equal(other({ permission: 'AnyoneMayDoBoth' }), 'claim compound gift');
});

test('no merge lets a token out earlier', () => {
  const cases: [from: Terms, into: Terms, merged?: Terms][] = [
    [decaying(20), decaying(10), decaying(20)],
    [decaying(0), decaying(10), decaying(10)],
    [decaying(10), decaying(0)],
    [decaying(52), permanent(52), permanent(52)],
    [decaying(53), permanent(52)],
    [permanent(4), permanent(52)],
    [curve(1, 1), curve(1, -5), curve(1, 1)],
    [curve(1, 1), curve(3, 1)],
    [{ type: 'Queued', id: 1, until: w(1) }, curve(1, 0)],
  ];
  for (const [from, into, merged] of cases)
    assert.deepEqual(mergedTerms(escrow, from, into), merged);
});
