import type { ReactNode } from 'react';
import {
  readBoosts,
  readFarms,
  readNamedLocks,
  readPay,
  readPositions,
  unboostedShare,
} from '../../chain/farms';
import { readGaugeList } from '../../chain/gauges';
import { readLocks } from '../../chain/locks';
import type { Farm } from '../../rules/farms';
import { BILLION, descending } from '../../rules/numbers';
import { useChain, useRead } from '../../state/chain';
import { useSession } from '../../state/session';
import { Card, Empty, Loaded, Page } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { BoostCard } from './Boost';
import { FarmRow } from './FarmRow';

export function Farms(): ReactNode {
  const isBoosted = unboostedShare(useChain()) < BILLION;
  const who = useSession().account?.address;
  const farms = useRead(readFarms);
  const gauges = useRead(readGaugeList);
  const pays = useRead(readPay);
  const positions = useRead(readPositions, who);
  const boosts = useRead(readBoosts, who);
  const named = useRead(readNamedLocks, who);
  const locks = useRead(readLocks, who);

  const own = new Map(positions.data?.map((position) => [position.gauge, position]));
  const payOf = ({ gauge }: Farm): bigint => pays.data?.get(gauge)?.now ?? 0n;
  const sorted = (farms.data ?? []).toSorted(
    (a, b) => Number(own.has(b.gauge)) - Number(own.has(a.gauge)) || descending(payOf(a), payOf(b)),
  );
  const [shown, pager] = usePages(sorted, 'farms');

  function draw(all: Farm[]): ReactNode {
    if (all.length === 0) {
      return (
        <Empty title="There are no farms yet">
          <p>The chain’s governance adds them. You can then stake in them here.</p>
        </Empty>
      );
    }
    return (
      <>
        {who && isBoosted && named.data && locks.data && (
          <BoostCard named={named.data} locks={locks.data} />
        )}
        <Card
          title="All farms"
          lead={
            who ? 'Yours come first, and then those that pay most.' : 'Connect a wallet to stake.'
          }
        >
          <ul className="list">
            {shown.map((farm) => (
              <FarmRow
                key={`${farm.gauge} ${who}`}
                farm={farm}
                gauge={gauges.data?.find(({ id }) => id === farm.gauge)}
                pay={pays.data?.get(farm.gauge)}
                position={own.get(farm.gauge)}
                boost={boosts.data?.get(farm.gauge)}
              />
            ))}
          </ul>
          {pager}
        </Card>
      </>
    );
  }

  return (
    <Page
      title="Farms"
      lead="A farm is a gauge that pays those who stake an asset. A stake stays in your account, and you can take it out at any time."
    >
      <Loaded from={farms} also={[gauges, pays, positions, boosts, named, locks]}>
        {draw}
      </Loaded>
    </Page>
  );
}
