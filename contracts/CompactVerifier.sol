// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12, R} from "./Bls12.sol";
import {Sampling} from "./Sampling.sol";

/// @title The verifier of the compact scheme
/// @dev A proof is (T, U, Q, W, y) and a key is (X, XA, B). docs/proofs.md derives the equations:
///   (1) e(U - r*G - p*W, H) * e(W, B) = 1, with r = sum v_k/(p + i_k)
///   (2) e(T, H) = e(U + y*G - z*Q, X) * e(Q, XA)
library CompactVerifier {
    using Sampling for Sampling.Walk;

    uint256 internal constant MAX_SAMPLES = 16_384;

    uint256 private constant T_AT = 0;
    uint256 private constant U_AT = 128;
    uint256 private constant Q_AT = 256;
    uint256 private constant W_AT = 384;
    uint256 private constant Y_AT = 512;

    /// @notice Says whether a proof is right. The caller vouches for every other argument.
    function verify(
        bytes32 seed,
        uint256 samples,
        uint256 blocks,
        bytes calldata scope,
        bytes calldata extents,
        bytes calldata key,
        bytes calldata proof
    ) internal view returns (bool) {
        if (proof.length != Y_AT + 32 || key.length != 3 * Bls12.G2_SIZE) return false;
        Sampling.Walk memory walk = Sampling.start(samples, blocks, scope, extents);
        (bytes memory withH, bytes memory withB) = _fold(seed, walk, proof);
        uint256 y = uint256(bytes32(proof[Y_AT:]));
        if (withH.length == 0 || y >= R) return false;

        // U and W have been through a multiplication, so they are good. The pairing checks T.
        bytes memory withX = Bls12.opening(seed, proof[U_AT:Q_AT], proof[Q_AT:W_AT], y);
        if (withX.length == 0) return false;
        bytes memory pairs = bytes.concat(withH, Bls12.MINUS_H, withB, key[512:]);
        return Bls12.pairsCancel(bytes.concat(pairs, withX, key[:256], proof[Q_AT:W_AT], key[256:512]));
    }

    /// @dev Folds (1) into (2), giving the points to pair with -H and with B, or nothing for a bad proof.
    /// The factor is a hash of the whole proof times r's denominator, which spares an inversion.
    function _fold(bytes32 seed, Sampling.Walk memory walk, bytes calldata proof)
        private
        view
        returns (bytes memory withH, bytes memory withB)
    {
        uint256 p = uint256(keccak256(abi.encodePacked(seed, proof[U_AT:Q_AT]))) % R;
        (uint256 numerator, uint256 denominator) = _indexSum(seed, walk, p);
        uint256 hashed = uint256(keccak256(abi.encodePacked(seed, proof)));
        uint256 factor = mulmod(hashed, denominator, R);
        if (factor == 0) return ("", "");

        bytes memory terms = abi.encodePacked(proof[U_AT:Q_AT], factor, Bls12.G, R - mulmod(hashed, numerator, R));
        terms = abi.encodePacked(terms, proof[W_AT:Y_AT], R - mulmod(factor, p, R));
        withH = Bls12.addTerms(proof[T_AT:U_AT], terms);
        if (withH.length != 0) withB = Bls12.combine(abi.encodePacked(proof[W_AT:Y_AT], R - factor));
    }

    /// @dev Gives r as one fraction, whose denominator is 0 if the samples can't be drawn.
    /// The inner loop is a quarter of a proof's gas, so it has Sampling.draw written out: measure any change.
    function _indexSum(bytes32 seed, Sampling.Walk memory walk, uint256 p)
        private
        pure
        returns (uint256 numerator, uint256 denominator)
    {
        (uint256 n, uint256 c) = (walk.positions, walk.samples);
        if (c == 0) return (0, 0);
        uint256 order;
        assembly ("memory-safe") {
            // This is R, in a form that the optimiser keeps on the stack. It would copy a constant from the code.
            order := add(R, iszero(calldatasize()))
        }
        denominator = 1;
        Sampling.prime(seed);
        (uint256 rank, uint256 coefficient) = Sampling.draw(0, n, c);
        while (rank < n) {
            (uint256 base, uint256 limit) = walk.seek(rank);
            if (limit == 0) return (0, 0);
            assembly ("memory-safe") {
                base := add(base, p)
                for {} 1 {} {
                    // Two reduced terms can't overflow, and the next mulmod reduces their sum.
                    let d := add(base, rank)
                    numerator := add(mulmod(numerator, d, order), mulmod(coefficient, denominator, order))
                    denominator := mulmod(denominator, d, order)
                    let k := add(mload(0x20), 1)
                    mstore(0x20, k)
                    let h := keccak256(0, 0x40)
                    coefficient := add(and(h, 0xffffffffffffffffffffffffffffffff), 1)
                    rank := div(add(mul(k, n), mod(shr(128, h), n)), c)
                    if iszero(lt(rank, limit)) { break }
                }
            }
        }
    }
}
