import type { ReactNode } from 'react';
import { readPolls, type Polls } from '../../chain/polls';
import { readVoter } from '../../chain/votes';
import { useRead } from '../../state/chain';
import { useSession } from '../../state/session';
import { Empty, Loaded, Page } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { Deposits } from './Deposits';
import { Ended } from './Ended';
import { Poll } from './Poll';

export function Referenda(): ReactNode {
  const who = useSession().account?.address;
  const polls = useRead(readPolls);
  const voter = useRead(readVoter, who);
  const [shown, pager] = usePages(polls.data?.open ?? [], 'open referenda');

  const draw = ({ open, ended }: Polls): ReactNode => (
    <>
      {who && voter.data && <Deposits who={who} voter={voter.data} ended={ended} />}
      {open.length === 0 && (
        <Empty title="No referendum is open">
          <p>When one is submitted, you vote with the power that your locks had just before.</p>
        </Empty>
      )}
      {shown.map((poll) => (
        <Poll key={poll.index} poll={poll} standing={voter.data?.standings.get(poll.index)} />
      ))}
      {pager}
      {ended.length > 0 && <Ended polls={ended} canClear={!!voter.data?.held} />}
    </>
  );

  return (
    <Page
      title="Referenda"
      lead="A proposal passes when enough of the power takes part, and enough of that is in favour."
    >
      <Loaded from={polls} also={[voter]}>
        {draw}
      </Loaded>
    </Page>
  );
}
