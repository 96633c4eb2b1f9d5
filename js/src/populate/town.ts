/** The accounts that populate a dev chain, and what they do again and again. */

import type { ApiPromise } from '@polkadot/api';
import { stringToHex } from '@polkadot/util';
import { devAccount, eventOf, send, sudo } from '../chain.js';
import type { Account, Call, Receipt } from '../chain.js';
import type { Plan } from '../escrow.js';
import { UNIT } from '../units.js';

/** 1% as a `Perbill`. */
export const PERCENT = 10_000_000;
/** More blocks than a poll on the template's track takes to be decided. */
const LONGEST_POLL = 45;

export const tokens = (count: number): bigint => BigInt(count) * UNIT;

/** The field `field` of each event of this name. */
export function idsIn({ events }: Receipt, name: string, field: string): number[] {
  return events
    .filter(({ section, method }) => `${section}.${method}` === name)
    .map((event) => eventOf<Record<string, number>>({ events: [event] }, name)[field]);
}

export class Town {
  constructor(private readonly api: ApiPromise) {}

  /** Sends calls in one transaction. */
  act(who: Account, ...calls: Call[]): Promise<Receipt> {
    return send(this.api, who, this.api.tx.utility.batchAll(calls));
  }

  /** Makes calls as root. */
  decree(...calls: Call[]): Promise<Receipt> {
    return sudo(this.api, this.api.tx.utility.batchAll(calls));
  }

  /** Makes locks of so many tokens, and returns their ids. */
  async lock(who: Account, ...locks: [number, Plan][]): Promise<number[]> {
    const calls = locks.map(([count, plan]) =>
      this.api.tx.voteEscrow.createLock(tokens(count), plan),
    );
    return idsIn(await this.act(who, ...calls), 'voteEscrow.LockCreated', 'lock');
  }

  /** The call that gives gauges these percentages of a lock. */
  share(lock: number, ...shares: [gauge: number, percent: number][]): Call {
    const votes = shares.map(([gauge, percent]) => [gauge, percent * PERCENT]);
    return this.api.tx.gauges.vote(lock, votes);
  }

  /** Opens a poll on making `call` as root, with a title and a description as its metadata. */
  async propose(who: Account, title: string, description: string, call: Call): Promise<number> {
    const { preimage, referenda } = this.api.tx;
    const proposal = { Inline: call.method.toHex() };
    const opened = await this.act(
      who,
      referenda.submit({ system: 'Root' }, proposal, { After: 0 }),
    );
    const [poll] = idsIn(opened, 'referenda.Submitted', 'index');
    // The number keeps the text apart from that of an earlier run: a preimage is noted only once.
    const text = stringToHex(JSON.stringify({ title, description, poll }));
    const hash = this.api.registry.hash(Buffer.from(text.slice(2), 'hex')).toHex();
    await this.act(who, preimage.notePreimage(text), referenda.setMetadata(poll, hash));
    return poll;
  }

  /** Places the polls' deposits, and seals blocks until they have ended. */
  async decide(...polls: number[]): Promise<void> {
    const { query, rpc, tx } = this.api;
    await this.act(devAccount('Ferdie'), ...polls.map((i) => tx.referenda.placeDecisionDeposit(i)));
    for (let block = 0; block < LONGEST_POLL; block++) {
      await rpc.engine.createBlock(true, true);
      const infos = await query.referenda.referendumInfoFor.multi(polls);
      if (infos.every((info) => !('ongoing' in (info.toJSON() as object)))) return;
    }
    throw new Error(`The polls ${polls.join(' and ')} did not end in ${LONGEST_POLL} blocks`);
  }
}
