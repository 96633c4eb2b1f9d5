/** The part of the polkadot.js extension that runs in a page. `wallet.ts` bundles it. */

import { MESSAGE_ORIGIN_PAGE } from '@polkadot/extension-base/defaults';
import { enable, handleResponse } from '@polkadot/extension-base/page';
import { injectExtension } from '@polkadot/extension-inject';

declare const toExtension: (message: unknown) => Promise<void>;

addEventListener('message', ({ data }: MessageEvent<{ origin?: string }>) => {
  if (data.origin === MESSAGE_ORIGIN_PAGE) void toExtension(data);
});

Object.assign(window, {
  fromExtension: handleResponse,
  injectWallet: () => injectExtension(enable, { name: 'polkadot-js', version: '0.62.3' }),
});
