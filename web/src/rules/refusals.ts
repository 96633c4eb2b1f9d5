/** The chain's refusals in a token holder's words. */

import { humanize } from './format';

const OWN_PALLETS = ['VoteEscrow', 'Rewards', 'Gauges', 'EscrowVoting', 'Incentives', 'Farms'];

/** Where the runtime's own description names a constant or a call, or there is none. */
const WORDS: Record<string, string> = {
  BelowMinimum: 'That is less than the smallest lock.',
  RemainderBelowMinimum: 'That would leave less than the smallest lock behind.',
  GiftBelowMinimum: 'A gift must be at least as large as the smallest lock.',
  DurationTooLong: 'That is longer than a lock can be.',
  UnknownTier: 'The chain no longer offers that notice period.',
  UnlockNotStarted: 'Start to unlock first.',
  MinimumTimeNotReached: 'The lock has not been on its curve for the minimum time.',
  CheckpointBehind: 'The chain is catching up after a halt. Try again shortly.',
  SettlementBehind: 'The chain is still settling past weeks. Try again shortly.',
  ParametersChanged: 'An upgrade has stopped changes to locks. They can still be withdrawn.',
  FeeAboveMax: 'The fee has risen above the one that you agreed to. Check it and try again.',
  TooManyVotes: 'That is more gauges than one lock can vote for.',
  TooManyDelegations:
    'The lock has changed its delegate too often. A lock that you split off it starts afresh.',
  CannotReceive:
    'The owner’s account cannot take this asset. Unless it is blocked, the call Assets.touch opens it.',
  NoVote: 'There is no vote, and no deposit, left to remove.',
  'Token.FundsUnavailable': 'The account does not have enough free tokens.',
  'Token.BelowMinimum': 'The payment is too small to open an account for this token.',
  'Token.Frozen': 'The tokens are frozen.',
  'Token.UnknownAsset': 'The asset no longer exists.',
  'Token.CannotCreate': 'The receiving account cannot hold this token yet.',
  'System.CallFiltered': 'This account, or this type of proxy, is not allowed to do that.',
  BadOrigin: 'This account is not allowed to do that.',
  'Invalid.Payment': 'The account cannot pay the network fee.',
  'Invalid.Stale': 'Another transaction of this account went first. Try again.',
  'Invalid.Future': 'An earlier transaction of this account is still waiting. Try again shortly.',
  'Invalid.BadProof':
    'The signature does not fit: the chain may have been upgraded, or the signature expired. Try again.',
  'Invalid.AncientBirthBlock': 'The signature expired before it was sent. Try again.',
  'Invalid.ExhaustsResources': 'The transaction is too large for a block.',
};

/** The names in a nested error, such as `['Module', 'VoteEscrow', 'Paused']`. */
export function errorPath(error: unknown): string[] {
  if (typeof error !== 'object' || error === null || !('type' in error)) return [];
  return [String(error.type), ...errorPath('value' in error ? error.value : undefined)];
}

/** Refusals that waiting or trying again mends, and that say nothing of whether a sum can be paid. */
const PASSING = [
  'CheckpointBehind',
  'SettlementBehind',
  'ClockNotReady',
  'NothingToClaim',
  'Exhausted',
];

export const isPassing = (error: unknown): boolean =>
  PASSING.includes(errorPath(error).at(-1) ?? '');

/** An error in words. `describe` gives the runtime's own description of a pallet's error. */
export function explain(
  error: unknown,
  describe: (pallet: string, name: string) => string | undefined,
): string {
  const path = errorPath(error);
  if (path[0] !== 'Module') {
    return WORDS[path.join('.')] ?? `${humanize(path.join(': ') || 'Unknown error')}.`;
  }
  const [, pallet, name] = path;
  const own = WORDS[OWN_PALLETS.includes(pallet) ? name : `${pallet}.${name}`];
  return own || describe(pallet, name)?.replaceAll('`', '') || `${humanize(`${pallet}: ${name}`)}.`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
