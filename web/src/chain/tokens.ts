/** Which tokens the pallets lock and pay. A chain that does not tell uses its own for all. */

import { u32 } from '@polkadot-api/substrate-bindings';
import { Enum } from 'polkadot-api';
import { toHex } from 'polkadot-api/utils';
import { chainText } from '../rules/format';
import type { Asset, Tokens } from '../rules/model';
import type { Block } from './chain';
import { offers } from './runtime';

/** The bytes of an id that is a plain number. */
const NUMBER_LENGTH = 4;

export const assetKey = (pallet: string, id: number | string): string => `${pallet} ${id}`;

export function readTokens(block: Block): Promise<Tokens> {
  const { api, existentialDeposit, here, memo, specToken, statics } = block;
  const native: Asset = { ...specToken, key: 'native', minimum: existentialDeposit };

  async function read(role: 'Locked' | 'Rewards' | 'Emissions'): Promise<Asset> {
    if (!offers(statics.compat.apis.TokensApi.token)) return native;
    const info = await api.apis.TokensApi.token(Enum(role), here);
    if (!info?.asset) return native;
    const { asset, minimum_balance: minimum } = info;
    const pallet = chainText(asset.pallet);
    const id = asset.id.length === NUMBER_LENGTH ? u32.dec(asset.id) : undefined;
    const key = assetKey(pallet, id ?? toHex(asset.id));
    const symbol = chainText(asset.symbol).trim() || 'tokens';
    return { pallet, id, key, minimum, symbol, decimals: asset.decimals };
  }

  return memo.get('tokens', ['Assets'], async () => {
    const [token, rewardToken, emissionToken] = await Promise.all([
      read('Locked'),
      read('Rewards'),
      read('Emissions'),
    ]);
    return { native, token, rewardToken, emissionToken };
  });
}
