// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Command, Terms} from "./Types.sol";

/// @title EIP-712 hashing and signature checks
library Signatures {
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant TERMS_TYPE = keccak256(
        "Terms(address owner,address provider,bytes32 salt,uint8 scheme,bytes key,uint32 window,"
        "uint32 minInterval,uint32 maxSamples,uint32 maxGap,uint32 notice,bytes note)"
    );
    bytes32 private constant COMMAND_TYPE = keccak256(
        "Command(bytes32 vault,uint64 seq,bytes32 previous,uint8 kind,uint64 version,bytes32 packRoot,"
        "bytes32 catalogRoot,bytes32 extentsHash,uint64 blocks,bytes head,uint64 expiry)"
    );
    bytes32 private constant LOCK_TYPE = keccak256("Lock(bytes32 vault,uint32 period,uint64 serial)");

    function hashTerms(Terms calldata t) internal pure returns (bytes32) {
        return keccak256(
            bytes.concat(
                abi.encode(TERMS_TYPE, t.owner, t.provider, t.salt, t.scheme, keccak256(t.key)),
                abi.encode(t.window, t.minInterval, t.maxSamples, t.maxGap, t.notice, keccak256(t.note))
            )
        );
    }

    function hashCommand(Command calldata c) internal pure returns (bytes32) {
        return keccak256(
            bytes.concat(
                abi.encode(COMMAND_TYPE, c.vault, c.seq, c.previous, c.kind, c.version),
                abi.encode(c.packRoot, c.catalogRoot, c.extentsHash, c.blocks, keccak256(c.head), c.expiry)
            )
        );
    }

    function hashLock(bytes32 vault, uint32 period, uint64 serial) internal pure returns (bytes32) {
        return keccak256(abi.encode(LOCK_TYPE, vault, period, serial));
    }

    /// @notice Binds a struct hash to this chain and an audit contract. Nothing is cached, so a fork cannot replay.
    function digest(address audit, bytes32 structHash) internal view returns (bytes32) {
        bytes32 domain =
            keccak256(abi.encode(DOMAIN_TYPE, keccak256("Holdfast"), keccak256("1"), block.chainid, audit));
        return keccak256(abi.encodePacked(hex"1901", domain, structHash));
    }

    /// @dev Malleability is harmless here: replays are stopped by vault id and sequence number.
    function isFrom(bytes calldata signature, address signer, bytes32 hash) internal pure returns (bool) {
        if (signature.length != 65 || signer == address(0)) return false;
        return ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64])) == signer;
    }
}
