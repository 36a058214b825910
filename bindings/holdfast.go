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
	ABI: "[{\"inputs\":[],\"name\":\"AlreadyClosing\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadGap\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKey\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadMaxSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOrigin\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOutcome\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOwnerSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadProviderSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadScope\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWindow\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWriter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ExpiryTooFar\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeadTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MustBeAttested\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchRound\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchVault\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAParty\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAuditor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpener\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOwner\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotWriter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoteTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProviderCannotAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RoundEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedForgotten\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedNotReady\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleLock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleSeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleState\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyAuditors\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyBlocks\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyWriters\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooSoon\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownScheme\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultClosed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongChallenge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongExtents\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongKey\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongMethod\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongScope\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"AuditorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"}],\"name\":\"Closed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"Created\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"Ended\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"former\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"formerUntil\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structLock\",\"name\":\"lock\",\"type\":\"tuple\"}],\"name\":\"LockSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"}],\"name\":\"Migrated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"indexed\":false,\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"name\":\"Opened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bytes4\",\"name\":\"reason\",\"type\":\"bytes4\"}],\"name\":\"Skipped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previousUpdate\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"}],\"name\":\"Updated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"writer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"until\",\"type\":\"uint64\"}],\"name\":\"WriterSet\",\"type\":\"event\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer\",\"name\":\"given\",\"type\":\"tuple\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer[]\",\"name\":\"answers\",\"type\":\"tuple[]\"}],\"name\":\"answerBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"evidence\",\"type\":\"bytes32\"}],\"name\":\"attest\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"auditors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"create\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest\",\"name\":\"request\",\"type\":\"tuple\"}],\"name\":\"open\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest[]\",\"name\":\"requests\",\"type\":\"tuple[]\"}],\"name\":\"openBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"ownedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"providedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAuditor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"setLock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"}],\"name\":\"setOrigin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"writer\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"until\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"label\",\"type\":\"bytes32\"}],\"name\":\"setWriter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"standing\",\"outputs\":[{\"components\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"period\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"former\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"formerUntil\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"serial\",\"type\":\"uint64\"}],\"internalType\":\"structLock\",\"name\":\"lock\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"until\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"label\",\"type\":\"bytes32\"}],\"internalType\":\"structWriter[]\",\"name\":\"writers\",\"type\":\"tuple[]\"},{\"internalType\":\"address\",\"name\":\"origin\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"ownerOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"othersOpenedAt\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"lastPassedAt\",\"type\":\"uint64\"}],\"internalType\":\"structQualifying\",\"name\":\"qualifying\",\"type\":\"tuple\"}],\"internalType\":\"structStanding\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"createdBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"updatedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastEventBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"rounds\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"verified\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"attested\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus\",\"name\":\"last\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus[]\",\"name\":\"unrecorded\",\"type\":\"tuple[]\"},{\"internalType\":\"uint64\",\"name\":\"chainBlock\",\"type\":\"uint64\"}],\"internalType\":\"structStatus\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"update\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "1527fbad53465c03b04aa4cbd4e01e90b7",
	Bin: "0x60a08060405234607857611abb8181016001600160401b038111838210176064578291614d67833903905ff08015605957608052604051614cea908161007d82396080518181816109e701528181611b510152613d830152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063084abf7514611f9157806328c7a64914611b755780632b7ac3f314611b325780633947fc5414611a0d57806339c79e0c146118b45780634ea778c51461187957806352ad0d5e1461118d57806353a6dd8e1461114e57806354fd4d50146111335780635cfe7b1214610e3b578063703bfccf14610d835780638087f13b146109465780638aa48350146108dd5780638b1745e414610874578063b247ad6d14610843578063d05c518d1461035f578063d0d20cce1461031f578063e1fcd1ec146102df578063e42cee94146101685763f0af9b98146100f4575f80fd5b34610162576020366003190112610162576004356001600160401b03811161016257610124903690600401612171565b3682900360be19015f5b82811015610166578060051b84013590828212156101625761015c6101566001938701612e9a565b82613e68565b0161012e565b5f80fd5b005b346101625736600319016102208112610162576101c013610162576101e435600681101561016257600435805f525f60205260405f209160243563ffffffff81168103610162576101d46101c1826101cf935086613eae565b929095866101c4359161411b565b613515565b6084358015908115810361016257506102d0576044356001600160a01b03811690818103610162575033036102c1575f6002831415806102b4575b81816102a3575b5061029457610280576004821480610261575b6102525761016693604051936102043560208601526020855261024d60408661220d565b61434a565b63a0fa299760e01b5f5260045ffd5b50610184356001600160401b0381169081810361016257504210610229565b634e487b7160e01b5f52602160045260245ffd5b63900d8abd60e01b5f5260045ffd5b905061028057600483141581610216565b50505f600383141561020f565b6375ebae1160e11b5f5260045ffd5b636e63eb3160e01b5f5260045ffd5b346101625761031b61030f6001600160a01b036102fb36611feb565b929091165f52600160205260405f20612ac9565b60405191829182612015565b0390f35b34610162576020366003190112610162576004356001600160401b038111610162576102606003198236030112610162576101cf61016691600401613648565b346101625761036d366120fc565b9092939161037b8335612b69565b9461038586612c72565b6108345760058601549160016001600160401b038460a01c1601936001600160401b0385116107f0576103ba60208701612a9b565b6001600160401b03808716911614801590610822575b610813576103e16101408701612a9b565b6001600160401b0342911610610804576103fe6101408701612a9b565b620151804201908142116107f0576001600160401b0316116107e15761010061042b610120880188612863565b9050116107d25764ffffffffff6001600160401b0361044d6101008901612a9b565b16116107c3576005966105bc92876001600160401b0361046f60208301612a9b565b60ff61047d60608501612844565b8361048a60808701612a9b565b93604051967f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f5602089015235604088015216606086015260408d013560808601521660a08401521660c082015260c081526104e660e08261220d565b886105a76104f76101008301612a9b565b6001600160401b03610517610510610120860186612863565b36916128b0565b6020815191012061052b6101408601612a9b565b90826040519460e0602087019860a08101358a5260c081013560408901520135606087015216608085015260a08401521660c082015260c0815261057060e08261220d565b60206040519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f19810183528261220d565b51902094856105b68a8d614003565b8c613532565b600386015560e083013560048601557fffffffff00000000000000000000000000ffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000073ffffffffff00000000000000000000000000000061062b6101008701612a9b565b60781b169360a01b169116171782840155610667836006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b036106dc602085016120bb565b1660a0820152604083013560c082015260ff6106fa606085016126da565b1660e08201526001600160401b03610714608085016120bb565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b0361075161010085016120bb565b166101808201528061077e61076a6101208601866126e8565b6101606101a08501526101e0840191612719565b936001600160401b0361079461014083016120bb565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff00000000001617910155005b633f836abd60e11b5f5260045ffd5b6375c27a7960e01b5f5260045ffd5b632414776560e11b5f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b630407b05b60e31b5f5260045ffd5b633902a9c960e01b5f5260045ffd5b506003880154604087013514156103d0565b636f919cbd60e11b5f5260045ffd5b346101625760603660031901126101625761085c611fc1565b6044358015158103610162576101669160043561291f565b34610162576040366003190112610162576108c2600435610893612097565b90805f525f60205260405f20906108aa8383613eae565b93909263ffffffff845116156108c9575b5050613fa3565b1561025257005b6108d6916101cf91613f5e565b84806108bb565b34610162576020366003190112610162576004356001600160401b0381116101625761090d903690600401612171565b3682900361025e19015f5b82811015610166578060051b8401359082821215610162576109406101566001938701613648565b01610918565b3461016257610954366120fc565b909391610960836126c6565b60405160208101916bffffffffffffffffffffffff199060601b168252604085013560348201526034815261099660548261220d565b51902093845f525f60205260405f20926001600160a01b03845416610d745760405196633fa2a4f160e11b885260206004890152602088806109db602482018a612739565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa978815610d69575f98610d0d575b50846001600160a01b03610ca06001600160401b0396610c148a9760209d610aa9610d02998f9e99887fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d49f610cdb9c6003610a7592019687556126c6565b1689198b5416178a5560208d0196610a8c886126c6565b958a60018d0197168b198854161787558b5495548b87168d613532565b897fffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff78ffffffff000000000000000000000000000000000000000000610b1660a074ff0000000000000000000000000000000000000000610b0c60608701612844565b821b169401612852565b60a81b16921617178655610b67610b2f60c08b01612852565b87547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660c89190911b63ffffffff60c81b16178755565b610b7360e08a01612852565b86547cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e89190911b7fffffff000000000000000000000000000000000000000000000000000000000016178655610bcc6101208a01612852565b7fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff77ffffffff000000000000000000000000000000000000000083549260a01b169116179055565b60058401805464ffffffffff19164364ffffffffff16179055610c3d6105106080890189612863565b8051908d012060028501557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470600485015560078401805460ff1916600117905582610c87886126c6565b165f5260018c52610c9b8a60405f206128e6565b6126c6565b165f5260028952610cb48760405f206128e6565b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526060830190612739565b0390a2604051908152f35b94975094916020853d602011610d61575b81610d2b6020938361220d565b810103126101625793519691949193917fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d4610a17565b3d9150610d1e565b6040513d5f823e3d90fd5b63108e5c5f60e21b5f5260045ffd5b34610162576020366003190112610162576049610da1600435612b69565b01604051806020835491828152019081935f5260205f20905f5b818110610e1c5750505081610dd191038261220d565b604051918291602083019060208452518091526040830191905f5b818110610dfa575050500390f35b82516001600160a01b0316845285945060209384019390920191600101610dec565b82546001600160a01b0316845260209093019260019283019201610dbb565b346101625760a036600319011261016257600435610e57612097565b604435906001600160401b038216809203610162576064356001600160401b03811161016257610e8b9036906004016120cf565b92906084356001600160401b03811161016257610eac9036906004016120cf565b9093610eb787612b69565b90604c820194610ec686612252565b966001600160401b036060890151168211156111245763ffffffff60c098610f7b6110979783947fd07088cef70bbb02384a198a459300e4da0311d97afb7b30e8db4a7d0753410e9d8f9b6110f39c6001600160a01b038c541690886040519c8d92604060208501947f4c2454cb4b48c7da331259cd9f99c64f0039fe973a8ce70d4b581e2747f1df4f86520152169b8c60608201528b608082015260808152610f7160a08261220d565b519020908c613532565b60408101516001600160401b031642101561111d5760200151165b16808310156110f65780610fb96001600160401b039264ffffffffff42166126a6565b9060405194610fc7866121d7565b855260208501521660408301526060820152935b8451815460208088015167ffffffff00000000911b1663ffffffff90921667ffffffffffffffff1990911617178155604085015181547fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000077ffffffffffffffff0000000000000000000000000000000060608a015160801b169360401b169116171790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff4216602084015260408301906001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565ba2005b5060405191611104836121d7565b82525f60208301525f6040830152606082015293610fdb565b5116610f96565b633300b55b60e11b5f5260045ffd5b34610162575f36600319011261016257602060405160028152f35b34610162576020366003190112610162576004356001600160401b0381116101625760c06003198236030112610162576101cf61016691600401612e9a565b346101625760203660031901126101625760405161020081018181106001600160401b03821117611865576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f61014082015261120561260c565b61016082015261121361260c565b61018082015261122161222e565b6101a082015260606101c08201525f6101e0820152611241600435612b69565b6001600160a01b0381541682526001600160a01b036001820154166020830152600381015460408301526005810154906001600160401b038260a01c16606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b036101208501111761186557610120830160405260ff600883015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c16610100840152600160078260701c161460ff60c085015116905f1461185d5760ff60015b160160ff81116107f0576113d360ff8216612298565b906113e1604051928361220d565b60ff16808252601f19906113f490612298565b015f5b8181106118465750506115889160ff916101c08701526114a361149261148461145d61144c61143b63ffffffff60408c01511663ffffffff60608d0151169061264e565b63ffffffff60808c0151169061264e565b63ffffffff60a08b0151169061264e565b61147f63ffffffff6101408c01511663ffffffff6101c08d0151511690612680565b612680565b63ffffffff88511690612680565b63ffffffff60208801511690612680565b63ffffffff86511663ffffffff6020880151169063ffffffff604051936114c9856121f2565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a0890151169160405193611522856121f2565b84526020840152604083015260608201525f608082015261018087015261155c63ffffffff60e08701511683610100880151169088612d4d565b63ffffffff6101408701511660018111611827575b5060701c1663ffffffff6101408601511685612d4d565b5f5b6101c0840151518110156116445760019060ff60c08501511681105f1461162f57611628816116116115c86115c283600989016122f9565b50612308565b6001600160401b0363ffffffff825116916115ea60408201511515918a612bf7565b90604051936115f8856121d7565b8452886020850152604084015216606082015288612dbd565b6101c08801519061162283836122d8565b526122d8565b500161158a565b6116288161161161163f86612b95565b6115c8565b836040516020815261038081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff6101408401511661016083015261176461016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b6117ae61018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b6117c26101a08401516102c084019061205b565b6101c083015190610360610340840152815180915260206103a084019201905f5b818110611807575050506001600160401b036101e083940151166103608301520390f35b909192602060808261181c600194885161205b565b0194019291016117e3565b61183361184091612668565b838360781c169088612d4d565b86611571565b60209061185161222e565b828286010152016113f7565b60ff5f6113bd565b634e487b7160e01b5f52604160045260245ffd5b3461016257608036600319011261016257611892611fc1565b6044359064ffffffffff821682036101625761016691606435916004356123de565b34610162576020366003190112610162576004356118d181612b69565b6001600160a01b03815416331415806119f6575b6119e75760058101805464ffffffffff8160501c166119d8576119d364ffffffffff6119987fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f795824216946effffffffff0000000000000000000061195763ffffffff600185015460a01c1688612379565b60501b16906effffffffff0000000000000000000019161786556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9354604080516001600160401b03909616865264ffffffffff9485166020870152339086015260501c16909116606083015281906080820190565b0390a2005b6301058af760e51b5f5260045ffd5b63c749b68960e01b5f5260045ffd5b506001600160a01b036001820154163314156118e5565b3461016257604036600319011261016257600435611a29611fc1565b611a3282612c46565b6001600160401b03600582015460a01c1615801590611b1c575b8015611b0b575b8015611af9575b611aea577f0b7e09f369a61ea4d749d125fa5df7014d37da5aba2616f5c23e46a18cc7f1a1916001600160a01b03611ac483604d6060950183851684198254161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff42166020840152166040820152a2005b631c2f59db60e01b5f5260045ffd5b50306001600160a01b03831614611a5a565b506001600160a01b03821615611a53565b506001600160a01b03604d820154161515611a4c565b34610162575f3660031901126101625760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461016257602036600319011261016257604051611b92816121a1565b611b9a61222e565b8152602081016060815260408201905f825260608301925f845260808101925f845260a0820194611bc961222e565b8652611bd6600435612b69565b95611be3604c8801612252565b84526001600160a01b03604d880154168352604b8701968754611c0581612298565b90611c13604051928361220d565b808252611c22601f1991612298565b015f5b818110611f625750508652604a8101945f5b875151811015611cc557806001600160a01b0380611c576001948e6122af565b90549060031b1c16165f5287602052611cbe818c6001600160a01b03611c818360405f20936122af565b90549060031b1c16908564ffffffffff8254169101549060405192611ca5846121bc565b8352602083015260408201528b519061162283836122d8565b5001611c37565b5086908860078401956006850196875460208160701c1615156001145f14611f51575064ffffffffff80825460081c165b895460208160701c16155f14611f4557508180845460081c165b1685521682525464ffffffffff60405191611d2a836121d7565b63ffffffff8160581c16835263ffffffff8160781c16602084015263ffffffff8160981c16604084015260301c166060820152865260ff600886015460c01c1697600160075f995460701c1614975b8815611f3a57611d8e60ff60015b168b6122ec565b811015611e13576001908a811015611e0557611db06115c28260098b016122f9565b606081015115159081611de8575b50611dca575b01611d79565b604089510163ffffffff611de081835116612362565b169052611dc4565b6001600160401b039150611dfc908a612bf7565b1642118c611dbe565b611e0e88612b95565b611db0565b508695506040519460208652611e686101a08701956020880190516001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565b519361018060a0870152845180915260206101c087019501905f5b818110611efa57505050946001600160401b038093816060946001600160a01b03899a511660c08a0152511660e088015251166101008601525163ffffffff81511661012086015263ffffffff60208201511661014086015263ffffffff6040820151166101608601520151166101808301520390f35b9091956020606060019260408a516001600160a01b0381511683526001600160401b03858201511685840152015160408201520197019101919091611e83565b611d8e60ff5f611d87565b82809160481c16611d10565b64ffffffffff809160481c16611cf6565b60209060409a989a51611f74816121bc565b5f81525f838201525f604082015282828601015201989698611c25565b346101625761031b61030f6001600160a01b03611fad36611feb565b929091165f52600260205260405f20612ac9565b602435906001600160a01b038216820361016257565b35906001600160a01b038216820361016257565b6060906003190112610162576004356001600160a01b038116810361016257906024359060443590565b60206040818301928281528451809452019201905f5b8181106120385750505090565b825184526020938401939092019160010161202b565b9060068210156102805752565b6001600160401b036060809263ffffffff81511685526120836020820151602087019061204e565b604081015115156040860152015116910152565b6024359063ffffffff8216820361016257565b359063ffffffff8216820361016257565b35906001600160401b038216820361016257565b9181601f84011215610162578235916001600160401b038311610162576020838186019501011161016257565b906060600319830112610162576004356001600160401b03811161016257610160818403600319011261016257600401916024356001600160401b038111610162578161214b916004016120cf565b92909291604435906001600160401b0382116101625761216d916004016120cf565b9091565b9181601f84011215610162578235916001600160401b038311610162576020808501948460051b01011161016257565b60c081019081106001600160401b0382111761186557604052565b606081019081106001600160401b0382111761186557604052565b608081019081106001600160401b0382111761186557604052565b60a081019081106001600160401b0382111761186557604052565b90601f801991011681019081106001600160401b0382111761186557604052565b6040519061223b826121d7565b5f6060838281528260208201528260408201520152565b9060405161225f816121d7565b60606001600160401b0382945463ffffffff8116845263ffffffff8160201c166020850152818160401c16604085015260801c16910152565b6001600160401b0381116118655760051b60200190565b80548210156122c4575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b80518210156122c45760209160051b010190565b919082018092116107f057565b603f8210156122c45701905f90565b90604051612315816121f2565b608081935463ffffffff8116835264ffffffffff8160201c16602084015260ff8160481c161515604084015260ff8160501c16151560608401526001600160801b03199060281b16910152565b63ffffffff1663ffffffff81146107f05760010190565b9064ffffffffff8091169116019064ffffffffff82116107f057565b908154916801000000000000000083101561186557826123bd9160016123dc950181556122af565b9091906001600160a01b038084549260031b9316831b921b1916179055565b565b92916123e984612c46565b604a8101936001600160a01b0384165f528460205264ffffffffff60405f205416159064ffffffffff84169081155f146124e85750506124e15761249b817f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d9561245986604b6124dc9601612c95565b6001600160a01b0386165f526020525f60016040822082815501556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b604080516001600160401b0390921682524264ffffffffff90811660208401526001600160a01b039095169082015292909116606083015281906080820190565b0390a2565b5050505050565b6124f484929394612c72565b610834576001600160a01b03861693841580156125f9575b80156125e3575b6125d45780806125c6575b6125b7576125a5575b6040519060408201908282106001600160401b03831117611865577f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d986124dc9661249b966001946040528552602085019283525f5260205264ffffffffff8060405f209451161664ffffffffff1984541617835551910155610cb4565b6125b286604b8401612395565b612527565b6376bdb55360e01b5f5260045ffd5b506040604b8401541461251e565b6313fb9a0f60e11b5f5260045ffd5b506001600160a01b036001840154168514612513565b506001600160a01b03835416851461250c565b60405190612619826121f2565b5f6080838281528260208201528260408201528260608201520152565b63ffffffff60019116019063ffffffff82116107f057565b9063ffffffff8091169116019063ffffffff82116107f057565b63ffffffff5f199116019063ffffffff82116107f057565b9063ffffffff8091169116039063ffffffff82116107f057565b60068210156102805752565b906001600160401b03809116911601906001600160401b0382116107f057565b356001600160a01b03811681036101625790565b359060ff8216820361016257565b9035601e19823603018112156101625701602081359101916001600160401b03821161016257813603831361016257565b908060209392818452848401375f828201840152601f01601f1916010190565b612841916001600160a01b0361274e83611fd7565b1681526001600160a01b0361276560208401611fd7565b1660208201526040820135604082015260ff612783606084016126da565b1660608201526128326127af61279c60808501856126e8565b6101606080860152610160850191612719565b9263ffffffff6127c160a083016120aa565b1660a084015263ffffffff6127d860c083016120aa565b1660c084015263ffffffff6127ef60e083016120aa565b1660e084015263ffffffff61280761010083016120aa565b1661010084015263ffffffff61282061012083016120aa565b166101208401526101408101906126e8565b91610140818503910152612719565b90565b3560ff811681036101625790565b3563ffffffff811681036101625790565b903590601e198136030182121561016257018035906001600160401b0382116101625760200191813603831361016257565b6001600160401b03811161186557601f01601f191660200190565b9291926128bc82612895565b916128ca604051938461220d565b829481845281830111610162578281602093845f960137010152565b80546801000000000000000081101561186557612908916001820181556122af565b819291549060031b91821b915f19901b1916179055565b919061292a83612c46565b90604882016001600160a01b0382165f528060205260ff60405f205416908415158092151514612a9357604984019415612a545761296784612c72565b610834576001600160a01b036001850154166001600160a01b03841614612a45576040855414612a3657612a0b6080946001600160a01b03926129cb867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799612395565b8386165f5260205260405f2060ff1981541660ff86161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b63d12ae21b60e01b5f5260045ffd5b63a7bdcf7d60e01b5f5260045ffd5b612a0b6080946001600160a01b0392612a8e867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799612c95565b6129cb565b505050505050565b356001600160401b03811681036101625790565b3580151581036101625790565b919082039182116107f057565b92918354828082115f14612b6157612ae091612abc565b80821015612b595750905b612af482612298565b91612b02604051938461220d565b808352612b11601f1991612298565b01366020840137815f5b8351811015612b525780612b3a612b34600193866122ec565b886122af565b90549060031b1c612b4b82876122d8565b5201612b1b565b5093505050565b905090612aeb565b50505f612ae0565b5f525f60205260405f20906001600160a01b0382541615612b8657565b63018f228560e41b5f5260045ffd5b600690612ba061260c565b5001548060701c90604060808316151592815193612bbd856121f2565b63ffffffff8460281c16855264ffffffffff8460481c1660208601528285015216151560608301526001600160801b031916608082015290565b90604063ffffffff64ffffffffff602084015116935460a81c1691015115155f14612c3d5760ff60025b16026001600160401b0381169081036107f057612841916126a6565b60ff6001612c21565b612c4f90612b69565b906001600160a01b038254163303612c6357565b6330cd747160e01b5f5260045ffd5b6005015460501c64ffffffffff168015159081612c8d575090565b905042101590565b6001600160a01b0390911691905f5b836001600160a01b03612cb783856122af565b90549060031b1c1614612cd4575f1981146107f057600101612ca4565b909192508154905f1982019182116107f0576123bd6001600160a01b03612cfe612d0d94866122af565b90549060031b1c1691846122af565b80548015612d39575f190190612d2382826122af565b6001600160a01b0382549160031b1b1916905555565b634e487b7160e01b5f52603160045260245ffd5b6101a00180515163ffffffff92831693919216831180612daf575b612d7157505050565b60078116906006821015610280576080612da1911615159160405194612d96866121d7565b85526020850161269a565b60408301525f606083015252565b506001600782161415612d68565b8190612dc761222e565b5060408201805115612e8e57610180820151905b6001600160401b03606085015116421115612e6f57805115612e6557612e0660055b6020860161269a565b5115612e495760600163ffffffff612e2081835116612362565b1690525b6101a063ffffffff83511691019063ffffffff8251511610612e4557505090565b5290565b60400163ffffffff612e5d81835116612362565b169052612e24565b612e066004612dfd565b509050608091500163ffffffff612e8881835116612362565b16905290565b61016082015190612ddb565b80355f525f60205260405f208054906001600160a01b0382169182156135055782331415806134e3575b806134c3575b6134b357612ed782612c72565b6134a35760208401358015159081613494575b5061348457600360ff8260a01c161480613471575b61346157604084019063ffffffff612f1683612852565b16158015613446575b61343557600583019164ffffffffff835460781c16801561342257612f5190612f4b60a0890189612863565b90614790565b91821561340f57600685015460208160701c161515873314145f14613400575064ffffffffff600786015460081c165b64ffffffffff8116151591826133d3575b50506133c1573385036133b757612fad603f5b858835614830565b156133a55763ffffffff612fc082612852565b16821015613395575063ffffffff16915b600681015490612fe963ffffffff8360281c16612636565b92815495612ff960608901612aaf565b91549560038401549260048501549361301861051060a08d018d612863565b602081519101209861303a63ffffffff8c60a81c1664ffffffffff4216612379565b9a5f1943014381116107f0578d906040519060806020830193013583524060408201526040815261306c60608261220d565b519020906040519c8d6001600160401b036101c0828181011092011117611865577f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf830389c8f8f9863ffffffff9064ffffffffff9f9c64ffffffffff998c60069f60ff8d9a876060936101409a6101c0870160405235865216602085015233604085015260a01c169101528c60808d15159101528c60a06001600160401b038c821c1691015260c08d015260e08c0152858860781c166101008c015216988961012082015201528d6101606001600160401b034316910152166101808d01526101a08c015260781c16821091821592613366575b508161335d575b15613356576080905b1561334f576040905b17600181179133145f1461334557505b61328d6040516020810161319b818b614a44565b6101c082526131ac6101e08361220d565b6001600160801b0319915190201691602081161515908660701c9160208316151503613321575b878043168560a06131ec63ffffffff8c60281c16612636565b9460ff80604051926131fd846121a1565b86845263ffffffff89166020850152874216604085015216978860608401521660808201520152168819868801541617858701558486015468ffffffff00000000006dffffffffff0000000000000000004260481b169260281b16906dffffffffffffffffff000000000019161717848601558385019060ff60701b82549160701b169060ff60701b1916179055565b818301546effffffffffffffffffffffffffffff6fff00000000000000000000000000000081198760081b16169116171791015561331a8451946133066132e363ffffffff6020840151169860a0810190612863565b91909260405196879616865264ffffffffff421660208701526040860190614a44565b610220610200850152610220840191612719565b0390a35f90565b60078601805465ffffffffff001916604089901c65ffffffffff00161790556131d3565b6021915017613187565b5f90613177565b5f9061316e565b80159150613165565b90915061337660a08b018b612863565b9050159081613388575b50905f61315e565b6101cc915010155f613380565b61339f9150612852565b91612fd1565b506359a5f14560e01b95945050505050565b612fad602f612fa5565b50636fed7d8560e01b95945050505050565b64ffffffffff92509063ffffffff6133ef9260c81c1690612379565b1664ffffffffff4216105f80612f92565b60481c64ffffffffff16612f81565b506339791f4160e21b9695505050505050565b50638bc7658760e01b9695505050505050565b506330db0bf960e01b949350505050565b5061345082612852565b63ffffffff8260e81c911611612f1f565b506333d9ac4360e21b9392505050565b5061347e60608501612aaf565b15612eff565b50633902a9c960e01b9392505050565b9050600383015414155f612eea565b50636f919cbd60e11b9392505050565b506317568c8f60e21b9392505050565b50335f908152604a8301602052604090205464ffffffffff164211612eca565b506001600160a01b0333165f526048820160205260ff60405f20541615612ec4565b5063018f228560e41b9392505050565b906001600160e01b031982161561352e57505f5260045ffd5b9050565b9592906136079295949560405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a081526135ce60c08261220d565b5190209060405190602082019261190160f01b845260228301526042820152604281526135fc60628261220d565b519020958692614b14565b15613639576001600160a01b0360016136239501541691614b14565b1561362a57565b63209a7e0f60e01b5f5260045ffd5b639a10af2360e01b5f5260045ffd5b908135805f525f60205260405f209061366c61366660208601612852565b83613eae565b926101c086013561367f81888585614263565b966001600160e01b03198816612a93576001600160a01b036001840154163303613e565760408401928351613e43575f906102408301936136c08585612863565b9050613c19575b505015613c11576002915b6136ee6105106136e6610220850185612863565b939094612863565b92865f525f60205260405f209785511515906137136060890192835115159085614c53565b5f198203613aa057613747915060068b01906020825460701c161760ff60701b82549160701b169060ff60701b1916179055565b600889018651155f146139ca576006831015610280576003830361397d5763ffffffff61377681835416612362565b1663ffffffff198254161790555b51613859575b61382e6001600160401b0395936020959386936138186137f463ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9c51169d6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b97511515916040519a8b9916895264ffffffffff4216878a0152604089019061204e565b606087015260c0608087015260c0860191612719565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b929093919460078801906006851015610280577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b0396866138186137f463ffffffff61382e9660209b9860028d9a145f146139175780546effffffff00000000000000000000006138d6858360581c16612636565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b9c5050505093509395509395505061378a565b6003860361394e57805463ffffffff60781b613937858360781c16612362565b60781b169063ffffffff60781b1916179055613904565b805463ffffffff60981b1963ffffffff60981b61396f868460981c16612362565b60981b169116179055613904565b6004831461398c575b50613784565b806139a363ffffffff6139c4935460201c16612362565b67ffffffff0000000082549160201b169067ffffffff000000001916179055565b5f613986565b60068310156102805760028303613a0e57805463ffffffff60401b6139f763ffffffff8360401c16612362565b60401b169063ffffffff60401b1916179055613784565b60038303613a4957805463ffffffff60601b613a3263ffffffff8360601c16612362565b60601b169063ffffffff60601b1916179055613784565b60048303613a8457805463ffffffff60801b613a6d63ffffffff8360801c16612362565b60801b169063ffffffff60801b1916179055613784565b80610bcc63ffffffff613a9b935460a01c16612362565b613784565b60098b019160088c019060ff825460c01c169081156107f057825460ff60c01b19165f1990920160c081901b60ff60c01b16929092178355613aee91613ae7905b866122f9565b50946122f9565b939093613bfe578381613b119503613b16575b505063ffffffff8a511690614c7e565b613747565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155613bf7915b8054825469ff0000000000000000001916604891821c60ff16151590911b69ff00000000000000000016178255805482546aff000000000000000000001916605091821c60ff16151590911b6aff00000000000000000000161782555481547fffffffffff00000000000000000000000000000000ffffffffffffffffffffff167affffffffffffffffffffffffffffffff0000000000000000000000909116179055565b5f80613b01565b634e487b7160e01b5f525f60045260245ffd5b6003916136d2565b6101e084019250906002613c306105108587612863565b6020815191012091015403613e2f57610200830191613c526105108486612863565b6020815191012061014085013503613e1a57610220840192613c776105108587612863565b6020815191012060e086013503613e04578893929190613c9960608701612844565b93613ca76101208801612852565b92613cb56101008901612a9b565b92613cc09089612863565b92613ccb908a612863565b919092613cd8908b612863565b949095613ce58d8d612863565b9890996040519c8d809d639f8f9f7760e01b825260ff16906004015260248d015260448c015263ffffffff1660648b01526001600160401b031660848a015260a489016101209052610124890190613d3c92612719565b906003198883030160c4890152613d5292612719565b906003198683030160e4870152613d6892612719565b9060031984830301610104850152613d7f92612719565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691815a93602094fa908115610d69575f91613dc9575b505f806136c7565b90506020813d602011613dfc575b81613de46020938361220d565b8101031261016257518015158103610162575f613dc1565b3d9150613dd7565b50631f0fb8ff60e31b9a50505050505050505050565b5063c4dbbd0360e01b99505050505050505050565b50630863c2c960e31b985050505050505050565b50636e63eb3160e01b9750505050505050565b50631a40715960e11b96505050505050565b906001600160e01b03191680613e7c575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b91613eb761260c565b925f9263ffffffff600683015491169063ffffffff8160281c168214613f325750600960ff600884015460c01c169201905b828510613ef557505050565b9091938163ffffffff613f0883866122f9565b50541614613f1b57600101939190613ee9565b945050613f2e919250836115c2916122f9565b9190565b600192939594506007915060701c16145f14613f5857613f529150612b95565b905f1990565b50613f52565b9063ffffffff168015918215613f8c575b505015613f8157635d057c1d60e01b90565b636b5fd31b60e01b90565b6006015460281c63ffffffff161090505f80613f6f565b92919092805f525f6020526001600160401b03613fc38560405f20612bf7565b1642119384613fd157505050565b60408101516123dc939015613ffb576005915b60405193613ff360208661220d565b5f855261434a565b600491613fe4565b5f9291839190608060ff61401960608401612844565b161061410b57610120810160146140308284612863565b9050101561407b575b505083614064916001600160a01b03604a92165f520160205264ffffffffff60405f20541642111590565b1561406c5750565b630751a1cd60e41b8152600490fd5b919450915061409561408d8284612863565b929093612863565b91905060131982018281116107f0578110610162575f92614064926bffffffffffffffffffffffff19918101601319013591821692036014908101919082106140e6575b505060601c93905f614039565b6bffffffffffffffffffffffff1960149290920360031b82901b161690505f806140d9565b50546001600160a01b0316925050565b9063ffffffff81511615614247576101c0604051816004823720916001600160801b03196080830151166001600160801b031984160361423757604082015115614213576001600160401b039161417191612bf7565b16421161420557610164356001600160401b038116808203610162578043146141f65761419e9150614ba2565b9081156141e75760405190602082019283524660408301523060608301526080820152608081526141d060a08261220d565b519020036141dc575f90565b634f06148f60e11b90565b506304157ad960e11b92915050565b63172181cb60e21b5f5260045ffd5b5063ecdd1c2960e01b919050565b5050610184356001600160401b0381168103610162576001600160401b0390614171565b5063095c49ad60e21b9392505050565b50905060243563ffffffff811681036101625761284191613f5e565b919063ffffffff81511615614332576101c06040518184823720926001600160801b03196080830151166001600160801b031985160361432157604082015115614305576001600160401b03916142b991612bf7565b1642116142f657610160016001600160401b036142d582612a9b565b1643146141f6576001600160401b036142f061419e92612a9b565b16614ba2565b5063ecdd1c2960e01b92915050565b50506001600160401b0361431c6101808301612a9b565b6142b9565b5063095c49ad60e21b949350505050565b50612841925060206143449101612852565b90613f5e565b92939093835f525f60205260405f2094604081019384511515906143776060840192835115159086614c53565b5f1982036146dc576143ab915060068901906020825460701c161760ff60701b82549160701b169060ff60701b1916179055565b600887018551155f1461460657600684101561028057600384036145da5763ffffffff6143da81835416612362565b1663ffffffff198254161790555b516144c4575b926001600160401b039260209261447661445263ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d985116996006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b935115159160405196879516855264ffffffffff421686860152604085019061204e565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b909260078601926006851015610280578461447661445263ffffffff6020966001600160401b039860027f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f146145745780546effffffff0000000000000000000000614537858360581c16612636565b60581b16906affffffffff0000000000004260301b16906effffffffffffffffff0000000000001916171790555b959850505050925092506143ee565b600386036145ab57805463ffffffff60781b614594858360781c16612362565b60781b169063ffffffff60781b1916179055614565565b805463ffffffff60981b1963ffffffff60981b6145cc868460981c16612362565b60981b169116179055614565565b600484146145e9575b506143e8565b806139a363ffffffff614600935460201c16612362565b5f6145e3565b6006841015610280576002840361464a57805463ffffffff60401b61463363ffffffff8360401c16612362565b60401b169063ffffffff60401b19161790556143e8565b6003840361468557805463ffffffff60601b61466e63ffffffff8360601c16612362565b60601b169063ffffffff60601b19161790556143e8565b600484036146c057805463ffffffff60801b6146a963ffffffff8360801c16612362565b60801b169063ffffffff60801b19161790556143e8565b80610bcc63ffffffff6146d7935460a01c16612362565b6143e8565b600989019160088a019060ff825460c01c169081156107f057825460ff60c01b19165f1990920160c081901b60ff60c01b1692909217835561472191613ae790613ae1565b939093613bfe5783816147449503614749575b505063ffffffff85511690614c7e565b6143ab565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff199092161717815561478991613b52565b5f80614734565b5f939291801561482957600f81161580159061481e575b61481657905f915f915b8183106147c757505050116147c257565b5f9150565b90919592868201356001600160401b038160c01c9160801c1691821590811561480c575b50614801579080601092019401960191906147b1565b505f96505050505050565b905081105f6147eb565b505f93505050565b5061100081116147a7565b5090925050565b90600681019060016007835460701c1603614a3b57600881019360ff855460c01c16918260098201935b614a09575061486890612b95565b93805f525f6020526001600160401b036148858660405f20612bf7565b16421190816149cf575b506149c55760ff855460c01c16908110156149bc5760ff81146107f057845460ff60c01b19166001820160c01b60ff60c01b161785556148ce916122f9565b613bfe578251815460208086015160408701516060880151608089015190151560501b6aff000000000000000000001691151560481b69ff0000000000000000001668ffffffffff000000009390941b9290921663ffffffff9095167fffffffffff0000000000000000000000000000000000000000000000000000009094169390931793909317171760289190911c7affffffffffffffffffffffffffffffff0000000000000000000000161790555460781c9160016007841603614997575b505050600190565b6149ae63ffffffff60ff6149b49516935116612668565b90614c7e565b5f808061498f565b50505050505f90565b5050505050600190565b60408601516149fc919015614a025760055b604051916149f060208461220d565b5f8352885f199161434a565b5f61488f565b60046149e1565b5f1981018181116107f05780614a256115c2614a2b93886122f9565b88613fa3565b5080156107f0575f19018061485a565b50505050600190565b6101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b9092919260418114801590614b91575b614b895780604010156122c4578060201161016257813590604011610162576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa15610d69576001600160a01b03805f51921691161490565b505050505f90565b506001600160a01b03841615614b24565b614bac8143612abc565b610100811115614c4e57611fff10614c41575f80916040516020810191825260208152614bda60408261220d565b519071f90827f1c53a10cb7a02335b1753200029355afa3d15614c46573d90614c0282612895565b91614c10604051938461220d565b82523d5f602084013e5b15614c4157602081519101519060208110614c33575090565b5f199060200360031b1b1690565b505f90565b606090614c1a565b504090565b919060068310156102805715614c77576080905b15614c73571760401790565b1790565b5f90614c67565b805463ffffffff8160c81c1663ffffffff841611614c9d575b50505050565b7fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660e89390931b60ff60e81b169290921760c89190911b63ffffffff60c81b161790555f808080614c975660808060405234601557611aa1908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80637f4549e21461012257639f8f9f771461002e575f80fd5b3461011e5761012036600319011261011e5760043560ff8116810361011e576064359063ffffffff8216820361011e576084359167ffffffffffffffff8316830361011e5760a43567ffffffffffffffff811161011e576100939036906004016104fe565b60c49391933567ffffffffffffffff811161011e576100b69036906004016104fe565b60e49291923567ffffffffffffffff811161011e576100d99036906004016104fe565b939092610104359767ffffffffffffffff891161011e576020996101046101149a36906004016104fe565b9990986044359060243590610592565b6040519015158152f35b5f80fd5b3461011e57602036600319011261011e5760043567ffffffffffffffff811161011e5780600401610160600319833603011261011e576101618161052c565b60248301906001600160a01b03806101788461052c565b169116146104ef5760a483019163ffffffff61019384610540565b161580156104d5575b6104c657610104840163ffffffff6101b382610540565b161515806104a1575b6104925761014485016104006101d28285610551565b905011610483576064860195600160ff6101eb89610584565b160361043c57614000955b60e482019663ffffffff61020989610540565b16158015610425575b6104135750600360ff6102248a610584565b16036103e95760206102396084840187610551565b9050145b156103da5761024b8561052c565b956102559061052c565b9761025f90610584565b61026c6084840187610551565b369061027792610683565b80519060200120906040519960208b01987fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d8a526001600160a01b031660408c01526001600160a01b031660608b0152604484013560808b015260ff1660a08a015260c089015260c088526102ed60e089610613565b6102f690610540565b9361030360c48301610540565b9661030d90610540565b9361031790610540565b916101240161032590610540565b9261032f91610551565b369061033a92610683565b805190602001209260405196602088019563ffffffff16865263ffffffff16604088015263ffffffff16606087015263ffffffff16608086015263ffffffff1660a085015260c084015260c0835261039360e084610613565b6040519283926020840195518091875e83019060208201905f8252519283915e016020015f815203601f19810182526103cc9082610613565b519020604051908152602090f35b63ee9f2d5360e01b5f5260045ffd5b61040e6103f96084840187610551565b600160ff6104068d610584565b1614916106b9565b61023d565b63270ac5b760e21b5f5260045260245ffd5b508063ffffffff6104358a610540565b1611610212565b600260ff61044989610584565b1603610458576101cc956101f6565b600360ff61046589610584565b160361047457614000956101f6565b630140782560e01b5f5260045ffd5b63155be56360e01b5f5260045ffd5b6301b7381360e51b5f5260045ffd5b506104ab81610540565b63ffffffff806104bd60c48901610540565b169116106101bc565b632a0c9bb560e11b5f5260045ffd5b506201518063ffffffff6104e885610540565b161161019c565b63a7bdcf7d60e01b5f5260045ffd5b9181601f8401121561011e5782359167ffffffffffffffff831161011e576020838186019501011161011e57565b356001600160a01b038116810361011e5790565b3563ffffffff8116810361011e5790565b903590601e198136030182121561011e570180359067ffffffffffffffff821161011e5760200191813603831361011e57565b3560ff8116810361011e5790565b939b9a9998979695949390919060ff166001146105c75763ffffffff67ffffffffffffffff6105c49d1693169161081c565b90565b6105c49b67ffffffffffffffff169263ffffffff1691506107d4565b6060810190811067ffffffffffffffff8211176105ff57604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176105ff57604052565b67ffffffffffffffff81116105ff57601f01601f191660200190565b9061065b82610635565b6106686040519182610613565b8281528092610679601f1991610635565b0190602036910137565b92919261068f82610635565b9161069d6040519384610613565b82948184528183011161011e578281602093845f960137010152565b91156107cd5760035b61ff0060ff82169160081b169080820461010014901517156107a85781036107c7576101206040516106f48282610613565b61010081526020810191601f1901368337519020906060915f935b828510610729575050506105c4915060208151910161098f565b90919261010085018086116107a857841061011e5784820161010084610750368385610683565b60208151910120146107bc5760209283826107929482946040519785899651918291018688015e8501918483015f815237010160018152038084520182610613565b9361010081018091116107a8579392919061070f565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b60026106c2565b969790959493929199610220149081159161080f575b50610802576105c4986107fc95610c8a565b90610d39565b5050505050505050505f90565b610300915014155f6107ea565b959193969294909a9798610120891490811591610982575b506109735761084e968b9561084895610c8a565b91610f67565b93845194851561096957602060a09101950460a081029080820460a014901517156107a8578560809181600c5afa8060071b3d0361095a571561094b57610896610480610635565b906108a46040519283610613565b61048082526108b4610480610635565b602083019690601f19013688376101a08301928388116107a85760a0906080888a3701908188116107a8576108ea608092611558565b835e60808501918286116107a857836101001161011e5761091e95610100013593602060ff19820110610932575b50611647565b9081610928575090565b6105c49150611775565b6101005f95929519916020030160031b1b16925f610918565b636eb14fc360e11b5f5260045ffd5b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610834565b62015f905a6113888260051c8301011161094b57610100828481600e85fa8060081b3d0361095a57610a195760206109c684610651565b015a6113888360051c8401011161094b578381600e61010094fa8060081b3d0361095a576107c7576101009181600e5afa8060081b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161094b5760808261010081600b85fa8060071b3d0361095a57610ad657610a58610100610635565b610a656040519182610613565b61010081526020610a77610100610635565b910190601f19013682375a6113888360051c8401011161094b5761010081600b608094fa8060071b3d0361095a57610ad15780610100608092600b5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c8301011161094b5760808260a081600c85fa8060071b3d0361095a57610ad657610b1260a0610635565b610b1f6040519182610613565b60a081526020610b2f60a0610635565b910190601f19013682375a6113888360051c8401011161094b5760a081600c608094fa8060071b3d0361095a57610ad1578060a0608092600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161094b576020828481600f85fa8060051b3d0361095a57610a19576020610bbd84610651565b015a6113888360051c8401011161094b578381600f602094fa8060051b3d0361095a576107c75760209181600f5afa8060051b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161094b576080828481600c85fa8060071b3d0361095a57610a19576020610c3e84610651565b015a6113888360051c8401011161094b578381600c608094fa8060071b3d0361095a576107c75760809181600c5afa8060071b3d0361095a57610a14576342740b4960e11b5f5260045ffd5b939594919290956040519161010083019483861067ffffffffffffffff8711176105ff57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610cf6839e8388611799565b8094528381105f14610d32575b8b5215610d2a575b50505260031982810190915290830101905216610d255750565b5f9052565b525f80610d0b565b5082610d03565b92919091604051848152610d6d5f516020611a815f395f51905f5260a060808501936080856020830137200680958761183a565b9590945f516020611a815f395f51905f5261024060405184815261022087602083013720978809958615610f5b57610da6610600610635565b91610db46040519384610613565b6106008352610e8d5f516020611a815f395f51905f52610dd5610600610635565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f516020611a815f395f51905f52036101c0850152565b5f516020611a815f395f51905f526101808701916080836101e087013789095f516020611a815f395f51905f5203610260840152610ecd6101e083610c09565b80610f4c575b1561080257610ee4610f0a92611558565b60806101a084019182376102208301975f516020611a815f395f51905f52038852610add565b156107bc57610320608091610100610f38986102008901903701928337610100610200840135930191611647565b9081610f42575090565b6105c4915061178d565b50610f5689610a21565b610ed3565b50505050505050505f90565b919060e08201908151156115465793611109946040519160208301918683525f6040850152602c8452610f9b604c85610613565b60609788946110ba600360405192610fb38985610613565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a60408051611014816105e3565b8281528285820152015251986110546001836040518d819e8383019b8c5e8082019060ff60f81b9060f81b16838201520301601e1981018d52018b610613565b604051926110628c85610613565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e0101600160f71b81525f600282015288519081868583015e015f838201520301601f198101885287610613565b6020604051916110ca8c84610613565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f198101855284610613565b611114610180610635565b916111226040519384610613565b6101808352601f19611135610180610635565b0136602085013760405194611149866105e3565b85526020850193845260408501928352855160a081029080820460a014901517156107a85761117a90989298610651565b9591891b9160c088015f5b8251811015611537578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c069086020104921601906111ca818d6119a9565b919091156115135760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114e7575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136114bb575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561094b5760a0600193015201611185565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f61147b565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f611370565b50505050505097505050505050505060206115316040519182610613565b5f815290565b50505097505050505091505090565b50505050604051611531602082610613565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f516020611a815f395f51905f5283101561176c575f52603d60f91b6020525f516020611a815f395f51905f5260215f206117006080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f516020611a815f395f51905f52036101a084015261172b61014083610c09565b8061175d575b15611755578360806101009592868094610200963761018086013701910137600190565b505050505f90565b5061176783610a21565b611731565b50505050505f90565b61178161048082610b87565b15610ad1575160011490565b61178161060082610b87565b5f939291801561183357600f811615801590611828575b61182057905f915f915b8183106117d057505050116117cb57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115611816575b5061180b579080601092019401960191906117ba565b505f96505050505050565b905081105f6117f5565b505f93505050565b5061100081116117b0565b5090925050565b919290925f9360c081015160e082015191821561199d5736155f516020611a815f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061189f5750505050505050565b909193969295986118b38a839a979a6119a9565b9790881561198b579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611978579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811161196157908688818095946118ca565b97509291909950979497969392965b92919261188f565b9850939291999650995096939296611970565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b85518085106119f757855190601082359201875267ffffffffffffffff8260c01c9260801c1680928651810386510386520185520186526119bb565b5093509050608084019182519160a0860151928151905b80848313611a745760100191823560e01c0191848313611a74575060200190813560e01c01848211611a405790611a0e565b819350809591925b525282813560e01c600b1983013560a01c01039451808411611a6c575b5011150290565b92505f611a65565b93505093848392611a4856fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64)) s)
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
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64)) s)
func (holdfast *Holdfast) TryPackStanding(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("standing", vault)
}

// UnpackStanding is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x28c7a649.
//
// Solidity: function standing(bytes32 vault) view returns(((uint32,uint32,uint64,uint64),(address,uint64,bytes32)[],address,uint64,uint64,(uint32,uint32,uint32,uint64)) s)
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
	if bytes.Equal(raw[:4], holdfast.abi.Errors["Expired"].ID.Bytes()[:4]) {
		return holdfast.UnpackExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["ExpiryTooFar"].ID.Bytes()[:4]) {
		return holdfast.UnpackExpiryTooFarError(raw[4:])
	}
	if bytes.Equal(raw[:4], holdfast.abi.Errors["HeadTooLong"].ID.Bytes()[:4]) {
		return holdfast.UnpackHeadTooLongError(raw[4:])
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

