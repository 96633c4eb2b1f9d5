import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Metadata, TypeRegistry } from '@polkadot/types';
import { describeInterface, incompatibilities } from '../src/interface.js';
import { describeNode } from '../src/node-interface.js';
import { nodeBinary } from '../src/node.js';
import { breaks, record, snapshotFiles } from '../src/snapshots.js';
import { launch, temporaryFolder } from './support/harness.js';

const { api } = await launch('--dev');
const actual = describeInterface(api.runtimeMetadata);

interface Variant {
  name: string;
  index: number;
  fields: { name: string | null; type: number }[];
}

/** The parts of the metadata's JSON form that the tests below change. */
interface Editable {
  lookup: { types: { type: { path: string[]; def: { variant?: { variants: Variant[] } } } }[] };
  pallets: { name: string; index: number }[];
  apis: { name: string; methods: { name: string }[] }[];
}

/** What the checker says of a runtime whose metadata differs from this one's by `edit`. */
function verdictOn(edit: (metadata: Editable) => void): string[] {
  const json = api.runtimeMetadata.toJSON() as unknown as { metadata: Record<string, Editable> };
  edit(Object.values(json.metadata)[0]);
  const edited = new Metadata(new TypeRegistry(), json);
  return incompatibilities(actual, describeInterface(edited));
}

/** The variants of one of the escrow's enums. */
function variantsOf({ lookup }: Editable, name: string): Variant[] {
  const found = lookup.types.find(
    ({ type: { path } }) => path[0] === 'pallet_vote_escrow' && path.at(-1) === name,
  );
  return found?.type.def.variant?.variants ?? assert.fail(`no enum ${name}`);
}

function named<T extends { name: string | null }>(items: T[], name: string): T {
  return items.find((item) => item.name === name) ?? assert.fail(`no ${name}`);
}

test('the runtime keeps the interface of every release', () => {
  assert.deepEqual(breaks(snapshotFiles('runtime'), actual), []);
});

test('the node keeps the subcommands, flags and RPC methods of every release', async () => {
  assert.deepEqual(breaks(snapshotFiles('node'), await describeNode(nodeBinary())), []);
});

test('a snapshot is written once, and never again', () => {
  const file = join(temporaryFolder(), 'runtime-9.9.9.json');
  assert.equal(record(file, actual), true);
  const written = readFileSync(file, 'utf8');
  assert.equal(record(file, actual), false);
  assert.throws(() => record(file, { ...actual, 'pallet Novelty': '#99' }), /never rewritten/);
  assert.equal(readFileSync(file, 'utf8'), written);
  assert.deepEqual(breaks([file], { ...actual, 'pallet Gauges': '#99' }), [
    'runtime-9.9.9.json: pallet Gauges was #22 and is now #99',
  ]);
});

test('the description covers delegation, incentives and the proxy types', () => {
  for (const name of [
    'pallet Assets',
    'call Incentives.create_campaign',
    'query IncentivesApi.claimable',
    'query VotingApi.delegated_power_at',
    'query VoteEscrowApi.exit_fee',
    'enum vote_escrow_runtime::ProxyType.Vote',
  ]) {
    assert(name in actual, name);
  }
});

test('each pallet is at storage version 1', async () => {
  for (const pallet of [
    'voteEscrow',
    'rewards',
    'gauges',
    'escrowVoting',
    'incentives',
    'pollKeeper',
  ]) {
    assert.equal((await api.query[pallet].palletVersion()).toPrimitive(), 1, pallet);
  }
});

test('the checker lets new calls, errors and variants pass', () => {
  const verdict = verdictOn((metadata) => {
    for (const name of ['Call', 'Error', 'Plan']) {
      variantsOf(metadata, name).push({ name: 'Novelty', index: 200, fields: [] });
    }
  });
  assert.deepEqual(verdict, []);
});

const BREAKS: [string, RegExp, (metadata: Editable) => unknown][] = [
  [
    'a moved pallet',
    /^pallet Gauges was #\d+ and is now #99$/,
    ({ pallets }) => (named(pallets, 'Gauges').index = 99),
  ],
  [
    'a renumbered call',
    /^call VoteEscrow.withdraw was .* is now #99 /,
    (metadata) => (named(variantsOf(metadata, 'Call'), 'withdraw').index = 99),
  ],
  [
    'swapped arguments',
    /^call VoteEscrow.merge was .* is now #\d+ { into: u64, from: u64 }$/,
    (metadata) => named(variantsOf(metadata, 'Call'), 'merge').fields.reverse(),
  ],
  [
    'a wider number inside an argument',
    /Plan.Decaying was #0 { weeks: u32 } and is now #0 { weeks: u64 }$/,
    (metadata) => {
      const [lock] = named(variantsOf(metadata, 'Call'), 'withdraw').fields;
      named(variantsOf(metadata, 'Plan'), 'Decaying').fields[0].type = lock.type;
    },
  ],
  [
    'an event that lost a field',
    /^event VoteEscrow.LockCreated was /,
    (metadata) => named(variantsOf(metadata, 'Event'), 'LockCreated').fields.pop(),
  ],
  [
    'a renamed error',
    /^error VoteEscrow.NotOwner is gone$/,
    (metadata) => (named(variantsOf(metadata, 'Error'), 'NotOwner').name = 'NotYours'),
  ],
  [
    'a renamed query',
    /^query VoteEscrowApi.power_at is gone$/,
    ({ apis }) => (named(named(apis, 'VoteEscrowApi').methods, 'power_at').name = 'power_then'),
  ],
];

for (const [what, complaint, edit] of BREAKS) {
  test(`the checker catches ${what}`, () => {
    const verdict = verdictOn(edit);
    assert.equal(verdict.length, 1, verdict.join('\n'));
    assert.match(verdict[0], complaint);
  });
}
