/** The escrow as the page thinks of it. Amounts are base units, and times are Unix seconds. */

export interface Token {
  symbol: string;
  decimals: number;
}

/** A token that the chain keeps balances of. */
export interface Asset extends Token {
  /** The pallet that keeps it, and its number there. Both are missing for the chain's own token. */
  pallet?: string;
  id?: number;
  /** The same for the same asset. */
  key: string;
  minimum: bigint;
}

/** What each token is used for. On the template they are all one. */
export interface Tokens {
  /** What is locked. Power counts in it, and the escrow's own deposits are paid in it. */
  token: Asset;
  /** The chain's own, which pays fees and all other deposits. */
  native: Asset;
  rewardToken: Asset;
  /** What the gauges and the farms pay. */
  emissionToken: Asset;
}

export type Plan =
  | { type: 'Decaying'; weeks: number }
  | { type: 'Permanent'; weeks: number }
  | { type: 'Curve'; id: number };

export type Terms =
  | { type: 'Decaying'; end: number }
  | { type: 'Permanent'; weeks: number; commitment: number }
  | { type: 'Curve'; id: number; start: number }
  | { type: 'Queued'; id: number; until: number }
  | { type: 'Closed'; at: number };

/** What decides a lock's power. */
export interface Stake {
  amount: bigint;
  terms: Terms;
}

/** A lock as it stood from `time` on. */
export interface Point extends Stake {
  time: number;
}

export interface Lock extends Stake {
  id: number;
  owner: string;
  power: bigint;
  /** Missing if the lock must start to unlock first, or is closed. */
  withdrawableAt?: number;
  created: number;
  deposit: bigint;
  /** The frozen part of a closed lock's exit fee. */
  feeDue: bigint;
}

export interface Curve {
  id: number;
  coefficients: readonly number[];
  denominator: number;
  weeks: number;
  minWeeks: number;
  cooldown: number;
  /** In billionths. */
  exitFee: number;
  retired: boolean;
}

/** The constants of a runtime's escrow. */
export interface Parameters {
  week: number;
  fullPower: number;
  maxLock: number;
  tiers: readonly number[];
  minLock: bigint;
  deposit: bigint;
  historyWeeks: number;
  transfers: boolean;
}

/** The escrow at one block. */
export interface Escrow extends Parameters {
  now: number;
  /** Empty where the chain does not list them. */
  curves: ReadonlyMap<number, Curve>;
  paused: boolean;
  /** The highest rate of an early exit, in billionths. Missing where there are no early exits. */
  earlyExit?: number;
  totalPower: bigint;
}

/** The parts that a chain may lack. */
export interface Features {
  /** The second version of the escrow's queries: curves, the pause, points and weekly totals. */
  history: boolean;
  gifts: boolean;
  rewards: boolean;
  /** The second version of the rewards' queries, with claim permissions. */
  rewardDetails: boolean;
  /** Whether the rewards pay the locked token, so that they can go into a lock, and be a yield. */
  compounding: boolean;
  gauges: boolean;
  budgets: boolean;
  incentives: boolean;
  farms: boolean;
  referenda: boolean;
  /** The voting pallet's queries, which came with delegation. */
  delegation: boolean;
  assets: boolean;
  /** Trying a call before it is signed. */
  rehearsals: boolean;
  /** How many claims take all that a lock is owed. */
  claimCounts: boolean;
}

/** What was typed, or what is wrong with it. Neither, while a field is empty. */
export interface Parsed<T> {
  value?: T;
  error?: string;
}
