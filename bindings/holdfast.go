// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package bindings

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// Answer is an auto generated low-level Go binding around an user-defined struct.
type Answer struct {
	Challenge Challenge
	Seed      [32]byte
	Key       []byte
	Scope     []byte
	Extents   []byte
	Proof     []byte
}

// Basis is an auto generated low-level Go binding around an user-defined struct.
type Basis struct {
	Owner      common.Address
	Provider   common.Address
	KeyHash    [32]byte
	Scheme     uint8
	MaxSamples uint32
	Deals      uint32
	Empty      bool
	Closing    bool
}

// Challenge is an auto generated low-level Go binding around an user-defined struct.
type Challenge struct {
	Vault       [32]byte
	Round       uint32
	Opener      common.Address
	Scheme      uint8
	Attested    bool
	Seq         uint64
	State       [32]byte
	ExtentsHash [32]byte
	Blocks      uint64
	Samples     uint32
	ScopeHash   [32]byte
	OpenedBlock uint64
	Deadline    uint64
	Salt        [32]byte
}

// Command is an auto generated low-level Go binding around an user-defined struct.
type Command struct {
	Vault       [32]byte
	Seq         uint64
	Previous    [32]byte
	Kind        uint8
	Version     uint64
	PackRoot    [32]byte
	CatalogRoot [32]byte
	ExtentsHash [32]byte
	Blocks      uint64
	Head        []byte
	Expiry      uint64
}

// DealChange is an auto generated low-level Go binding around an user-defined struct.
type DealChange struct {
	Deal    uint32
	Change  uint8
	By      common.Address
	Token   common.Address
	Amount  *big.Int
	Periods uint32
	EndsAt  uint64
}

// Lock is an auto generated low-level Go binding around an user-defined struct.
type Lock struct {
	Period      uint32
	Former      uint32
	FormerUntil uint64
	Serial      uint64
}

// Qualifying is an auto generated low-level Go binding around an user-defined struct.
type Qualifying struct {
	Passed       uint32
	Failed       uint32
	Missed       uint32
	LastPassedAt uint64
}

// Request is an auto generated low-level Go binding around an user-defined struct.
type Request struct {
	Vault    [32]byte
	State    [32]byte
	Samples  uint32
	Attested bool
	Salt     [32]byte
	Scope    []byte
}

// RoundStatus is an auto generated low-level Go binding around an user-defined struct.
type RoundStatus struct {
	Round    uint32
	Outcome  uint8
	Attested bool
	Expiry   uint64
}

// Standing is an auto generated low-level Go binding around an user-defined struct.
type Standing struct {
	Lock           Lock
	Writers        []Writer
	Origin         common.Address
	OwnerOpenedAt  uint64
	OthersOpenedAt uint64
	Qualifying     Qualifying
	Deals          uint32
}

// Status is an auto generated low-level Go binding around an user-defined struct.
type Status struct {
	Owner          common.Address
	Provider       common.Address
	State          [32]byte
	Seq            uint64
	Blocks         uint64
	CreatedBlock   uint64
	UpdatedBlock   uint64
	LastEventBlock uint64
	LastOpenedAt   uint64
	ClosesAt       uint64
	Rounds         uint32
	Verified       Tally
	Attested       Tally
	Last           RoundStatus
	Unrecorded     []RoundStatus
	ChainBlock     uint64
}

// Tally is an auto generated low-level Go binding around an user-defined struct.
type Tally struct {
	Passed    uint32
	Failed    uint32
	Missed    uint32
	Abandoned uint32
	Open      uint32
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Owner       common.Address
	Provider    common.Address
	Salt        [32]byte
	Scheme      uint8
	Key         []byte
	Window      uint32
	MinInterval uint32
	MaxSamples  uint32
	MaxGap      uint32
	Notice      uint32
	Note        []byte
}

// Writer is an auto generated low-level Go binding around an user-defined struct.
type Writer struct {
	Account common.Address
	Until   uint64
	Label   [32]byte
}

