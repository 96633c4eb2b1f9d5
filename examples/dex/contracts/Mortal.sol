// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

import {ESCROW} from "vote-escrow/IVoteEscrow.sol";

interface ISystem {
    function terminate(address beneficiary) external;
}

/// For a test of what not to do: it ends while it owns a lock.
contract Mortal {
    function lockAndEnd(uint256 amount) external {
        ESCROW.createLock(amount, 10);
        ISystem(address(0x900)).terminate(msg.sender);
    }
}
