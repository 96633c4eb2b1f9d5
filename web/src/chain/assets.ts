/** The chain's own token, and those of the SDK's assets pallets. */

import { chainText } from '../rules/format';
import { assetFunds, available, type Funds } from '../rules/funds';
import type { Asset } from '../rules/model';
import { max } from '../rules/numbers';
import { readNativeFunds } from './accounts';
import type { Api, Chain } from './chain';
import { assetKey } from './tokens';

/** Where `pallet-asset-conversion` usually keeps the shares of its pools. */
export const POOL_SHARES = 'PoolAssets';

/** The storage of an instance of `pallet-assets`, by its name in the runtime. */
const storageOf = ({ loose }: Chain, pallet: string): Api['query']['Assets'] =>
  loose.query[pallet as 'Assets'];

/** The asset with this number, or with none the chain's own token. */
export async function readAsset(chain: Chain, id?: number, pallet = 'Assets'): Promise<Asset> {
  const { emissionToken, has, here, memo, native, rewardToken, token } = chain;
  if (id === undefined) return native;
  const place = { pallet, id, key: assetKey(pallet, id) };
  const known = [token, rewardToken, emissionToken].find(({ key }) => key === place.key);
  if (known) return known;
  if (!has.assets) return { ...place, symbol: `of asset ${id}`, decimals: 0, minimum: 0n };
  return memo.get(`asset ${place.key}`, [pallet], async () => {
    const [metadata, details] = await Promise.all([
      storageOf(chain, pallet).Metadata.getValue(id, here),
      storageOf(chain, pallet).Asset.getValue(id, here),
    ]);
    // Anyone can give an asset any symbol, so its number always goes with it.
    const name = chainText(metadata.symbol).trim() || (pallet === POOL_SHARES ? 'LP' : 'asset');
    const minimum = details?.min_balance ?? 0n;
    return { ...place, symbol: `${name} #${id}`, decimals: metadata.decimals, minimum };
  });
}

/** How much of an asset there is, if the page can tell. */
export async function readIssuance(
  chain: Chain,
  { pallet, id }: Asset,
): Promise<bigint | undefined> {
  const { api, here } = chain;
  if (!pallet) return api.query.Balances.TotalIssuance.getValue(here);
  return id === undefined
    ? undefined
    : (await storageOf(chain, pallet).Asset.getValue(id, here))?.supply;
}

/** What an account has of one asset. */
export async function readAssetFunds(chain: Chain, who: string, asset: Asset): Promise<Funds> {
  const { pallet, id, minimum } = asset;
  if (!pallet) return readNativeFunds(chain, who);
  const account =
    id === undefined
      ? undefined
      : await storageOf(chain, pallet).Account.getValue(id, who, chain.here);
  return assetFunds(max((account?.balance ?? 0n) - minimum, 0n));
}

/** Each asset that an account could pay a campaign in, with how much it can send and keep its account. */
export async function readSpendable(chain: Chain, who: string): Promise<[Asset, bigint][]> {
  const { api, has, here, memo, native } = chain;
  const held = memo.get(`assets of ${who}`, ['Assets', 'AssetsHolder'], async () => {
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
  const [funds, others] = await Promise.all([readNativeFunds(chain, who), held]);
  return [[native, available(funds, { unfrozen: true })], ...others];
}
