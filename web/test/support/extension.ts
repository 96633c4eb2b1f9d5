/** The background of the polkadot.js extension, run in Node over a stand-in for `chrome`. */

import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

const PREFIX = 'test';
const nothing = (): Promise<object> => Promise.resolve({});

process.env.EXTENSION_PREFIX = PREFIX;
// js/ has its own copies of the polkadot.js packages, in the same versions.
process.env.POLKADOTJS_DISABLE_ESM_CJS_WARNING = '1';
Object.assign(globalThis, {
  chrome: {
    action: { setBadgeText: nothing },
    runtime: { getURL: (path: string) => path },
    storage: { local: { get: nothing, set: nothing } },
    windows: { create: nothing, remove: nothing },
  },
});

// These read `chrome` and the environment as they load.
const { keyring } = await import('@polkadot/ui-keyring');
keyring.loadAll({ type: 'sr25519', store: { all() {}, get() {}, remove() {}, set() {} } });
export const { metadataExpand } = await import('@polkadot/extension-chains');
export const { default: State } =
  await import('@polkadot/extension-base/background/handlers/State');
export const { default: Tabs } = await import('@polkadot/extension-base/background/handlers/Tabs');
export const { default: Popup } =
  await import('@polkadot/extension-base/background/handlers/Extension');

const entry = fileURLToPath(new URL('extension-page.ts', import.meta.url));
const [bundle] = (await build({
  configFile: false,
  logLevel: 'error',
  define: { 'process.env': JSON.stringify({ EXTENSION_PREFIX: PREFIX }) },
  build: { write: false, lib: { entry, formats: ['iife'], name: 'extension' } },
})) as Rolldown.RolldownOutput[];

export const PAGE_SCRIPT = bundle.output[0].code;
