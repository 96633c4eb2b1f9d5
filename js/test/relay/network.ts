/** A relay chain of two validators and one collator of ours, on loopback. */

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import type { ApiPromise } from '@polkadot/api';
import type { Bytes, Option } from '@polkadot/types';
import type { Header } from '@polkadot/types/interfaces';
import { LocalNode } from '../../src/node.js';
import { run, temporaryFolder } from '../support/harness.js';

export const PARACHAIN_ID = 2_000;

const [VALIDATOR, COLLATOR] = ['polkadot', 'polkadot-omni-node'];

/** Writes both specifications, with the parachain in the relay chain's genesis. */
async function specify(wasm: string): Promise<{ relay: string; parachain: string }> {
  const folder = temporaryFolder();
  const [relay, parachain, head] = ['relay', 'parachain', 'head'].map((name) => join(folder, name));
  await run(
    COLLATOR,
    ...['chain-spec-builder', `--chain-spec-path=${parachain}`, 'create', '-t=local'],
    ...['--relay-chain=rococo_local_testnet', `--runtime=${wasm}`, 'named-preset', 'development'],
  );
  await run(COLLATOR, 'export-genesis-head', `--chain=${parachain}`, head);
  await run(VALIDATOR, 'export-chain-spec', '--chain=rococo-local', `--output=${relay}`);

  const code = `0x${readFileSync(wasm).toString('hex')}`;
  const paras = JSON.stringify({
    paras: [[PARACHAIN_ID, [readFileSync(head, 'utf8'), code, true]]],
  });
  // As text, since `JSON.parse` would round the balances.
  const plain = readFileSync(relay, 'utf8');
  assert(plain.includes('"patch": {') && !plain.includes('"paras"'));
  writeFileSync(relay, plain.replace('"patch": {', `"patch": { "paras": ${paras},`));
  return { relay, parachain };
}

async function start(binary: string, ...flags: string[]): Promise<LocalNode> {
  const node = await LocalNode.launchBinary(binary, '--no-hardware-benchmarks', ...flags);
  after(() => node.destroy());
  return node;
}

/** Starts all three, with `wasm` as the parachain's runtime. They last until the test is done. */
export async function launchNetwork(
  wasm: string,
): Promise<{ validator: LocalNode; collator: LocalNode }> {
  const { relay, parachain } = await specify(wasm);
  const validating = [`--chain=${relay}`, '--validator'];
  const validator = await start(VALIDATOR, ...validating, '--alice');
  const bootnode = `--bootnodes=${await validator.bootnode()}`;
  await start(VALIDATOR, ...validating, '--bob', bootnode);
  const collator = await start(
    COLLATOR,
    ...[`--chain=${parachain}`, '--alice', '--collator', '--force-authoring'],
    '--collator-reserved-slots=0',
    ...[`--relay-chain-rpc-urls=${validator.url}`, '--', `--chain=${relay}`, bootnode],
  );
  return { validator, collator };
}

/** The parachain's head in the relay chain's last final block. */
export async function finalHead(relay: ApiPromise): Promise<Header | undefined> {
  const state = await relay.at(await relay.rpc.chain.getFinalizedHead());
  const head = await state.query.paras.heads<Option<Bytes>>(PARACHAIN_ID);
  return head.isSome ? relay.createType<Header>('Header', head.unwrap().toU8a(true)) : undefined;
}
