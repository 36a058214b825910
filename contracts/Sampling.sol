// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @title Which blocks a seed samples, and their tag ids
/// @dev With n positions in scope and c samples, sample k has h = keccak(seed, k), the rank
/// (k*n + high128(h) mod n) / c among those positions, and the coefficient low128(h) + 1.
/// A scope is packed (start, count) pairs of 64 bits each; extents are (first id, count) of 96 and 32.
library Sampling {
    /// @dev A cursor over a scope and a list of extents. Ranks come sorted, so it only moves forward.
    /// `seek` addresses the fields by their offsets.
    struct Walk {
        uint256 rangeLimit; // 0x00: the first rank past the current range
        uint256 rangeEnd; // 0x20: the first position past it
        uint256 nextRange; // 0x40: where in calldata the next one lies
        uint256 extentLimit; // 0x60: the first rank past the current extent, were the range endless; signed
        uint256 count; // 0x80: where in calldata the current extent's count lies
        uint256 lastCount; // 0xa0: the same for the last extent
        uint256 positions; // n
        uint256 samples; // c
    }

    uint256 internal constant MAX_RANGES = 256;
    uint256 private constant ENTRY = 16;

    /// @notice Counts the positions in scope, or returns 0 if the scope is invalid. Empty means the whole vault.
    function size(bytes calldata scope, uint256 blocks) internal pure returns (uint256 positions) {
        if (scope.length == 0) return blocks;
        if (scope.length % ENTRY != 0 || scope.length > MAX_RANGES * ENTRY) return 0;
        uint256 end = 0;
        unchecked {
            for (uint256 offset = 0; offset < scope.length; offset += ENTRY) {
                uint256 range;
                assembly ("memory-safe") {
                    range := shr(128, calldataload(add(scope.offset, offset)))
                }
                (uint256 first, uint256 count) = (range >> 64, uint64(range));
                if (count == 0 || first < end) return 0;
                end = first + count;
                positions += count;
            }
        }
        if (end > blocks) return 0;
    }

    /// @notice Starts a walk. Its `samples` is 0 if there is nothing to sample.
    function start(uint256 samples, uint256 blocks, bytes calldata scope, bytes calldata extents)
        internal
        pure
        returns (Walk memory walk)
    {
        uint256 positions = size(scope, blocks);
        walk.positions = positions;
        walk.samples = samples < positions ? samples : positions;
        if (scope.length == 0) walk.rangeLimit = positions;
        assembly ("memory-safe") {
            mstore(add(walk, 0x40), scope.offset)
            mstore(add(walk, 0x80), sub(extents.offset, 4))
            mstore(add(walk, 0xa0), sub(add(extents.offset, extents.length), 4))
        }
        if (extents.length % ENTRY != 0) walk.samples = 0;
    }

    /// @notice Readies the scratch space for `draw`. Call it again after anything that may use that space.
    function prime(bytes32 seed) internal pure {
        assembly ("memory-safe") {
            mstore(0, seed)
        }
    }

    /// @notice Gives the rank and coefficient of sample k of c, among n positions. Sample c's rank is n or more.
    /// @dev Leaves k in the scratch space's second word.
    function draw(uint256 k, uint256 n, uint256 c) internal pure returns (uint256 rank, uint256 coefficient) {
        assembly ("memory-safe") {
            mstore(0x20, k)
            let h := keccak256(0, 0x40)
            rank := div(add(mul(k, n), mod(shr(128, h), n)), c)
            coefficient := add(and(h, 0xffffffffffffffffffffffffffffffff), 1)
        }
    }

    /// @notice Moves on to a rank in scope. Every rank from there up to `limit` has the tag id
    /// `rank + shift`, mod 2^256. `limit` is 0 if the extents end too soon.
    function seek(Walk memory walk, uint256 rank) internal pure returns (uint256 shift, uint256 limit) {
        assembly ("memory-safe") {
            for {} iszero(lt(rank, mload(walk))) {} {
                let range := calldataload(mload(add(walk, 0x40)))
                mstore(add(walk, 0x40), add(mload(add(walk, 0x40)), ENTRY))
                let first := shr(192, range)
                let length := and(shr(128, range), 0xffffffffffffffff)
                mstore(add(walk, 0x60), sub(mload(add(walk, 0x60)), sub(first, mload(add(walk, 0x20)))))
                mstore(add(walk, 0x20), add(first, length))
                mstore(walk, add(mload(walk), length))
            }
            let count := mload(add(walk, 0x80))
            let last := mload(add(walk, 0xa0))
            limit := mload(add(walk, 0x60))
            for {} iszero(sgt(limit, rank)) {} {
                // Two extents a turn: the loop's own cost is what counts in a long list.
                count := add(count, ENTRY)
                limit := add(limit, shr(224, calldataload(count)))
                if sgt(limit, rank) { break }
                count := add(count, ENTRY)
                limit := add(limit, shr(224, calldataload(count)))
                if gt(count, last) { break }
            }
            mstore(add(walk, 0x60), limit)
            mstore(add(walk, 0x80), count)
            shift := sub(add(shr(160, calldataload(sub(count, 12))), shr(224, calldataload(count))), limit)
            if gt(limit, mload(walk)) { limit := mload(walk) }
            limit := mul(limit, iszero(gt(count, last)))
        }
    }
}
