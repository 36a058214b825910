// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Change, DealChange, DealTerms, IPaidRounds, Notice} from "../DealTypes.sol";

/// @title What each deal holds, and the arithmetic of its periods
/// @dev Nothing here loops. Between two calls at most one period is earned, and all the others are alike.
abstract contract Books {
    struct Deal {
        DealTerms terms;
        address owner;
        bytes32 keyHash;
        // next slot
        uint96 funded; // all that the owner has paid in
        uint96 stake; // what is left of it
        uint40 start;
        Book book;
        Turn turn;
        uint256 penalties;
        uint128 ownerTook;
        uint128 providerTook;
        mapping(address judge => uint256) bounties;
    }

    /// @dev One slot: the periods that are accounted for. Periods count from 0.
    struct Book {
        uint96 earned;
        uint32 settled;
        uint32 paid;
        uint32 unpaidInARow;
        uint32 end; // the first period that is not part of the deal
        Notice notice;
        bool empty; // the vault has no blocks
        bool excused; // it had none at some time in period `settled`
    }

    /// @dev One slot: the newest round. `pin` is of its challenge and, once that is posted, of its proof too.
    struct Turn {
        bytes20 pin;
        uint32 next; // the first period whose round has not been opened
        uint40 blocks; // that it pays for
        uint24 judgeBy; // seconds into its period; 0 unless a posted proof awaits judging or pay
    }

    /// @dev What `_settled` found beside the book.
    struct Arrears {
        uint32 periods;
        uint96 penalty;
    }

    uint32 internal constant NO_END = type(uint32).max;
    uint256 private constant BLOCK_BYTES = 63_488;
    uint256 private constant GIB_MONTH = 2 ** 30 * 30 days;

    IPaidRounds internal immutable AUDIT = IPaidRounds(msg.sender);

    mapping(bytes32 vault => mapping(uint32 number => Deal)) internal _deals;

    /// @dev This one is the audit contract's, and passes through.
    error NoSuchVault();
    error NoSuchDeal();
    error DealOver();
    error NotStarted();
    error NotProvider();

    function _existing(bytes32 vault, uint32 number) internal view returns (Deal storage d) {
        d = _deals[vault][number];
        if (d.terms.period == 0) revert NoSuchDeal();
    }

    /// @dev Stores what has become of the periods up to now. Every change of a deal begins with this.
    function _settle(bytes32 vault, Deal storage d) internal returns (Book memory b) {
        Arrears memory late;
        (b, late) = _settled(d, block.timestamp);
        if (late.penalty != 0) {
            d.stake -= late.penalty;
            d.penalties += late.penalty;
        }
        if (b.settled != d.book.settled) _store(vault, d, b);
        if (late.periods != 0) _note(vault, d, Change.Unpaid, address(0), late.penalty, late.periods);
    }

    /// @dev The book as it stands at a time, if nothing is called until then.
    function _settled(Deal storage d, uint256 time) internal view returns (Book memory b, Arrears memory late) {
        b = d.book;
        if (d.start == 0) return (b, late);
        uint256 judgeBy = _judgeBy(d);
        if (judgeBy != 0 && time > judgeBy && b.settled < d.turn.next) _earn(d, b, d.turn.blocks);
        uint32 ended = uint32(Math.min(_periodAt(d, time), b.end));
        if (ended <= b.settled) return (b, late);

        late.periods = ended - b.settled;
        uint32 unproved = b.empty ? 0 : late.periods - (b.excused ? 1 : 0);
        uint256 charged = unproved != 0 && b.unpaidInARow == 0 ? unproved - 1 : unproved;
        late.penalty = uint96(Math.min(charged * d.terms.penalty, d.stake));
        (b.settled, b.excused) = (ended, b.empty);
        b.unpaidInARow += unproved;
    }

    /// @dev Pays for period `b.settled`. If the rest of the deposit covers no more than the notice, that begins.
    function _earn(Deal storage d, Book memory b, uint256 blocks) internal view {
        b.earned += SafeCast.toUint96(_price(d.terms, blocks));
        (b.settled, b.paid, b.unpaidInARow, b.excused) = (b.settled + 1, b.paid + 1, 0, b.empty);
        if (b.notice == Notice.None && d.funded - b.earned < _reserve(d.terms)) {
            (b.notice, b.end) = (Notice.Deposit, b.settled + d.terms.notice);
        }
    }

    /// @dev Stores a book that `_earn` may have changed.
    function _store(bytes32 vault, Deal storage d, Book memory b) internal {
        bool ranLow = b.notice != d.book.notice;
        d.book = b;
        if (ranLow) _note(vault, d, Change.NoticeGiven, address(0), 0, 0);
    }

    function _note(bytes32 vault, Deal storage d, Change change, address by, uint256 amount, uint32 periods) internal {
        uint64 endsAt = _endsAt(d, d.book);
        AUDIT.noteDeal(vault, DealChange(d.terms.number, change, by, d.terms.token, amount, periods, endsAt));
    }

    /// @dev The pay for one period, rounded up.
    function _price(DealTerms storage t, uint256 blocks) internal view returns (uint256) {
        return Math.max(t.leastPrice, Math.ceilDiv(blocks * t.price * t.period * BLOCK_BYTES, GIB_MONTH));
    }

    /// @dev The most that this period and a notice can earn. A deal that is not under notice always holds as much.
    function _reserve(DealTerms storage t) internal view returns (uint256) {
        return (uint256(t.notice) + 1) * _price(t, t.maxBlocks);
    }

    /// @dev Once this holds, it holds for good.
    function _isOver(Deal storage d, Book memory b, uint256 time) internal view returns (bool) {
        if (d.start == 0) return b.notice != Notice.None || time > d.terms.expiry;
        return _periodAt(d, time) >= b.end;
    }

    function _periodAt(Deal storage d, uint256 time) internal view returns (uint256) {
        return (time - d.start) / d.terms.period;
    }

    function _startOf(Deal storage d, uint256 period) internal view returns (uint64) {
        return uint64(d.start + period * d.terms.period);
    }

    function _endsAt(Deal storage d, Book memory b) internal view returns (uint64) {
        return d.start == 0 || b.notice == Notice.None ? 0 : _startOf(d, b.end);
    }

    /// @dev The last second at which the newest round's posted proof can be judged, or 0.
    function _judgeBy(Deal storage d) internal view returns (uint64) {
        return d.turn.judgeBy == 0 ? 0 : _startOf(d, d.turn.next - 1) + d.turn.judgeBy;
    }
}
