/**
 * Checks arguments against the runtime's metadata before polkadot.js encodes them.
 *
 * polkadot.js ignores what it does not know and fills in what is missing, so `{ aye: false }` is an
 * Aye, `{ Curve: { curve: 2 } }` is curve 0, and an undefined proxy type is `Any`. The bytes are
 * then a valid call, so only the client can notice.
 */

import { inspect } from 'node:util';
import type { SiField, SiLookupTypeId, SiVariant } from '@polkadot/types/interfaces';
import type { PortableRegistry } from '@polkadot/types/metadata';
import { isBn, isCodec, isHex, isU8a, stringCamelCase } from '@polkadot/util';

/** Enums for which polkadot.js takes the content alone. */
const WRAPPING_ENUMS = ['Option', 'MultiAddress', 'RuntimeCall'];

/** An argument that polkadot.js could encode as something that its author did not mean. */
export class BadArgument extends TypeError {}

/** A parameter of a call or a query. */
export interface Parameter {
  name: string;
  type: SiLookupTypeId;
}

/** Throws a `BadArgument` unless each of `values` has exactly the shape of its parameter. */
export function checkArguments(
  lookup: PortableRegistry,
  method: string,
  parameters: Parameter[],
  values: unknown[],
): void {
  if (values.length !== parameters.length) {
    const names = parameters.map(({ name }) => name).join(', ');
    throw new BadArgument(`${method} takes (${names}), not ${values.length} arguments`);
  }
  for (const [i, { name, type }] of parameters.entries()) {
    new Place(lookup, `${method}: ${name}`).check(type, values[i]);
  }
}

/** An argument, or a part of one, under the name that a refusal gives it. */
class Place {
  constructor(
    private readonly lookup: PortableRegistry,
    private readonly name: string,
  ) {}

  check(id: SiLookupTypeId, value: unknown): void {
    const { def, path } = this.lookup.getSiType(id);
    const typeName = path.at(-1)?.toString();
    if (isCodec(value)) {
      // Any other codec would be read by its first byte, which is 0 in conviction voting's Nay.
      const isPlainEnum = def.isVariant && !WRAPPING_ENUMS.includes(typeName ?? '');
      return this.expect(`a ${typeName}`, value, !isPlainEnum || 'defKeys' in value);
    }
    // These are encoded already.
    if (isU8a(value) || (isHex(value) && value !== '0x')) return;

    switch (typeName) {
      case 'Option':
        if (value === null || value === undefined) return;
        return this.fields(def.asVariant.variants[1].fields, value);
      case 'AccountId32':
        return this.address(value);
      case 'MultiAddress':
        return isRecord(value) ? this.variant(def.asVariant.variants, value) : this.address(value);
      case 'RuntimeCall':
        return this.expect('a call', value, isRecord(value) && 'callIndex' in value);
    }

    switch (def.type) {
      case 'Primitive':
        if (def.asPrimitive.isStr) return this.expect('text', value, typeof value === 'string');
        if (def.asPrimitive.isBool) return this.expect('true or false', value, isTruth(value));
        return this.expect('a whole number', value, isWhole(value));
      case 'Compact':
        return this.check(def.asCompact.type, value);
      case 'Sequence':
        return this.list(def.asSequence.type, value);
      case 'Array':
        return this.list(def.asArray.type, value);
      case 'Tuple':
        return this.tuple(def.asTuple, value);
      case 'Composite':
        return this.fields(def.asComposite.fields, value);
      case 'Variant':
        return this.variant(def.asVariant.variants, value);
    }
  }

  /** polkadot.js checks an address itself, but takes an empty one for the account of all zeros. */
  private address(value: unknown): void {
    this.expect('an address', value, typeof value === 'string' && !['', '0x'].includes(value));
  }

  private list(item: SiLookupTypeId, value: unknown): void {
    const { def } = this.lookup.getSiType(item);
    if (typeof value === 'string' && def.isPrimitive && def.asPrimitive.isU8) return;
    if (!Array.isArray(value)) this.refuse('an array', value);
    for (const [i, member] of value.entries()) this.at(`[${i}]`).check(item, member);
  }

  private tuple(members: SiLookupTypeId[], value: unknown): void {
    if (members.length === 0) return this.expect('null', value, isNothing(value));
    if (!Array.isArray(value) || value.length !== members.length) {
      this.refuse(`an array of ${members.length}`, value);
    }
    for (const [i, member] of members.entries()) this.at(`[${i}]`).check(member, value[i]);
  }

  private fields(fields: SiField[], value: unknown): void {
    const types = fields.map(({ type }) => type);
    const names = fields.flatMap(({ name }) => (name.isSome ? stringCamelCase(name.unwrap()) : []));
    if (names.length === 0 && types.length === 1) return this.check(types[0], value);
    if (names.length === 0 || Array.isArray(value)) return this.tuple(types, value);

    const wanted = `{ ${names.join(', ')} }`;
    if (!isRecord(value)) this.refuse(wanted, value);
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    const given = new Map(entries.map(([key, field]) => [stringCamelCase(String(key)), field]));
    const isKnown = [...given.keys()].every((key) => names.includes(key));
    this.expect(wanted, value, isKnown && given.size === entries.length);
    for (const [i, name] of names.entries()) this.at(`.${name}`).check(types[i], given.get(name));
  }

  private variant(variants: SiVariant[], value: unknown): void {
    const choices = isRecord(value) ? Object.entries(value) : [[value, undefined]];
    const [key, data] = choices.length === 1 ? choices[0] : [];
    const chosen = variants.find(({ name, index }) =>
      typeof key === 'string' ? name.toLowerCase() === key.toLowerCase() : index.toNumber() === key,
    );
    if (!chosen) this.refuse(`one of ${variants.map(({ name }) => name).join(', ')}`, value);

    const name = chosen.name.toString();
    if (chosen.fields.length > 0) return this.at(`.${name}`).fields(chosen.fields, data);
    this.expect(`'${name}' alone, or another variant`, value, isNothing(data) || data === true);
  }

  private at(step: string): Place {
    return new Place(this.lookup, this.name + step);
  }

  private expect(wanted: string, value: unknown, isRight: boolean): void {
    if (!isRight) this.refuse(wanted, value);
  }

  private refuse(wanted: string, value: unknown): never {
    const shown = inspect(isCodec(value) ? value.toHuman() : value, { depth: 1 });
    throw new BadArgument(`${this.name} must be ${wanted}, not ${shown}`);
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `null`, `undefined`, `{}` or `[]`. */
function isNothing(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && !Object.keys(value ?? {}).length);
}

function isTruth(value: unknown): boolean {
  return typeof value === 'boolean' || value === 0 || value === 1;
}

function isWhole(value: unknown): boolean {
  if (typeof value === 'string') return /^(-?\d+|0x[\da-f]+)$/i.test(value);
  return typeof value === 'bigint' || Number.isSafeInteger(value) || isBn(value);
}
