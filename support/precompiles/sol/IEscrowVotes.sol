// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

IEscrowVotes constant VOTES = IEscrowVotes(address(0x0e5d0000));

/// ERC-6372, and the reads of ERC-5805. An address's votes are the power of the locks delegated to it.
/// A past second gives the power at its end. One that has not passed, or is pruned, reverts.
interface IEscrowVotes {
    function clock() external view returns (uint48);
    function CLOCK_MODE() external view returns (string memory);

    function getVotes(address account) external view returns (uint256);
    function getPastVotes(address account, uint256 timepoint) external view returns (uint256);
    /// The power of all locks, delegated or not.
    function getPastTotalSupply(uint256 timepoint) external view returns (uint256);

    /// Reverts, since each lock has a delegate of its own. Call `IVoteEscrow.getLock`.
    function delegates(address account) external view returns (address);
    /// Reverts. Call `IVoteEscrow.delegateLock`.
    function delegate(address to) external;
    /// Reverts. Call `IVoteEscrow.delegateLock`.
    function delegateBySig(address to, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) external;
}
