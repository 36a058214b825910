// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BlsVerifier} from "./BlsVerifier.sol";
import {CompactVerifier} from "./CompactVerifier.sol";
import {TermsCheck} from "./TermsCheck.sol";
import {SCHEME_COMPACT} from "./Types.sol";

/// @title The proof schemes' mathematics and the rules for terms, which would not fit into one contract with the vaults
/// @notice It has no state. It reverts when short of gas, so no gas limit turns a good proof into a wrong one.
contract Verifier is TermsCheck {
    /// @notice Says whether a proof is right. The caller vouches for all the other arguments.
    function verify(
        uint8 scheme,
        bytes32 vault,
        bytes32 seed,
        uint32 samples,
        uint64 blocks,
        bytes calldata scope,
        bytes calldata extents,
        bytes calldata key,
        bytes calldata proof
    ) external view returns (bool) {
        if (scheme == SCHEME_COMPACT) return CompactVerifier.verify(seed, samples, blocks, scope, extents, key, proof);
        return BlsVerifier.verify(vault, seed, samples, blocks, scope, extents, key, proof);
    }
}
