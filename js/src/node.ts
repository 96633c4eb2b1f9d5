/** A throwaway node on loopback, for the tests and the load benchmark. */

import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { ApiPromise } from '@polkadot/api';
import { connect } from './chain.js';

/** Port 0 lets the system pick free ports, so that any number of nodes can run side by side. */
const LOOPBACK_RPC = '--experimental-rpc-endpoint=listen-addr=127.0.0.1:0,methods=unsafe';
const LOOPBACK_ONLY = [
  '--listen-addr=/ip4/127.0.0.1/tcp/0',
  '--no-telemetry',
  '--no-mdns',
  '--no-prometheus',
];

/** Far longer than anything takes: it ends a hang, and says nothing about speed. */
const PATIENCE_MS = 300_000;
const LOG_LINES_KEPT = 40;

function builtWith(profile: 'release' | 'quick'): string {
  const target =
    process.env.CARGO_TARGET_DIR ?? fileURLToPath(new URL('../../target', import.meta.url));
  return join(target, profile, 'vote-escrow-node');
}

function namedOr(built: string, advice: string): string {
  const binary = process.env.VE_NODE ?? built;
  if (existsSync(binary)) return binary;
  throw new Error(`There is no node at ${binary}. ${advice}, or set VE_NODE to where it is.`);
}

/** The node's executable: `$VE_NODE`, or the newer of the release and the quick build. */
export function nodeBinary(): string {
  const [release, quick] = [builtWith('release'), builtWith('quick')];
  const builtAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return namedOr(builtAt(quick) > builtAt(release) ? quick : release, 'Build it');
}

/** The executable to measure: `$VE_NODE`, or the release build. The quick one is not optimised. */
export function releaseBinary(): string {
  return namedOr(
    builtWith('release'),
    'Measuring needs a release build. Run `cargo build --release -p vote-escrow-node`',
  );
}

/** Asks `probe` again and again until its answer is truthy, and returns that answer. */
export async function until<T>(
  what: string,
  probe: () => T | Promise<T>,
  everyMs = 100,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const answer = await probe();
    if (answer) return answer;
    await sleep(everyMs);
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** A node process with a temporary database, and a connection to it. */
export class LocalNode {
  /** The folder of its database. */
  readonly basePath = mkdtempSync(join(tmpdir(), 'vote-escrow-'));
  /** Its RPC address, which is new after each start. */
  url = '';
  private readonly key = randomBytes(32).toString('hex');
  private child?: ChildProcess;
  private connection?: ApiPromise;

  private constructor(
    /** The executable that the next start runs. */
    public binary: string,
    private readonly flags: string[],
  ) {
    process.once('exit', this.remove);
  }

  /** Starts a node with these flags on a new database. */
  static async launch(...flags: string[]): Promise<LocalNode> {
    return LocalNode.launchBinary(nodeBinary(), ...flags);
  }

  /** As `launch`, from another executable. */
  static async launchBinary(binary: string, ...flags: string[]): Promise<LocalNode> {
    const node = new LocalNode(binary, flags);
    await node.start();
    return node;
  }

  /** The connection, which is new after each start. */
  get api(): ApiPromise {
    if (!this.connection) throw new Error('The node is not running');
    return this.connection;
  }

  /** Starts the node, on whatever its database holds. */
  async start(): Promise<void> {
    const own = [LOOPBACK_RPC, `--base-path=${this.basePath}`, `--node-key=${this.key}`];
    // What follows a collator's `--` is for its node of the relay chain.
    const split = this.flags.includes('--') ? this.flags.indexOf('--') : this.flags.length;
    const relay = split < this.flags.length ? [...this.flags.slice(split), ...LOOPBACK_ONLY] : [];
    const flags = [...this.flags.slice(0, split), ...LOOPBACK_ONLY, ...own, ...relay];
    const child = spawn(this.binary, flags, {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, RUST_LOG: 'info' },
    });
    this.child = child;

    const log: string[] = [];
    this.url = await new Promise((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => {
        if (log.push(line) > LOG_LINES_KEPT) log.shift();
        const address = /JSON-RPC server: addr=(127\.0\.0\.1:\d+)/.exec(line);
        if (address) resolve(`ws://${address[1]}`);
      });
      child.once('error', reject);
      child.once('close', () => {
        const failure = new Error(`The node stopped by itself:\n${log.join('\n')}`);
        if (this.connection && this.child === child) console.error(failure.message);
        reject(failure);
      });
    });
    this.connection = await connect(this.url);
  }

  /** Stops the node and keeps its database. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const { child, connection } = this;
    this.child = this.connection = undefined;
    const running = child?.exitCode === null && child.signalCode === null;
    const exited = running && child.kill(signal) && once(child, 'exit');
    await connection?.disconnect();
    await exited;
  }

  /** Stops the node and deletes its database. */
  async destroy(): Promise<void> {
    await this.connection?.disconnect();
    await this.stop('SIGKILL');
    process.off('exit', this.remove);
    this.remove();
  }

  /** The address that another node gives as `--bootnodes` to reach this one. */
  async bootnode(): Promise<string> {
    return until('the node to listen for peers', async () => {
      const addresses = await this.api.rpc.system.localListenAddresses();
      return addresses.map(String).find((address) => address.startsWith('/ip4/127.0.0.1/'));
    });
  }

  /** The most memory the process has had resident, in bytes. Only Linux tells. */
  peakMemory(): number | undefined {
    const status = `/proc/${this.child?.pid}/status`;
    const peak = existsSync(status) && /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(status, 'utf8'));
    return peak ? Number(peak[1]) * 1024 : undefined;
  }

  private readonly remove = (): void => {
    this.child?.kill('SIGKILL');
    rmSync(this.basePath, { recursive: true, force: true, maxRetries: 3 });
  };
}
