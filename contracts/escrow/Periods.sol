// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Change, PaidAnswer} from "../DealTypes.sol";
import {Challenge, Outcome} from "../Types.sol";
import {Verifier} from "../Verifier.sol";
import {Deals} from "./Deals.sol";
import {Seeds} from "./Seeds.sol";

/// @title Each period's round: opening it, proving or posting, and judging
/// @dev A round, and the time to judge it, end within their period. So the book is settled up to that period for as
/// long as the round lasts, and only a round that passes needs to change it.
abstract contract Periods is Deals {
    /// @dev No scheme has a longer proof. A longer one could make judging too dear to be done.
    uint256 private constant MAX_PROOF = 544;

    Verifier private immutable VERIFIER = Verifier(AUDIT.verifier());

    error AlreadyOpened();
    error CannotPost();
    error NothingToJudge();
    error TooLate();
    error WrongChallenge();
    error WrongKey();
    error WrongExtents();
    /// @dev These three pass through from the other contracts.
    error RoundEnded();
    error NotEnoughGas();
    error PrecompileFailed();

    /// @notice Opens the present period's round, once. Only the provider may. An empty vault has nothing to prove,
    /// so there this earns the least price.
    function open(bytes32 vault, uint32 number) external {
        (Deal storage d, Book memory b) = _live(vault, number);
        if (msg.sender != d.terms.provider) revert NotProvider();
        if (d.start == 0) revert NotStarted();
        uint32 period = uint32(_periodAt(d, block.timestamp));
        if (period < d.turn.next) revert AlreadyOpened();
        if (b.empty) {
            d.turn = Turn(0, period + 1, 0, 0);
            _note(vault, d, Change.PaidEmpty, msg.sender, d.terms.leastPrice, 0);
            return _pay(vault, d);
        }
        (bytes32 pin, uint64 blocks) =
            AUDIT.openPaid(vault, msg.sender, d.terms.samples, _startOf(d, period + 1) - 1, _salt(d, number, period));
        d.turn = Turn(bytes20(pin), period + 1, uint40(Math.min(blocks, d.terms.maxBlocks)), 0);
    }

    /// @notice Has a proof verified, which earns the period if it is right. An empty one concedes.
    function prove(PaidAnswer calldata a) external {
        Challenge calldata c = a.challenge;
        (Deal storage d,) = _answered(c);
        if (a.proof.length == 0) return AUDIT.endPaid(c.vault, c.round, Outcome.Failed, a.proof, "");
        _checkSeed(d, a);
        bool right = _verify(d, a);
        AUDIT.endPaid(c.vault, c.round, right ? Outcome.Passed : Outcome.Failed, a.extents, _evidence(a));
        if (right) _pay(c.vault, d);
    }

    /// @notice Publishes a proof without verifying it. It earns the period unless it is judged wrong in time.
    /// That time must fit into the period, and the stake must cover the forfeit.
    function post(PaidAnswer calldata a) external {
        Challenge calldata c = a.challenge;
        (Deal storage d, bytes32 pin) = _answered(c);
        uint256 judgeBy = block.timestamp + d.terms.judgeTime;
        uint256 intoPeriod = judgeBy - _startOf(d, d.turn.next - 1);
        if (d.terms.judgeTime == 0 || intoPeriod >= d.terms.period || d.stake < d.terms.forfeit) revert CannotPost();
        if (a.proof.length == 0 || a.proof.length > MAX_PROOF) revert CannotPost();
        _checkSeed(d, a);
        if (keccak256(a.extents) != c.extentsHash) revert WrongExtents();
        bytes memory evidence = _evidence(a);
        (d.turn.pin, d.turn.judgeBy) = (_postedPin(pin, evidence), uint24(intoPeriod));
        AUDIT.postPaid(c.vault, c.round, uint64(judgeBy), a.extents, evidence);
    }

    /// @notice Has a posted proof verified. Anyone may. A wrong one fails its round and costs the provider the
    /// forfeit, of which the bounty goes to the sender and the rest to the owner.
    function judge(PaidAnswer calldata a) external {
        Challenge calldata c = a.challenge;
        Deal storage d = _dealOf(c);
        bytes memory evidence = _evidence(a);
        if (block.timestamp > _judgeBy(d)) revert NothingToJudge();
        if (d.turn.pin != _postedPin(keccak256(abi.encode(c)), evidence)) revert WrongChallenge();
        d.turn.judgeBy = 0;
        bool right = _verify(d, a);
        AUDIT.judgePaid(c, right ? Outcome.Passed : Outcome.Failed, a.extents, evidence);
        if (right) return _pay(c.vault, d);
        d.stake -= d.terms.forfeit;
        d.bounties[msg.sender] += d.terms.bounty;
        d.penalties += d.terms.forfeit - d.terms.bounty;
        _note(c.vault, d, Change.Forfeited, msg.sender, d.terms.forfeit, 0);
    }

    /// @dev The audit contract refuses a second answer too, but its deployer could have planted a round in its storage.
    function _pay(bytes32 vault, Deal storage d) private {
        Book memory b = d.book;
        if (b.settled >= d.turn.next) revert RoundEnded();
        _earn(d, b, d.turn.blocks);
        _store(vault, d, b);
    }

    /// @dev Checks that the provider answers the newest round in time. The audit contract refuses a second answer.
    function _answered(Challenge calldata c) private view returns (Deal storage d, bytes32 pin) {
        d = _dealOf(c);
        if (msg.sender != d.terms.provider) revert NotProvider();
        if (block.timestamp > c.deadline) revert TooLate();
        pin = keccak256(abi.encode(c));
        if (d.turn.pin != bytes20(pin)) {
            if (d.turn.judgeBy != 0) revert RoundEnded();
            revert WrongChallenge();
        }
    }

    /// @dev The caller states the seed, so that after a reorg its answer reverts and is not judged wrong.
    function _checkSeed(Deal storage d, PaidAnswer calldata a) private view {
        bytes32 randomness = Seeds.randomness(a.challenge.openedBlock, d.terms.trustsSequencer, a.header);
        bytes32 seed = keccak256(abi.encode(block.chainid, AUDIT, a.challenge.vault, d.turn.next - 1, randomness));
        if (a.seed != seed) revert Seeds.StaleSeed();
    }

    function _verify(Deal storage d, PaidAnswer calldata a) private view returns (bool) {
        Challenge calldata c = a.challenge;
        if (keccak256(a.key) != d.keyHash) revert WrongKey();
        if (keccak256(a.extents) != c.extentsHash) revert WrongExtents();
        return VERIFIER.verify(c.scheme, c.vault, a.seed, c.samples, c.blocks, "", a.extents, a.key, a.proof);
    }

    /// @dev A challenge's salt names its deal and period, and tells readers how the round is seeded and judged.
    function _salt(Deal storage d, uint32 number, uint32 period) private view returns (bytes32) {
        return bytes32(abi.encodePacked(number, period, d.terms.trustsSequencer, d.terms.judgeTime != 0));
    }

    function _dealOf(Challenge calldata c) private view returns (Deal storage) {
        return _existing(c.vault, uint32(bytes4(c.salt)));
    }

    function _evidence(PaidAnswer calldata a) private pure returns (bytes memory) {
        return bytes.concat(a.seed, a.proof);
    }

    /// @dev The provider chooses what it posts, so this must withstand a search for collisions: 160 bits do.
    function _postedPin(bytes32 challengeHash, bytes memory evidence) private pure returns (bytes20) {
        return bytes20(keccak256(abi.encode(challengeHash, keccak256(evidence))));
    }
}
