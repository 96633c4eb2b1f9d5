/** Following a node's best block, through upgrades and lost connections. */

import type { BlockInfo } from 'polkadot-api';
import {
  BehaviorSubject,
  distinctUntilChanged,
  filter,
  firstValueFrom,
  map,
  type Observable,
} from 'rxjs';
import { messageOf } from '../rules/refusals';
import type { Block, Chain, Link } from './chain';
import { readEscrow } from './escrow';
import { onLatest } from './latest';
import { openLink } from './link';
import { Memo } from './memo';
import { readRuntime } from './runtime';
import { readTokens } from './tokens';

const RETRY_MS = 2_000;

export interface Status {
  state: 'connecting' | 'ready' | 'silent' | 'badAddress' | 'offline' | 'noEscrow' | 'unreadable';
  /** The latest block that was read. It stays while the connection is down. */
  chain?: Chain;
  problem?: string;
}

export function isRpcAddress(url: string): boolean {
  return /^wss?:\/\/[^#]+$/i.test(url) && URL.canParse(url);
}

/** Does `work` while the node keeps the block, and no longer than the connection lasts. */
export async function atBlock<T>(
  { client, lost, here }: Link & Pick<Block, 'here'>,
  work: () => Promise<T>,
): Promise<T> {
  const release = client.hodlBlock(here.at);
  try {
    return await Promise.race([work(), lost]);
  } finally {
    release();
  }
}

async function readBlock(link: Link, head: BlockInfo, last?: Chain): Promise<Chain | undefined> {
  const here = { at: head.hash };
  const runtime = await readRuntime(link, head.hash);
  if (!runtime) return undefined;
  const follows = last?.here.at === head.parent && last.statics === runtime.statics;
  const events = follows && (await link.loose.query.System.Events.getValue(here));
  const memo = events ? last.memo.after(events.map(({ event }) => event)) : new Memo();
  const block = { ...link, ...runtime, number: head.number, here, memo };
  const [escrow, tokens] = await Promise.all([readEscrow(block), readTokens(block)]);
  const compounding = tokens.rewardToken.key === tokens.token.key;
  return { ...block, ...tokens, escrow, has: { ...block.has, compounding } };
}

export class Connection {
  readonly status$ = new BehaviorSubject<Status>({ state: 'connecting' });
  readonly chain$: Observable<Chain> = this.status$.pipe(
    map(({ state, chain }) => (state === 'ready' ? chain : undefined)),
    filter(Boolean),
    distinctUntilChanged(),
  );

  constructor(readonly url: string) {
    if (isRpcAddress(url)) void this.keepConnected();
    else this.status$.next({ state: 'badAddress' });
  }

  /** The latest block, as soon as the node answers: on a later link than that of `lost`, if given. */
  ready(lost?: Link): Promise<Chain> {
    return firstValueFrom(this.chain$.pipe(filter(({ client }) => client !== lost?.client)));
  }

  private async keepConnected(): Promise<never> {
    for (;;) {
      const { link, close } = openLink(this.url);
      await link.then((link) => this.follow(link)).catch(() => {});
      this.status$.next({ state: 'offline', chain: this.status$.value.chain });
      close();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /** Reads each new best block, and rejects when the link breaks. */
  private follow(link: Link): Promise<never> {
    let last: Chain | undefined;
    let release = (): void => {};
    const read = async (head: BlockInfo): Promise<Chain | undefined> => {
      const chain = await atBlock({ ...link, here: { at: head.hash } }, async () => {
        const chain = await readBlock(link, head, last);
        // Views that open later still read this block, so it is kept until the next is ready.
        const previous = release;
        release = link.client.hodlBlock(head.hash);
        previous();
        return chain;
      });
      return (last = chain);
    };

    return new Promise((_, reject) => {
      const heads = link.client.bestBlocks$.pipe(
        map(([best]) => best),
        distinctUntilChanged((a, b) => a.hash === b.hash),
      );
      const subscription = heads.pipe(onLatest(read)).subscribe({
        next: ({ value: chain, error }) => {
          if (!error) return this.status$.next({ state: chain ? 'ready' : 'noEscrow', chain });
          this.status$.next({
            ...this.status$.value,
            state: 'unreadable',
            problem: messageOf(error),
          });
        },
        error: reject,
      });
      subscription.add(
        link.isSilent$.subscribe((isSilent) => {
          const { state, chain } = this.status$.value;
          if (state !== (isSilent ? 'ready' : 'silent')) return;
          this.status$.next({ state: isSilent ? 'silent' : 'ready', chain });
        }),
      );
      link.lost.catch((error: Error) => {
        subscription.unsubscribe();
        reject(error);
      });
    });
  }
}
