// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome} from "./Types.sol";

/// @title An outcome, and whether the round is attested, qualifies, is a deal's or is not the owner's, in one byte
library Verdicts {
    /// @dev Only the cursor's verdict has these two bits.
    uint8 internal constant BY_OTHER = 0x20;
    uint8 internal constant PAID = 0x10;
    uint8 private constant ATTESTED = 0x80;
    uint8 private constant QUALIFIES = 0x40;
    uint8 private constant OUTCOME = 0x07;

    function pack(Outcome outcome, bool attested, bool qualifying) internal pure returns (uint8) {
        return uint8(outcome) | (attested ? ATTESTED : 0) | (qualifying ? QUALIFIES : 0);
    }

    function outcomeOf(uint8 verdict) internal pure returns (Outcome) {
        return Outcome(verdict & OUTCOME);
    }

    function isAttested(uint8 verdict) internal pure returns (bool) {
        return verdict & ATTESTED != 0;
    }

    function qualifies(uint8 verdict) internal pure returns (bool) {
        return verdict & QUALIFIES != 0;
    }

    function isByOther(uint8 verdict) internal pure returns (bool) {
        return verdict & BY_OTHER != 0;
    }

    function isPaid(uint8 verdict) internal pure returns (bool) {
        return verdict & PAID != 0;
    }

    function isOpen(uint8 verdict) internal pure returns (bool) {
        return verdict & OUTCOME == uint8(Outcome.Open);
    }
}
