// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

uint8 constant SCHEME_COMPACT = 1;
uint8 constant SCHEME_BLS = 2;
uint8 constant SCHEME_ALGEBRAIC = 3;

/// @dev Marks the kind of a command that a writer signed. Its head then ends with the writer's account.
uint8 constant BY_WRITER = 0x80;
/// @dev A round on the whole vault qualifies with so many samples, and any round does if it covers every block.
uint32 constant QUALIFYING_SAMPLES = 460;

/// @notice What owner and provider agree to when they create a vault. Periods are in seconds.
struct Terms {
    address owner;
    address provider;
    bytes32 salt; // with the owner, names the vault
    uint8 scheme;
    bytes key; // the public key; for the algebraic scheme, a 32-byte commitment
    uint32 window; // the provider's time to answer a round
    uint32 minInterval; // least time between the openings of two rounds
    uint32 maxSamples;
    uint32 maxGap; // longest time the owner promises between rounds; 0 promises nothing
    uint32 notice; // time from a close to the end of the vault
    bytes note; // encrypted, for the owner alone
}

/// @notice One update of a vault. Its EIP-712 struct hash is the vault's next state.
struct Command {
    bytes32 vault;
    uint64 seq;
    bytes32 previous; // the state it applies to
    uint8 kind;
    uint64 version;
    bytes32 packRoot;
    bytes32 catalogRoot;
    bytes32 extentsHash;
    uint64 blocks;
    bytes head; // encrypted pointer to the catalog
    uint64 expiry;
}

/// @notice An opener's request for a round.
struct Request {
    bytes32 vault;
    bytes32 state; // the state that the scope refers to; zero accepts any
    uint32 samples;
    bool attested;
    bytes32 salt;
    bytes scope; // 16-byte ranges of positions; empty for the whole vault
}

/// @notice All that a round pins. The contract keeps its hash, and whoever ends the round repeats it.
struct Challenge {
    bytes32 vault;
    uint32 round;
    address opener;
    uint8 scheme;
    bool attested;
    uint64 seq;
    bytes32 state;
    bytes32 extentsHash;
    uint64 blocks;
    uint32 samples;
    bytes32 scopeHash;
    uint64 openedBlock;
    uint64 deadline;
    bytes32 salt;
}

/// @notice A provider's answer. An empty proof concedes, and then key, scope and extents are not read.
struct Answer {
    Challenge challenge;
    bytes32 seed;
    bytes key;
    bytes scope;
    bytes extents;
    bytes proof;
}

enum Outcome {
    None,
    Open,
    Passed,
    Failed,
    Missed,
    Void,
    Posted // a deal's proof that the contract has not judged
}

/// @notice A round as the clock shows it.
struct RoundStatus {
    uint32 round;
    Outcome outcome;
    bool attested;
    uint64 expiry; // the last second to answer or attest it; 0 once its outcome is recorded
}

/// @notice Rounds by outcome.
struct Tally {
    uint32 passed;
    uint32 failed;
    uint32 missed;
    uint32 abandoned; // void rounds
    uint32 open;
}

/// @notice A vault at one chain block.
struct Status {
    address owner;
    address provider;
    bytes32 state;
    uint64 seq;
    uint64 blocks;
    uint64 createdBlock;
    uint64 updatedBlock;
    uint64 lastEventBlock;
    uint64 lastOpenedAt;
    uint64 closesAt; // 0 unless a party gave notice
    uint32 rounds;
    Tally verified; // rounds that the contract judges
    Tally attested; // rounds that their opener judges
    RoundStatus last; // the newest round that is not open
    RoundStatus[] unrecorded; // open rounds, and lapsed ones that nobody has recorded
    uint64 chainBlock;
}

/// @notice An account that may sign updates and open rounds.
struct Writer {
    address account;
    uint64 until; // its last second
    bytes32 label; // encrypted, for the owner alone
}

/// @notice How long the provider keeps what an update drops, in seconds.
struct Lock {
    uint32 period;
    uint32 former; // a longer period, which holds until `formerUntil`
    uint64 formerUntil;
    uint64 serial; // of the signed change that set it
}

/// @notice A vault's qualifying rounds that the contract judged, as the clock shows them.
struct Qualifying {
    uint32 passed;
    uint32 failed;
    uint32 missed;
    uint64 lastPassedAt;
}

/// @notice What `Status` lacks of a vault, since contract 1 has none of it.
struct Standing {
    Lock lock;
    Writer[] writers;
    address origin; // the contract that the vault moved from, or zero
    uint64 ownerOpenedAt;
    uint64 othersOpenedAt;
    Qualifying qualifying;
    uint32 deals;
}
