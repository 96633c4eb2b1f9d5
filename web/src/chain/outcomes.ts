/** What the events of a call say: whether all of it succeeded, and if not, why in words. */

import { getDynamicBuilder, getLookupFn } from '@polkadot-api/metadata-builders';
import { decAnyMetadata, unifyMetadata } from '@polkadot-api/substrate-bindings';
import type { Call } from '../rules/polls';
import { errorPath, explain } from '../rules/refusals';
import type { Failure } from './calls';
import type { Chain, Statics } from './chain';
import { atBlock } from './connection';

export interface EventRecord {
  phase: { type: string; value?: number };
  /** An event has the shape of a call. */
  event: Call;
}

export interface Reader {
  /** The storage key of a block's events. */
  eventsKey: string;
  decodeEvents: (bytes: Uint8Array | string) => EventRecord[];
  explain: (error: unknown) => string;
}

const readers = new WeakMap<Statics, Reader>();

export async function readerOf(chain: Chain): Promise<Reader> {
  const known = readers.get(chain.statics);
  if (known) return known;
  const raw = await atBlock(chain, () => chain.client.getMetadata(chain.here.at));
  const metadata = unifyMetadata(decAnyMetadata(raw));
  const events = getDynamicBuilder(getLookupFn(metadata)).buildStorage('System', 'Events');

  function describe(pallet: string, name: string): string | undefined {
    const type = metadata.pallets.find((each) => each.name === pallet)?.errors?.type;
    const def = type === undefined ? undefined : metadata.lookup[type].def;
    const variants = def?.tag === 'variant' ? def.value : [];
    const docs = variants.find((each) => each.name === name)?.docs;
    return docs?.join(' ').trim();
  }

  const reader: Reader = {
    eventsKey: events.keys.enc(),
    decodeEvents: (bytes) => events.value.dec(bytes) as EventRecord[],
    explain: (error) => explain(error, describe),
  };
  readers.set(chain.statics, reader);
  return reader;
}

/** The fields of each event named `pallet.Event`. */
export function eventsNamed<Fields>(events: readonly Call[], name: string): Fields[] {
  return events
    .filter(({ type, value }) => `${type}.${value.type}` === name)
    .map(({ value }) => value.value as Fields);
}

/** A batch or a proxy succeeds whatever becomes of the calls inside, so the events must be read. */
export function failureIn(events: readonly Call[], harmless?: string): Failure | undefined {
  const [outer] = eventsNamed<{ dispatch_error: unknown }>(events, 'System.ExtrinsicFailed');
  if (outer) return { error: outer.dispatch_error, refused: 1, done: 0 };
  const proxied = eventsNamed<{ result: { success: boolean; value: unknown } }>(
    events,
    'Proxy.ProxyExecuted',
  ).find(({ result }) => !result.success);
  if (proxied) return { error: proxied.result.value, refused: 1, done: 0 };

  const done = eventsNamed(events, 'Utility.ItemCompleted').length;
  const errors = eventsNamed<{ error: unknown }>(events, 'Utility.ItemFailed').map(
    ({ error }) => error,
  );
  const real = errors.filter((error) => errorPath(error).at(-1) !== harmless);
  if (real.length === 0 && (done > 0 || errors.length === 0)) return undefined;
  return { error: real[0] ?? errors[0], refused: real.length, done };
}
