// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";

/// For a test: it reads a clock from the bottom of a stack of calls.
contract Deep {
    function clockAt(IERC6372 target, uint256 depth) external view returns (uint48) {
        return depth == 0 ? target.clock() : this.clockAt(target, depth - 1);
    }
}
