import { useState, type ReactNode } from 'react';
import { readNativeFunds } from '../../chain/accounts';
import { readSpendable } from '../../chain/assets';
import { call, orderOf } from '../../chain/calls';
import { campaignRules, createCampaign } from '../../chain/incentives';
import { formatExactly, formatTokens } from '../../rules/format';
import { amountProblem } from '../../rules/funds';
import { gaugeLabel, labelAmong, type Gauge } from '../../rules/gauges';
import { formatPrice, parsePrice, type Campaign } from '../../rules/incentives';
import type { Asset } from '../../rules/model';
import { max } from '../../rules/numbers';
import { parseAmount, parseWeeks, refine } from '../../rules/parse';
import { formatDate, weeksOn } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { useInput, type Spending } from '../../state/fields';
import { Amount } from '../../ui/Amount';
import { AmountField, Field, Select } from '../../ui/fields';
import { Fact, Failures } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

const NATIVE = 'native';
const USUAL_WEEKS = 4;

/** An amount of an asset, of which `who` must also have `extra`. */
function useAssetAmount(who: string, asset: Asset, least: bigint, extra: bigint): Spending {
  const spendable = useRead(readSpendable, who).data;
  const funds = useRead(readNativeFunds, who).data;
  const balance = spendable && (spendable.find(([{ id }]) => id === asset.id)?.[1] ?? 0n);
  const fee = asset.id === undefined ? (funds?.fee ?? 0n) : 0n;
  const usable = balance === undefined ? undefined : max(balance - extra - fee, 0n);
  const input = useInput((text) =>
    refine(parseAmount(text, asset, usable), (amount) => {
      if (usable === undefined || amount <= usable) return amountProblem(amount, asset, { least });
      return `That is more than you have. You can use ${formatTokens(usable, asset)}.`;
    }),
  );
  return { ...input, available: usable };
}

export function CreateCampaign({
  gauges,
  creator,
}: {
  gauges: Gauge[];
  creator: string;
}): ReactNode {
  const chain = useChain();
  const { escrow, native, token } = chain;
  const { deposit, maxWeeks, claimWeeks } = campaignRules(chain);
  const spendable = useRead(readSpendable, creator);
  const assets = spendable.data?.map(([asset]) => asset) ?? [];
  const [gauge, setGauge] = useState(gauges.at(0)?.id);
  const [assetId, setAssetId] = useState<number | typeof NATIVE>(NATIVE);
  const chosen = assets.find(({ id = NATIVE }) => id === assetId);
  const asset = chosen ?? { ...native, minimum: 0n };

  const weeks = useInput((text) => parseWeeks(text, 1, maxWeeks), String(USUAL_WEEKS));
  const count = weeks.value ?? 1;
  const extra = asset.minimum + (asset.id === undefined ? deposit : 0n);
  const amount = useAssetAmount(creator, asset, max(asset.minimum, BigInt(count)), extra);
  const cap = useInput((text) => parsePrice(text, asset, token));
  const isValid = chosen && gauge !== undefined && weeks.value && !cap.error;

  return (
    <SignForm
      order={
        !!isValid &&
        amount.value !== undefined && {
          ...orderOf(createCampaign(gauge, chosen, amount.value, count, cap.value)),
          nativeDeposit: deposit,
        }
      }
      action={amount.value ? `Offer ${formatExactly(amount.value, asset)}` : 'Create'}
      done="The campaign is created."
      facts={
        <>
          <Fact name="Pays the voters of">
            <bdi>{gauge !== undefined && labelAmong(gauges, gauge)}</bdi>
          </Fact>
          <Fact name="Budget a week">
            <Amount value={(amount.value ?? 0n) / BigInt(count)} token={asset} />
          </Fact>
          {cap.value !== undefined && (
            <Fact name="Most for a vote">{formatPrice(cap.value, asset, token)}</Fact>
          )}
          <Fact name="Runs">
            {formatDate(weeksOn(escrow, 1))} to {formatDate(weeksOn(escrow, 1 + count))}
          </Fact>
          <Fact
            name="Deposit"
            note={`and ${formatExactly(asset.minimum, asset)} to open its account`}
          >
            <Amount value={deposit} token={native} exact />
          </Fact>
        </>
      }
      warning={`A campaign cannot be cancelled. You get the deposit, and what is not claimed, back from ${formatDate(weeksOn(escrow, 1 + count + claimWeeks))}.`}
    >
      <Failures of={[spendable]} />
      <div className="two">
        <Select
          label="Gauge"
          options={gauges.map((each) => ({ value: each.id, title: gaugeLabel(each) }))}
          value={gauge}
          onChange={setGauge}
        />
        <Select<typeof assetId>
          label="Asset"
          options={assets.map(({ id, symbol }) => ({ value: id ?? NATIVE, title: symbol }))}
          value={assetId}
          onChange={setAssetId}
        />
      </div>
      <AmountField input={amount} token={asset} />
      <div className="two">
        <Field label="Length" input={weeks} inputMode="numeric">
          <span className="unit">weeks</span>
        </Field>
        <Field
          label="Most for a vote"
          input={cap}
          inputMode="decimal"
          placeholder="No limit"
          hint="For 1 power, a week."
        />
      </div>
    </SignForm>
  );
}

export function TopUpCampaign({
  campaign: { id, asset },
  giver,
}: {
  campaign: Campaign;
  giver: string;
}): ReactNode {
  const input = useAssetAmount(giver, asset, asset.minimum, 0n);
  const amount = input.value ?? 0n;
  return (
    <SignForm
      order={amount > 0n && orderOf(call('Incentives', 'top_up', { campaign: id, amount }))}
      action={amount ? `Add ${formatExactly(amount, asset)}` : 'Add'}
      done={`Added ${formatTokens(amount, asset)} to campaign #${id}.`}
      warning="It counts from next week. What voters do not claim goes to the campaign’s creator."
    >
      <AmountField input={input} token={asset} />
    </SignForm>
  );
}
