// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ledger} from "./Ledger.sol";
import {Outcome} from "./Types.sol";
import {Verdicts} from "./Verdicts.sol";

/// @title Keeping a vault's pending rounds, and counting those that end
abstract contract Register is Ledger {
    using Verdicts for uint8;

    /// @dev The place of the round in the cursor; any other place is an index of `earlier`.
    uint256 private constant NEWEST = type(uint256).max;

    /// @notice With Created and Opened, this holds all that is needed to check a proof again.
    /// @dev `evidence` is the proof, or an attested round's evidence hash; it is empty if there was no answer.
    /// In a deal's round the seed comes before the proof.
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

    /// @dev Frees the cursor for a new round: records the lapsed rounds in its way, and sets an open one aside.
    /// At most `most` may stand aside.
    function _makeRoom(bytes32 vault, Vault storage v, uint256 most) internal returns (bool) {
        // A deal's round goes beyond the limit. If the next round inherited that place, each period would add one.
        bool beyond = v.cursor.verdict.isPaid();
        if (!v.cursor.verdict.isOpen() && !beyond) return true;
        Rare storage rare = v.rare;
        for (uint256 i = rare.earlierCount; i > 0; --i) {
            _lapse(vault, v.earlier[i - 1], i - 1);
        }
        Pending memory newest = _newest(v);
        if (!v.cursor.verdict.isOpen() || _lapse(vault, newest, NEWEST)) return !beyond || rare.earlierCount <= most;
        if (rare.earlierCount >= most) return false;
        v.earlier[rare.earlierCount++] = newest;
        if (!v.cursor.verdictBefore.isOpen()) _noteEnded(rare, newest.round - 1, v.cursor.verdictBefore);
        return true;
    }

    /// @dev Starts the next round, and links its event as `_link` does.
    function _begin(Vault storage v, uint8 verdict, bytes16 pin) internal returns (uint64 previous) {
        Cursor storage old = v.cursor;
        if (verdict.isPaid()) verdict |= old.verdict & Verdicts.BY_OTHER;
        else if (verdict.isByOther() != old.verdict.isByOther()) v.pace.otherSideOpenedAt = old.openedAt;
        previous = old.lastEventBlock;
        v.cursor = Cursor({
            lastEventBlock: uint40(block.number),
            round: old.round + 1,
            openedAt: verdict.isPaid() ? old.openedAt : _now(),
            verdict: verdict,
            verdictBefore: old.verdict,
            pin: pin
        });
    }

    /// @dev Ends a round as missed or void, if its time has run out.
    function _lapse(bytes32 vault, Pending memory p, uint256 place) internal returns (bool lapsed) {
        lapsed = block.timestamp > _expiry(_vaults[vault], p);
        if (lapsed) _end(vault, p, place, p.attested ? Outcome.Void : Outcome.Missed, msg.data[:0], "");
    }

    function _end(
        bytes32 vault,
        Pending memory p,
        uint256 place,
        Outcome outcome,
        bytes calldata extents,
        bytes memory evidence
    ) internal {
        _release(_vaults[vault], p, place, outcome);
        _record(vault, p, outcome, extents, evidence);
    }

    /// @dev Takes a round off the pending ones, and keeps its outcome for as long as it may be the last.
    function _release(Vault storage v, Pending memory p, uint256 place, Outcome outcome) internal {
        if (place != NEWEST) v.earlier[place] = v.earlier[--v.rare.earlierCount];
        _noteOutcome(v, p, outcome);
    }

    function _noteOutcome(Vault storage v, Pending memory p, Outcome outcome) internal {
        Cursor storage c = v.cursor;
        uint8 verdict = Verdicts.pack(outcome, p.attested, p.qualifies);
        if (p.round == c.round) {
            c.verdict = verdict | (c.verdict & (Verdicts.BY_OTHER | Verdicts.PAID));
            return;
        }
        if (p.round == c.round - 1) c.verdictBefore = verdict;
        _noteEnded(v.rare, p.round, verdict);
    }

    function _record(bytes32 vault, Pending memory p, Outcome outcome, bytes calldata extents, bytes memory evidence)
        internal
    {
        Vault storage v = _vaults[vault];
        _count(v.rare, outcome, p.attested);
        if (p.qualifies) _countQualifying(v.pace, outcome);
        else if (outcome == Outcome.Passed && !p.attested) ++v.pace.weakPassed;
        emit Ended(vault, p.round, _link(v), _now(), outcome, p.attested, extents, evidence);
    }

    /// @dev The result's round is 0 if this one is not pending.
    function _find(Vault storage v, uint32 round) internal view returns (Pending memory none, uint256 place) {
        if (round == v.cursor.round) return (v.cursor.verdict.isOpen() ? _newest(v) : none, NEWEST);
        for (; place < v.rare.earlierCount; ++place) {
            if (v.earlier[place].round == round) return (v.earlier[place], place);
        }
    }

    /// @dev When the owner, or else any other account, last opened a round; 0 if never.
    function _lastOpening(Vault storage v, bool byOwner) internal view returns (uint40) {
        return byOwner == v.cursor.verdict.isByOther() ? v.pace.otherSideOpenedAt : v.cursor.openedAt;
    }

    function _newest(Vault storage v) internal view returns (Pending memory) {
        Cursor storage c = v.cursor;
        return Pending(c.round, c.openedAt, c.verdict.isAttested(), c.verdict.qualifies(), c.verdict.isPaid(), c.pin);
    }

    /// @dev An opener has a second window in which to attest that the provider used up the first.
    function _expiry(Vault storage v, Pending memory p) internal view returns (uint64) {
        if (p.paid) return uint64(uint128(p.pin));
        return p.openedAt + uint64(v.window) * (p.attested ? 2 : 1);
    }

    function _noteEnded(Rare storage rare, uint32 round, uint8 verdict) private {
        if (round >= rare.endedRound) (rare.endedRound, rare.endedVerdict) = (round, verdict);
    }

    function _countQualifying(Pace storage pace, Outcome outcome) private {
        if (outcome == Outcome.Passed) (pace.passed, pace.passedAt) = (pace.passed + 1, _now());
        else if (outcome == Outcome.Failed) ++pace.failed;
        else ++pace.missed;
    }

    function _count(Rare storage rare, Outcome outcome, bool attested) private {
        if (!attested) {
            if (outcome == Outcome.Failed) ++rare.failed;
            else if (outcome == Outcome.Missed) ++rare.missed;
        } else if (outcome == Outcome.Passed) ++rare.attestedPassed;
        else if (outcome == Outcome.Failed) ++rare.attestedFailed;
        else if (outcome == Outcome.Missed) ++rare.attestedMissed;
        else ++rare.abandoned;
    }
}
