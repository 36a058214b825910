// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome} from "./Types.sol";

/// @title An outcome, and whether the round is attested, in one byte
library Verdicts {
    uint8 private constant ATTESTED = 0x80;

    function pack(Outcome outcome, bool attested) internal pure returns (uint8) {
        return uint8(outcome) | (attested ? ATTESTED : 0);
    }

    function outcomeOf(uint8 verdict) internal pure returns (Outcome) {
        return Outcome(verdict & ~ATTESTED);
    }

    function isAttested(uint8 verdict) internal pure returns (bool) {
        return verdict & ATTESTED != 0;
    }

    function isOpen(uint8 verdict) internal pure returns (bool) {
        return verdict & ~ATTESTED == uint8(Outcome.Open);
    }
}
