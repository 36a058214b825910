// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @title The storage that all parts share, and the links between a vault's events
abstract contract Ledger {
    /// @dev How many rounds may be open beside the newest. It bounds the work of every loop.
    uint256 internal constant MAX_EARLIER = 63;

    /// @dev Storage is dear, so ended rounds are kept only as counters and events. Opening a round and
    /// passing it each write `cursor` and nothing else, and no slot is new after the vault's creation.
    struct Vault {
        address owner;
        uint8 scheme;
        uint32 window;
        uint32 minInterval;
        uint24 maxSamples;
        // next slot
        address provider;
        uint32 notice;
        bytes32 keyHash;
        bytes32 state;
        bytes32 extentsHash;
        // next slot
        uint40 createdBlock;
        uint40 updatedBlock;
        uint40 closesAt;
        uint40 blocks;
        uint64 seq;
        Cursor cursor;
        Rare rare;
        Pending[MAX_EARLIER] earlier; // rounds that were still open when the next one began
        mapping(address account => bool) isAuditor;
        address[] auditors;
    }

    /// @dev One slot: the newest event and the newest round. See Verdicts for the two bytes.
    struct Cursor {
        uint40 lastEventBlock;
        uint32 round;
        uint40 openedAt;
        uint8 verdict;
        uint8 verdictBefore; // of round - 1, when this one began
        bytes16 pin; // of the challenge's hash
    }

    /// @dev One slot: what a round that the contract passes never touches. Such rounds are those left over.
    struct Rare {
        uint32 failed;
        uint32 missed;
        uint32 attestedPassed;
        uint32 attestedFailed;
        uint32 attestedMissed;
        uint32 abandoned;
        uint8 earlierCount;
        uint32 endedRound; // the newest ended round, when the cursor cannot tell
        uint8 endedVerdict;
    }

    /// @dev One slot: a round with no recorded outcome.
    struct Pending {
        uint32 round;
        uint40 openedAt;
        bool attested;
        bytes16 pin;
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
        previous = v.cursor.lastEventBlock;
        v.cursor.lastEventBlock = uint40(block.number);
    }

    function _now() internal view returns (uint40) {
        return uint40(block.timestamp);
    }
}
