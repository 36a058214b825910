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
	Bin: "0x60c0806040523461010c57611abb8181016001600160401b038111838210176100f8578291615f40833903905ff080156100ed57608052600b6040517fa2fda8f2775b69c11bf90dbcd4b138b3806d192e3f75060652b77b7dc060f0ea60408201525f60208201523081520160ff8153605590206001600160a01b031660a052604051615e2f908161011182396080518181816110dd0152818161254c0152614e33015260a051818181610195015281816104320152818161050f01528181610b0201528181610b5f01528181610ce201528181610d8b01528181610fc201528181611ff0015261232e0152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f5f3560e01c8063084abf75146129b957806328c7a649146125705780632b7ac3f31461252d5780633947fc541461241157806339c79e0c146121a7578063494c1e7014611fc55780634ea778c514611f8a57806352ad0d5e1461191c57806353a6dd8e146118dd57806354fd4d50146118c25780635cfe7b12146116335780636bcb2fa51461150f578063703bfccf146114575780638087f13b1461103c57806389e8e30614610f4d5780638aa4835014610ee45780638b1745e414610e6c578063a2a6559414610d6e578063b247ad6d14610d3b578063c0d5a09b14610c85578063d05c518d14610624578063d0d20cce146105e3578063d881c7a514610499578063e1fcd1ec14610456578063e2fdcc1714610412578063e42cee9414610273578063f0af9b98146101fb5763f925687c1461014d575f80fd5b346101f45760a03660031901126101f4576101666129e9565b9060443563ffffffff811681036101f757606435916001600160401b03831683036101f4576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036101e55760406001600160401b036101d6608435868689600435613677565b83519182529091166020820152f35b637e223fb160e11b8152600490fd5b80fd5b5080fd5b50346101f45760203660031901126101f4576004356001600160401b0381116101f75761022c903690600401612c23565b908260be1982360301935b8381101561026f578060051b8301358581121561026b579061026561025f6001938601613dd1565b82614f1b565b01610237565b8280fd5b5080f35b50346101f457366003190161022081126101f7576101c0136101f4576101e4359060078210156101f4576102d16004359283835282602052604083206102d66102c36102bd612e71565b83614f61565b949092836101c43591615357565b61433e565b6084358015908115810361039b5750610403576044356001600160a01b0381169081810361039b575033036103f457836002831415806103e7575b81816103c2575b506103b35761039f57600482148061037c575b61036d5761036a9394610365836040519561020435602088015260208752610354604088612cdb565b838952886020528460408a20615b58565b6144bf565b80f35b63a0fa299760e01b8452600484fd5b50610184356001600160401b0381169081810361039b5750421061032b565b8580fd5b634e487b7160e01b84526021600452602484fd5b63900d8abd60e01b8552600485fd5b90506103d357600483141581610318565b634e487b7160e01b85526021600452602485fd5b5050836003831415610311565b6375ebae1160e11b8452600484fd5b636e63eb3160e01b8452600484fd5b50346101f457806003193601126101f45760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101f457610489610495916001600160a01b03604061047636612a13565b94919390931681526001602052206139d6565b60405191829182612a3d565b0390f35b50346101f457366003190161022081126101f7576101c0136101f4576101c43560078110156101f7576101e4356001600160401b03811161026b576104e2903690600401612b0b565b610204356001600160401b0381116105df57610502903690600401612b0b565b9290936001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036105d05761053d61356a565b610545612e71565b610124359663ffffffff8816978881036105cc5750610104356001600160401b038116928382036105c85761036a996105b59463ffffffff93508110908115916105bb575b501515606086015216835260043596878a52896020526105ae858560408d20615281565b369161336b565b94614869565b6101cc915010155f61058a565b8a80fd5b8980fd5b637e223fb160e11b8652600486fd5b8480fd5b50346101f45760203660031901126101f4576004356001600160401b0381116101f75761026060031982360301126101f7576102d161036a91600401614bfa565b5034610bb45761063336612bb2565b929493916106418335613a76565b9361064b85613ba9565b610c765760058501549266ffffffffffffff60018560c81c0111610c325761067560208601613556565b6001600160401b0366ffffffffffffff60018760c81c0116911614801590610c64575b610c55576106a96101408601613556565b6001600160401b0342911610610c46576106c66101408601613556565b62015180420190814211610c32576001600160401b031611610c23576101006106f361012087018761331e565b905011610c145764ffffffffff6001600160401b036107156101008801613556565b1611610c055761087a9261072b60208701613556565b6001600160401b0361073f60608901613310565b60ff61074d60808b01613556565b9183604051957f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f560208801528c35604088015216606086015260408b013560808601521660a08401521660c082015260c081526107ab60e082612cdb565b866108656107bc6101008301613556565b6001600160401b036107d56105ae61012086018661331e565b602081519101206107e96101408601613556565b90826040519460e0602087019860a08101358a5260c081013560408901520135606087015216608085015260a08401521660c082015260c0815261082e60e082612cdb565b60206040519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f198101835282612cdb565b5190209889610874888a615133565b8961435b565b6001830163ffffffff815460c01c16610a8e575b508293946003600594015560e082013560048501558284015478ffffffffff0000000000ffffffffffffffffffffffffffffff73ffffffffff0000000000000000000000000000006108e36101008601613556565b60781b1692600166ffffffffffffff60c81b9160c81c0160c81b169116171782840155610931836006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b036109a660208501612af7565b1660a0820152604083013560c082015260ff6109c4606085016131a6565b1660e08201526001600160401b036109de60808501612af7565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b03610a1b6101008501612af7565b1661018082015280610a48610a346101208601866131b4565b6101606101a08501526101e08401916131e5565b936001600160401b03610a5e6101408301612af7565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff0000000000161791015580f35b6001600160401b03610aa36101008501613556565b64ffffffffff8460781c1691829116109081610bf1575b50610bb8575b6001600160401b03610ad56101008501613556565b16159064ffffffffff600586015460781c16158203610af5575b5061088e565b5460c01c63ffffffff16907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163b15610bb457604051916307efa6f960e41b835284356004840152602483015260448201525f81606481836001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af18015610ba957610b92575b80610aef565b60059394505f610ba191612cdb565b5f9392610b8c565b6040513d5f823e3d90fd5b5f80fd5b60058401805464ffffffffff60a01b1916602884901b78ffffffffff000000000000000000000000000000000000000016179055610ac0565b905064ffffffffff8360a01c16105f610aba565b633f836abd60e11b5f5260045ffd5b6375c27a7960e01b5f5260045ffd5b632414776560e11b5f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b630407b05b60e31b5f5260045ffd5b633902a9c960e01b5f5260045ffd5b50600386015460408601351415610698565b636f919cbd60e11b5f5260045ffd5b34610bb4576020366003190112610bb4576004356001600160401b038111610bb4576105ae610cb8913690600401612b0b565b805115610d2c575f8160206001600160a01b039351910182f5168015610d18576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001603610d0957005b637e223fb160e11b5f5260045ffd5b3d610ba95763b06ebf3d60e01b5f5260045ffd5b631328927760e21b5f5260045ffd5b34610bb4576060366003190112610bb457610d546129e9565b6044358015158103610bb457610d6c916004356133da565b005b34610bb457610d7c36612b38565b93919095946001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163303610d09577f6c62088636064fb86ca02f5b36c680a983a0d204a6ca547934904e9b4f929d5e9463ffffffff610e576001600160401b0396610e6795610df2868c614471565b508a5f525f60205288610e2960405f206006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b986040519a8b9a168a5264ffffffffff421660208b015216604089015260a0606089015260a08801916131e5565b92858403608087015216976131e5565b0390a3005b34610bb4576040366003190112610bb457610eba600435610e8b612ad3565b90805f525f60205260405f2090610ea28383614f61565b93909263ffffffff84511615610ed0575b50506150c5565b15610ec157005b63a0fa299760e01b5f5260045ffd5b610edd916102d191615011565b8480610eb3565b34610bb4576020366003190112610bb4576004356001600160401b038111610bb457610f14903690600401612c23565b3682900361025e19015f5b82811015610d6c578060051b8401359082821215610bb457610f4761025f6001938701614bfa565b01610f1f565b34610bb45760a0366003190112610bb457600435610f69612ad3565b906044356007811015610bb4576064356001600160401b038111610bb457610f95903690600401612b0b565b916084356001600160401b038111610bb457610fb5903690600401612b0b565b6001600160a01b039691967f0000000000000000000000000000000000000000000000000000000000000000163303610d0957610d6c966105b591610ff861356a565b50875f525f6020526105ae8560405f206110128782614f61565b91819863ffffffff83511615611029575b50615b58565b6102d16110369183615011565b8e611023565b34610bb45761104a36612bb2565b90939161105683613192565b60405160208101916bffffffffffffffffffffffff199060601b168252604085013560348201526034815261108c605482612cdb565b51902093845f525f60205260405f20926001600160a01b038454166114485760405196633fa2a4f160e11b885260206004890152602088806110d1602482018a613205565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa978815610ba9575f986113ec575b50846001600160a01b0361137f6001600160401b03966112f38a9760209d61119f6113e1998f9e99887fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d49f6113ba9c600361116b9201968755613192565b1689198b5416178a5560208d019661118288613192565b958a60018d0197168b198854161787558b5495548b87168d61435b565b8964ffffffffff60a01b1978ffffffff0000000000000000000000000000000000000000006111f560a074ff00000000000000000000000000000000000000006111eb60608701613310565b821b169401612e84565b60a81b1692161717865561124661120e60c08b01612e84565b87547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660c89190911b63ffffffff60c81b16178755565b61125260e08a01612e84565b86547cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e89190911b7fffffff0000000000000000000000000000000000000000000000000000000000161786556112ab6101208a01612e84565b7fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff77ffffffff000000000000000000000000000000000000000083549260a01b169116179055565b60058401805464ffffffffff19164364ffffffffff1617905561131c6105ae608089018961331e565b8051908d012060028501557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470600485015560078401805460ff191660011790558261136688613192565b165f5260018c5261137a8a60405f206133a1565b613192565b165f52600289526113938760405f206133a1565b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526060830190613205565b0390a2604051908152f35b94975094916020853d602011611440575b8161140a60209383612cdb565b81010312610bb45793519691949193917fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d461110d565b3d91506113fd565b63108e5c5f60e21b5f5260045ffd5b34610bb4576020366003190112610bb457604a611475600435613a76565b01604051806020835491828152019081935f5260205f20905f5b8181106114f057505050816114a5910382612cdb565b604051918291602083019060208452518091526040830191905f5b8181106114ce575050500390f35b82516001600160a01b03168452859450602093840193909201916001016114c0565b82546001600160a01b031684526020909301926001928301920161148f565b34610bb4576020366003190112610bb4575f60e060405161152f81612ca4565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201520152610100611566600435613a76565b60ff81549163ffffffff6001600160a01b0384169381600184015491600560028601549501549586956040519061159c82612ca4565b8982526001600160a01b036020830181881681526040840192835264ffffffffff60e06060860195878960a01c168752608081019860e81c89528960a082019b60c01c168b528260c082019d60781c16158d52019b60501c1615158b526040519b8c52511660208b01525160408a01525116606088015251166080860152511660a084015251151560c083015251151560e0820152f35b34610bb45761164136612b38565b909392919461164f87613a76565b90604d82019461165e86612d20565b966001600160401b038060608a0151169216918211156118b35763ffffffff60c0986117176118269783947fd07088cef70bbb02384a198a459300e4da0311d97afb7b30e8db4a7d0753410e9d8f9b6118829c6001600160a01b038c541690886040519c8d92604060208501947f4c2454cb4b48c7da331259cd9f99c64f0039fe973a8ce70d4b581e2747f1df4f86520152169b8c60608201528b60808201526080815261170d60a082612cdb565b519020908c61435b565b60408101516001600160401b03164210156118ac5760200151165b168083101561188557806117556001600160401b039264ffffffffff4216613172565b906040519461176386612c6e565b855260208501521660408301526060820152935b8451815460208088015167ffffffff00000000911b1663ffffffff90921667ffffffffffffffff1990911617178155604085015181547fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000067ffffffffffffffff60801b60608a015160801b169360401b169116171790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff4216602084015260408301906001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565ba2005b506040519161189383612c6e565b82525f60208301525f6040830152606082015293611777565b5116611732565b633300b55b60e11b5f5260045ffd5b34610bb4575f366003190112610bb457602060405160028152f35b34610bb4576020366003190112610bb4576004356001600160401b038111610bb45760c06003198236030112610bb4576102d1610d6c91600401613dd1565b34610bb4576020366003190112610bb45760405161020081018181106001600160401b03821117611f76576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f61014082015261199461310c565b6101608201526119a261310c565b6101808201526119b0612cfc565b6101a082015260606101c08201525f6101e08201526119d0600435613a76565b6001600160a01b0381541682526001600160a01b036001820154166020830152600381015460408301526005810154908160c81c606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b0361012085011117611f7657610120830160405260ff600883015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c16610100840152600160078260701c161460ff60c085015116905f14611f6e5760ff60015b160160ff8111610c3257611b5960ff8216612d66565b90611b676040519283612cdb565b60ff16808252601f1990611b7a90612d66565b015f5b818110611f575750506101c0850152600782015463ffffffff808260b81c169160581c160163ffffffff8111610c3257611c999160ff9163ffffffff86511663ffffffff6020880151169063ffffffff60405193611bda85612c89565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a0890151169160405193611c3385612c89565b84526020840152604083015260608201525f6080820152610180870152611c6d63ffffffff60e08701511683610100880151169088613c84565b63ffffffff6101408701511660018111611f38575b5060701c1663ffffffff6101408601511685613c84565b5f5b6101c084015151811015611d555760019060ff60c08501511681105f14611d4057611d3981611d22611cd9611cd38360098901612dc7565b50612dd6565b6001600160401b0363ffffffff82511691611cfb60408201511515918a613b10565b9060405193611d0985612c6e565b8452886020850152604084015216606082015288613cf4565b6101c088015190611d338383612da6565b52612da6565b5001611c9b565b611d3981611d22611d5086613aa2565b611cd9565b836040516020815261038081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff61014084015116610160830152611e7561016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b611ebf61018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b611ed36101a08401516102c0840190612a97565b6101c083015190610360610340840152815180915260206103a084019201905f5b818110611f18575050506001600160401b036101e083940151166103608301520390f35b9091926020608082611f2d6001948851612a97565b019401929101611ef4565b611f44611f519161314e565b838360781c169088613c84565b86611c82565b602090611f62612cfc565b82828601015201611b7d565b60ff5f611b43565b634e487b7160e01b5f52604160045260245ffd5b34610bb4576080366003190112610bb457611fa36129e9565b6044359064ffffffffff82168203610bb457610d6c9160643591600435612ede565b34610bb457610100366003190112610bb45760043560e0366023190112610bb4576001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163303610d0957805f525f60205260405f20612029612e71565b600182019081549063ffffffff808360c01c16911611612166575b505060443590600a821015610bb457612086906001831461214e576006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b906001600160401b036040519216825264ffffffffff4216602083015263ffffffff6120b0612ad3565b16604083015260608201526064356001600160a01b038116809103610bb45760808201526084356001600160a01b038116809103610bb45760a082015260a43560c082015260c43563ffffffff8116809103610bb45760e082015260e4356001600160401b038116809103610bb45781610120916101007ffd213818cd287e6cebdf10f5ece3a54a3312a35afa564738c33ca53db46c1d5b940152a2005b6005810164ffffffffff60a01b198154169055611393565b7fffffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff60c01b612197612e71565b60c01b1691161790558280612044565b34610bb4576020366003190112610bb4576004356121c481613a76565b6001600160a01b03815416331415806123fa575b6123eb576005810164ffffffffff815460501c166123dc5760018201805460c01c63ffffffff16806122fe57506122f364ffffffffff6122b87fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f7955f5b63ffffffff844216965460a01c1661224d8188612e55565b82861690861611156122f857612264915086612e55565b6effffffffff0000000000000000000087549160501b16906effffffffff0000000000000000000019161786556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9354604080516001600160401b03909616865264ffffffffff9485166020870152339086015260501c16909116606083015281906080820190565b0390a2005b50612264565b60405190636d65cb6560e11b825285600483015260248201523360448201526020816064815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115610ba9575f91612395575b5064ffffffffff6122b87fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f795826122f39416612235565b90506020813d6020116123d4575b816123b060209383612cdb565b81010312610bb457516001600160401b0381168103610bb45764ffffffffff61235e565b3d91506123a3565b6301058af760e51b5f5260045ffd5b63c749b68960e01b5f5260045ffd5b506001600160a01b036001820154163314156121d8565b34610bb4576040366003190112610bb45760043561242d6129e9565b61243682613b7d565b600581015460c81c15801590612517575b8015612506575b80156124f4575b6124e5577f0b7e09f369a61ea4d749d125fa5df7014d37da5aba2616f5c23e46a18cc7f1a1916001600160a01b036124bf83604e6060950183851684198254161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff42166020840152166040820152a2005b631c2f59db60e01b5f5260045ffd5b50306001600160a01b03831614612455565b506001600160a01b0382161561244e565b506001600160a01b03604e820154161515612447565b34610bb4575f366003190112610bb45760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610bb4576020366003190112610bb45760405160e081018181106001600160401b03821117611f76576040526125a5612cfc565b815260208101906060825260408101915f835260608201915f835260808101925f845260a08201906125d5612cfc565b825260c08301915f83526125ea600435613a76565b6125f6604d8201612d20565b85526001600160a01b03604e820154168852604c810197885461261881612d66565b906126266040519283612cdb565b808252612635601f1991612d66565b015f5b81811061298a5750508752604b8201955f5b8851518110156126d857806001600160a01b038061266a6001948f612d7d565b90549060031b1c16165f52886020526126d1818d6001600160a01b036126948360405f2093612d7d565b90549060031b1c16908564ffffffffff82541691015490604051926126b884612c53565b8352602083015260408201528c5190611d338383612da6565b500161264a565b5087908960078501966006860197885460208160701c1615156001145f14612979575064ffffffffff80825460081c165b8a5460208160701c16155f1461296d57508180845460081c165b1685521682525464ffffffffff6040519161273d83612c6e565b63ffffffff8160581c16835263ffffffff8160781c16602084015263ffffffff8160981c16604084015260301c166060820152875263ffffffff600187015460c01c16895260ff600887015460c01c1694600160075f9a5460701c1614985b8915612962576127b160ff60015b1688612dba565b8110156128365760019087811015612828576127d3611cd38260098c01612dc7565b60608101511515908161280b575b506127ed575b0161279c565b60408a510163ffffffff61280381835116612e3e565b1690526127e7565b6001600160401b03915061281f908b613b10565b1642118d6127e1565b61283189613aa2565b6127d3565b8a86868b878787604051956020875261288e6101c08801966020890190516001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565b51946101a060a0880152855180915260206101e088019601905f5b8181106129225750505063ffffffff936001600160401b038798948180956001600160a01b03606096511660c08c0152511660e08a015251166101008801525184815116610120880152846020820151166101408801528460408201511661016088015201511661018085015251166101a08301520390f35b9091966020606060019260408b516001600160a01b0381511683526001600160401b038582015116858401520151604082015201980191019190916128a9565b6127b160ff5f6127aa565b82809160481c16612723565b64ffffffffff809160481c16612709565b60209060409b999b5161299c81612c53565b5f81525f838201525f604082015282828601015201999799612638565b34610bb4576104956104896001600160a01b036129d536612a13565b929091165f52600260205260405f206139d6565b602435906001600160a01b0382168203610bb457565b35906001600160a01b0382168203610bb457565b6060906003190112610bb4576004356001600160a01b0381168103610bb457906024359060443590565b60206040818301928281528451809452019201905f5b818110612a605750505090565b8251845260209384019390920191600101612a53565b906007821015612a835752565b634e487b7160e01b5f52602160045260245ffd5b6001600160401b036060809263ffffffff8151168552612abf60208201516020870190612a76565b604081015115156040860152015116910152565b6024359063ffffffff82168203610bb457565b359063ffffffff82168203610bb457565b35906001600160401b0382168203610bb457565b9181601f84011215610bb4578235916001600160401b038311610bb45760208381860195010111610bb457565b9060a0600319830112610bb4576004359160243563ffffffff81168103610bb457916044356001600160401b0381168103610bb457916064356001600160401b038111610bb45781612b8c91600401612b0b565b92909291608435906001600160401b038211610bb457612bae91600401612b0b565b9091565b906060600319830112610bb4576004356001600160401b038111610bb4576101608184036003190112610bb457600401916024356001600160401b038111610bb45781612c0191600401612b0b565b92909291604435906001600160401b038211610bb457612bae91600401612b0b565b9181601f84011215610bb4578235916001600160401b038311610bb4576020808501948460051b010111610bb457565b606081019081106001600160401b03821117611f7657604052565b608081019081106001600160401b03821117611f7657604052565b60a081019081106001600160401b03821117611f7657604052565b61010081019081106001600160401b03821117611f7657604052565b60c081019081106001600160401b03821117611f7657604052565b90601f801991011681019081106001600160401b03821117611f7657604052565b60405190612d0982612c6e565b5f6060838281528260208201528260408201520152565b90604051612d2d81612c6e565b60606001600160401b0382945463ffffffff8116845263ffffffff8160201c166020850152818160401c16604085015260801c16910152565b6001600160401b038111611f765760051b60200190565b8054821015612d92575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b8051821015612d925760209160051b010190565b91908201809211610c3257565b6040821015612d925701905f90565b90604051612de381612cc0565b60a081935463ffffffff8116835264ffffffffff8160201c16602084015260ff8160481c161515604084015260ff8160501c161515606084015260ff8160581c16151560808401526001600160801b03199060201b16910152565b63ffffffff1663ffffffff8114610c325760010190565b9064ffffffffff8091169116019064ffffffffff8211610c3257565b60243563ffffffff81168103610bb45790565b3563ffffffff81168103610bb45790565b9081549168010000000000000000831015611f765782612ebd916001612edc95018155612d7d565b9091906001600160a01b038084549260031b9316831b921b1916179055565b565b9291612ee984613b7d565b604b8101936001600160a01b0384165f528460205264ffffffffff60405f205416159064ffffffffff84169081155f14612fe8575050612fe157612f9b817f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d95612f5986604c612fdc9601613bcc565b6001600160a01b0386165f526020525f60016040822082815501556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b604080516001600160401b0390921682524264ffffffffff90811660208401526001600160a01b039095169082015292909116606083015281906080820190565b0390a2565b5050505050565b612ff484929394613ba9565b610c76576001600160a01b03861693841580156130f9575b80156130e3575b6130d45780806130c6575b6130b7576130a5575b6040519060408201908282106001600160401b03831117611f76577f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d98612fdc96612f9b966001946040528552602085019283525f5260205264ffffffffff8060405f209451161664ffffffffff1984541617835551910155611393565b6130b286604c8401612e95565b613027565b6376bdb55360e01b5f5260045ffd5b506040604c8401541461301e565b6313fb9a0f60e11b5f5260045ffd5b506001600160a01b036001840154168514613013565b506001600160a01b03835416851461300c565b6040519061311982612c89565b5f6080838281528260208201528260408201528260608201520152565b63ffffffff60019116019063ffffffff8211610c3257565b63ffffffff5f199116019063ffffffff8211610c3257565b6007821015612a835752565b906001600160401b03809116911601906001600160401b038211610c3257565b356001600160a01b0381168103610bb45790565b359060ff82168203610bb457565b9035601e1982360301811215610bb45701602081359101916001600160401b038211610bb4578136038313610bb457565b908060209392818452848401375f828201840152601f01601f1916010190565b61330d916001600160a01b0361321a836129ff565b1681526001600160a01b03613231602084016129ff565b1660208201526040820135604082015260ff61324f606084016131a6565b1660608201526132fe61327b61326860808501856131b4565b61016060808601526101608501916131e5565b9263ffffffff61328d60a08301612ae6565b1660a084015263ffffffff6132a460c08301612ae6565b1660c084015263ffffffff6132bb60e08301612ae6565b1660e084015263ffffffff6132d36101008301612ae6565b1661010084015263ffffffff6132ec6101208301612ae6565b166101208401526101408101906131b4565b916101408185039101526131e5565b90565b3560ff81168103610bb45790565b903590601e1981360301821215610bb457018035906001600160401b038211610bb457602001918136038313610bb457565b6001600160401b038111611f7657601f01601f191660200190565b92919261337782613350565b916133856040519384612cdb565b829481845281830111610bb4578281602093845f960137010152565b805468010000000000000000811015611f76576133c391600182018155612d7d565b819291549060031b91821b915f19901b1916179055565b91906133e583613b7d565b90604982016001600160a01b0382165f528060205260ff60405f20541690841515809215151461354e57604a8401941561350f5761342284613ba9565b610c76576001600160a01b036001850154166001600160a01b038416146135005760408554146134f1576134c66080946001600160a01b0392613486867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799612e95565b8386165f5260205260405f2060ff1981541660ff86161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b63d12ae21b60e01b5f5260045ffd5b63a7bdcf7d60e01b5f5260045ffd5b6134c66080946001600160a01b0392613549867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799613bcc565b613486565b505050505050565b356001600160401b0381168103610bb45790565b6040519061357782612cc0565b5f60a0838281528260208201528260408201528260608201528260808201520152565b358015158103610bb45790565b6101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b919394929094825f525f60205260405f209260016007600686015460701c16146139a7575b6136cb6001600160a01b0391600567ffffffffffffffff60801b96019764ffffffffff895460781c16916158ee565b961660408701526101a08601526101808501906001600160401b0380835116911680911161399f575b505160801b166080840180511580613940575b600661372460109288515f525f60205260405f2094511515615cee565b9201916020835460701c1617179161383082549361381664ffffffffff43169161375663ffffffff8860281c16613136565b60108216156139335764ffffffffff8860481c165b64ffffffffff60ff8a60701c16958860a060ff6040519761378b89612cc0565b84895263ffffffff881660208a015285871660408a0152169687606082015289608082015201521664ffffffffff1989541617885568ffffffff00000000006dffffffffff00000000000000000089549260481b169260281b16906dffffffffffffffffff0000000000191617178655859060ff60701b82549160701b169060ff60701b1916179055565b835460ff60781b191660789190911b60ff60781b16178355565b6001600160801b0382541617905583517f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf8303863ffffffff6020870151169264ffffffffff6040519116815264ffffffffff4216602082015261389460408201886135a7565b61022061020082015280602061022082015f81525f80838301375f91019081520390a36001600160401b0361010060405160208101906138d482886135a7565b6101c081526138e56101e082612cdb565b51902094015116918364ffffffffff825460a01c1690811561392d57506001600160401b0384168111613925575b5064ffffffffff60a01b198154169055565b92505f613913565b94505050565b64ffffffffff421661376b565b506010600661372463ffffffff610120890151166001600160401b0363ffffffff816101008c01511692169116811090811591613982575b5092505050613707565b60019150613992565b505f613978565b6101cc915010155f61398b565b81525f6136f4565b6139b184826155b7565b61369c57634e487b7160e01b5f52600160045260245ffd5b91908203918211610c3257565b92918354828082115f14613a6e576139ed916139c9565b80821015613a665750905b613a0182612d66565b91613a0f6040519384612cdb565b808352613a1e601f1991612d66565b01366020840137815f5b8351811015613a5f5780613a47613a4160019386612dba565b88612d7d565b90549060031b1c613a588287612da6565b5201613a28565b5093505050565b9050906139f8565b50505f6139ed565b5f525f60205260405f20906001600160a01b0382541615613a9357565b63018f228560e41b5f5260045ffd5b600690613aad61356a565b5001548060701c9060808216151591604060108216151591815194613ad186612cc0565b63ffffffff8560281c16865264ffffffffff8560481c16602087015282860152161515606084015260808301526001600160801b03191660a082015290565b906080810151613b6857604063ffffffff64ffffffffff602084015116935460a81c1691015115155f14613b5f5760ff60025b16026001600160401b038116908103610c325761330d91613172565b60ff6001613b43565b6001600160401b03915060a0015160801c1690565b613b8690613a76565b906001600160a01b038254163303613b9a57565b6330cd747160e01b5f5260045ffd5b6005015460501c64ffffffffff168015159081613bc4575090565b905042101590565b6001600160a01b0390911691905f5b836001600160a01b03613bee8385612d7d565b90549060031b1c1614613c0b575f198114610c3257600101613bdb565b909192508154905f198201918211610c3257612ebd6001600160a01b03613c35613c449486612d7d565b90549060031b1c169184612d7d565b80548015613c70575f190190613c5a8282612d7d565b6001600160a01b0382549160031b1b1916905555565b634e487b7160e01b5f52603160045260245ffd5b6101a00180515163ffffffff92831693919216831180613ce6575b613ca857505050565b60078116906007821015612a83576080613cd8911615159160405194613ccd86612c6e565b855260208501613166565b60408301525f606083015252565b506001600782161415613c9f565b8190613cfe612cfc565b5060408201805115613dc557610180820151905b6001600160401b03606085015116421115613da657805115613d9c57613d3d60055b60208601613166565b5115613d805760600163ffffffff613d5781835116612e3e565b1690525b6101a063ffffffff83511691019063ffffffff8251511610613d7c57505090565b5290565b60400163ffffffff613d9481835116612e3e565b169052613d5b565b613d3d6004613d34565b509050608091500163ffffffff613dbf81835116612e3e565b16905290565b61016082015190613d12565b8035805f525f60205260405f208054916001600160a01b038316801561432d5733149283158061430b575b806142eb575b6142da57613e0f83613ba9565b6142c957602085013580151590816142ba575b506142a957600360ff8260a01c161480614296575b61428557604085019163ffffffff613e4e84612e84565b1615801561426a575b6142585764ffffffffff600585015460781c1693841561424557613e8960a0880195613e83878a61331e565b90615a2a565b92831561423157600682015460208160701c16151588145f14614222575064ffffffffff600783015460081c165b64ffffffffff8116151591826141f5575b50506141e257613ee29086156141da57603f905b836157d9565b156141c857613ef3613ef993612e84565b906158ee565b92613f066060820161359a565b608085019015158152613f1c6105ae848461331e565b602081519101206101408601525f194301438111610c32577f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf830389364ffffffffff93613f939260405160208101916080840135835240604082015260408152613f85606082612cdb565b5190206101a089015261331e565b94156141c0575f905b60405160208101613fad818a6135a7565b6101c08252613fbe6101e083612cdb565b6001600160801b03199151902016918351158061418e575b613fef9089515f525f60205260405f2095511515615cee565b179260068101906010851615614143575061413492936020825460701c1617935b6140e08254956138168843169161402f63ffffffff8a60281c16613136565b601082161561413b578a8a60481c165b8b60ff8c60701c16958860a060ff6040519761405a89612cc0565b84895263ffffffff881660208a015285871660408a015216968760608201528960808201520152168c1989541617885568ffffffff00000000006dffffffffff00000000000000000089549260481b169260281b16906dffffffffffffffffff0000000000191617178655859060ff60701b82549160701b169060ff60701b1916179055565b6001600160801b0382541617905586519561412063ffffffff60208a0151169860405196879616865264ffffffffff4216602087015260408601906135a7565b6102206102008501526102208401916131e5565b0390a35f90565b8a421661403f565b92614134936020861615159083549160208360701c16151503614168575b5050614010565b6007019065ffffffffff0082549160401c169065ffffffffff0019161790555f80614161565b50613fef6141b963ffffffff6101208b0151166001600160401b036101008c0151168a15159161524b565b9050613fd6565b602090613f9c565b506359a5f14560e01b95945050505050565b602f90613edc565b50636fed7d8560e01b9695505050505050565b64ffffffffff92509063ffffffff6142119260c81c1690612e55565b1664ffffffffff4216105f80613ec8565b60481c64ffffffffff16613eb7565b506339791f4160e21b979650505050505050565b50638bc7658760e01b9695505050505050565b506330db0bf960e01b95945050505050565b5061427483612e84565b63ffffffff8360e81c911611613e57565b506333d9ac4360e21b949350505050565b506142a36060860161359a565b15613e37565b50633902a9c960e01b949350505050565b9050600384015414155f613e22565b50636f919cbd60e11b949350505050565b506317568c8f60e21b949350505050565b50335f908152604b8401602052604090205464ffffffffff164211613e02565b506001600160a01b0333165f526049830160205260ff60405f20541615613dfc565b5063018f228560e41b949350505050565b906001600160e01b031982161561435757505f5260045ffd5b9050565b9592906144309295949560405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a081526143f760c082612cdb565b5190209060405190602082019261190160f01b84526022830152604282015260428152614425606282612cdb565b519020958692615aca565b15614462576001600160a01b03600161444c9501541691615aca565b1561445357565b63209a7e0f60e01b5f5260045ffd5b639a10af2360e01b5f5260045ffd5b91909161447c61356a565b505f525f602052612edc600660405f206144968582614f61565b91819663ffffffff835116156144ac5750615b58565b6102d16144b99183615011565b5f611023565b919092825f525f60205260405f20936008850160408201908151155f14614793576007851015612a8357600385036147465763ffffffff61450281835416612e3e565b1663ffffffff198254161790555b6060820151156146bb5760078601926007851015612a8357846146076145e363ffffffff6020966001600160401b039860027f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f146146555780546effffffff000000000000000000000061458b858360581c16613136565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b5116996006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b935115159160405196879516855264ffffffffff4216868601526040850190612a76565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b6003860361468c57805463ffffffff60781b614675858360781c16612e3e565b60781b169063ffffffff60781b19161790556145b9565b805463ffffffff60981b1963ffffffff60981b6146ad868460981c16612e3e565b60981b1691161790556145b9565b60078493941015612a83577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d93836146076145e363ffffffff60209660026001600160401b0399148061473d575b156145b95760078c01805463ffffffff60b81b198460b81b61472f868460b81c16612e3e565b60b81b1691161790556145b9565b50865115614709565b60048514614755575b50614510565b8061476c63ffffffff61478d935460201c16612e3e565b67ffffffff0000000082549160201b169067ffffffff000000001916179055565b5f61474f565b6007851015612a8357600285036147d757805463ffffffff60401b6147c063ffffffff8360401c16612e3e565b60401b169063ffffffff60401b1916179055614510565b6003850361481257805463ffffffff60601b6147fb63ffffffff8360601c16612e3e565b60601b169063ffffffff60601b1916179055614510565b6004850361484d57805463ffffffff60801b61483663ffffffff8360801c16612e3e565b60801b169063ffffffff60801b1916179055614510565b806112ab63ffffffff614864935460a01c16612e3e565b614510565b939190845f525f60205260405f2095600887019160408101928351155f14614b24576007851015612a835760038503614af85763ffffffff6148ad81835416612e3e565b1663ffffffff198254161790555b606081015115614a605760078801906007851015612a83577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b0396866149b961499563ffffffff6149cf9660209b9860028d9a145f146149fa5780546effffffff000000000000000000000061493d858360581c16613136565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b51169d6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b97511515916040519a8b9916895264ffffffffff4216878a01526040890190612a76565b606087015260c0608087015260c08601916131e5565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b60038603614a3157805463ffffffff60781b614a1a858360781c16612e3e565b60781b169063ffffffff60781b191617905561496b565b805463ffffffff60981b1963ffffffff60981b614a52868460981c16612e3e565b60981b16911617905561496b565b9493926007811015612a83576149cf6001600160401b0395602095836149b961499563ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9c8f60028d9a1480614aef575b614ac0575b5061496b565b600701805463ffffffff60b81b198460b81b614ae0868460b81c16612e3e565b60b81b1691161790558f614aba565b508b5115614ab5565b60048514614b07575b506148bb565b8061476c63ffffffff614b1e935460201c16612e3e565b5f614b01565b6007851015612a835760028503614b6857805463ffffffff60401b614b5163ffffffff8360401c16612e3e565b60401b169063ffffffff60401b19161790556148bb565b60038503614ba357805463ffffffff60601b614b8c63ffffffff8360601c16612e3e565b60601b169063ffffffff60601b19161790556148bb565b60048503614bde57805463ffffffff60801b614bc763ffffffff8360801c16612e3e565b60801b169063ffffffff60801b19161790556148bb565b806112ab63ffffffff614bf5935460a01c16612e3e565b6148bb565b9081355f525f60205260405f20614c1c614c1660208501612e84565b82614f61565b9093614c2f6101c08201358287866154b7565b946001600160e01b03198616614f15576001600160a01b036001850154163303614f05576040810151614ef5575f610240830194614c6d868561331e565b9050614cc8575b5091612edc94916105ae935f14614cc0576002915b614cba83614ca7614c9e61022085018561331e565b9890978561331e565b9783355f525f6020528460405f20615b58565b35614869565b600391614c89565b6101e0840191506002614cde6105ae848761331e565b6020815191012091015403614ee457610200830190614d006105ae838661331e565b6020815191012061014085013503614ed257610220840191614d256105ae848761331e565b6020815191012060e086013503614ebf57614d4260608601613310565b91614d506101208701612e84565b93614d5e6101008801613556565b92614d69908861331e565b929091614d76908961331e565b91614d81908a61331e565b929093614d8e8d8c61331e565b9690976040519a8b9a639f8f9f7760e01b8c5260ff1660048c01528d803560248d01526101c0013560448c015263ffffffff1660648b01526001600160401b031660848a015260a489016101209052610124890190614dec926131e5565b906003198883030160c4890152614e02926131e5565b906003198683030160e4870152614e18926131e5565b9060031984830301610104850152614e2f926131e5565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691815a93602094fa908115610ba9575f91614e7a575b50612edc614c74565b90506020949194813d602011614eb7575b81614e9860209383612cdb565b81010312610bb45751918215158303610bb45790939091612edc614e71565b3d9150614e8b565b50631f0fb8ff60e31b9750505050505050565b5063c4dbbd0360e01b96505050505050565b50630863c2c960e31b955050505050565b50636e63eb3160e01b9450505050565b50631a40715960e11b9450505050565b50505050565b906001600160e01b03191680614f2f575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b91614f6a61356a565b925f9263ffffffff600683015491169063ffffffff8160281c168214614fe55750600960ff600884015460c01c169201905b828510614fa857505050565b9091938163ffffffff614fbb8386612dc7565b50541614614fce57600101939190614f9c565b945050614fe191925083611cd391612dc7565b9190565b600192939594506007915060701c16145f1461500b576150059150613aa2565b905f1990565b50615005565b9063ffffffff16801591821561503f575b50501561503457635d057c1d60e01b90565b636b5fd31b60e01b90565b6006015460281c63ffffffff161090505f80615022565b9190825f525f6020526001600160401b036150748260405f20613b10565b1642119283615081575050565b6040820151612edc9290156150bd576005905b604051926150a3602085612cdb565b5f8452805f525f602052610365835f198460405f20615b58565b600490615094565b9291835f525f6020526001600160401b036150e38360405f20613b10565b16421193846150f157505050565b6040830151612edc93901561512b576005915b6103658360405195615117602088612cdb565b5f8752835f525f6020528460405f20615b58565b600491615104565b5f9291839190608060ff61514960608401613310565b161061523b5761012081016014615160828461331e565b905010156151ab575b505083615194916001600160a01b03604b92165f520160205264ffffffffff60405f20541642111590565b1561519c5750565b630751a1cd60e41b8152600490fd5b91945091506151c56151bd828461331e565b92909361331e565b9190506013198201828111610c32578110610bb4575f92615194926bffffffffffffffffffffffff1991810160131901359182169203601490810191908210615216575b505060601c93905f615169565b6bffffffffffffffffffffffff1960149290920360031b82901b161690505f80615209565b50546001600160a01b0316925050565b63ffffffff6001600160401b039116911681109182159261526b57505090565b15915081615277575090565b6101cc9150101590565b60068101926040830151151560608401511515906007831015612a835715615350576080905b15615349576040915b17179163ffffffff8151169380549463ffffffff8660281c16811461532057612edc955091818560089463ffffffff6152ef8180975460281c1661314e565b1614615301575b505051169101615d12565b815460ff60781b191660789190911b60ff60781b161790555f856152f6565b50929150506030612edc9360701c161760ff60701b82549160701b169060ff60701b1916179055565b5f916152b0565b5f906152a7565b9063ffffffff8151161561549b57608081015161548c576101c0604051816004823720916001600160801b031960a0830151166001600160801b031984160361547c57604082015115615458576001600160401b03916153b691613b10565b16421161544a57610164356001600160401b038116808203610bb45780431461543b576153e39150615d7e565b90811561542c57604051906020820192835246604083015230606083015260808201526080815261541560a082612cdb565b51902003615421575f90565b634f06148f60e11b90565b506304157ad960e11b92915050565b63172181cb60e21b5f5260045ffd5b5063ecdd1c2960e01b919050565b5050610184356001600160401b0381168103610bb4576001600160401b03906153b6565b5063095c49ad60e21b9392505050565b50636e63eb3160e01b92915050565b50905060243563ffffffff81168103610bb45761330d91615011565b919063ffffffff8151161561559f57608081015161558f576101c06040518184823720926001600160801b031960a0830151166001600160801b031985160361557e57604082015115615562576001600160401b039161551691613b10565b16421161555357610160016001600160401b0361553282613556565b16431461543b576001600160401b0361554d6153e392613556565b16615d7e565b5063ecdd1c2960e01b92915050565b50506001600160401b036155796101808301613556565b615516565b5063095c49ad60e21b949350505050565b50636e63eb3160e01b9392505050565b5061330d925060206155b19101612e84565b90615011565b60068201805460701c9260108416159360016007861592161415806157d2575b6157c857600882019460ff865460c01c16928360098201945b61579657506155fe90613aa2565b948560016007875460701c161491821592615785575b505061576557505060ff845460c01c16604081101561575c5760ff8114610c3257845460ff60c01b19166001820160c01b60ff60c01b1617855561565791612dc7565b615749578251815460208086015160408701516060880151608089015160a08a015190151560581b6bff00000000000000000000001691151560501b6aff000000000000000000001692151560481b69ff0000000000000000001668ffffffffff0000000094861b9490941663ffffffff9097166001600160e01b03199096169590951795909517919091171792909217911c7bffffffffffffffffffffffffffffffff000000000000000000000000161790555460781c9160016007841603615724575b505050600190565b61573b63ffffffff60ff615741951693511661314e565b90615d12565b5f808061571c565b634e487b7160e01b5f525f60045260245ffd5b50505050505f90565b92509392505091615774575090565b6040915060ff905460c01c16111590565b61578f9250615056565b855f615614565b5f198101818111610c3257806157b2611cd36157b89389612dc7565b896150c5565b508015610c32575f1901806155f0565b5050505050600190565b50846155d7565b906006810190815460701c9360108516159460016007871592161415806158e7575b6158dc57600883019560ff875460c01c16938460098201955b6158aa575061582290613aa2565b958660016007885460701c161491821592615899575b505061587a57505060ff855460c01c169081101561575c5760ff8114610c3257845460ff60c01b19166001820160c01b60ff60c01b1617855561565791612dc7565b925094925092509261588b57505090565b5460c01c60ff161115919050565b6158a39250615056565b865f615838565b5f198101818111610c3257806158c6611cd36158cc938a612dc7565b8a6150c5565b508015610c32575f190180615814565b505050505050600190565b50856157fb565b929190604051906101c082018281106001600160401b03821117611f76576040525f825260208201925f8452604083015f815260608401905f8252608085015f905260a08501945f865260c08101955f875260e082015f81526101008301925f84526101208101985f8a5261014082015f90526101608201955f875261018083019b5f8d526101a084015f9052839e805f525f60205260405f209452600684015460281c63ffffffff166159a190613136565b63ffffffff1690523390528154968760a01c60ff1690526005820154938460c81c90526003820154905260040154905260781c64ffffffffff16905263ffffffff841683105f149463ffffffff615a1f95819564ffffffffff98615a2457829150165b1690526001600160401b034316905260a81c16824216612e55565b169052565b50615a04565b5f9392918015615ac357600f811615801590615ab8575b615ab057905f915f915b818310615a615750505011615a5c57565b5f9150565b90919592868201356001600160401b038160c01c9160801c16918215908115615aa6575b50615a9b57908060109201940196019190615a4b565b505f96505050505050565b905081105f615a85565b505f93505050565b506110008111615a41565b5090925050565b9092919260418114801590615b47575b615b3f578060401015612d925780602011610bb457813590604011610bb4576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa15610ba9576001600160a01b03805f51921691161490565b505050505f90565b506001600160a01b03841615615ada565b91929160018401615b6e575b612edc9350615281565b6009810193600882019060ff825460c01c168015610c3257825460ff60c01b19165f1990910160c081901b60ff60c01b1691909117909255615bbb91615bb49087612dc7565b5095612dc7565b949094615749578481612edc9603615bd5575b5050615b64565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155615ce7918054825469ff0000000000000000001916604891821c60ff16151590911b69ff00000000000000000016178255805482546aff000000000000000000001916605091821c60ff16151590911b6aff0000000000000000000016178255805482546bff00000000000000000000001916605891821c60ff16151590911b6bff0000000000000000000000161782555481547fffffffff00000000000000000000000000000000ffffffffffffffffffffffff167bffffffffffffffffffffffffffffffff000000000000000000000000909116179055565b5f80615bce565b6001919015615d0b576080905b15615d07576040171790565b1790565b5f90615cfb565b805463ffffffff8160c81c1663ffffffff84161015615d315750505050565b7fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660e89390931b60ff60e81b169290921760c89190911b63ffffffff60c81b161790555f808080614f15565b615d8881436139c9565b610100811115615e2a57611fff10615e1d575f80916040516020810191825260208152615db6604082612cdb565b519071f90827f1c53a10cb7a02335b1753200029355afa3d15615e22573d90615dde82613350565b91615dec6040519384612cdb565b82523d5f602084013e5b15615e1d57602081519101519060208110615e0f575090565b5f199060200360031b1b1690565b505f90565b606090615df6565b5040905660808060405234601557611aa1908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80637f4549e21461012257639f8f9f771461002e575f80fd5b3461011e5761012036600319011261011e5760043560ff8116810361011e576064359063ffffffff8216820361011e576084359167ffffffffffffffff8316830361011e5760a43567ffffffffffffffff811161011e576100939036906004016104fe565b60c49391933567ffffffffffffffff811161011e576100b69036906004016104fe565b60e49291923567ffffffffffffffff811161011e576100d99036906004016104fe565b939092610104359767ffffffffffffffff891161011e576020996101046101149a36906004016104fe565b9990986044359060243590610592565b6040519015158152f35b5f80fd5b3461011e57602036600319011261011e5760043567ffffffffffffffff811161011e5780600401610160600319833603011261011e576101618161052c565b60248301906001600160a01b03806101788461052c565b169116146104ef5760a483019163ffffffff61019384610540565b161580156104d5575b6104c657610104840163ffffffff6101b382610540565b161515806104a1575b6104925761014485016104006101d28285610551565b905011610483576064860195600160ff6101eb89610584565b160361043c57614000955b60e482019663ffffffff61020989610540565b16158015610425575b6104135750600360ff6102248a610584565b16036103e95760206102396084840187610551565b9050145b156103da5761024b8561052c565b956102559061052c565b9761025f90610584565b61026c6084840187610551565b369061027792610683565b80519060200120906040519960208b01987fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d8a526001600160a01b031660408c01526001600160a01b031660608b0152604484013560808b015260ff1660a08a015260c089015260c088526102ed60e089610613565b6102f690610540565b9361030360c48301610540565b9661030d90610540565b9361031790610540565b916101240161032590610540565b9261032f91610551565b369061033a92610683565b805190602001209260405196602088019563ffffffff16865263ffffffff16604088015263ffffffff16606087015263ffffffff16608086015263ffffffff1660a085015260c084015260c0835261039360e084610613565b6040519283926020840195518091875e83019060208201905f8252519283915e016020015f815203601f19810182526103cc9082610613565b519020604051908152602090f35b63ee9f2d5360e01b5f5260045ffd5b61040e6103f96084840187610551565b600160ff6104068d610584565b1614916106b9565b61023d565b63270ac5b760e21b5f5260045260245ffd5b508063ffffffff6104358a610540565b1611610212565b600260ff61044989610584565b1603610458576101cc956101f6565b600360ff61046589610584565b160361047457614000956101f6565b630140782560e01b5f5260045ffd5b63155be56360e01b5f5260045ffd5b6301b7381360e51b5f5260045ffd5b506104ab81610540565b63ffffffff806104bd60c48901610540565b169116106101bc565b632a0c9bb560e11b5f5260045ffd5b506201518063ffffffff6104e885610540565b161161019c565b63a7bdcf7d60e01b5f5260045ffd5b9181601f8401121561011e5782359167ffffffffffffffff831161011e576020838186019501011161011e57565b356001600160a01b038116810361011e5790565b3563ffffffff8116810361011e5790565b903590601e198136030182121561011e570180359067ffffffffffffffff821161011e5760200191813603831361011e57565b3560ff8116810361011e5790565b939b9a9998979695949390919060ff166001146105c75763ffffffff67ffffffffffffffff6105c49d1693169161081c565b90565b6105c49b67ffffffffffffffff169263ffffffff1691506107d4565b6060810190811067ffffffffffffffff8211176105ff57604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176105ff57604052565b67ffffffffffffffff81116105ff57601f01601f191660200190565b9061065b82610635565b6106686040519182610613565b8281528092610679601f1991610635565b0190602036910137565b92919261068f82610635565b9161069d6040519384610613565b82948184528183011161011e578281602093845f960137010152565b91156107cd5760035b61ff0060ff82169160081b169080820461010014901517156107a85781036107c7576101206040516106f48282610613565b61010081526020810191601f1901368337519020906060915f935b828510610729575050506105c4915060208151910161098f565b90919261010085018086116107a857841061011e5784820161010084610750368385610683565b60208151910120146107bc5760209283826107929482946040519785899651918291018688015e8501918483015f815237010160018152038084520182610613565b9361010081018091116107a8579392919061070f565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b60026106c2565b969790959493929199610220149081159161080f575b50610802576105c4986107fc95610c8a565b90610d39565b5050505050505050505f90565b610300915014155f6107ea565b959193969294909a9798610120891490811591610982575b506109735761084e968b9561084895610c8a565b91610f67565b93845194851561096957602060a09101950460a081029080820460a014901517156107a8578560809181600c5afa8060071b3d0361095a571561094b57610896610480610635565b906108a46040519283610613565b61048082526108b4610480610635565b602083019690601f19013688376101a08301928388116107a85760a0906080888a3701908188116107a8576108ea608092611558565b835e60808501918286116107a857836101001161011e5761091e95610100013593602060ff19820110610932575b50611647565b9081610928575090565b6105c49150611775565b6101005f95929519916020030160031b1b16925f610918565b636eb14fc360e11b5f5260045ffd5b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610834565b62015f905a6113888260051c8301011161094b57610100828481600e85fa8060081b3d0361095a57610a195760206109c684610651565b015a6113888360051c8401011161094b578381600e61010094fa8060081b3d0361095a576107c7576101009181600e5afa8060081b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161094b5760808261010081600b85fa8060071b3d0361095a57610ad657610a58610100610635565b610a656040519182610613565b61010081526020610a77610100610635565b910190601f19013682375a6113888360051c8401011161094b5761010081600b608094fa8060071b3d0361095a57610ad15780610100608092600b5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c8301011161094b5760808260a081600c85fa8060071b3d0361095a57610ad657610b1260a0610635565b610b1f6040519182610613565b60a081526020610b2f60a0610635565b910190601f19013682375a6113888360051c8401011161094b5760a081600c608094fa8060071b3d0361095a57610ad1578060a0608092600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161094b576020828481600f85fa8060051b3d0361095a57610a19576020610bbd84610651565b015a6113888360051c8401011161094b578381600f602094fa8060051b3d0361095a576107c75760209181600f5afa8060051b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161094b576080828481600c85fa8060071b3d0361095a57610a19576020610c3e84610651565b015a6113888360051c8401011161094b578381600c608094fa8060071b3d0361095a576107c75760809181600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b939594919290956040519161010083019483861067ffffffffffffffff8711176105ff57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610cf6839e8388611799565b8094528381105f14610d32575b8b5215610d2a575b50505260031982810190915290830101905216610d255750565b5f9052565b525f80610d0b565b5082610d03565b92919091604051848152610d6d5f516020611a815f395f51905f5260a060808501936080856020830137200680958761183a565b9590945f516020611a815f395f51905f5261024060405184815261022087602083013720978809958615610f5b57610da6610600610635565b91610db46040519384610613565b6106008352610e8d5f516020611a815f395f51905f52610dd5610600610635565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f516020611a815f395f51905f52036101c0850152565b5f516020611a815f395f51905f526101808701916080836101e087013789095f516020611a815f395f51905f5203610260840152610ecd6101e083610c09565b80610f4c575b1561080257610ee4610f0a92611558565b60806101a084019182376102208301975f516020611a815f395f51905f52038852610add565b156107bc57610320608091610100610f38986102008901903701928337610100610200840135930191611647565b9081610f42575090565b6105c4915061178d565b50610f5689610a21565b610ed3565b50505050505050505f90565b919060e08201908151156115465793611109946040519160208301918683525f6040850152602c8452610f9b604c85610613565b60609788946110ba600360405192610fb38985610613565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a60408051611014816105e3565b8281528285820152015251986110546001836040518d819e8383019b8c5e8082019060ff60f81b9060f81b16838201520301601e1981018d52018b610613565b604051926110628c85610613565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e0101600160f71b81525f600282015288519081868583015e015f838201520301601f198101885287610613565b6020604051916110ca8c84610613565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f198101855284610613565b611114610180610635565b916111226040519384610613565b6101808352601f19611135610180610635565b0136602085013760405194611149866105e3565b85526020850193845260408501928352855160a081029080820460a014901517156107a85761117a90989298610651565b9591891b9160c088015f5b8251811015611537578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c069086020104921601906111ca818d6119a9565b919091156115135760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114e7575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114bb575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561094b5760a0600193015201611185565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f61147b565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f611370565b50505050505097505050505050505060206115316040519182610613565b5f815290565b50505097505050505091505090565b50505050604051611531602082610613565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f516020611a815f395f51905f5283101561176c575f52603d60f91b6020525f516020611a815f395f51905f5260215f206117006080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f516020611a815f395f51905f52036101a084015261172b61014083610c09565b8061175d575b15611755578360806101009592868094610200963761018086013701910137600190565b505050505f90565b5061176783610a21565b611731565b50505050505f90565b61178161048082610b87565b15610ad1575160011490565b61178161060082610b87565b5f939291801561183357600f811615801590611828575b61182057905f915f915b8183106117d057505050116117cb57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115611816575b5061180b579080601092019401960191906117ba565b505f96505050505050565b905081105f6117f5565b505f93505050565b5061100081116117b0565b5090925050565b919290925f9360c081015160e082015191821561199d5736155f516020611a815f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061189f5750505050505050565b909193969295986118b38a839a979a6119a9565b9790881561198b579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611978579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811161196157908688818095946118ca565b97509291909950979497969392965b92919261188f565b9850939291999650995096939296611970565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b85518085106119f757855190601082359201875267ffffffffffffffff8260c01c9260801c1680928651810386510386520185520186526119bb565b5093509050608084019182519160a0860151928151905b80848313611a745760100191823560e01c0191848313611a74575060200190813560e01c01848211611a405790611a0e565b819350809591925b525282813560e01c600b1983013560a01c01039451808411611a6c575b5011150290565b92505f611a65565b93505093848392611a4856fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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
