/** The public interface of the vote-escrow pallets, read from a runtime's metadata. */

import type { Metadata } from '@polkadot/types';
import type { PortableRegistry } from '@polkadot/types/metadata';
import type { SiField, SiLookupTypeId, SiVariant } from '@polkadot/types/interfaces';

const PALLETS = ['VoteEscrow', 'Rewards', 'Gauges', 'EscrowVoting', 'Incentives'];
const RUNTIME_APIS = [
  'VoteEscrowApi',
  'RewardsApi',
  'GaugesApi',
  'VotingApi',
  'IncentivesApi',
  'UpkeepApi',
];
/** The template's own enums that only the SDK's pallets use. */
const ENUMS = ['ProxyType'];

/** The interface of 0.1.0, which later runtimes must keep. */
export const SNAPSHOT = new URL('../interface.json', import.meta.url);

/**
 * Each thing that a client can rely on, with everything that decides its encoding. A variant of an
 * enum is an entry of its own, so that a new one changes no other. Storage is not part of it.
 */
export type Interface = Record<string, string>;

/** What would break a client written against `promised`. Additions break nothing. */
export function incompatibilities(promised: Interface, actual: Interface): string[] {
  return Object.entries(promised).flatMap(([name, shape]) => {
    if (!Object.hasOwn(actual, name)) return [`${name} is gone`];
    return actual[name] === shape ? [] : [`${name} was ${shape} and is now ${actual[name]}`];
  });
}

/** Lists every pallet's index, and the calls, events, errors, constants and queries of ours. */
export function describeInterface(metadata: Metadata): Interface {
  const { lookup, pallets, apis } = metadata.asLatest;
  const writer = new Writer(lookup);

  for (const pallet of pallets) {
    const name = pallet.name.toString();
    writer.entries[`pallet ${name}`] = `#${pallet.index.toNumber()}`;
    if (!PALLETS.includes(name)) continue;
    const lists = { call: pallet.calls, event: pallet.events, error: pallet.errors };
    for (const [kind, list] of Object.entries(lists)) {
      if (list.isNone) continue;
      const { variants } = lookup.getSiType(list.unwrap().type).def.asVariant;
      writer.addVariants(`${kind} ${name}`, variants);
    }
    for (const constant of pallet.constants) {
      writer.entries[`constant ${name}.${constant.name.toString()}`] = writer.type(constant.type);
    }
  }

  for (const api of apis.filter(({ name }) => RUNTIME_APIS.includes(name.toString()))) {
    for (const { name, inputs, output } of api.methods) {
      const parameters = inputs.map((p) => `${p.name.toString()}: ${writer.type(p.type)}`);
      writer.entries[`query ${api.name.toString()}.${name.toString()}`] =
        `(${parameters.join(', ')}) -> ${writer.type(output)}`;
    }
  }

  for (const { id, type } of lookup.types) {
    if (ENUMS.includes(String(type.path.at(-1)))) writer.type(id);
  }
  return sorted(writer.entries);
}

/** The same entries, in the order of their names. */
export function sorted(entries: Interface): Interface {
  return Object.fromEntries(Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Spells types out by their structure, since their ids change from one build to the next. */
class Writer {
  readonly entries: Interface = {};
  private readonly enums = new Set<string>();

  constructor(private readonly lookup: PortableRegistry) {}

  addVariants(prefix: string, variants: SiVariant[]): void {
    for (const { name, index, fields } of variants) {
      const data = fields.length > 0 ? ` ${this.fields(fields)}` : '';
      this.entries[`${prefix}.${name.toString()}`] = `#${index.toNumber()}${data}`;
    }
  }

  type(id: SiLookupTypeId): string {
    const { def, path, params } = this.lookup.getSiType(id);
    switch (def.type) {
      case 'Primitive':
        return def.asPrimitive.type.toLowerCase();
      case 'Compact':
        return `Compact<${this.type(def.asCompact.type)}>`;
      case 'Sequence':
        return `Vec<${this.type(def.asSequence.type)}>`;
      case 'Array':
        return `[${this.type(def.asArray.type)}; ${def.asArray.len.toNumber()}]`;
      case 'Tuple':
        return `(${def.asTuple.map((member) => this.type(member)).join(', ')})`;
      case 'Composite': {
        const { fields } = def.asComposite;
        const isWrapper = fields.length === 1 && fields[0].name.isNone;
        return isWrapper ? this.type(fields[0].type) : this.fields(fields);
      }
      case 'Variant': {
        const known = params.filter(({ type }) => type.isSome);
        const generics = known.map(({ type }) => this.type(type.unwrap())).join(', ');
        const name = String(path.at(-1)) + (generics && `<${generics}>`);
        // Only the language's own `Option` and `Result` have no crate in their path.
        if (path.length > 1 && !this.enums.has(path.join('::') + generics)) {
          this.enums.add(path.join('::') + generics);
          this.addVariants(`enum ${path[0].toString()}::${name}`, def.asVariant.variants);
        }
        return name;
      }
      default:
        throw new Error(`Cannot describe a type of kind ${def.type}`);
    }
  }

  private fields(fields: SiField[]): string {
    const spelled = fields.map(({ name, type }) =>
      name.isSome ? `${name.unwrap().toString()}: ${this.type(type)}` : this.type(type),
    );
    return `{ ${spelled.join(', ')} }`;
  }
}
