/** Makes an upgrade out of a runtime without building a second one. */

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { decompress } from 'fzstd';

/** What the SDK puts before a runtime that it has compressed. */
const ZSTD_PREFIX = Buffer.from('52bc537646db8e05', 'hex');
const WASM_HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

/** The same runtime, uncompressed, with `spec_version` one higher. */
export function withNextSpecVersion(code: Uint8Array): Buffer {
  const isCompressed = ZSTD_PREFIX.equals(code.subarray(0, ZSTD_PREFIX.length));
  const wasm = Buffer.from(isCompressed ? decompress(code.subarray(ZSTD_PREFIX.length)) : code);
  const version = customSection(wasm, 'runtime_version');

  // Two SCALE strings and the authoring version come first.
  let offset = 0;
  for (const field of ['spec_name', 'impl_name']) {
    assert.equal(version[offset] & 3, 0, `the length of ${field} should take one byte`);
    offset += 1 + (version[offset] >> 2);
  }
  offset += 4;
  version.writeUInt32LE(version.readUInt32LE(offset) + 1, offset);
  return wasm;
}

/** A runtime as the SDK compresses it, which a relay chain needs. It takes the `zstd` command. */
export function compressed(wasm: Buffer): Buffer {
  const packed = execFileSync('zstd', ['--stdout'], { input: wasm, maxBuffer: wasm.length });
  return Buffer.concat([ZSTD_PREFIX, packed]);
}

/** A view of a custom section's content: writing to it changes `wasm`. */
function customSection(wasm: Buffer, name: string): Buffer {
  let offset = WASM_HEADER_BYTES;
  const readLeb128 = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = wasm[offset++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  };

  while (offset < wasm.length) {
    const kind = wasm[offset++];
    const size = readLeb128();
    const end = offset + size;
    if (kind === CUSTOM_SECTION) {
      const nameLength = readLeb128();
      const content = offset + nameLength;
      if (wasm.toString('utf8', offset, content) === name) return wasm.subarray(content, end);
    }
    offset = end;
  }
  assert.fail(`the runtime has no ${name} section`);
}
