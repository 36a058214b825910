// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12} from "../Bls12.sol";
import {BlsVerifier} from "../BlsVerifier.sol";
import {CompactVerifier} from "../CompactVerifier.sol";
import {HashToCurve} from "../HashToCurve.sol";
import {Sampling} from "../Sampling.sol";

/// @title Exposes the proof libraries to the tests in audit/
contract VerifierHarness {
    /// @notice CompactVerifier.verify, with the arguments of verifyBls.
    function verifyCompact(
        bytes32,
        bytes32 seed,
        uint256 samples,
        uint256 blocks,
        bytes calldata scope,
        bytes calldata extents,
        bytes calldata key,
        bytes calldata proof
    ) external view returns (bool) {
        return CompactVerifier.verify(seed, samples, blocks, scope, extents, key, proof);
    }

    /// @notice BlsVerifier.verify.
    function verifyBls(
        bytes32 vault,
        bytes32 seed,
        uint256 samples,
        uint256 blocks,
        bytes calldata scope,
        bytes calldata extents,
        bytes calldata key,
        bytes calldata proof
    ) external view returns (bool) {
        return BlsVerifier.verify(vault, seed, samples, blocks, scope, extents, key, proof);
    }

    /// @notice Bls12.isKey.
    function isKey(bytes calldata key, bool compact) external view returns (bool) {
        return Bls12.isKey(key, compact);
    }

    /// @notice HashToCurve.hash.
    function hashToCurve(bytes calldata message, bytes calldata domain) external view returns (bytes memory point) {
        point = new bytes(Bls12.G1_SIZE);
        HashToCurve.hash(HashToCurve.start(message, domain), point, 0);
    }

    /// @notice HashToCurve.reduce.
    function reduce(uint256 high, uint256 low) external pure returns (bytes memory number) {
        number = abi.encodePacked(high, low);
        HashToCurve.reduce(number, 0);
    }

    /// @notice Sampling.size.
    function size(bytes calldata scope, uint256 blocks) external pure returns (uint256) {
        return Sampling.size(scope, blocks);
    }

    /// @notice The limits that the Go side repeats.
    function limits() external pure returns (uint256[3] memory) {
        return [CompactVerifier.MAX_SAMPLES, BlsVerifier.MAX_SAMPLES, Sampling.MAX_RANGES];
    }
}
