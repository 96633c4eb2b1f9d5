import type { ReactNode } from 'react';
import { readAllDelegates, type Delegate } from '../../chain/delegation';
import { readLocks } from '../../chain/locks';
import { readRecord } from '../../chain/votes';
import { isOpen } from '../../rules/actions';
import { formatShare, shortAddress } from '../../rules/format';
import type { Lock } from '../../rules/model';
import type { Vote } from '../../rules/polls';
import { useChain, useRead } from '../../state/chain';
import { Address } from '../../ui/Address';
import { Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Identicon } from '../../ui/Identicon';
import { Badge, Card, Empty, Fact, Facts, Loaded, type Tone } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { DelegateForm } from './forms';

const TONES: Record<Vote, Tone> = { Aye: 'good', Nay: 'bad', Abstain: 'info' };

/** All delegates, for `owner` to choose from. */
export function Directory({ owner }: { owner?: string }): ReactNode {
  const delegates = useRead(readAllDelegates);
  const locks = useRead(readLocks, owner);
  const [shown, pager] = usePages(delegates.data ?? [], 'delegates');
  const open = locks.data?.filter(isOpen) ?? [];

  return (
    <Card title="Delegates" lead="Everyone who has power delegated to them, the strongest first.">
      <Loaded from={delegates} also={[locks]}>
        {({ length }) =>
          length === 0 ? (
            <Empty title="Nobody has delegated yet" />
          ) : (
            <ul className="list">
              {shown.map((delegate) => (
                <Row key={delegate.address} {...delegate} locks={open} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {pager}
    </Card>
  );
}

function Row({ address, power, locks }: Delegate & { locks: Lock[] }): ReactNode {
  const { totalPower } = useChain().escrow;
  const record = useRead(readRecord, address);
  const votes = record.data?.map(([poll, vote]) => (
    <Badge key={poll} tone={vote ? TONES[vote] : 'plain'}>
      #{poll} {vote ?? 'Not voted'}
    </Badge>
  ));

  return (
    <li className="delegate" aria-label={`Delegate ${shortAddress(address)}`}>
      <span className="identified">
        <Identicon address={address} /> <Address value={address} />
      </span>
      <Facts look="columns">
        <Fact name="Power" note={`${formatShare(power, totalPower)} of all`}>
          <Power value={power} />
        </Fact>
        <Fact name="In open referenda">
          {votes ? (
            <span className="title">{votes.length > 0 ? votes : 'None is open'}</span>
          ) : (
            record.error && 'Not known'
          )}
        </Fact>
      </Facts>
      <DialogButton
        label="Delegate"
        needs="EscrowVoting.delegate"
        title="Delegate your power"
        className="small"
        hidden={locks.length === 0}
      >
        <DelegateForm locks={locks} chosen={address} />
      </DialogButton>
    </li>
  );
}
