// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

// The order of the groups.
uint256 constant R = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001;

/// @title BLS12-381 through the precompiles of EIP-2537
/// @dev Points are bytes in that EIP's encoding. Where a point may be bad, the result is empty or
/// false. Lack of gas always reverts, so that it never passes for a bad point.
library Bls12 {
    uint256 internal constant G1_SIZE = 128;
    uint256 internal constant G2_SIZE = 256;
    uint256 internal constant TERM_SIZE = G1_SIZE + 32;

    bytes internal constant G = hex"0000000000000000000000000000000017f1d3a73197d7942695638c4fa9ac0f"
        hex"c3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb"
        hex"0000000000000000000000000000000008b3f481e3aaa0f1a09e30ed741d8ae4"
        hex"fcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1";

    bytes internal constant MINUS_H = hex"00000000000000000000000000000000024aa2b2f08f0a91260805272dc51051"
        hex"c6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb8"
        hex"0000000000000000000000000000000013e02b6052719f607dacd3a088274f65"
        hex"596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e"
        hex"000000000000000000000000000000000d1b3cc2c7027888be51d9ef691d77bc"
        hex"b679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa"
        hex"0000000000000000000000000000000013fa4d4a0ad8b1ce186ed5061789213d"
        hex"993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed";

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
        return _guarded(G2_MSM, terms, G2_SIZE, G2_MSM_BUDGET).length != 0;
    }

    /// @notice Gives `point` plus the sum of up to three (point, scalar) terms, or nothing if a point
    /// is bad. `point` itself is only checked to be on the curve, so the result must go into a pairing.
    function addTerms(bytes memory point, bytes memory terms) internal view returns (bytes memory) {
        bytes memory sum = combine(terms);
        if (sum.length == 0) return sum;
        return _guarded(G1_ADD, bytes.concat(point, sum), G1_SIZE, ADD_BUDGET);
    }

    /// @notice Gives the sum of up to three (point, scalar) terms, or nothing if a point is bad.
    function combine(bytes memory terms) internal view returns (bytes memory) {
        return _guarded(G1_MSM, terms, G1_SIZE, G1_MSM_BUDGET);
    }

    /// @notice Gives the sum of any number of terms whose points are known to be good.
    function combineTrusted(bytes memory terms) internal view returns (bytes memory sum) {
        sum = _call(G1_MSM, terms, G1_SIZE, gasleft());
        if (sum.length == 0) revert NotEnoughGas();
    }

    /// @notice Says whether up to four pairs are good points whose pairings multiply to 1.
    function pairsCancel(bytes memory pairs) internal view returns (bool) {
        bytes memory result = _guarded(PAIRING, pairs, 32, PAIRING_BUDGET);
        return result.length != 0 && uint256(bytes32(result)) == 1;
    }

    /// @notice Gives U + y*G - z*Q, the point that both schemes pair with X, or nothing if a point is bad.
    function opening(bytes32 seed, bytes memory u, bytes calldata q, uint256 y) internal view returns (bytes memory) {
        uint256 z = uint256(keccak256(abi.encodePacked(seed, "z"))) % R;
        return addTerms(u, abi.encodePacked(G, y, q, R - z));
    }

    /// @dev A precompile fails in the same way on a bad point as on too little gas, and burns all that it
    /// was given. So a failure counts against the input only if the same budget is enough for points at
    /// infinity, which cost the same. If it is not, the price has risen, and the call gets all the gas left.
    function _guarded(address precompile, bytes memory input, uint256 size, uint256 budget)
        private
        view
        returns (bytes memory output)
    {
        output = _budgeted(precompile, input, size, budget);
        if (output.length != 0) return output;
        if (_budgeted(precompile, new bytes(input.length), size, budget).length != 0) return output;
        output = _call(precompile, input, size, gasleft());
        if (output.length == 0) revert PrecompileFailed();
    }

    function _budgeted(address precompile, bytes memory input, uint256 size, uint256 budget)
        private
        view
        returns (bytes memory)
    {
        // A call keeps back a 64th of the gas, and costs a little itself.
        unchecked {
            if (gasleft() < budget + budget / 32 + 5_000) revert NotEnoughGas();
        }
        return _call(precompile, input, size, budget);
    }

    function _call(address precompile, bytes memory input, uint256 size, uint256 budget)
        private
        view
        returns (bytes memory output)
    {
        uint256 expected;
        uint256 returned;
        assembly ("memory-safe") {
            output := mload(0x40)
            let answered := staticcall(budget, precompile, add(input, 0x20), mload(input), add(output, 0x20), size)
            expected := mul(size, answered)
            returned := returndatasize()
            mstore(output, expected)
            mstore(0x40, add(add(output, 0x20), size))
        }
        if (returned != expected) revert PrecompileFailed();
    }
}
