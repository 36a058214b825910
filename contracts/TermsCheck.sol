// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12} from "./Bls12.sol";
import {BlsVerifier} from "./BlsVerifier.sol";
import {CompactVerifier} from "./CompactVerifier.sol";
import {Signatures} from "./Signatures.sol";
import {SCHEME_ALGEBRAIC, SCHEME_BLS, SCHEME_COMPACT, Terms} from "./Types.sol";

/// @title Why terms are refused. These pass from the verifier through the audit contract, so both declare them.
interface ITermsErrors {
    error ProviderCannotAudit();
    error UnknownScheme();
    error BadKey();
    error BadWindow();
    error BadGap();
    error BadMaxSamples(uint256 limit);
    error NoteTooLong();
}

/// @title The rules for a new vault's terms
abstract contract TermsCheck is ITermsErrors {
    /// @dev At 12 s a chain block, EIP-2935 still has the opening block's hash after a day.
    uint256 private constant MAX_WINDOW = 1 days;
    uint256 private constant MAX_NOTE = 1024;
    uint256 private constant MAX_ALGEBRAIC_SAMPLES = 16384;

    /// @notice Returns the EIP-712 struct hash of terms, and reverts on any that a vault may not have.
    function admit(Terms calldata terms) external view returns (bytes32) {
        if (terms.owner == terms.provider) revert ProviderCannotAudit();
        if (terms.window == 0 || terms.window > MAX_WINDOW) revert BadWindow();
        if (terms.maxGap != 0 && terms.maxGap < terms.minInterval) revert BadGap();
        if (terms.note.length > MAX_NOTE) revert NoteTooLong();
        uint256 limit;
        if (terms.scheme == SCHEME_COMPACT) limit = CompactVerifier.MAX_SAMPLES;
        else if (terms.scheme == SCHEME_BLS) limit = BlsVerifier.MAX_SAMPLES;
        else if (terms.scheme == SCHEME_ALGEBRAIC) limit = MAX_ALGEBRAIC_SAMPLES;
        else revert UnknownScheme();
        if (terms.maxSamples == 0 || terms.maxSamples > limit) revert BadMaxSamples(limit);
        bool wellFormed = terms.scheme == SCHEME_ALGEBRAIC
            ? terms.key.length == 32
            : Bls12.isKey(terms.key, terms.scheme == SCHEME_COMPACT);
        if (!wellFormed) revert BadKey();
        return Signatures.hashTerms(terms);
    }
}
