// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bls12} from "./Bls12.sol";

/// @title RFC 9380's suite BLS12381G1_XMD:SHA-256_SSWU_RO_
/// @dev A round hashes hundreds of messages of one length, so the buffers are laid out once.
library HashToCurve {
    struct Hasher {
        bytes first; // the input to b_0 of expand_message_xmd
        bytes later; // the input to b_1 and on
        bytes work; // two field elements, then two points
    }

    /// @dev The base field's modulus p in two words, and 2^636 / p.
    uint256 private constant P_HIGH = 0x1a0111ea397fe69a4b1ba7b6434bacd7;
    uint256 private constant P_LOW = 0x64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab;
    uint256 private constant P_RECIPROCAL = 0x9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d;

    /// @notice Prepares to hash `message` under a domain separation tag of at most 255 bytes.
    function start(bytes memory message, bytes memory domain) internal pure returns (Hasher memory) {
        bytes memory suffix = abi.encodePacked(domain, uint8(domain.length));
        return Hasher({
            first: abi.encodePacked(new bytes(64), message, uint16(128), uint8(0), suffix),
            later: abi.encodePacked(new bytes(33), suffix),
            work: new bytes(128 + 2 * Bls12.G1_SIZE)
        });
    }

    /// @notice Overwrites the 32 bytes of the message from `offset`, which the caller keeps in bounds.
    function setWord(Hasher memory hasher, uint256 offset, uint256 word) internal pure {
        bytes memory first = hasher.first;
        assembly ("memory-safe") {
            mstore(add(add(first, 0x60), offset), word)
        }
    }

    /// @notice Writes the message's point into `to` from `offset`, which the caller keeps in bounds.
    function hash(Hasher memory hasher, bytes memory to, uint256 offset) internal view {
        bytes memory work = hasher.work;
        bool ok = _expand(hasher.first, hasher.later, work);
        reduce(work, 0);
        reduce(work, 64);
        assembly ("memory-safe") {
            // The map clears the cofactor of each point, which comes to the same as clearing it of their sum.
            let points := add(work, 0xa0)
            ok := and(ok, staticcall(gas(), 0x10, add(work, 0x20), 0x40, points, 0x80))
            ok := and(ok, staticcall(gas(), 0x10, add(work, 0x60), 0x40, add(points, 0x80), 0x80))
            ok := and(ok, staticcall(gas(), 0x0b, points, 0x100, add(add(to, 0x20), offset), 0x80))
        }
        if (!ok) revert Bls12.NotEnoughGas();
    }

    /// @notice Reduces mod p the 64 bytes of `data` from `offset`, which the caller keeps in bounds.
    /// @dev Barrett's method, at a third of the gas of the modexp precompile.
    function reduce(bytes memory data, uint256 offset) internal pure {
        assembly ("memory-safe") {
            function mulHigh(a, b) -> high {
                let wrapped := mulmod(a, b, not(0))
                let low := mul(a, b)
                high := sub(sub(wrapped, low), lt(wrapped, low))
            }
            let word := add(add(data, 0x20), offset)
            let high := mload(word)
            let low := mload(add(word, 0x20))
            // The estimate is the quotient, or one less.
            let quotient := shr(124, mulHigh(high, P_RECIPROCAL))
            let taken := mul(quotient, P_LOW)
            high := sub(sub(high, lt(low, taken)), add(mul(quotient, P_HIGH), mulHigh(quotient, P_LOW)))
            low := sub(low, taken)
            let excess := sub(sub(high, P_HIGH), lt(low, P_LOW))
            if sgt(excess, not(0)) {
                high := excess
                low := sub(low, P_LOW)
            }
            mstore(word, high)
            mstore(add(word, 0x20), low)
        }
    }

    /// @dev expand_message_xmd, to the first 128 bytes of `to`. As a loop it costs 150k more gas a round.
    function _expand(bytes memory first, bytes memory later, bytes memory to) private view returns (bool ok) {
        assembly ("memory-safe") {
            ok := staticcall(gas(), 0x02, add(first, 0x20), mload(first), 0, 0x20)
            let length := mload(later)
            later := add(later, 0x20)
            mstore(later, mload(0))
            mstore8(add(later, 0x20), 1)
            ok := and(ok, staticcall(gas(), 0x02, later, length, add(to, 0x20), 0x20))
            mstore(later, xor(mload(0), mload(add(to, 0x20))))
            mstore8(add(later, 0x20), 2)
            ok := and(ok, staticcall(gas(), 0x02, later, length, add(to, 0x40), 0x20))
            mstore(later, xor(mload(0), mload(add(to, 0x40))))
            mstore8(add(later, 0x20), 3)
            ok := and(ok, staticcall(gas(), 0x02, later, length, add(to, 0x60), 0x20))
            mstore(later, xor(mload(0), mload(add(to, 0x60))))
            mstore8(add(later, 0x20), 4)
            ok := and(ok, staticcall(gas(), 0x02, later, length, add(to, 0x80), 0x20))
        }
    }
}
