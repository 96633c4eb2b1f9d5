import type { ReactNode } from 'react';
import { atBlock } from '../../chain/connection';
import { readDeadlines } from '../../chain/deadlines';
import { plural } from '../../rules/format';
import { messageOf } from '../../rules/refusals';
import { useLive } from '../../state/chain';
import { linkTo } from '../../state/route';
import { announce } from '../../state/toasts';
import { download } from '../../ui/download';

/** Saves an owner's unlock dates and claim deadlines for any calendar to import. */
export function CalendarButton({ owner }: { owner: string }): ReactNode {
  const { connection, isOnline } = useLive();

  async function save(): Promise<string> {
    const { toCalendar } = await import('../../rules/calendar');
    const chain = await connection.ready();
    const deadlines = await atBlock(chain, () => readDeadlines(chain, owner));
    if (deadlines.length === 0) return 'These locks have no dates to come.';
    const text = toCalendar(deadlines, {
      scope: `${owner}.${chain.genesis.slice(2, 18)}`,
      name: chain.name,
      url: new URL(linkTo('locks', owner), location.href).href,
      now: chain.escrow.now,
    });
    download('vote-escrow.ics', 'text/calendar', text);
    return `Saved ${plural(deadlines.length, 'date')}. Open the file with your calendar.`;
  }

  return (
    <button
      type="button"
      disabled={!isOnline}
      onClick={() =>
        void save().then(
          (text) => announce({ tone: 'good', text }),
          (error) => announce({ tone: 'bad', text: `No file was made. ${messageOf(error)}` }),
        )
      }
    >
      Add to calendar
    </button>
  );
}
