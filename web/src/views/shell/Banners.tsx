import type { ReactNode } from 'react';
import type { Status } from '../../chain/connection';
import { proxyPowers } from '../../rules/proxies';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';

const TROUBLES: Partial<Record<Status['state'], string>> = {
  offline: 'The connection to the node was lost.',
  silent: 'The node is not answering.',
};

/** What holds for every view. */
export function Banners({ status: { state, problem } }: { status: Status }): ReactNode {
  const { escrow } = useChain();
  const { account, choice, choose, isRevoked, own } = useSession();
  const trouble = TROUBLES[state] ?? `The latest block could not be read. ${problem}`;
  return (
    <div aria-live="polite">
      {state !== 'ready' && (
        <div className="banner bad">
          <p>{trouble} The page keeps trying; until then, these figures may be out of date.</p>
        </div>
      )}
      {own && (account?.proxy || isRevoked) && (
        <div className={`banner ${isRevoked ? 'warn' : 'info'}`}>
          <p>
            {account?.proxy ? (
              <>
                You act for <bdi>{account.name}</bdi> as a proxy that{' '}
                {proxyPowers(account.proxy.type)}. <bdi>{own.name}</bdi> signs, and pays the fees.
              </>
            ) : (
              'The account that you acted for has removed you as its proxy.'
            )}{' '}
            <button
              type="button"
              className="small"
              onClick={() => choose({ ...choice, acting: undefined })}
            >
              Act as yourself
            </button>
          </p>
        </div>
      )}
      {escrow.paused && (
        <div className="banner warn">
          <p>
            The escrow is paused: locks cannot be made or changed. You can still unlock, withdraw,
            claim and vote.
          </p>
        </div>
      )}
    </div>
  );
}
