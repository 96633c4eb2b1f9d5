import { useState, type ReactNode } from 'react';
import { readReaping } from '../../../chain/reaping';
import { formatTokens } from '../../../rules/format';
import { byAsset, isPayable, type Earning } from '../../../rules/incentives';
import { useChain, useRead } from '../../../state/chain';
import { Amount } from '../../../ui/Amount';
import { Fact, Failures } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';
import type { FormProps } from './Change';

const sums = (earnings: Earning[]): ReturnType<typeof byAsset> =>
  byAsset(earnings.map(({ campaign, amount }) => [campaign.asset, amount]));

/** Reaping, with the claims that must come first. */
export function Reap({ lock }: FormProps): ReactNode {
  const { has, token } = useChain();
  const [giveUp, setGiveUp] = useState(false);
  const reaping = useRead(readReaping, lock.id, giveUp);
  const { rewards = 0n, earnings = [], openPolls = [], order } = reaping.data ?? {};
  const paid = sums(giveUp ? [] : earnings.filter(isPayable));
  const lost = [
    ...(giveUp && rewards > 0n ? [formatTokens(rewards, token)] : []),
    ...sums(earnings.filter((earning) => giveUp || !isPayable(earning))).map(([asset, amount]) =>
      formatTokens(amount, asset),
    ),
    ...openPolls.map((poll) => `its say in referendum #${poll}`),
  ];

  return (
    <SignForm
      order={order}
      action="Take deposit back"
      done={`Took back the deposit of lock #${lock.id}.`}
      facts={
        <>
          <Fact name="Deposit">
            <Amount value={lock.deposit} exact />
          </Fact>
          {!giveUp && rewards > 0n && (
            <Fact name="Rewards, claimed first">
              <Amount value={rewards} />
            </Fact>
          )}
          {paid.map(([asset, amount]) => (
            <Fact key={asset.symbol} name="Incentives, claimed first">
              <Amount value={amount} token={asset} />
            </Fact>
          ))}
          {lock.feeDue > 0n && (
            <Fact name="Exit fee still due" note="It must have thawed">
              <Amount value={lock.feeDue} />
            </Fact>
          )}
        </>
      }
      warning={`The lock and its history are deleted.${lost.length ? ` You give up ${new Intl.ListFormat('en-GB').format(lost)}.` : ''}`}
    >
      <Failures of={[reaping]} />
      {has.rewardDetails && (giveUp || rewards > 0n || paid.length > 0) && (
        <label className="check">
          <input
            type="checkbox"
            checked={giveUp}
            onChange={(event) => setGiveUp(event.target.checked)}
          />
          Claim nothing, because the chain cannot pay it
        </label>
      )}
    </SignForm>
  );
}
