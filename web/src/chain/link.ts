/** Opening one connection, and learning what the node says of its chain. */

import { chain as descriptors } from '@polkadot-api/descriptors';
import { createClient } from 'polkadot-api';
import { getWsProvider, WsEvent } from 'polkadot-api/ws';
import { BehaviorSubject } from 'rxjs';
import type { Token } from '../rules/model';
import { ConnectionLost, type Api, type Link } from './chain';

const CONNECT_TIMEOUT_MS = 15_000;
/** Some chains make no empty blocks, so only a question tells a quiet node from a frozen one. */
const PULSE_MS = 2_000;
/** Counted in pulses, not seconds, so that a page which was itself asleep blames no node. */
const SILENT_PULSES = 3;

/** A chain with several tokens lists its own first. One that names none counts in base units. */
function tokenOf(properties: unknown): Token {
  const { tokenSymbol, tokenDecimals } = (properties ?? {}) as Record<string, unknown>;
  const [symbol, decimals]: unknown[] = [tokenSymbol, tokenDecimals].map((x) => [x].flat()[0]);
  if (typeof decimals !== 'number') return { symbol: 'base units', decimals: 0 };
  return { symbol: typeof symbol === 'string' ? symbol : 'tokens', decimals };
}

/** Connects once. The link is never mended: a new one also copes with a new chain at `url`. */
export function openLink(url: string): { link: Promise<Link>; close: () => void } {
  let lose = (): void => {};
  const lost = new Promise<never>((_, reject) => (lose = () => reject(new ConnectionLost())));
  const client = createClient(
    getWsProvider(url, {
      timeout: CONNECT_TIMEOUT_MS,
      onStatusChanged: ({ type }) => (type === WsEvent.ERROR || type === WsEvent.CLOSE) && lose(),
    }),
  );
  const ask = <T>(method: string): Promise<T | undefined> =>
    client._request<T, []>(method, []).catch(() => undefined);
  const isSilent$ = new BehaviorSubject(false);
  let unanswered = 0;
  const pulse = setInterval(() => {
    if (unanswered === SILENT_PULSES) isSilent$.next(true);
    if (unanswered++ > 0) return;
    void ask('system_health').then(() => {
      unanswered = 0;
      if (isSilent$.value) isSilent$.next(false);
    });
  }, PULSE_MS);

  async function describe(): Promise<Link> {
    const [spec, rpc, type] = await Promise.all([
      client.getChainSpecData(),
      ask<{ methods: string[] }>('rpc_methods'),
      ask<unknown>('system_chainType'),
    ]);
    const canJump = rpc?.methods.includes('dev_advanceTime') ?? false;
    return {
      client,
      api: client.getTypedApi(descriptors),
      loose: client.getUnsafeApi<typeof descriptors>() as unknown as Api,
      lost,
      isSilent$,
      name: spec.name,
      genesis: spec.genesisHash,
      specToken: tokenOf(spec.properties),
      isDev: canJump || type === 'Development',
      canJump,
    };
  }

  return {
    link: Promise.race([describe(), lost]),
    close() {
      clearInterval(pulse);
      lose();
      client.destroy();
    },
  };
}

/** Moves the development chain's clock. */
export async function jump({ client, lost }: Link, seconds: number): Promise<void> {
  await Promise.race([client._request('dev_advanceTime', [seconds]), lost]);
}
