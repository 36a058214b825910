// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12, R} from "./Bls12.sol";
import {Sampling} from "./Sampling.sol";

/// @title The verifier of the compact scheme
/// @dev A proof is (T, U, Q, W, y) and a key is (X, XA, B). docs/design/proofs.md derives the equations:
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
    uint256 private constant PROOF_SIZE = 544;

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
        if (proof.length != PROOF_SIZE || key.length != 3 * Bls12.G2_SIZE) return false;
        Sampling.Walk memory walk = Sampling.start(samples, blocks, scope, extents);
        return _verify(seed, walk, Bls12.offsetOf(key), Bls12.offsetOf(proof));
    }

    /// @dev Folds (1) into (2) by a factor f, for one check of four pairs:
    /// e(T + f*(U - r*G - p*W), -H) * e(-f*W, B) * e(U + y*G - z*Q, X) * e(Q, XA) = 1.
    /// f is a hash of the whole proof times r's denominator, which spares an inversion.
    /// Each pair is worked out in place, with the pairs after it as working space.
    function _verify(bytes32 seed, Sampling.Walk memory walk, uint256 key, uint256 proof) private view returns (bool) {
        uint256 p = _hash(seed, proof, U_AT, Q_AT) % R;
        (uint256 numerator, uint256 denominator) = _indexSum(seed, walk, p);
        uint256 hashed = _hash(seed, proof, T_AT, PROOF_SIZE);
        uint256 f = mulmod(hashed, denominator, R);
        if (f == 0) return false;

        uint256 pairs = Bls12.addressOf(new bytes(4 * Bls12.PAIR_SIZE));
        unchecked {
            uint256 terms = pairs + Bls12.G1_SIZE;
            Bls12.put(pairs, proof + T_AT, Bls12.G1_SIZE);
            Bls12.putTerm(terms, proof + U_AT, f);
            Bls12.putGTerm(terms + Bls12.TERM_SIZE, R - mulmod(hashed, numerator, R));
            Bls12.putTerm(terms + 2 * Bls12.TERM_SIZE, proof + W_AT, R - mulmod(f, p, R));
            if (!Bls12.addTerms(pairs, 3)) return false;
            Bls12.putMinusH(pairs + Bls12.G1_SIZE);

            uint256 pair = pairs + Bls12.PAIR_SIZE;
            Bls12.putTerm(pair, proof + W_AT, R - f);
            if (!Bls12.combine(pair, 1)) return false;
            Bls12.put(pair + Bls12.G1_SIZE, key + 2 * Bls12.G2_SIZE, Bls12.G2_SIZE);

            pair += Bls12.PAIR_SIZE;
            Bls12.put(pair, proof + U_AT, Bls12.G1_SIZE);
            uint256 y;
            assembly ("memory-safe") {
                y := calldataload(add(proof, Y_AT))
            }
            return Bls12.putOpening(pair, seed, proof + Q_AT, y, key) && Bls12.pairsCancel(pairs, 4);
        }
    }

    /// @dev Hashes the seed and a part of the proof.
    function _hash(bytes32 seed, uint256 proof, uint256 from, uint256 to) private pure returns (uint256 hashed) {
        assembly ("memory-safe") {
            let free := mload(0x40)
            mstore(free, seed)
            calldatacopy(add(free, 0x20), add(proof, from), sub(to, from))
            hashed := keccak256(free, add(0x20, sub(to, from)))
        }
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
                limit := sub(limit, 1)
                // Each step adds v/(p + id), and draws the next sample. The numerator is a sum of two
                // reduced terms, which can't overflow. Two steps a turn save 3,500 gas a round.
                for {} 1 {} {
                    rank := add(base, rank)
                    numerator := add(mulmod(coefficient, denominator, order), mulmod(numerator, rank, order))
                    denominator := mulmod(denominator, rank, order)
                    let k := add(mload(0x20), 1)
                    mstore(0x20, k)
                    let h := keccak256(0, 0x40)
                    coefficient := add(and(h, 0xffffffffffffffffffffffffffffffff), 1)
                    rank := div(add(mul(k, n), mod(shr(128, h), n)), c)
                    if gt(rank, limit) { break }

                    rank := add(base, rank)
                    numerator := add(mulmod(coefficient, denominator, order), mulmod(numerator, rank, order))
                    denominator := mulmod(denominator, rank, order)
                    k := add(mload(0x20), 1)
                    mstore(0x20, k)
                    h := keccak256(0, 0x40)
                    coefficient := add(and(h, 0xffffffffffffffffffffffffffffffff), 1)
                    rank := div(add(mul(k, n), mod(shr(128, h), n)), c)
                    if gt(rank, limit) { break }
                }
            }
        }
    }
}
