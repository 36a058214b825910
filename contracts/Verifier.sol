// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BlsVerifier} from "./BlsVerifier.sol";
import {CompactVerifier} from "./CompactVerifier.sol";
import {TermsCheck} from "./TermsCheck.sol";
import {Answer, Challenge, SCHEME_COMPACT} from "./Types.sol";

/// @title The proof schemes' mathematics and the rules for terms, which would not fit into one contract with the vaults
/// @notice It has no state. It reverts when short of gas, so no gas limit turns a good proof into a wrong one.
contract Verifier is TermsCheck {
    /// @notice Says whether an answer's proof is right. The caller vouches for all its other fields.
    function verify(Answer calldata a) external view returns (bool) {
        Challenge calldata c = a.challenge;
        if (c.scheme == SCHEME_COMPACT) {
            return CompactVerifier.verify(a.seed, c.samples, c.blocks, a.scope, a.extents, a.key, a.proof);
        }
        return BlsVerifier.verify(c.vault, a.seed, c.samples, c.blocks, a.scope, a.extents, a.key, a.proof);
    }
}
