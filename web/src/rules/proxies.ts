/** What the template's types of proxy may do. The chain has the last word. */

const of = (pallet: string, ...calls: string[]): string[] =>
  calls.map((call) => `${pallet}.${call}`);

const VOTES = [
  'Gauges.vote',
  ...of('EscrowVoting', 'vote', 'remove_vote', 'vote_as_delegate', 'remove_delegate_vote'),
];
const CLAIMS = ['Rewards.claim', 'Incentives.claim', 'Farms.claim'];
const MANAGES = [
  ...of('VoteEscrow', 'create_lock', 'increase_amount', 'extend', 'make_permanent'),
  ...of('VoteEscrow', 'start_unlock', 'withdraw', 'merge', 'split'),
  ...of('EscrowVoting', 'delegate', 'undelegate'),
  ...of('Farms', 'stake', 'unstake', 'set_boost'),
  'Rewards.set_claim_permission',
];

const TYPES = new Map<string, { calls?: string[]; words: string }>([
  ['Any', { words: 'can do anything' }],
  [
    'NonTransfer',
    {
      calls: [...MANAGES, ...VOTES, ...CLAIMS],
      words: 'can manage locks, stake, delegate, vote and claim, but give nothing away',
    },
  ],
  ['Vote', { calls: VOTES, words: 'can vote on gauges and in referenda' }],
  ['Claim', { calls: CLAIMS, words: 'can claim what is earned' }],
]);

/** Whether a call, as `Pallet.call`, is open to a type. Without a type, or for a strange one, all are. */
export function proxyMay(type: string | undefined, call: string): boolean {
  return TYPES.get(type ?? '')?.calls?.includes(call) ?? true;
}

/** Whether a type is barred from all that could cost the owner an exit fee, or a recipient's rewards. */
export const isRestricted = (type?: string): boolean => TYPES.get(type ?? '')?.calls !== undefined;

/** Such as "can claim what is earned". */
export const proxyPowers = (type: string): string =>
  TYPES.get(type)?.words ?? 'can do what this chain allows that type';
