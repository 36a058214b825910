// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Rounds} from "./Rounds.sol";
import {Outcome, RoundStatus, Status} from "./Types.sol";

/// @title Counters and outcomes, as the clock shows them
abstract contract Views is Rounds {
    /// @notice A vault's state, counters, last outcome and open rounds.
    function status(bytes32 vault) external view returns (Status memory s) {
        Vault storage v = _existing(vault);
        s.owner = v.owner;
        s.provider = v.provider;
        s.state = v.state;
        s.seq = v.seq;
        s.blocks = v.blocks;
        s.createdBlock = v.createdBlock;
        s.updatedBlock = v.updatedBlock;
        s.lastEventBlock = v.lastEventBlock;
        s.lastOpenedAt = v.lastOpenedAt;
        s.closesAt = v.closesAt;
        s.rounds = v.rounds;
        s.chainBlock = uint64(block.number);
        _findOpen(v, s);

        s.verified.passed = v.passed;
        s.verified.failed = v.failed;
        s.verified.missed = v.rounds - v.attestedRounds - v.passed - v.failed - s.verified.open;
        s.attested.passed = v.attestedPassed;
        s.attested.failed = v.attestedFailed;
        s.attested.missed = v.attestedMissed;
        s.attested.abandoned =
            v.attestedRounds - v.attestedPassed - v.attestedFailed - v.attestedMissed - s.attested.open;
    }

    /// @notice One round. Its outcome is None if there is no such round.
    function roundStatus(bytes32 vault, uint32 round) external view returns (RoundStatus memory) {
        return _roundStatus(_existing(vault), round);
    }

    /// @dev Walks back from the newest round until it has the last outcome and no older round can be open.
    function _findOpen(Vault storage v, Status memory s) private view {
        RoundStatus[] memory found = new RoundStatus[](s.rounds < MAX_OPEN ? s.rounds : MAX_OPEN);
        uint256 count = 0;
        for (uint32 round = s.rounds; round > 0; --round) {
            RoundStatus memory r = _roundStatus(v, round);
            if (r.outcome == Outcome.Open) {
                found[count++] = r;
                if (r.attested) ++s.attested.open;
                else ++s.verified.open;
                continue;
            }
            if (s.last.round == 0) s.last = r;
            // An older round expires at most one window after this one.
            if (r.expiry + v.window < block.timestamp || s.rounds - round >= MAX_OPEN) break;
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
        s.open = found;
    }

    function _roundStatus(Vault storage v, uint32 round) private view returns (RoundStatus memory s) {
        Round memory r = v.round[round];
        s = RoundStatus(round, r.outcome, r.attested, r.openedBlock, 0, r.expiry);
        if (r.outcome != Outcome.Open) s.endedBlock = uint64(r.detail);
        else if (block.timestamp > r.expiry) s.outcome = r.attested ? Outcome.Void : Outcome.Missed;
    }
}
