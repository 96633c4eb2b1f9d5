/**
 * Runs a node and serves the built page beside it, until the node stops.
 *
 *     dev.ts FOLDER NODE [FLAGS...]
 */

import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { serve } from './serve';

const PORT = 5173;
/** How long to wait for the node's line about its port, which a log filter can hide. */
const PATIENCE_MS = 30_000;

const [folder, binary, ...flags] = process.argv.slice(2);
const page = await serve(PORT);
const node = spawn(binary, flags, { cwd: folder, stdio: ['inherit', 'inherit', 'pipe'] });

function announce(port: string): void {
  clearTimeout(fallback);
  console.log(`\n==> The page is at ${page.url}?rpc=ws://127.0.0.1:${port}\n`);
}

const asked = /--rpc-port[= ](\d+)/.exec(flags.join(' '))?.[1];
const fallback = setTimeout(announce, PATIENCE_MS, asked ?? '9944');

// The node takes another port when its own is busy, so its log has the last word.
node.stderr.pipe(process.stderr);
createInterface(node.stderr).on('line', (line) => {
  const port = /JSON-RPC server: addr=\S*?:(\d+)(?:,|\s|$)/.exec(line)?.[1];
  if (port) announce(port);
});

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => node.kill(signal));
}
node.on('close', (code, signal) =>
  process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)),
);
