// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

// A chain with more reward tokens has an address for each.
IEscrowRewards constant REWARDS = IEscrowRewards(address(0x0e5e0000));

/// The weekly rewards of locks. A call takes up to `maxWeeks` weeks that have ended, and 52 at most.
interface IEscrowRewards {
    event Claimed(uint256 indexed lock, address indexed caller);
    event Compounded(uint256 indexed lock, address indexed caller);

    /// Pays the lock's owner, or the recipient that they have named.
    function claim(uint256 lock, uint256 maxWeeks) external;
    /// Adds the rewards to the lock.
    function compound(uint256 lock, uint256 maxWeeks) external;
}
