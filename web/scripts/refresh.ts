/** Writes the metadata of the built node's runtime to the checked-in file. */

import { writeFileSync } from 'node:fs';
import { LocalNode } from '../../js/src/node.js';
import { METADATA_FILE, metadataOf } from './metadata';

const node = await LocalNode.launch('--dev');
try {
  writeFileSync(METADATA_FILE, await metadataOf(node));
  console.log(`Wrote ${METADATA_FILE}`);
} finally {
  await node.destroy();
}
