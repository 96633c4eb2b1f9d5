import type { ReactNode } from 'react';
import { readSupply } from '../../chain/escrow';
import { readPots, readYieldModel } from '../../chain/rewards';
import { apyAt } from '../../rules/claims';
import { formatDecimal, formatShare } from '../../rules/format';
import { formatDate, formatDuration, weeksOn } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { Amount, Power } from '../../ui/Amount';
import { Fact, Facts, Failures } from '../../ui/layout';
import { LookUp } from '../../ui/LookUp';
import { Hero } from './Hero';
import { TotalPower, WeeklyRewards } from './Trends';

const REWARD_WEEKS = 26;

export function Overview(): ReactNode {
  const { escrow, has, rewardToken } = useChain();
  const supply = useRead(readSupply);
  const model = useRead(readYieldModel);
  const pots = useRead(readPots, REWARD_WEEKS);
  const nextWeek = weeksOn(escrow, 1);
  const lastPot = pots.data?.at(-1);

  return (
    <>
      <Hero />
      <Failures of={[supply, model]} />
      <Facts look="tiles">
        <Fact
          name="Total locked"
          note={
            !!supply.data?.supply &&
            `${formatShare(supply.data.locked, supply.data.supply)} of the supply`
          }
        >
          {supply.data && <Amount value={supply.data.locked} />}
        </Fact>
        <Fact name="Total voting power" note="of all locks, now">
          <Power value={escrow.totalPower} />
        </Fact>
        {model.data && has.compounding && (
          <Fact
            name="APY"
            note="on voting power, not on tokens: a shorter lock earns less. Fee income comes on top"
          >
            {formatDecimal(apyAt(model.data, escrow.totalPower), 18, 2)}%
          </Fact>
        )}
        {lastPot ? (
          <Fact
            name="Last week’s rewards"
            note={`The next in ${formatDuration(nextWeek - escrow.now)}`}
          >
            <Amount value={lastPot[1]} token={rewardToken} />
          </Fact>
        ) : (
          <Fact name="This week ends" note={`in ${formatDuration(nextWeek - escrow.now)}`}>
            {formatDate(nextWeek)}
          </Fact>
        )}
      </Facts>
      {(has.history || has.rewardDetails) && (
        <div className="pair">
          {has.history && <TotalPower />}
          {has.rewardDetails && <WeeklyRewards pots={pots} />}
        </div>
      )}
      <LookUp view="locks" lead="See the locks of any address. It needs no wallet." />
    </>
  );
}
