import { useState, type ReactNode } from 'react';
import { readChoreOrder } from '../../../chain/chores';
import { readRewardSettings } from '../../../chain/rewards';
import { chosenChores, type Chore, type Chores } from '../../../rules/chores';
import { curveFee } from '../../../rules/exit';
import { listLocks } from '../../../rules/format';
import { byAsset } from '../../../rules/incentives';
import type { Token } from '../../../rules/model';
import { sum } from '../../../rules/numbers';
import { useChain, useRead } from '../../../state/chain';
import { Address } from '../../../ui/Address';
import { Amount } from '../../../ui/Amount';
import { Check } from '../../../ui/fields';
import { Fact, Failures } from '../../../ui/layout';
import { SignForm } from '../../../ui/SignForm';

export interface Item {
  chore: Chore;
  text: string;
  /** When the first part of it is lost. */
  lapses?: number;
}

interface Props {
  owner: string;
  chores: Chores;
  items: Item[];
}

/** All that needs no decision, in one order, less what the holder leaves out. */
export function ChoresForm({ owner, chores, items }: Props): ReactNode {
  const { emissionToken, escrow, rewardToken, token } = useChain();
  const [skipped, setSkipped] = useState<Chore[]>([]);
  const chosen = chosenChores(chores, skipped);
  const order = useRead(readChoreOrder, owner, chosen);
  const recipient = useRead(readRewardSettings, owner).data?.recipient;
  const { withdrawals = [], rewards = [], incentives = [], farms = [], reaps = [] } = chosen;
  const fees = sum(withdrawals.map((lock) => curveFee(escrow, lock)));
  const sums: [name: string, token: Token, amount: bigint][] = [
    ['Withdrawn', token, sum(withdrawals.map(({ amount }) => amount)) - fees],
    ['Exit fees', token, fees],
    ['Rewards', rewardToken, sum(rewards.map(({ amount }) => amount))],
    ['From farms', emissionToken, sum(farms.map(({ amount }) => amount))],
    ...byAsset(incentives.map(({ campaign, amount }) => [campaign.asset, amount])).map(
      (part): [string, Token, bigint] => ['Incentives', ...part],
    ),
  ];

  return (
    <SignForm
      order={order.data}
      action="Collect"
      done="Collected."
      facts={
        <>
          {sums
            .filter(([, , amount]) => amount > 0n)
            .map(([name, token, amount]) => (
              <Fact key={`${name} ${token.symbol}`} name={name}>
                <Amount value={amount} token={token} />
              </Fact>
            ))}
          {recipient && rewards.length > 0 && (
            <Fact name="Rewards are paid to">
              <Address value={recipient} />
            </Fact>
          )}
        </>
      }
      warning={
        reaps.length > 0 &&
        `This deletes the closed ${listLocks(reaps.map(({ id }) => id))}. What was earned and withdrawn there then leaves History and its CSV, so download that first if you keep records.`
      }
    >
      <Failures of={[order]} />
      {items.map(({ chore, text }) => (
        <Check
          key={chore}
          checked={!skipped.includes(chore)}
          onChange={(isChosen) =>
            setSkipped(isChosen ? skipped.filter((each) => each !== chore) : [...skipped, chore])
          }
        >
          {text}
        </Check>
      ))}
    </SignForm>
  );
}
