/** What the commands share. */

import type { ApiPromise } from '@polkadot/api';
import { connect, DEFAULT_URL } from './chain.js';

/** The `--url` option, for `parseArgs`. */
export const URL_OPTION = { url: { type: 'string', default: DEFAULT_URL } } as const;

/** Runs a command. A failure prints its message, with no stack trace, and exits with 1. */
export function main(command: () => Promise<void>): void {
  command().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  });
}

/** Runs `job` on a connection to `url`, and closes it. */
export async function withApi<T>(url: string, job: (api: ApiPromise) => Promise<T>): Promise<T> {
  const api = await connect(url);
  try {
    return await job(api);
  } finally {
    await api.disconnect();
  }
}

/** Reads an argument that must be a whole number above 0. */
export function positiveInteger(name: string, text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new Error(`${name} must be a whole number above 0, not "${text}"`);
}
