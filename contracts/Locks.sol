// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Signatures} from "./Signatures.sol";
import {Lock} from "./Types.sol";
import {Vaults} from "./Vaults.sol";

/// @title The record of how long a provider has agreed to keep what updates drop
abstract contract Locks is Vaults {
    event LockSet(bytes32 indexed vault, uint64 previous, uint64 time, Lock lock);

    error StaleLock();

    /// @notice Sets the lock. Anyone may submit one that both parties signed, if its serial is above the last.
    /// A shorter one takes effect only when the period that is in force has run once more.
    function setLock(
        bytes32 vault,
        uint32 period,
        uint64 serial,
        bytes calldata ownerSignature,
        bytes calldata providerSignature
    ) external {
        Vault storage v = _existing(vault);
        Lock memory lock = v.lock;
        if (serial <= lock.serial) revert StaleLock();
        _requireBoth(v, v.owner, Signatures.hashLock(vault, period, serial), ownerSignature, providerSignature);
        uint32 inForce = block.timestamp < lock.formerUntil ? lock.former : lock.period;
        lock = period < inForce ? Lock(period, inForce, uint64(_now()) + inForce, serial) : Lock(period, 0, 0, serial);
        v.lock = lock;
        emit LockSet(vault, _link(v), _now(), lock);
    }
}
