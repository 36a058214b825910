// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BlsVerifier} from "./BlsVerifier.sol";
import {CompactVerifier} from "./CompactVerifier.sol";
import {Rounds} from "./Rounds.sol";
import {Answer, Challenge, Outcome, SCHEME_COMPACT} from "./Types.sol";

/// @title Ending rounds: answers, attestations and missed deadlines
abstract contract Outcomes is Rounds {
    /// @dev The system contract of EIP-2935, and how many chain blocks it remembers.
    address private constant HISTORY = 0x0000F90827F1C53a10cb7A02335B175320002935;
    uint256 private constant HISTORY_LENGTH = 8191;

    /// @notice With Created and Opened, this holds all that is needed to check a proof again.
    /// @dev `evidence` is the proof, or an attested round's evidence hash; it is empty if there was no answer.
    event Ended(
        bytes32 indexed vault,
        uint32 indexed round,
        uint64 previous,
        uint64 time,
        Outcome outcome,
        bool attested,
        bytes extents,
        bytes evidence
    );

    error NoSuchRound();
    error RoundEnded();
    error TooLate();
    error StillOpen();
    error WrongChallenge();
    error SeedNotReady();
    error SeedForgotten();
    error StaleSeed();
    error WrongKey();
    error WrongScope();
    error WrongExtents();
    error WrongMethod();
    error NotOpener();
    error BadOutcome();

    /// @notice Answers a round, which passes if the proof verifies and fails if not. Only the provider may.
    /// @dev The verifiers revert when short of gas, so no gas limit turns a good proof into a failure.
    function answer(Answer calldata given) external {
        _require(_answer(given));
    }

    /// @notice Answers rounds on any of the sender's vaults, and skips the answers that `answer` would revert on.
    function answerBatch(Answer[] calldata answers) external {
        for (uint256 i = 0; i < answers.length; ++i) {
            _report(i, _answer(answers[i]));
        }
    }

    /// @notice Records the opener's own verdict on an attested round: passed, failed or missed.
    function attest(Challenge calldata challenge, bytes32 seed, Outcome outcome, bytes32 evidence) external {
        _require(_checkOpen(challenge, seed));
        if (!challenge.attested) revert WrongMethod();
        if (msg.sender != challenge.opener) revert NotOpener();
        Vault storage v = _vaults[challenge.vault];
        if (outcome == Outcome.Passed) ++v.attestedPassed;
        else if (outcome == Outcome.Failed) ++v.attestedFailed;
        else if (outcome == Outcome.Missed) ++v.attestedMissed;
        else revert BadOutcome();
        _end(challenge.vault, challenge.round, outcome, msg.data[:0], abi.encode(evidence));
    }

    /// @notice Records what the views already show: that a round was missed or, if attested, is void. Anyone may.
    function expire(bytes32 vault, uint32 round) external {
        Round storage r = _vaults[vault].round[round];
        if (r.outcome == Outcome.None) revert NoSuchRound();
        if (r.outcome != Outcome.Open) revert RoundEnded();
        if (block.timestamp <= r.expiry) revert StillOpen();
        _end(vault, round, r.attested ? Outcome.Void : Outcome.Missed, msg.data[:0], "");
    }

    function _answer(Answer calldata a) private returns (bytes4 refusal) {
        Challenge calldata c = a.challenge;
        refusal = _checkOpen(c, a.seed);
        if (refusal != ACCEPTED) return refusal;
        Vault storage v = _vaults[c.vault];
        if (msg.sender != v.provider) return NotProvider.selector;
        if (c.attested) return WrongMethod.selector;
        bool passed = false;
        if (a.proof.length != 0) {
            if (keccak256(a.key) != v.keyHash) return WrongKey.selector;
            if (keccak256(a.scope) != c.scopeHash) return WrongScope.selector;
            if (keccak256(a.extents) != c.extentsHash) return WrongExtents.selector;
            passed = _verify(a);
        }
        if (passed) ++v.passed;
        else ++v.failed;
        _end(c.vault, c.round, passed ? Outcome.Passed : Outcome.Failed, a.extents, a.proof);
    }

    function _verify(Answer calldata a) private view returns (bool) {
        Challenge calldata c = a.challenge;
        if (c.scheme == SCHEME_COMPACT) {
            return CompactVerifier.verify(a.seed, c.samples, c.blocks, a.scope, a.extents, a.key, a.proof);
        }
        return BlsVerifier.verify(c.vault, a.seed, c.samples, c.blocks, a.scope, a.extents, a.key, a.proof);
    }

    /// @dev Checks that the round is open, and that the caller has its challenge and seed right.
    function _checkOpen(Challenge calldata c, bytes32 seed) private view returns (bytes4) {
        Round memory r = _vaults[c.vault].round[c.round];
        if (r.outcome == Outcome.None) return NoSuchRound.selector;
        if (r.outcome != Outcome.Open) return RoundEnded.selector;
        bytes32 pinned = _hash(c);
        if (uint160(uint256(pinned)) != r.detail) return WrongChallenge.selector;
        if (block.timestamp > r.expiry) return TooLate.selector;
        // Even a batch reverts: skipping would make a gas estimate at the opening block far too low.
        if (block.number == r.openedBlock) revert SeedNotReady();
        bytes32 opening = _blockHash(r.openedBlock);
        if (opening == 0) return SeedForgotten.selector;
        if (seed != keccak256(abi.encode(opening, block.chainid, address(this), pinned))) return StaleSeed.selector;
        return ACCEPTED;
    }

    function _end(bytes32 vault, uint32 round, Outcome outcome, bytes calldata extents, bytes memory evidence) private {
        Vault storage v = _vaults[vault];
        Round storage r = v.round[round];
        r.outcome = outcome;
        r.detail = uint160(block.number);
        emit Ended(vault, round, _link(v), _now(), outcome, r.attested, extents, evidence);
    }

    /// @dev Zero if the chain no longer has it.
    function _blockHash(uint256 number) private view returns (bytes32) {
        uint256 age = block.number - number;
        if (age <= 256) return blockhash(number);
        if (age > HISTORY_LENGTH) return 0;
        (bool ok, bytes memory hash) = HISTORY.staticcall(abi.encode(number));
        return ok ? bytes32(hash) : bytes32(0);
    }

    /// @dev keccak256(abi.encode(c)), without the cost of validating each of its 13 fields: a dirty one changes the hash.
    function _hash(Challenge calldata c) private pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            let free := mload(0x40)
            calldatacopy(free, c, mul(13, 32))
            hash := keccak256(free, mul(13, 32))
        }
    }
}
