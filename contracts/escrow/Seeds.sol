// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Blockhash} from "@openzeppelin/contracts/utils/Blockhash.sol";

/// @title The randomness of a deal's round
/// @dev The provider opens the round, and could try any number of hashes for a chain block that it builds. It can't
/// choose a RANDAO value, and that of the second chain block after the opening is not known when the round opens.
library Seeds {
    uint256 private constant DELAY = 2;
    /// @dev A header begins with its list's prefix, six hashes and addresses, and the bloom filter, all of fixed size.
    uint256 private constant FIXED_PART = 3 + 5 * 33 + 21 + 259;
    /// @dev Difficulty, number, gas limit, gas used, time and extra data lie between those and the RANDAO value.
    uint256 private constant FIELDS_BETWEEN = 6;

    error SeedNotReady();
    error SeedForgotten();
    error StaleSeed();

    /// @notice The RANDAO value of the chain block that seeds a round or, for those who trust its builder, its hash.
    function randomness(uint256 openedBlock, bool trustsSequencer, bytes calldata header)
        internal
        view
        returns (bytes32)
    {
        if (block.number <= openedBlock + DELAY) revert SeedNotReady();
        bytes32 hash = Blockhash.blockHash(openedBlock + DELAY);
        if (hash == 0) revert SeedForgotten();
        if (trustsSequencer) return hash;
        if (keccak256(header) != hash) revert StaleSeed();
        // The hash vouches for the encoding, so the fields before the value need only be stepped over.
        uint256 offset = FIXED_PART;
        for (uint256 i = 0; i < FIELDS_BETWEEN; ++i) {
            offset = _after(header, offset);
        }
        return bytes32(header[offset + 1:offset + 33]);
    }

    /// @dev Where the RLP string that begins at an offset ends.
    function _after(bytes calldata rlp, uint256 offset) private pure returns (uint256) {
        uint256 prefix = uint8(rlp[offset]);
        if (prefix < 0x80) return offset + 1;
        if (prefix < 0xb8) return offset + 1 + (prefix - 0x80);
        uint256 digits = prefix - 0xb7;
        return offset + 1 + digits + (uint256(bytes32(rlp[offset + 1:offset + 33])) >> (256 - 8 * digits));
    }
}
