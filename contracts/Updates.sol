// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Signatures} from "./Signatures.sol";
import {Command} from "./Types.sol";
import {Vaults} from "./Vaults.sol";
import {Writers} from "./Writers.sol";

/// @title Ordering and timestamping countersigned updates
abstract contract Updates is Vaults, Writers {
    /// @dev Bounds how long a provider must keep the data of a command that never lands.
    uint256 private constant MAX_LIFETIME = 1 days;
    uint256 private constant MAX_HEAD = 256;

    /// @dev `previousUpdate` lets a reader walk the updates without reading the rounds between them.
    event Updated(bytes32 indexed vault, uint64 previous, uint64 time, uint64 previousUpdate, Command command);

    error Expired();
    error ExpiryTooFar();
    error HeadTooLong();
    error TooManyBlocks();

    /// @notice Applies the vault's next command. Anyone may submit one that both parties signed.
    /// A writer's signature stands in for the owner's on a command that names that writer.
    function update(Command calldata command, bytes calldata ownerSignature, bytes calldata providerSignature)
        external
    {
        Vault storage v = _existing(command.vault);
        if (_isClosed(v)) revert VaultClosed();
        uint56 seq = v.seq + 1;
        if (command.seq != seq || command.previous != v.state) revert StaleState();
        if (command.expiry < block.timestamp) revert Expired();
        if (command.expiry > block.timestamp + MAX_LIFETIME) revert ExpiryTooFar();
        if (command.head.length > MAX_HEAD) revert HeadTooLong();
        if (command.blocks > type(uint40).max) revert TooManyBlocks();
        bytes32 state = Signatures.hashCommand(command);
        _requireBoth(v, _signerOf(v, command), state, ownerSignature, providerSignature);

        if (v.deals != 0) _resize(v, command);
        v.state = state;
        v.extentsHash = command.extentsHash;
        v.seq = seq;
        v.blocks = uint40(command.blocks);
        emit Updated(command.vault, _link(v), _now(), v.updatedBlock, command);
        v.updatedBlock = uint40(block.number);
    }

    /// @dev A deal pays for the peak, or an owner could drop its packs just for the moment at which each round opens.
    function _resize(Vault storage v, Command calldata command) private {
        if (command.blocks < v.blocks && v.blocks > v.peak) v.peak = v.blocks;
        bool empty = command.blocks == 0;
        if (empty != (v.blocks == 0)) ESCROW.vaultEmptied(command.vault, v.deals, empty);
    }
}
