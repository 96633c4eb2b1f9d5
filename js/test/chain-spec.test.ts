import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LocalNode, nodeBinary } from '../src/node.js';
import { run, temporaryFolder } from './support/harness.js';

const folder = temporaryFolder();
const [plain, edited, raw] = ['plain', 'edited', 'raw'].map((name) => join(folder, `${name}.json`));
await run(nodeBinary(), 'export-chain-spec', '--chain=dev', `--output=${plain}`);

interface Patch {
  voteEscrow: { curves: object[] };
  rewards: { yieldModel: object };
}

/** Edits the dev chain's specification, and makes it raw. */
async function makeRaw(edit: (patch: Patch) => unknown): Promise<void> {
  // A number would lose an endowment's digits, and be written back with an exponent.
  const text = readFileSync(plain, 'utf8').replace(/(?<=\s)\d{16,}\b/g, '"#$&"');
  const spec = JSON.parse(text) as { genesis: { runtimeGenesis: { patch: Patch } } };
  edit(spec.genesis.runtimeGenesis.patch);
  writeFileSync(edited, JSON.stringify(spec).replace(/"#(\d+)"/g, '$1'));
  await run(nodeBinary(), 'export-chain-spec', `--chain=${edited}`, '--raw', `--output=${raw}`);
}

function withCurve(id: number, change: object): (patch: Patch) => unknown {
  return ({ voteEscrow }) => Object.assign(voteEscrow.curves[id], change);
}

test('a specification with a curve at the limits is accepted', async () => {
  await makeRaw(withCurve(1, { coefficients: [1, 99, 0, 0], exitFee: 1_000_000_000 }));
  assert.match(readFileSync(raw, 'utf8'), /"raw"/);
});

test('a curve that goes negative is refused by name, on export and on start', async () => {
  const reason = /curve 2 is invalid: CurveNegative/;
  await assert.rejects(makeRaw(withCurve(2, { coefficients: [1, -2, 0, 0] })), reason);
  const started = LocalNode.launch(`--chain=${edited}`).then((node) => node.destroy());
  await assert.rejects(started, reason);
});

test('a curve with an exit fee of 200% is refused by name', async () => {
  const edit = withCurve(1, { exitFee: 2_000_000_000 });
  await assert.rejects(makeRaw(edit), /curve 1 is invalid: its exitFee is over/);
});

test('a yield that is too high is refused by name', async () => {
  const edit = ({ rewards }: Patch): unknown =>
    Object.assign(rewards.yieldModel, { multiplier: 1_000_000 });
  await assert.rejects(makeRaw(edit), /the yield model is invalid: YieldTooHigh/);
});
