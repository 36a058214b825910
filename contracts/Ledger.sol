// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome} from "./Types.sol";

/// @title The storage that all parts share, and the links between a vault's events
abstract contract Ledger {
    /// @dev Ordered so that opening a round and passing it each write one slot of the vault.
    struct Vault {
        address owner;
        uint8 scheme;
        uint32 window;
        uint32 minInterval;
        uint24 maxSamples;
        // slot 1
        address provider;
        uint32 notice;
        uint40 createdBlock;
        // slots 2 to 4
        bytes32 keyHash;
        bytes32 state;
        bytes32 extentsHash;
        // slot 5
        uint40 lastEventBlock;
        uint40 lastOpenedAt;
        uint40 closesAt;
        uint40 blocks;
        uint32 seq;
        uint32 rounds;
        uint32 passed;
        // slot 6; missed and void rounds are what is left over, recorded or not
        uint40 updatedBlock;
        uint32 failed;
        uint32 attestedRounds;
        uint32 attestedPassed;
        uint32 attestedFailed;
        uint32 attestedMissed;
        mapping(uint256 number => Round) round;
        mapping(address account => bool) isAuditor;
        address[] auditors;
    }

    /// @dev One slot.
    struct Round {
        uint40 openedBlock;
        uint40 expiry;
        Outcome outcome;
        bool attested;
        uint160 detail; // while open, the challenge's hash; afterwards, the chain block of the outcome
    }

    mapping(bytes32 id => Vault) internal _vaults;

    error NoSuchVault();
    error VaultClosed();
    error StaleState();
    error NotOwner();
    error NotProvider();

    function _existing(bytes32 id) internal view returns (Vault storage v) {
        v = _vaults[id];
        if (v.owner == address(0)) revert NoSuchVault();
    }

    function _isClosed(Vault storage v) internal view returns (bool) {
        return v.closesAt != 0 && block.timestamp >= v.closesAt;
    }

    /// @dev Call once for each event: returns the chain block of the vault's previous one.
    function _link(Vault storage v) internal returns (uint64 previous) {
        previous = v.lastEventBlock;
        v.lastEventBlock = uint40(block.number);
    }

    function _now() internal view returns (uint40) {
        return uint40(block.timestamp);
    }
}
