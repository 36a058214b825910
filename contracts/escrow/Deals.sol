// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Basis, Change, DealTerms, IDealHooks, Notice} from "../DealTypes.sol";
import {Signatures} from "../Signatures.sol";
import {SCHEME_ALGEBRAIC} from "../Types.sol";
import {Funds} from "./Funds.sol";

/// @title Starting, funding and ending deals
abstract contract Deals is Funds, IDealHooks {
    bytes32 private constant DEAL_TYPE = keccak256(
        "Deal(bytes32 vault,address provider,uint24 period,uint24 judgeTime,uint16 samples,uint16 notice,"
        "bool trustsSequencer,uint96 price,uint96 leastPrice,uint40 maxBlocks,uint16 maxExtents,uint96 penalty,"
        "uint96 forfeit,uint40 expiry,address token,uint96 bounty,uint96 stake,uint32 number)"
    );
    /// @dev A round takes four chain blocks, and each of those at least a second.
    uint256 private constant MIN_PERIOD = 4;

    error NotOwner();
    error NotAParty();
    error NotAudit();
    error BadProviderSignature();
    error DealExists();
    error StaleOffer();
    error VaultClosing();
    error AlreadyStarted();
    error AlreadyEnding();
    error BadPeriod();
    error BadDealSamples();
    error SmallForfeit();
    error SmallDeposit(uint256 least);

    /// @notice Takes the terms that the provider signed, and pays the deposit in. Only the vault's owner may.
    /// The deal starts when the provider accepts it. Until then either party can call it off.
    function propose(bytes32 vault, DealTerms calldata terms, bytes calldata providerSignature, uint96 deposit)
        external
        payable
        nonReentrant
    {
        Basis memory v = AUDIT.basis(vault);
        if (msg.sender != v.owner) revert NotOwner();
        _admit(vault, v, terms);
        bytes32 digest = Signatures.digest(address(AUDIT), keccak256(abi.encode(DEAL_TYPE, vault, terms)));
        (address signer,,) = ECDSA.tryRecoverCalldata(digest, providerSignature);
        if (signer != v.provider || terms.provider != v.provider) revert BadProviderSignature();

        Deal storage d = _deals[vault][terms.number];
        d.terms = terms;
        (d.owner, d.keyHash, d.funded) = (msg.sender, v.keyHash, deposit);
        // The owner pays for these two slots here, so that no period does.
        (d.book.end, d.turn.pin) = (NO_END, bytes20(uint160(1)));
        _requireCover(d, deposit);
        _note(vault, d, Change.Proposed, msg.sender, deposit, 0);
        _collect(terms.token, deposit);
    }

    /// @notice Pays the stake in, which begins the first period. Only the provider may.
    function accept(bytes32 vault, uint32 number) external payable nonReentrant {
        (Deal storage d,) = _live(vault, number);
        if (msg.sender != d.terms.provider) revert NotProvider();
        if (d.start != 0) revert AlreadyStarted();
        (d.start, d.stake) = (uint40(block.timestamp), d.terms.stake);
        d.book.empty = d.book.excused = AUDIT.basis(vault).empty;
        _note(vault, d, Change.Started, msg.sender, d.stake, 0);
        _collect(d.terms.token, d.stake);
    }

    /// @notice Adds to the owner's deposit or the provider's stake. If that is enough, it takes back a notice that
    /// the deposit gave. The owner may also raise the most blocks: the provider still signs each update that adds any.
    function fund(bytes32 vault, uint32 number, uint96 amount, uint40 maxBlocks) external payable nonReentrant {
        (Deal storage d, Book memory b) = _live(vault, number);
        if (d.start == 0) revert NotStarted();
        if (msg.sender == d.terms.provider) {
            if (maxBlocks != 0) revert NotOwner();
            d.stake += amount;
            _note(vault, d, Change.Staked, msg.sender, amount, 0);
        } else if (msg.sender == d.owner) {
            d.funded += amount;
            if (maxBlocks > d.terms.maxBlocks) {
                d.terms.maxBlocks = maxBlocks;
                _requireCover(d, d.funded - b.earned);
            }
            _note(vault, d, Change.Funded, msg.sender, amount, 0);
            if (b.notice == Notice.Deposit && d.funded - b.earned >= _reserve(d.terms)) {
                (d.book.notice, d.book.end) = (Notice.None, NO_END);
                _note(vault, d, Change.Resumed, msg.sender, 0, 0);
            }
        } else {
            revert NotAParty();
        }
        _collect(d.terms.token, amount);
    }

    /// @notice Gives notice, as either party, or calls off a deal that has not started. The vault stays open.
    function end(bytes32 vault, uint32 number) external {
        (Deal storage d, Book memory b) = _live(vault, number);
        if (msg.sender != d.owner && msg.sender != d.terms.provider) revert NotAParty();
        if (b.notice > Notice.Deposit) revert AlreadyEnding();
        _giveNotice(vault, d, msg.sender);
    }

    /// @notice Gives the deal's notice with the vault's, so that closing spares neither party a period.
    function vaultClosing(bytes32 vault, uint32 number, address by) external returns (uint64 endsAt) {
        (Deal storage d, Book memory b) = _told(vault, number);
        if (_isOver(d, b, block.timestamp)) return 0;
        if (b.notice <= Notice.Deposit) _giveNotice(vault, d, by);
        return _endsAt(d, d.book);
    }

    /// @notice Excuses each period in which the vault is empty at any time, since no round could be opened then.
    function vaultEmptied(bytes32 vault, uint32 number, bool empty) external {
        (Deal storage d, Book memory b) = _told(vault, number);
        if (d.start == 0 || _isOver(d, b, block.timestamp)) return;
        (d.book.empty, d.book.excused) = (empty, empty || b.settled == _periodAt(d, block.timestamp));
    }

    function _told(bytes32 vault, uint32 number) private returns (Deal storage d, Book memory b) {
        if (msg.sender != address(AUDIT)) revert NotAudit();
        d = _deals[vault][number];
        b = _settle(vault, d);
    }

    function _live(bytes32 vault, uint32 number) internal returns (Deal storage d, Book memory b) {
        d = _existing(vault, number);
        b = _settle(vault, d);
        if (_isOver(d, b, block.timestamp)) revert DealOver();
    }

    /// @dev A notice that the deposit began keeps its end, since nothing pays for a later one.
    function _giveNotice(bytes32 vault, Deal storage d, address by) private {
        if (d.start != 0 && d.book.notice == Notice.None) {
            d.book.end = uint32(_periodAt(d, block.timestamp)) + 1 + d.terms.notice;
        }
        d.book.notice = by == d.owner ? Notice.Owner : Notice.Provider;
        _note(vault, d, Change.NoticeGiven, by, 0, 0);
    }

    function _admit(bytes32 vault, Basis memory v, DealTerms calldata t) private {
        if (v.closing) revert VaultClosing();
        if (v.deals != 0) {
            Deal storage last = _deals[vault][v.deals];
            if (!_isOver(last, _settle(vault, last), block.timestamp)) revert DealExists();
        }
        if (t.number != v.deals + 1 || block.timestamp > t.expiry) revert StaleOffer();
        if (t.period < MIN_PERIOD || t.judgeTime >= t.period) revert BadPeriod();
        if (v.scheme == SCHEME_ALGEBRAIC || t.samples == 0 || t.samples > v.maxSamples) revert BadDealSamples();
    }

    /// @dev A provider can take the bounty itself, so only the rest of a forfeit counts against what cheating gains.
    function _requireCover(Deal storage d, uint256 deposit) private view {
        DealTerms storage t = d.terms;
        uint256 gain = uint256(t.bounty) + t.penalty + _price(t, t.maxBlocks);
        if (t.judgeTime != 0 && (t.forfeit <= gain || t.forfeit > t.stake)) revert SmallForfeit();
        if (deposit < _reserve(t)) revert SmallDeposit(_reserve(t));
    }
}
