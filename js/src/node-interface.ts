/** The public interface of the node: its subcommands, its flags and its RPC methods. */

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { sorted, type Interface } from './interface.js';
import { LocalNode } from './node.js';

const CHAINS = ['dev', 'local'];
/** In a help text: `  -d, --base-path <PATH>`. A flag's description is indented further. */
const FLAG = /^ {2}(?:(-\w), | {4})(--[\w-]+)(.*)$/gm;

/** Asks an executable for its help texts, and runs each built-in chain to list its methods. */
export async function describeNode(binary: string): Promise<Interface> {
  const entries = await describeCommand(binary, []);
  for (const chain of CHAINS) {
    const node = await LocalNode.launchBinary(binary, `--chain=${chain}`);
    const { methods } = await node.api.rpc.rpc.methods().finally(() => node.destroy());
    for (const method of methods) entries[`rpc ${chain} ${method.toString()}`] = 'served';
  }
  return sorted(entries);
}

async function describeCommand(binary: string, words: string[]): Promise<Interface> {
  const { stdout: help } = await promisify(execFile)(binary, [...words, '--help']);
  const command = ['node', ...words].join(' ');
  const operands = /^Usage: .*$/m.exec(help)?.[0].match(/<[^>]+>/g) ?? [];
  const entries: Interface = { [`command ${command}`]: `needs ${operands.length} values` };

  for (const [, short, long, value] of help.matchAll(FLAG)) {
    for (const flag of [short, long].filter(Boolean)) {
      entries[`flag ${command} ${flag}`] = `${long}${value.replace(/<[^>]+>/g, '<VALUE>')}`;
    }
  }
  const subcommands = /^Commands:\n(.*?)\n\n/ms.exec(help)?.[1] ?? '';
  for (const [, name] of subcommands.matchAll(/^ {2}([\w-]+)/gm)) {
    if (name !== 'help') Object.assign(entries, await describeCommand(binary, [...words, name]));
  }
  return entries;
}
