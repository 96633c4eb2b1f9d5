/** Rewrites the snapshot of the public interface from the built node. */

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { main } from '../cli.js';
import { describeInterface, incompatibilities, SNAPSHOT, type Interface } from '../interface.js';
import { LocalNode } from '../node.js';

main(async () => {
  const node = await LocalNode.launch('--dev');
  const actual = describeInterface(node.api.runtimeMetadata);
  await node.destroy();

  if (existsSync(SNAPSHOT)) {
    const promised = JSON.parse(readFileSync(SNAPSHOT, 'utf8')) as Interface;
    for (const change of incompatibilities(promised, actual)) console.log(`Breaking: ${change}`);
  }
  writeFileSync(SNAPSHOT, `${JSON.stringify(actual, null, 2)}\n`);
  console.log(`Wrote ${Object.keys(actual).length} entries to js/interface.json`);
});
