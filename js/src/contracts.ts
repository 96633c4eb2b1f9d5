/** Solidity contracts on a chain with `pallet-revive`, through polkadot.js. */

import type { ApiPromise } from '@polkadot/api';
import { concat, dataLength, Interface } from 'ethers';
import { eventOf, Refusal, send } from './chain.js';
import type { Account, Receipt } from './chain.js';
import type { Artifact } from './solidity.js';

/** The limits of a call. What it leaves unused is refunded. */
const WEIGHT = { refTime: 500n * 10n ** 9n, proofSize: 20_000_000 };
const DEPOSIT = 100n * 10n ** 12n;

interface DryRun {
  result: { ok?: { flags: { bits: number }; data: string }; err?: unknown };
}

/** The address that contracts see for an account. It must `revive.mapAccount` before it calls one. */
export async function addressOf(api: ApiPromise, { address }: Account): Promise<string> {
  return (await api.call.reviveApi.address(address)).toHex();
}

/** A contract or a precompile at an address. */
export class Contract {
  readonly abi: Interface;

  constructor(
    private readonly api: ApiPromise,
    readonly address: string,
    abi: ConstructorParameters<typeof Interface>[0],
  ) {
    this.abi = new Interface(abi);
  }

  static async deploy(
    api: ApiPromise,
    signer: Account,
    { abi, code }: Artifact,
    ...args: unknown[]
  ): Promise<Contract> {
    // The EVM takes a constructor's arguments after the code, and not as data.
    const all = concat([code, new Interface(abi).encodeDeploy(args)]);
    const call = api.tx.revive.instantiateWithCode(0, WEIGHT, DEPOSIT, all, '0x', null);
    const made = eventOf<{ contract: string }>(
      await send(api, signer, call),
      'revive.Instantiated',
    );
    return new Contract(api, made.contract, abi);
  }

  /** What a function would return to `caller`. Throws a `Refusal` with the reason if it reverts. */
  async read<Value>(caller: Account, name: string, ...args: unknown[]): Promise<Value> {
    const [{ api, abi }, input] = [this, this.abi.encodeFunctionData(name, args)];
    const trial = await api.call.reviveApi.call(caller.address, this.address, 0, null, null, input);
    const { ok, err } = (trial.toJSON() as unknown as DryRun).result;
    if (!ok) throw new Refusal(JSON.stringify(err));
    if (ok.flags.bits === 0) return abi.decodeFunctionResult(name, ok.data).toArray()[0] as Value;
    if (dataLength(ok.data) < 4) throw new Refusal('Reverted with no reason');
    const error = abi.parseError(ok.data);
    throw new Refusal(error?.name === 'Error' ? String(error.args[0]) : (error?.name ?? ok.data));
  }

  /** Tries the function first, since a transaction that reverts does not say why. */
  async send(signer: Account, name: string, ...args: unknown[]): Promise<Receipt> {
    await this.read(signer, name, ...args);
    const input = this.abi.encodeFunctionData(name, args);
    return send(this.api, signer, this.api.tx.revive.call(this.address, 0, WEIGHT, DEPOSIT, input));
  }
}
