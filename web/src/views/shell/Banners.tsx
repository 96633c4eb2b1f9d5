import type { ReactNode } from 'react';
import type { Status } from '../../chain/connection';
import { useChain } from '../../state/chain';

/** What holds for every view. */
export function Banners({ status: { state, problem } }: { status: Status }): ReactNode {
  const { escrow } = useChain();
  const trouble =
    state === 'offline'
      ? 'The connection to the node was lost.'
      : `The latest block could not be read. ${problem}`;
  return (
    <div aria-live="polite">
      {state !== 'ready' && (
        <div className="banner bad">
          <p>{trouble} The page keeps trying; until then, these figures may be out of date.</p>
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
