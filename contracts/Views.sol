// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Register} from "./Register.sol";
import {Outcome, Qualifying, RoundStatus, Standing, Status, Tally, Writer} from "./Types.sol";
import {Verdicts} from "./Verdicts.sol";

/// @title Counters and outcomes, as the clock shows them
abstract contract Views is Register {
    using Verdicts for uint8;

    /// @notice A vault's state, counters, last outcome and open rounds. The rounds that no tally counts have posted
    /// proofs, which nobody has had judged.
    function status(bytes32 vault) external view returns (Status memory s) {
        Vault storage v = _existing(vault);
        s.owner = v.owner;
        s.provider = v.provider;
        s.state = v.state;
        s.seq = v.seq;
        s.blocks = v.blocks;
        s.createdBlock = v.createdBlock;
        s.updatedBlock = v.updatedBlock;
        s.lastEventBlock = v.cursor.lastEventBlock;
        s.lastOpenedAt = v.cursor.openedAt;
        s.closesAt = v.closesAt;
        s.rounds = v.cursor.round;
        s.chainBlock = uint64(block.number);

        Rare memory rare = v.rare;
        bool newestPending = v.cursor.verdict.isOpen();
        s.unrecorded = new RoundStatus[](rare.earlierCount + (newestPending ? 1 : 0));
        s.verified = Tally(v.pace.passed + v.pace.weakPassed, rare.failed, rare.missed, 0, 0);
        s.attested = Tally(rare.attestedPassed, rare.attestedFailed, rare.attestedMissed, rare.abandoned, 0);

        _offerAsLast(s, rare.endedRound, rare.endedVerdict);
        if (s.rounds > 1) _offerAsLast(s, s.rounds - 1, v.cursor.verdictBefore);
        _offerAsLast(s, s.rounds, v.cursor.verdict);
        for (uint256 i = 0; i < s.unrecorded.length; ++i) {
            Pending memory p = i < rare.earlierCount ? v.earlier[i] : _newest(v);
            s.unrecorded[i] = _judge(s, RoundStatus(p.round, Outcome.Open, p.attested, _expiry(v, p)));
        }
    }

    /// @notice A vault's lock, writers and origin, when rounds were last opened, its qualifying rounds and its deals.
    function standing(bytes32 vault) external view returns (Standing memory s) {
        Vault storage v = _existing(vault);
        s.lock = v.lock;
        s.origin = v.origin;
        s.writers = new Writer[](v.writers.length);
        for (uint256 i = 0; i < s.writers.length; ++i) {
            Mandate storage mandate = v.mandates[v.writers[i]];
            s.writers[i] = Writer(v.writers[i], mandate.until, mandate.label);
        }
        Pace storage pace = v.pace;
        (s.ownerOpenedAt, s.othersOpenedAt) = (_lastOpening(v, true), _lastOpening(v, false));
        s.qualifying = Qualifying(pace.passed, pace.failed, pace.missed, pace.passedAt);
        s.deals = v.deals;
        uint256 earlier = v.rare.earlierCount;
        for (uint256 i = 0; i < earlier + (v.cursor.verdict.isOpen() ? 1 : 0); ++i) {
            Pending memory p = i < earlier ? v.earlier[i] : _newest(v);
            if (p.qualifies && block.timestamp > _expiry(v, p)) ++s.qualifying.missed;
        }
    }

    /// @dev Counts a pending round as open, missed or void.
    function _judge(Status memory s, RoundStatus memory r) private view returns (RoundStatus memory) {
        Tally memory tally = r.attested ? s.attested : s.verified;
        if (block.timestamp <= r.expiry) {
            ++tally.open;
            return r;
        }
        r.outcome = r.attested ? Outcome.Void : Outcome.Missed;
        if (r.attested) ++tally.abandoned;
        else ++tally.missed;
        if (r.round > s.last.round) s.last = r;
        return r;
    }

    function _offerAsLast(Status memory s, uint32 round, uint8 verdict) private pure {
        if (round > s.last.round && !verdict.isOpen()) {
            s.last = RoundStatus(round, verdict.outcomeOf(), verdict.isAttested(), 0);
        }
    }
}
