/** polkadot.js's calls and queries, with their arguments checked first. */

import { ApiPromise } from '@polkadot/api';
import type { ApiDecoration } from '@polkadot/api/types';
import type { Registry } from '@polkadot/types/types';
import { stringCamelCase } from '@polkadot/util';
import { checkArguments, type Parameter } from './arguments.js';

type Calls = ApiPromise['tx'];
type Queries = ApiPromise['call'];
type Method = (...values: unknown[]) => unknown;

/** An `ApiPromise` whose `tx` and `call` throw a `BadArgument` where the stock one would guess. */
export class CheckedApi extends ApiPromise {
  override get tx(): Calls {
    return checkedCalls({ tx: super.tx, registry: this.registry });
  }

  override get call(): Queries {
    return checkedQueries({ call: super.call, registry: this.registry });
  }

  override async at(...block: Parameters<ApiPromise['at']>): Promise<ApiDecoration<'promise'>> {
    const state = await super.at(...block);
    return { ...state, call: checkedQueries(state) };
  }
}

/** `api.tx` of any connection, checked. */
export function checkedCalls({ tx, registry }: { tx: Calls; registry: Registry }): Calls {
  return guard(tx, registry, (section, method) =>
    tx[section][method].meta.fields.map(({ name, type }) => ({ name: name.toString(), type })),
  );
}

function checkedQueries({ call, registry }: { call: Queries; registry: Registry }): Queries {
  return guard(call, registry, (section, method) => {
    const api = registry.metadata.apis.find(({ name }) => stringCamelCase(name) === section);
    const query = api?.methods.find(({ name }) => stringCamelCase(name) === method);
    return query?.inputs.map(({ name, type }) => ({ name: name.toString(), type }));
  });
}

/** Puts the check before each `sections[section][method]` that the metadata describes. */
function guard<Sections extends object>(
  sections: Sections,
  registry: Registry,
  parametersOf: (section: string, method: string) => Parameter[] | undefined,
): Sections {
  return mapMembers(sections, 'object', (methods, section) =>
    mapMembers(methods, 'function', (original, method) => {
      const apply = (target: Method, self: unknown, values: unknown[]): unknown => {
        const parameters = parametersOf(section, method);
        if (parameters)
          checkArguments(registry.metadata.lookup, `${section}.${method}`, parameters, values);
        return target.apply(self, values);
      };
      return new Proxy(original as Method, { apply });
    }),
  );
}

/** A view of `target` in which its own members of one kind pass through `map`. */
function mapMembers<Target extends object>(
  target: Target,
  kind: 'object' | 'function',
  map: (member: object, name: string) => object,
): Target {
  return new Proxy(target, {
    get(_, name): unknown {
      const member: unknown = Reflect.get(target, name);
      const isMapped = typeof name === 'string' && Object.hasOwn(target, name);
      return isMapped && member && typeof member === kind ? map(member, name) : member;
    },
  });
}
