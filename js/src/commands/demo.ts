/** A tour of the dev chain: lock, jump ahead, look back, earn and get out. */

import { parseArgs } from 'node:util';
import type { ApiPromise } from '@polkadot/api';
import { advanceTime, big, devAccount, eventOf, now, send } from '../chain.js';
import type { Call, Integer } from '../chain.js';
import { main, URL_OPTION, withApi } from '../cli.js';
import { createLock, describeTerms, lockOf, powerAt, totalPowerAt } from '../escrow.js';
import { formatAmount, formatDate, UNIT, WEEK } from '../units.js';

main(() => withApi(parseArgs({ options: URL_OPTION }).values.url, demo));

async function demo(api: ApiPromise): Promise<void> {
  const alice = devAccount('Alice');
  const { voteEscrow, rewards } = api.tx;

  /** Sends a call as Alice, and returns the amount in its `event`. */
  async function amountOf(call: Call, event: string): Promise<string> {
    const receipt = await send(api, alice, call);
    return formatAmount(BigInt(eventOf<{ amount: Integer }>(receipt, event).amount));
  }

  async function jump(weeks: number): Promise<void> {
    console.log(`\n${weeks} weeks later, ${formatDate(await advanceTime(api, weeks * WEEK))}`);
  }

  async function show(...ids: number[]): Promise<void> {
    for (const id of ids) {
      const lock = await lockOf(api, id);
      if (lock) row(`Lock ${id}, ${describeTerms(lock.terms)}`, lock.power);
    }
    row('All locks on the chain', big(await api.call.voteEscrowApi.totalPower()));
  }

  console.log(`${formatDate(await now(api))}: Alice locks 1,000 UNIT in each of four ways.`);
  const amount = 1_000n * UNIT;
  const { lock: short } = await createLock(api, alice, amount, { Decaying: { weeks: 26 } });
  const { lock: long } = await createLock(api, alice, amount, { Decaying: { weeks: 208 } });
  const { lock: steady } = await createLock(api, alice, amount, { Permanent: { weeks: 208 } });
  const { lock: growing, time: start } = await createLock(api, alice, amount, { Curve: { id: 1 } });
  await show(short, long, steady, growing);

  await jump(10);
  await show(short, long, steady, growing);

  console.log('\nPower can be read at any second, past or future.');
  for (const time of [start, start + 3 * WEEK, start + 104 * WEEK]) {
    row(`Lock ${long} at ${formatDate(time)}`, await powerAt(api, long, time));
    row(`All locks at ${formatDate(time)}`, await totalPowerAt(api, time));
  }

  console.log("\nEach week, locks share a yield and the chain's fees.");
  const claim = (lock: number): Promise<string> =>
    amountOf(rewards.claim(lock, 52), 'rewards.Claimed');
  console.log(`  Claimed ${await claim(growing)} for lock ${growing}`);
  const compounded = await amountOf(rewards.compound(steady, 52), 'rewards.Claimed');
  console.log(`  Compounded ${compounded} into lock ${steady}`);
  await send(api, alice, voteEscrow.merge(long, steady));
  console.log(`  Merged lock ${long} into lock ${steady}, and still claimed ${await claim(long)}`);

  console.log(`\nLock ${growing} joins its curve's exit queue, which takes 3 days and 1%.`);
  await send(api, alice, voteEscrow.startUnlock(growing));
  await show(short, steady, growing);

  await jump(16);
  for (const lock of [short, growing]) {
    const withdrawn = await amountOf(voteEscrow.withdraw(lock), 'voteEscrow.Withdrawn');
    console.log(`  Withdrew ${withdrawn} from lock ${lock}`);
  }

  // A closed lock can be reaped once its last week has ended and been claimed.
  await jump(2);
  console.log(`  Claimed ${await claim(short)} for lock ${short}, after its withdrawal`);
  const reaped = await send(api, alice, voteEscrow.reap(short));
  const { deposit } = eventOf<{ deposit: Integer }>(reaped, 'voteEscrow.Reaped');
  console.log(
    `  Reaped lock ${short}, and got its deposit of ${formatAmount(BigInt(deposit))} back`,
  );
  console.log(`\nTo draw the rest: npm --prefix js run plot -- ${long} ${steady} ${growing}`);
}

function row(label: string, power: bigint): void {
  console.log(`  ${label.padEnd(40)}power ${formatAmount(power).padStart(18)}`);
}
