import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { run, temporaryFolder } from '../../../js/test/support/harness.js';

test('the page is not measured on the quick build', async () => {
  const target = temporaryFolder();
  mkdirSync(join(target, 'quick'));
  writeFileSync(join(target, 'quick', 'vote-escrow-node'), '#!/bin/sh\n', { mode: 0o755 });
  const script = fileURLToPath(new URL('../../scripts/measure.ts', import.meta.url));
  await assert.rejects(
    run('env', '-u', 'VE_NODE', `CARGO_TARGET_DIR=${target}`, 'npx', 'tsx', script),
    /needs a release build/,
  );
});
