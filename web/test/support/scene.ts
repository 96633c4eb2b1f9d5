/** A chain with something in every part of every view, for Alice. */

import {
  advanceTime,
  devAccount,
  send,
  sudo,
  type Account,
  type Call,
} from '../../../js/src/chain.js';
import { createLock } from '../../../js/src/escrow.js';
import { UNIT, WEEK } from '../../../js/src/units.js';
import { decide, propose } from '../../../js/test/support/polls.js';
import { DUSD, type Api } from './chain';

export const VIEWS = [
  'Overview',
  'Lock',
  'My locks',
  'Gauges',
  'Referenda',
  'Delegation',
  'History',
];

/** The buttons of each view that open a dialog of their own kind. */
export const DIALOGS: Record<string, string[]> = {
  'My locks': [
    'Collect everything',
    'Claim all',
    'Who may claim',
    'Top up',
    'Extend',
    'Make permanent',
    'Merge',
    'Transfer',
    'Exit early',
  ],
  Gauges: ['Create a campaign'],
  Referenda: ['Vote'],
  Delegation: ['Delegate to an address', 'Delegate'],
};

export async function fill(api: Api): Promise<void> {
  const [alice, bob, charlie, dave] = ['Alice', 'Bob', 'Charlie', 'Dave'].map(devAccount);
  const { escrowVoting, gauges, incentives, referenda, rewards, utility, voteEscrow } = api.tx;
  const all = (who: Account, ...calls: Call[]): Promise<unknown> =>
    send(api, who, utility.batchAll(calls));
  const lock = async (
    who: Account,
    tokens: bigint,
    plan: Parameters<typeof createLock>[3],
  ): Promise<number> => (await createLock(api, who, tokens * UNIT, plan)).lock;
  const percent = (share: number): number => share * 10_000_000;

  const names = ['Stablecoin pool', 'Developer grants', 'Bridge liquidity', 'Old farm'];
  const setUp = [
    ...names.map((name) => gauges.addGauge(dave.address, name)),
    gauges.setEmission(25_000n * UNIT),
    voteEscrow.setEarlyExit(percent(75)),
  ];
  await sudo(api, utility.batchAll(setUp));
  const fixed = await lock(alice, 400_000n, { Decaying: { weeks: 130 } });
  await lock(alice, 60_000n, { Decaying: { weeks: 20 } });
  const bobs = await lock(bob, 1_500_000n, { Decaying: { weeks: 190 } });
  await advanceTime(api, 8 * WEEK);

  const permanent = await lock(alice, 250_000n, { Permanent: { weeks: 104 } });
  const charlies = await lock(charlie, 900_000n, { Permanent: { weeks: 208 } });
  await advanceTime(api, 9 * WEEK);

  await lock(alice, 75_000n, { Curve: { id: 3 } });
  await all(
    alice,
    voteEscrow.increaseAmount(fixed, 150_000n * UNIT),
    gauges.vote(fixed, [
      [0, percent(60)],
      [3, percent(15)],
    ]),
    gauges.vote(permanent, [
      [0, percent(50)],
      [1, percent(50)],
    ]),
    escrowVoting.delegate(permanent, bob.address),
  );
  await all(
    bob,
    gauges.vote(bobs, [
      [0, percent(30)],
      [2, percent(70)],
    ]),
    escrowVoting.delegate(bobs, alice.address),
  );
  await all(charlie, gauges.vote(charlies, [[1, percent(100)]]), rewards.checkpointIncome());
  await all(
    dave,
    incentives.createCampaign(0, { WithId: DUSD.id }, 48_000n * DUSD.unit, 12, null),
    incentives.createCampaign(2, 'Native', 9_000n * UNIT, 10, 10n ** 15n),
  );
  await advanceTime(api, 7 * WEEK);

  await sudo(api, gauges.removeGauge(3));
  const passed = await propose(api, gauges.setEmission(30_000n * UNIT));
  await all(
    alice,
    escrowVoting.vote(passed, fixed, 'Aye'),
    escrowVoting.voteAsDelegate(passed, 'Aye'),
  );
  await decide(api, passed);
  const open = await propose(api, gauges.addGauge(dave.address, 'Lending market'));
  await all(charlie, escrowVoting.vote(open, charlies, 'Aye'));
  await all(alice, escrowVoting.vote(open, fixed, 'Nay'));
  await propose(api, voteEscrow.setEarlyExit(percent(50)));
  await all(dave, referenda.placeDecisionDeposit(open));
}
