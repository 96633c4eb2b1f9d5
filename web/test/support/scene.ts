/** What there is to look at on a populated chain, for Alice. */

export const VIEWS = [
  'Overview',
  'Lock',
  'My locks',
  'Gauges',
  'Farms',
  'Referenda',
  'Delegation',
  'History',
];

/** The buttons of each view that open a dialog of their own kind. */
export const DIALOGS: Record<string, string[]> = {
  'My locks': [
    'Collect everything',
    'Claim all',
    'Who may claim',
    'Top up',
    'Extend',
    'Make permanent',
    'Merge',
    'Transfer',
    'Exit early',
  ],
  Gauges: ['Create a campaign'],
  Farms: ['Name a lock', 'Claim', 'Stake', 'Unstake'],
  Referenda: ['Vote'],
  Delegation: ['Delegate to an address', 'Delegate'],
};
