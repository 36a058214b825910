// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Rounds} from "./Rounds.sol";
import {Answer, Challenge, Outcome} from "./Types.sol";

/// @title Ending rounds: answers, attestations and missed deadlines
abstract contract Outcomes is Rounds {
    /// @dev The system contract of EIP-2935, and how many chain blocks it remembers.
    address private constant HISTORY = 0x0000F90827F1C53a10cb7A02335B175320002935;
    uint256 private constant HISTORY_LENGTH = 8191;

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
    /// @dev The verifier reverts when short of gas, so no gas limit turns a good proof into a failure.
    function answer(Answer calldata given) external {
        _require(_answer(given));
    }

    /// @notice Answers rounds on any of the sender's vaults, and skips the answers that `answer` would revert on.
    function answerBatch(Answer[] calldata answers) external {
        for (uint256 i = 0; i < answers.length; ++i) {
            _report(i, _answer(answers[i]));
        }
    }

    /// @notice Records the opener's own verdict on an attested round: passed, failed or, from the deadline on, missed.
    function attest(Challenge calldata challenge, bytes32 seed, Outcome outcome, bytes32 evidence) external {
        Vault storage v = _vaults[challenge.vault];
        (Pending memory p, uint256 place) = _find(v, challenge.round);
        _require(_checkOpen(v, p, challenge, seed));
        if (!challenge.attested) revert WrongMethod();
        if (msg.sender != challenge.opener) revert NotOpener();
        if (outcome != Outcome.Passed && outcome != Outcome.Failed && outcome != Outcome.Missed) revert BadOutcome();
        if (outcome == Outcome.Missed && block.timestamp < challenge.deadline) revert StillOpen();
        _end(challenge.vault, p, place, outcome, msg.data[:0], abi.encode(evidence));
    }

    /// @notice Records what the views already show: that a round was missed or, if attested, is void. Anyone may.
    function expire(bytes32 vault, uint32 round) external {
        Vault storage v = _vaults[vault];
        (Pending memory p, uint256 place) = _find(v, round);
        if (p.round == 0) _require(_whyNotPending(v, round));
        if (!_lapse(vault, p, place)) revert StillOpen();
    }

    function _answer(Answer calldata a) private returns (bytes4 refusal) {
        Challenge calldata c = a.challenge;
        Vault storage v = _vaults[c.vault];
        (Pending memory p, uint256 place) = _find(v, c.round);
        refusal = _checkOpen(v, p, c, a.seed);
        if (refusal != ACCEPTED) return refusal;
        if (msg.sender != v.provider) return NotProvider.selector;
        if (p.attested) return WrongMethod.selector;
        bool passed = false;
        if (a.proof.length != 0) {
            if (keccak256(a.key) != v.keyHash) return WrongKey.selector;
            if (keccak256(a.scope) != c.scopeHash) return WrongScope.selector;
            if (keccak256(a.extents) != c.extentsHash) return WrongExtents.selector;
            passed = _verify(a);
        }
        _end(c.vault, p, place, passed ? Outcome.Passed : Outcome.Failed, a.extents, a.proof);
    }

    /// @dev Checks that the round is open, and that the caller has its challenge and seed right.
    function _checkOpen(Vault storage v, Pending memory p, Challenge calldata c, bytes32 seed)
        private
        view
        returns (bytes4)
    {
        if (p.round == 0) return _whyNotPending(v, c.round);
        if (p.paid) return WrongMethod.selector;
        bytes32 pinned = _hash(c);
        if (bytes16(pinned) != p.pin) return WrongChallenge.selector;
        if (block.timestamp > (p.attested ? _expiry(v, p) : c.deadline)) return TooLate.selector;
        // Even a batch reverts: skipping would make a gas estimate at the opening block far too low.
        if (block.number == c.openedBlock) revert SeedNotReady();
        bytes32 opening = _blockHash(c.openedBlock);
        if (opening == 0) return SeedForgotten.selector;
        if (seed != keccak256(abi.encode(opening, block.chainid, address(this), pinned))) return StaleSeed.selector;
        return ACCEPTED;
    }

    function _whyNotPending(Vault storage v, uint32 round) internal view returns (bytes4) {
        return round == 0 || round > v.cursor.round ? NoSuchRound.selector : RoundEnded.selector;
    }

    /// @dev Zero if the chain no longer has it.
    function _blockHash(uint256 number) private view returns (bytes32) {
        uint256 age = block.number - number;
        if (age <= 256) return blockhash(number);
        if (age > HISTORY_LENGTH) return 0;
        (bool ok, bytes memory hash) = HISTORY.staticcall(abi.encode(number));
        return ok ? bytes32(hash) : bytes32(0);
    }

    /// @dev Only what the schemes read is passed on, since encoding the whole answer again costs thousands of gas.
    function _verify(Answer calldata a) private view returns (bool) {
        Challenge calldata c = a.challenge;
        return VERIFIER.verify(c.scheme, c.vault, a.seed, c.samples, c.blocks, a.scope, a.extents, a.key, a.proof);
    }

    /// @dev keccak256(abi.encode(c)), without validating each of its 14 fields: a dirty one changes the hash.
    function _hash(Challenge calldata c) private pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            let free := mload(0x40)
            calldatacopy(free, c, mul(14, 32))
            hash := keccak256(free, mul(14, 32))
        }
    }
}
