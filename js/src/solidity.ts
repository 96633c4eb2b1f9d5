/** Compiles the Solidity of `examples/dex`, with OpenZeppelin's from npm. */

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { JsonFragment } from 'ethers';

/** A contract, ready to deploy. An interface has no code. */
export interface Artifact {
  abi: JsonFragment[];
  code: string;
}

interface Output {
  errors?: { formattedMessage: string; severity: string }[];
  contracts: Record<
    string,
    Record<string, { abi: JsonFragment[]; evm: { bytecode: { object: string } } }>
  >;
}

const require = createRequire(import.meta.url);
const EXAMPLES = new URL('../../examples/dex/contracts/', import.meta.url);
const INTERFACES = new URL('../../support/precompiles/sol/', import.meta.url);

function source(path: string): { contents: string } {
  const ours = /^vote-escrow\/(.*)/.exec(path);
  const file = ours ? new URL(ours[1], INTERFACES) : require.resolve(path);
  return { contents: readFileSync(file, 'utf8') };
}

/** Every contract and interface that the examples define or import, by name. */
export function compile(): Record<string, Artifact> {
  const solc = require('solc') as {
    compile(input: string, callbacks: { import: typeof source }): string;
  };
  const files = readdirSync(EXAMPLES).map((name) => {
    return [name, { content: readFileSync(new URL(name, EXAMPLES), 'utf8') }];
  });
  const input = {
    language: 'Solidity',
    sources: Object.fromEntries(files) as unknown,
    settings: {
      evmVersion: 'cancun',
      // Without it a Governor is too large to deploy.
      optimizer: { enabled: true },
      outputSelection: { '*': { '*': ['abi', 'evm.bytecode.object'] } },
    },
  };
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: source })) as Output;
  const error = output.errors?.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.formattedMessage);

  const all = Object.values(output.contracts).flatMap((file) => Object.entries(file));
  return Object.fromEntries(
    all.map(([name, { abi, evm }]) => [name, { abi, code: `0x${evm.bytecode.object}` }]),
  );
}
