// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

IEscrowGauges constant GAUGES = IEscrowGauges(address(0x0e5f0000));

/// Votes on where the emissions go.
interface IEscrowGauges {
    struct Share {
        uint256 gauge;
        /// The part of the lock's power, of 1,000,000,000.
        uint256 billionths;
    }

    event Voted(uint256 indexed lock, Share[] shares);

    /// Replaces the votes of one of the caller's locks. An empty list takes them back.
    function vote(uint256 lock, Share[] calldata shares) external;
}
