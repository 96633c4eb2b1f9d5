/** Connecting to a node, sending calls and moving the dev chain's clock. */

import { Keyring, WsProvider, type ApiPromise } from '@polkadot/api';
import type { ApiDecoration, SubmittableExtrinsic } from '@polkadot/api/types';
import type { KeyringPair } from '@polkadot/keyring/types';
import type { DispatchError, DispatchResult, Event, EventRecord } from '@polkadot/types/interfaces';
import type { Codec, ISubmittableResult } from '@polkadot/types/types';
import { CheckedApi, checkedCalls } from './checked.js';

/** Where `scripts/dev.sh` listens. */
export const DEFAULT_URL = 'ws://127.0.0.1:9944';

/** A long jump answers only after sealing many blocks. */
const REQUEST_TIMEOUT_MS = 600_000;

/** Something to read from: an `ApiPromise` for the best block, or `api.at(hash)` for another. */
export type State = ApiDecoration<'promise'>;
export type Call = SubmittableExtrinsic<'promise'>;
export type Account = KeyringPair;

/** An integer from `toPrimitive()`: a string where a number would lose digits. */
export type Integer = number | string;

/** What a finalised transaction did. */
export interface Receipt {
  /** The hash of its block. */
  block: string;
  /** The time of its block. */
  time: number;
  /** The transaction fee that its signer paid: 0 if it was waived. */
  fee: bigint;
  events: Event[];
}

/** A call or a query that the runtime refused. The message starts with the error's name. */
export class Refusal extends Error {
  /** A refused transaction still pays its fee, and the other calls of a `batch` may have run. */
  receipt?: Receipt;
}

/**
 * Connects to a node, and fails at once if there is none. The connection's `tx` and `call` throw a
 * `BadArgument` for an argument of the wrong shape.
 */
export async function connect(url: string): Promise<ApiPromise> {
  const provider = new WsProvider(url, false, {}, REQUEST_TIMEOUT_MS);
  await new Promise((resolve, reject) => {
    provider.on('connected', resolve);
    provider.on('error', () => reject(new Error(`No node at ${url}. Start one: scripts/dev.sh`)));
    provider.connect().catch(reject);
  });
  return new CheckedApi({ provider, noInitWarn: true }).isReadyOrError;
}

/** A well-known development account, such as `Alice`. Call it after `connect`. */
export function devAccount(name: string): Account {
  return new Keyring({ type: 'sr25519' }).addFromUri(`//${name}`);
}

/**
 * Signs and sends a call, and waits until it is final. Throws a `Refusal` if it failed, or if a call
 * inside it did: one in a batch, or one made through sudo or a proxy.
 */
export async function send(api: ApiPromise, signer: Account, call: Call): Promise<Receipt> {
  const nonce = await api.rpc.system.accountNextIndex(signer.address);
  return submit(api, await call.signAsync(signer, { nonce }));
}

/** Sends a call that is already signed, as `send` does. */
export async function submit(api: ApiPromise, call: Call): Promise<Receipt> {
  const result = await new Promise<ISubmittableResult>((resolve, reject) => {
    const watching = call.send((update) => {
      if (!update.isFinalized && !update.isError) return;
      watching.then((stop) => stop(), reject);
      if (update.isFinalized) resolve(update);
      else reject(new Error(`The transaction was not included: ${update.status.type}`));
    });
    watching.catch(reject);
  });
  if (result.internalError) throw result.internalError;

  const block = result.status.asFinalized.toHex();
  const events = result.events.map(({ event }) => event);
  const receipt = { block, time: await now(await api.at(block)), fee: feeIn(events), events };
  const error = result.dispatchError ?? events.map(innerError).find(Boolean);
  if (error) throw Object.assign(refusal(error), { receipt });
  return receipt;
}

/** The error in an event by which a call that succeeded reports that one inside it failed. */
function innerError({ section, method, data }: Event): DispatchError | undefined {
  switch (`${section}.${method}`) {
    case 'utility.BatchInterrupted':
    case 'utility.ItemFailed':
    case 'system.RejectedInvalidAuthorizedUpgrade':
      return data.at(-1) as DispatchError;
    case 'proxy.ProxyExecuted':
    case 'sudo.Sudid':
    case 'sudo.SudoAsDone':
    case 'utility.DispatchedAs': {
      const result = data[0] as DispatchResult;
      return result.isErr ? result.asErr : undefined;
    }
  }
}

