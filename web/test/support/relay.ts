/** A cable between the page and a node, which a test can pull. */

import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { after } from 'node:test';

export interface Relay {
  url: string;
  plugInto: (node: string) => void;
  unplug: () => void;
}

/** It starts unplugged, and lasts until the calling test is done. */
export async function relay(): Promise<Relay> {
  const sockets = new Set<Socket>();
  let port: number | undefined;
  const server = createServer((page) => {
    if (!port) return page.destroy();
    const node = connect(port, '127.0.0.1');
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
  };
}
