// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {GAUGES, IEscrowGauges} from "vote-escrow/IEscrowGauges.sol";
import {REWARDS} from "vote-escrow/IEscrowRewards.sol";
import {ESCROW} from "vote-escrow/IVoteEscrow.sol";

/// Pools its members' tokens in one lock, and shares out all that comes back in that token.
contract LockPool {
    IERC20 public immutable token;
    /// The token's minimum balance, which has to stay in the pool's account.
    uint256 public immutable minimum;
    uint256 public immutable numWeeks;
    address public immutable manager = msg.sender;

    uint256 public lock;
    uint256 public totalPutIn;
    uint256 public totalPaid;
    mapping(address => uint256) public putIn;
    mapping(address => uint256) public paid;

    constructor(IERC20 token_, uint256 minimum_, uint256 numWeeks_) {
        (token, minimum, numWeeks) = (token_, minimum_, numWeeks_);
    }

    /// Approve `amount` first.
    function join(uint256 amount) external {
        require(lock == 0, "Started");
        putIn[msg.sender] += amount;
        totalPutIn += amount;
        require(token.transferFrom(msg.sender, address(this), amount));
    }

    function leave(uint256 amount) external {
        require(lock == 0, "Started");
        putIn[msg.sender] -= amount;
        totalPutIn -= amount;
        // A transfer that would leave less than the minimum takes that too.
        require(totalPutIn == 0 || totalPutIn >= minimum, "Dust");
        require(token.transfer(msg.sender, amount));
    }

    /// `amount` must leave the lock's deposit and `minimum` in the pool.
    function start(uint256 amount) external {
        require(msg.sender == manager && lock == 0, "Not allowed");
        lock = ESCROW.createLock(amount, numWeeks);
    }

    function vote(IEscrowGauges.Share[] calldata shares) external {
        require(msg.sender == manager, "Not allowed");
        GAUGES.vote(lock, shares);
    }

    // Anyone may bring in the rewards, and at the end the tokens.
    function claim() external { REWARDS.claim(lock, 52); }
    function withdraw() external { ESCROW.withdraw(lock); }

    /// Brings in the lock's deposit, and forfeits any incentives that are still unclaimed.
    function reap() external {
        require(msg.sender == manager, "Not allowed");
        ESCROW.reap(lock);
    }

    /// Pays `member` their part of what has come in so far.
    function pay(address member) external {
        require(lock != 0, "Not started");
        uint256 income = token.balanceOf(address(this)) - minimum + totalPaid;
        uint256 due = income * putIn[member] / totalPutIn - paid[member];
        paid[member] += due;
        totalPaid += due;
        require(token.transfer(member, due));
    }
}
