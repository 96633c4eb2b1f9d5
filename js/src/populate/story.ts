/** Half a year on a dev chain. Alice ends with something to see, and to do, in every view. */

import type { ApiPromise } from '@polkadot/api';
import { advanceTime, devAccount, type Account, type Call } from '../chain.js';
import type { Plan } from '../escrow.js';
import { formatDate, WEEK } from '../units.js';
import { idsIn, PERCENT, tokens, Town } from './town.js';

const GAUGES = [
  'UNIT / DUSD pool',
  'Lending market',
  'Bridge liquidity',
  'Developer grants',
  'Liquid staking',
  'Launch pool',
];
const FARM = 'DUSD savings';
const DUSD = { WithId: 1 };
const dollars = (count: number): bigint => BigInt(count) * 10n ** 6n;

const fixed = (weeks: number): Plan => ({ Decaying: { weeks } });
const permanent = (weeks: number): Plan => ({ Permanent: { weeks } });
const curve = (id: number): Plan => ({ Curve: { id } });

/** The locks of the holders who have no name, in the order in which they arrive. */
const CROWD: [number, Plan][] = [
  [320_000, fixed(208)],
  [85_000, permanent(52)],
  [140_000, curve(3)],
  [410_000, fixed(156)],
  [12_500, fixed(52)],
  [230_000, permanent(104)],
  [56_000, curve(0)],
  [175_000, fixed(104)],
];

