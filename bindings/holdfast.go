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
	Bin: "0x60a080604052346078576118698181016001600160401b0381118382101760645782916156e2833903905ff08015605957608052604051615665908161007d82396080518181816111070152818161217401526147110152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063084abf751461256d57806328c7a649146121985780632b7ac3f3146121555780633947fc541461200357806339c79e0c14611e785780634ea778c514611e3d57806352ad0d5e1461175157806353a6dd8e1461171257806354fd4d50146116f75780635cfe7b12146113e6578063703bfccf1461132e5780638087f13b146109c55780638aa483501461095c5780638b1745e4146108f3578063b247ad6d146108c2578063d05c518d146103aa578063d0d20cce1461036a578063e1fcd1ec1461032a578063e42cee94146101685763f0af9b98146100f4575f80fd5b34610162576020366003190112610162576004356001600160401b0381116101625761012490369060040161274d565b3682900360be19015f5b82811015610166578060051b84013590828212156101625761015c61015660019387016133c2565b82614842565b0161012e565b5f80fd5b005b346101625736600319016102208112610162576101c013610162576101e435600681101561016257600435805f525f60205260405f209160243563ffffffff81168103610162576101d46101c1826101cf9350866148a0565b929095866101c43591614b58565b613c69565b60843580159081158103610162575061031b576044356001600160a01b03811690818103610162575033036102f3575f6002831415806102e6575b81816102d5575b506102ad5761029957600482148061027a575b6102525761016693604051936102043560208601526020855261024d6040866127e9565b614dcd565b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b50610184356001600160401b0381169081810361016257504210610229565b634e487b7160e01b5f52602160045260245ffd5b7f900d8abd000000000000000000000000000000000000000000000000000000005f5260045ffd5b905061029957600483141581610216565b50505f600383141561020f565b7febd75c22000000000000000000000000000000000000000000000000000000005f5260045ffd5b636e63eb3160e01b5f5260045ffd5b346101625761036661035a6001600160a01b03610346366125c7565b929091165f52600160205260405f20612fd5565b604051918291826125f1565b0390f35b34610162576020366003190112610162576004356001600160401b038111610162576102606003198236030112610162576101cf61016691600401613e57565b34610162576103b8366126d8565b909293916103c68335613075565b946103d08661319a565b6108b35760058601549160016001600160401b038460a01c1601936001600160401b0385116108565761040560208701612fa7565b6001600160401b038087169116148015906108a1575b6108925761042c6101408701612fa7565b6001600160401b034291161061086a576104496101408701612fa7565b62015180420190814211610856576001600160401b03161161082e57610100610476610120880188612d06565b9050116108065764ffffffffff6001600160401b036104986101008901612fa7565b16116107de576005966105d7926105be886104b560208201612fa7565b6001600160401b036104c960608401612ce7565b60ff6104d760808601612fa7565b9183604051957f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f5602088015287356040880152166060860152604086013560808601521660a08401521660c082015260c0815261053560e0826127e9565b6001600160401b0361054a6101008401612fa7565b61056261055b610120860186612d06565b3691612d53565b60208151910120826105776101408701612fa7565b9260e06040519760a081013560208a015260c081013560408a01520135606088015216608086015260a08501521660c083015260c082526105b960e0836127e9565b613e01565b6020815191012094856105d18a8d614a27565b8c613c9e565b600386015560e083013560048601557fffffffff00000000000000000000000000ffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000073ffffffffff0000000000000000000000000000006106466101008701612fa7565b60781b169360a01b169116171782840155610682836006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b036106f760208501612697565b1660a0820152604083013560c082015260ff61071560608501612dc2565b1660e08201526001600160401b0361072f60808501612697565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b0361076c6101008501612697565b1661018082015280610799610785610120860186612dd0565b6101606101a08501526101e0840191612e01565b936001600160401b036107af6101408301612697565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff00000000001617910155005b7f7f06d57a000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f75c27a79000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4828eeca000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b7f203d82d8000000000000000000000000000000000000000000000000000000005f5260045ffd5b633902a9c960e01b5f5260045ffd5b5060038801546040870135141561041b565b636f919cbd60e11b5f5260045ffd5b34610162576060366003190112610162576108db61259d565b60443580151581036101625761016691600435612e21565b3461016257604036600319011261016257610941600435610912612673565b90805f525f60205260405f209061092983836148a0565b93909263ffffffff84511615610948575b50506149c7565b1561025257005b610955916101cf91614950565b848061093a565b34610162576020366003190112610162576004356001600160401b0381116101625761098c90369060040161274d565b3682900361025e19015f5b82811015610166578060051b8401359082821215610162576109bf6101566001938701613e57565b01610997565b34610162576109d3366126d8565b9293916109df83612cd3565b60405160208101916bffffffffffffffffffffffff199060601b1682526040850135603482015260348152610a156054826127e9565b51902093845f525f60205260405f20926001600160a01b0384541661130657610bfc92610b73610a4487612cd3565b610a5060208901612cd3565b60ff610a5e60608b01612ce7565b6001600160a01b03610a7661055b60808e018e612d06565b602081519101209381604051967fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d602089015216604087015216606085015260408b013560808501521660a083015260c082015260c08152610ad960e0826127e9565b610ae560a08901612cf5565b90610af260c08a01612cf5565b63ffffffff8a81610b0560e08301612cf5565b81610b136101008501612cf5565b9181610b3461055b610b286101208901612cf5565b97610140810190612d06565b6020815191012097816040519b1660208c01521660408a01521660608801521660808601521660a084015260c083015260c082526105b960e0836127e9565b6020815191012060038601556001600160a01b03610b9087612cd3565b1673ffffffffffffffffffffffffffffffffffffffff198654161785556001600160a01b03610bc160208801612cd3565b1673ffffffffffffffffffffffffffffffffffffffff1960018701541617600186015584549760038601546001600160a01b038a1687613c9e565b610c0582612cd3565b6001600160a01b0380610c1a60208601612cd3565b169116146112de5763ffffffff610c3360a08401612cf5565b161580156112c1575b6112995763ffffffff610c526101008401612cf5565b16151580611270575b61124857610400610c70610140840184612d06565b90501161122057600160ff610c8760608501612ce7565b16036111bc576140005b63ffffffff610ca260e08501612cf5565b161580156111a2575b6111775750600360ff610cc060608501612ce7565b1603611095576020610cd56080840184612d06565b9050145b1561106d576001600160401b0382611062610f387fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d49460209874ff0000000000000000000000000000000000000000610d3560608b9a01612ce7565b60a01b167fffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff78ffffffff000000000000000000000000000000000000000000610d8060a08901612cf5565b60a81b16921617178155610dd1610d9960c08601612cf5565b82547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660c89190911b63ffffffff60c81b16178255565b610ddd60e08501612cf5565b7cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffff000000000000000000000000000000000000000000000000000000000083549260e81b169116178155610e5c610e386101208601612cf5565b600183019063ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b60058101805464ffffffffff19164364ffffffffff16179055610e8561055b6080860186612d06565b8051908a012060028201557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470600482015560078101805460ff191660011790556001600160a01b03610ed685612cd3565b165f5260018952610eea8760405f20612d89565b6001600160a01b03610efd8a8601612cd3565b165f5260028952610f118760405f20612d89565b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526001600160a01b03610f66826125b3565b1660608401526001600160a01b03610f7f8983016125b3565b166080840152604081013560a084015260ff610f9d60608301612dc2565b1660c084015261104f610fc9610fb66080840184612dd0565b61016060e08801526101c0870191612e01565b9163ffffffff610fdb60a08301612686565b1661010086015263ffffffff610ff360c08301612686565b1661012086015263ffffffff61100b60e08301612686565b1661014086015263ffffffff6110246101008301612686565b1661016086015263ffffffff61103d6101208301612686565b16610180860152610140810190612dd0565b848303605f19016101a086015290612e01565b0390a2604051908152f35b7fee9f2d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b6110f560206110a76080850185612d06565b600160ff6110b760608901612ce7565b161460405194859384937ff419ed1e000000000000000000000000000000000000000000000000000000008552604060048601526044850191612e01565b90602483015203816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa90811561116c575f9161113d575b50610cd9565b61115f915060203d602011611165575b61115781836127e9565b810190613e3f565b85611137565b503d61114d565b6040513d5f823e3d90fd5b7f9c2b16dc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508063ffffffff6111b560e08601612cf5565b1611610cab565b600260ff6111cc60608501612ce7565b16036111da576101cc610c91565b600360ff6111ea60608501612ce7565b16036111f857614000610c91565b7f01407825000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f155be563000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f36e70260000000000000000000000000000000000000000000000000000000005f5260045ffd5b5061127e6101008301612cf5565b63ffffffff8061129060c08601612cf5565b16911610610c5b565b7f5419376a000000000000000000000000000000000000000000000000000000005f5260045ffd5b506201518063ffffffff6112d760a08501612cf5565b1611610c3c565b7fa7bdcf7d000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4239717c000000000000000000000000000000000000000000000000000000005f5260045ffd5b3461016257602036600319011261016257604961134c600435613075565b01604051806020835491828152019081935f5260205f20905f5b8181106113c7575050508161137c9103826127e9565b604051918291602083019060208452518091526040830191905f5b8181106113a5575050500390f35b82516001600160a01b0316845285945060209384019390920191600101611397565b82546001600160a01b0316845260209093019260019283019201611366565b346101625760a036600319011261016257600435611402612673565b604435906001600160401b038216809203610162576064356001600160401b038111610162576114369036906004016126ab565b92906084356001600160401b038111610162576114579036906004016126ab565b909361146287613075565b90604c8201946114718661282e565b966001600160401b036060890151168211156116cf5763ffffffff60c0986115266116429783947fd07088cef70bbb02384a198a459300e4da0311d97afb7b30e8db4a7d0753410e9d8f9b61169e9c6001600160a01b038c541690886040519c8d92604060208501947f4c2454cb4b48c7da331259cd9f99c64f0039fe973a8ce70d4b581e2747f1df4f86520152169b8c60608201528b60808201526080815261151c60a0826127e9565b519020908c613c9e565b60408101516001600160401b03164210156116c85760200151165b16808310156116a157806115646001600160401b039264ffffffffff4216612cb3565b9060405194611572866127b3565b855260208501521660408301526060820152935b8451815460208088015167ffffffff00000000911b1663ffffffff90921667ffffffffffffffff1990911617178155604085015181547fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000077ffffffffffffffff0000000000000000000000000000000060608a015160801b169360401b169116171790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff4216602084015260408301906001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565ba2005b50604051916116af836127b3565b82525f60208301525f6040830152606082015293611586565b5116611541565b7f66016ab6000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610162575f36600319011261016257602060405160028152f35b34610162576020366003190112610162576004356001600160401b0381116101625760c06003198236030112610162576101cf610166916004016133c2565b346101625760203660031901126101625760405161020081018181106001600160401b03821117611e29576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201526117c9612c19565b6101608201526117d7612c19565b6101808201526117e561280a565b6101a082015260606101c08201525f6101e0820152611805600435613075565b6001600160a01b0381541682526001600160a01b036001820154166020830152600381015460408301526005810154906001600160401b038260a01c16606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b0361012085011117611e2957610120830160405260ff600883015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c16610100840152600160078260701c161460ff60c085015116905f14611e215760ff60015b160160ff81116108565761199760ff8216612874565b906119a560405192836127e9565b60ff16808252601f19906119b890612874565b015f5b818110611e0a575050611b4c9160ff916101c0870152611a67611a56611a48611a21611a106119ff63ffffffff60408c01511663ffffffff60608d01511690612c5b565b63ffffffff60808c01511690612c5b565b63ffffffff60a08b01511690612c5b565b611a4363ffffffff6101408c01511663ffffffff6101c08d0151511690612c8d565b612c8d565b63ffffffff88511690612c8d565b63ffffffff60208801511690612c8d565b63ffffffff86511663ffffffff6020880151169063ffffffff60405193611a8d856127ce565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a0890151169160405193611ae6856127ce565b84526020840152604083015260608201525f6080820152610180870152611b2063ffffffff60e08701511683610100880151169088613275565b63ffffffff6101408701511660018111611deb575b5060701c1663ffffffff6101408601511685613275565b5f5b6101c084015151811015611c085760019060ff60c08501511681105f14611bf357611bec81611bd5611b8c611b8683600989016128d5565b506128e4565b6001600160401b0363ffffffff82511691611bae60408201511515918a613103565b9060405193611bbc856127b3565b84528860208501526040840152166060820152886132e5565b6101c088015190611be683836128b4565b526128b4565b5001611b4e565b611bec81611bd5611c03866130a1565b611b8c565b836040516020815261038081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff61014084015116610160830152611d2861016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b611d7261018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b611d866101a08401516102c0840190612637565b6101c083015190610360610340840152815180915260206103a084019201905f5b818110611dcb575050506001600160401b036101e083940151166103608301520390f35b9091926020608082611de06001948851612637565b019401929101611da7565b611df7611e0491612c75565b838360781c169088613275565b86611b35565b602090611e1561280a565b828286010152016119bb565b60ff5f611981565b634e487b7160e01b5f52604160045260245ffd5b3461016257608036600319011261016257611e5661259d565b6044359064ffffffffff821682036101625761016691606435916004356129b9565b3461016257602036600319011261016257600435611e9581613075565b6001600160a01b0381541633141580611fec575b611fc45760058101805464ffffffffff8160501c16611f9c57611f9764ffffffffff611f5c7fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f795824216946effffffffff00000000000000000000611f1b63ffffffff600185015460a01c1688612954565b60501b16906effffffffff0000000000000000000019161786556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9354604080516001600160401b03909616865264ffffffffff9485166020870152339086015260501c16909116606083015281906080820190565b0390a2005b7f20b15ee0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fc749b689000000000000000000000000000000000000000000000000000000005f5260045ffd5b506001600160a01b03600182015416331415611ea9565b346101625760403660031901126101625760043561201f61259d565b61202882613155565b6001600160401b03600582015460a01c161580159061213f575b801561212e575b801561211c575b6120f4577f0b7e09f369a61ea4d749d125fa5df7014d37da5aba2616f5c23e46a18cc7f1a1916001600160a01b036120ce83604d6060950183851673ffffffffffffffffffffffffffffffffffffffff198254161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b916001600160401b036040519316835264ffffffffff42166020840152166040820152a2005b7f1c2f59db000000000000000000000000000000000000000000000000000000005f5260045ffd5b50306001600160a01b03831614612050565b506001600160a01b03821615612049565b506001600160a01b03604d820154161515612042565b34610162575f3660031901126101625760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610162576020366003190112610162576040516121b58161277d565b6121bd61280a565b815260208101906060825260408101915f835260608201915f835260808101925f845260a08201946121ed61280a565b86526121fa600435613075565b95612207604c880161282e565b84526001600160a01b03604d880154168252604b870196875461222981612874565b9061223760405192836127e9565b808252612246601f1991612874565b015f5b81811061253e5750508652604a8101945f5b8751518110156122e957806001600160a01b038061227b6001948e61288b565b90549060031b1c16165f52876020526122e2818c6001600160a01b036122a58360405f209361288b565b90549060031b1c16908564ffffffffff82541691015490604051926122c984612798565b8352602083015260408201528b5190611be683836128b4565b500161225b565b50869088600784015464ffffffffff8160301c16825264ffffffffff8160081c16885264ffffffffff6040519161231f836127b3565b63ffffffff8160801c16835263ffffffff8160a01c16602084015263ffffffff8160c01c16604084015260581c166060820152855260ff600885015460c01c16965f9660016007600688015460701c1614975b88156125335761238760ff60015b168b6128c8565b81101561240c576001908a8110156123fe576123a9611b868260098b016128d5565b6060810151151590816123e1575b506123c3575b01612372565b604089510163ffffffff6123d98183511661293d565b1690526123bd565b6001600160401b0391506123f5908a613103565b1642118c6123b7565b612407886130a1565b6123a9565b5086955060405194602086526124616101a08701956020880190516001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565b519361018060a0870152845180915260206101c087019501905f5b8181106124f357505050946001600160401b038093816060946001600160a01b03899a511660c08a0152511660e088015251166101008601525163ffffffff81511661012086015263ffffffff60208201511661014086015263ffffffff6040820151166101608601520151166101808301520390f35b9091956020606060019260408a516001600160a01b0381511683526001600160401b0385820151168584015201516040820152019701910191909161247c565b61238760ff5f612380565b60209060409a989a5161255081612798565b5f81525f838201525f604082015282828601015201989698612249565b346101625761036661035a6001600160a01b03612589366125c7565b929091165f52600260205260405f20612fd5565b602435906001600160a01b038216820361016257565b35906001600160a01b038216820361016257565b6060906003190112610162576004356001600160a01b038116810361016257906024359060443590565b60206040818301928281528451809452019201905f5b8181106126145750505090565b8251845260209384019390920191600101612607565b9060068210156102995752565b6001600160401b036060809263ffffffff815116855261265f6020820151602087019061262a565b604081015115156040860152015116910152565b6024359063ffffffff8216820361016257565b359063ffffffff8216820361016257565b35906001600160401b038216820361016257565b9181601f84011215610162578235916001600160401b038311610162576020838186019501011161016257565b906060600319830112610162576004356001600160401b03811161016257610160818403600319011261016257600401916024356001600160401b0381116101625781612727916004016126ab565b92909291604435906001600160401b03821161016257612749916004016126ab565b9091565b9181601f84011215610162578235916001600160401b038311610162576020808501948460051b01011161016257565b60c081019081106001600160401b03821117611e2957604052565b606081019081106001600160401b03821117611e2957604052565b608081019081106001600160401b03821117611e2957604052565b60a081019081106001600160401b03821117611e2957604052565b90601f801991011681019081106001600160401b03821117611e2957604052565b60405190612817826127b3565b5f6060838281528260208201528260408201520152565b9060405161283b816127b3565b60606001600160401b0382945463ffffffff8116845263ffffffff8160201c166020850152818160401c16604085015260801c16910152565b6001600160401b038111611e295760051b60200190565b80548210156128a0575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b80518210156128a05760209160051b010190565b9190820180921161085657565b603f8210156128a05701905f90565b906040516128f1816127ce565b60806001600160801b031982945463ffffffff8116845264ffffffffff8160201c16602085015260ff8160481c161515604085015260ff8160501c161515606085015260281b16910152565b63ffffffff1663ffffffff81146108565760010190565b9064ffffffffff8091169116019064ffffffffff821161085657565b9081549168010000000000000000831015611e2957826129989160016129b79501815561288b565b9091906001600160a01b038084549260031b9316831b921b1916179055565b565b92916129c484613155565b604a8101936001600160a01b0384165f528460205264ffffffffff60405f205416159064ffffffffff84169081155f14612ac3575050612abc57612a76817f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d95612a3486604b612ab796016131bd565b6001600160a01b0386165f526020525f60016040822082815501556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b604080516001600160401b0390921682524264ffffffffff90811660208401526001600160a01b039095169082015292909116606083015281906080820190565b0390a2565b5050505050565b612acf8492939461319a565b6108b3576001600160a01b0386169384158015612c06575b8015612bf0575b612bc8578080612bba575b612b9257612b80575b6040519060408201908282106001600160401b03831117611e29577f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d98612ab796612a76966001946040528552602085019283525f5260205264ffffffffff8060405f209451161664ffffffffff1984541617835551910155610f11565b612b8d86604b8401612970565b612b02565b7f76bdb553000000000000000000000000000000000000000000000000000000005f5260045ffd5b506040604b84015414612af9565b7f27f7341e000000000000000000000000000000000000000000000000000000005f5260045ffd5b506001600160a01b036001840154168514612aee565b506001600160a01b038354168514612ae7565b60405190612c26826127ce565b5f6080838281528260208201528260408201528260608201520152565b63ffffffff60019116019063ffffffff821161085657565b9063ffffffff8091169116019063ffffffff821161085657565b63ffffffff5f199116019063ffffffff821161085657565b9063ffffffff8091169116039063ffffffff821161085657565b60068210156102995752565b906001600160401b03809116911601906001600160401b03821161085657565b356001600160a01b03811681036101625790565b3560ff811681036101625790565b3563ffffffff811681036101625790565b903590601e198136030182121561016257018035906001600160401b0382116101625760200191813603831361016257565b6001600160401b038111611e2957601f01601f191660200190565b929192612d5f82612d38565b91612d6d60405193846127e9565b829481845281830111610162578281602093845f960137010152565b805468010000000000000000811015611e2957612dab9160018201815561288b565b819291549060031b91821b915f19901b1916179055565b359060ff8216820361016257565b9035601e19823603018112156101625701602081359101916001600160401b03821161016257813603831361016257565b908060209392818452848401375f828201840152601f01601f1916010190565b9190612e2c83613155565b90604882016001600160a01b0382165f528060205260ff60405f205416908415158092151514612f9f57604984019415612f6057612e698461319a565b6108b3576001600160a01b036001850154166001600160a01b038416146112de576040855414612f3857612f0d6080946001600160a01b0392612ecd867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1799612970565b8386165f5260205260405f2060ff1981541660ff86161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b7fd12ae21b000000000000000000000000000000000000000000000000000000005f5260045ffd5b612f0d6080946001600160a01b0392612f9a867fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17996131bd565b612ecd565b505050505050565b356001600160401b03811681036101625790565b3580151581036101625790565b9190820391821161085657565b92918354828082115f1461306d57612fec91612fc8565b808210156130655750905b61300082612874565b9161300e60405193846127e9565b80835261301d601f1991612874565b01366020840137815f5b835181101561305e5780613046613040600193866128c8565b8861288b565b90549060031b1c61305782876128b4565b5201613027565b5093505050565b905090612ff7565b50505f612fec565b5f525f60205260405f20906001600160a01b038254161561309257565b63018f228560e41b5f5260045ffd5b6006906130ac612c19565b5001546001600160801b03198160701c916040608084161515938151946130d2866127ce565b63ffffffff8460281c16865264ffffffffff8460481c16602087015282860152161515606084015216608082015290565b90604063ffffffff64ffffffffff602084015116935460a81c1691015115155f1461314c5760ff60025b16026001600160401b0381169081036108565761314991612cb3565b90565b60ff600161312d565b61315e90613075565b906001600160a01b03825416330361317257565b7f30cd7471000000000000000000000000000000000000000000000000000000005f5260045ffd5b6005015460501c64ffffffffff1680151590816131b5575090565b905042101590565b6001600160a01b0390911691905f5b836001600160a01b036131df838561288b565b90549060031b1c16146131fc575f198114610856576001016131cc565b909192508154905f198201918211610856576129986001600160a01b03613226613235948661288b565b90549060031b1c16918461288b565b80548015613261575f19019061324b828261288b565b6001600160a01b0382549160031b1b1916905555565b634e487b7160e01b5f52603160045260245ffd5b6101a00180515163ffffffff928316939192168311806132d7575b61329957505050565b600781169060068210156102995760806132c99116151591604051946132be866127b3565b855260208501612ca7565b60408301525f606083015252565b506001600782161415613290565b81906132ef61280a565b50604082018051156133b657610180820151905b6001600160401b036060850151164211156133975780511561338d5761332e60055b60208601612ca7565b51156133715760600163ffffffff6133488183511661293d565b1690525b6101a063ffffffff83511691019063ffffffff825151161061336d57505090565b5290565b60400163ffffffff6133858183511661293d565b16905261334c565b61332e6004613325565b509050608091500163ffffffff6133b08183511661293d565b16905290565b61016082015190613303565b80355f525f60205260405f2080546001600160a01b0381168015613c5a57331490811580613c38575b80613c18575b613bf0576133fe8361319a565b613be15760208401358015159081613bd2575b50613bc357600360ff8260a01c161480613bb0575b613b88576040840163ffffffff61343c82612cf5565b16158015613b6d575b613b4457600584019264ffffffffff845460781c168015613b19576134779061347160a0890189612d06565b906151c1565b928315613aee578115613ada5764ffffffffff600787015460081c165b64ffffffffff811615159182613aad575b5050613a83578015613a79576134bf603f5b868835615261565b15613a4f5715613a225760078401805465ffffffffff0019164260081b65ffffffffff00161790555b63ffffffff6134f682612cf5565b16821015613a12575063ffffffff16915b600681015461351e63ffffffff8260281c16612c43565b91805461352d60608801612fbb565b94549560038301549060048401549661354c61055b60a08c018c612d06565b602081519101209061356e63ffffffff8660a81c1664ffffffffff4216612954565b985f194301438111610856578c90604051906080602083019301358352406040820152604081526135a06060826127e9565b5190209a6040519b8c6001600160401b036101c0828181011092011117611e29578c6101808f7f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf830389e63ffffffff64ffffffffff9f9a64ffffffffff9860ff60069f8461386d9f8d986101c08c01604052358b521660208a01523360408a015260a01c1660608801528a15159d8e60808901526001600160401b038a60a01c1660a089015260c088015260e0870152838860781c166101008701521698896101208601526101408501526001600160401b034316610160850152169101526101a08d015260781c168210918215926139e3575b50816139da575b506001600160801b03196040516020810190613780828d6101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b6101c081526137916101e0826127e9565b5190201692876001814316936137af63ffffffff8b60281c16612c43565b93156139d3576080905b156139cc576040905b1717928560a060ff604051966137d78861277d565b84885263ffffffff871660208901528542166040890152169586606082015260ff8c60701c1660808201520152168819868801541617858701558486015468ffffffff00000000006dffffffffff0000000000000000004260481b169260281b16906dffffffffffffffffff000000000019161717848601558385019060ff60701b82549160701b169060ff60701b1916179055565b818301546effffffffffffffffffffffffffffff6fff00000000000000000000000000000081198760081b1616911617179101556139c58451946139b16138c363ffffffff6020840151169860a0810190612d06565b91909260405196879616865264ffffffffff4216602087015260408601906101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b610220610200850152610220840191612e01565b0390a35f90565b5f906137c2565b5f906137b9565b9050155f613699565b9091506139f360a08c018c612d06565b9050159081613a05575b50905f613692565b6101cc915010155f6139fd565b613a1c9150612cf5565b91613507565b6007840180546affffffffff00000000000019164260301b6affffffffff000000000000161790556134e8565b5050505050507f59a5f1450000000000000000000000000000000000000000000000000000000090565b6134bf602f6134b7565b5050505050507f6fed7d850000000000000000000000000000000000000000000000000000000090565b64ffffffffff92509063ffffffff613ac99260c81c1690612954565b1664ffffffffff4216105f806134a5565b64ffffffffff600787015460301c16613494565b505050505050507fe5e47d040000000000000000000000000000000000000000000000000000000090565b505050505050507f8bc765870000000000000000000000000000000000000000000000000000000090565b50505050507f30db0bf90000000000000000000000000000000000000000000000000000000090565b50613b7781612cf5565b63ffffffff8360e81c911611613445565b505050507fcf66b10c0000000000000000000000000000000000000000000000000000000090565b50613bbd60608501612fbb565b15613426565b50505050633902a9c960e01b90565b9050600384015414155f613411565b50505050636f919cbd60e11b90565b505050507f5d5a323c0000000000000000000000000000000000000000000000000000000090565b50335f908152604a8401602052604090205464ffffffffff1642116133f1565b506001600160a01b0333165f526048830160205260ff60405f205416156133eb565b5050505063018f228560e41b90565b907fffffffff00000000000000000000000000000000000000000000000000000000821615613c9a57505f5260045ffd5b9050565b959290613d8e9295949560405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a08152613d3a60c0826127e9565b519020906040519060208201927f190100000000000000000000000000000000000000000000000000000000000084526022830152604282015260428152613d836062826127e9565b519020958692615475565b15613dd9576001600160a01b036001613daa9501541691615475565b15613db157565b7f209a7e0f000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f9a10af23000000000000000000000000000000000000000000000000000000005f5260045ffd5b6129b7906020808095946040519684889551918291018487015e8401908282015f8152815193849201905e01015f815203601f1981018452836127e9565b90816020910312610162575180151581036101625790565b908135805f525f60205260405f20906020840193613e7d613e7786612cf5565b846148a0565b9390916101c081013590613e9382828686614ce8565b977fffffffff000000000000000000000000000000000000000000000000000000008916614839576001600160a01b03600185015416330361480d57604085019384516147f9575f91610240840194613eec8686612d06565b90506144c4575b5050505f146144bc576002915b613f1c61055b613f14610220850185612d06565b939094612d06565b92865f525f60205260405f20978551151590613f4160608901928351151590856155b4565b5f19820361433757613f6c915060068b019060ff60701b82549160701b169060ff60701b1916179055565b600889018651155f1461421d57600683101561029957600383036141d05763ffffffff613f9b8183541661293d565b1663ffffffff198254161790555b5161407e575b6140536001600160401b03959360209593869361403d61401963ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9c51169d6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b97511515916040519a8b9916895264ffffffffff4216878a0152604089019061262a565b606087015260c0608087015260c0860191612e01565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b929093919460078801906006851015610299577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b03968661403d61401963ffffffff6140539660209b9860028d9a145f14614162578061414f9154906140f0858360801c16612c43565b7fffffffffffffffffffffffff000000000000000000ffffffffffffffffffffff9092164260581b6fffffffffff0000000000000000000000161760809290921b73ffffffff0000000000000000000000000000000016919091179055565b9c50505050935093955093955050613faf565b600386036141a1578061417d8461419c935460a01c1661293d565b63ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b61414f565b805463ffffffff60c01b1963ffffffff60c01b6141c2868460c01c1661293d565b60c01b16911617905561414f565b600483146141df575b50613fa9565b806141f663ffffffff614217935460201c1661293d565b67ffffffff0000000082549160201b169067ffffffff000000001916179055565b5f6141d9565b6006831015610299576002830361426b5780546bffffffff000000000000000061424f63ffffffff8360401c1661293d565b60401b16906bffffffff00000000000000001916179055613fa9565b600383036142b85780546fffffffff000000000000000000000000196fffffffff0000000000000000000000006142aa63ffffffff8460601c1661293d565b60601b169116179055613fa9565b6004830361432057806142d763ffffffff61431b935460801c1661293d565b7fffffffffffffffffffffffff00000000ffffffffffffffffffffffffffffffff73ffffffff0000000000000000000000000000000083549260801b169116179055565b613fa9565b8061417d63ffffffff61431b935460a01c1661293d565b60098b019160088c019060ff825460c01c169081156108565761437f614386925f190161437981869060ff60c01b1960ff60c01b83549260c01b169116179055565b866128d5565b50946128d5565b9390936144a95783816143a995036143ae575b505063ffffffff8a5116906155df565b613f6c565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff19909216171781556144a2916001600160801b0319905b8054835469ff0000000000000000001916604891821c60ff16151590911b69ff00000000000000000016178355805483546aff000000000000000000001916605091821c60ff16151590911b6aff00000000000000000000161783555460281b167fffffffffff00000000000000000000000000000000ffffffffffffffffffffff7affffffffffffffffffffffffffffffff00000000000000000000008084549360281c16169116179055565b5f80614399565b634e487b7160e01b5f525f60045260245ffd5b600391613f00565b6101e085019350909160026144dc61055b8688612d06565b60208151910120910154036147cb576102008401916144fe61055b8487612d06565b602081519101209361014086013580950361479b57610220860161452561055b8289612d06565b602081519101209260e0880135809403614769579063ffffffff6145818d989796959493604051997f5560854c000000000000000000000000000000000000000000000000000000008b52602060048c015260248b0152612686565b1660448801526001600160a01b0361459b60408a016125b3565b16606488015260ff6145af60608a01612dc2565b166084880152608088013591821515809303610162576146ce88966146bb6146b46146a06146d5958e8c9b60209e6101648e6147059e6146e89e60a48301526001600160401b0361460260a08801612697565b1660c483015260c086013560e48301526101048201526001600160401b0361462d6101008701612697565b1661012482015263ffffffff6146466101208701612686565b1661014482015201528c6101846001600160401b036146686101608601612697565b169101528c6101a46001600160401b036146856101808601612697565b169101526101a08201356101c48e01526101e48d0152612dd0565b6102606102048c01526102848b0191612e01565b918c612dd0565b888303602319016102248a015290612e01565b9189612dd0565b8583036023190161024487015290612e01565b6146f28888612dd0565b8483036023190161026486015290612e01565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa90811561116c575f9161474a575b505f8080613ef3565b614763915060203d6020116111655761115781836127e9565b5f614741565b507ff87dc7f8000000000000000000000000000000000000000000000000000000009d50505050505050505050505050565b507fc4dbbd03000000000000000000000000000000000000000000000000000000009b5050505050505050505050565b507f431e16480000000000000000000000000000000000000000000000000000000099505050505050505050565b50636e63eb3160e01b985050505050505050565b507f3480e2b2000000000000000000000000000000000000000000000000000000009750505050505050565b50505050505050565b907fffffffff00000000000000000000000000000000000000000000000000000000168061486e575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b916148a9612c19565b925f9263ffffffff600683015491169063ffffffff8160281c1682146149245750600960ff600884015460c01c169201905b8285106148e757505050565b9091938163ffffffff6148fa83866128d5565b5054161461490d576001019391906148db565b94505061492091925083611b86916128d5565b9190565b600192939594506007915060701c16145f1461494a5761494491506130a1565b905f1990565b50614944565b9063ffffffff1680159182156149b0575b50501561498c577f5d057c1d0000000000000000000000000000000000000000000000000000000090565b7f6b5fd31b0000000000000000000000000000000000000000000000000000000090565b6006015460281c63ffffffff161090505f80614961565b92919092805f525f6020526001600160401b036149e78560405f20613103565b16421193846149f557505050565b60408101516129b7939015614a1f576005915b60405193614a176020866127e9565b5f8552614dcd565b600491614a08565b5f9291839190608060ff614a3d60608401612ce7565b1610614b485761012081016014614a548284612d06565b90501015614ab8575b505083614a88916001600160a01b03604a92165f520160205264ffffffffff60405f20541642111590565b15614a905750565b807f751a1cd00000000000000000000000000000000000000000000000000000000060049252fd5b9194509150614ad2614aca8284612d06565b929093612d06565b9190506013198201828111610856578110610162575f92614a88926bffffffffffffffffffffffff1991810160131901359182169203601490810191908210614b23575b505060601c93905f614a5d565b6bffffffffffffffffffffffff1960149290920360031b82901b161690505f80614b16565b50546001600160a01b0316925050565b9063ffffffff81511615614ccc576101c0604051816004823720916001600160801b03196080830151166001600160801b0319841603614cbd57604082015115614c99576001600160401b0391614bae91613103565b164211614c8c57610164356001600160401b03811680820361016257804314614c6457614bdb9150615503565b908115614c3d576040519060208201928352466040830152306060830152608082015260808152614c0d60a0826127e9565b51902003614c19575f90565b7f9e0c291e0000000000000000000000000000000000000000000000000000000090565b5050507f082af5b20000000000000000000000000000000000000000000000000000000090565b7f5c86072c000000000000000000000000000000000000000000000000000000005f5260045ffd5b505063ecdd1c2960e01b90565b5050610184356001600160401b0381168103610162576001600160401b0390614bae565b5050505063095c49ad60e21b90565b50905060243563ffffffff811681036101625761314991614950565b919063ffffffff81511615614db5576101c06040518184823720926001600160801b03196080830151166001600160801b0319851603614da557604082015115614d89576001600160401b0391614d3e91613103565b164211614d7b57610160016001600160401b03614d5a82612fa7565b164314614c64576001600160401b03614d75614bdb92612fa7565b16615503565b50505063ecdd1c2960e01b90565b50506001600160401b03614da06101808301612fa7565b614d3e565b505050505063095c49ad60e21b90565b5061314992506020614dc79101612cf5565b90614950565b92939093835f525f60205260405f209460408101938451151590614dfa60608401928351151590866155b4565b5f19820361510657614e259150600689019060ff60701b82549160701b169060ff60701b1916179055565b600887018551155f1461503057600684101561029957600384036150045763ffffffff614e548183541661293d565b1663ffffffff198254161790555b51614f3e575b926001600160401b0392602092614ef0614ecc63ffffffff7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d985116996006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b935115159160405196879516855264ffffffffff421686860152604085019061262a565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b9092600786019260068510156102995784614ef0614ecc63ffffffff6020966001600160401b039860027f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f14614fb55780614fa69154906140f0858360801c16612c43565b95985050505092509250614e68565b60038603614fd5578061417d84614fd0935460a01c1661293d565b614fa6565b805463ffffffff60c01b1963ffffffff60c01b614ff6868460c01c1661293d565b60c01b169116179055614fa6565b60048414615013575b50614e62565b806141f663ffffffff61502a935460201c1661293d565b5f61500d565b6006841015610299576002840361507e5780546bffffffff000000000000000061506263ffffffff8360401c1661293d565b60401b16906bffffffff00000000000000001916179055614e62565b600384036150cb5780546fffffffff000000000000000000000000196fffffffff0000000000000000000000006150bd63ffffffff8460601c1661293d565b60601b169116179055614e62565b600484036150ef57806142d763ffffffff6150ea935460801c1661293d565b614e62565b8061417d63ffffffff6150ea935460a01c1661293d565b600989019160088a019060ff825460c01c169081156108565761437f615148925f190161437981869060ff60c01b1960ff60c01b83549260c01b169116179055565b9390936144a957838161516b9503615170575b505063ffffffff855116906155df565b614e25565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff19909216171781556151ba916001600160801b0319906143f4565b5f8061515b565b5f939291801561525a57600f81161580159061524f575b61524757905f915f915b8183106151f857505050116151f357565b5f9150565b90919592868201356001600160401b038160c01c9160801c1691821590811561523d575b50615232579080601092019401960191906151e2565b505f96505050505050565b905081105f61521c565b505f93505050565b5061100081116151d8565b5090925050565b90600681019060016007835460701c160361546c57600881019360ff855460c01c16918260098201935b61543a5750615299906130a1565b93805f525f6020526001600160401b036152b68660405f20613103565b1642119081615400575b506153f65760ff855460c01c16908110156153ed5760ff811461085657845460ff60c01b19166001820160c01b60ff60c01b161785556152ff916128d5565b6144a9578251815460208086015160408701516060880151608089015190151560501b6aff000000000000000000001691151560481b69ff0000000000000000001668ffffffffff000000009390941b9290921663ffffffff9095167fffffffffff0000000000000000000000000000000000000000000000000000009094169390931793909317171760289190911c7affffffffffffffffffffffffffffffff0000000000000000000000161790555460781c91600160078416036153c8575b505050600190565b6153df63ffffffff60ff6153e59516935116612c75565b906155df565b5f80806153c0565b50505050505f90565b5050505050600190565b604086015161542d9190156154335760055b604051916154216020846127e9565b5f8352885f1991614dcd565b5f6152c0565b6004615412565b5f1981018181116108565780615456611b8661545c93886128d5565b886149c7565b508015610856575f19018061528b565b50505050600190565b90929192604181148015906154f2575b6154ea5780604010156128a0578060201161016257813590604011610162576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa1561116c576001600160a01b03805f51921691161490565b505050505f90565b506001600160a01b03841615615485565b61550d8143612fc8565b6101008111156155af57611fff106155a2575f8091604051602081019182526020815261553b6040826127e9565b519071f90827f1c53a10cb7a02335b1753200029355afa3d156155a7573d9061556382612d38565b9161557160405193846127e9565b82523d5f602084013e5b156155a257602081519101519060208110615594575090565b5f199060200360031b1b1690565b505f90565b60609061557b565b504090565b9190600683101561029957156155d8576080905b156155d4571760401790565b1790565b5f906155c8565b805463ffffffff8160c81c1663ffffffff8416116155fe575b50505050565b7fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660e89390931b7dff0000000000000000000000000000000000000000000000000000000000169290921760c89190911b63ffffffff60c81b161790555f8080806155f8566080806040523460155761184f908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80635560854c146100a65763f419ed1e1461002e575f80fd5b346100a25760403660031901126100a25760043567ffffffffffffffff81116100a257366023820112156100a25780600401359067ffffffffffffffff82116100a25736602483830101116100a25760243580151581036100a257602092602461009893016105c3565b6040519015158152f35b5f80fd5b346100a25760203660031901126100a25760043567ffffffffffffffff81116100a25761026060031982360301126100a25761009860209160040161013f565b3563ffffffff811681036100a25790565b3567ffffffffffffffff811681036100a25790565b903590601e19813603018212156100a2570180359067ffffffffffffffff82116100a2576020019181360383136100a257565b606081013560ff81168091036100a2576001146101d95767ffffffffffffffff816101706101206101d694016100e6565b61017d61010083016100f7565b9161018c61020082018261010c565b9061019b61022084018461010c565b9290916101ac6101e086018661010c565b96909563ffffffff6101c261024083018361010c565b9b909a169216906101c08101359035610339565b90565b67ffffffffffffffff816101f36101206101d694016100e6565b61020061010083016100f7565b9161020f61020082018261010c565b9061021e61022084018461010c565b92909161022f6101e086018661010c565b9690956101c063ffffffff61024861024084018461010c565b9c909b169316910135969790959493929199610220149081159161028c575b5061027f576101d698610279956106f1565b906107a0565b5050505050505050505f90565b610300915014155f610267565b6060810190811067ffffffffffffffff8211176102b557604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176102b557604052565b67ffffffffffffffff81116102b557601f01601f191660200190565b90610311826102eb565b61031e60405191826102c9565b828152809261032f601f19916102eb565b0190602036910137565b959193969294909a97986101208914908115916105b6575b506105a75761036b968b95610365956106f1565b91610ab7565b93845194851561059d57602060a09101950460a081029080820460a01490151715610552578560809181600c5afa8060071b3d0361058e5715610566576103b36104806102eb565b906103c160405192836102c9565b61048082526103d16104806102eb565b602083019690601f19013688376101a08301928388116105525760a0906080888a370190818811610552576104f160809260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b835e60808501918286116105525783610100116100a25761052595610100013593602060ff19820110610539575b506110de565b908161052f575090565b6101d69150611228565b6101005f95929519916020030160031b1b16925f61051f565b634e487b7160e01b5f52601160045260245ffd5b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610351565b91156106ea5760035b61ff0060ff82169160081b169080820461010014901517156105525781036106e457610120906040516105ff83826102c9565b61010081526020810190601f198401368337519020916060925f945b83861061063657505050506101d69150602081519101611251565b9091929361010086018087116105525785106100a25785820161010061065b816102eb565b61066860405191826102c9565b8181526020810136838501116100a2578691838583375f89820152519020146106d85760209283826106c19482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826102c9565b94610100810180911161055257949392919061061b565b50505050505050505f90565b50505f90565b60026105cc565b939594919290956040519161010083019483861067ffffffffffffffff8711176102b557600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c5261075d839e8388611547565b8094528381105f14610799575b8b5215610791575b5050526003198281019091529083010190521661078c5750565b5f9052565b525f80610772565b508261076a565b929190916040518481526107d45f51602061182f5f395f51905f5260a06080850193608085602083013720068095876115e8565b9590945f51602061182f5f395f51905f52610240604051848152610220876020830137209788099586156106d85761080d6106006102eb565b9161081b60405193846102c9565b61060083526108f45f51602061182f5f395f51905f5261083c6106006102eb565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f51602061182f5f395f51905f52036101c0850152565b5f51602061182f5f395f51905f526101808701916080836101e087013789095f51602061182f5f395f51905f52036102608401526109346101e0836114c6565b80610aa8575b1561027f57610a35610a5b9260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b60806101a084019182376102208301975f51602061182f5f395f51905f5203885261139a565b15610a9d57610320608091610100610a899861020089019037019283376101006102008401359301916110de565b9081610a93575090565b6101d69150611245565b505050505050505f90565b50610ab2896112e3565b61093a565b919060e08201908151156110cc5793610c8f946040519160208301918683525f6040850152602c8452610aeb604c856102c9565b6060978894610c40600360405192610b0389856102c9565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a60408051610b6481610299565b828152828582015201525198610bbf6001836040518d819e8383019b8c5e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e1981018d52018b6102c9565b60405192610bcd8c856102c9565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015288519081868583015e015f838201520301601f1981018852876102c9565b602060405191610c508c846102c9565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f1981018552846102c9565b610c9a6101806102eb565b91610ca860405193846102c9565b6101808352601f19610cbb6101806102eb565b0136602085013760405194610ccf86610299565b85526020850193845260408501928352855160a081029080820460a0149015171561055257610d0090989298610307565b9591891b9160c088015f5b82518110156110bd578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c06908602010492160190610d50818d611757565b919091156110995760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f19811361106d575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f198113611041575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa16156105665760a0600193015201610d0b565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f611001565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f610ef6565b50505050505097505050505050505060206110b760405191826102c9565b5f815290565b50505097505050505091505090565b505050506040516110b76020826102c9565b9291905f51602061182f5f395f51905f5283101561121f575f527f7a000000000000000000000000000000000000000000000000000000000000006020525f51602061182f5f395f51905f5260215f206111b36080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f51602061182f5f395f51905f52036101a08401526111de610140836114c6565b80611210575b15611208578360806101009592868094610200963761018086013701910137600190565b505050505f90565b5061121a836112e3565b6111e4565b50505050505f90565b61123461048082611444565b15611240575160011490565b505f90565b61123461060082611444565b62015f905a6113888260051c8301011161056657610100828481600e85fa8060081b3d0361058e576112db57602061128884610307565b015a6113888360051c84010111610566578381600e61010094fa8060081b3d0361058e576106e4576101009181600e5afa8060081b3d0361058e576112d6576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c830101116105665760808261010081600b85fa8060071b3d0361058e576113935761131a6101006102eb565b61132760405191826102c9565b610100815260206113396101006102eb565b910190601f19013682375a6113888360051c840101116105665761010081600b608094fa8060071b3d0361058e576112405780610100608092600b5afa8060071b3d0361058e576112d6576342740b4960e11b5f5260045ffd5b5050600190565b61c3505a6113888260051c830101116105665760808260a081600c85fa8060071b3d0361058e57611393576113cf60a06102eb565b6113dc60405191826102c9565b60a0815260206113ec60a06102eb565b910190601f19013682375a6113888360051c840101116105665760a081600c608094fa8060071b3d0361058e57611240578060a0608092600c5afa8060071b3d0361058e576112d6576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c83010111610566576020828481600f85fa8060051b3d0361058e576112db57602061147a84610307565b015a6113888360051c84010111610566578381600f602094fa8060051b3d0361058e576106e45760209181600f5afa8060051b3d0361058e576112d6576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c83010111610566576080828481600c85fa8060071b3d0361058e576112db5760206114fb84610307565b015a6113888360051c84010111610566578381600c608094fa8060071b3d0361058e576106e45760809181600c5afa8060071b3d0361058e576112d6576342740b4960e11b5f5260045ffd5b5f93929180156115e157600f8116158015906115d6575b6115ce57905f915f915b81831061157e575050501161157957565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c169182159081156115c4575b506115b957908060109201940196019190611568565b505f96505050505050565b905081105f6115a3565b505f93505050565b50611000811161155e565b5090925050565b919290925f9360c081015160e082015191821561174b5736155f51602061182f5f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061164d5750505050505050565b909193969295986116618a839a979a611757565b97908815611739579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611726579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811161170f5790868881809594611678565b97509291909950979497969392965b92919261163d565b985093929199965099509693929661171e565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b85518085106117a557855190601082359201875267ffffffffffffffff8260c01c9260801c168092865181038651038652018552018652611769565b5093509050608084019182519160a0860151928151905b808483136118225760100191823560e01c0191848313611822575060200190813560e01c018482116117ee57906117bc565b819350809591925b525282813560e01c600b1983013560a01c0103945180841161181a575b5011150290565b92505f611813565b935050938483926117f656fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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

