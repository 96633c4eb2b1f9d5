/** What open and ended polls both show. */

import type { ReactNode } from 'react';
import type { About, Proposal, Tally } from '../../rules/polls';
import { Power } from '../../ui/Amount';
import { Fact, Facts, Notice } from '../../ui/layout';
import { CallOutline } from './CallOutline';

/** What the proposer says, and what the poll would really do. */
export function Subject({ about, call }: { about?: About; call: Proposal }): ReactNode {
  return (
    <>
      {about && (
        <p className="about">
          <bdi>{about.description}</bdi>
          <small>The words are the proposer’s. Only the call below takes effect.</small>
        </p>
      )}
      {typeof call === 'string' ? (
        <Notice tone="warn">
          {call === 'missing'
            ? 'Its call has not been published on chain'
            : 'Its call is not one that this runtime knows'}
          , so the page cannot show what it would do.
        </Notice>
      ) : (
        <CallOutline call={call} />
      )}
    </>
  );
}

/** The power on each side, and any further `Fact`s. */
export function Sides({ tally, children }: { tally: Tally; children: ReactNode }): ReactNode {
  return (
    <Facts look="columns">
      <Fact name="Aye">
        <Power value={tally.ayes} />
      </Fact>
      <Fact name="Nay">
        <Power value={tally.nays} />
      </Fact>
      <Fact name="Abstain">
        <Power value={tally.abstentions} />
      </Fact>
      {children}
    </Facts>
  );
}
