/** Serves the built page on loopback. */

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const DIST = fileURLToPath(new URL('../dist', import.meta.url));

/** On `port`, or on any free one if that is 0 or busy. */
export async function serve(port = 0): Promise<{ url: string; close: () => void }> {
  if (!existsSync(DIST)) throw new Error('The page is not built. Run: npm --prefix web run build');
  const server = createServer(sirv(DIST, { dev: true }));
  const listen = (port: number): Promise<unknown> =>
    once(server.listen(port, '127.0.0.1'), 'listening');
  await listen(port).catch(() => listen(0));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
