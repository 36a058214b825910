// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Locks} from "./Locks.sol";
import {Outcomes} from "./Outcomes.sol";
import {Updates} from "./Updates.sol";
import {Views} from "./Views.sol";

/// @title Holdfast: anchored roots and verified audits for any number of vaults
/// @notice Immutable: it has no admin and no proxy, and holds no funds. It needs the EIP-2537 precompiles.
contract Holdfast is Updates, Locks, Outcomes, Views {
    /// @notice The version of the ABI. Each has all the functions, events and signed messages of those before it.
    function version() external pure returns (uint256) {
        return 2;
    }

    /// @notice The contract that checks terms and proofs for this one.
    function verifier() external view returns (address) {
        return address(VERIFIER);
    }
}
