// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcomes} from "./Outcomes.sol";
import {Updates} from "./Updates.sol";
import {Views} from "./Views.sol";

/// @title Holdfast: anchored roots and verified audits for any number of vaults
/// @notice Immutable: it has no admin and no proxy, and holds no funds. It needs the EIP-2537 precompiles.
contract Holdfast is Updates, Outcomes, Views {
    /// @notice The version of the ABI, the events and the signed messages.
    function version() external pure returns (uint256) {
        return 1;
    }
}
