// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ledger} from "./Ledger.sol";
import {Signatures} from "./Signatures.sol";
import {ITermsErrors} from "./TermsCheck.sol";
import {Terms} from "./Types.sol";

/// @title Creating and closing vaults, and naming their auditors
abstract contract Vaults is Ledger, ITermsErrors {
    using Signatures for bytes;

    uint256 private constant MAX_AUDITORS = 64;

    mapping(address owner => bytes32[]) private _owned;
    mapping(address provider => bytes32[]) private _provided;

    event Created(bytes32 indexed vault, uint64 previous, uint64 time, Terms terms);
    event AuditorSet(bytes32 indexed vault, uint64 previous, uint64 time, address auditor, bool allowed);
    event Closed(bytes32 indexed vault, uint64 previous, uint64 time, address by, uint64 closesAt);
    event Migrated(bytes32 indexed vault, uint64 previous, uint64 time, address origin);

    error VaultExists();
    error BadOwnerSignature();
    error BadProviderSignature();
    error TooManyAuditors();
    error NotAParty();
    error AlreadyClosing();
    error BadOrigin();

    /// @notice Creates the vault keccak256(owner, salt). Anyone may submit terms that both parties signed.
    function create(Terms calldata terms, bytes calldata ownerSignature, bytes calldata providerSignature)
        external
        returns (bytes32 id)
    {
        id = keccak256(abi.encodePacked(terms.owner, terms.salt));
        Vault storage v = _vaults[id];
        if (v.owner != address(0)) revert VaultExists();
        v.state = VERIFIER.admit(terms);
        v.owner = terms.owner;
        v.provider = terms.provider;
        _requireBoth(v, v.owner, v.state, ownerSignature, providerSignature);

        v.scheme = terms.scheme;
        v.window = terms.window;
        v.minInterval = terms.minInterval;
        v.maxSamples = uint24(terms.maxSamples);
        v.notice = terms.notice;
        v.createdBlock = uint40(block.number);
        v.keyHash = keccak256(terms.key);
        v.extentsHash = keccak256("");
        v.pace.made = true;
        _owned[terms.owner].push(id);
        _provided[terms.provider].push(id);
        emit Created(id, _link(v), _now(), terms);
    }

    /// @notice Names the contract that a vault moves from, so that readers find its earlier history.
    /// It is the owner's word, given once and before the first update.
    function setOrigin(bytes32 vault, address origin) external {
        Vault storage v = _ownedBySender(vault);
        if (v.seq != 0 || v.origin != address(0) || origin == address(0) || origin == address(this)) revert BadOrigin();
        v.origin = origin;
        emit Migrated(vault, _link(v), _now(), origin);
    }

    /// @notice Lets an account open rounds, or stops it. Rounds that it has opened run their course.
    function setAuditor(bytes32 vault, address auditor, bool allowed) external {
        Vault storage v = _ownedBySender(vault);
        if (v.isAuditor[auditor] == allowed) return;
        address[] storage list = v.auditors;
        if (allowed) {
            if (_isClosed(v)) revert VaultClosed();
            if (auditor == v.provider) revert ProviderCannotAudit();
            if (list.length == MAX_AUDITORS) revert TooManyAuditors();
            list.push(auditor);
        } else {
            _strike(list, auditor);
        }
        v.isAuditor[auditor] = allowed;
        emit AuditorSet(vault, _link(v), _now(), auditor, allowed);
    }

    /// @notice Gives notice. Updates and new rounds stop when it runs out; open rounds must still be answered.
    /// It also gives notice on a deal, and the vault then lasts at least as long as that.
    function close(bytes32 vault) external {
        Vault storage v = _existing(vault);
        if (msg.sender != v.owner && msg.sender != v.provider) revert NotAParty();
        if (v.closesAt != 0) revert AlreadyClosing();
        uint40 dealEnds = v.deals == 0 ? 0 : uint40(ESCROW.vaultClosing(vault, v.deals, msg.sender));
        v.closesAt = _now() + v.notice > dealEnds ? _now() + v.notice : dealEnds;
        emit Closed(vault, _link(v), _now(), msg.sender, v.closesAt);
    }

    /// @notice The accounts, beside the owner, that may open rounds.
    function auditors(bytes32 vault) external view returns (address[] memory) {
        return _existing(vault).auditors;
    }

    /// @notice At most `count` of an owner's vaults, oldest first, from index `start` on.
    function ownedBy(address owner, uint256 start, uint256 count) external view returns (bytes32[] memory) {
        return _page(_owned[owner], start, count);
    }

    /// @notice At most `count` of a provider's vaults, oldest first, from index `start` on.
    function providedBy(address provider, uint256 start, uint256 count) external view returns (bytes32[] memory) {
        return _page(_provided[provider], start, count);
    }

    /// @dev `signer` is the owner, or a writer in its place.
    function _requireBoth(
        Vault storage v,
        address signer,
        bytes32 structHash,
        bytes calldata own,
        bytes calldata provider
    ) internal view {
        bytes32 digest = Signatures.digest(address(this), structHash);
        if (!own.isFrom(signer, digest)) revert BadOwnerSignature();
        if (!provider.isFrom(v.provider, digest)) revert BadProviderSignature();
    }

    function _page(bytes32[] storage all, uint256 start, uint256 count) private view returns (bytes32[] memory page) {
        uint256 left = all.length > start ? all.length - start : 0;
        page = new bytes32[](count < left ? count : left);
        for (uint256 i = 0; i < page.length; ++i) {
            page[i] = all[start + i];
        }
    }
}
