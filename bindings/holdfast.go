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

// HoldfastMetaData contains all meta data concerning the Holdfast contract.
var HoldfastMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"AlreadyClosing\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadGap\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKey\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadMaxSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOutcome\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOwnerSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadProviderSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadScope\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWindow\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ExpiryTooFar\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeadTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MustBeAttested\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchRound\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchVault\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAParty\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAuditor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpener\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOwner\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoteTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProviderCannotAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RoundEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedForgotten\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedNotReady\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleSeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleState\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyAuditors\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyBlocks\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooSoon\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownScheme\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultClosed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongChallenge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongExtents\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongKey\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongMethod\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongScope\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"AuditorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"}],\"name\":\"Closed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"Created\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"Ended\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"indexed\":false,\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"name\":\"Opened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bytes4\",\"name\":\"reason\",\"type\":\"bytes4\"}],\"name\":\"Skipped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previousUpdate\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"}],\"name\":\"Updated\",\"type\":\"event\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer\",\"name\":\"given\",\"type\":\"tuple\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer[]\",\"name\":\"answers\",\"type\":\"tuple[]\"}],\"name\":\"answerBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"evidence\",\"type\":\"bytes32\"}],\"name\":\"attest\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"auditors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"create\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest\",\"name\":\"request\",\"type\":\"tuple\"}],\"name\":\"open\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest[]\",\"name\":\"requests\",\"type\":\"tuple[]\"}],\"name\":\"openBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"ownedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"providedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAuditor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"createdBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"updatedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastEventBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"rounds\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"verified\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"attested\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus\",\"name\":\"last\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus[]\",\"name\":\"unrecorded\",\"type\":\"tuple[]\"},{\"internalType\":\"uint64\",\"name\":\"chainBlock\",\"type\":\"uint64\"}],\"internalType\":\"structStatus\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"update\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "1527fbad53465c03b04aa4cbd4e01e90b7",
	Bin: "0x608080604052346015576157f9908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063084abf7514611b7557806339c79e0c146119ff57806352ad0d5e1461131357806353a6dd8e146112d457806354fd4d50146112b9578063703bfccf146112015780638087f13b146109655780638aa48350146108fc5780638b1745e414610863578063b247ad6d14610827578063d05c518d14610319578063d0d20cce146102d9578063e1fcd1ec14610299578063e42cee94146101315763f0af9b98146100bd575f80fd5b3461012b57602036600319011261012b576004356001600160401b03811161012b576100ed903690600401611d07565b3682900360be19015f5b8281101561012f578060051b840135908282121561012b5761012561011f600193870161265f565b826135d7565b016100f7565b5f80fd5b005b3461012b573660031901610220811261012b576101c01361012b576101e435600681101561012b57600435805f525f60205260405f209160243563ffffffff8116810361012b5761019d61018a82610198935086613635565b929095866101c435916137df565b612db7565b6084358015908115810361012b575061028a576044356001600160a01b0381169081810361012b575033036102625760028214155f81610255575b81610230575b506102085761012f936040519361020435602086015260208552610203604086611db5565b613a57565b7f900d8abd000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050610241576004821415856101de565b634e487b7160e01b5f52602160045260245ffd5b505060038214155f6101d8565b7febd75c22000000000000000000000000000000000000000000000000000000005f5260045ffd5b636e63eb3160e01b5f5260045ffd5b3461012b576102d56102c96001600160a01b036102b536611bb9565b929091165f52600160205260405f2061237c565b60405191829182611be3565b0390f35b3461012b57602036600319011261012b576004356001600160401b03811161012b57610260600319823603011261012b5761019861012f91600401612f99565b3461012b5761032736611c92565b90929391610335833561241e565b9461033f866137bc565b6108185760058601549160016001600160401b038460a01c1601936001600160401b0385116107bb5761037460208701612347565b6001600160401b03808716911614801590610806575b6107f75761039b6101408701612347565b6001600160401b03429116106107cf576103b86101408701612347565b620151804201908142116107bb576001600160401b031611610793576101006103e5610120880188611f60565b90501161076b5764ffffffffff6001600160401b036104076101008901612347565b16116107435760059661053c9261052d8861042460208201612347565b6001600160401b0361043860608401611f41565b60ff61044660808601612347565b9183604051957f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f5602088015287356040880152166060860152604086013560808601521660a08401521660c082015260c081526104a460e082611db5565b6001600160401b036104b96101008401612347565b6104d16104ca610120860186611f60565b3691611fad565b60208151910120826104e66101408701612347565b9260e06040519760a081013560208a015260c081013560408a01520135606088015216608086015260a08501521660c083015260c0825261052860e083611db5565b612dec565b6020815191012094858b612e2c565b600386015560e083013560048601557fffffffff00000000000000000000000000ffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000073ffffffffff0000000000000000000000000000006105ab6101008701612347565b60781b169360a01b1691161717828401556105e7836006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b907f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a57283850154926001600160401b036040519116815264ffffffffff4216602082015264ffffffffff8460281c16604082015260806060820152823560808201526001600160401b0361065c6020850161235b565b1660a0820152604083013560c082015260ff61067a60608501612031565b1660e08201526001600160401b036106946080850161235b565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b036106d1610100850161235b565b16610180820152806106fe6106ea61012086018661203f565b6101606101a08501526101e0840191612070565b936001600160401b03610714610140830161235b565b166101c083015235930390a269ffffffffff000000000019164360281b69ffffffffff00000000001617910155005b7f7f06d57a000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f75c27a79000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4828eeca000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b7f203d82d8000000000000000000000000000000000000000000000000000000005f5260045ffd5b633902a9c960e01b5f5260045ffd5b5060038801546040870135141561038a565b636f919cbd60e11b5f5260045ffd5b3461012b57606036600319011261012b576024356001600160a01b038116810361012b57604435801515810361012b5761012f9160043561209d565b3461012b57604036600319011261012b5760043560243563ffffffff8116810361012b57816108b9925f525f60205260405f20906108a18383613635565b93909263ffffffff845116156108e8575b505061375c565b156108c057005b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b6108f591610198916136e5565b84806108b2565b3461012b57602036600319011261012b576004356001600160401b03811161012b5761092c903690600401611d07565b3682900361025e19015f5b8281101561012f578060051b840135908282121561012b5761095f61011f6001938701612f99565b01610937565b3461012b5761097336611c92565b61097f85949294611f2d565b60405160208101916bffffffffffffffffffffffff199060601b16825260408701356034820152603481526109b5605482611db5565b51902093845f525f60205260405f20936001600160a01b038554166111d957610b9193610b156109e489611f2d565b6109f060208b01611f2d565b60ff8b6001600160a01b03610a186104ca610a0d60608501611f41565b936080810190611f60565b602081519101209381604051967fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d602089015216604087015216606085015260408d013560808501521660a083015260c082015260c08152610a7b60e082611db5565b610a8760a08b01611f4f565b90610a9460c08c01611f4f565b63ffffffff8c81610aa760e08301611f4f565b81610ab56101008501611f4f565b9181610ad66104ca610aca6101208901611f4f565b97610140810190611f60565b6020815191012097816040519b1660208c01521660408a01521660608801521660808601521660a084015260c083015260c0825261052860e083611db5565b6020815191012060038701556001600160a01b03610b3289611f2d565b1673ffffffffffffffffffffffffffffffffffffffff198754161786556001600160a01b03610b6360208a01611f2d565b1673ffffffffffffffffffffffffffffffffffffffff19600188015416176001870155600386015486612e2c565b610b9a83611f2d565b6001600160a01b0380610baf60208701611f2d565b169116146111b15763ffffffff610bc860a08501611f4f565b16158015611194575b61116c5763ffffffff610be76101008501611f4f565b16151580611143575b61111b57610400610c05610140850185611f60565b9050116110f357600160ff610c1c60608601611f41565b160361108f576140005b63ffffffff610c3760e08601611f4f565b16158015611075575b61104a5750600360ff610c5560608601611f41565b160361101d576020610c6a6080850185611f60565b9050145b15610ff5577fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d46001600160401b0384610fea610ec08695610cb3606060209a01611f41565b81547fffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff74ff000000000000000000000000000000000000000078ffffffff000000000000000000000000000000000000000000610d1260a08a01611f4f565b60a81b169360a01b16911617178155610d68610d3060c08601611f4f565b82547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660c89190911b63ffffffff60c81b16178255565b610d7460e08501611f4f565b7cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffff000000000000000000000000000000000000000000000000000000000083549260e81b169116178155610df3610dcf6101208601611f4f565b600183019063ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b60058101805464ffffffffff19164364ffffffffff16179055610e1c6104ca6080860186611f60565b89815191012060028201557fc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a47060048201556001600160a01b03610e5e85611f2d565b165f5260018952610e728760405f20611ff8565b6001600160a01b03610e858a8601611f2d565b165f5260028952610e998760405f20611ff8565b6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526001600160a01b03610eee82611ba5565b1660608401526001600160a01b03610f07898301611ba5565b166080840152604081013560a084015260ff610f2560608301612031565b1660c0840152610fd7610f51610f3e608084018461203f565b61016060e08801526101c0870191612070565b9163ffffffff610f6360a08301611d37565b1661010086015263ffffffff610f7b60c08301611d37565b1661012086015263ffffffff610f9360e08301611d37565b1661014086015263ffffffff610fac6101008301611d37565b1661016086015263ffffffff610fc56101208301611d37565b1661018086015261014081019061203f565b848303605f19016101a086015290612070565b0390a2604051908152f35b7fee9f2d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b61104561102d6080850185611f60565b600160ff61103d60608901611f41565b161491614139565b610c6e565b7f9c2b16dc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508063ffffffff61108860e08701611f4f565b1611610c40565b600260ff61109f60608601611f41565b16036110ad576101cc610c26565b600360ff6110bd60608601611f41565b16036110cb57614000610c26565b7f01407825000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f155be563000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f36e70260000000000000000000000000000000000000000000000000000000005f5260045ffd5b506111516101008401611f4f565b63ffffffff8061116360c08701611f4f565b16911610610bf0565b7f5419376a000000000000000000000000000000000000000000000000000000005f5260045ffd5b506201518063ffffffff6111aa60a08601611f4f565b1611610bd1565b7fa7bdcf7d000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4239717c000000000000000000000000000000000000000000000000000000005f5260045ffd5b3461012b57602036600319011261012b57604861121f60043561241e565b01604051806020835491828152019081935f5260205f20905f5b81811061129a575050508161124f910382611db5565b604051918291602083019060208452518091526040830191905f5b818110611278575050500390f35b82516001600160a01b031684528594506020938401939092019160010161126a565b82546001600160a01b0316845260209093019260019283019201611239565b3461012b575f36600319011261012b57602060405160018152f35b3461012b57602036600319011261012b576004356001600160401b03811161012b5760c0600319823603011261012b5761019861012f9160040161265f565b3461012b57602036600319011261012b5760405161020081018181106001600160401b038211176119eb576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f61014082015261138b611dd6565b610160820152611399611dd6565b6101808201526113a7611e00565b6101a082015260606101c08201525f6101e08201526113c760043561241e565b6001600160a01b0381541682526001600160a01b036001820154166020830152600381015460408301526005810154906001600160401b038260a01c16606084015264ffffffffff8260781c16608084015264ffffffffff821660a084015264ffffffffff8260281c1660c084015264ffffffffff60068201549281841660e0860152818460481c1661010086015260501c1661012084015263ffffffff8260281c166101408401526001600160401b0343166101e084015260405191826101208101106001600160401b03610120850111176119eb57610120830160405260ff600783015463ffffffff8116855263ffffffff8160201c16602086015263ffffffff8160401c16604086015263ffffffff8160601c16606086015263ffffffff8160801c16608086015263ffffffff8160a01c1660a0860152818160c01c1660c086015263ffffffff8160c81c1660e086015260e81c166101008401526001607f8260701c161460ff60c085015116905f146119e35760ff60015b160160ff81116107bb5761155960ff8216611e24565b906115676040519283611db5565b60ff16808252601f199061157a90611e24565b015f5b8181106119cc57505061170e9160ff916101c087015261162961161861160a6115e36115d26115c163ffffffff60408c01511663ffffffff60608d01511690611e53565b63ffffffff60808c01511690611e53565b63ffffffff60a08b01511690611e53565b61160563ffffffff6101408c01511663ffffffff6101c08d0151511690611e85565b611e85565b63ffffffff88511690611e85565b63ffffffff60208801511690611e85565b63ffffffff86511663ffffffff6020880151169063ffffffff6040519361164f85611d64565b168352602083015260408201525f60608201525f608082015261016087015263ffffffff60408601511663ffffffff60608701511663ffffffff60808801511663ffffffff60a08901511691604051936116a885611d64565b84526020840152604083015260608201525f60808201526101808701526116e263ffffffff60e0870151168361010088015116908861244a565b63ffffffff61014087015116600181116119ad575b5060701c1663ffffffff610140860151168561244a565b5f5b6101c0840151518110156117ca5760019060ff60c08501511681105f146117b5576117ae8161179761174e6117488360088901611e9f565b50611ec2565b6001600160401b0363ffffffff8251169161177060408201511515918a612512565b906040519361177e85611d7f565b8452886020850152604084015216606082015288612582565b6101c0880151906117a88383611f19565b52611f19565b5001611710565b6117ae816117976117c5866124ba565b61174e565b836040516020815261038081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff610140840151166101608301526118ea61016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b61193461018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b6119486101a08401516102c0840190611c29565b6101c083015190610360610340840152815180915260206103a084019201905f5b81811061198d575050506001600160401b036101e083940151166103608301520390f35b90919260206080826119a26001948851611c29565b019401929101611969565b6119b96119c691611e6d565b838360781c16908861244a565b866116f7565b6020906119d7611e00565b8282860101520161157d565b60ff5f611543565b634e487b7160e01b5f52604160045260245ffd5b3461012b57602036600319011261012b57600435611a1c8161241e565b6001600160a01b0381541633141580611b5e575b611b3657600581019081549164ffffffffff8360501c16611b0e577fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f79264ffffffffff611ae5608094824216936effffffffff00000000000000000000611aa463ffffffff600185015460a01c1687611d48565b60501b16906effffffffff0000000000000000000019161785556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b925460501c16906001600160401b036040519316835260208301523360408301526060820152a2005b7f20b15ee0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fc749b689000000000000000000000000000000000000000000000000000000005f5260045ffd5b506001600160a01b03600182015416331415611a30565b3461012b576102d56102c96001600160a01b03611b9136611bb9565b929091165f52600260205260405f2061237c565b35906001600160a01b038216820361012b57565b606090600319011261012b576004356001600160a01b038116810361012b57906024359060443590565b60206040818301928281528451809452019201905f5b818110611c065750505090565b8251845260209384019390920191600101611bf9565b9060068210156102415752565b6001600160401b036060809263ffffffff8151168552611c5160208201516020870190611c1c565b604081015115156040860152015116910152565b9181601f8401121561012b578235916001600160401b03831161012b576020838186019501011161012b57565b90606060031983011261012b576004356001600160401b03811161012b57610160818403600319011261012b57600401916024356001600160401b03811161012b5781611ce191600401611c65565b92909291604435906001600160401b03821161012b57611d0391600401611c65565b9091565b9181601f8401121561012b578235916001600160401b03831161012b576020808501948460051b01011161012b57565b359063ffffffff8216820361012b57565b9064ffffffffff8091169116019064ffffffffff82116107bb57565b60a081019081106001600160401b038211176119eb57604052565b608081019081106001600160401b038211176119eb57604052565b606081019081106001600160401b038211176119eb57604052565b90601f801991011681019081106001600160401b038211176119eb57604052565b60405190611de382611d64565b5f6080838281528260208201528260408201528260608201520152565b60405190611e0d82611d7f565b5f6060838281528260208201528260408201520152565b6001600160401b0381116119eb5760051b60200190565b63ffffffff60019116019063ffffffff82116107bb57565b9063ffffffff8091169116019063ffffffff82116107bb57565b63ffffffff5f199116019063ffffffff82116107bb57565b9063ffffffff8091169116039063ffffffff82116107bb57565b603f821015611eae5701905f90565b634e487b7160e01b5f52603260045260245ffd5b90604051611ecf81611d7f565b60606001600160801b031982945463ffffffff8116845264ffffffffff8160201c16602085015260ff8160481c161515604085015260301b16910152565b60068210156102415752565b8051821015611eae5760209160051b010190565b356001600160a01b038116810361012b5790565b3560ff8116810361012b5790565b3563ffffffff8116810361012b5790565b903590601e198136030182121561012b57018035906001600160401b03821161012b5760200191813603831361012b57565b6001600160401b0381116119eb57601f01601f191660200190565b929192611fb982611f92565b91611fc76040519384611db5565b82948184528183011161012b578281602093845f960137010152565b8054821015611eae575f5260205f2001905f90565b8054680100000000000000008110156119eb5761201a91600182018155611fe3565b819291549060031b91821b915f19901b1916179055565b359060ff8216820361012b57565b9035601e198236030181121561012b5701602081359101916001600160401b03821161012b57813603831361012b57565b908060209392818452848401375f828201840152601f01601f1916010190565b919082039182116107bb57565b916120a78361241e565b916001600160a01b03835416330361231f5760478301916001600160a01b0382165f528260205260ff60405f20541690801515809215151461231757604885019015612228576120f6856137bc565b610818576001600160a01b036001860154166001600160a01b038416146111b15780546040811461220057680100000000000000008110156119eb577fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c179560809561219586612176856001600160a01b039760016121d598018155611fe3565b9091906001600160a01b038084549260031b9316831b921b1916179055565b8386165f5260205260405f2060ff1981541660ff86161790556006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b7fd12ae21b000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b038316969594939291905f5b886001600160a01b0361224e8385611fe3565b90549060031b1c161461226b575f1981146107bb5760010161223b565b9091929394959697508154905f1982019182116107bb576121766001600160a01b0361229a6122a99486611fe3565b90549060031b1c169184611fe3565b80548015612303577fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17956080956001600160a01b03936121d5935f1901906122f18282611fe3565b8782549160031b1b1916905555612195565b634e487b7160e01b5f52603160045260245ffd5b505050505050565b7f30cd7471000000000000000000000000000000000000000000000000000000005f5260045ffd5b356001600160401b038116810361012b5790565b35906001600160401b038216820361012b57565b35801515810361012b5790565b9092918154848082115f146124165761239491612090565b8082101561240e5750905b6123a882611e24565b916123b66040519384611db5565b8083526123c5601f1991611e24565b01366020840137815f5b835181101561240757808601908187116107bb576123ef60019285611fe3565b90549060031b1c6124008287611f19565b52016123cf565b5093505050565b90509061239f565b50505f612394565b5f525f60205260405f20906001600160a01b038254161561243b57565b63018f228560e41b5f5260045ffd5b6101a00180515163ffffffff928316939192168311806124ac575b61246e57505050565b607f811690600682101561024157608061249e91161515916040519461249386611d7f565b855260208501611f0d565b60408301525f606083015252565b506001607f82161415612465565b6006906124c5611e00565b5001546001600160801b031960808260701c16151591604051926124e884611d7f565b63ffffffff8260281c16845264ffffffffff8260481c166020850152604084015216606082015290565b90604063ffffffff64ffffffffff602084015116935460a81c1691015115155f146125625760ff60025b1602906001600160401b0382169182036107bb57016001600160401b0381116107bb5790565b60ff600161253c565b63ffffffff1663ffffffff81146107bb5760010190565b819061258c611e00565b506040820180511561265357610180820151905b6001600160401b036060850151164211156126345780511561262a576125cb60055b60208601611f0d565b511561260e5760600163ffffffff6125e58183511661256b565b1690525b6101a063ffffffff83511691019063ffffffff825151161061260a57505090565b5290565b60400163ffffffff6126228183511661256b565b1690526125e9565b6125cb60046125c2565b509050608091500163ffffffff61264d8183511661256b565b16905290565b610160820151906125a0565b8035805f525f60205260405f2080546001600160a01b0381168015612da75733141580612d85575b612d5d57612694826137bc565b612d4e5760208401358015159081612d3f575b50612d3057600360ff8260a01c161480612d1d575b612cf557604084019263ffffffff6126d385611f4f565b16158015612cda575b612cb157600583019064ffffffffff825460781c16948515612c865761271060a088019661270a888a611f60565b90613de2565b908115612c5a576006860194855463ffffffff8160281c1615159182612c28575b5050612bfc576127418684613e82565b15612bd05763ffffffff61275482611f4f565b16821015612bc0575063ffffffff16905b8354928763ffffffff8560281c16938761277e86611e3b565b918154926127a76104ca8d6004600361279960608b0161236f565b9a549701549e015497611f60565b602081519101209164ffffffffff4216976127cb63ffffffff8760a81c168a611d48565b94435f198101116107bb578f60405160806020820192013582525f194301406040820152604081526127fe606082611db5565b51902097604051996101c08b018b81106001600160401b038211176119eb5764ffffffffff998c602063ffffffff809a8e9960ff966040528452169101528c60403391015260a01c1660608c015215159e8f60808c01526001600160401b038360a01c1660a08c015260c08b015260e08a015260781c16610100880152166101208601526101408501526001600160401b034316610160850152166101808301526101a08201526001600160801b0319604051602081019061298b82856101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b6101c0815261299c6101e082611db5565b51902016946129b264ffffffffff431694611e3b565b9615612bba5760805b600117956040519660c088018881106001600160401b038211176119eb57604090815286895263ffffffff8a81166020808c0191909152918a0187905260ff83811660608c015260708a811c90911660808c015260a0909a0184905268ffffffff000000000060289b909b1b9a909a1664ffffffffff978816176dffffffffff0000000000000000004260481b161760ff60701b9290991b9190911697909717600887901b6fff00000000000000000000000000000016171790558051948101519095169693957f9387ed33bedbef3514097610cb13c063818ef6bb19f9b4911c6520d8dcf83038959294612bb39391612b9f91612ab99190611f60565b929093604051978897168752602087015260408601906101a080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501526001600160401b03610180820151166101808501520151910152565b610220610200850152610220840191612070565b0390a35f90565b5f6129bb565b612bca9150611f4f565b90612765565b50505050505050507f59a5f1450000000000000000000000000000000000000000000000000000000090565b50505050505050507f6fed7d850000000000000000000000000000000000000000000000000000000090565b64ffffffffff80935063ffffffff612c49939260c81c169160481c16611d48565b1664ffffffffff4216105f80612731565b50505050505050507fe5e47d040000000000000000000000000000000000000000000000000000000090565b505050505050507f8bc765870000000000000000000000000000000000000000000000000000000090565b50505050507f30db0bf90000000000000000000000000000000000000000000000000000000090565b50612ce484611f4f565b63ffffffff8360e81c9116116126dc565b505050507fcf66b10c0000000000000000000000000000000000000000000000000000000090565b50612d2a6060850161236f565b156126bc565b50505050633902a9c960e01b90565b9050600383015414155f6126a7565b50505050636f919cbd60e11b90565b505050507f5d5a323c0000000000000000000000000000000000000000000000000000000090565b506001600160a01b0333165f526047820160205260ff60405f20541615612687565b505050505063018f228560e41b90565b907fffffffff00000000000000000000000000000000000000000000000000000000821615612de857505f5260045ffd5b9050565b612e2a906020808095946040519684889551918291018487015e8401908282015f8152815193849201905e01015f815203601f198101845283611db5565b565b94919392612f269160405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a08152612ec660c082611db5565b519020906040519060208201927f190100000000000000000000000000000000000000000000000000000000000084526022830152604282015260428152612f0f606282611db5565b5190209485916001600160a01b038854169161406e565b15612f71576001600160a01b036001612f42950154169161406e565b15612f4957565b7f209a7e0f000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f9a10af23000000000000000000000000000000000000000000000000000000005f5260045ffd5b90813591825f525f60205260405f2092612fbe612fb860208401611f4f565b85613635565b929094612fd26101c0830135838884613972565b957fffffffff0000000000000000000000000000000000000000000000000000000087166135d0576001600160a01b0360018301541633036135a657604081018051613594575f6102408501936130298587611f60565b905061349b575b5015613493576002915b6130566104ca61304e610220880188611f60565b969097611f60565b90865f525f60205260405f20976130708451151586614402565b5f19820361333e5761309b915060068a019060ff60701b82549160701b169060ff60701b1916179055565b60078801908351155f146131e1576006851015610241577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b03968661316161313d63ffffffff6131779660209b9860038d9a145f146131a257826131098183541661256b565b1683198254161790555b51169d6006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b97511515916040519a8b9916895264ffffffffff4216878a01526040890190611c1c565b606087015260c0608087015260c0860191612070565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b600486146131b1575b50613113565b805467ffffffff000000006131c985838e1c1661256b565b8c1b169067ffffffff0000000019161790555f6131ab565b6006851015610241577f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d966001600160401b03968661316161313d63ffffffff6131779660209b9860028d9a145f1461326d5780546bffffffff0000000000000000613251858360401c1661256b565b60401b16906bffffffff00000000000000001916179055613113565b600386036132b65780546fffffffff000000000000000000000000196fffffffff0000000000000000000000006132a8868460601c1661256b565b60601b169116179055613113565b6004860361330757805473ffffffff000000000000000000000000000000001973ffffffff000000000000000000000000000000006132f9868460801c1661256b565b60801b169116179055613113565b8061331a84613339935460a01c1661256b565b63ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b613113565b60088a019160078b019060ff825460c01c169081156107bb5761338661338d925f190161338081869060ff60c01b1960ff60c01b83549260c01b169116179055565b86611e9f565b5094611e9f565b9390936134805783816133b095036133b5575b505063ffffffff84511690614417565b61309b565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155613479916001600160801b0319905b8054835469ff0000000000000000001916604891821c60ff16151590911b69ff000000000000000000161783555460301b167fffffffffffff00000000000000000000000000000000ffffffffffffffffffff79ffffffffffffffffffffffffffffffff000000000000000000008084549360301c16169116179055565b5f806133a0565b634e487b7160e01b5f525f60045260245ffd5b60039161303a565b905060026134b06104ca6101e0880188611f60565b6020815191012091015403613569576134d06104ca610200860186611f60565b602081519101206101408501350361353e576134f36104ca610220860186611f60565b6020815191012060e0850135036135135761350d84614240565b5f613030565b507ff87dc7f80000000000000000000000000000000000000000000000000000000096505050505050565b507fc4dbbd030000000000000000000000000000000000000000000000000000000096505050505050565b507f431e16480000000000000000000000000000000000000000000000000000000096505050505050565b50636e63eb3160e01b96505050505050565b507f3480e2b200000000000000000000000000000000000000000000000000000000955050505050565b5050505050565b907fffffffff000000000000000000000000000000000000000000000000000000001680613603575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b9161363e611e00565b925f9263ffffffff600683015491169063ffffffff8160281c1682146136b95750600860ff600784015460c01c169201905b82851061367c57505050565b9091938163ffffffff61368f8386611e9f565b505416146136a257600101939190613670565b9450506136b59192508361174891611e9f565b9190565b60019293959450607f915060701c16145f146136df576136d991506124ba565b905f1990565b506136d9565b9063ffffffff168015918215613745575b505015613721577f5d057c1d0000000000000000000000000000000000000000000000000000000090565b7f6b5fd31b0000000000000000000000000000000000000000000000000000000090565b6006015460281c63ffffffff161090505f806136f6565b92919092805f525f6020526001600160401b0361377c8560405f20612512565b164211938461378a57505050565b6040810151612e2a9390156137b4576005915b604051936137ac602086611db5565b5f8552613a57565b60049161379d565b6005015460501c64ffffffffff1680151590816137d7575090565b905042101590565b9063ffffffff81511615613953576101c0604051816004823720916001600160801b03196060830151166001600160801b031984160361394457604082015115613920576001600160401b039161383591612512565b16421161391357610164356001600160401b03811680820361012b578043146138eb576138629150614351565b9081156138c457604051906020820192835246604083015230606083015260808201526080815261389460a082611db5565b519020036138a0575f90565b7f9e0c291e0000000000000000000000000000000000000000000000000000000090565b5050507f082af5b20000000000000000000000000000000000000000000000000000000090565b7f5c86072c000000000000000000000000000000000000000000000000000000005f5260045ffd5b505063ecdd1c2960e01b90565b5050610184356001600160401b038116810361012b576001600160401b0390613835565b5050505063095c49ad60e21b90565b50905060243563ffffffff8116810361012b5761396f916136e5565b90565b919063ffffffff81511615613a3f576101c06040518184823720926001600160801b03196060830151166001600160801b0319851603613a2f57604082015115613a13576001600160401b03916139c891612512565b164211613a0557610160016001600160401b036139e482612347565b1643146138eb576001600160401b036139ff61386292612347565b16614351565b50505063ecdd1c2960e01b90565b50506001600160401b03613a2a6101808301612347565b6139c8565b505050505063095c49ad60e21b90565b5061396f92506020613a519101611f4f565b906136e5565b92919390835f525f60205260405f20946040820190613a798251151586614402565b5f198203613d2757613aa49150600688019060ff60701b82549160701b169060ff60701b1916179055565b60078601928151155f14613bf05760068510156102415784613b63613b3f63ffffffff6020966001600160401b039860037f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f14613bb15782613b0b8183541661256b565b1683198254161790555b5116996006019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b935115159160405196879516855264ffffffffff4216868601526040850190611c1c565b606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b60048614613bc0575b50613b15565b805467ffffffff00000000613bd885838d1c1661256b565b8b1b169067ffffffff0000000019161790555f613bba565b60068510156102415784613b63613b3f63ffffffff6020966001600160401b039860027f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d9b145f14613c755780546bffffffff0000000000000000613c59858360401c1661256b565b60401b16906bffffffff00000000000000001916179055613b15565b60038603613cbe5780546fffffffff000000000000000000000000196fffffffff000000000000000000000000613cb0868460601c1661256b565b60601b169116179055613b15565b60048603613d0f57805473ffffffff000000000000000000000000000000001973ffffffff00000000000000000000000000000000613d01868460801c1661256b565b60801b169116179055613b15565b8061331a84613d22935460a01c1661256b565b613b15565b6008880191600789019060ff825460c01c169081156107bb57613386613d69925f190161338081869060ff60c01b1960ff60c01b83549260c01b169116179055565b939093613480578381613d8c9503613d91575b505063ffffffff85511690614417565b613aa4565b8154815463ffffffff90911663ffffffff19821681178355835468ffffffffff000000001668ffffffffffffffffff1990921617178155613ddb916001600160801b0319906133fb565b5f80613d7c565b5f9392918015613e7b57600f811615801590613e70575b613e6857905f915f915b818310613e195750505011613e1457565b5f9150565b90919592868201356001600160401b038160c01c9160801c16918215908115613e5e575b50613e5357908060109201940196019190613e03565b505f96505050505050565b905081105f613e3d565b505f93505050565b506110008111613df9565b5090925050565b600682016001607f825460701c1603613fc357600783019260ff845460c01c16908160088201925b61403c5750613eb8906124ba565b92805f525f6020526001600160401b03613ed58560405f20612512565b1642119081614002575b50613ff95760ff845460c01c16603f8114613ff05760ff81146107bb57845460ff60c01b19166001820160c01b60ff60c01b16178555613f1e91611e9f565b61348057825181546020808601516040870151606088015179ffffffffffffffffffffffffffffffff0000000000000000000060309190911c167fffffffffffff000000000000000000000000000000000000000000000000000090941663ffffffff90951694909417911b68ffffffffff00000000161769ff00000000000000000092151560481b92909216919091171790555460781c916001607f841603613fcb575b505050600190565b613fe263ffffffff60ff613fe89516935116611e6d565b90614417565b5f8080613fc3565b50505050505f90565b50505050600190565b604085015161402f9190156140355760055b60405191614023602084611db5565b5f8352875f1991613a57565b5f613edf565b6004614014565b5f1981018181116107bb578061405861174861405e9387611e9f565b8761375c565b5080156107bb575f190180613eaa565b90929192604181148015906140f6575b6140ee578060401015611eae578060201161012b5781359060401161012b576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa156140e3576001600160a01b03805f51921691161490565b6040513d5f823e3d90fd5b505050505f90565b506001600160a01b0384161561407e565b9061411182611f92565b61411e6040519182611db5565b828152809261412f601f1991611f92565b0190602036910137565b91156142395760035b61ff0060ff82169160081b169080820461010014901517156107bb578103614233576101206040516141748282611db5565b61010081526020810191601f1901368337519020906060915f935b8285106141a95750505061396f915060208151910161449d565b90919261010085018086116107bb57841061012b57848201610100846141d0368385611fad565b60208151910120146142285760209283826142129482946040519785899651918291018688015e8501918483015f815237010160018152038084520182611db5565b9361010081018091116107bb579392919061418f565b505050505050505f90565b50505f90565b6002614142565b600160ff61425060608401611f41565b16146142d5576001600160401b038161426f61012061396f9401611f4f565b61427c6101008301612347565b9161428b610200820182611f60565b9061429a610220840184611f60565b9290916142ab6101e0860186611f60565b96909563ffffffff6142c1610240830183611f60565b9b909a169216906101c0810135903561480a565b6001600160401b03816142ee61012061396f9401611f4f565b6142fb6101008301612347565b9161430a610200820182611f60565b90614319610220840184611f60565b92909161432a6101e0860186611f60565b9690956101c063ffffffff614343610240840184611f60565b9c909b1693169101356147c2565b61435b8143612090565b6101008111156143fd57611fff106143f0575f80916040516020810191825260208152614389604082611db5565b519071f90827f1c53a10cb7a02335b1753200029355afa3d156143f5573d906143b182611f92565b916143bf6040519384611db5565b82523d5f602084013e5b156143f0576020815191015190602081106143e2575090565b5f199060200360031b1b1690565b505f90565b6060906143c9565b504090565b906006821015610241571561396f5760801790565b805463ffffffff8160c81c1663ffffffff841611614436575b50505050565b7fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1660e89390931b7dff0000000000000000000000000000000000000000000000000000000000169290921760c89190911b63ffffffff60c81b161790555f808080614430565b62015f905a6113888260051c8301011161453657610100828481600e85fa8060081b3d0361452757613fc35760206144d484614107565b015a6113888360051c84010111614536578381600e61010094fa8060081b3d0361452757614233576101009181600e5afa8060081b3d0361452757614522576342740b4960e11b5f5260045ffd5b600190565b6342740b4960e11b5f5260045ffd5b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b6107d05a6113888260051c830101116145365760808261010081600b85fa8060071b3d036145275761460e57614595610100611f92565b6145a26040519182611db5565b610100815260206145b4610100611f92565b910190601f19013682375a6113888360051c840101116145365761010081600b608094fa8060071b3d03614527576143f05780610100608092600b5afa8060071b3d0361452757614522576342740b4960e11b5f5260045ffd5b5050600190565b61c3505a6113888260051c830101116145365760808260a081600c85fa8060071b3d036145275761460e5761464a60a0611f92565b6146576040519182611db5565b60a08152602061466760a0611f92565b910190601f19013682375a6113888360051c840101116145365760a081600c608094fa8060071b3d03614527576143f0578060a0608092600c5afa8060071b3d0361452757614522576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c83010111614536576020828481600f85fa8060051b3d0361452757613fc35760206146f584614107565b015a6113888360051c84010111614536578381600f602094fa8060051b3d03614527576142335760209181600f5afa8060051b3d0361452757614522576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c83010111614536576080828481600c85fa8060071b3d0361452757613fc357602061477684614107565b015a6113888360051c84010111614536578381600c608094fa8060071b3d03614527576142335760809181600c5afa8060071b3d0361452757614522576342740b4960e11b5f5260045ffd5b96979095949392919961022014908115916147fd575b506147f05761396f986147ea95614a49565b90614af7565b5050505050505050505f90565b610300915014155f6147d8565b959193969294909a9798610120891490811591614a3c575b50614a2d5761483c968b9561483695614a49565b91614e0f565b938451948515614a2357602060a09101950460a081029080820460a014901517156107bb578560809181600c5afa8060071b3d03614527571561453657614884610480611f92565b906148926040519283611db5565b61048082526148a2610480611f92565b602083019690601f19013688376101a08301928388116107bb5760a0906080888a3701908188116107bb576149c260809260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b835e60808501918286116107bb57836101001161012b576149f695610100013593602060ff19820110614a0a575b50615436565b9081614a00575090565b61396f915061556f565b6101005f95929519916020030160031b1b16925f6149f0565b5050505050505f90565b50505050505050505050505f90565b610200915014155f614822565b93959491929095604051916101008301948386106001600160401b038711176119eb57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52614ab4839e8388613de2565b8094528381105f14614af0575b8b5215614ae8575b50505260031982810190915290830101905216614ae35750565b5f9052565b525f80614ac9565b5082614ac1565b92919091604051848152614b2b5f5160206157d95f395f51905f5260a0608085019360808560208301372006809587615593565b9590945f5160206157d95f395f51905f5261024060405184815261022087602083013720978809958615614e0357614b64610600611f92565b91614b726040519384611db5565b6106008352614c4b5f5160206157d95f395f51905f52614b93610600611f92565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f5160206157d95f395f51905f52036101c0850152565b5f5160206157d95f395f51905f526101808701916080836101e087013789095f5160206157d95f395f51905f5203610260840152614c8b6101e083614741565b80614df4575b156147f057614d8c614db29260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b60806101a084019182376102208301975f5160206157d95f395f51905f52038852614615565b1561422857610320608091610100614de0986102008901903701928337610100610200840135930191615436565b9081614dea575090565b61396f9150615587565b50614dfe8961455e565b614c91565b50505050505050505f90565b919060e08201908151156154245793614fe7946040519160208301918683525f6040850152602c8452614e43604c85611db5565b6060978894614f98600360405192614e5b8985611db5565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a60408051614ebc81611d9a565b828152828582015201525198614f176001836040518d819e8383019b8c5e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e1981018d52018b611db5565b60405192614f258c85611db5565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015288519081868583015e015f838201520301601f198101885287611db5565b602060405191614fa88c84611db5565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f198101855284611db5565b614ff2610180611f92565b916150006040519384611db5565b6101808352601f19615013610180611f92565b013660208501376040519461502786611d9a565b85526020850193845260408501928352855160a081029080820460a014901517156107bb5761505890989298614107565b9591891b9160c088015f5b8251811015615415578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c069086020104921601906150a8818d615702565b919091156153f15760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f1981136153c5575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f198113615399575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa16156145365760a0600193015201615063565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f615359565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f61524e565b505050505050975050505050505050602061540f6040519182611db5565b5f815290565b50505097505050505091505090565b5050505060405161540f602082611db5565b9291905f5160206157d95f395f51905f52831015613ff0575f527f7a000000000000000000000000000000000000000000000000000000000000006020525f5160206157d95f395f51905f5260215f2061550b6080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f5160206157d95f395f51905f52036101a084015261553661014083614741565b80615560575b156140ee578360806101009592868094610200963761018086013701910137600190565b5061556a8361455e565b61553c565b61557b610480826146bf565b156143f0575160011490565b61557b610600826146bf565b919290925f9360c081015160e08201519182156156f65736155f5160206157d95f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b8487106155f85750505050505050565b9091939692959861560c8a839a979a615702565b979088156156e4579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c81116156d1579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b81116156ba5790868881809594615623565b97509291909950979497969392965b9291926155e8565b98509392919996509950969392966156c9565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b855180851061574f5785519060108235920187526001600160401b038260c01c9260801c168092865181038651038652018552018652615714565b5093509050608084019182519160a0860151928151905b808483136157cc5760100191823560e01c01918483136157cc575060200190813560e01c018482116157985790615766565b819350809591925b525282813560e01c600b1983013560a01c010394518084116157c4575b5011150290565b92505f6157bd565b935050938483926157a056fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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

