/** What every upgrade of a chain takes. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeBinary, type LocalNode } from '../../src/node.js';
import { hurry, run, sealBlock, temporaryFolder } from '../support/harness.js';

/** The node of an earlier release. */
export function oldNode(release: '0.1.0' | '0.1.1'): string {
  const variable = release === '0.1.0' ? 'VE_OLD_NODE' : 'VE_NODE_0_1_1';
  return process.env[variable] ?? assert.fail(`Set ${variable} to the node of ${release}`);
}

/** The runtime that today's node would start a new chain with. */
export async function newRuntime(): Promise<string> {
  const file = join(temporaryFolder(), 'spec.json');
  await run(nodeBinary(), 'export-chain-spec', '--chain=dev', `--output=${file}`);
  const spec = JSON.parse(readFileSync(file, 'utf8')) as {
    genesis: { runtimeGenesis: { code: string } };
  };
  return spec.genesis.runtimeGenesis.code;
}

/** Starts the node again from `binary`, with a new connection. */
export async function restart(node: LocalNode, binary: string): Promise<void> {
  await node.stop();
  node.binary = binary;
  await node.start();
  await hurry(node.api);
  await sealBlock(node.api);
}
