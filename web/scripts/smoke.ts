/**
 * Locks, votes in a referendum and delegates from the page, on a development chain that is already
 * running. It needs no control of the clock, so it serves for any runtime with these pallets.
 *
 *     smoke.ts ws://127.0.0.1:9944
 */

import assert from 'node:assert/strict';
import { connect, devAccount, now, send, type Call } from '../../js/src/chain.js';
import { lockOf } from '../../js/src/escrow.js';
import { propose } from '../../js/test/support/polls.js';
import { launchBrowser } from '../test/support/browser';
import { agreesOn, lockIds } from '../test/support/chain';
import { button, Visitor } from '../test/support/visitor';
import { serve } from './serve';

const [url] = process.argv.slice(2);
if (!url) throw new Error('Give the address of a node: npm --prefix web run smoke -- ws://…');

const api = await connect(url);
const [site, browser] = await Promise.all([serve(), launchBrowser()]);
const user = await Visitor.create(browser, site.url, url);
const [bob, dave] = ['Bob', 'Dave'].map(devAccount);
const remark = (): Call => api.tx.system.remark('0x00');

async function lock(): Promise<number> {
  await user.go('Lock');
  await user.main.getByLabel('Amount').fill('250');
  await user.sign(/^Lock 250 /, 'Locked 250', user.main);
  const id = (await lockIds(api, bob)).at(-1) ?? assert.fail('The chain has no lock for Bob');
  await agreesOn(api, user, id);
  return id;
}

async function vote(id: number): Promise<number> {
  // A poll counts the power of the second before it.
  const { created } = (await lockOf(api, id)) ?? assert.fail();
  while ((await now(api)) <= created) await send(api, dave, remark());
  const poll = await propose(api, remark());

  await user.go('Referenda');
  await button(user.card(new RegExp(`^#${poll} `)), 'Vote').click();
  await user.dialog.getByLabel('Nay').check();
  await user.sign('Vote Nay', 'Voted Nay');
  const cast = (await api.call.votingApi.voteOf(poll, id)).toPrimitive() as { vote: string } | null;
  assert.equal(cast?.vote, 'Nay');
  return poll;
}

async function delegate(id: number): Promise<void> {
  await user.go('My locks');
  await user.act(id, 'Delegate');
  await user.dialog.getByLabel('Delegate’s address').fill(dave.address);
  await user.sign('Delegate', `Delegated lock #${id}`);
  assert.equal(String(await api.call.votingApi.delegateOf(id)), dave.address);
}

try {
  await user.open();
  await user.connect('Development accounts', 'Bob');
  const id = await lock();
  console.log(`Made lock #${id}`);
  console.log(`Voted in referendum #${await vote(id)}`);
  await delegate(id);
  console.log(`Delegated lock #${id}`);
  assert.deepEqual(user.faults, []);
} catch (error) {
  console.error(`The page showed:\n${await user.body.innerText()}\n`);
  throw error;
} finally {
  site.close();
  await Promise.all([browser.close(), api.disconnect()]);
}
