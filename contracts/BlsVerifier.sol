// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12} from "./Bls12.sol";
import {HashToCurve} from "./HashToCurve.sol";
import {Sampling} from "./Sampling.sol";

/// @title The verifier of the bls scheme
/// @dev A proof is (T, Q, y) and a key is (X, XA). With U = sum v_k * hash(vault, i_k), the check is
/// e(T, H) = e(U + y*G - z*Q, X) * e(Q, XA).
library BlsVerifier {
    using HashToCurve for HashToCurve.Hasher;
    using Sampling for Sampling.Walk;

    uint256 internal constant MAX_SAMPLES = 460;

    bytes private constant DOMAIN = "HOLDFAST-V01-CS01-with-BLS12381G1_XMD:SHA-256_SSWU_RO_";
    uint256 private constant Q_AT = 128;
    uint256 private constant Y_AT = 256;

    /// @notice Says whether a proof is right. The caller vouches for every other argument.
    function verify(
        bytes32 vault,
        bytes32 seed,
        uint256 samples,
        uint256 blocks,
        bytes calldata scope,
        bytes calldata extents,
        bytes calldata key,
        bytes calldata proof
    ) internal view returns (bool) {
        if (proof.length != Y_AT + 32 || key.length != 2 * Bls12.G2_SIZE) return false;
        bytes memory terms = _indexTerms(vault, seed, Sampling.start(samples, blocks, scope, extents));
        if (terms.length == 0) return false;
        uint256 u = Bls12.addressOf(terms);
        Bls12.combineTrusted(u, terms.length / Bls12.TERM_SIZE);

        uint256 pairs = Bls12.addressOf(new bytes(3 * Bls12.PAIR_SIZE));
        uint256 opening = pairs + Bls12.PAIR_SIZE;
        Bls12.put(pairs, Bls12.offsetOf(proof), Bls12.G1_SIZE);
        Bls12.putMinusH(pairs + Bls12.G1_SIZE);
        assembly ("memory-safe") {
            mcopy(opening, u, 128)
        }
        uint256 q = Bls12.offsetOf(proof) + Q_AT;
        uint256 y = uint256(bytes32(proof[Y_AT:]));
        return Bls12.putOpening(opening, seed, q, y, Bls12.offsetOf(key)) && Bls12.pairsCancel(pairs, 3);
    }

    /// @dev Gives the terms of U, or nothing if the samples can't be drawn.
    function _indexTerms(bytes32 vault, bytes32 seed, Sampling.Walk memory walk) private view returns (bytes memory) {
        if (walk.samples == 0) return "";
        HashToCurve.Hasher memory hasher = HashToCurve.start(abi.encodePacked(vault, uint96(0)), DOMAIN);
        bytes memory terms = new bytes(walk.samples * Bls12.TERM_SIZE);
        unchecked {
            for (uint256 k = 0; k < walk.samples; ++k) {
                Sampling.prime(seed);
                (uint256 rank, uint256 coefficient) = Sampling.draw(k, walk.positions, walk.samples);
                (uint256 shift, uint256 limit) = walk.seek(rank);
                if (limit == 0) return "";
                // The message's last word is the end of the vault's id, then the tag id.
                hasher.setWord(12, (uint256(vault) << 96) | (rank + shift));
                uint256 offset = k * Bls12.TERM_SIZE;
                hasher.hash(terms, offset);
                assembly ("memory-safe") {
                    mstore(add(add(terms, 0xa0), offset), coefficient)
                }
            }
        }
        return terms;
    }
}
