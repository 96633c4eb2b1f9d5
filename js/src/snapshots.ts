/** The interfaces of the releases, each recorded once and never rewritten. */

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { incompatibilities, SNAPSHOT, type Interface } from './interface.js';

/** Whose interface a snapshot holds. */
type Part = 'runtime' | 'node';

const FOLDER = fileURLToPath(new URL('../snapshots', import.meta.url));

/** Where a release's snapshot is, or is to go. */
export function snapshotFile(part: Part, version: string): string {
  if (part === 'runtime' && version === '0.1.0') return fileURLToPath(SNAPSHOT);
  return join(FOLDER, `${part}-${version}.json`);
}

/** The snapshots of every release. */
export function snapshotFiles(part: Part): string[] {
  const names = readdirSync(FOLDER).filter((name) => name.startsWith(`${part}-`));
  return [...new Set([snapshotFile(part, '0.1.0'), ...names.map((name) => join(FOLDER, name))])];
}

/** What would break a client written against any of these snapshots. */
export function breaks(files: string[], actual: Interface): string[] {
  return files.flatMap((file) =>
    incompatibilities(read(file), actual).map((change) => `${basename(file)}: ${change}`),
  );
}

/** Writes a new snapshot, and says whether it did. Throws if `file` holds a different one. */
export function record(file: string, actual: Interface): boolean {
  if (!existsSync(file)) {
    writeFileSync(file, `${JSON.stringify(actual, null, 2)}\n`, { flag: 'wx' });
    return true;
  }
  if (isDeepStrictEqual(read(file), actual)) return false;
  throw new Error(`${file} belongs to a release, and is never rewritten: raise the node's version`);
}

function read(file: string): Interface {
  return JSON.parse(readFileSync(file, 'utf8')) as Interface;
}
