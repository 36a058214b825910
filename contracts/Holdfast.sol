// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Locks} from "./Locks.sol";
import {PaidRounds} from "./PaidRounds.sol";
import {Updates} from "./Updates.sol";
import {Views} from "./Views.sol";

/// @title Holdfast: anchored roots and verified audits for any number of vaults
/// @notice Immutable: it has no admin and no proxy, and holds no funds. It needs the EIP-2537 precompiles.
contract Holdfast is Updates, Locks, PaidRounds, Views {
    /// @notice The version of the ABI. Each has all the functions, events and signed messages of those before it.
    function version() external pure returns (uint256) {
        return 2;
    }
}
