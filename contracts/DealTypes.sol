// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Challenge, Outcome} from "./Types.sol";

/// @notice What owner and provider agree to in a deal. Times are in seconds, and amounts in the currency's least unit.
/// @dev The order packs what each period reads into the first two slots.
struct DealTerms {
    address provider;
    uint24 period;
    uint24 judgeTime; // for how long a posted proof may be judged; 0 if every proof is
    uint16 samples;
    uint16 notice; // whole periods, after the one in which it is given
    bool trustsSequencer; // the seed comes from a chain block's hash, and not from its RANDAO value
    uint96 price; // for 2^30 bytes and 30 days
    uint96 leastPrice; // for a period
    uint40 maxBlocks; // the most that are paid for
    uint16 maxExtents; // the provider enforces this, when it countersigns
    uint96 penalty;
    uint96 forfeit; // for a wrong posted proof, the bounty included
    uint40 expiry; // the last second at which the deal can start
    address token; // zero for ether
    uint96 bounty;
    uint96 stake;
    uint32 number; // among the vault's deals, from 1
}

/// @notice Why a deal ends.
enum Notice {
    None,
    Deposit, // the only notice that funding takes back
    Owner,
    Provider
}

enum Change {
    Proposed,
    Started,
    Funded,
    Staked,
    NoticeGiven,
    Resumed,
    Unpaid,
    Forfeited,
    PaidEmpty,
    Withdrawn
}

/// @notice One entry of a deal in its vault's history.
struct DealChange {
    uint32 deal;
    Change change;
    address by; // zero for what follows from the rules
    address token;
    uint256 amount;
    uint32 periods; // that went unpaid
    uint64 endsAt; // 0 unless the deal is under notice
}

/// @notice A deal at one time, with every period before that settled.
struct DealStatus {
    DealTerms terms;
    address owner;
    uint64 start; // 0 until the provider has staked
    uint64 endsAt; // 0 unless it has started and is under notice
    Notice notice;
    bool over;
    uint32 nextRound; // the first period whose round has not been opened, from 0
    uint64 judgeBy; // 0 unless a posted proof can be judged
    uint32 paid;
    uint32 unpaid;
    uint32 unpaidInARow;
    uint256 deposit; // what is left of it, until the owner has it back
    uint256 stake; // the same
    uint256 earned;
    uint256 penalties; // with the owner's part of forfeits
    uint256 ownerDue; // what each can withdraw
    uint256 providerDue;
    uint64 time;
    uint64 chainBlock;
}

/// @notice What the escrow must know of a vault.
struct Basis {
    address owner;
    address provider;
    bytes32 keyHash;
    uint8 scheme;
    uint32 maxSamples;
    uint32 deals;
    bool empty;
    bool closing;
}

/// @notice The proof of a deal's round. Posting reads no key, and judging no header.
struct PaidAnswer {
    Challenge challenge;
    bytes32 seed;
    bytes header; // RLP, of the chain block that the seed comes from
    bytes key;
    bytes extents;
    bytes proof;
}

/// @title What the audit contract does for the escrow, and for nobody else
interface IPaidRounds {
    function openPaid(bytes32 vault, address provider, uint32 samples, uint64 latest, bytes32 salt)
        external
        returns (bytes32 pin, uint64 blocks);
    function endPaid(bytes32 vault, uint32 round, Outcome outcome, bytes calldata extents, bytes calldata evidence)
        external;
    function postPaid(bytes32 vault, uint32 round, uint64 judgeBy, bytes calldata extents, bytes calldata evidence)
        external;
    function judgePaid(Challenge calldata challenge, Outcome outcome, bytes calldata extents, bytes calldata evidence)
        external;
    function noteDeal(bytes32 vault, DealChange calldata change) external;
    function basis(bytes32 vault) external view returns (Basis memory);
    function verifier() external view returns (address);
}

/// @title What the audit contract tells the escrow. Neither call moves funds, so no token or payee can block it.
interface IDealHooks {
    /// @return endsAt When the deal ends, or 0 if it is over.
    function vaultClosing(bytes32 vault, uint32 number, address by) external returns (uint64 endsAt);
    function vaultEmptied(bytes32 vault, uint32 number, bool empty) external;
}
