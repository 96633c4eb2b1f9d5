import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decAnyMetadata, type V15 } from '@polkadot-api/substrate-bindings';
import { launch } from '../../../js/test/support/harness.js';
import { METADATA_FILE, metadataOf } from '../../scripts/metadata';

/** What the types depend on: all but the doc comments, and the values of constants and defaults. */
function substance(metadata: Uint8Array): string {
  const whole = decAnyMetadata(metadata).metadata.value as V15;
  for (const constant of whole.pallets.flatMap(({ constants }) => constants)) constant.value = '';
  return JSON.stringify(whole, (key, value: unknown) =>
    ['docs', 'fallback'].includes(key) ? undefined : value,
  );
}

test("the checked-in metadata is the built runtime's", async () => {
  const built = await metadataOf(await launch('--dev'));
  const isCurrent = substance(built) === substance(readFileSync(METADATA_FILE));
  assert(isCurrent, 'The runtime has changed. Run: npm --prefix web run metadata');
});
