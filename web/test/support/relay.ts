/** A cable between the page and a node, which a test can pull. */

import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { after } from 'node:test';

export interface Relay {
  url: string;
  plugInto: (node: string) => void;
  unplug: () => void;
  /** Keeps back all that the node says, or all in both directions, with the connection open. */
  freeze: (what?: 'answers') => void;
  thaw: () => void;
}

/** It starts unplugged, and lasts until the calling test is done. */
export async function relay(): Promise<Relay> {
  const sockets = new Set<Socket>();
  const fromNode = new WeakSet<Socket>();
  let port: number | undefined;
  const server = createServer((page) => {
    if (!port) return page.destroy();
    const node = connect(port, '127.0.0.1');
    fromNode.add(node);
    for (const [from, to] of [
      [page, node],
      [node, page],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function unplug(): void {
    port = undefined;
    sockets.forEach((socket) => socket.destroy());
  }
  after(() => {
    unplug();
    server.close();
  });
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    plugInto: (node) => (port = Number(new URL(node).port)),
    unplug,
    freeze: (what) =>
      sockets.forEach((socket) => (!what || fromNode.has(socket)) && socket.pause()),
    thaw: () => sockets.forEach((socket) => socket.resume()),
  };
}
