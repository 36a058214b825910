// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Change} from "../DealTypes.sol";
import {Books} from "./Books.sol";

/// @title Taking money in and paying it out
/// @dev Only functions that hold the reentrancy guard move funds, and they do so last. Each account pulls its own
/// share, so a payee or a token that refuses one transfer stops nothing else.
abstract contract Funds is Books, ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    error WrongValue();
    error ShortTransfer();
    error NothingDue();
    error BadRecipient();

    /// @notice Pays out all that a deal owes the sender: earnings, penalties or bounties at any time, and what is left
    /// of the deposit or the stake once it is over. `to` serves a sender whom a token has blocked.
    function withdraw(bytes32 vault, uint32 number, address to) external nonReentrant {
        if (to == address(0) || to == address(this)) revert BadRecipient();
        Deal storage d = _existing(vault, number);
        Book memory b = _settle(vault, d);
        (uint256 ownerDue, uint256 providerDue) = _dues(d, b, 0, _isOver(d, b, block.timestamp));
        uint256 amount = d.bounties[msg.sender];
        delete d.bounties[msg.sender];
        if (msg.sender == d.owner) {
            d.ownerTook += uint128(ownerDue);
            amount += ownerDue;
        } else if (msg.sender == d.terms.provider) {
            d.providerTook += uint128(providerDue);
            amount += providerDue;
        }
        if (amount == 0) revert NothingDue();
        _note(vault, d, Change.Withdrawn, msg.sender, amount, 0);
        if (d.terms.token == address(0)) Address.sendValue(payable(to), amount);
        else IERC20(d.terms.token).safeTransfer(to, amount);
    }

    /// @notice The bounties that an account has won in a deal, and not withdrawn.
    function bounty(bytes32 vault, uint32 number, address account) external view returns (uint256) {
        return _deals[vault][number].bounties[account];
    }

    /// @dev `penalty` is what has fallen due, and is not yet stored.
    function _dues(Deal storage d, Book memory b, uint256 penalty, bool over)
        internal
        view
        returns (uint256 ownerDue, uint256 providerDue)
    {
        ownerDue = d.penalties + penalty + (over ? d.funded - b.earned : 0) - d.ownerTook;
        providerDue = b.earned + (over ? d.stake - penalty : 0) - d.providerTook;
    }

    /// @dev Refuses a token that delivers less than it is asked to, since other deals' funds would make that up.
    function _collect(address token, uint256 amount) internal {
        if (msg.value != (token == address(0) ? amount : 0)) revert WrongValue();
        if (token == address(0) || amount == 0) return;
        uint256 before = IERC20(token).balanceOf(address(this));
        IERC20(token).safeTransferFrom(msg.sender, address(this), amount);
        if (IERC20(token).balanceOf(address(this)) < before + amount) revert ShortTransfer();
    }
}