// HoldfastMetaData contains all meta data concerning the Holdfast contract.
var HoldfastMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"AlreadyClosing\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadGap\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKey\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadMaxSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOrigin\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOutcome\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOwnerSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadProviderSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadScope\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWindow\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWriter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Create2EmptyBytecode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ExpiryTooFar\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedDeployment\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeadTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MustBeAttested\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchRound\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchVault\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAParty\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAuditor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotEscrow\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpener\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOwner\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotWriter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoteTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProviderCannotAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RoundEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedForgotten\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedNotReady\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleLock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleSeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleState\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyAuditors\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyBlocks\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyWriters\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooSoon\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownScheme\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultClosed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongChallenge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongExtents\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongKey\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongMethod\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongScope\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"AuditorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"}],\"name\":\"Closed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"Created\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"deal\",\"type\":\"uint32\"},{\"internalType\":\"enumChange\",\"name\":\"change\",\"type\":\"uint8\"},{\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"periods\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"endsAt\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structDealChange\",\"name\":\"change\",\"type\":\"tuple\"}],\"name\":\"DealChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"Ended\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"former\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"formerUntil\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structLock\",\"name\":\"lock\",\"type\":\"tuple\"}],\"name\":\"LockSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"}],\"name\":\"Migrated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"indexed\":false,\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"name\":\"Opened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"judgeBy\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"Posted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bytes4\",\"name\":\"reason\",\"type\":\"bytes4\"}],\"name\":\"Skipped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previousUpdate\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"}],\"name\":\"Updated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"writer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"until\",\"type\":\"uint64\"}],\"name\":\"WriterSet\",\"type\":\"event\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer\",\"name\":\"given\",\"type\":\"tuple\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer[]\",\"name\":\"answers\",\"type\":\"tuple[]\"}],\"name\":\"answerBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"evidence\",\"type\":\"bytes32\"}],\"name\":\"attest\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"auditors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"basis\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"deals\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"empty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"closing\",\"type\":\"bool\"}],\"internalType\":\"structBasis\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"create\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"code\",\"type\":\"bytes\"}],\"name\":\"createEscrow\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"endPaid\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"escrow\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"judgePaid\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"deal\",\"type\":\"uint32\"},{\"internalType\":\"enumChange\",\"name\":\"change\",\"type\":\"uint8\"},{\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"periods\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"endsAt\",\"type\":\"uint64\"}],\"internalType\":\"structDealChange\",\"name\":\"change\",\"type\":\"tuple\"}],\"name\":\"noteDeal\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest\",\"name\":\"request\",\"type\":\"tuple\"}],\"name\":\"open\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest[]\",\"name\":\"requests\",\"type\":\"tuple[]\"}],\"name\":\"openBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"latest\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"name\":\"openPaid\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"pin\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"ownedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"judgeBy\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"postPaid\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"providedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAuditor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"setLock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"}],\"name\":\"setOrigin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"writer\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"until\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"label\",\"type\":\"bytes32\"}],\"name\":\"setWriter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"standing\",\"outputs\":[{\"components\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"former\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"formerUntil\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"}],\"internalType\":\"structLock\",\"name\":\"lock\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"until\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"label\",\"type\":\"bytes32\"}],\"internalType\":\"structWriter[]\",\"name\":\"writers\",\"type\":\"tuple[]\"},{\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"ownerOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"othersOpenedAt\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"lastPassedAt\",\"type\":\"uint64\"}],\"internalType\":\"structQualifying\",\"name\":\"qualifying\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"deals\",\"type\":\"uint32\"}],\"internalType\":\"structStanding\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"createdBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"updatedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastEventBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"rounds\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"verified\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"attested\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus\",\"name\":\"last\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus[]\",\"name\":\"unrecorded\",\"type\":\"tuple[]\"},{\"internalType\":\"uint64\",\"name\":\"chainBlock\",\"type\":\"uint64\"}],\"internalType\":\"structStatus\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"update\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "1527fbad53465c03b04aa4cbd4e01e90b7",
	Bin: "0x60c0806040523461010c57611abb8181016001600160401b038111838210176100f8578291615e43833903905ff080156100ed57608052600b6040517fa2fda8f2775b69c11bf90dbcd4b138b3806d192e3f75060652b77b7dc060f0ea60408201525f60208201523081520160ff8153605590206001600160a01b031660a052604051615d3290816101118239608051818181611323015281816127980152614d2d015260a05181818161019a015281816106f2015281816107cf01528181610d8701528181610ddc01528181610f2801528181610fd1015281816112080152818161225601526125710152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f5f3560e01c8063084abf7514612c0557806328c7a649146127bc5780632b7ac3f3146127795780633947fc541461265457806339c79e0c146123ea578063494c1e701461222b5780634ea778c5146121f057806352ad0d5e14611b7957806353a6dd8e14611b3a57806354fd4d5014611b1f5780635cfe7b12146118905780636bcb2fa51461176c578063703bfccf146116b45780638087f13b1461128257806389e8e306146111935780638aa483501461112a5780638b1745e4146110b2578063a2a6559414610fb4578063b247ad6d14610f81578063c0d5a09b14610ecb578063d05c518d146108e0578063d0d20cce1461089f578063d881c7a514610759578063e1fcd1ec14610716578063e2fdcc17146106d2578063e42cee9414610533578063f0af9b98146104b75763f925687c1461014d575f80fd5b346104b45760a03660031901126104b457600435610169612c35565b906044359063ffffffff821682036104b257606435916001600160401b0383168093036104ae576001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016330361049f57818552846020526040852060016007600683015460701c161461047d575b61021067ffffffffffffffff60801b93604097959364ffffffffff60056001600160a01b0395015460781c16916157e8565b9416858501526084356101a0850152610180840190806001600160401b0383511611610475575b505160801b16608083018051158061043f575b6006610266601092875187528660205288872094511515615bf1565b9201916020835460701c1617179161037282549361035864ffffffffff43169161029863ffffffff8860281c16613382565b60108216156104325764ffffffffff8860481c165b64ffffffffff60ff8a60701c16958860a08f60ff9051976102cd89612f0c565b84895263ffffffff881660208a015285871660408a0152169687606082015289608082015201521664ffffffffff1989541617885568ffffffff00000000006dffffffffff00000000000000000089549260481b169260281b16906dffffffffffffffffff0000000000191617178655859060ff60701b82549160701b169060ff60701b1916179055565b835460ff60781b191660789190911b60ff60781b16178355565b6001600160801b038254161790557f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf8303864ffffffffff8451926103ef63ffffffff60208801511695885193849316835264ffffffffff421660208401526103da898401896137f3565b61022061020084015261022083019080613431565b0390a36001600160401b036101008351602081019061040e82866137f3565b6101c0815261041f6101e082612f27565b5190209201511682519182526020820152f35b64ffffffffff42166102ad565b506010600661026661046c8663ffffffff6101208a0151166001600160401b036101008b01511690615145565b9250505061024a565b81525f610237565b61048781846154b1565b6101de57634e487b7160e01b86526001600452602486fd5b637e223fb160e11b8552600485fd5b8480fd5b835b80fd5b50346104b45760203660031901126104b4576004356001600160401b03811161052f576104e8903690600401612e6f565b908260be1982360301935b8381101561052b578060051b83013585811215610527579061052161051b6001938601613ccb565b82614e15565b016104f3565b8280fd5b5080f35b5080fd5b50346104b4573660031901610220811261052f576101c0136104b4576101e4359060078210156104b45761059160043592838352826020526040832061059661058361057d6130bd565b83614e5b565b949092836101c43591615251565b614238565b6084358015908115810361065b57506106c3576044356001600160a01b0381169081810361065b575033036106b457836002831415806106a7575b8181610682575b506106735761065f57600482148061063c575b61062d5761062a9394610625836040519561020435602088015260208752610614604088612f27565b838952886020528460408a20615a5b565b6143b9565b80f35b63a0fa299760e01b8452600484fd5b50610184356001600160401b0381169081810361065b575042106105eb565b8580fd5b634e487b7160e01b84526021600452602484fd5b63900d8abd60e01b8552600485fd5b9050610693576004831415816105d8565b634e487b7160e01b85526021600452602485fd5b50508360038314156105d1565b6375ebae1160e11b8452600484fd5b636e63eb3160e01b8452600484fd5b50346104b457806003193601126104b45760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346104b457610749610755916001600160a01b03604061073636612c5f565b94919390931681526001602052206138d0565b60405191829182612c89565b0390f35b50346104b4573660031901610220811261052f576101c0136104b4576101c435600781101561052f576101e4356001600160401b038111610527576107a2903690600401612d57565b610204356001600160401b0381116104ae576107c2903690600401612d57565b9290936001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163303610890576107fd6137b6565b6108056130bd565b610124359663ffffffff88169788810361088c5750610104356001600160401b038116928382036108885761062a996108759463ffffffff935081109081159161087b575b501515606086015216835260043596878a528960205261086e858560408d2061517b565b36916135b7565b94614763565b6101cc915010155f61084a565b8a80fd5b8980fd5b637e223fb160e11b8652600486fd5b50346104b45760203660031901126104b4576004356001600160401b03811161052f57610260600319823603011261052f5761059161062a91600401614af4565b5034610e31576108ef36612dfe565b6108fd859394969535613970565b9361090785613aa3565b610ebc5760058501549160016001600160401b038460a01c1601936001600160401b038511610e785761093c602087016137a2565b6001600160401b03808716911614801590610eaa575b610e9b5761096361014087016137a2565b6001600160401b0342911610610e8c5761098061014087016137a2565b62015180420190814211610e78576001600160401b031611610e69576101006109ad61012088018861356a565b905011610e5a5764ffffffffff6001600160401b036109cf61010089016137a2565b1611610e4b57610b34926109e5602088016137a2565b6001600160401b036109f960608a0161355c565b60ff610a0760808c016137a2565b9183604051957f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f560208801528d35604088015216606086015260408c013560808601521660a08401521660c082015260c08152610a6560e082612f27565b87610b1f610a7661010083016137a2565b6001600160401b03610a8f61086e61012086018661356a565b60208151910120610aa361014086016137a2565b90826040519460e0602087019860a08101358a5260c081013560408901520135606087015216608085015260a08401521660c082015260c08152610ae860e082612f27565b60206040519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f198101835282612f27565b519020998a610b2e898b61502d565b8a614255565b6001600160401b03610b4961010085016137a2565b161563ffffffff600186015460c01c16918215159081610e35575b50610d7d575b50508293946003600594015560e08201356004850155828401547fffffffff00000000000000000000000000ffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000073ffffffffff000000000000000000000000000000610be461010087016137a2565b60781b169360a01b169116171782840155610c20836006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b03610c9560208501612d43565b1660a0820152604083013560c082015260ff610cb3606085016133f2565b1660e08201526001600160401b03610ccd60808501612d43565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b03610d0a6101008501612d43565b1661018082015280610d37610d23610120860186613400565b6101606101a08501526101e0840191613431565b936001600160401b03610d4d6101408301612d43565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff0000000000161791015580f35b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163b15610e3157604051916307efa6f960e41b835284356004840152602483015260448201525f81606481836001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af18015610e2657610e0f575b80610b6a565b60059394505f610e1e91612f27565b5f9392610e09565b6040513d5f823e3d90fd5b5f80fd5b64ffffffffff915060781c16158114155f610b64565b633f836abd60e11b5f5260045ffd5b6375c27a7960e01b5f5260045ffd5b632414776560e11b5f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b630407b05b60e31b5f5260045ffd5b633902a9c960e01b5f5260045ffd5b50600387015460408701351415610952565b636f919cbd60e11b5f5260045ffd5b34610e31576020366003190112610e31576004356001600160401b038111610e315761086e610efe913690600401612d57565b805115610f72575f8160206001600160a01b039351910182f5168015610f5e576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001603610f4f57005b637e223fb160e11b5f5260045ffd5b3d610e265763b06ebf3d60e01b5f5260045ffd5b631328927760e21b5f5260045ffd5b34610e31576060366003190112610e3157610f9a612c35565b6044358015158103610e3157610fb291600435613626565b005b34610e3157610fc236612d84565b93919095946001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163303610f4f577f6c62088636064fb86ca02f5b36c680a983a0d204a6ca547934904e9b4f929d5e9463ffffffff61109d6001600160401b03966110ad95611038868c61436b565b508a5f525f6020528861106f60405f206006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b986040519a8b9a168a5264ffffffffff421660208b015216604089015260a0606089015260a0880191613431565b9285840360808701521697613431565b0390a3005b34610e31576040366003190112610e31576111006004356110d1612d1f565b90805f525f60205260405f20906110e88383614e5b565b93909263ffffffff84511615611116575b5050614fbf565b1561110757005b63a0fa299760e01b5f5260045ffd5b6111239161059191614f0b565b84806110f9565b34610e31576020366003190112610e31576004356001600160401b038111610e315761115a903690600401612e6f565b3682900361025e19015f5b82811015610fb2578060051b8401359082821215610e315761118d61051b6001938701614af4565b01611165565b34610e315760a0366003190112610e31576004356111af612d1f565b906044356007811015610e31576064356001600160401b038111610e31576111db903690600401612d57565b916084356001600160401b038111610e31576111fb903690600401612d57565b6001600160a01b039691967f0000000000000000000000000000000000000000000000000000000000000000163303610f4f57610fb2966108759161123e6137b6565b50875f525f60205261086e8560405f206112588782614e5b565b91819863ffffffff8351161561126f575b50615a5b565b61059161127c9183614f0b565b8e611269565b34610e315761129036612dfe565b90939161129c836133de565b60405160208101916bffffffffffffffffffffffff199060601b16825260408501356034820152603481526112d2605482612f27565b51902093845f525f60205260405f20926001600160a01b038454166116a55760405196633fa2a4f160e11b88526020600489015260208880611317602482018a613451565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa978815610e26575f98611649575b50846001600160a01b036115dc6001600160401b03966115508a9760209d6113e561163e998f9e99887fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d49f6116179c60036113b192019687556133de565b1689198b5416178a5560208d01966113c8886133de565b958a60018d0197168b198854161787558b5495548b87168d614255565b897fffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff78ffffffff00000000000000000000000000000000000000000061145260a074ff00000000000000000000000000000000000000006114486060870161355c565b821b1694016130d0565b60a81b169216171786556114a361146b60c08b016130d0565b87547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660c89190911b63ffffffff60c81b16178755565b6114af60e08a016130d0565b86547cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e89190911b7fffffff0000000000000000000000000000000000000000000000000000000000161786556115086101208a016130d0565b7fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff77ffffffff000000000000000000000000000000000000000083549260a01b169116179055565b60058401805464ffffffffff19164364ffffffffff1617905561157961086e608089018961356a565b8051908d012060028501557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470600485015560078401805460ff19166001179055826115c3886133de565b165f5260018c526115d78a60405f206135ed565b6133de565b165f52600289526115f08760405f206135ed565b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526060830190613451565b0390a2604051908152f35b94975094916020853d60201161169d575b8161166760209383612f27565b81010312610e315793519691949193917fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d4611353565b3d915061165a565b63108e5c5f60e21b5f5260045ffd5b34610e31576020366003190112610e3157604a6116d2600435613970565b01604051806020835491828152019081935f5260205f20905f5b81811061174d5750505081611702910382612f27565b604051918291602083019060208452518091526040830191905f5b81811061172b575050500390f35b82516001600160a01b031684528594506020938401939092019160010161171d565b82546001600160a01b03168452602090930192600192830192016116ec565b34610e31576020366003190112610e31575f60e060405161178c81612ef0565b8281528260208201528260408201528260608201528260808201528260a08201528260c082015201526101006117c3600435613970565b60ff81549163ffffffff6001600160a01b038416938160018401549160056002860154950154958695604051906117f982612ef0565b8982526001600160a01b036020830181881681526040840192835264ffffffffff60e06060860195878960a01c168752608081019860e81c89528960a082019b60c01c168b528260c082019d60781c16158d52019b60501c1615158b526040519b8c52511660208b01525160408a01525116606088015251166080860152511660a084015251151560c083015251151560e0820152f35b34610e315761189e36612d84565b90939291946118ac87613970565b90604d8201946118bb86612f6c565b966001600160401b038060608a015116921691821115611b105763ffffffff60c098611974611a839783947fd07088cef70bbb02384a198a459300e4da0311d97afb7b30e8db4a7d0753410e9d8f9b611adf9c6001600160a01b038c541690886040519c8d92604060208501947f4c2454cb4b48c7da331259cd9f99c64f0039fe973a8ce70d4b581e2747f1df4f86520152169b8c60608201528b60808201526080815261196a60a082612f27565b519020908c614255565b60408101516001600160401b0316421015611b095760200151165b1680831015611ae257806119b26001600160401b039264ffffffffff42166133be565b90604051946119c086612eba565b855260208501521660408301526060820152935b8451815460208088015167ffffffff00000000911b1663ffffffff90921667ffffffffffffffff1990911617178155604085015181547fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000067ffffffffffffffff60801b60608a015160801b169360401b169116171790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff4216602084015260408301906001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565ba2005b5060405191611af083612eba565b82525f60208301525f60408301526060820152936119d4565b511661198f565b633300b55b60e11b5f5260045ffd5b34610e31575f366003190112610e3157602060405160028152f35b34610e31576020366003190112610e31576004356001600160401b038111610e315760c06003198236030112610e3157610591610fb291600401613ccb565b34610e31576020366003190112610e315760405161020081018181106001600160401b038211176121dc576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f610140820152611bf1613358565b610160820152611bff613358565b610180820152611c0d612f48565b6101a082015260606101c08201525f6101e0820152611c2d600435613970565b6001600160a01b0381541682526001600160a01b036001820154166020830152600381015460408301526005810154906001600160401b038260a01c16606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b03610120850111176121dc57610120830160405260ff600883015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c16610100840152600160078260701c161460ff60c085015116905f146121d45760ff60015b160160ff8111610e7857611dbf60ff8216612fb2565b90611dcd6040519283612f27565b60ff16808252601f1990611de090612fb2565b015f5b8181106121bd5750506101c0850152600782015463ffffffff808260b81c169160581c160163ffffffff8111610e7857611eff9160ff9163ffffffff86511663ffffffff6020880151169063ffffffff60405193611e4085612ed5565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a0890151169160405193611e9985612ed5565b84526020840152604083015260608201525f6080820152610180870152611ed363ffffffff60e08701511683610100880151169088613b7e565b63ffffffff610140870151166001811161219e575b5060701c1663ffffffff6101408601511685613b7e565b5f5b6101c084015151811015611fbb5760019060ff60c08501511681105f14611fa657611f9f81611f88611f3f611f398360098901613013565b50613022565b6001600160401b0363ffffffff82511691611f6160408201511515918a613a0a565b9060405193611f6f85612eba565b8452886020850152604084015216606082015288613bee565b6101c088015190611f998383612ff2565b52612ff2565b5001611f01565b611f9f81611f88611fb68661399c565b611f3f565b836040516020815261038081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff610140840151166101608301526120db61016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b61212561018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b6121396101a08401516102c0840190612ce3565b6101c083015190610360610340840152815180915260206103a084019201905f5b81811061217e575050506001600160401b036101e083940151166103608301520390f35b90919260206080826121936001948851612ce3565b01940192910161215a565b6121aa6121b79161339a565b838360781c169088613b7e565b86611ee8565b6020906121c8612f48565b82828601015201611de3565b60ff5f611da9565b634e487b7160e01b5f52604160045260245ffd5b34610e31576080366003190112610e3157612209612c35565b6044359064ffffffffff82168203610e3157610fb2916064359160043561312a565b34610e3157610100366003190112610e315760043560e0366023190112610e31576001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163303610f4f57805f525f6020526122d660405f206122926130bd565b600182019081549063ffffffff808360c01c169116116123a9575b50506006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b6001600160401b036040519116815264ffffffffff4216602082015263ffffffff6122ff612d1f565b166040820152604435600a811015610e315760608201526064356001600160a01b038116809103610e315760808201526084356001600160a01b038116809103610e315760a082015260a43560c082015260c43563ffffffff8116809103610e315760e082015260e4356001600160401b038116809103610e315781610120916101007ffd213818cd287e6cebdf10f5ece3a54a3312a35afa564738c33ca53db46c1d5b940152a2005b7fffffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff60c01b6123da6130bd565b60c01b16911617905583806122ad565b34610e31576020366003190112610e315760043561240781613970565b6001600160a01b038154163314158061263d575b61262e576005810164ffffffffff815460501c1661261f5760018201805460c01c63ffffffff1680612541575061253664ffffffffff6124fb7fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f7955f5b63ffffffff844216965460a01c1661249081886130a1565b828616908616111561253b576124a79150866130a1565b6effffffffff0000000000000000000087549160501b16906effffffffff0000000000000000000019161786556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9354604080516001600160401b03909616865264ffffffffff9485166020870152339086015260501c16909116606083015281906080820190565b0390a2005b506124a7565b60405190636d65cb6560e11b825285600483015260248201523360448201526020816064815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115610e26575f916125d8575b5064ffffffffff6124fb7fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f795826125369416612478565b90506020813d602011612617575b816125f360209383612f27565b81010312610e3157516001600160401b0381168103610e315764ffffffffff6125a1565b3d91506125e6565b6301058af760e51b5f5260045ffd5b63c749b68960e01b5f5260045ffd5b506001600160a01b0360018201541633141561241b565b34610e31576040366003190112610e3157600435612670612c35565b61267982613a77565b6001600160401b03600582015460a01c1615801590612763575b8015612752575b8015612740575b612731577f0b7e09f369a61ea4d749d125fa5df7014d37da5aba2616f5c23e46a18cc7f1a1916001600160a01b0361270b83604e6060950183851684198254161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff42166020840152166040820152a2005b631c2f59db60e01b5f5260045ffd5b50306001600160a01b038316146126a1565b506001600160a01b0382161561269a565b506001600160a01b03604e820154161515612693565b34610e31575f366003190112610e315760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610e31576020366003190112610e315760405160e081018181106001600160401b038211176121dc576040526127f1612f48565b815260208101906060825260408101915f835260608201915f835260808101925f845260a0820190612821612f48565b825260c08301915f8352612836600435613970565b612842604d8201612f6c565b85526001600160a01b03604e820154168852604c810197885461286481612fb2565b906128726040519283612f27565b808252612881601f1991612fb2565b015f5b818110612bd65750508752604b8201955f5b88515181101561292457806001600160a01b03806128b66001948f612fc9565b90549060031b1c16165f528860205261291d818d6001600160a01b036128e08360405f2093612fc9565b90549060031b1c16908564ffffffffff825416910154906040519261290484612e9f565b8352602083015260408201528c5190611f998383612ff2565b5001612896565b5087908960078501966006860197885460208160701c1615156001145f14612bc5575064ffffffffff80825460081c165b8a5460208160701c16155f14612bb957508180845460081c165b1685521682525464ffffffffff6040519161298983612eba565b63ffffffff8160581c16835263ffffffff8160781c16602084015263ffffffff8160981c16604084015260301c166060820152875263ffffffff600187015460c01c16895260ff600887015460c01c1694600160075f9a5460701c1614985b8915612bae576129fd60ff60015b1688613006565b811015612a825760019087811015612a7457612a1f611f398260098c01613013565b606081015115159081612a57575b50612a39575b016129e8565b60408a510163ffffffff612a4f8183511661308a565b169052612a33565b6001600160401b039150612a6b908b613a0a565b1642118d612a2d565b612a7d8961399c565b612a1f565b8a86868b8787876040519560208752612ada6101c08801966020890190516001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565b51946101a060a0880152855180915260206101e088019601905f5b818110612b6e5750505063ffffffff936001600160401b038798948180956001600160a01b03606096511660c08c0152511660e08a015251166101008801525184815116610120880152846020820151166101408801528460408201511661016088015201511661018085015251166101a08301520390f35b9091966020606060019260408b516001600160a01b0381511683526001600160401b03858201511685840152015160408201520198019101919091612af5565b6129fd60ff5f6129f6565b82809160481c1661296f565b64ffffffffff809160481c16612955565b60209060409b999b51612be881612e9f565b5f81525f838201525f604082015282828601015201999799612884565b34610e31576107556107496001600160a01b03612c2136612c5f565b929091165f52600260205260405f206138d0565b602435906001600160a01b0382168203610e3157565b35906001600160a01b0382168203610e3157565b6060906003190112610e31576004356001600160a01b0381168103610e3157906024359060443590565b60206040818301928281528451809452019201905f5b818110612cac5750505090565b8251845260209384019390920191600101612c9f565b906007821015612ccf5752565b634e487b7160e01b5f52602160045260245ffd5b6001600160401b036060809263ffffffff8151168552612d0b60208201516020870190612cc2565b604081015115156040860152015116910152565b6024359063ffffffff82168203610e3157565b359063ffffffff82168203610e3157565b35906001600160401b0382168203610e3157565b9181601f84011215610e31578235916001600160401b038311610e315760208381860195010111610e3157565b9060a0600319830112610e31576004359160243563ffffffff81168103610e3157916044356001600160401b0381168103610e3157916064356001600160401b038111610e315781612dd891600401612d57565b92909291608435906001600160401b038211610e3157612dfa91600401612d57565b9091565b906060600319830112610e31576004356001600160401b038111610e31576101608184036003190112610e3157600401916024356001600160401b038111610e315781612e4d91600401612d57565b92909291604435906001600160401b038211610e3157612dfa91600401612d57565b9181601f84011215610e31578235916001600160401b038311610e31576020808501948460051b010111610e3157565b606081019081106001600160401b038211176121dc57604052565b608081019081106001600160401b038211176121dc57604052565b60a081019081106001600160401b038211176121dc57604052565b61010081019081106001600160401b038211176121dc57604052565b60c081019081106001600160401b038211176121dc57604052565b90601f801991011681019081106001600160401b038211176121dc57604052565b60405190612f5582612eba565b5f6060838281528260208201528260408201520152565b90604051612f7981612eba565b60606001600160401b0382945463ffffffff8116845263ffffffff8160201c166020850152818160401c16604085015260801c16910152565b6001600160401b0381116121dc5760051b60200190565b8054821015612fde575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b8051821015612fde5760209160051b010190565b91908201809211610e7857565b6040821015612fde5701905f90565b9060405161302f81612f0c565b60a081935463ffffffff8116835264ffffffffff8160201c16602084015260ff8160481c161515604084015260ff8160501c161515606084015260ff8160581c16151560808401526001600160801b03199060201b16910152565b63ffffffff1663ffffffff8114610e785760010190565b9064ffffffffff8091169116019064ffffffffff8211610e7857565b60243563ffffffff81168103610e315790565b3563ffffffff81168103610e315790565b90815491680100000000000000008310156121dc578261310991600161312895018155612fc9565b9091906001600160a01b038084549260031b9316831b921b1916179055565b565b929161313584613a77565b604b8101936001600160a01b0384165f528460205264ffffffffff60405f205416159064ffffffffff84169081155f1461323457505061322d576131e7817f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d956131a586604c6132289601613ac6565b6001600160a01b0386165f526020525f60016040822082815501556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b604080516001600160401b0390921682524264ffffffffff90811660208401526001600160a01b039095169082015292909116606083015281906080820190565b0390a2565b5050505050565b61324084929394613aa3565b610ebc576001600160a01b0386169384158015613345575b801561332f575b613320578080613312575b613303576132f1575b6040519060408201908282106001600160401b038311176121dc577f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d98613228966131e7966001946040528552602085019283525f5260205264ffffffffff8060405f209451161664ffffffffff19845416178355519101556115f0565b6132fe86604c84016130e1565b613273565b6376bdb55360e01b5f5260045ffd5b506040604c8401541461326a565b6313fb9a0f60e11b5f5260045ffd5b506001600160a01b03600184015416851461325f565b506001600160a01b038354168514613258565b6040519061336582612ed5565b5f6080838281528260208201528260408201528260608201520152565b63ffffffff60019116019063ffffffff8211610e7857565b63ffffffff5f199116019063ffffffff8211610e7857565b6007821015612ccf5752565b906001600160401b03809116911601906001600160401b038211610e7857565b356001600160a01b0381168103610e315790565b359060ff82168203610e3157565b9035601e1982360301811215610e315701602081359101916001600160401b038211610e31578136038313610e3157565b908060209392818452848401375f828201840152601f01601f1916010190565b613559916001600160a01b0361346683612c4b565b1681526001600160a01b0361347d60208401612c4b565b1660208201526040820135604082015260ff61349b606084016133f2565b16606082015261354a6134c76134b46080850185613400565b6101606080860152610160850191613431565b9263ffffffff6134d960a08301612d32565b1660a084015263ffffffff6134f060c08301612d32565b1660c084015263ffffffff61350760e08301612d32565b1660e084015263ffffffff61351f6101008301612d32565b1661010084015263ffffffff6135386101208301612d32565b16610120840152610140810190613400565b91610140818503910152613431565b90565b3560ff81168103610e315790565b903590601e1981360301821215610e3157018035906001600160401b038211610e3157602001918136038313610e3157565b6001600160401b0381116121dc57601f01601f191660200190565b9291926135c38261359c565b916135d16040519384612f27565b829481845281830111610e31578281602093845f960137010152565b8054680100000000000000008110156121dc5761360f91600182018155612fc9565b819291549060031b91821b915f19901b1916179055565b919061363183613a77565b90604982016001600160a01b0382165f528060205260ff60405f20541690841515809215151461379a57604a8401941561375b5761366e84613aa3565b610ebc576001600160a01b036001850154166001600160a01b0384161461374c57604085541461373d576137126080946001600160a01b03926136d2867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17996130e1565b8386165f5260205260405f2060ff1981541660ff86161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b63d12ae21b60e01b5f5260045ffd5b63a7bdcf7d60e01b5f5260045ffd5b6137126080946001600160a01b0392613795867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799613ac6565b6136d2565b505050505050565b356001600160401b0381168103610e315790565b604051906137c382612f0c565b5f60a0838281528260208201528260408201528260608201528260808201520152565b358015158103610e315790565b6101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b91908203918211610e7857565b92918354828082115f14613968576138e7916138c3565b808210156139605750905b6138fb82612fb2565b916139096040519384612f27565b808352613918601f1991612fb2565b01366020840137815f5b8351811015613959578061394161393b60019386613006565b88612fc9565b90549060031b1c6139528287612ff2565b5201613922565b5093505050565b9050906138f2565b50505f6138e7565b5f525f60205260405f20906001600160a01b038254161561398d57565b63018f228560e41b5f5260045ffd5b6006906139a76137b6565b5001548060701c90608082161515916040601082161515918151946139cb86612f0c565b63ffffffff8560281c16865264ffffffffff8560481c16602087015282860152161515606084015260808301526001600160801b03191660a082015290565b906080810151613a6257604063ffffffff64ffffffffff602084015116935460a81c1691015115155f14613a595760ff60025b16026001600160401b038116908103610e7857613559916133be565b60ff6001613a3d565b6001600160401b03915060a0015160801c1690565b613a8090613970565b906001600160a01b038254163303613a9457565b6330cd747160e01b5f5260045ffd5b6005015460501c64ffffffffff168015159081613abe575090565b905042101590565b6001600160a01b0390911691905f5b836001600160a01b03613ae88385612fc9565b90549060031b1c1614613b05575f198114610e7857600101613ad5565b909192508154905f198201918211610e78576131096001600160a01b03613b2f613b3e9486612fc9565b90549060031b1c169184612fc9565b80548015613b6a575f190190613b548282612fc9565b6001600160a01b0382549160031b1b1916905555565b634e487b7160e01b5f52603160045260245ffd5b6101a00180515163ffffffff92831693919216831180613be0575b613ba257505050565b60078116906007821015612ccf576080613bd2911615159160405194613bc786612eba565b8552602085016133b2565b60408301525f606083015252565b506001600782161415613b99565b8190613bf8612f48565b5060408201805115613cbf57610180820151905b6001600160401b03606085015116421115613ca057805115613c9657613c3760055b602086016133b2565b5115613c7a5760600163ffffffff613c518183511661308a565b1690525b6101a063ffffffff83511691019063ffffffff8251511610613c7657505090565b5290565b60400163ffffffff613c8e8183511661308a565b169052613c55565b613c376004613c2e565b509050608091500163ffffffff613cb98183511661308a565b16905290565b61016082015190613c0c565b8035805f525f60205260405f208054916001600160a01b038316801561422757331492831580614205575b806141e5575b6141d457613d0983613aa3565b6141c357602085013580151590816141b4575b506141a357600360ff8260a01c161480614190575b61417f57604085019163ffffffff613d48846130d0565b16158015614164575b6141525764ffffffffff600585015460781c1693841561413f57613d8360a0880195613d7d878a61356a565b9061592d565b92831561412b57600682015460208160701c16151588145f1461411c575064ffffffffff600783015460081c165b64ffffffffff8116151591826140ef575b50506140dc57613ddc9086156140d457603f905b836156d3565b156140c257613ded613df3936130d0565b906157e8565b92613e00606082016137e6565b608085019015158152613e1661086e848461356a565b602081519101206101408601525f194301438111610e78577f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf830389364ffffffffff93613e8d9260405160208101916080840135835240604082015260408152613e7f606082612f27565b5190206101a089015261356a565b94156140ba575f905b60405160208101613ea7818a6137f3565b6101c08252613eb86101e083612f27565b6001600160801b031991519020169183511580614088575b613ee99089515f525f60205260405f2095511515615bf1565b17926006810190601085161561403d575061402e92936020825460701c1617935b613fda82549561035888431691613f2963ffffffff8a60281c16613382565b6010821615614035578a8a60481c165b8b60ff8c60701c16958860a060ff60405197613f5489612f0c565b84895263ffffffff881660208a015285871660408a015216968760608201528960808201520152168c1989541617885568ffffffff00000000006dffffffffff00000000000000000089549260481b169260281b16906dffffffffffffffffff0000000000191617178655859060ff60701b82549160701b169060ff60701b1916179055565b6001600160801b0382541617905586519561401a63ffffffff60208a0151169860405196879616865264ffffffffff4216602087015260408601906137f3565b610220610200850152610220840191613431565b0390a35f90565b8a4216613f39565b9261402e936020861615159083549160208360701c16151503614062575b5050613f0a565b6007019065ffffffffff0082549160401c169065ffffffffff0019161790555f8061405b565b50613ee96140b363ffffffff6101208b0151166001600160401b036101008c0151168a151591615145565b9050613ed0565b602090613e96565b506359a5f14560e01b95945050505050565b602f90613dd6565b50636fed7d8560e01b9695505050505050565b64ffffffffff92509063ffffffff61410b9260c81c16906130a1565b1664ffffffffff4216105f80613dc2565b60481c64ffffffffff16613db1565b506339791f4160e21b979650505050505050565b50638bc7658760e01b9695505050505050565b506330db0bf960e01b95945050505050565b5061416e836130d0565b63ffffffff8360e81c911611613d51565b506333d9ac4360e21b949350505050565b5061419d606086016137e6565b15613d31565b50633902a9c960e01b949350505050565b9050600384015414155f613d1c565b50636f919cbd60e11b949350505050565b506317568c8f60e21b949350505050565b50335f908152604b8401602052604090205464ffffffffff164211613cfc565b506001600160a01b0333165f526049830160205260ff60405f20541615613cf6565b5063018f228560e41b949350505050565b906001600160e01b031982161561425157505f5260045ffd5b9050565b95929061432a9295949560405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a081526142f160c082612f27565b5190209060405190602082019261190160f01b8452602283015260428201526042815261431f606282612f27565b5190209586926159cd565b1561435c576001600160a01b03600161434695015416916159cd565b1561434d57565b63209a7e0f60e01b5f5260045ffd5b639a10af2360e01b5f5260045ffd5b9190916143766137b6565b505f525f602052613128600660405f206143908582614e5b565b91819663ffffffff835116156143a65750615a5b565b6105916143b39183614f0b565b5f611269565b919092825f525f60205260405f20936008850160408201908151155f1461468d576007851015612ccf57600385036146405763ffffffff6143fc8183541661308a565b1663ffffffff198254161790555b6060820151156145b55760078601926007851015612ccf57846145016144dd63ffffffff6020966001600160401b039860027f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f1461454f5780546effffffff0000000000000000000000614485858360581c16613382565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b5116996006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b935115159160405196879516855264ffffffffff4216868601526040850190612cc2565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b6003860361458657805463ffffffff60781b61456f858360781c1661308a565b60781b169063ffffffff60781b19161790556144b3565b805463ffffffff60981b1963ffffffff60981b6145a7868460981c1661308a565b60981b1691161790556144b3565b60078493941015612ccf577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d93836145016144dd63ffffffff60209660026001600160401b03991480614637575b156144b35760078c01805463ffffffff60b81b198460b81b614629868460b81c1661308a565b60b81b1691161790556144b3565b50865115614603565b6004851461464f575b5061440a565b8061466663ffffffff614687935460201c1661308a565b67ffffffff0000000082549160201b169067ffffffff000000001916179055565b5f614649565b6007851015612ccf57600285036146d157805463ffffffff60401b6146ba63ffffffff8360401c1661308a565b60401b169063ffffffff60401b191617905561440a565b6003850361470c57805463ffffffff60601b6146f563ffffffff8360601c1661308a565b60601b169063ffffffff60601b191617905561440a565b6004850361474757805463ffffffff60801b61473063ffffffff8360801c1661308a565b60801b169063ffffffff60801b191617905561440a565b8061150863ffffffff61475e935460a01c1661308a565b61440a565b939190845f525f60205260405f2095600887019160408101928351155f14614a1e576007851015612ccf57600385036149f25763ffffffff6147a78183541661308a565b1663ffffffff198254161790555b60608101511561495a5760078801906007851015612ccf577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b0396866148b361488f63ffffffff6148c99660209b9860028d9a145f146148f45780546effffffff0000000000000000000000614837858360581c16613382565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b51169d6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b97511515916040519a8b9916895264ffffffffff4216878a01526040890190612cc2565b606087015260c0608087015260c0860191613431565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b6003860361492b57805463ffffffff60781b614914858360781c1661308a565b60781b169063ffffffff60781b1916179055614865565b805463ffffffff60981b1963ffffffff60981b61494c868460981c1661308a565b60981b169116179055614865565b9493926007811015612ccf576148c96001600160401b0395602095836148b361488f63ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9c8f60028d9a14806149e9575b6149ba575b50614865565b600701805463ffffffff60b81b198460b81b6149da868460b81c1661308a565b60b81b1691161790558f6149b4565b508b51156149af565b60048514614a01575b506147b5565b8061466663ffffffff614a18935460201c1661308a565b5f6149fb565b6007851015612ccf5760028503614a6257805463ffffffff60401b614a4b63ffffffff8360401c1661308a565b60401b169063ffffffff60401b19161790556147b5565b60038503614a9d57805463ffffffff60601b614a8663ffffffff8360601c1661308a565b60601b169063ffffffff60601b19161790556147b5565b60048503614ad857805463ffffffff60801b614ac163ffffffff8360801c1661308a565b60801b169063ffffffff60801b19161790556147b5565b8061150863ffffffff614aef935460a01c1661308a565b6147b5565b9081355f525f60205260405f20614b16614b10602085016130d0565b82614e5b565b9093614b296101c08201358287866153b1565b946001600160e01b03198616614e0f576001600160a01b036001850154163303614dff576040810151614def575f610240830194614b67868561356a565b9050614bc2575b5091613128949161086e935f14614bba576002915b614bb483614ba1614b9861022085018561356a565b9890978561356a565b9783355f525f6020528460405f20615a5b565b35614763565b600391614b83565b6101e0840191506002614bd861086e848761356a565b6020815191012091015403614dde57610200830190614bfa61086e838661356a565b6020815191012061014085013503614dcc57610220840191614c1f61086e848761356a565b6020815191012060e086013503614db957614c3c6060860161355c565b91614c4a61012087016130d0565b93614c5861010088016137a2565b92614c63908861356a565b929091614c70908961356a565b91614c7b908a61356a565b929093614c888d8c61356a565b9690976040519a8b9a639f8f9f7760e01b8c5260ff1660048c01528d803560248d01526101c0013560448c015263ffffffff1660648b01526001600160401b031660848a015260a489016101209052610124890190614ce692613431565b906003198883030160c4890152614cfc92613431565b906003198683030160e4870152614d1292613431565b9060031984830301610104850152614d2992613431565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691815a93602094fa908115610e26575f91614d74575b50613128614b6e565b90506020949194813d602011614db1575b81614d9260209383612f27565b81010312610e315751918215158303610e315790939091613128614d6b565b3d9150614d85565b50631f0fb8ff60e31b9750505050505050565b5063c4dbbd0360e01b96505050505050565b50630863c2c960e31b955050505050565b50636e63eb3160e01b9450505050565b50631a40715960e11b9450505050565b50505050565b906001600160e01b03191680614e29575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b91614e646137b6565b925f9263ffffffff600683015491169063ffffffff8160281c168214614edf5750600960ff600884015460c01c169201905b828510614ea257505050565b9091938163ffffffff614eb58386613013565b50541614614ec857600101939190614e96565b945050614edb91925083611f3991613013565b9190565b600192939594506007915060701c16145f14614f0557614eff915061399c565b905f1990565b50614eff565b9063ffffffff168015918215614f39575b505015614f2e57635d057c1d60e01b90565b636b5fd31b60e01b90565b6006015460281c63ffffffff161090505f80614f1c565b9190825f525f6020526001600160401b03614f6e8260405f20613a0a565b1642119283614f7b575050565b6040820151613128929015614fb7576005905b60405192614f9d602085612f27565b5f8452805f525f602052610625835f198460405f20615a5b565b600490614f8e565b9291835f525f6020526001600160401b03614fdd8360405f20613a0a565b1642119384614feb57505050565b6040830151613128939015615025576005915b6106258360405195615011602088612f27565b5f8752835f525f6020528460405f20615a5b565b600491614ffe565b5f9291839190608060ff6150436060840161355c565b1610615135576101208101601461505a828461356a565b905010156150a5575b50508361508e916001600160a01b03604b92165f520160205264ffffffffff60405f20541642111590565b156150965750565b630751a1cd60e41b8152600490fd5b91945091506150bf6150b7828461356a565b92909361356a565b9190506013198201828111610e78578110610e31575f9261508e926bffffffffffffffffffffffff1991810160131901359182169203601490810191908210615110575b505060601c93905f615063565b6bffffffffffffffffffffffff1960149290920360031b82901b161690505f80615103565b50546001600160a01b0316925050565b63ffffffff6001600160401b039116911681109182159261516557505090565b15915081615171575090565b6101cc9150101590565b60068101926040830151151560608401511515906007831015612ccf571561524a576080905b15615243576040915b17179163ffffffff8151169380549463ffffffff8660281c16811461521a57613128955091818560089463ffffffff6151e98180975460281c1661339a565b16146151fb575b505051169101615c15565b815460ff60781b191660789190911b60ff60781b161790555f856151f0565b509291505060306131289360701c161760ff60701b82549160701b169060ff60701b1916179055565b5f916151aa565b5f906151a1565b9063ffffffff81511615615395576080810151615386576101c0604051816004823720916001600160801b031960a0830151166001600160801b031984160361537657604082015115615352576001600160401b03916152b091613a0a565b16421161534457610164356001600160401b038116808203610e3157804314615335576152dd9150615c81565b90811561532657604051906020820192835246604083015230606083015260808201526080815261530f60a082612f27565b5190200361531b575f90565b634f06148f60e11b90565b506304157ad960e11b92915050565b63172181cb60e21b5f5260045ffd5b5063ecdd1c2960e01b919050565b5050610184356001600160401b0381168103610e31576001600160401b03906152b0565b5063095c49ad60e21b9392505050565b50636e63eb3160e01b92915050565b50905060243563ffffffff81168103610e315761355991614f0b565b919063ffffffff81511615615499576080810151615489576101c06040518184823720926001600160801b031960a0830151166001600160801b03198516036154785760408201511561545c576001600160401b039161541091613a0a565b16421161544d57610160016001600160401b0361542c826137a2565b164314615335576001600160401b036154476152dd926137a2565b16615c81565b5063ecdd1c2960e01b92915050565b50506001600160401b0361547361018083016137a2565b615410565b5063095c49ad60e21b949350505050565b50636e63eb3160e01b9392505050565b50613559925060206154ab91016130d0565b90614f0b565b60068201805460701c9260108416159360016007861592161415806156cc575b6156c257600882019460ff865460c01c16928360098201945b61569057506154f89061399c565b948560016007875460701c16149182159261567f575b505061565f57505060ff845460c01c1660408110156156565760ff8114610e7857845460ff60c01b19166001820160c01b60ff60c01b1617855561555191613013565b615643578251815460208086015160408701516060880151608089015160a08a015190151560581b6bff00000000000000000000001691151560501b6aff000000000000000000001692151560481b69ff0000000000000000001668ffffffffff0000000094861b9490941663ffffffff9097166001600160e01b03199096169590951795909517919091171792909217911c7bffffffffffffffffffffffffffffffff000000000000000000000000161790555460781c916001600784160361561e575b505050600190565b61563563ffffffff60ff61563b951693511661339a565b90615c15565b5f8080615616565b634e487b7160e01b5f525f60045260245ffd5b50505050505f90565b9250939250509161566e575090565b6040915060ff905460c01c16111590565b6156899250614f50565b855f61550e565b5f198101818111610e7857806156ac611f396156b29389613013565b89614fbf565b508015610e78575f1901806154ea565b5050505050600190565b50846154d1565b906006810190815460701c9360108516159460016007871592161415806157e1575b6157d657600883019560ff875460c01c16938460098201955b6157a4575061571c9061399c565b958660016007885460701c161491821592615793575b505061577457505060ff855460c01c16908110156156565760ff8114610e7857845460ff60c01b19166001820160c01b60ff60c01b1617855561555191613013565b925094925092509261578557505090565b5460c01c60ff161115919050565b61579d9250614f50565b865f615732565b5f198101818111610e7857806157c0611f396157c6938a613013565b8a614fbf565b508015610e78575f19018061570e565b505050505050600190565b50856156f5565b929190604051906101c082018281106001600160401b038211176121dc576040525f825260208201925f8452604083015f815260608401905f8252608085015f905260a08501945f865260c08101955f875260e082015f81526101008301925f84526101208101985f8a5261014082015f90526101608201955f875261018083019b5f8d526101a084015f9052839e805f525f60205260405f209452600684015460281c63ffffffff1661589b90613382565b63ffffffff1690523390528154968760a01c60ff1690526005820154938460a01c6001600160401b031690526003820154905260040154905260781c64ffffffffff16905263ffffffff841683105f149463ffffffff61592295819564ffffffffff9861592757829150165b1690526001600160401b034316905260a81c168242166130a1565b169052565b50615907565b5f93929180156159c657600f8116158015906159bb575b6159b357905f915f915b818310615964575050501161595f57565b5f9150565b90919592868201356001600160401b038160c01c9160801c169182159081156159a9575b5061599e5790806010920194019601919061594e565b505f96505050505050565b905081105f615988565b505f93505050565b506110008111615944565b5090925050565b9092919260418114801590615a4a575b615a42578060401015612fde5780602011610e3157813590604011610e31576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa15610e26576001600160a01b03805f51921691161490565b505050505f90565b506001600160a01b038416156159dd565b91929160018401615a71575b613128935061517b565b6009810193600882019060ff825460c01c168015610e7857825460ff60c01b19165f1990910160c081901b60ff60c01b1691909117909255615abe91615ab79087613013565b5095613013565b9490946156435784816131289603615ad8575b5050615a67565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155615bea918054825469ff0000000000000000001916604891821c60ff16151590911b69ff00000000000000000016178255805482546aff000000000000000000001916605091821c60ff16151590911b6aff0000000000000000000016178255805482546bff00000000000000000000001916605891821c60ff16151590911b6bff0000000000000000000000161782555481547fffffffff00000000000000000000000000000000ffffffffffffffffffffffff167bffffffffffffffffffffffffffffffff000000000000000000000000909116179055565b5f80615ad1565b6001919015615c0e576080905b15615c0a576040171790565b1790565b5f90615bfe565b805463ffffffff8160c81c1663ffffffff84161015615c345750505050565b7fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660e89390931b60ff60e81b169290921760c89190911b63ffffffff60c81b161790555f808080614e0f565b615c8b81436138c3565b610100811115615d2d57611fff10615d20575f80916040516020810191825260208152615cb9604082612f27565b519071f90827f1c53a10cb7a02335b1753200029355afa3d15615d25573d90615ce18261359c565b91615cef6040519384612f27565b82523d5f602084013e5b15615d2057602081519101519060208110615d12575090565b5f199060200360031b1b1690565b505f90565b606090615cf9565b5040905660808060405234601557611aa1908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80637f4549e21461012257639f8f9f771461002e575f80fd5b3461011e5761012036600319011261011e5760043560ff8116810361011e576064359063ffffffff8216820361011e576084359167ffffffffffffffff8316830361011e5760a43567ffffffffffffffff811161011e576100939036906004016104fe565b60c49391933567ffffffffffffffff811161011e576100b69036906004016104fe565b60e49291923567ffffffffffffffff811161011e576100d99036906004016104fe565b939092610104359767ffffffffffffffff891161011e576020996101046101149a36906004016104fe565b9990986044359060243590610592565b6040519015158152f35b5f80fd5b3461011e57602036600319011261011e5760043567ffffffffffffffff811161011e5780600401610160600319833603011261011e576101618161052c565b60248301906001600160a01b03806101788461052c565b169116146104ef5760a483019163ffffffff61019384610540565b161580156104d5575b6104c657610104840163ffffffff6101b382610540565b161515806104a1575b6104925761014485016104006101d28285610551565b905011610483576064860195600160ff6101eb89610584565b160361043c57614000955b60e482019663ffffffff61020989610540565b16158015610425575b6104135750600360ff6102248a610584565b16036103e95760206102396084840187610551565b9050145b156103da5761024b8561052c565b956102559061052c565b9761025f90610584565b61026c6084840187610551565b369061027792610683565b80519060200120906040519960208b01987fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d8a526001600160a01b031660408c01526001600160a01b031660608b0152604484013560808b015260ff1660a08a015260c089015260c088526102ed60e089610613565b6102f690610540565b9361030360c48301610540565b9661030d90610540565b9361031790610540565b916101240161032590610540565b9261032f91610551565b369061033a92610683565b805190602001209260405196602088019563ffffffff16865263ffffffff16604088015263ffffffff16606087015263ffffffff16608086015263ffffffff1660a085015260c084015260c0835261039360e084610613565b6040519283926020840195518091875e83019060208201905f8252519283915e016020015f815203601f19810182526103cc9082610613565b519020604051908152602090f35b63ee9f2d5360e01b5f5260045ffd5b61040e6103f96084840187610551565b600160ff6104068d610584565b1614916106b9565b61023d565b63270ac5b760e21b5f5260045260245ffd5b508063ffffffff6104358a610540565b1611610212565b600260ff61044989610584565b1603610458576101cc956101f6565b600360ff61046589610584565b160361047457614000956101f6565b630140782560e01b5f5260045ffd5b63155be56360e01b5f5260045ffd5b6301b7381360e51b5f5260045ffd5b506104ab81610540565b63ffffffff806104bd60c48901610540565b169116106101bc565b632a0c9bb560e11b5f5260045ffd5b506201518063ffffffff6104e885610540565b161161019c565b63a7bdcf7d60e01b5f5260045ffd5b9181601f8401121561011e5782359167ffffffffffffffff831161011e576020838186019501011161011e57565b356001600160a01b038116810361011e5790565b3563ffffffff8116810361011e5790565b903590601e198136030182121561011e570180359067ffffffffffffffff821161011e5760200191813603831361011e57565b3560ff8116810361011e5790565b939b9a9998979695949390919060ff166001146105c75763ffffffff67ffffffffffffffff6105c49d1693169161081c565b90565b6105c49b67ffffffffffffffff169263ffffffff1691506107d4565b6060810190811067ffffffffffffffff8211176105ff57604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176105ff57604052565b67ffffffffffffffff81116105ff57601f01601f191660200190565b9061065b82610635565b6106686040519182610613565b8281528092610679601f1991610635565b0190602036910137565b92919261068f82610635565b9161069d6040519384610613565b82948184528183011161011e578281602093845f960137010152565b91156107cd5760035b61ff0060ff82169160081b169080820461010014901517156107a85781036107c7576101206040516106f48282610613565b61010081526020810191601f1901368337519020906060915f935b828510610729575050506105c4915060208151910161098f565b90919261010085018086116107a857841061011e5784820161010084610750368385610683565b60208151910120146107bc5760209283826107929482946040519785899651918291018688015e8501918483015f815237010160018152038084520182610613565b9361010081018091116107a8579392919061070f565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b60026106c2565b969790959493929199610220149081159161080f575b50610802576105c4986107fc95610c8a565b90610d39565b5050505050505050505f90565b610300915014155f6107ea565b959193969294909a9798610120891490811591610982575b506109735761084e968b9561084895610c8a565b91610f67565b93845194851561096957602060a09101950460a081029080820460a014901517156107a8578560809181600c5afa8060071b3d0361095a571561094b57610896610480610635565b906108a46040519283610613565b61048082526108b4610480610635565b602083019690601f19013688376101a08301928388116107a85760a0906080888a3701908188116107a8576108ea608092611558565b835e60808501918286116107a857836101001161011e5761091e95610100013593602060ff19820110610932575b50611647565b9081610928575090565b6105c49150611775565b6101005f95929519916020030160031b1b16925f610918565b636eb14fc360e11b5f5260045ffd5b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610834565b62015f905a6113888260051c8301011161094b57610100828481600e85fa8060081b3d0361095a57610a195760206109c684610651565b015a6113888360051c8401011161094b578381600e61010094fa8060081b3d0361095a576107c7576101009181600e5afa8060081b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161094b5760808261010081600b85fa8060071b3d0361095a57610ad657610a58610100610635565b610a656040519182610613565b61010081526020610a77610100610635565b910190601f19013682375a6113888360051c8401011161094b5761010081600b608094fa8060071b3d0361095a57610ad15780610100608092600b5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c8301011161094b5760808260a081600c85fa8060071b3d0361095a57610ad657610b1260a0610635565b610b1f6040519182610613565b60a081526020610b2f60a0610635565b910190601f19013682375a6113888360051c8401011161094b5760a081600c608094fa8060071b3d0361095a57610ad1578060a0608092600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161094b576020828481600f85fa8060051b3d0361095a57610a19576020610bbd84610651565b015a6113888360051c8401011161094b578381600f602094fa8060051b3d0361095a576107c75760209181600f5afa8060051b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161094b576080828481600c85fa8060071b3d0361095a57610a19576020610c3e84610651565b015a6113888360051c8401011161094b578381600c608094fa8060071b3d0361095a576107c75760809181600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b939594919290956040519161010083019483861067ffffffffffffffff8711176105ff57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610cf6839e8388611799565b8094528381105f14610d32575b8b5215610d2a575b50505260031982810190915290830101905216610d255750565b5f9052565b525f80610d0b565b5082610d03565b92919091604051848152610d6d5f516020611a815f395f51905f5260a060808501936080856020830137200680958761183a565b9590945f516020611a815f395f51905f5261024060405184815261022087602083013720978809958615610f5b57610da6610600610635565b91610db46040519384610613565b6106008352610e8d5f516020611a815f395f51905f52610dd5610600610635565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f516020611a815f395f51905f52036101c0850152565b5f516020611a815f395f51905f526101808701916080836101e087013789095f516020611a815f395f51905f5203610260840152610ecd6101e083610c09565b80610f4c575b1561080257610ee4610f0a92611558565b60806101a084019182376102208301975f516020611a815f395f51905f52038852610add565b156107bc57610320608091610100610f38986102008901903701928337610100610200840135930191611647565b9081610f42575090565b6105c4915061178d565b50610f5689610a21565b610ed3565b50505050505050505f90565b919060e08201908151156115465793611109946040519160208301918683525f6040850152602c8452610f9b604c85610613565b60609788946110ba600360405192610fb38985610613565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a60408051611014816105e3565b8281528285820152015251986110546001836040518d819e8383019b8c5e8082019060ff60f81b9060f81b16838201520301601e1981018d52018b610613565b604051926110628c85610613565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e0101600160f71b81525f600282015288519081868583015e015f838201520301601f198101885287610613565b6020604051916110ca8c84610613565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f198101855284610613565b611114610180610635565b916111226040519384610613565b6101808352601f19611135610180610635565b0136602085013760405194611149866105e3565b85526020850193845260408501928352855160a081029080820460a014901517156107a85761117a90989298610651565b9591891b9160c088015f5b8251811015611537578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c069086020104921601906111ca818d6119a9565b919091156115135760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114e7575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114bb575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561094b5760a0600193015201611185565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f61147b565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f611370565b50505050505097505050505050505060206115316040519182610613565b5f815290565b50505097505050505091505090565b50505050604051611531602082610613565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f516020611a815f395f51905f5283101561176c575f52603d60f91b6020525f516020611a815f395f51905f5260215f206117006080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f516020611a815f395f51905f52036101a084015261172b61014083610c09565b8061175d575b15611755578360806101009592868094610200963761018086013701910137600190565b505050505f90565b5061176783610a21565b611731565b50505050505f90565b61178161048082610b87565b15610ad1575160011490565b61178161060082610b87565b5f939291801561183357600f811615801590611828575b61182057905f915f915b8183106117d057505050116117cb57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115611816575b5061180b579080601092019401960191906117ba565b505f96505050505050565b905081105f6117f5565b505f93505050565b5061100081116117b0565b5090925050565b919290925f9360c081015160e082015191821561199d5736155f516020611a815f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061189f5750505050505050565b909193969295986118b38a839a979a6119a9565b9790881561198b579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611978579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811161196157908688818095946118ca565b97509291909950979497969392965b92919261188f565b9850939291999650995096939296611970565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b85518085106119f757855190601082359201875267ffffffffffffffff8260c01c9260801c1680928651810386510386520185520186526119bb565b5093509050608084019182519160a0860151928151905b80848313611a745760100191823560e01c0191848313611a74575060200190813560e01c01848211611a405790611a0e565b819350809591925b525282813560e01c600b1983013560a01c01039451808411611a6c575b5011150290565b92505f611a65565b93505093848392611a4856fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
}

