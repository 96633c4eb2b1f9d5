import { useState, type ReactNode } from 'react';
import { jump } from '../../chain/link';
import { formatCount } from '../../rules/format';
import { messageOf } from '../../rules/refusals';
import { DAY, formatDateTime, formatDuration, WEEK, YEAR } from '../../rules/time';
import { useLive } from '../../state/chain';
import { announce } from '../../state/toasts';

const JUMPS = [DAY, WEEK, 4 * WEEK, YEAR];

/** The chain's name and time; and on the development chain, a way to move that time on. */
export function Clock(): ReactNode {
  const { chain, isOnline } = useLive();
  const [isJumping, setJumping] = useState(false);

  function jumpBy(seconds: number): void {
    if (isJumping) return;
    setJumping(true);
    jump(chain, seconds)
      .then(() => announce({ tone: 'good', text: `The clock jumped ${formatDuration(seconds)}.` }))
      .catch((error) =>
        announce({ tone: 'bad', text: `The clock did not jump. ${messageOf(error)}` }),
      )
      .finally(() => setJumping(false));
  }

  return (
    <div className="clock">
      <div>
        <p className={isOnline ? 'good' : 'bad'}>
          <bdi>{chain.name}</bdi> ·{' '}
          <time dateTime={new Date(chain.escrow.now * 1_000).toISOString()}>
            {formatDateTime(chain.escrow.now)}
          </time>{' '}
          <span className="block">
            · block <data value={chain.number}>{formatCount(chain.number)}</data>
          </span>
        </p>
        {chain.canJump && (
          <div className="buttons" role="group" aria-label="Jump the clock">
            Jump
            {JUMPS.map((seconds) => (
              <button
                key={seconds}
                type="button"
                className="small"
                disabled={!isOnline}
                aria-busy={isJumping}
                onClick={() => jumpBy(seconds)}
              >
                {formatDuration(seconds)}
              </button>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
