// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ledger} from "./Ledger.sol";
import {BY_WRITER, Command} from "./Types.sol";

/// @title The accounts that may sign updates in the owner's place
/// @dev The contract can't see what an update drops. The provider signs for a writer only one that drops no pack.
abstract contract Writers is Ledger {
    uint256 private constant MAX_WRITERS = 64;

    /// @notice `until` is 0 for a writer that was removed.
    event WriterSet(bytes32 indexed vault, uint64 previous, uint64 time, address writer, uint64 until);

    error NotWriter();
    error BadWriter();
    error TooManyWriters();

    /// @notice Lets an account sign updates and open rounds up to the second `until`, or with 0 removes it.
    function setWriter(bytes32 vault, address writer, uint40 until, bytes32 label) external {
        Vault storage v = _ownedBySender(vault);
        bool listed = v.mandates[writer].until != 0;
        if (until == 0) {
            if (!listed) return;
            _strike(v.writers, writer);
            delete v.mandates[writer];
        } else {
            if (_isClosed(v)) revert VaultClosed();
            if (writer == address(0) || writer == v.owner || writer == v.provider) revert BadWriter();
            if (!listed && v.writers.length == MAX_WRITERS) revert TooManyWriters();
            if (!listed) v.writers.push(writer);
            v.mandates[writer] = Mandate(until, label);
        }
        emit WriterSet(vault, _link(v), _now(), writer, until);
    }

    /// @dev A writer is named inside the command, so the vault's state vouches for who made each update.
    function _signerOf(Vault storage v, Command calldata command) internal view returns (address writer) {
        if (command.kind < BY_WRITER) return v.owner;
        if (command.head.length >= 20) writer = address(bytes20(command.head[command.head.length - 20:]));
        if (!_isWriter(v, writer)) revert NotWriter();
    }
}
