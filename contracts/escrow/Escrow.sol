// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DealStatus} from "../DealTypes.sol";
import {Periods} from "./Periods.sol";

/// @title Holdfast's escrow: it pays a provider for each period that it proves, and charges it for the others
/// @notice Immutable, with no admin, fee or pool. docs/design/deals.md lists its invariants.
contract Escrow is Periods {
    /// @notice The hash of the code that made this contract. Other code could have done so at the same address, set up
    /// false deals and destroyed itself, so a client compares this with the code that is there now.
    bytes32 public immutable MAKER_CODE_HASH = msg.sender.codehash;

    /// @notice A deal as it stands at a time, if nothing is called until then. Number 0 is the vault's newest deal,
    /// and a time in the past means now.
    function deal(bytes32 vault, uint32 number, uint64 time) external view returns (DealStatus memory s) {
        Deal storage d = _existing(vault, number == 0 ? AUDIT.basis(vault).deals : number);
        time = uint64(Math.max(time, block.timestamp));
        (s.time, s.chainBlock) = (time, uint64(block.number));
        (Book memory b, Arrears memory late) = _settled(d, time);
        (s.terms, s.owner, s.start, s.endsAt) = (d.terms, d.owner, d.start, _endsAt(d, b));
        (s.notice, s.over, s.nextRound) = (b.notice, _isOver(d, b, time), d.turn.next);
        s.judgeBy = time > _judgeBy(d) ? 0 : _judgeBy(d);
        (s.paid, s.unpaid, s.unpaidInARow) = (b.paid, b.settled - b.paid, b.unpaidInARow);
        (s.earned, s.penalties) = (b.earned, d.penalties + late.penalty);
        (s.ownerDue, s.providerDue) = _dues(d, b, late.penalty, s.over);
        (s.deposit, s.stake) = (d.funded - b.earned, d.stake - late.penalty);
        // A withdrawal takes all that is due, so once the deal is over these are either all there or all gone.
        if (s.over) (s.deposit, s.stake) = (Math.min(s.deposit, s.ownerDue), Math.min(s.stake, s.providerDue));
    }

    /// @notice The audit contract that made this one.
    function audit() external view returns (address) {
        return address(AUDIT);
    }
}
