// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {IDealHooks} from "./DealTypes.sol";
import {ESCROW_CODE_HASH} from "./EscrowCode.sol";
import {Lock} from "./Types.sol";
import {Verifier} from "./Verifier.sol";

/// @title The storage that all parts share, and the links between a vault's events
abstract contract Ledger {
    /// @dev How many rounds may be open beside the newest, and a deal's. It bounds the work of every loop.
    uint256 internal constant MAX_EARLIER = 63;

    /// @dev Storage is dear, so ended rounds are kept only as counters and events. Opening a round writes
    /// `cursor`, and passing it `cursor` and `pace`. Neither is a new slot after the vault's creation.
    struct Vault {
        address owner;
        uint8 scheme;
        uint32 window;
        uint32 minInterval;
        uint24 maxSamples;
        // next slot
        address provider;
        uint32 notice;
        uint32 deals; // only the newest can be live
        bytes32 keyHash;
        bytes32 state;
        bytes32 extentsHash;
        // next slot
        uint40 createdBlock;
        uint40 updatedBlock;
        uint40 closesAt;
        uint40 blocks;
        uint40 peak; // the largest size that an update has cut back, since a deal began or last opened a round
        uint56 seq;
        Cursor cursor;
        Pace pace;
        Rare rare;
        Pending[MAX_EARLIER + 1] earlier; // rounds that were still open when the next one began
        mapping(address account => bool) isAuditor;
        address[] auditors;
        mapping(address account => Mandate) mandates;
        address[] writers;
        Lock lock;
        address origin;
    }

    /// @dev One slot: the newest event and the newest round. See Verdicts for the two bytes.
    /// A deal's round takes neither side's turn, so it leaves `openedAt` as it was. The escrow keeps its pin,
    /// and `pin` holds its deadline instead.
    struct Cursor {
        uint40 lastEventBlock;
        uint32 round;
        uint40 openedAt;
        uint8 verdict;
        uint8 verdictBefore; // of round - 1, when this one began
        bytes16 pin; // of the challenge's hash
    }

    /// @dev One slot: the tally of qualifying rounds, and the turn of the side that did not open the newest round.
    /// The owner is one side, and its auditors and writers are the other.
    struct Pace {
        bool made; // so that the vault's creation pays for the slot, and no round does
        uint40 otherSideOpenedAt;
        uint40 passedAt;
        uint32 passed;
        uint32 failed;
        uint32 missed;
        uint32 weakPassed; // passes that the contract judged, and that do not qualify
    }

    /// @dev What the owner has granted a writer. `until` is 0 for any other account.
    struct Mandate {
        uint40 until;
        bytes32 label;
    }

    /// @dev One slot: what a round that the contract passes never touches. Posted proofs have no counter, which
    /// spares them a write: they are the rounds left over.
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
        bool qualifies;
        bool paid;
        bytes16 pin;
    }

    /// @dev It is made here, so that no deployer can choose another.
    Verifier internal immutable VERIFIER = new Verifier();
    /// @dev Only the escrow's own code can be created at this address, so no deployer can choose that either.
    IDealHooks internal immutable ESCROW = IDealHooks(Create2.computeAddress(0, ESCROW_CODE_HASH));

    mapping(bytes32 id => Vault) internal _vaults;

    error NoSuchVault();
    error VaultClosed();
    error StaleState();
    error NotOwner();
    error NotProvider();
    /// @dev These two are the verifier's, and pass through.
    error NotEnoughGas();
    error PrecompileFailed();

    function _existing(bytes32 id) internal view returns (Vault storage v) {
        v = _vaults[id];
        if (v.owner == address(0)) revert NoSuchVault();
    }

    function _ownedBySender(bytes32 id) internal view returns (Vault storage v) {
        v = _existing(id);
        if (msg.sender != v.owner) revert NotOwner();
    }

    function _isWriter(Vault storage v, address account) internal view returns (bool) {
        return block.timestamp <= v.mandates[account].until;
    }

    /// @dev Takes an account out of a list that has it.
    function _strike(address[] storage list, address account) internal {
        uint256 i = 0;
        while (list[i] != account) ++i;
        list[i] = list[list.length - 1];
        list.pop();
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
