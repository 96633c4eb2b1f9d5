/** Reading what a runtime has, and its constants. They change only in an upgrade. */

import { CompatibilityLevel } from 'polkadot-api';
import type { Features } from '../rules/model';
import type { Link, Runtime, Statics } from './chain';

interface Entry {
  isCompatible(level: CompatibilityLevel): boolean;
}

/** Whether the runtime has all of these, in a shape that the page can use. */
export function offers(...entries: Entry[]): boolean {
  return entries.every((entry) => entry.isCompatible(CompatibilityLevel.Partial));
}

function featuresOf({ compat: { apis, tx, query } }: Statics): Features {
  const { VoteEscrowApi: escrow, RewardsApi: rewards, GaugesApi: gauges } = apis;
  const incentives = apis.IncentivesApi;
  const hasGauges = offers(gauges.gauges, gauges.votes, tx.Gauges.vote);
  return {
    history: offers(escrow.curves, escrow.is_paused, escrow.points, escrow.weekly_totals),
    gifts: offers(tx.VoteEscrow.increase_amount_for),
    rewards: offers(rewards.claimable, tx.Rewards.claim),
    rewardDetails: offers(rewards.unclaimed, rewards.weeks, tx.Rewards.set_claim_permission),
    // Until the tokens are read.
    compounding: false,
    gauges: hasGauges,
    budgets: offers(gauges.weights, gauges.budgets),
    incentives: hasGauges && offers(incentives.campaigns, tx.Incentives.claim),
    // `farms` is left out: its answer has the runtime's own type for an asset.
    farms: hasGauges && offers(apis.FarmsApi.positions, apis.FarmsApi.claimable, tx.Farms.stake),
    referenda: offers(tx.EscrowVoting.vote, query.Referenda.ReferendumCount),
    delegation: offers(apis.VotingApi.votes_of, tx.EscrowVoting.delegate),
    rehearsals: offers(escrow.rehearse),
    claimCounts:
      offers(rewards.claims_needed) === offers(rewards.claimable) &&
      offers(incentives.claims_needed) === offers(incentives.campaigns),
    assets: offers(query.Assets.Metadata, query.Assets.Account),
  };
}

/** The runtime of a block, or nothing if it has no escrow. */
export async function readRuntime(link: Link, at: string): Promise<Runtime | undefined> {
  const statics = await link.api.getStaticApis({ at });
  const { compat, constants } = statics;
  if (!offers(compat.apis.VoteEscrowApi.locks_of, compat.tx.VoteEscrow.create_lock)) return;
  const escrow = constants.VoteEscrow;
  return {
    statics,
    codeHash: statics.id,
    version: constants.System.Version.spec_version,
    ss58: constants.System.SS58Prefix,
    existentialDeposit: constants.Balances.ExistentialDeposit,
    has: featuresOf(statics),
    parameters: {
      week: Number(escrow.WeekLength),
      fullPower: Number(escrow.FullPowerDuration),
      maxLock: Number(escrow.MaxLockDuration),
      tiers: [...escrow.PermanentTiers].sort((a, b) => a - b),
      minLock: escrow.MinLockAmount,
      deposit: escrow.LockDeposit + escrow.PageDeposit,
      historyWeeks: escrow.HistoryWeeks,
      transfers: escrow.TransfersEnabled,
    },
  };
}