/** Runs the half year, and tells `report` of each stage. It can run on a chain that is in use. */
export async function populate(api: ApiPromise, report: (line: string) => void): Promise<void> {
  // This comes first, since it refuses any chain but a dev chain.
  await advanceTime(api, 0);
  const town = new Town(api);
  const { balances, escrowVoting, farms, gauges, incentives, rewards, utility, voteEscrow } =
    api.tx;
  const names = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'];
  const [alice, bob, charlie, dave, eve, ferdie] = names.map(devAccount);
  const crowd = CROWD.map((_, i) => devAccount(`Holder//${i}`));
  const payee = (i: number): string => devAccount(`Gauge//${i}`).address;
  const delegate = (lock: number, to: Account): Call => escrowVoting.delegate(lock, to.address);

  async function after(weeks: number, news: string): Promise<void> {
    report(`${formatDate(await advanceTime(api, weeks * WEEK))}  ${news}`);
  }

  await after(0, 'Gauges are added, and the first holders lock');
  const [added] = await Promise.all([
    town.decree(
      farms.createFarm(DUSD, FARM),
      ...GAUGES.map((name, i) => gauges.addGauge(payee(i), name)),
      gauges.setEmission(tokens(25_000)),
      voteEscrow.setEarlyExit(75 * PERCENT),
    ),
    town.act(
      ferdie,
      ...crowd.map(({ address }, i) =>
        balances.transferKeepAlive(address, tokens(CROWD[i][0] + 1_000)),
      ),
    ),
  ]);
  const ids = idsIn(added, 'gauges.GaugeAdded', 'gauge');
  const [savings, pool, lending, bridge, grants, staking, launch] = ids;

  /** Each of these holders locks, votes on two gauges, and delegates. */
  async function arrive(...which: number[]): Promise<void> {
    const arrivals = which.map(async (i) => {
      const [lock] = await town.lock(crowd[i], CROWD[i]);
      const shares = town.share(lock, [ids[i % 6], 70], [ids[(i + 2) % 6], 30]);
      await town.act(crowd[i], shares, delegate(lock, [bob, dave, eve, alice][i % 4]));
    });
    await Promise.all(arrivals);
  }

  const [[long, short], [bobs], [charlies]] = await Promise.all([
    town.lock(alice, [400_000, fixed(156)], [60_000, fixed(20)]),
    town.lock(bob, [900_000, fixed(200)]),
    town.lock(charlie, [600_000, permanent(208)]),
    arrive(0, 1),
  ]);
  await Promise.all([
    town.act(alice, town.share(long, [pool, 60], [grants, 40]), town.share(short, [launch, 100])),
    town.act(bob, town.share(bobs, [pool, 40], [bridge, 40], [launch, 20]), delegate(bobs, bob)),
    town.act(charlie, town.share(charlies, [lending, 50], [staking, 30], [savings, 20])),
    town.act(dave, incentives.createCampaign(pool, DUSD, dollars(60_000), 40, null)),
  ]);

  await after(6, 'More holders lock and delegate, and three stake in a farm');
  const [[steady], [eves]] = await Promise.all([
    town.lock(alice, [250_000, permanent(104)]),
    town.lock(eve, [300_000, fixed(104)]),
    arrive(2, 3, 4),
    town.act(dave, incentives.createCampaign(bridge, 'Native', tokens(18_000), 12, null)),
  ]);
  await Promise.all([
    town.act(alice, town.share(steady, [pool, 60], [grants, 40]), delegate(steady, bob)),
    town.act(eve, town.share(eves, [staking, 100]), delegate(eves, eve)),
  ]);

  await Promise.all([
    town.act(alice, farms.stake(savings, dollars(30_000)), farms.setBoost(long)),
    town.act(bob, farms.stake(savings, dollars(20_000)), farms.setBoost(bobs)),
    town.act(dave, farms.stake(savings, dollars(50_000))),
  ]);

  await after(7, 'One referendum passes, and one fails');
  const [raise, waive] = await Promise.all([
    town.propose(
      bob,
      'Raise the weekly emission',
      'More pools compete for the budget than at the launch.',
      gauges.setEmission(tokens(30_000)),
    ),
    town.propose(
      eve,
      'Make leaving early cheap',
      'A lower fee may draw holders who fear a long lock.',
      voteEscrow.setEarlyExit(5 * PERCENT),
    ),
  ]);
  const sides = (lock: number): Call[] => [
    escrowVoting.vote(raise, lock, 'Aye'),
    escrowVoting.vote(waive, lock, 'Nay'),
  ];
  await Promise.all([
    town.act(
      alice,
      ...sides(long),
      rewards.claim(short, 52),
      voteEscrow.increaseAmount(long, tokens(150_000)),
    ),
    town.act(bob, ...sides(bobs), rewards.compound(bobs, 52)),
    town.act(charlie, ...sides(charlies)),
    town.act(eve, escrowVoting.voteAsDelegate(waive, 'Aye')),
  ]);
  await town.decide(raise, waive);

  await after(6, 'A gauge is retired, and campaigns compete for votes');
  await town.decree(gauges.removeGauge(launch));
  await Promise.all([
    town.act(
      alice,
      voteEscrow.createLock(tokens(75_000), curve(3)),
      voteEscrow.extend(long, 182),
      rewards.compound(steady, 52),
      town.share(short),
    ),
    town.act(bob, town.share(bobs, [pool, 50], [bridge, 50])),
    town.act(dave, incentives.createCampaign(lending, DUSD, dollars(24_000), 20, null)),
    town.act(ferdie, incentives.createCampaign(staking, 'Native', tokens(30_000), 26, 10n ** 15n)),
    arrive(5, 6, 7),
  ]);

  await after(7, 'Two referenda are open');
  const [market, fee] = await Promise.all([
    town.propose(
      dave,
      'Add a gauge for the options market',
      'The emission rises with it, so that the other gauges lose nothing.',
      utility.batchAll([gauges.addGauge(payee(7), 'Options'), gauges.setEmission(tokens(35_000))]),
    ),
    town.propose(
      charlie,
      'Lower the highest exit fee',
      'Half of a lock is still enough to deter renting votes.',
      voteEscrow.setEarlyExit(50 * PERCENT),
    ),
  ]);
  await Promise.all([
    town.act(
      bob,
      escrowVoting.voteAsDelegate(market, 'Aye'),
      escrowVoting.voteAsDelegate(fee, 'Nay'),
    ),
    town.act(charlie, escrowVoting.vote(fee, charlies, 'Aye')),
    town.act(dave, escrowVoting.voteAsDelegate(market, 'Aye')),
    town.act(eve, escrowVoting.voteAsDelegate(market, 'Nay')),
  ]);
}
