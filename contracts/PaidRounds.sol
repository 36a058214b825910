// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {Basis, Change, DealChange, IPaidRounds} from "./DealTypes.sol";
import {Outcomes} from "./Outcomes.sol";
import {Challenge, Outcome} from "./Types.sol";
import {Verdicts} from "./Verdicts.sol";

/// @title The record of deals and their rounds, so that a vault has one history
/// @dev The escrow decides when such a round opens and how it ends.
abstract contract PaidRounds is Outcomes, IPaidRounds {
    using Verdicts for uint8;

    /// @notice A proof that nobody has verified. `evidence` is the seed, then the proof. If someone has it judged by
    /// the second `judgeBy`, Ended follows.
    event Posted(
        bytes32 indexed vault,
        uint32 indexed round,
        uint64 previous,
        uint64 time,
        uint64 judgeBy,
        bytes extents,
        bytes evidence
    );
    event DealChanged(bytes32 indexed vault, uint64 previous, uint64 time, DealChange change);

    error NotEscrow();

    modifier onlyEscrow() {
        if (msg.sender != address(ESCROW)) revert NotEscrow();
        _;
    }

    /// @notice Creates the escrow, once. Anyone may. One transaction could not pay for all the contracts' code.
    function createEscrow(bytes calldata code) external {
        if (Create2.deploy(0, 0, code) != address(ESCROW)) revert NotEscrow();
    }

    /// @notice Opens a period's round on the whole vault, whatever other rounds there are. It ends by `latest`.
    /// @dev Its challenge is known by a `scopeHash` of zero.
    /// @return pin The challenge's hash.
    /// @return blocks The most that the vault has had since the deal began or last opened a round.
    function openPaid(bytes32 vault, address provider, uint32 samples, uint64 latest, bytes32 salt)
        external
        onlyEscrow
        returns (bytes32 pin, uint64 blocks)
    {
        Vault storage v = _vaults[vault];
        if (v.cursor.verdict.isOpen()) assert(_makeRoom(vault, v, MAX_EARLIER + 1));
        Challenge memory c = _challenge(vault, samples, v.blocks);
        c.opener = provider;
        c.salt = salt;
        if (c.deadline > latest) c.deadline = latest;
        _start(c, msg.data[:0], Verdicts.PAID, bytes16(uint128(c.deadline)));
        (pin, blocks) = (keccak256(abi.encode(c)), c.blocks);
        if (v.peak == 0) return (pin, blocks);
        if (v.peak > blocks) blocks = v.peak;
        v.peak = 0;
    }

    /// @notice Ends a deal's round that was verified or conceded.
    function endPaid(bytes32 vault, uint32 round, Outcome outcome, bytes calldata extents, bytes calldata evidence)
        external
        onlyEscrow
    {
        _record(vault, _releasePaid(vault, round, outcome), outcome, extents, evidence);
    }

    /// @notice Ends a deal's round with a proof that is not verified.
    function postPaid(bytes32 vault, uint32 round, uint64 judgeBy, bytes calldata extents, bytes calldata evidence)
        external
        onlyEscrow
    {
        _releasePaid(vault, round, Outcome.Posted);
        emit Posted(vault, round, _link(_vaults[vault]), _now(), judgeBy, extents, evidence);
    }

    /// @notice Gives a posted proof its outcome.
    function judgePaid(Challenge calldata challenge, Outcome outcome, bytes calldata extents, bytes calldata evidence)
        external
        onlyEscrow
    {
        Pending memory p;
        (p.round, p.qualifies) = (challenge.round, _isStrong(challenge.samples, challenge.blocks, false));
        _noteOutcome(_vaults[challenge.vault], p, outcome);
        _record(challenge.vault, p, outcome, extents, evidence);
    }

    /// @notice Puts a change of a deal in the vault's history.
    function noteDeal(bytes32 vault, DealChange calldata change) external onlyEscrow {
        Vault storage v = _vaults[vault];
        if (change.deal > v.deals) v.deals = change.deal;
        if (change.change == Change.Started) v.peak = 0;
        emit DealChanged(vault, _link(v), _now(), change);
    }

    /// @notice What the escrow must know of a vault.
    function basis(bytes32 vault) external view returns (Basis memory) {
        Vault storage v = _existing(vault);
        return Basis(v.owner, v.provider, v.keyHash, v.scheme, v.maxSamples, v.deals, v.blocks == 0, v.closesAt != 0);
    }

    /// @notice The contract that checks terms and proofs for this one.
    function verifier() external view returns (address) {
        return address(VERIFIER);
    }

    /// @notice The contract that holds the money of deals.
    function escrow() external view returns (address) {
        return address(ESCROW);
    }

    function _releasePaid(bytes32 vault, uint32 round, Outcome outcome) private returns (Pending memory p) {
        Vault storage v = _vaults[vault];
        uint256 place;
        (p, place) = _find(v, round);
        if (p.round == 0) _require(_whyNotPending(v, round));
        _release(v, p, place, outcome);
    }
}
