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
	Bin: "0x60a080604052346078576119ad8181016001600160401b038111838210176064578291614aad833903905ff08015605957608052604051614a30908161007d8239608051818181610992015281816119af0152613b730152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063084abf7514611db757806328c7a649146119de5780632b7ac3f31461199a5780633947fc541461188957806339c79e0c1461176a5780634ea778c51461172f57806352ad0d5e1461104757806353a6dd8e1461100857806354fd4d5014610fed5780635cfe7b1214610d2d578063703bfccf14610c755780638087f13b146108f95780638aa48350146108905780638b1745e414610827578063b247ad6d146107f6578063d05c518d14610360578063d0d20cce14610320578063e1fcd1ec146102df578063e42cee94146101685763f0af9b98146100f4575f80fd5b34610162576020366003190112610162576004356001600160401b03811161016257610124903690600401611f98565b3682900360be19015f5b82811015610166578060051b84013590828212156101625761015c6101566001938701612c98565b82613c64565b0161012e565b5f80fd5b005b346101625736600319016102208112610162576101c013610162576101e435600681101561016257600435805f525f60205260405f209160243563ffffffff81168103610162576101d46101c1826101cf935086613caa565b929095866101c43591613f14565b6132f5565b6084358015908115810361016257506102d0576044356001600160a01b03811690818103610162575033036102c1575f6002831415806102b4575b81816102a3575b5061029457610280576004821480610261575b6102525761016693604051936102043560208601526020855261024d604086612034565b61417e565b63a0fa299760e01b5f5260045ffd5b50610184356001600160401b0381169081810361016257504210610229565b634e487b7160e01b5f52602160045260245ffd5b63900d8abd60e01b5f5260045ffd5b905061028057600483141581610216565b50505f600383141561020f565b6375ebae1160e11b5f5260045ffd5b636e63eb3160e01b5f5260045ffd5b346101625761031c6103106102f336611e12565b6001600160a01b039092165f90815260016020526040902061289b565b60405191829182611e3c565b0390f35b34610162576020366003190112610162576004356001600160401b038111610162576102606003198236030112610162576101cf61016691600401613427565b346101625761036e36611f23565b9092939161037c833561293b565b9461038686612a6c565b6107e75760058601549160016001600160401b038460a01c1601936001600160401b0385116107a3576103bb6020870161286d565b6001600160401b038087169116148015906107d5575b6107c6576103e2610140870161286d565b6001600160401b03429116106107b7576103ff610140870161286d565b620151804201908142116107a3576001600160401b0316116107945761010061042c610120880188612666565b9050116107855764ffffffffff6001600160401b0361044e610100890161286d565b1611610776576005966105bd92876001600160401b036104706020830161286d565b60ff61047e60608501612647565b8361048b6080870161286d565b93604051967f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f5602089015235604088015216606086015260408d013560808601521660a08401521660c082015260c081526104e760e082612034565b886105a86104f8610100830161286d565b6001600160401b03610518610511610120860186612666565b36916126b3565b6020815191012061052c610140860161286d565b90826040519460e0602087019860a08101358a5260c081013560408901520135606087015216608085015260a08401521660c082015260c0815261057160e082612034565b60206040519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f198101835282612034565b51902094856105b78a8d613dff565b8c613312565b600386015560e0830135600486015564ffffffffff60781b6105e2610100850161286d565b60781b16916001600160401b0360a01b9060a01b16906cffffffffffffffffffffffffff60781b191617178284015561061a83612a45565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b0361068f60208501611ee2565b1660a0820152604083013560c082015260ff6106ad606085016124dd565b1660e08201526001600160401b036106c760808501611ee2565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b036107046101008501611ee2565b166101808201528061073161071d6101208601866124eb565b6101606101a08501526101e084019161251c565b936001600160401b036107476101408301611ee2565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff00000000001617910155005b633f836abd60e11b5f5260045ffd5b6375c27a7960e01b5f5260045ffd5b632414776560e11b5f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b630407b05b60e31b5f5260045ffd5b633902a9c960e01b5f5260045ffd5b506003880154604087013514156103d1565b636f919cbd60e11b5f5260045ffd5b346101625760603660031901126101625761080f611de8565b6044358015158103610162576101669160043561271d565b3461016257604036600319011261016257610875600435610846611ebe565b90805f525f60205260405f209061085d8383613caa565b93909263ffffffff8451161561087c575b5050613d9f565b1561025257005b610889916101cf91613d5a565b848061086e565b34610162576020366003190112610162576004356001600160401b038111610162576108c0903690600401611f98565b3682900361025e19015f5b82811015610166578060051b8401359082821215610162576108f36101566001938701613427565b016108cb565b346101625761090736611f23565b93919092610914836124c9565b60405160208101916bffffffffffffffffffffffff199060601b168252604085013560348201526034815261094a605482612034565b51902093845f525f60205260405f209560018060a01b03875416610c665760405191633fa2a4f160e11b8352602060048401526020838061098e602482018a61253c565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa928315610c5b575f93610c20575b50877fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d495610b356001600160401b03968a9996610a72610c1597610bee9760209f60030193845560018060a01b03610a218c6124c9565b166bffffffffffffffffffffffff60a01b8954161788558f8b0196610a45886124c9565b60018a0180546001600160a01b0319166001600160a01b039283161781558a54965490979187168b613312565b60ff60a01b610a8360608a01612647565b60a01b1663ffffffff60a81b610a9b60a08b01612655565b60a81b169164ffffffffff60a01b191617178455610ade610abe60c08901612655565b855463ffffffff60c81b191660c89190911b63ffffffff60c81b16178555565b610aea60e08801612655565b84546001600160e81b031660e89190911b6001600160e81b031916178455610b156101208801612655565b815463ffffffff60a01b191660a09190911b63ffffffff60a01b16179055565b60058201805464ffffffffff19164364ffffffffff16179055610b5e6105116080870187612666565b8051908b012060028301557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470600483015560078201805460ff191660011790556001600160a01b03610baf866124c9565b165f5260018a52610bc38860405f206126e9565b6001600160a01b0390610bd5906124c9565b165f5260028952610be98760405f206126e9565b612a45565b9160405193849316835264ffffffffff42168884015260606040840152606083019061253c565b0390a2604051908152f35b9091949592506020813d602011610c53575b81610c3f60209383612034565b8101031261016257519194939060206109ca565b3d9150610c32565b6040513d5f823e3d90fd5b63108e5c5f60e21b5f5260045ffd5b34610162576020366003190112610162576049610c9360043561293b565b01604051806020835491828152019081935f5260205f20905f5b818110610d0e5750505081610cc3910382612034565b604051918291602083019060208452518091526040830191905f5b818110610cec575050500390f35b82516001600160a01b0316845285945060209384019390920191600101610cde565b82546001600160a01b0316845260209093019260019283019201610cad565b346101625760a036600319011261016257600435610d49611ebe565b604435906001600160401b038216809203610162576064356001600160401b03811161016257610d7d903690600401611ef6565b92906084356001600160401b03811161016257610d9e903690600401611ef6565b9093610da98761293b565b90604c820194610db886612079565b966001600160401b03606089015116821115610fde5763ffffffff60c098610e6c610f519783947fd07088cef70bbb02384a198a459300e4da0311d97afb7b30e8db4a7d0753410e9d8f9b610fad9c60018060a01b038c541690886040519c8d92604060208501947f4c2454cb4b48c7da331259cd9f99c64f0039fe973a8ce70d4b581e2747f1df4f86520152169b8c60608201528b608082015260808152610e6260a082612034565b519020908c613312565b60408101516001600160401b0316421015610fd75760200151165b1680831015610fb05780610eaa6001600160401b039264ffffffffff42166124a9565b9060405194610eb886611ffe565b855260208501521660408301526060820152935b8451815460208088015167ffffffff00000000911b1663ffffffff90921667ffffffffffffffff1990911617178155604085015181546fffffffffffffffff00000000000000006001600160401b0360801b606089015160801b169260401b169077ffffffffffffffffffffffffffffffff0000000000000000191617179055612a45565b916001600160401b036040519316835264ffffffffff4216602084015260408301906001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565ba2005b5060405191610fbe83611ffe565b82525f60208301525f6040830152606082015293610ecc565b5116610e87565b633300b55b60e11b5f5260045ffd5b34610162575f36600319011261016257602060405160028152f35b34610162576020366003190112610162576004356001600160401b0381116101625760c06003198236030112610162576101cf61016691600401612c98565b346101625760203660031901126101625760405161020081018181106001600160401b0382111761171b576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201526110bf61240f565b6101608201526110cd61240f565b6101808201526110db612055565b6101a082015260606101c08201525f6101e08201526110fb60043561293b565b60018060a01b03815416825260018060a01b036001820154166020830152600381015460408301526005810154906001600160401b038260a01c16606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b036101208501111761171b57610120830160405260ff600883015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c16610100840152600160078260701c161460ff60c085015116905f146117135760ff60015b160160ff81116107a35761128b60ff82166120bf565b906112996040519283612034565b60ff16808252601f19906112ac906120bf565b015f5b8181106116fc5750506114409160ff916101c087015261135b61134a61133c6113156113046112f363ffffffff60408c01511663ffffffff60608d01511690612451565b63ffffffff60808c01511690612451565b63ffffffff60a08b01511690612451565b61133763ffffffff6101408c01511663ffffffff6101c08d0151511690612483565b612483565b63ffffffff88511690612483565b63ffffffff60208801511690612483565b63ffffffff86511663ffffffff6020880151169063ffffffff6040519361138185612019565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a08901511691604051936113da85612019565b84526020840152604083015260608201525f608082015261018087015261141463ffffffff60e08701511683610100880151169088612b4b565b63ffffffff61014087015116600181116116dd575b5060701c1663ffffffff6101408601511685612b4b565b5f5b6101c0840151518110156114fc5760019060ff60c08501511681105f146114e7576114e0816114c961148061147a8360098901612120565b5061212f565b6001600160401b0363ffffffff825116916114a260408201511515918a6129c8565b90604051936114b085611ffe565b8452886020850152604084015216606082015288612bbb565b6101c0880151906114da83836120ff565b526120ff565b5001611442565b6114e0816114c96114f786612966565b611480565b8360405160208152610380810160018060a01b03835116602083015260018060a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff6101408401511661016083015261161a61016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b61166461018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b6116786101a08401516102c0840190611e82565b6101c083015190610360610340840152815180915260206103a084019201905f5b8181106116bd575050506001600160401b036101e083940151166103608301520390f35b90919260206080826116d26001948851611e82565b019401929101611699565b6116e96116f69161246b565b838360781c169088612b4b565b86611429565b602090611707612055565b828286010152016112af565b60ff5f611275565b634e487b7160e01b5f52604160045260245ffd5b3461016257608036600319011261016257611748611de8565b6044359064ffffffffff82168203610162576101669160643591600435612205565b34610162576020366003190112610162576004356117878161293b565b80546001600160a01b031633141580611872575b6118635760058101805464ffffffffff8160501c166118545761184f64ffffffffff6118147fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f795824216948360501b61180163ffffffff600185015460a01c16886121a0565b60501b16908460501b1916178655612a45565b9354604080516001600160401b03909616865264ffffffffff9485166020870152339086015260501c16909116606083015281906080820190565b0390a2005b6301058af760e51b5f5260045ffd5b63c749b68960e01b5f5260045ffd5b5060018101546001600160a01b031633141561179b565b34610162576040366003190112610162576004356118a5611de8565b6118ae82612a17565b6001600160401b03600582015460a01c1615801590611984575b8015611973575b8015611961575b61195257604d810180546001600160a01b0319166001600160a01b0384161790557f0b7e09f369a61ea4d749d125fa5df7014d37da5aba2616f5c23e46a18cc7f1a19160609161192590612a45565b906001600160401b036040519216825264ffffffffff4216602083015260018060a01b03166040820152a2005b631c2f59db60e01b5f5260045ffd5b506001600160a01b03821630146118d6565b506001600160a01b038216156118cf565b50604d8101546001600160a01b031615156118c8565b34610162575f366003190112610162576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610162576020366003190112610162576040516119fb81611fc8565b611a03612055565b815260208101906060825260408101915f835260608201915f835260808101925f845260a0820194611a33612055565b8652611a4060043561293b565b95611a4d604c8801612079565b8452604d8701546001600160a01b03168252604b87018054909790611a71816120bf565b90611a7f6040519283612034565b808252611a8e601f19916120bf565b015f5b818110611d885750508652604a8101945f5b875151811015611b325780611aba6001928c6120d6565b838060a01b0391549060031b1c16828060a01b03165f5287602052611b2b818c611ae88260405f20926120d6565b868060a01b0391549060031b1c16908564ffffffffff8254169101549060405192611b1284611fe3565b8352602083015260408201528b51906114da83836120ff565b5001611aa3565b50869088600784015464ffffffffff8160301c16825264ffffffffff8160081c16885264ffffffffff60405191611b6883611ffe565b63ffffffff8160801c16835263ffffffff8160a01c16602084015263ffffffff8160c01c16604084015260581c166060820152855260ff600885015460c01c16965f9660016007600688015460701c1614975b8815611d7d57611bd060ff60015b168b612113565b811015611c55576001908a811015611c4757611bf261147a8260098b01612120565b606081015115159081611c2a575b50611c0c575b01611bbb565b604089510163ffffffff611c2281835116612189565b169052611c06565b6001600160401b039150611c3e908a6129c8565b1642118c611c00565b611c5088612966565b611bf2565b508695506040519460208652611caa6101a08701956020880190516001600160401b036060809263ffffffff815116855263ffffffff6020820151166020860152826040820151166040860152015116910152565b519361018060a0870152845180915260206101c087019501905f5b818110611d3c57505050946001600160401b03809381606094889960018060a01b0390511660c08a0152511660e088015251166101008601525163ffffffff81511661012086015263ffffffff60208201511661014086015263ffffffff6040820151166101608601520151166101808301520390f35b825180516001600160a01b031688526020818101516001600160401b0316818a01526040918201519189019190915260609097019690920191600101611cc5565b611bd060ff5f611bc9565b60209060409a989a51611d9a81611fe3565b5f81525f838201525f604082015282828601015201989698611a91565b346101625761031c610310611dcb36611e12565b6001600160a01b039092165f90815260026020526040902061289b565b602435906001600160a01b038216820361016257565b35906001600160a01b038216820361016257565b6060906003190112610162576004356001600160a01b038116810361016257906024359060443590565b60206040818301928281528451809452019201905f5b818110611e5f5750505090565b8251845260209384019390920191600101611e52565b9060068210156102805752565b6001600160401b036060809263ffffffff8151168552611eaa60208201516020870190611e75565b604081015115156040860152015116910152565b6024359063ffffffff8216820361016257565b359063ffffffff8216820361016257565b35906001600160401b038216820361016257565b9181601f84011215610162578235916001600160401b038311610162576020838186019501011161016257565b906060600319830112610162576004356001600160401b03811161016257610160818403600319011261016257600401916024356001600160401b0381116101625781611f7291600401611ef6565b92909291604435906001600160401b03821161016257611f9491600401611ef6565b9091565b9181601f84011215610162578235916001600160401b038311610162576020808501948460051b01011161016257565b60c081019081106001600160401b0382111761171b57604052565b606081019081106001600160401b0382111761171b57604052565b608081019081106001600160401b0382111761171b57604052565b60a081019081106001600160401b0382111761171b57604052565b90601f801991011681019081106001600160401b0382111761171b57604052565b6040519061206282611ffe565b5f6060838281528260208201528260408201520152565b9060405161208681611ffe565b60606001600160401b0382945463ffffffff8116845263ffffffff8160201c166020850152818160401c16604085015260801c16910152565b6001600160401b03811161171b5760051b60200190565b80548210156120eb575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b80518210156120eb5760209160051b010190565b919082018092116107a357565b603f8210156120eb5701905f90565b9060405161213c81612019565b608081935463ffffffff8116835264ffffffffff8160201c16602084015260ff8160481c161515604084015260ff8160501c16151560608401526001600160801b03199060281b16910152565b63ffffffff1663ffffffff81146107a35760010190565b9064ffffffffff8091169116019064ffffffffff82116107a357565b90815491600160401b83101561171b57826121df916001612203950181556120d6565b81546001600160a01b0393841660039290921b91821b9390911b1916919091179055565b565b929161221084612a17565b604a81019360018060a01b0384165f528460205264ffffffffff60405f205416159064ffffffffff84169081155f146122eb5750506122e45761229e817f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d9561227f86604b6122df9601612a8f565b60018060a01b0386165f526020525f6001604082208281550155612a45565b604080516001600160401b0390921682524264ffffffffff90811660208401526001600160a01b039095169082015292909116606083015281906080820190565b0390a2565b5050505050565b6122f784929394612a6c565b6107e7576001600160a01b03861693841580156123fc575b80156123e6575b6123d75780806123c9575b6123ba576123a8575b6040519060408201908282106001600160401b0383111761171b577f8f95384c9f08953344a8a93ab0ab3ed8ca563259c7f4ed32bb620fc48ba8f94d986122df9661229e966001946040528552602085019283525f5260205264ffffffffff8060405f209451161664ffffffffff1984541617835551910155612a45565b6123b586604b84016121bc565b61232a565b6376bdb55360e01b5f5260045ffd5b506040604b84015414612321565b6313fb9a0f60e11b5f5260045ffd5b5060018301546001600160a01b03168514612316565b5082546001600160a01b0316851461230f565b6040519061241c82612019565b5f6080838281528260208201528260408201528260608201520152565b63ffffffff60019116019063ffffffff82116107a357565b9063ffffffff8091169116019063ffffffff82116107a357565b63ffffffff5f199116019063ffffffff82116107a357565b9063ffffffff8091169116039063ffffffff82116107a357565b60068210156102805752565b906001600160401b03809116911601906001600160401b0382116107a357565b356001600160a01b03811681036101625790565b359060ff8216820361016257565b9035601e19823603018112156101625701602081359101916001600160401b03821161016257813603831361016257565b908060209392818452848401375f828201840152601f01601f1916010190565b612644916001600160a01b0361255183611dfe565b1681526001600160a01b0361256860208401611dfe565b1660208201526040820135604082015260ff612586606084016124dd565b1660608201526126356125b261259f60808501856124eb565b610160608086015261016085019161251c565b9263ffffffff6125c460a08301611ed1565b1660a084015263ffffffff6125db60c08301611ed1565b1660c084015263ffffffff6125f260e08301611ed1565b1660e084015263ffffffff61260a6101008301611ed1565b1661010084015263ffffffff6126236101208301611ed1565b166101208401526101408101906124eb565b9161014081850391015261251c565b90565b3560ff811681036101625790565b3563ffffffff811681036101625790565b903590601e198136030182121561016257018035906001600160401b0382116101625760200191813603831361016257565b6001600160401b03811161171b57601f01601f191660200190565b9291926126bf82612698565b916126cd6040519384612034565b829481845281830111610162578281602093845f960137010152565b8054600160401b81101561171b57612706916001820181556120d6565b819291549060031b91821b915f19901b1916179055565b9161272783612a17565b91604883019160018060a01b0382165f528260205260ff60405f2054169080151580921515146128655760498501901561282e5761276485612a6c565b6107e75760018501546001600160a01b0384811691161461281f576040815414612810577fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17946080946127ba856127de946121bc565b60018060a01b0385165f5260205260405f2060ff1981541660ff8516179055612a45565b916001600160401b036040519316835264ffffffffff4216602084015260018060a01b031660408301526060820152a2565b63d12ae21b60e01b5f5260045ffd5b63a7bdcf7d60e01b5f5260045ffd5b7fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c1794608094612860856127de94612a8f565b6127ba565b505050505050565b356001600160401b03811681036101625790565b3580151581036101625790565b919082039182116107a357565b92918354828082115f14612933576128b29161288e565b8082101561292b5750905b6128c6826120bf565b916128d46040519384612034565b8083526128e3601f19916120bf565b01366020840137815f5b8351811015612924578061290c61290660019386612113565b886120d6565b90549060031b1c61291d82876120ff565b52016128ed565b5093505050565b9050906128bd565b50505f6128b2565b5f525f60205260405f209060018060a01b038254161561295757565b63018f228560e41b5f5260045ffd5b60069061297161240f565b5001548060701c9060406080831615159281519361298e85612019565b63ffffffff8460281c16855264ffffffffff8460481c1660208601528285015216151560608301526001600160801b031916608082015290565b90604063ffffffff64ffffffffff602084015116935460a81c1691015115155f14612a0e5760ff60025b16026001600160401b0381169081036107a357612644916124a9565b60ff60016129f2565b612a209061293b565b80549091906001600160a01b03163303612a3657565b6330cd747160e01b5f5260045ffd5b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b6005015460501c64ffffffffff168015159081612a87575090565b905042101590565b6001600160a01b0390911691905f5b83612aa982846120d6565b905460039190911b1c6001600160a01b031614612ad0575f1981146107a357600101612a9e565b909192508154905f1982019182116107a3576121df612af2612b0b93856120d6565b905460039190911b1c6001600160a01b031691846120d6565b80548015612b37575f190190612b2182826120d6565b81549060018060a01b039060031b1b1916905555565b634e487b7160e01b5f52603160045260245ffd5b6101a00180515163ffffffff92831693919216831180612bad575b612b6f57505050565b60078116906006821015610280576080612b9f911615159160405194612b9486611ffe565b85526020850161249d565b60408301525f606083015252565b506001600782161415612b66565b8190612bc5612055565b5060408201805115612c8c57610180820151905b6001600160401b03606085015116421115612c6d57805115612c6357612c0460055b6020860161249d565b5115612c475760600163ffffffff612c1e81835116612189565b1690525b6101a063ffffffff83511691019063ffffffff8251511610612c4357505090565b5290565b60400163ffffffff612c5b81835116612189565b169052612c22565b612c046004612bfb565b509050608091500163ffffffff612c8681835116612189565b16905290565b61016082015190612bd9565b80355f90815260208190526040902080546001600160a01b03811680156132e5573314908115806132ca575b806132aa575b61329a57612cd783612a6c565b61328a576020840135801515908161327b575b5061326b57600360ff8260a01c161480613258575b613248576040840163ffffffff612d1582612655565b1615801561322d575b61321c57600584019264ffffffffff845460781c16801561320957612d5090612d4a60a0890189612666565b906144fe565b9283156131f65781156131e25764ffffffffff600787015460081c165b64ffffffffff8116151591826131b5575b50506131a357801561319957612d98603f5b86883561459e565b15613187571561315a5760078401805465ffffffffff0019164260081b65ffffffffff00161790555b63ffffffff612dcf82612655565b1682101561314a575063ffffffff16915b6006810154612df763ffffffff8260281c16612439565b918054612e0660608801612881565b945495600383015490600484015496612e2561051160a08c018c612666565b6020815191012090612e4763ffffffff8660a81c1664ffffffffff42166121a0565b985f1943014381116107a3578c9060405190608060208301930135835240604082015260408152612e79606082612034565b5190209a6040519b8c6001600160401b036101c082818101109201111761171b578c6101808f7f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf830389e63ffffffff64ffffffffff9f9a64ffffffffff9860ff60069f8461307c9f8d986101c08c01604052358b521660208a01523360408a015260a01c1660608801528a15159d8e60808901526001600160401b038a60a01c1660a089015260c088015260e0870152838860781c166101008701521698896101208601526101408501526001600160401b034316610160850152169101526101a08d015260781c1682109182159261311b575b5081613112575b5060405160208101612f84818c614781565b6101c08252612f956101e083612034565b6001600160801b031991519020169287600181431693612fbd63ffffffff8b60281c16612439565b931561310b576080905b15613104576040905b1717928560a060ff60405196612fe588611fc8565b84885263ffffffff871660208901528542166040890152169586606082015260ff8c60701c1660808201520152168819868801541617858701558486015468ffffffff00000000006dffffffffff0000000000000000004260481b169260281b16906dffffffffffffffffff000000000019161717848601558385019081549060ff60701b9060701b169060ff60701b1916179055565b818301546effffffffffffffffffffffffffffff60ff60781b81198760081b1616911617179101556130fd8451946130e96130c663ffffffff6020840151169860a0810190612666565b91909260405196879616865264ffffffffff421660208701526040860190614781565b61022061020085015261022084019161251c565b0390a35f90565b5f90612fd0565b5f90612fc7565b9050155f612f72565b90915061312b60a08c018c612666565b905015908161313d575b50905f612f6b565b6101cc915010155f613135565b6131549150612655565b91612de0565b6007840180546affffffffff00000000000019164260301b6affffffffff00000000000016179055612dc1565b506359a5f14560e01b95945050505050565b612d98602f612d90565b50636fed7d8560e01b95945050505050565b64ffffffffff92509063ffffffff6131d19260c81c16906121a0565b1664ffffffffff4216105f80612d7e565b64ffffffffff600787015460301c16612d6d565b506339791f4160e21b9695505050505050565b50638bc7658760e01b9695505050505050565b506330db0bf960e01b949350505050565b5061323781612655565b63ffffffff8360e81c911611612d1e565b506333d9ac4360e21b9392505050565b5061326560608501612881565b15612cff565b50633902a9c960e01b9392505050565b9050600384015414155f612cea565b50636f919cbd60e11b9392505050565b506317568c8f60e21b9392505050565b50335f908152604a8401602052604090205464ffffffffff164211612cca565b50335f90815260488401602052604090205460ff1615612cc4565b5063018f228560e41b9392505050565b906001600160e01b031982161561330e57505f5260045ffd5b9050565b9592906133e79295949560405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a081526133ae60c082612034565b5190209060405190602082019261190160f01b845260228301526042820152604281526133dc606282612034565b519020958692614850565b1561341857613402936001808060a01b039101541691614850565b1561340957565b63209a7e0f60e01b5f5260045ffd5b639a10af2360e01b5f5260045ffd5b908135805f525f60205260405f2090602084019361344d61344786612655565b84613caa565b9390916101c0810135906134638282868661405c565b976001600160e01b03198916613c5b5760018401546001600160a01b03163303613c485760408501938451613c34575f916102408401946134a48686612666565b9050613947575b5050505f1461393f576002915b6134d46105116134cc610220850185612666565b939094612666565b92865f525f60205260405f209785511515906134f9606089019283511515908561498f565b5f1982036138175760068b01805460ff60701b191660709290921b60ff60701b16919091179055505b600889018651155f1461373c57600683101561028057600383036136ef5763ffffffff61355181835416612189565b1663ffffffff198254161790555b516135ff575b6135d46001600160401b0395936020959386936135be61359a63ffffffff5f516020614a105f395f51905f529c51169d612a45565b97511515916040519a8b9916895264ffffffffff4216878a01526040890190611e75565b606087015260c0608087015260c086019161251c565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b929093919460078801906006851015610280575f516020614a105f395f51905f52966001600160401b0396866135be61359a63ffffffff6135d49660209b9860028d9a145f146136a8578061369591549061365e858360801c16612439565b68ffffffffffffffffff60581b199092164260581b64ffffffffff60581b161760809290921b63ffffffff60801b16919091179055565b9c50505050935093955093955050613565565b600386036136c85780610b15846136c3935460a01c16612189565b613695565b80548360c01b6136dc858360c01c16612189565b60c01b16908460c01b1916179055613695565b600483146136fe575b5061355f565b8061371563ffffffff613736935460201c16612189565b67ffffffff0000000082549160201b169067ffffffff000000001916179055565b5f6136f8565b6006831015610280576002830361378057805463ffffffff60401b61376963ffffffff8360401c16612189565b60401b169063ffffffff60401b191617905561355f565b600383036137bc57805463ffffffff60601b6137a5606083901c63ffffffff16612189565b60601b169063ffffffff60601b191617905561355f565b6004830361380057806137db63ffffffff6137fb935460801c16612189565b815463ffffffff60801b191660809190911b63ffffffff60801b16179055565b61355f565b80610b1563ffffffff6137fb935460a01c16612189565b60098b019160088c019060ff825460c01c169081156107a357825460ff60c01b19165f1990920160c081901b60ff60c01b169290921783556138659161385e905b86612120565b5094612120565b93909361392c578381613888950361388d575b505063ffffffff8a5116906149ba565b613522565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155613925915b8054825469ff0000000000000000001916604891821c60ff16151590911b60ff60481b161782558054825460ff60501b1916605091821c60ff16151590911b60ff60501b161782555460281b6001600160801b03191690614143565b5f80613878565b634e487b7160e01b5f525f60045260245ffd5b6003916134b8565b6101e0850193509091600261395f6105118688612666565b6020815191012091015403613c1f576102008401916139816105118487612666565b6020815191012093610140860135809503613c085761022086016139a86105118289612666565b602081519101209260e0880135809403613bef579063ffffffff6139eb8d98979695949360405199631558215360e21b8b52602060048c015260248b0152611ed1565b1660448801526001600160a01b03613a0560408a01611dfe565b16606488015260ff613a1960608a016124dd565b16608488015260808801359182151580930361016257613b388896613b25613b1e613b0a613b3f958e8c9b60209e6101648e613b6f9e613b529e60a48301526001600160401b03613a6c60a08801611ee2565b1660c483015260c086013560e48301526101048201526001600160401b03613a976101008701611ee2565b1661012482015263ffffffff613ab06101208701611ed1565b1661014482015201528c6101846001600160401b03613ad26101608601611ee2565b169101528c6101a46001600160401b03613aef6101808601611ee2565b169101526101a08201356101c48e01526101e48d01526124eb565b6102606102048c01526102848b019161251c565b918c6124eb565b888303602319016102248a01529061251c565b91896124eb565b858303602319016102448701529061251c565b613b5c88886124eb565b848303602319016102648601529061251c565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610c5b575f91613bb4575b505f80806134ab565b90506020813d602011613be7575b81613bcf60209383612034565b8101031261016257518015158103610162575f613bab565b3d9150613bc2565b50631f0fb8ff60e31b9d50505050505050505050505050565b5063c4dbbd0360e01b9b5050505050505050505050565b50630863c2c960e31b99505050505050505050565b50636e63eb3160e01b985050505050505050565b50631a40715960e11b9750505050505050565b50505050505050565b906001600160e01b03191680613c78575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b91613cb361240f565b925f9263ffffffff600683015491169063ffffffff8160281c168214613d2e5750600960ff600884015460c01c169201905b828510613cf157505050565b9091938163ffffffff613d048386612120565b50541614613d1757600101939190613ce5565b945050613d2a9192508361147a91612120565b9190565b600192939594506007915060701c16145f14613d5457613d4e9150612966565b905f1990565b50613d4e565b9063ffffffff168015918215613d88575b505015613d7d57635d057c1d60e01b90565b636b5fd31b60e01b90565b6006015460281c63ffffffff161090505f80613d6b565b92919092805f525f6020526001600160401b03613dbf8560405f206129c8565b1642119384613dcd57505050565b6040810151612203939015613df7576005915b60405193613def602086612034565b5f855261417e565b600491613de0565b5f9291839190608060ff613e1560608401612647565b1610613f045761012081016014613e2c8284612666565b90501015613e74575b50506001600160a01b0384165f908152604a909101602052604090205464ffffffffff164211155b15613e655750565b630751a1cd60e41b8152600490fd5b9194509150613e8e613e868284612666565b929093612666565b91905060131982018281116107a3578110610162575f92613e5d926bffffffffffffffffffffffff1991810160131901359182169203601490810191908210613edf575b505060601c93905f613e35565b6bffffffffffffffffffffffff1960149290920360031b82901b161690505f80613ed2565b50546001600160a01b0316925050565b9063ffffffff81511615614040576101c0604051816004823720916001600160801b03196080830151166001600160801b03198416036140305760408201511561400c576001600160401b0391613f6a916129c8565b164211613ffe57610164356001600160401b03811680820361016257804314613fef57613f9791506148de565b908115613fe0576040519060208201928352466040830152306060830152608082015260808152613fc960a082612034565b51902003613fd5575f90565b634f06148f60e11b90565b506304157ad960e11b92915050565b63172181cb60e21b5f5260045ffd5b5063ecdd1c2960e01b919050565b5050610184356001600160401b0381168103610162576001600160401b0390613f6a565b5063095c49ad60e21b9392505050565b50905060243563ffffffff811681036101625761264491613d5a565b919063ffffffff8151161561412b576101c06040518184823720926001600160801b03196080830151166001600160801b031985160361411a576040820151156140fe576001600160401b03916140b2916129c8565b1642116140ef57610160016001600160401b036140ce8261286d565b164314613fef576001600160401b036140e9613f979261286d565b166148de565b5063ecdd1c2960e01b92915050565b50506001600160401b03614115610180830161286d565b6140b2565b5063095c49ad60e21b949350505050565b506126449250602061413d9101612655565b90613d5a565b80546fffffffffffffffffffffffffffffffff60581b191660289290921c6fffffffffffffffffffffffffffffffff60581b16919091179055565b92939093835f525f60205260405f2094604081019384511515906141ab606084019283511515908661498f565b5f19820361444a5760068901805460ff60701b191660709290921b60ff60701b16919091179055505b600887018551155f1461438f57600684101561028057600384036143635763ffffffff61420381835416612189565b1663ffffffff198254161790555b516142b8575b926001600160401b039260209261426a61424663ffffffff5f516020614a105f395f51905f5298511699612a45565b935115159160405196879516855264ffffffffff4216868601526040850190611e75565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b909260078601926006851015610280578461426a61424663ffffffff6020966001600160401b039860025f516020614a105f395f51905f529b145f1461431c578061430d91549061365e858360801c16612439565b95985050505092509250614217565b6003860361433c5780610b1584614337935460a01c16612189565b61430d565b80548360c01b614350858360c01c16612189565b60c01b16908460c01b191617905561430d565b60048414614372575b50614211565b8061371563ffffffff614389935460201c16612189565b5f61436c565b600684101561028057600284036143d357805463ffffffff60401b6143bc63ffffffff8360401c16612189565b60401b169063ffffffff60401b1916179055614211565b6003840361440f57805463ffffffff60601b6143f8606083901c63ffffffff16612189565b60601b169063ffffffff60601b1916179055614211565b6004840361443357806137db63ffffffff61442e935460801c16612189565b614211565b80610b1563ffffffff61442e935460a01c16612189565b600989019160088a019060ff825460c01c169081156107a357825460ff60c01b19165f1990920160c081901b60ff60c01b1692909217835561448f9161385e90613858565b93909361392c5783816144b295036144b7575b505063ffffffff855116906149ba565b6141d4565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff19909216171781556144f7916138c9565b5f806144a2565b5f939291801561459757600f81161580159061458c575b61458457905f915f915b818310614535575050501161453057565b5f9150565b90919592868201356001600160401b038160c01c9160801c1691821590811561457a575b5061456f5790806010920194019601919061451f565b505f96505050505050565b905081105f614559565b505f93505050565b506110008111614515565b5090925050565b90600681019060016007835460701c160361477857600881019360ff855460c01c16918260098201935b61474657506145d690612966565b93805f525f6020526001600160401b036145f38660405f206129c8565b164211908161470c575b506147025760ff855460c01c16908110156146f95760ff81146107a357845460ff60c01b19166001820160c01b60ff60c01b1617855561463c91612120565b61392c57825181546020808601516040870151606088015160ff60501b90151560501b166affffffffffffffffffffff1990941663ffffffff90951694909417911b68ffffffffff00000000161760ff60481b92151560481b929092169190911717815560808301516146bb916001600160801b031990911690614143565b5460781c91600160078416036146d4575b505050600190565b6146eb63ffffffff60ff6146f1951693511661246b565b906149ba565b5f80806146cc565b50505050505f90565b5050505050600190565b604086015161473991901561473f5760055b6040519161472d602084612034565b5f8352885f199161417e565b5f6145fd565b600461471e565b5f1981018181116107a3578061476261147a6147689388612120565b88613d9f565b5080156107a3575f1901806145c8565b50505050600190565b6101a080918051845263ffffffff602082015116602085015260018060a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b90929192604181148015906148cd575b6148c55780604010156120eb578060201161016257813590604011610162576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa15610c5b575f516001600160a01b0390811691161490565b505050505f90565b506001600160a01b03841615614860565b6148e8814361288e565b61010081111561498a57611fff1061497d575f80916040516020810191825260208152614916604082612034565b519071f90827f1c53a10cb7a02335b1753200029355afa3d15614982573d9061493e82612698565b9161494c6040519384612034565b82523d5f602084013e5b1561497d5760208151910151906020811061496f575090565b5f199060200360031b1b1690565b505f90565b606090614956565b504090565b9190600683101561028057156149b3576080905b156149af571760401790565b1790565b5f906149a3565b805463ffffffff8160c81c1663ffffffff8416116149d9575b50505050565b64ffffffffff60c81b191660e89390931b60ff60e81b169290921760c89190911b63ffffffff60c81b161790555f8080806149d356fe4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d60808060405234601557611993908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80635560854c1461041957637f4549e21461002e575f80fd5b346104155760203660031901126104155760043567ffffffffffffffff8111610415578060040161016060031983360301126104155761006d816105e0565b60248301906001600160a01b03610083836105e0565b6001600160a01b039092169116146104065760a483019163ffffffff6100a884610471565b161580156103ec575b6103dd57610104840163ffffffff6100c882610471565b161515806103b8575b6103a95761014485016104006100e78285610497565b90501161039a576064860195600160ff61010089610463565b160361035357614000955b60e482019663ffffffff61011e89610471565b1615801561033c575b61032a5750600360ff6101398a610463565b160361030057602061014e6084840187610497565b9050145b156102f157610160856105e0565b9561016a906105e0565b9761017490610463565b6101816084840187610497565b369061018c92610863565b80519060200120906040519960208b01987fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d8a52600160a01b600190031660408c0152600160a01b600190031660608b0152604484013560808b015260ff1660a08a015260c089015260c0885261020460e08961066c565b61020d90610471565b9361021a60c48301610471565b9661022490610471565b9361022e90610471565b916101240161023c90610471565b9261024691610497565b369061025192610863565b805190602001209260405196602088019563ffffffff16865263ffffffff16604088015263ffffffff16606087015263ffffffff16608086015263ffffffff1660a085015260c084015260c083526102aa60e08461066c565b6040519283926020840195518091875e83019060208201905f8252519283915e016020015f815203601f19810182526102e3908261066c565b519020604051908152602090f35b63ee9f2d5360e01b5f5260045ffd5b6103256103106084840187610497565b600160ff61031d8d610463565b161491610899565b610152565b63270ac5b760e21b5f5260045260245ffd5b508063ffffffff61034c8a610471565b1611610127565b600260ff61036089610463565b160361036f576101cc9561010b565b600360ff61037c89610463565b160361038b576140009561010b565b630140782560e01b5f5260045ffd5b63155be56360e01b5f5260045ffd5b6301b7381360e51b5f5260045ffd5b506103c281610471565b63ffffffff806103d460c48901610471565b169116106100d1565b632a0c9bb560e11b5f5260045ffd5b506201518063ffffffff6103ff85610471565b16116100b1565b63a7bdcf7d60e01b5f5260045ffd5b5f80fd5b346104155760203660031901126104155760043567ffffffffffffffff8111610415576102606003198236030112610415576104596020916004016104ca565b6040519015158152f35b3560ff811681036104155790565b3563ffffffff811681036104155790565b3567ffffffffffffffff811681036104155790565b903590601e1981360301821215610415570180359067ffffffffffffffff82116104155760200191813603831361041557565b600160ff6104da60608401610463565b16146105635767ffffffffffffffff816104fa6101206105609401610471565b6105076101008301610482565b91610516610200820182610497565b90610525610220840184610497565b9290916105366101e0860186610497565b96909563ffffffff61054c610240830183610497565b9b909a169216906101c081013590356106dc565b90565b67ffffffffffffffff8161057d6101206105609401610471565b61058a6101008301610482565b91610599610200820182610497565b906105a8610220840184610497565b9290916105b96101e0860186610497565b9690956101c063ffffffff6105d2610240840184610497565b9c909b1693169101356105f4565b356001600160a01b03811681036104155790565b969790959493929199610220149081159161062f575b50610622576105609861061c956109a0565b90610a4f565b5050505050505050505f90565b610300915014155f61060a565b6060810190811067ffffffffffffffff82111761065857604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff82111761065857604052565b67ffffffffffffffff811161065857601f01601f191660200190565b906106b48261068e565b6106c1604051918261066c565b82815280926106d2601f199161068e565b0190602036910137565b959193969294909a9798610120891490811591610856575b506108475761070e968b95610708956109a0565b91610c03565b93845194851561083d57602060a09101950460a081029080820460a0149015171561080b578560809181600c5afa8060071b3d0361082e571561081f5761075661048061068e565b90610764604051928361066c565b610480825261077461048061068e565b602083019690601f19013688376101a083019283881161080b5760a0906080888a37019081881161080b576107aa608092611126565b835e608085019182861161080b578361010011610415576107de95610100013593602060ff198201106107f2575b50611215565b90816107e8575090565b61056091506112cc565b6101005f95929519916020030160031b1b16925f6107d8565b634e487b7160e01b5f52601160045260245ffd5b636eb14fc360e11b5f5260045ffd5b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f6106f4565b92919261086f8261068e565b9161087d604051938461066c565b829481845281830111610415578281602093845f960137010152565b91156109995760035b61ff0060ff82169160081b1690808204610100149015171561080b578103610993576101206040516108d4828261066c565b61010081526020810191601f1901368337519020906060915f935b8285106109095750505061056091506020815191016112f5565b909192610100850180861161080b5784106104155784820161010084610930368385610863565b60208151910120146109885760209283826109729482946040519785899651918291018688015e8501918483015f81523701016001815203808452018261066c565b93610100810180911161080b57939291906108ef565b505050505050505f90565b50505f90565b60026108a2565b939594919290956040519161010083019483861067ffffffffffffffff87111761065857600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610a0c839e83886115eb565b8094528381105f14610a48575b8b5215610a40575b50505260031982810190915290830101905216610a3b5750565b5f9052565b525f80610a21565b5082610a19565b92919091604051848152610a835f5160206119335f395f51905f5260a060808501936080856020830137200680958761168c565b9590945f5160206119335f395f51905f5261024060405184815261022087602083013720978809958615610bf757610abc61060061068e565b91610aca604051938461066c565b6106008352610b295f5160206119335f395f51905f52610aeb61060061068e565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152095f5160206119335f395f51905f520361014085016117e0565b5f5160206119335f395f51905f526101808701916080836101e087013789095f5160206119335f395f51905f5203610260840152610b696101e08361156a565b80610be8575b1561062257610b80610ba692611126565b60806101a084019182376102208301975f5160206119335f395f51905f5203885261143e565b1561098857610320608091610100610bd4986102008901903701928337610100610200840135930191611215565b9081610bde575090565b61056091506112e9565b50610bf289611387565b610b6f565b50505050505050505f90565b919060e08201908151156111145793610d9e946040519160208301918683525f6040850152602c8452610c37604c8561066c565b6060978894610d4f600360405192610c4f898561066c565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c53313233383147865275315f584d443a5348412d3235365f535357555f524f5f60501b60408201528a60408051610ca98161063c565b828152828582015201525198610ce96001836040518d819e8383019b8c5e8082019060ff60f81b9060f81b16838201520301601e1981018d52018b61066c565b60405192610cf78c8561066c565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e0101600160f71b81525f600282015288519081868583015e015f838201520301601f19810188528761066c565b602060405191610d5f8c8461066c565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f19810185528461066c565b610da961018061068e565b91610db7604051938461066c565b6101808352601f19610dca61018061068e565b0136602085013760405194610dde8661063c565b85526020850193845260408501928352855160a081029080820460a0149015171561080b57610e0f909892986106aa565b9591891b9160c088015f5b8251811015611105578a5f52815160016001600160801b0385518460205260405f2093808560801c06908602010492160190610e56818d61185b565b919091156110e15760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f195f5160206119735f395f51905f5282095f5160206119735f395f51905f528202808210910303607c1c905f5160206119535f395f51905f528202916f1a0111ea397fe69a4b1ba7b6434bacd75f195f5160206119535f395f51905f52830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6195f5160206119535f395f51905f5284108203015f1981136110b5575b508452528651815191905f195f5160206119735f395f51905f5282095f5160206119735f395f51905f528202808210910303607c1c905f5160206119535f395f51905f528202916f1a0111ea397fe69a4b1ba7b6434bacd75f195f5160206119535f395f51905f52830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6195f5160206119535f395f51905f5284108203015f198113611089575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561081f5760a0600193015201610e1a565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f611049565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f610f9d565b50505050505097505050505050505060206110ff604051918261066c565b5f815290565b50505097505050505091505090565b505050506040516110ff60208261066c565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f5160206119335f395f51905f528310156112c3575f52603d60f91b6020525f5160206119335f395f51905f5260215f206112576080860194856117e0565b608083610120870137065f5160206119335f395f51905f52036101a08401526112826101408361156a565b806112b4575b156112ac578360806101009592868094610200963761018086013701910137600190565b505050505f90565b506112be83611387565b611288565b50505050505f90565b6112d8610480826114e8565b156112e4575160011490565b505f90565b6112d8610600826114e8565b62015f905a6113888260051c8301011161081f57610100828481600e85fa8060081b3d0361082e5761137f57602061132c846106aa565b015a6113888360051c8401011161081f578381600e61010094fa8060081b3d0361082e57610993576101009181600e5afa8060081b3d0361082e5761137a576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161081f5760808261010081600b85fa8060071b3d0361082e57611437576113be61010061068e565b6113cb604051918261066c565b610100815260206113dd61010061068e565b910190601f19013682375a6113888360051c8401011161081f5761010081600b608094fa8060071b3d0361082e576112e45780610100608092600b5afa8060071b3d0361082e5761137a576342740b4960e11b5f5260045ffd5b5050600190565b61c3505a6113888260051c8301011161081f5760808260a081600c85fa8060071b3d0361082e576114375761147360a061068e565b611480604051918261066c565b60a08152602061149060a061068e565b910190601f19013682375a6113888360051c8401011161081f5760a081600c608094fa8060071b3d0361082e576112e4578060a0608092600c5afa8060071b3d0361082e5761137a576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161081f576020828481600f85fa8060051b3d0361082e5761137f57602061151e846106aa565b015a6113888360051c8401011161081f578381600f602094fa8060051b3d0361082e576109935760209181600f5afa8060051b3d0361082e5761137a576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161081f576080828481600c85fa8060071b3d0361082e5761137f57602061159f846106aa565b015a6113888360051c8401011161081f578381600c608094fa8060071b3d0361082e576109935760809181600c5afa8060071b3d0361082e5761137a576342740b4960e11b5f5260045ffd5b5f939291801561168557600f81161580159061167a575b61167257905f915f915b818310611622575050501161161d57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115611668575b5061165d5790806010920194019601919061160c565b505f96505050505050565b905081105f611647565b505f93505050565b506110008111611602565b5090925050565b919290925f9360c081015160e08201519182156117d45736155f5160206119335f395f51905f52016001965f525f60205260405f2094876001600160801b0386868960801c0604971601925b8487106116e85750505050505050565b909193969295986116fc8a839a979a61185b565b979088156117c2579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016001600160801b038616019460801c06910201048c81116117af579187918285816002968e0180950992090193099601806020528960405f20918a8060016001600160801b038616019460801c06910201048b81116117985790868881809594611713565b97509291909950979497969392965b9291926116d8565b98509392919996509950969392966117a7565b5050505050955050505050505f905f90565b505f9550859450505050565b6f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1606082015260800152565b91906040830191602084019060608501905b85518085106118a957855190601082359201875267ffffffffffffffff8260c01c9260801c16809286518103865103865201855201865261186d565b5093509050608084019182519160a0860151928151905b808483136119265760100191823560e01c0191848313611926575060200190813560e01c018482116118f257906118c0565b819350809591925b525282813560e01c600b1983013560a01c0103945180841161191e575b5011150290565b92505f611917565b935050938483926118fa56fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff0000000164774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d",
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