// Holdfast is an auto generated Go binding around an Ethereum contract.
type Holdfast struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Holdfast) GetABI() abi.ABI {
	return c.abi
}

// NewHoldfast creates a new instance of Holdfast.
func NewHoldfast() *Holdfast {
	parsed, err := HoldfastMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Holdfast{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Holdfast) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd0d20cce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes) given) returns()
func (holdfast *Holdfast) PackAnswer(given Answer) []byte {
	enc, err := holdfast.abi.Pack("answer", given)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd0d20cce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes) given) returns()
func (holdfast *Holdfast) TryPackAnswer(given Answer) ([]byte, error) {
	return holdfast.abi.Pack("answer", given)
}

// PackAnswerBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8aa48350.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answerBatch(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes)[] answers) returns()
func (holdfast *Holdfast) PackAnswerBatch(answers []Answer) []byte {
	enc, err := holdfast.abi.Pack("answerBatch", answers)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswerBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8aa48350.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answerBatch(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes)[] answers) returns()
func (holdfast *Holdfast) TryPackAnswerBatch(answers []Answer) ([]byte, error) {
	return holdfast.abi.Pack("answerBatch", answers)
}

// PackAttest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe42cee94.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function attest((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32) challenge, bytes32 seed, uint8 outcome, bytes32 evidence) returns()
func (holdfast *Holdfast) PackAttest(challenge Challenge, seed [32]byte, outcome uint8, evidence [32]byte) []byte {
	enc, err := holdfast.abi.Pack("attest", challenge, seed, outcome, evidence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAttest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe42cee94.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function attest((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32) challenge, bytes32 seed, uint8 outcome, bytes32 evidence) returns()
func (holdfast *Holdfast) TryPackAttest(challenge Challenge, seed [32]byte, outcome uint8, evidence [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("attest", challenge, seed, outcome, evidence)
}

// PackAuditors is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x703bfccf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function auditors(bytes32 vault) view returns(address[])
func (holdfast *Holdfast) PackAuditors(vault [32]byte) []byte {
	enc, err := holdfast.abi.Pack("auditors", vault)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAuditors is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x703bfccf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function auditors(bytes32 vault) view returns(address[])
func (holdfast *Holdfast) TryPackAuditors(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("auditors", vault)
}

// UnpackAuditors is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x703bfccf.
//
// Solidity: function auditors(bytes32 vault) view returns(address[])
func (holdfast *Holdfast) UnpackAuditors(data []byte) ([]common.Address, error) {
	out, err := holdfast.abi.Unpack("auditors", data)
	if err != nil {
		return *new([]common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new([]common.Address)).(*[]common.Address)
	return out0, nil
}

// PackBasis is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6bcb2fa5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function basis(bytes32 vault) view returns((address,address,bytes32,uint8,uint32,uint32,bool,bool))
func (holdfast *Holdfast) PackBasis(vault [32]byte) []byte {
	enc, err := holdfast.abi.Pack("basis", vault)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBasis is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6bcb2fa5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function basis(bytes32 vault) view returns((address,address,bytes32,uint8,uint32,uint32,bool,bool))
func (holdfast *Holdfast) TryPackBasis(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("basis", vault)
}

// UnpackBasis is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6bcb2fa5.
//
// Solidity: function basis(bytes32 vault) view returns((address,address,bytes32,uint8,uint32,uint32,bool,bool))
func (holdfast *Holdfast) UnpackBasis(data []byte) (Basis, error) {
	out, err := holdfast.abi.Unpack("basis", data)
	if err != nil {
		return *new(Basis), err
	}
	out0 := *abi.ConvertType(out[0], new(Basis)).(*Basis)
	return out0, nil
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39c79e0c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close(bytes32 vault) returns()
func (holdfast *Holdfast) PackClose(vault [32]byte) []byte {
	enc, err := holdfast.abi.Pack("close", vault)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39c79e0c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close(bytes32 vault) returns()
func (holdfast *Holdfast) TryPackClose(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("close", vault)
}

// PackCreate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8087f13b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function create((address,address,bytes32,uint8,bytes,uint32,uint32,uint32,uint32,uint32,bytes) terms, bytes ownerSignature, bytes providerSignature) returns(bytes32 id)
func (holdfast *Holdfast) PackCreate(terms Terms, ownerSignature []byte, providerSignature []byte) []byte {
	enc, err := holdfast.abi.Pack("create", terms, ownerSignature, providerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCreate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8087f13b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function create((address,address,bytes32,uint8,bytes,uint32,uint32,uint32,uint32,uint32,bytes) terms, bytes ownerSignature, bytes providerSignature) returns(bytes32 id)
func (holdfast *Holdfast) TryPackCreate(terms Terms, ownerSignature []byte, providerSignature []byte) ([]byte, error) {
	return holdfast.abi.Pack("create", terms, ownerSignature, providerSignature)
}

// UnpackCreate is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8087f13b.
//
// Solidity: function create((address,address,bytes32,uint8,bytes,uint32,uint32,uint32,uint32,uint32,bytes) terms, bytes ownerSignature, bytes providerSignature) returns(bytes32 id)
func (holdfast *Holdfast) UnpackCreate(data []byte) ([32]byte, error) {
	out, err := holdfast.abi.Unpack("create", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCreateEscrow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0d5a09b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function createEscrow(bytes code) returns()
func (holdfast *Holdfast) PackCreateEscrow(code []byte) []byte {
	enc, err := holdfast.abi.Pack("createEscrow", code)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCreateEscrow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0d5a09b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function createEscrow(bytes code) returns()
func (holdfast *Holdfast) TryPackCreateEscrow(code []byte) ([]byte, error) {
	return holdfast.abi.Pack("createEscrow", code)
}

// PackEndPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x89e8e306.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function endPaid(bytes32 vault, uint32 round, uint8 outcome, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) PackEndPaid(vault [32]byte, round uint32, outcome uint8, extents []byte, evidence []byte) []byte {
	enc, err := holdfast.abi.Pack("endPaid", vault, round, outcome, extents, evidence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEndPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x89e8e306.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function endPaid(bytes32 vault, uint32 round, uint8 outcome, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) TryPackEndPaid(vault [32]byte, round uint32, outcome uint8, extents []byte, evidence []byte) ([]byte, error) {
	return holdfast.abi.Pack("endPaid", vault, round, outcome, extents, evidence)
}

// PackEscrow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2fdcc17.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function escrow() view returns(address)
func (holdfast *Holdfast) PackEscrow() []byte {
	enc, err := holdfast.abi.Pack("escrow")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEscrow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2fdcc17.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function escrow() view returns(address)
func (holdfast *Holdfast) TryPackEscrow() ([]byte, error) {
	return holdfast.abi.Pack("escrow")
}

// UnpackEscrow is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe2fdcc17.
//
// Solidity: function escrow() view returns(address)
func (holdfast *Holdfast) UnpackEscrow(data []byte) (common.Address, error) {
	out, err := holdfast.abi.Unpack("escrow", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b1745e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expire(bytes32 vault, uint32 round) returns()
func (holdfast *Holdfast) PackExpire(vault [32]byte, round uint32) []byte {
	enc, err := holdfast.abi.Pack("expire", vault, round)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b1745e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expire(bytes32 vault, uint32 round) returns()
func (holdfast *Holdfast) TryPackExpire(vault [32]byte, round uint32) ([]byte, error) {
	return holdfast.abi.Pack("expire", vault, round)
}

// PackJudgePaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd881c7a5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function judgePaid((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32) challenge, uint8 outcome, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) PackJudgePaid(challenge Challenge, outcome uint8, extents []byte, evidence []byte) []byte {
	enc, err := holdfast.abi.Pack("judgePaid", challenge, outcome, extents, evidence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackJudgePaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd881c7a5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function judgePaid((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32) challenge, uint8 outcome, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) TryPackJudgePaid(challenge Challenge, outcome uint8, extents []byte, evidence []byte) ([]byte, error) {
	return holdfast.abi.Pack("judgePaid", challenge, outcome, extents, evidence)
}

// PackNoteDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x494c1e70.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function noteDeal(bytes32 vault, (uint32,uint8,address,address,uint256,uint32,uint64) change) returns()
func (holdfast *Holdfast) PackNoteDeal(vault [32]byte, change DealChange) []byte {
	enc, err := holdfast.abi.Pack("noteDeal", vault, change)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNoteDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x494c1e70.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function noteDeal(bytes32 vault, (uint32,uint8,address,address,uint256,uint32,uint64) change) returns()
func (holdfast *Holdfast) TryPackNoteDeal(vault [32]byte, change DealChange) ([]byte, error) {
	return holdfast.abi.Pack("noteDeal", vault, change)
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x53a6dd8e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open((bytes32,bytes32,uint32,bool,bytes32,bytes) request) returns()
func (holdfast *Holdfast) PackOpen(request Request) []byte {
	enc, err := holdfast.abi.Pack("open", request)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x53a6dd8e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open((bytes32,bytes32,uint32,bool,bytes32,bytes) request) returns()
func (holdfast *Holdfast) TryPackOpen(request Request) ([]byte, error) {
	return holdfast.abi.Pack("open", request)
}

// PackOpenBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf0af9b98.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function openBatch((bytes32,bytes32,uint32,bool,bytes32,bytes)[] requests) returns()
func (holdfast *Holdfast) PackOpenBatch(requests []Request) []byte {
	enc, err := holdfast.abi.Pack("openBatch", requests)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpenBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf0af9b98.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function openBatch((bytes32,bytes32,uint32,bool,bytes32,bytes)[] requests) returns()
func (holdfast *Holdfast) TryPackOpenBatch(requests []Request) ([]byte, error) {
	return holdfast.abi.Pack("openBatch", requests)
}

// PackOpenPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf925687c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function openPaid(bytes32 vault, address provider, uint32 samples, uint64 latest, bytes32 salt) returns(bytes32 pin, uint64 blocks)
func (holdfast *Holdfast) PackOpenPaid(vault [32]byte, provider common.Address, samples uint32, latest uint64, salt [32]byte) []byte {
	enc, err := holdfast.abi.Pack("openPaid", vault, provider, samples, latest, salt)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpenPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf925687c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function openPaid(bytes32 vault, address provider, uint32 samples, uint64 latest, bytes32 salt) returns(bytes32 pin, uint64 blocks)
func (holdfast *Holdfast) TryPackOpenPaid(vault [32]byte, provider common.Address, samples uint32, latest uint64, salt [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("openPaid", vault, provider, samples, latest, salt)
}

// OpenPaidOutput serves as a container for the return parameters of contract
// method OpenPaid.
type OpenPaidOutput struct {
	Pin    [32]byte
	Blocks uint64
}

// UnpackOpenPaid is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf925687c.
//
// Solidity: function openPaid(bytes32 vault, address provider, uint32 samples, uint64 latest, bytes32 salt) returns(bytes32 pin, uint64 blocks)
func (holdfast *Holdfast) UnpackOpenPaid(data []byte) (OpenPaidOutput, error) {
	out, err := holdfast.abi.Unpack("openPaid", data)
	outstruct := new(OpenPaidOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Pin = *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	outstruct.Blocks = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	return *outstruct, nil
}

// PackOwnedBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1fcd1ec.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ownedBy(address owner, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) PackOwnedBy(owner common.Address, start *big.Int, count *big.Int) []byte {
	enc, err := holdfast.abi.Pack("ownedBy", owner, start, count)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwnedBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1fcd1ec.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ownedBy(address owner, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) TryPackOwnedBy(owner common.Address, start *big.Int, count *big.Int) ([]byte, error) {
	return holdfast.abi.Pack("ownedBy", owner, start, count)
}

// UnpackOwnedBy is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1fcd1ec.
//
// Solidity: function ownedBy(address owner, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) UnpackOwnedBy(data []byte) ([][32]byte, error) {
	out, err := holdfast.abi.Unpack("ownedBy", data)
	if err != nil {
		return *new([][32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][32]byte)).(*[][32]byte)
	return out0, nil
}

// PackPostPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa2a65594.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function postPaid(bytes32 vault, uint32 round, uint64 judgeBy, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) PackPostPaid(vault [32]byte, round uint32, judgeBy uint64, extents []byte, evidence []byte) []byte {
	enc, err := holdfast.abi.Pack("postPaid", vault, round, judgeBy, extents, evidence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPostPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa2a65594.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function postPaid(bytes32 vault, uint32 round, uint64 judgeBy, bytes extents, bytes evidence) returns()
func (holdfast *Holdfast) TryPackPostPaid(vault [32]byte, round uint32, judgeBy uint64, extents []byte, evidence []byte) ([]byte, error) {
	return holdfast.abi.Pack("postPaid", vault, round, judgeBy, extents, evidence)
}

// PackProvidedBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x084abf75.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function providedBy(address provider, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) PackProvidedBy(provider common.Address, start *big.Int, count *big.Int) []byte {
	enc, err := holdfast.abi.Pack("providedBy", provider, start, count)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProvidedBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x084abf75.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function providedBy(address provider, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) TryPackProvidedBy(provider common.Address, start *big.Int, count *big.Int) ([]byte, error) {
	return holdfast.abi.Pack("providedBy", provider, start, count)
}

// UnpackProvidedBy is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x084abf75.
//
// Solidity: function providedBy(address provider, uint256 start, uint256 count) view returns(bytes32[])
func (holdfast *Holdfast) UnpackProvidedBy(data []byte) ([][32]byte, error) {
	out, err := holdfast.abi.Unpack("providedBy", data)
	if err != nil {
		return *new([][32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][32]byte)).(*[][32]byte)
	return out0, nil
}

// PackSetAuditor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb247ad6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setAuditor(bytes32 vault, address auditor, bool allowed) returns()
func (holdfast *Holdfast) PackSetAuditor(vault [32]byte, auditor common.Address, allowed bool) []byte {
	enc, err := holdfast.abi.Pack("setAuditor", vault, auditor, allowed)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetAuditor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb247ad6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setAuditor(bytes32 vault, address auditor, bool allowed) returns()
func (holdfast *Holdfast) TryPackSetAuditor(vault [32]byte, auditor common.Address, allowed bool) ([]byte, error) {
	return holdfast.abi.Pack("setAuditor", vault, auditor, allowed)
}

// PackSetLock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5cfe7b12.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setLock(bytes32 vault, uint32 period, uint64 serial, bytes ownerSignature, bytes providerSignature) returns()
func (holdfast *Holdfast) PackSetLock(vault [32]byte, period uint32, serial uint64, ownerSignature []byte, providerSignature []byte) []byte {
	enc, err := holdfast.abi.Pack("setLock", vault, period, serial, ownerSignature, providerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetLock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5cfe7b12.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setLock(bytes32 vault, uint32 period, uint64 serial, bytes ownerSignature, bytes providerSignature) returns()
func (holdfast *Holdfast) TryPackSetLock(vault [32]byte, period uint32, serial uint64, ownerSignature []byte, providerSignature []byte) ([]byte, error) {
	return holdfast.abi.Pack("setLock", vault, period, serial, ownerSignature, providerSignature)
}

// PackSetOrigin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3947fc54.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setOrigin(bytes32 vault, address origin) returns()
func (holdfast *Holdfast) PackSetOrigin(vault [32]byte, origin common.Address) []byte {
	enc, err := holdfast.abi.Pack("setOrigin", vault, origin)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetOrigin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3947fc54.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setOrigin(bytes32 vault, address origin) returns()
func (holdfast *Holdfast) TryPackSetOrigin(vault [32]byte, origin common.Address) ([]byte, error) {
	return holdfast.abi.Pack("setOrigin", vault, origin)
}

// PackSetWriter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4ea778c5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setWriter(bytes32 vault, address writer, uint40 until, bytes32 label) returns()
func (holdfast *Holdfast) PackSetWriter(vault [32]byte, writer common.Address, until *big.Int, label [32]byte) []byte {
	enc, err := holdfast.abi.Pack("setWriter", vault, writer, until, label)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetWriter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4ea778c5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setWriter(bytes32 vault, address writer, uint40 until, bytes32 label) returns()
func (holdfast *Holdfast) TryPackSetWriter(vault [32]byte, writer common.Address, until *big.Int, label [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("setWriter", vault, writer, until, label)
}

// PackStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x28c7a649.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64),uint32) s)
func (holdfast *Holdfast) PackStanding(vault [32]byte) []byte {
	enc, err := holdfast.abi.Pack("standing", vault)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x28c7a649.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64),uint32) s)
func (holdfast *Holdfast) TryPackStanding(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("standing", vault)
}

// UnpackStanding is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x28c7a649.
//
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64),uint32) s)
func (holdfast *Holdfast) UnpackStanding(data []byte) (Standing, error) {
	out, err := holdfast.abi.Unpack("standing", data)
	if err != nil {
		return *new(Standing), err
	}
	out0 := *abi.ConvertType(out[0], new(Standing)).(*Standing)
	return out0, nil
}

// PackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52ad0d5e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64),(uint32,uint8,bool,uint64)[],uint64) s)
func (holdfast *Holdfast) PackStatus(vault [32]byte) []byte {
	enc, err := holdfast.abi.Pack("status", vault)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52ad0d5e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64),(uint32,uint8,bool,uint64)[],uint64) s)
func (holdfast *Holdfast) TryPackStatus(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("status", vault)
}

// UnpackStatus is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x52ad0d5e.
//
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64),(uint32,uint8,bool,uint64)[],uint64) s)
func (holdfast *Holdfast) UnpackStatus(data []byte) (Status, error) {
	out, err := holdfast.abi.Unpack("status", data)
	if err != nil {
		return *new(Status), err
	}
	out0 := *abi.ConvertType(out[0], new(Status)).(*Status)
	return out0, nil
}

// PackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd05c518d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function update((bytes32,uint64,bytes32,uint8,uint64,bytes32,bytes32,bytes32,uint64,bytes,uint64) command, bytes ownerSignature, bytes providerSignature) returns()
func (holdfast *Holdfast) PackUpdate(command Command, ownerSignature []byte, providerSignature []byte) []byte {
	enc, err := holdfast.abi.Pack("update", command, ownerSignature, providerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd05c518d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function update((bytes32,uint64,bytes32,uint8,uint64,bytes32,bytes32,bytes32,uint64,bytes,uint64) command, bytes ownerSignature, bytes providerSignature) returns()
func (holdfast *Holdfast) TryPackUpdate(command Command, ownerSignature []byte, providerSignature []byte) ([]byte, error) {
	return holdfast.abi.Pack("update", command, ownerSignature, providerSignature)
}

// PackVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b7ac3f3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifier() view returns(address)
func (holdfast *Holdfast) PackVerifier() []byte {
	enc, err := holdfast.abi.Pack("verifier")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b7ac3f3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifier() view returns(address)
func (holdfast *Holdfast) TryPackVerifier() ([]byte, error) {
	return holdfast.abi.Pack("verifier")
}

// UnpackVerifier is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b7ac3f3.
//
// Solidity: function verifier() view returns(address)
func (holdfast *Holdfast) UnpackVerifier(data []byte) (common.Address, error) {
	out, err := holdfast.abi.Unpack("verifier", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function version() pure returns(uint256)
func (holdfast *Holdfast) PackVersion() []byte {
	enc, err := holdfast.abi.Pack("version")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function version() pure returns(uint256)
func (holdfast *Holdfast) TryPackVersion() ([]byte, error) {
	return holdfast.abi.Pack("version")
}

// UnpackVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54fd4d50.
//
// Solidity: function version() pure returns(uint256)
func (holdfast *Holdfast) UnpackVersion(data []byte) (*big.Int, error) {
	out, err := holdfast.abi.Unpack("version", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// HoldfastAuditorSet represents a AuditorSet event raised by the Holdfast contract.
type HoldfastAuditorSet struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Auditor  common.Address
	Allowed  bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastAuditorSetEventName = "AuditorSet"

// ContractEventName returns the user-defined event name.
func (HoldfastAuditorSet) ContractEventName() string {
	return HoldfastAuditorSetEventName
}

// UnpackAuditorSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AuditorSet(bytes32 indexed vault, uint64 previous, uint64 time, address auditor, bool allowed)
func (holdfast *Holdfast) UnpackAuditorSetEvent(log *types.Log) (*HoldfastAuditorSet, error) {
	event := "AuditorSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastAuditorSet)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastClosed represents a Closed event raised by the Holdfast contract.
type HoldfastClosed struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	By       common.Address
	ClosesAt uint64
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastClosedEventName = "Closed"

// ContractEventName returns the user-defined event name.
func (HoldfastClosed) ContractEventName() string {
	return HoldfastClosedEventName
}

// UnpackClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Closed(bytes32 indexed vault, uint64 previous, uint64 time, address by, uint64 closesAt)
func (holdfast *Holdfast) UnpackClosedEvent(log *types.Log) (*HoldfastClosed, error) {
	event := "Closed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastClosed)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastCreated represents a Created event raised by the Holdfast contract.
type HoldfastCreated struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Terms    Terms
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastCreatedEventName = "Created"

// ContractEventName returns the user-defined event name.
func (HoldfastCreated) ContractEventName() string {
	return HoldfastCreatedEventName
}

// UnpackCreatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Created(bytes32 indexed vault, uint64 previous, uint64 time, (address,address,bytes32,uint8,bytes,uint32,uint32,uint32,uint32,uint32,bytes) terms)
func (holdfast *Holdfast) UnpackCreatedEvent(log *types.Log) (*HoldfastCreated, error) {
	event := "Created"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastCreated)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastDealChanged represents a DealChanged event raised by the Holdfast contract.
type HoldfastDealChanged struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Change   DealChange
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastDealChangedEventName = "DealChanged"

// ContractEventName returns the user-defined event name.
func (HoldfastDealChanged) ContractEventName() string {
	return HoldfastDealChangedEventName
}

// UnpackDealChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DealChanged(bytes32 indexed vault, uint64 previous, uint64 time, (uint32,uint8,address,address,uint256,uint32,uint64) change)
func (holdfast *Holdfast) UnpackDealChangedEvent(log *types.Log) (*HoldfastDealChanged, error) {
	event := "DealChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastDealChanged)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastEnded represents a Ended event raised by the Holdfast contract.
type HoldfastEnded struct {
	Vault    [32]byte
	Round    uint32
	Previous uint64
	Time     uint64
	Outcome  uint8
	Attested bool
	Extents  []byte
	Evidence []byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastEndedEventName = "Ended"

// ContractEventName returns the user-defined event name.
func (HoldfastEnded) ContractEventName() string {
	return HoldfastEndedEventName
}

// UnpackEndedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Ended(bytes32 indexed vault, uint32 indexed round, uint64 previous, uint64 time, uint8 outcome, bool attested, bytes extents, bytes evidence)
func (holdfast *Holdfast) UnpackEndedEvent(log *types.Log) (*HoldfastEnded, error) {
	event := "Ended"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastEnded)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastLockSet represents a LockSet event raised by the Holdfast contract.
type HoldfastLockSet struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Lock     Lock
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastLockSetEventName = "LockSet"

// ContractEventName returns the user-defined event name.
func (HoldfastLockSet) ContractEventName() string {
	return HoldfastLockSetEventName
}

// UnpackLockSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LockSet(bytes32 indexed vault, uint64 previous, uint64 time, (uint32,uint32,uint64,uint64) lock)
func (holdfast *Holdfast) UnpackLockSetEvent(log *types.Log) (*HoldfastLockSet, error) {
	event := "LockSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastLockSet)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastMigrated represents a Migrated event raised by the Holdfast contract.
type HoldfastMigrated struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Origin   common.Address
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastMigratedEventName = "Migrated"

// ContractEventName returns the user-defined event name.
func (HoldfastMigrated) ContractEventName() string {
	return HoldfastMigratedEventName
}

// UnpackMigratedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Migrated(bytes32 indexed vault, uint64 previous, uint64 time, address origin)
func (holdfast *Holdfast) UnpackMigratedEvent(log *types.Log) (*HoldfastMigrated, error) {
	event := "Migrated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastMigrated)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastOpened represents a Opened event raised by the Holdfast contract.
type HoldfastOpened struct {
	Vault     [32]byte
	Round     uint32
	Previous  uint64
	Time      uint64
	Challenge Challenge
	Scope     []byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const HoldfastOpenedEventName = "Opened"

// ContractEventName returns the user-defined event name.
func (HoldfastOpened) ContractEventName() string {
	return HoldfastOpenedEventName
}

// UnpackOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Opened(bytes32 indexed vault, uint32 indexed round, uint64 previous, uint64 time, (bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,uint64,bytes32) challenge, bytes scope)
func (holdfast *Holdfast) UnpackOpenedEvent(log *types.Log) (*HoldfastOpened, error) {
	event := "Opened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastOpened)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastPosted represents a Posted event raised by the Holdfast contract.
type HoldfastPosted struct {
	Vault    [32]byte
	Round    uint32
	Previous uint64
	Time     uint64
	JudgeBy  uint64
	Extents  []byte
	Evidence []byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastPostedEventName = "Posted"

// ContractEventName returns the user-defined event name.
func (HoldfastPosted) ContractEventName() string {
	return HoldfastPostedEventName
}

// UnpackPostedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Posted(bytes32 indexed vault, uint32 indexed round, uint64 previous, uint64 time, uint64 judgeBy, bytes extents, bytes evidence)
func (holdfast *Holdfast) UnpackPostedEvent(log *types.Log) (*HoldfastPosted, error) {
	event := "Posted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastPosted)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastSkipped represents a Skipped event raised by the Holdfast contract.
type HoldfastSkipped struct {
	Index  *big.Int
	Reason [4]byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const HoldfastSkippedEventName = "Skipped"

// ContractEventName returns the user-defined event name.
func (HoldfastSkipped) ContractEventName() string {
	return HoldfastSkippedEventName
}

// UnpackSkippedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Skipped(uint256 index, bytes4 reason)
func (holdfast *Holdfast) UnpackSkippedEvent(log *types.Log) (*HoldfastSkipped, error) {
	event := "Skipped"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastSkipped)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastUpdated represents a Updated event raised by the Holdfast contract.
type HoldfastUpdated struct {
	Vault          [32]byte
	Previous       uint64
	Time           uint64
	PreviousUpdate uint64
	Command        Command
	Raw            *types.Log // Blockchain specific contextual infos
}

const HoldfastUpdatedEventName = "Updated"

// ContractEventName returns the user-defined event name.
func (HoldfastUpdated) ContractEventName() string {
	return HoldfastUpdatedEventName
}

// UnpackUpdatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Updated(bytes32 indexed vault, uint64 previous, uint64 time, uint64 previousUpdate, (bytes32,uint64,bytes32,uint8,uint64,bytes32,bytes32,bytes32,uint64,bytes,uint64) command)
func (holdfast *Holdfast) UnpackUpdatedEvent(log *types.Log) (*HoldfastUpdated, error) {
	event := "Updated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastUpdated)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HoldfastWriterSet represents a WriterSet event raised by the Holdfast contract.
type HoldfastWriterSet struct {
	Vault    [32]byte
	Previous uint64
	Time     uint64
	Writer   common.Address
	Until    uint64
	Raw      *types.Log // Blockchain specific contextual infos
}

const HoldfastWriterSetEventName = "WriterSet"

// ContractEventName returns the user-defined event name.
func (HoldfastWriterSet) ContractEventName() string {
	return HoldfastWriterSetEventName
}

// UnpackWriterSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event WriterSet(bytes32 indexed vault, uint64 previous, uint64 time, address writer, uint64 until)
func (holdfast *Holdfast) UnpackWriterSetEvent(log *types.Log) (*HoldfastWriterSet, error) {
	event := "WriterSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != holdfast.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HoldfastWriterSet)
	if len(log.Data) > 0 {
		if err := holdfast.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range holdfast.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (holdfast *Holdfast) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], holdfast.abi.Errors["AlreadyClosing"].ID.Bytes()[:4]) {
		return holdfast.UnpackAlreadyClosingError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadGap"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadGapError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadKey"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadKeyError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadMaxSamples"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadMaxSamplesError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadOrigin"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadOriginError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadOutcome"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadOutcomeError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadOwnerSignature"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadOwnerSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadProviderSignature"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadProviderSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadSamples"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadSamplesError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadScope"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadScopeError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadWindow"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadWindowError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["BadWriter"].ID.Bytes()[:4]) {
		return holdfast.UnpackBadWriterError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["Create2EmptyBytecode"].ID.Bytes()[:4]) {
		return holdfast.UnpackCreate2EmptyBytecodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["Expired"].ID.Bytes()[:4]) {
		return holdfast.UnpackExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["ExpiryTooFar"].ID.Bytes()[:4]) {
		return holdfast.UnpackExpiryTooFarError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["FailedDeployment"].ID.Bytes()[:4]) {
		return holdfast.UnpackFailedDeploymentError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["HeadTooLong"].ID.Bytes()[:4]) {
		return holdfast.UnpackHeadTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["InsufficientBalance"].ID.Bytes()[:4]) {
		return holdfast.UnpackInsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["MustBeAttested"].ID.Bytes()[:4]) {
		return holdfast.UnpackMustBeAttestedError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NoSuchRound"].ID.Bytes()[:4]) {
		return holdfast.UnpackNoSuchRoundError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NoSuchVault"].ID.Bytes()[:4]) {
		return holdfast.UnpackNoSuchVaultError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotAParty"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotAPartyError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotAuditor"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotAuditorError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotEnoughGas"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotEnoughGasError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotEscrow"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotEscrowError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotOpener"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotOpenerError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotOwner"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotProvider"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotProviderError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NotWriter"].ID.Bytes()[:4]) {
		return holdfast.UnpackNotWriterError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NoteTooLong"].ID.Bytes()[:4]) {
		return holdfast.UnpackNoteTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["NothingToAudit"].ID.Bytes()[:4]) {
		return holdfast.UnpackNothingToAuditError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["PrecompileFailed"].ID.Bytes()[:4]) {
		return holdfast.UnpackPrecompileFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["ProviderCannotAudit"].ID.Bytes()[:4]) {
		return holdfast.UnpackProviderCannotAuditError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["RoundEnded"].ID.Bytes()[:4]) {
		return holdfast.UnpackRoundEndedError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["SeedForgotten"].ID.Bytes()[:4]) {
		return holdfast.UnpackSeedForgottenError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["SeedNotReady"].ID.Bytes()[:4]) {
		return holdfast.UnpackSeedNotReadyError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["StaleLock"].ID.Bytes()[:4]) {
		return holdfast.UnpackStaleLockError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["StaleSeed"].ID.Bytes()[:4]) {
		return holdfast.UnpackStaleSeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["StaleState"].ID.Bytes()[:4]) {
		return holdfast.UnpackStaleStateError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["StillOpen"].ID.Bytes()[:4]) {
		return holdfast.UnpackStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooManyAuditors"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooManyAuditorsError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooManyBlocks"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooManyBlocksError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooManyOpen"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooManyOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooManyWriters"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooManyWritersError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["TooSoon"].ID.Bytes()[:4]) {
		return holdfast.UnpackTooSoonError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["UnknownScheme"].ID.Bytes()[:4]) {
		return holdfast.UnpackUnknownSchemeError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["VaultClosed"].ID.Bytes()[:4]) {
		return holdfast.UnpackVaultClosedError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["VaultExists"].ID.Bytes()[:4]) {
		return holdfast.UnpackVaultExistsError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["WrongChallenge"].ID.Bytes()[:4]) {
		return holdfast.UnpackWrongChallengeError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["WrongExtents"].ID.Bytes()[:4]) {
		return holdfast.UnpackWrongExtentsError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["WrongKey"].ID.Bytes()[:4]) {
		return holdfast.UnpackWrongKeyError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["WrongMethod"].ID.Bytes()[:4]) {
		return holdfast.UnpackWrongMethodError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["WrongScope"].ID.Bytes()[:4]) {
		return holdfast.UnpackWrongScopeError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HoldfastAlreadyClosing represents a AlreadyClosing error raised by the Holdfast contract.
type HoldfastAlreadyClosing struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyClosing()
func HoldfastAlreadyClosingErrorID() common.Hash {
	return common.HexToHash("0x20b15ee039938d3a5df7e21980d914a0a8ac6ad7fa46c52cf98dcd3584060db1")
}

// UnpackAlreadyClosingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyClosing()
func (holdfast *Holdfast) UnpackAlreadyClosingError(raw []byte) (*HoldfastAlreadyClosing, error) {
	out := new(HoldfastAlreadyClosing)
	if err := holdfast.abi.UnpackIntoInterface(out, "AlreadyClosing", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadGap represents a BadGap error raised by the Holdfast contract.
type HoldfastBadGap struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadGap()
func HoldfastBadGapErrorID() common.Hash {
	return common.HexToHash("0x36e70260dba03ed801d2add141aae45ad787063f6aac73b4de7aa456b412cda8")
}

// UnpackBadGapError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadGap()
func (holdfast *Holdfast) UnpackBadGapError(raw []byte) (*HoldfastBadGap, error) {
	out := new(HoldfastBadGap)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadGap", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadKey represents a BadKey error raised by the Holdfast contract.
type HoldfastBadKey struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadKey()
func HoldfastBadKeyErrorID() common.Hash {
	return common.HexToHash("0xee9f2d537bde7567f0e60f7e7ee11ce8d6383f6cb525c16217a5d958064efde2")
}

// UnpackBadKeyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadKey()
func (holdfast *Holdfast) UnpackBadKeyError(raw []byte) (*HoldfastBadKey, error) {
	out := new(HoldfastBadKey)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadKey", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadMaxSamples represents a BadMaxSamples error raised by the Holdfast contract.
type HoldfastBadMaxSamples struct {
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadMaxSamples(uint256 limit)
func HoldfastBadMaxSamplesErrorID() common.Hash {
	return common.HexToHash("0x9c2b16dc004e23debf813e416c3729f3c4b23e0841ac8dff7e56f97d34c1e161")
}

// UnpackBadMaxSamplesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadMaxSamples(uint256 limit)
func (holdfast *Holdfast) UnpackBadMaxSamplesError(raw []byte) (*HoldfastBadMaxSamples, error) {
	out := new(HoldfastBadMaxSamples)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadMaxSamples", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadOrigin represents a BadOrigin error raised by the Holdfast contract.
type HoldfastBadOrigin struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadOrigin()
func HoldfastBadOriginErrorID() common.Hash {
	return common.HexToHash("0x1c2f59db3e3c7b408ff70c167dee512f7b6cd4ff1f42737d073b75c1e5da7119")
}

// UnpackBadOriginError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadOrigin()
func (holdfast *Holdfast) UnpackBadOriginError(raw []byte) (*HoldfastBadOrigin, error) {
	out := new(HoldfastBadOrigin)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadOrigin", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadOutcome represents a BadOutcome error raised by the Holdfast contract.
type HoldfastBadOutcome struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadOutcome()
func HoldfastBadOutcomeErrorID() common.Hash {
	return common.HexToHash("0x900d8abd46b3d76a612e2ce870d11058c97adcc99eca94e55c7c34868cd0fec5")
}

// UnpackBadOutcomeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadOutcome()
func (holdfast *Holdfast) UnpackBadOutcomeError(raw []byte) (*HoldfastBadOutcome, error) {
	out := new(HoldfastBadOutcome)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadOutcome", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadOwnerSignature represents a BadOwnerSignature error raised by the Holdfast contract.
type HoldfastBadOwnerSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadOwnerSignature()
func HoldfastBadOwnerSignatureErrorID() common.Hash {
	return common.HexToHash("0x9a10af230a44c0cabc49c7124f40a509439a34c393894379ff3462c3db82a6c0")
}

// UnpackBadOwnerSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadOwnerSignature()
func (holdfast *Holdfast) UnpackBadOwnerSignatureError(raw []byte) (*HoldfastBadOwnerSignature, error) {
	out := new(HoldfastBadOwnerSignature)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadOwnerSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadProviderSignature represents a BadProviderSignature error raised by the Holdfast contract.
type HoldfastBadProviderSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadProviderSignature()
func HoldfastBadProviderSignatureErrorID() common.Hash {
	return common.HexToHash("0x209a7e0f4445e3d14121b50bf237fff3c862e19e3d983ce2f162d2cd4d07c9ef")
}

// UnpackBadProviderSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadProviderSignature()
func (holdfast *Holdfast) UnpackBadProviderSignatureError(raw []byte) (*HoldfastBadProviderSignature, error) {
	out := new(HoldfastBadProviderSignature)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadProviderSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadSamples represents a BadSamples error raised by the Holdfast contract.
type HoldfastBadSamples struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadSamples()
func HoldfastBadSamplesErrorID() common.Hash {
	return common.HexToHash("0x30db0bf98945a077c61d1d4c22f070fbda969901ecf2ee2f30b61f9c2740705e")
}

// UnpackBadSamplesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadSamples()
func (holdfast *Holdfast) UnpackBadSamplesError(raw []byte) (*HoldfastBadSamples, error) {
	out := new(HoldfastBadSamples)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadSamples", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadScope represents a BadScope error raised by the Holdfast contract.
type HoldfastBadScope struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadScope()
func HoldfastBadScopeErrorID() common.Hash {
	return common.HexToHash("0xe5e47d041069fefdc3e34614fb1d28c5512af6dd19eca1895e27bce0aebcb400")
}

// UnpackBadScopeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadScope()
func (holdfast *Holdfast) UnpackBadScopeError(raw []byte) (*HoldfastBadScope, error) {
	out := new(HoldfastBadScope)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadScope", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadWindow represents a BadWindow error raised by the Holdfast contract.
type HoldfastBadWindow struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadWindow()
func HoldfastBadWindowErrorID() common.Hash {
	return common.HexToHash("0x5419376ac9c2527386ba5d8758ca08c38e4273d9a9ec4ebd8ba2baada064d709")
}

// UnpackBadWindowError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadWindow()
func (holdfast *Holdfast) UnpackBadWindowError(raw []byte) (*HoldfastBadWindow, error) {
	out := new(HoldfastBadWindow)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadWindow", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastBadWriter represents a BadWriter error raised by the Holdfast contract.
type HoldfastBadWriter struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadWriter()
func HoldfastBadWriterErrorID() common.Hash {
	return common.HexToHash("0x27f7341ed630ef5b2b56ff141127ea0ece3e4d94a82f6e97f35ffb36728eb852")
}

// UnpackBadWriterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadWriter()
func (holdfast *Holdfast) UnpackBadWriterError(raw []byte) (*HoldfastBadWriter, error) {
	out := new(HoldfastBadWriter)
	if err := holdfast.abi.UnpackIntoInterface(out, "BadWriter", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastCreate2EmptyBytecode represents a Create2EmptyBytecode error raised by the Holdfast contract.
type HoldfastCreate2EmptyBytecode struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Create2EmptyBytecode()
func HoldfastCreate2EmptyBytecodeErrorID() common.Hash {
	return common.HexToHash("0x4ca249dcffe41558ef8b961d71c905e4fa4317a1663f377b9610642e4e0abdb6")
}

// UnpackCreate2EmptyBytecodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Create2EmptyBytecode()
func (holdfast *Holdfast) UnpackCreate2EmptyBytecodeError(raw []byte) (*HoldfastCreate2EmptyBytecode, error) {
	out := new(HoldfastCreate2EmptyBytecode)
	if err := holdfast.abi.UnpackIntoInterface(out, "Create2EmptyBytecode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastExpired represents a Expired error raised by the Holdfast contract.
type HoldfastExpired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Expired()
func HoldfastExpiredErrorID() common.Hash {
	return common.HexToHash("0x203d82d8d99f63bfecc8335216735e0271df4249ea752b030f9ab305b94e5afe")
}

// UnpackExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Expired()
func (holdfast *Holdfast) UnpackExpiredError(raw []byte) (*HoldfastExpired, error) {
	out := new(HoldfastExpired)
	if err := holdfast.abi.UnpackIntoInterface(out, "Expired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastExpiryTooFar represents a ExpiryTooFar error raised by the Holdfast contract.
type HoldfastExpiryTooFar struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ExpiryTooFar()
func HoldfastExpiryTooFarErrorID() common.Hash {
	return common.HexToHash("0x4828eeca6b7199eb2371193773e2b4cd0c17c604bb108433c90de858be22e4d2")
}

// UnpackExpiryTooFarError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ExpiryTooFar()
func (holdfast *Holdfast) UnpackExpiryTooFarError(raw []byte) (*HoldfastExpiryTooFar, error) {
	out := new(HoldfastExpiryTooFar)
	if err := holdfast.abi.UnpackIntoInterface(out, "ExpiryTooFar", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastFailedDeployment represents a FailedDeployment error raised by the Holdfast contract.
type HoldfastFailedDeployment struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedDeployment()
func HoldfastFailedDeploymentErrorID() common.Hash {
	return common.HexToHash("0xb06ebf3d5067824a3fe5d5ba19471e035a7de6c88dac362c77b162830a5b9093")
}

// UnpackFailedDeploymentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedDeployment()
func (holdfast *Holdfast) UnpackFailedDeploymentError(raw []byte) (*HoldfastFailedDeployment, error) {
	out := new(HoldfastFailedDeployment)
	if err := holdfast.abi.UnpackIntoInterface(out, "FailedDeployment", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastHeadTooLong represents a HeadTooLong error raised by the Holdfast contract.
type HoldfastHeadTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeadTooLong()
func HoldfastHeadTooLongErrorID() common.Hash {
	return common.HexToHash("0x75c27a79d4e4a84c8dad1d67006b3d5dd40e53fed66d8d638abc43ad85347b9a")
}

// UnpackHeadTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeadTooLong()
func (holdfast *Holdfast) UnpackHeadTooLongError(raw []byte) (*HoldfastHeadTooLong, error) {
	out := new(HoldfastHeadTooLong)
	if err := holdfast.abi.UnpackIntoInterface(out, "HeadTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastInsufficientBalance represents a InsufficientBalance error raised by the Holdfast contract.
type HoldfastInsufficientBalance struct {
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func HoldfastInsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xcf4791818fba6e019216eb4864093b4947f674afada5d305e57d598b641dad1d")
}

// UnpackInsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func (holdfast *Holdfast) UnpackInsufficientBalanceError(raw []byte) (*HoldfastInsufficientBalance, error) {
	out := new(HoldfastInsufficientBalance)
	if err := holdfast.abi.UnpackIntoInterface(out, "InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastMustBeAttested represents a MustBeAttested error raised by the Holdfast contract.
type HoldfastMustBeAttested struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MustBeAttested()
func HoldfastMustBeAttestedErrorID() common.Hash {
	return common.HexToHash("0xcf66b10ce30e374bc8b6cb5cf1d99e68ddbe5b91cc2c11c76304b3a9c532bea3")
}

// UnpackMustBeAttestedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MustBeAttested()
func (holdfast *Holdfast) UnpackMustBeAttestedError(raw []byte) (*HoldfastMustBeAttested, error) {
	out := new(HoldfastMustBeAttested)
	if err := holdfast.abi.UnpackIntoInterface(out, "MustBeAttested", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNoSuchRound represents a NoSuchRound error raised by the Holdfast contract.
type HoldfastNoSuchRound struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchRound()
func HoldfastNoSuchRoundErrorID() common.Hash {
	return common.HexToHash("0x5d057c1d5702a33e63f8e787cb21f80ff768590422cf04edc0b0eb1cfa748a06")
}

// UnpackNoSuchRoundError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchRound()
func (holdfast *Holdfast) UnpackNoSuchRoundError(raw []byte) (*HoldfastNoSuchRound, error) {
	out := new(HoldfastNoSuchRound)
	if err := holdfast.abi.UnpackIntoInterface(out, "NoSuchRound", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNoSuchVault represents a NoSuchVault error raised by the Holdfast contract.
type HoldfastNoSuchVault struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchVault()
func HoldfastNoSuchVaultErrorID() common.Hash {
	return common.HexToHash("0x18f228505612649b48676a5064812e3606b84e2fd6d7c453f0beeb34edf903f9")
}

// UnpackNoSuchVaultError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchVault()
func (holdfast *Holdfast) UnpackNoSuchVaultError(raw []byte) (*HoldfastNoSuchVault, error) {
	out := new(HoldfastNoSuchVault)
	if err := holdfast.abi.UnpackIntoInterface(out, "NoSuchVault", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotAParty represents a NotAParty error raised by the Holdfast contract.
type HoldfastNotAParty struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAParty()
func HoldfastNotAPartyErrorID() common.Hash {
	return common.HexToHash("0xc749b68947737ff85e1edfc704d7b7e4135e86a7194e2e7083bcaad986fde22f")
}

// UnpackNotAPartyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAParty()
func (holdfast *Holdfast) UnpackNotAPartyError(raw []byte) (*HoldfastNotAParty, error) {
	out := new(HoldfastNotAParty)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotAParty", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotAuditor represents a NotAuditor error raised by the Holdfast contract.
type HoldfastNotAuditor struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAuditor()
func HoldfastNotAuditorErrorID() common.Hash {
	return common.HexToHash("0x5d5a323c00b49b7c973b24d7d7d47d7a229b2cfb6248c96deb786e989a974949")
}

// UnpackNotAuditorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAuditor()
func (holdfast *Holdfast) UnpackNotAuditorError(raw []byte) (*HoldfastNotAuditor, error) {
	out := new(HoldfastNotAuditor)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotAuditor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotEnoughGas represents a NotEnoughGas error raised by the Holdfast contract.
type HoldfastNotEnoughGas struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEnoughGas()
func HoldfastNotEnoughGasErrorID() common.Hash {
	return common.HexToHash("0xdd629f8664827703a13438883cba7294fb2b2057f7fa393127a266a71f468b41")
}

// UnpackNotEnoughGasError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEnoughGas()
func (holdfast *Holdfast) UnpackNotEnoughGasError(raw []byte) (*HoldfastNotEnoughGas, error) {
	out := new(HoldfastNotEnoughGas)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotEnoughGas", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotEscrow represents a NotEscrow error raised by the Holdfast contract.
type HoldfastNotEscrow struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEscrow()
func HoldfastNotEscrowErrorID() common.Hash {
	return common.HexToHash("0xfc447f62ef5e3aaf79a72d139443b110dc3a73693d1253edf194848f295a63ac")
}

// UnpackNotEscrowError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEscrow()
func (holdfast *Holdfast) UnpackNotEscrowError(raw []byte) (*HoldfastNotEscrow, error) {
	out := new(HoldfastNotEscrow)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotEscrow", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotOpener represents a NotOpener error raised by the Holdfast contract.
type HoldfastNotOpener struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOpener()
func HoldfastNotOpenerErrorID() common.Hash {
	return common.HexToHash("0xebd75c220e58bb7a3a001cae7a46071ce89459fff4fd61b8bf05cac357b38dba")
}

// UnpackNotOpenerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOpener()
func (holdfast *Holdfast) UnpackNotOpenerError(raw []byte) (*HoldfastNotOpener, error) {
	out := new(HoldfastNotOpener)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotOpener", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotOwner represents a NotOwner error raised by the Holdfast contract.
type HoldfastNotOwner struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOwner()
func HoldfastNotOwnerErrorID() common.Hash {
	return common.HexToHash("0x30cd74712f59d478562d48e2d35de830db72c60a63dd08ae59199eec990b5bc4")
}

// UnpackNotOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOwner()
func (holdfast *Holdfast) UnpackNotOwnerError(raw []byte) (*HoldfastNotOwner, error) {
	out := new(HoldfastNotOwner)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotProvider represents a NotProvider error raised by the Holdfast contract.
type HoldfastNotProvider struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotProvider()
func HoldfastNotProviderErrorID() common.Hash {
	return common.HexToHash("0x3480e2b2462e4d9c2f0abe23c91f502123880203393e4f268e0c489e4ec3b3a0")
}

// UnpackNotProviderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotProvider()
func (holdfast *Holdfast) UnpackNotProviderError(raw []byte) (*HoldfastNotProvider, error) {
	out := new(HoldfastNotProvider)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotProvider", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNotWriter represents a NotWriter error raised by the Holdfast contract.
type HoldfastNotWriter struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotWriter()
func HoldfastNotWriterErrorID() common.Hash {
	return common.HexToHash("0x751a1cd09604148c54cab4424910836402768adf54a25cb710e1e4dd5968768a")
}

// UnpackNotWriterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotWriter()
func (holdfast *Holdfast) UnpackNotWriterError(raw []byte) (*HoldfastNotWriter, error) {
	out := new(HoldfastNotWriter)
	if err := holdfast.abi.UnpackIntoInterface(out, "NotWriter", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNoteTooLong represents a NoteTooLong error raised by the Holdfast contract.
type HoldfastNoteTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoteTooLong()
func HoldfastNoteTooLongErrorID() common.Hash {
	return common.HexToHash("0x155be56343c161455f35fc7c970b563b2cf243bbdde0162fe66d8a2bb73d165a")
}

// UnpackNoteTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoteTooLong()
func (holdfast *Holdfast) UnpackNoteTooLongError(raw []byte) (*HoldfastNoteTooLong, error) {
	out := new(HoldfastNoteTooLong)
	if err := holdfast.abi.UnpackIntoInterface(out, "NoteTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastNothingToAudit represents a NothingToAudit error raised by the Holdfast contract.
type HoldfastNothingToAudit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToAudit()
func HoldfastNothingToAuditErrorID() common.Hash {
	return common.HexToHash("0x8bc76587452335e7ace6dddc473b03055bc1664420c1e610d5e06f9c71e98181")
}

// UnpackNothingToAuditError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToAudit()
func (holdfast *Holdfast) UnpackNothingToAuditError(raw []byte) (*HoldfastNothingToAudit, error) {
	out := new(HoldfastNothingToAudit)
	if err := holdfast.abi.UnpackIntoInterface(out, "NothingToAudit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastPrecompileFailed represents a PrecompileFailed error raised by the Holdfast contract.
type HoldfastPrecompileFailed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PrecompileFailed()
func HoldfastPrecompileFailedErrorID() common.Hash {
	return common.HexToHash("0x84e816926e6dbd1964946bffefd15a8bd561e2a3290b2a09748eabd8b9d1f51d")
}

// UnpackPrecompileFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PrecompileFailed()
func (holdfast *Holdfast) UnpackPrecompileFailedError(raw []byte) (*HoldfastPrecompileFailed, error) {
	out := new(HoldfastPrecompileFailed)
	if err := holdfast.abi.UnpackIntoInterface(out, "PrecompileFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastProviderCannotAudit represents a ProviderCannotAudit error raised by the Holdfast contract.
type HoldfastProviderCannotAudit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ProviderCannotAudit()
func HoldfastProviderCannotAuditErrorID() common.Hash {
	return common.HexToHash("0xa7bdcf7dbb760fc4be88644d8d73eae00b7fc03538528c562fd7a315d727e1ea")
}

// UnpackProviderCannotAuditError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ProviderCannotAudit()
func (holdfast *Holdfast) UnpackProviderCannotAuditError(raw []byte) (*HoldfastProviderCannotAudit, error) {
	out := new(HoldfastProviderCannotAudit)
	if err := holdfast.abi.UnpackIntoInterface(out, "ProviderCannotAudit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastRoundEnded represents a RoundEnded error raised by the Holdfast contract.
type HoldfastRoundEnded struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RoundEnded()
func HoldfastRoundEndedErrorID() common.Hash {
	return common.HexToHash("0x6b5fd31b10b00ec94eb179707ba8b02caa87421f956fff0ee903bd6a22db99a4")
}

// UnpackRoundEndedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RoundEnded()
func (holdfast *Holdfast) UnpackRoundEndedError(raw []byte) (*HoldfastRoundEnded, error) {
	out := new(HoldfastRoundEnded)
	if err := holdfast.abi.UnpackIntoInterface(out, "RoundEnded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastSeedForgotten represents a SeedForgotten error raised by the Holdfast contract.
type HoldfastSeedForgotten struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SeedForgotten()
func HoldfastSeedForgottenErrorID() common.Hash {
	return common.HexToHash("0x082af5b2acea351a17dd60b04646ab375781d4703b663302ce71d98ce6aaad59")
}

// UnpackSeedForgottenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SeedForgotten()
func (holdfast *Holdfast) UnpackSeedForgottenError(raw []byte) (*HoldfastSeedForgotten, error) {
	out := new(HoldfastSeedForgotten)
	if err := holdfast.abi.UnpackIntoInterface(out, "SeedForgotten", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastSeedNotReady represents a SeedNotReady error raised by the Holdfast contract.
type HoldfastSeedNotReady struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SeedNotReady()
func HoldfastSeedNotReadyErrorID() common.Hash {
	return common.HexToHash("0x5c86072cf47eb90770595a0c719abe89702f7d1a4596cbe4582d26f60cd81741")
}

// UnpackSeedNotReadyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SeedNotReady()
func (holdfast *Holdfast) UnpackSeedNotReadyError(raw []byte) (*HoldfastSeedNotReady, error) {
	out := new(HoldfastSeedNotReady)
	if err := holdfast.abi.UnpackIntoInterface(out, "SeedNotReady", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastStaleLock represents a StaleLock error raised by the Holdfast contract.
type HoldfastStaleLock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleLock()
func HoldfastStaleLockErrorID() common.Hash {
	return common.HexToHash("0x66016ab6fe7e35654e35bc1d68c92983da66c0a78411cec03a877f1f22c858c0")
}

// UnpackStaleLockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleLock()
func (holdfast *Holdfast) UnpackStaleLockError(raw []byte) (*HoldfastStaleLock, error) {
	out := new(HoldfastStaleLock)
	if err := holdfast.abi.UnpackIntoInterface(out, "StaleLock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastStaleSeed represents a StaleSeed error raised by the Holdfast contract.
type HoldfastStaleSeed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleSeed()
func HoldfastStaleSeedErrorID() common.Hash {
	return common.HexToHash("0x9e0c291e1b8f0dd46263b214ba67e9e40207c28e8206e3aa7e4e52b8b76bbec5")
}

// UnpackStaleSeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleSeed()
func (holdfast *Holdfast) UnpackStaleSeedError(raw []byte) (*HoldfastStaleSeed, error) {
	out := new(HoldfastStaleSeed)
	if err := holdfast.abi.UnpackIntoInterface(out, "StaleSeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastStaleState represents a StaleState error raised by the Holdfast contract.
type HoldfastStaleState struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleState()
func HoldfastStaleStateErrorID() common.Hash {
	return common.HexToHash("0x3902a9c911fefe45ca4809cbe0a0598907ab0a59627f86d6cf1c19d39410a246")
}

// UnpackStaleStateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleState()
func (holdfast *Holdfast) UnpackStaleStateError(raw []byte) (*HoldfastStaleState, error) {
	out := new(HoldfastStaleState)
	if err := holdfast.abi.UnpackIntoInterface(out, "StaleState", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastStillOpen represents a StillOpen error raised by the Holdfast contract.
type HoldfastStillOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StillOpen()
func HoldfastStillOpenErrorID() common.Hash {
	return common.HexToHash("0xa0fa29970964911cd0ef780a6543e58399acb3fceb12e82807c4faa918890ec2")
}

// UnpackStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StillOpen()
func (holdfast *Holdfast) UnpackStillOpenError(raw []byte) (*HoldfastStillOpen, error) {
	out := new(HoldfastStillOpen)
	if err := holdfast.abi.UnpackIntoInterface(out, "StillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooLate represents a TooLate error raised by the Holdfast contract.
type HoldfastTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func HoldfastTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (holdfast *Holdfast) UnpackTooLateError(raw []byte) (*HoldfastTooLate, error) {
	out := new(HoldfastTooLate)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooManyAuditors represents a TooManyAuditors error raised by the Holdfast contract.
type HoldfastTooManyAuditors struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyAuditors()
func HoldfastTooManyAuditorsErrorID() common.Hash {
	return common.HexToHash("0xd12ae21bd5ed2b9aa66023a04bddf8a35f27d604f198ab300cbcdce01f665017")
}

// UnpackTooManyAuditorsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyAuditors()
func (holdfast *Holdfast) UnpackTooManyAuditorsError(raw []byte) (*HoldfastTooManyAuditors, error) {
	out := new(HoldfastTooManyAuditors)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooManyAuditors", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooManyBlocks represents a TooManyBlocks error raised by the Holdfast contract.
type HoldfastTooManyBlocks struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyBlocks()
func HoldfastTooManyBlocksErrorID() common.Hash {
	return common.HexToHash("0x7f06d57aff4ff777429bd728d51631d0b4314d0354c8599f7976fe2ef91e99e5")
}

// UnpackTooManyBlocksError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyBlocks()
func (holdfast *Holdfast) UnpackTooManyBlocksError(raw []byte) (*HoldfastTooManyBlocks, error) {
	out := new(HoldfastTooManyBlocks)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooManyBlocks", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooManyOpen represents a TooManyOpen error raised by the Holdfast contract.
type HoldfastTooManyOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyOpen()
func HoldfastTooManyOpenErrorID() common.Hash {
	return common.HexToHash("0x59a5f1453bab16871bff0333211378aaedfc4015dba60ee0413ce739295c16b1")
}

// UnpackTooManyOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyOpen()
func (holdfast *Holdfast) UnpackTooManyOpenError(raw []byte) (*HoldfastTooManyOpen, error) {
	out := new(HoldfastTooManyOpen)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooManyOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooManyWriters represents a TooManyWriters error raised by the Holdfast contract.
type HoldfastTooManyWriters struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyWriters()
func HoldfastTooManyWritersErrorID() common.Hash {
	return common.HexToHash("0x76bdb553322a32d4c07563c132018bd91f1a337a711f4ee7909a29808b544a75")
}

// UnpackTooManyWritersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyWriters()
func (holdfast *Holdfast) UnpackTooManyWritersError(raw []byte) (*HoldfastTooManyWriters, error) {
	out := new(HoldfastTooManyWriters)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooManyWriters", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastTooSoon represents a TooSoon error raised by the Holdfast contract.
type HoldfastTooSoon struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooSoon()
func HoldfastTooSoonErrorID() common.Hash {
	return common.HexToHash("0x6fed7d85049819ff03914c773bdcd5c9b580d16f3e43ed39936b990816cdcc6d")
}

// UnpackTooSoonError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooSoon()
func (holdfast *Holdfast) UnpackTooSoonError(raw []byte) (*HoldfastTooSoon, error) {
	out := new(HoldfastTooSoon)
	if err := holdfast.abi.UnpackIntoInterface(out, "TooSoon", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastUnknownScheme represents a UnknownScheme error raised by the Holdfast contract.
type HoldfastUnknownScheme struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownScheme()
func HoldfastUnknownSchemeErrorID() common.Hash {
	return common.HexToHash("0x0140782577ab01c9768eae397b7296e61039f5c781b44d3c58807298ec949edc")
}

// UnpackUnknownSchemeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownScheme()
func (holdfast *Holdfast) UnpackUnknownSchemeError(raw []byte) (*HoldfastUnknownScheme, error) {
	out := new(HoldfastUnknownScheme)
	if err := holdfast.abi.UnpackIntoInterface(out, "UnknownScheme", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastVaultClosed represents a VaultClosed error raised by the Holdfast contract.
type HoldfastVaultClosed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VaultClosed()
func HoldfastVaultClosedErrorID() common.Hash {
	return common.HexToHash("0xdf23397ab444d891935a0b305b1552fb235d2bd07043ffc42c6ed3f43a4d8352")
}

// UnpackVaultClosedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VaultClosed()
func (holdfast *Holdfast) UnpackVaultClosedError(raw []byte) (*HoldfastVaultClosed, error) {
	out := new(HoldfastVaultClosed)
	if err := holdfast.abi.UnpackIntoInterface(out, "VaultClosed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastVaultExists represents a VaultExists error raised by the Holdfast contract.
type HoldfastVaultExists struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VaultExists()
func HoldfastVaultExistsErrorID() common.Hash {
	return common.HexToHash("0x4239717c0861e7c854ec6a548976455e02738283ee909283b4a01b742a10c39f")
}

// UnpackVaultExistsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VaultExists()
func (holdfast *Holdfast) UnpackVaultExistsError(raw []byte) (*HoldfastVaultExists, error) {
	out := new(HoldfastVaultExists)
	if err := holdfast.abi.UnpackIntoInterface(out, "VaultExists", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastWrongChallenge represents a WrongChallenge error raised by the Holdfast contract.
type HoldfastWrongChallenge struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChallenge()
func HoldfastWrongChallengeErrorID() common.Hash {
	return common.HexToHash("0x257126b45e91d069648bbed72b4e918a2aea13b9798f4a4b73365ec020923e9d")
}

// UnpackWrongChallengeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChallenge()
func (holdfast *Holdfast) UnpackWrongChallengeError(raw []byte) (*HoldfastWrongChallenge, error) {
	out := new(HoldfastWrongChallenge)
	if err := holdfast.abi.UnpackIntoInterface(out, "WrongChallenge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastWrongExtents represents a WrongExtents error raised by the Holdfast contract.
type HoldfastWrongExtents struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongExtents()
func HoldfastWrongExtentsErrorID() common.Hash {
	return common.HexToHash("0xf87dc7f82e7a919de43335c052a9671d2c03bad19501ac5ae55b48b7d5609834")
}

// UnpackWrongExtentsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongExtents()
func (holdfast *Holdfast) UnpackWrongExtentsError(raw []byte) (*HoldfastWrongExtents, error) {
	out := new(HoldfastWrongExtents)
	if err := holdfast.abi.UnpackIntoInterface(out, "WrongExtents", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastWrongKey represents a WrongKey error raised by the Holdfast contract.
type HoldfastWrongKey struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongKey()
func HoldfastWrongKeyErrorID() common.Hash {
	return common.HexToHash("0x431e1648a34967438c59d270c2fe60b42c1cb992d5b89e77502b83e8baa63405")
}

// UnpackWrongKeyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongKey()
func (holdfast *Holdfast) UnpackWrongKeyError(raw []byte) (*HoldfastWrongKey, error) {
	out := new(HoldfastWrongKey)
	if err := holdfast.abi.UnpackIntoInterface(out, "WrongKey", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastWrongMethod represents a WrongMethod error raised by the Holdfast contract.
type HoldfastWrongMethod struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongMethod()
func HoldfastWrongMethodErrorID() common.Hash {
	return common.HexToHash("0x6e63eb3111e9823a848a07fdf0fd15806c628dbaac76824d551cf9244c564990")
}

// UnpackWrongMethodError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongMethod()
func (holdfast *Holdfast) UnpackWrongMethodError(raw []byte) (*HoldfastWrongMethod, error) {
	out := new(HoldfastWrongMethod)
	if err := holdfast.abi.UnpackIntoInterface(out, "WrongMethod", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HoldfastWrongScope represents a WrongScope error raised by the Holdfast contract.
type HoldfastWrongScope struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongScope()
func HoldfastWrongScopeErrorID() common.Hash {
	return common.HexToHash("0xc4dbbd0307ccfadbff8b598ad99535b023b7d62e1aac5bcf564e3b410f20d593")
}

// UnpackWrongScopeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongScope()
func (holdfast *Holdfast) UnpackWrongScopeError(raw []byte) (*HoldfastWrongScope, error) {
	out := new(HoldfastWrongScope)
	if err := holdfast.abi.UnpackIntoInterface(out, "WrongScope", raw); err != nil {
		return nil, err
	}
	return out, nil
}

