import type { ReactNode } from 'react';
import { unboostedShare } from '../../chain/farms';
import { formatBoost, isDue, weekEarnings } from '../../rules/farms';
import type { Boost, Farm, Position } from '../../rules/farms';
import { formatShare, formatTokens } from '../../rules/format';
import { gaugeLabel, type ListedGauge } from '../../rules/gauges';
import { BILLION, FIXED } from '../../rules/numbers';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';
import { Amount, Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Badge, Fact, Facts } from '../../ui/layout';
import { ClaimForm, StakeForm, UnstakeForm } from './forms';

interface Props {
  farm: Farm;
  gauge?: ListedGauge;
  pay?: { now: bigint; next: bigint };
  /** The signer's. */
  position?: Position;
  boost?: Boost;
}

export function FarmRow({ farm, gauge, pay, position, boost }: Props): ReactNode {
  const { emissionToken } = useChain();
  const who = useSession().account?.address;
  const name = gauge ? gaugeLabel(gauge) : `#${farm.gauge}`;

  return (
    <li className="farm" aria-label={`Farm #${farm.gauge}`}>
      <div className="line">
        <div className="title">
          <h3>
            <bdi>{name}</bdi>
          </h3>
          {gauge?.removed && <Badge tone="warn">No longer pays</Badge>}
        </div>
        {who && (
          <div className="buttons">
            <DialogButton
              label="Claim"
              title={`Claim: ${name}`}
              className="small primary"
              needs="Farms.claim"
              hidden={!position || !isDue(position)}
            >
              {position && <ClaimForm who={who} position={position} />}
            </DialogButton>
            <DialogButton
              label="Stake"
              title={`Stake: ${name}`}
              className="small"
              needs="Farms.stake"
              hidden={gauge?.removed}
            >
              <StakeForm who={who} farm={farm} staked={position?.staked ?? 0n} />
            </DialogButton>
            <DialogButton
              label="Unstake"
              title={`Unstake: ${name}`}
              className="small"
              needs="Farms.unstake"
              hidden={!position?.staked}
            >
              <UnstakeForm farm={farm} staked={position?.staked ?? 0n} />
            </DialogButton>
          </div>
        )}
      </div>
      <Facts look="columns">
        <Fact
          name="Pays this week"
          note={pay && `${formatTokens(pay.next, emissionToken)} next week`}
        >
          {pay && <Amount value={pay.now} token={emissionToken} />}
        </Fact>
        <Fact name="Staked in all">
          <Amount value={farm.staked} token={farm.asset} />
        </Fact>
        {position && (
          <>
            <Fact name="Your stake" note={`${formatShare(position.staked, farm.staked)} of all`}>
              <Amount value={position.staked} token={farm.asset} />
            </Fact>
            <Fact name="To claim" note="from weeks that have ended">
              <Amount value={position.amount} token={emissionToken} />
            </Fact>
          </>
        )}
        {boost && pay && <ThisWeek boost={boost} pay={pay.now} />}
      </Facts>
    </li>
  );
}

function ThisWeek({ boost, pay }: { boost: Boost; pay: bigint }): ReactNode {
  const chain = useChain();
  const unboosted = unboostedShare(chain);
  return (
    <>
      <Fact name="You earn this week" note="if stakes and power stay">
        <Amount value={weekEarnings(pay, boost)} token={chain.emissionToken} />
      </Fact>
      {unboosted < BILLION && (
        <>
          <Fact
            name="Your boost"
            note={unboosted > 0n ? `of at most ${formatBoost(FIXED, unboosted)}` : 'of your share'}
          >
            {unboosted > 0n
              ? formatBoost(boost.earned, unboosted)
              : formatShare(boost.earned, FIXED)}
          </Fact>
          <Fact
            name="A full boost needs"
            note={boost.fullPower === undefined ? 'as its only staker' : 'power in the named lock'}
          >
            {boost.fullPower === undefined ? 'All power' : <Power value={boost.fullPower} />}
          </Fact>
        </>
      )}
    </>
  );
}
