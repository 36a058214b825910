// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Register} from "./Register.sol";
import {Sampling} from "./Sampling.sol";
import {Challenge, Outcome, QUALIFYING_SAMPLES, Request, SCHEME_ALGEBRAIC} from "./Types.sol";
import {Verdicts} from "./Verdicts.sol";

/// @title Opening rounds
/// @dev The checks return an error's selector, or ACCEPTED, so that a batch can skip what a single call reverts on.
abstract contract Rounds is Register {
    bytes4 internal constant ACCEPTED = 0;
    /// @dev Others may leave fewer rounds open than the owner, so that they can't take all its places.
    uint256 private constant MAX_EARLIER_FOR_OTHERS = 47;

    event Opened(
        bytes32 indexed vault, uint32 indexed round, uint64 previous, uint64 time, Challenge challenge, bytes scope
    );
    /// @notice Entry `index` of a batch was refused with the error whose selector is `reason`.
    event Skipped(uint256 index, bytes4 reason);

    error NotAuditor();
    error TooSoon();
    error TooManyOpen();
    error NothingToAudit();
    error BadSamples();
    error BadScope();
    error MustBeAttested();

    /// @notice Opens a round. Only the owner, its auditors and its writers may.
    function open(Request calldata request) external {
        _require(_open(request));
    }

    /// @notice Opens rounds on any vaults that the sender may audit, and skips the requests it cannot grant.
    function openBatch(Request[] calldata requests) external {
        for (uint256 i = 0; i < requests.length; ++i) {
            _report(i, _open(requests[i]));
        }
    }

    function _report(uint256 index, bytes4 refusal) internal {
        if (refusal != ACCEPTED) emit Skipped(index, refusal);
    }

    function _require(bytes4 refusal) internal pure {
        if (refusal == ACCEPTED) return;
        assembly ("memory-safe") {
            mstore(0, refusal)
            revert(0, 4)
        }
    }

    function _open(Request calldata request) private returns (bytes4) {
        Vault storage v = _vaults[request.vault];
        if (v.owner == address(0)) return NoSuchVault.selector;
        bool byOwner = msg.sender == v.owner;
        if (!byOwner && !v.isAuditor[msg.sender] && !_isWriter(v, msg.sender)) return NotAuditor.selector;
        if (_isClosed(v)) return VaultClosed.selector;
        if (request.state != 0 && request.state != v.state) return StaleState.selector;
        if (v.scheme == SCHEME_ALGEBRAIC && !request.attested) return MustBeAttested.selector;
        if (request.samples == 0 || request.samples > v.maxSamples) return BadSamples.selector;
        if (v.blocks == 0) return NothingToAudit.selector;
        uint256 size = Sampling.size(request.scope, v.blocks);
        if (size == 0) return BadScope.selector;
        // The owner has an interval of its own, or an auditor could take every turn.
        uint40 last = _lastOpening(v, byOwner);
        if (last != 0 && _now() < last + v.minInterval) return TooSoon.selector;
        if (!_makeRoom(request.vault, v, byOwner ? MAX_EARLIER : MAX_EARLIER_FOR_OTHERS)) return TooManyOpen.selector;
        Challenge memory c = _challenge(request.vault, request.samples, size);
        c.attested = request.attested;
        c.scopeHash = keccak256(request.scope);
        // Only 128 bits of the challenge's hash are kept. The parent's hash rules out a collision prepared ahead.
        c.salt = keccak256(abi.encode(request.salt, blockhash(block.number - 1)));
        _start(c, request.scope, byOwner ? 0 : Verdicts.BY_OTHER, bytes16(keccak256(abi.encode(c))));
        return ACCEPTED;
    }

    /// @dev The next round's challenge on the vault's present state, for a scope of `size` blocks.
    function _challenge(bytes32 vault, uint32 samples, uint256 size) internal view returns (Challenge memory c) {
        Vault storage v = _vaults[vault];
        c.vault = vault;
        c.round = v.cursor.round + 1;
        c.opener = msg.sender;
        c.scheme = v.scheme;
        c.seq = v.seq;
        c.state = v.state;
        c.extentsHash = v.extentsHash;
        c.blocks = v.blocks;
        c.samples = size < samples ? uint32(size) : samples;
        c.openedBlock = uint64(block.number);
        c.deadline = _now() + v.window;
    }

    /// @dev `side` is the bit of Verdicts that says whose round it is, if any.
    function _start(Challenge memory c, bytes calldata scope, uint8 side, bytes16 pin) internal {
        bool qualifies = !c.attested && _isStrong(c.samples, c.blocks, scope.length != 0);
        uint64 previous = _begin(_vaults[c.vault], Verdicts.pack(Outcome.Open, c.attested, qualifies) | side, pin);
        emit Opened(c.vault, c.round, previous, _now(), c, scope);
    }

    function _isStrong(uint32 samples, uint64 blocks, bool scoped) internal pure returns (bool) {
        return samples >= blocks || (!scoped && samples >= QUALIFYING_SAMPLES);
    }
}
