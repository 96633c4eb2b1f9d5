/** Makes the template look like a runtime that lacks some of its parts, by editing its metadata. */

import { Bytes, metadata, Option, type V15 } from '@polkadot-api/substrate-bindings';
import { toHex } from 'polkadot-api/utils';
import type { Visitor } from './visitor';

const OPAQUE = Option(Bytes());
/** An `Option` of bytes that start with "meta". */
const IS_METADATA = /^0x01[\da-f]{8}6d657461/;

/** What a chain of 0.1.1 lacks. */
export const SINCE_0_1_1 = [
  ...['Farms', 'FarmsApi', 'TokensApi', 'VoteEscrowApi_rehearse'],
  ...['claims_needed', 'earnings'].flatMap((name) => [
    `RewardsApi_${name}`,
    `IncentivesApi_${name}`,
  ]),
  'IncentivesApi_all_campaigns',
  ...['standings', 'votes_of'].map((name) => `GaugesApi_${name}`),
  ...['support_floor', 'delegates', 'delegates_of'].map((name) => `VotingApi_${name}`),
];

interface Message {
  method?: string;
  result?: { methods?: string[] };
  params?: { result?: { output?: string } } & unknown[];
}

/**
 * Hides pallets, runtime APIs, their methods as `Api_method`, and RPC methods. Asking the node for
 * a hidden query is then a fault, as it would be an error on such a chain.
 */
export async function disguise(visitor: Visitor, hidden: string[]): Promise<void> {
  const isShown = (name: string): boolean => !hidden.includes(name);

  function edit(output: string): string {
    const whole = metadata.dec(OPAQUE.dec(output) ?? '');
    const parts = whole.metadata.value as V15;
    parts.pallets = parts.pallets.filter(({ name }) => isShown(name));
    parts.apis = parts.apis.filter(({ name }) => isShown(name));
    for (const api of parts.apis)
      api.methods = api.methods.filter(({ name }) => isShown(`${api.name}_${name}`));
    return toHex(OPAQUE.enc(metadata.enc(whole)));
  }

  await visitor.page.routeWebSocket(/^ws:/, (page) => {
    const node = page.connectToServer();
    page.onMessage((text) => {
      const { method, params } = JSON.parse(String(text)) as Message;
      const name = method === 'chainHead_v1_call' ? String(params?.[2]) : '';
      if (!isShown(name) || !isShown(name.split('_')[0])) visitor.faults.push(`Asked for ${name}`);
      node.send(text);
    });
    node.onMessage((text) => {
      const message = JSON.parse(String(text)) as Message;
      const result = message.params?.result;
      if (result?.output && IS_METADATA.test(result.output)) result.output = edit(result.output);
      if (message.result?.methods) message.result.methods = message.result.methods.filter(isShown);
      page.send(JSON.stringify(message));
    });
  });
}
