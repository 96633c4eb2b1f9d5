/** Records the interfaces of the built node and its runtime, under the node's version. */

import { main } from '../cli.js';
import { describeInterface } from '../interface.js';
import { describeNode } from '../node-interface.js';
import { LocalNode } from '../node.js';
import { breaks, record, snapshotFile, snapshotFiles } from '../snapshots.js';

main(async () => {
  const node = await LocalNode.launch('--dev');
  const version = (await node.api.rpc.system.version()).toString();
  const runtime = describeInterface(node.api.runtimeMetadata);
  await node.destroy();
  const parts = [
    ['runtime', runtime],
    ['node', await describeNode(node.binary)],
  ] as const;

  const broken = parts.flatMap(([part, actual]) => breaks(snapshotFiles(part), actual));
  if (broken.length > 0) throw new Error(`This breaks a release:\n${broken.join('\n')}`);
  for (const [part, actual] of parts) {
    const file = snapshotFile(part, version);
    console.log(record(file, actual) ? `Wrote ${file}` : `${file} is recorded already`);
  }
});