/** `TransactionFeePaid` names a fee even if it was waived. One that is paid is withdrawn first. */
function feeIn(events: Event[]): bigint {
  const [{ section, method }] = events;
  if (section !== 'balances' || method !== 'Withdraw') return 0n;
  const paid = eventOf<{ actualFee: Integer }>({ events }, 'transactionPayment.TransactionFeePaid');
  return BigInt(paid.actualFee);
}

/** Sends a call as root, through Alice's sudo key. Throws a `Refusal` if that call failed. */
export async function sudo(api: ApiPromise, call: Call): Promise<Receipt> {
  return send(api, devAccount('Alice'), api.tx.sudo.sudo(call));
}

/** Sends a call for the account `real`, signed by its proxy. Throws a `Refusal` if it failed. */
export async function sendFor(
  api: ApiPromise,
  proxy: Account,
  real: string,
  call: Call,
): Promise<Receipt> {
  return send(api, proxy, checkedCalls(api).proxy.proxy(real, null, call));
}

/** The fields of the first event named `pallet.Event`. */
export function eventOf<Fields>({ events }: Pick<Receipt, 'events'>, name: string): Fields {
  const event = events.find(({ section, method }) => `${section}.${method}` === name);
  if (!event) throw new Error(`There was no ${name} event`);
  const fields = (event.data.names ?? []).map((field, i) => [field, event.data[i].toPrimitive()]);
  return Object.fromEntries(fields) as Fields;
}

/** The value in a runtime's `Result`. Throws its error as a `Refusal`. */
export function unwrap(result: Codec): Codec {
  const { isOk, value } = result as Codec & { isOk: boolean; value: Codec };
  if (isOk) return value;
  throw refusal(value as DispatchError);
}

function refusal(error: DispatchError): Refusal {
  if (!error.isModule) return new Refusal(error.toString());
  const { section, name, docs } = error.registry.findMetaError(error.asModule);
  return new Refusal(`${section}.${name}: ${docs.join(' ')}`);
}

/** An integer from the chain, of any size. */
export function big(value: Codec): bigint {
  return BigInt(value.toString());
}

/** The chain's time. */
export async function now(state: State): Promise<number> {
  return Number(big(await state.query.timestamp.now()) / 1_000n);
}

/** The state at the best block, for several reads that must agree while blocks keep coming. */
export async function pin(api: ApiPromise): Promise<State> {
  return api.at(await api.rpc.chain.getBlockHash());
}

/** The number of the best block. */
export async function bestNumber(api: ApiPromise): Promise<number> {
  return (await api.rpc.chain.getHeader()).number.toNumber();
}

/** The events of all blocks from `first` to the best. */
export async function eventsSince(api: ApiPromise, first: number): Promise<EventRecord[]> {
  const records: EventRecord[] = [];
  const last = await bestNumber(api);
  for (let number = first; number <= last; number++) {
    const state = await api.at(await api.rpc.chain.getBlockHash(number));
    records.push(...((await state.query.system.events()) as unknown as EventRecord[]));
  }
  return records;
}

/** An account's spendable and held tokens. */
export async function balanceOf(
  state: State,
  address: string,
): Promise<{ free: bigint; held: bigint }> {
  const account = await state.query.system.account(address);
  const { data } = account.toPrimitive() as { data: { free: Integer; reserved: Integer } };
  return { free: BigInt(data.free), held: BigInt(data.reserved) };
}

/** An account's balance of one of `pallet-assets`. */
export async function assetBalanceOf(
  state: State,
  asset: number,
  address: string,
): Promise<bigint> {
  const account = (await state.query.assets.account(asset, address)).toPrimitive();
  return BigInt((account as { balance: Integer } | null)?.balance ?? 0);
}

/** Jumps the dev chain's clock, and returns its new time. */
export async function advanceTime(api: ApiPromise, seconds: number): Promise<number> {
  const { methods } = await api.rpc.rpc.methods();
  if (!methods.some((method) => method.eq('dev_advanceTime'))) {
    throw new Error('Only a node started with --dev can jump its clock');
  }
  return Number(await api.rpc('dev_advanceTime', seconds));
}
