/** The assets that campaigns can pay: the chain's token, and those of the SDK's assets pallet. */

import { chainText } from '../rules/format';
import { available } from '../rules/funds';
import type { Asset } from '../rules/incentives';
import { max } from '../rules/numbers';
import { readFunds } from './accounts';
import type { Chain } from './chain';

export async function readAsset(chain: Chain, id?: number): Promise<Asset> {
  const { api, existentialDeposit, has, here, memo, token } = chain;
  if (id === undefined) return { ...token, minimum: existentialDeposit };
  if (!has.assets) return { id, symbol: `of asset ${id}`, decimals: 0, minimum: 0n };
  return memo.get(`asset ${id}`, ['Assets'], async () => {
    const [metadata, details] = await Promise.all([
      api.query.Assets.Metadata.getValue(id, here),
      api.query.Assets.Asset.getValue(id, here),
    ]);
    // Anyone can give an asset any symbol, so its number always goes with it.
    const symbol = `${chainText(metadata.symbol).trim() || 'asset'} #${id}`;
    return { id, symbol, decimals: metadata.decimals, minimum: details?.min_balance ?? 0n };
  });
}

/** Each asset that an account has, with how much it can send and keep its account. */
export async function readSpendable(chain: Chain, who: string): Promise<[Asset, bigint][]> {
  const { api, has, here, memo } = chain;
  const held = memo.get(`assets of ${who}`, ['Assets'], async () => {
    if (!has.assets) return [];
    const ids = (await api.query.Assets.Asset.getEntries(here)).map(({ keyArgs: [id] }) => id);
    const keys = ids.sort((a, b) => a - b).map((id): [number, string] => [id, who]);
    const accounts = keys.length ? await api.query.Assets.Account.getValues(keys, here) : [];
    const balances = ids.flatMap((id, i) => (accounts[i] ? [{ id, ...accounts[i] }] : []));
    return Promise.all(
      balances.map(async ({ id, balance }): Promise<[Asset, bigint]> => {
        const asset = await readAsset(chain, id);
        return [asset, max(balance - asset.minimum, 0n)];
      }),
    );
  });
  const [native, funds, others] = await Promise.all([
    readAsset(chain),
    readFunds(chain, who),
    held,
  ]);
  return [[native, funds ? available(funds, { unfrozen: true }) : 0n], ...others];
}
