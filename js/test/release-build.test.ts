/** The benchmarks must not measure the quick build, which `scripts/dev.sh` leaves as the newest. */

import assert from 'node:assert/strict';
import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run, temporaryFolder } from './support/harness.js';

/** A stand-in for a node, which says which it is and stops. */
function build(target: string, profile: string, builtAt: number): string {
  const file = join(target, profile, 'vote-escrow-node');
  mkdirSync(join(target, profile));
  writeFileSync(file, `#!/bin/sh\necho "started the ${profile} build" >&2\n`, { mode: 0o755 });
  utimesSync(file, builtAt, builtAt);
  return file;
}

test('load starts the release build or the one that is named, and never the quick one', async () => {
  const target = temporaryFolder();
  const load = (...settings: string[]): Promise<string> =>
    run('env', '-u', 'VE_NODE', `CARGO_TARGET_DIR=${target}`, ...settings, 'npm', 'run', 'load');

  const quick = build(target, 'quick', 2_000);
  await assert.rejects(load(), /needs a release build\. Run `cargo build --release/);
  build(target, 'release', 1_000);
  await assert.rejects(load(), /started the release build/);
  await assert.rejects(load(`VE_NODE=${quick}`), /started the quick build/);
});
