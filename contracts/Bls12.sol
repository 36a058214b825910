// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

// The order of the groups.
uint256 constant R = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001;

/// @title BLS12-381 through the precompiles of EIP-2537
/// @dev Points are in that EIP's encoding, and the functions take their addresses in memory, so that a
/// verifier builds a pairing's input in place. False means a bad point; lack of gas always reverts.
library Bls12 {
    uint256 internal constant G1_SIZE = 128;
    uint256 internal constant G2_SIZE = 256;
    /// @dev A term is a G1 point and a scalar; a pair is a G1 point and a G2 point.
    uint256 internal constant TERM_SIZE = 160;
    uint256 internal constant PAIR_SIZE = 384;

    address private constant G1_ADD = address(0x0b);
    address private constant G1_MSM = address(0x0c);
    address private constant G2_MSM = address(0x0e);
    address private constant PAIRING = address(0x0f);

    /// @dev What a bad point may burn: each is above Prague's price for the largest call made here.
    uint256 private constant ADD_BUDGET = 2_000;
    uint256 private constant G1_MSM_BUDGET = 50_000;
    uint256 private constant G2_MSM_BUDGET = 90_000;
    uint256 private constant PAIRING_BUDGET = 200_000;

    /// @notice The transaction has too little gas to check the curve points.
    error NotEnoughGas();
    /// @notice A BLS12-381 precompile is missing, or failed where it had to succeed.
    error PrecompileFailed();

    /// @notice Says whether `key` is X, XA and, if `compact`, B: each in the subgroup and not infinity.
    function isKey(bytes calldata key, bool compact) internal view returns (bool) {
        if (key.length != (compact ? 3 : 2) * G2_SIZE) return false;
        bytes32 infinity = keccak256(new bytes(G2_SIZE));
        bytes memory terms;
        for (uint256 offset = 0; offset < key.length; offset += G2_SIZE) {
            bytes calldata point = key[offset:offset + G2_SIZE];
            if (keccak256(point) == infinity) return false;
            terms = abi.encodePacked(terms, point, uint256(1));
        }
        return _guarded(G2_MSM, addressOf(terms), terms.length, G2_SIZE, G2_MSM_BUDGET);
    }

    /// @notice Replaces up to three terms with their sum.
    function combine(uint256 terms, uint256 count) internal view returns (bool) {
        unchecked {
            return _guarded(G1_MSM, terms, count * TERM_SIZE, G1_SIZE, G1_MSM_BUDGET);
        }
    }

    /// @notice Replaces any number of terms, whose points are known to be good, with their sum.
    function combineTrusted(uint256 terms, uint256 count) internal view {
        if (!_call(G1_MSM, terms, count * TERM_SIZE, G1_SIZE, gasleft())) revert NotEnoughGas();
    }

    /// @notice Adds to a point the sum of the terms that follow it. The point itself is only checked
    /// to be on the curve, so the result must go into a pairing, which checks the subgroup.
    function addTerms(uint256 point, uint256 count) internal view returns (bool) {
        unchecked {
            return combine(point + G1_SIZE, count) && _guarded(G1_ADD, point, 2 * G1_SIZE, G1_SIZE, ADD_BUDGET);
        }
    }

    /// @notice Says whether up to four pairs are good points whose pairings multiply to 1.
    function pairsCancel(uint256 pairs, uint256 count) internal view returns (bool cancel) {
        unchecked {
            if (!_guarded(PAIRING, pairs, count * PAIR_SIZE, 32, PAIRING_BUDGET)) return false;
        }
        assembly ("memory-safe") {
            cancel := eq(mload(pairs), 1)
        }
    }

    /// @notice Given U at `pairs`, lays out the two pairs e(U + y*G - z*Q, X) * e(Q, XA) that both schemes have.
    /// @param q Where in calldata Q lies.
    /// @param key Where in calldata X and XA lie.
    function putOpening(uint256 pairs, bytes32 seed, uint256 q, uint256 y, uint256 key) internal view returns (bool) {
        if (y >= R) return false;
        uint256 z;
        assembly ("memory-safe") {
            mstore(0, seed)
            mstore(0x20, "z")
            z := keccak256(0, 0x21)
        }
        unchecked {
            putGTerm(pairs + G1_SIZE, y);
            putTerm(pairs + G1_SIZE + TERM_SIZE, q, R - (z % R));
            if (!addTerms(pairs, 2)) return false;
            put(pairs + G1_SIZE, key, G2_SIZE);
            put(pairs + PAIR_SIZE, q, G1_SIZE);
            put(pairs + PAIR_SIZE + G1_SIZE, key + G2_SIZE, G2_SIZE);
        }
        return true;
    }

    /// @notice Gives the address of a buffer's first byte.
    function addressOf(bytes memory buffer) internal pure returns (uint256 first) {
        assembly ("memory-safe") {
            first := add(buffer, 0x20)
        }
    }

    /// @notice Gives the offset in calldata of an argument's first byte.
    function offsetOf(bytes calldata argument) internal pure returns (uint256 first) {
        assembly ("memory-safe") {
            first := argument.offset
        }
    }

    /// @notice Copies from calldata.
    function put(uint256 to, uint256 from, uint256 size) internal pure {
        assembly ("memory-safe") {
            calldatacopy(to, from, size)
        }
    }

    /// @notice Writes a term whose point lies in calldata.
    function putTerm(uint256 to, uint256 point, uint256 scalar) internal pure {
        assembly ("memory-safe") {
            calldatacopy(to, point, G1_SIZE)
            mstore(add(to, G1_SIZE), scalar)
        }
    }

    /// @notice Writes a term whose point is G, the generator of G1.
    function putGTerm(uint256 to, uint256 scalar) internal pure {
        assembly ("memory-safe") {
            mstore(to, 0x17f1d3a73197d7942695638c4fa9ac0f)
            mstore(add(to, 0x20), 0xc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb)
            mstore(add(to, 0x40), 0x08b3f481e3aaa0f1a09e30ed741d8ae4)
            mstore(add(to, 0x60), 0xfcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1)
            mstore(add(to, 0x80), scalar)
        }
    }

    /// @notice Writes -H, where H is the generator of G2.
    function putMinusH(uint256 to) internal pure {
        assembly ("memory-safe") {
            mstore(to, 0x024aa2b2f08f0a91260805272dc51051)
            mstore(add(to, 0x20), 0xc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb8)
            mstore(add(to, 0x40), 0x13e02b6052719f607dacd3a088274f65)
            mstore(add(to, 0x60), 0x596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e)
            mstore(add(to, 0x80), 0x0d1b3cc2c7027888be51d9ef691d77bc)
            mstore(add(to, 0xa0), 0xb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa)
            mstore(add(to, 0xc0), 0x13fa4d4a0ad8b1ce186ed5061789213d)
            mstore(add(to, 0xe0), 0x993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed)
        }
    }

    /// @dev A precompile fails in the same way on a bad point as on too little gas, and burns all that it
    /// was given. So a failure counts against the input only if the same budget is enough for points at
    /// infinity, which cost the same. If it is not, the price has risen, and the call gets all the gas left.
    function _guarded(address precompile, uint256 data, uint256 size, uint256 resultSize, uint256 budget)
        private
        view
        returns (bool)
    {
        _requireGas(budget);
        if (_call(precompile, data, size, resultSize, budget)) return true;
        uint256 zeros = addressOf(new bytes(size));
        _requireGas(budget);
        if (_call(precompile, zeros, size, resultSize, budget)) return false;
        if (_call(precompile, data, size, resultSize, gasleft())) return true;
        revert PrecompileFailed();
    }

    function _requireGas(uint256 budget) private view {
        // A call keeps back a 64th of the gas, and costs a little itself.
        unchecked {
            if (gasleft() < budget + budget / 32 + 5_000) revert NotEnoughGas();
        }
    }

    /// @dev The result overwrites the start of the input.
    function _call(address precompile, uint256 data, uint256 size, uint256 resultSize, uint256 budget)
        private
        view
        returns (bool answered)
    {
        bool missing;
        assembly ("memory-safe") {
            answered := staticcall(budget, precompile, data, size, data, resultSize)
            missing := iszero(eq(returndatasize(), mul(answered, resultSize)))
        }
        if (missing) revert PrecompileFailed();
    }
}
