// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

IVoteEscrow constant ESCROW = IVoteEscrow(address(0x0e5c0000));

/// The caller's locks. Tokens go on hold in the caller's own account, so nothing needs approving.
/// Amounts and power are in base units, and times in Unix seconds.
interface IVoteEscrow {
    enum Kind { Decaying, Permanent, Curve, Queued, Closed }

    struct Lock {
        address owner;
        /// Zero if the lock is not delegated.
        address delegate;
        uint256 amount;
        uint256 power;
        Kind kind;
        /// From when `withdraw` works. Zero if the lock needs `startUnlock` first, or is closed.
        uint256 withdrawableAt;
    }

    event LockCreated(uint256 indexed lock, address indexed owner, uint256 amount);
    event AmountIncreased(uint256 indexed lock, uint256 added);
    event Extended(uint256 indexed lock, uint256 numWeeks);
    event MadePermanent(uint256 indexed lock, uint256 numWeeks);
    event UnlockStarted(uint256 indexed lock);
    event Withdrawn(uint256 indexed lock);
    event Reaped(uint256 indexed lock);
    event LockDelegated(uint256 indexed lock, address indexed to);
    event LockUndelegated(uint256 indexed lock);

    /// Power falls to zero `numWeeks` after the start of this week. Each lock also takes a deposit.
    function createLock(uint256 amount, uint256 numWeeks) external returns (uint256 lock);
    /// Power stays until `startUnlock`. `numWeeks` is one of the chain's tiers.
    function createPermanentLock(uint256 amount, uint256 numWeeks) external returns (uint256 lock);
    /// Power follows one of the chain's curves.
    function createCurveLock(uint256 amount, uint256 curve) external returns (uint256 lock);

    function increaseAmount(uint256 lock, uint256 added) external;
    /// Moves the end to `numWeeks` after the start of this week.
    function extend(uint256 lock, uint256 numWeeks) external;
    function makePermanent(uint256 lock, uint256 numWeeks) external;

    /// Starts a permanent lock's decay, or puts a lock on a curve into its exit queue.
    function startUnlock(uint256 lock) external;
    /// Frees the tokens of a lock that has ended.
    function withdraw(uint256 lock) external;
    /// Deletes a closed lock whose rewards are claimed, and frees its deposit. Unclaimed incentives are lost.
    function reap(uint256 lock) external;

    /// Gives the lock's votes to `to`, which may be the caller, from this second on. It takes a deposit.
    function delegateLock(uint256 lock, address to) external;
    function undelegateLock(uint256 lock) external;

    /// Any lock that has not been reaped.
    function getLock(uint256 lock) external view returns (Lock memory);
    /// Its power at the end of a second that has passed. It reverts once the lock is reaped.
    function getPastPower(uint256 lock, uint256 timepoint) external view returns (uint256);
}
