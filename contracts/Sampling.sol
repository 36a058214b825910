// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @title Which blocks a seed samples, and their tag ids
/// @dev With n positions in scope and c samples, sample k has h = keccak(seed, k), the rank
/// (k*n + high128(h) mod n) / c among those positions, and the coefficient low128(h) + 1.
/// A scope is packed (start, count) pairs of 64 bits each; extents are (first id, count) of 96 and 32.
library Sampling {
    /// @dev A cursor over a scope and a list of extents. Ranks come sorted, so it only moves forward.
    /// The shifts are taken mod 2^256.
    struct Walk {
        uint256 positions; // n
        uint256 samples; // c
        uint256 nextRange; // an offset into calldata, as are the next two
        uint256 nextExtent;
        uint256 extentsEnd;
        uint256 rangeLimit; // the first rank past the current range
        uint256 rangeShift; // position - rank
        uint256 extentLimit; // the first position past the current extent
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
        uint256 scopeAt;
        uint256 extentsAt;
        assembly ("memory-safe") {
            scopeAt := scope.offset
            extentsAt := extents.offset
        }
        (walk.nextRange, walk.nextExtent, walk.extentsEnd) = (scopeAt, extentsAt, extentsAt + extents.length);
    }

    /// @notice Gives sample k's rank and coefficient.
    function draw(Walk memory walk, bytes32 seed, uint256 k) internal pure returns (uint256 rank, uint256 coefficient) {
        uint256 h;
        assembly ("memory-safe") {
            mstore(0, seed)
            mstore(0x20, k)
            h := keccak256(0, 0x40)
        }
        unchecked {
            rank = (k * walk.positions + ((h >> 128) % walk.positions)) / walk.samples;
            coefficient = uint256(uint128(h)) + 1;
        }
    }

    /// @notice Moves on to a rank in scope. Every rank from there up to `limit` has the tag id
    /// `rank + shift`. `limit` is 0 if the extents end too soon.
    function seek(Walk memory walk, uint256 rank) internal pure returns (uint256 shift, uint256 limit) {
        unchecked {
            while (rank >= walk.rangeLimit) {
                uint256 range = _entry(walk.nextRange);
                walk.nextRange += ENTRY;
                walk.rangeShift = (range >> 64) - walk.rangeLimit;
                walk.rangeLimit += uint64(range);
            }
            uint256 position = rank + walk.rangeShift;
            (uint256 next, uint256 end) = (walk.nextExtent, walk.extentsEnd);
            limit = walk.extentLimit;
            assembly ("memory-safe") {
                for {} gt(lt(next, end), lt(position, limit)) { next := add(next, ENTRY) } {
                    limit := add(limit, shr(224, calldataload(add(next, 12))))
                }
            }
            if (position >= limit || next > end) return (0, 0);
            (walk.nextExtent, walk.extentLimit) = (next, limit);

            uint256 extent = _entry(next - ENTRY);
            limit -= walk.rangeShift;
            shift = (extent >> 32) + uint32(extent) - limit;
            if (limit > walk.rangeLimit) limit = walk.rangeLimit;
        }
    }

    function _entry(uint256 offset) private pure returns (uint256 entry) {
        assembly ("memory-safe") {
            entry := shr(128, calldataload(offset))
        }
    }
}
