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
	Round       uint32
	Outcome     uint8
	Attested    bool
	OpenedBlock uint64
	EndedBlock  uint64
	Expiry      uint64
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
	Open           []RoundStatus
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
	ABI: "[{\"inputs\":[],\"name\":\"AlreadyClosing\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadGap\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKey\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadMaxSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOutcome\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadOwnerSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadProviderSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadSamples\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadScope\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadWindow\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ExpiryTooFar\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeadTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MustBeAttested\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchRound\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSuchVault\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAParty\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAuditor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpener\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOwner\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoteTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProviderCannotAudit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RoundEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedForgotten\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeedNotReady\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleSeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleState\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyAuditors\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyBlocks\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooSoon\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownScheme\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultClosed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"VaultExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongChallenge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongExtents\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongKey\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongMethod\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongScope\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"AuditorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"}],\"name\":\"Closed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"Created\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"evidence\",\"type\":\"bytes\"}],\"name\":\"Ended\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"indexed\":false,\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"name\":\"Opened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bytes4\",\"name\":\"reason\",\"type\":\"bytes4\"}],\"name\":\"Skipped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previous\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"time\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"previousUpdate\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"}],\"name\":\"Updated\",\"type\":\"event\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer\",\"name\":\"given\",\"type\":\"tuple\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"internalType\":\"structAnswer[]\",\"name\":\"answers\",\"type\":\"tuple[]\"}],\"name\":\"answerBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"opener\",\"type\":\"address\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"scopeHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"}],\"internalType\":\"structChallenge\",\"name\":\"challenge\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"evidence\",\"type\":\"bytes32\"}],\"name\":\"attest\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"auditors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"scheme\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"window\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minInterval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxSamples\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxGap\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"notice\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"note\",\"type\":\"bytes\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"create\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest\",\"name\":\"request\",\"type\":\"tuple\"}],\"name\":\"open\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"samples\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"}],\"internalType\":\"structRequest[]\",\"name\":\"requests\",\"type\":\"tuple[]\"}],\"name\":\"openBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"ownedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"start\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"providedBy\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"}],\"name\":\"roundStatus\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"endedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"auditor\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAuditor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"}],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"state\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"createdBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"updatedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastEventBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"lastOpenedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"closesAt\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"rounds\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"verified\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"passed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"failed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"missed\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"abandoned\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"open\",\"type\":\"uint32\"}],\"internalType\":\"structTally\",\"name\":\"attested\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"endedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus\",\"name\":\"last\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"round\",\"type\":\"uint32\"},{\"internalType\":\"enumOutcome\",\"name\":\"outcome\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"attested\",\"type\":\"bool\"},{\"internalType\":\"uint64\",\"name\":\"openedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"endedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structRoundStatus[]\",\"name\":\"open\",\"type\":\"tuple[]\"},{\"internalType\":\"uint64\",\"name\":\"chainBlock\",\"type\":\"uint64\"}],\"internalType\":\"structStatus\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"seq\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"previous\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint64\",\"name\":\"version\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"packRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"catalogRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"extentsHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"blocks\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"head\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"}],\"internalType\":\"structCommand\",\"name\":\"command\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"ownerSignature\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"providerSignature\",\"type\":\"bytes\"}],\"name\":\"update\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "1527fbad53465c03b04aa4cbd4e01e90b7",
	Bin: "0x60808060405234601557615003908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063084abf7514611bcb57806339c79e0c14611a5557806344ecf22d14611a0f57806352ad0d5e146113fc57806353a6dd8e146113bd57806354fd4d50146113a25780636b896ac41461118f578063703bfccf146110d75780638087f13b146108445780638b1745e41461074c578063b247ad6d14610710578063cd5123b7146106cb578063d05c518d146101e5578063e1fcd1ec146101a5578063e79fc6521461013c5763f0af9b98146100c8575f80fd5b34610136576020366003190112610136576004356001600160401b038111610136576100f8903690600401611d99565b3682900360be19015f5b8281101561013a578060051b84013590828212156101365761013061012a60019387016125ce565b8261383f565b01610102565b5f80fd5b005b34610136576020366003190112610136576004356001600160401b0381116101365761016c903690600401611d99565b3682900361023e19015f5b8281101561013a578060051b84013590828212156101365761019f61012a60019387016134bf565b01610177565b34610136576101e16101d56001600160a01b036101c136611c0f565b929091165f52600160205260405f206123cc565b60405191829182611c39565b0390f35b34610136576101f336611d24565b90919392610201843561246e565b9461020b8661349c565b6106bc5761022563ffffffff600588015460a01c16612361565b9261023260208701612379565b6001600160401b031663ffffffff8516148015906106aa575b61069b5761025c6101408701612379565b6001600160401b0342911610610673576102796101408701612379565b6201518042019081421161065f576001600160401b031611610637576101006102a6610120880188611f22565b90501161060f5764ffffffffff6001600160401b036102c86101008901612379565b16116105e757610431946103fe926103ef886102e660208201612379565b6001600160401b036102fa60608401611f14565b60ff61030860808601612379565b9183604051957f6cf3d363e2baeb2f5ae05ccaefe69e1e658ddd9c0683eedf753e3e3e1e5b32f5602088015287356040880152166060860152604086013560808601521660a08401521660c082015260c0815261036660e082611e36565b6001600160401b0361037b6101008401612379565b61039361038c610120860186611f22565b3691611fa9565b60208151910120826103a86101408701612379565b9260e06040519760a081013560208a015260c081013560408a01520135606088015216608086015260a08501521660c083015260c082526103ea60e083611e36565b6132f1565b6020815191012094858a61332f565b600385015560e08301356004850155600584019063ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b61043e6101008201612379565b60058301805464ffffffffff43811673ffffffffff00000000000000000000000000000060789590951b949094167fffffffffffffffffffffffff0000000000ffffffffffffffffffff0000000000831617939093179091557f09627762d87e40b40371303de39d63419185bf1e872040f646fd9caf1ad6a572916006911693019264ffffffffff8454166001600160401b036040519216825264ffffffffff42166020830152604082015260806060820152823560808201526001600160401b0361050c6020850161238d565b1660a0820152604083013560c082015260ff61052a60608501612041565b1660e08201526001600160401b036105446080850161238d565b1661010082015260a083013561012082015260c083013561014082015260e08301356101608201526001600160401b03610581610100850161238d565b16610180820152806105ae61059a61012086018661204f565b6101606101a08501526101e0840191612080565b936001600160401b036105c4610140830161238d565b166101c083015235930390a2805464ffffffffff19164364ffffffffff16179055005b7f7f06d57a000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f75c27a79000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4828eeca000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b7f203d82d8000000000000000000000000000000000000000000000000000000005f5260045ffd5b633902a9c960e01b5f5260045ffd5b5060038701546040870135141561024b565b636f919cbd60e11b5f5260045ffd5b34610136576020366003190112610136576004356001600160401b0381116101365761024060031982360301126101365761070b61013a916004016134bf565b612e74565b34610136576060366003190112610136576024356001600160a01b03811681036101365760443580151581036101365761013a916004356120bb565b3461013657604036600319011261013657600435610768611c72565b90805f525f602052600760405f200163ffffffff83165f5260205260405f20549160ff8360501c166006811015610830578015610821575f19016108125764ffffffffff8360281c164211156107ea5761013a9260581c60ff16156107e2576005905b604051926107da602085611e36565b5f84526131ef565b6004906107cb565b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b636b5fd31b60e01b5f5260045ffd5b635d057c1d60e01b5f5260045ffd5b634e487b7160e01b5f52602160045260245ffd5b346101365761085236611d24565b61085e85949294611ed8565b60405160208101916bffffffffffffffffffffffff199060601b1682526040870135603482015260348152610894605482611e36565b51902093845f525f60205260405f20936001600160a01b038554166110af57610a70936109f46108c389611ed8565b6108cf60208b01611ed8565b60ff8b6001600160a01b036108f761038c6108ec60608501611f14565b936080810190611f22565b602081519101209381604051967fb728e501981e63d89f35213b4b4f206b6cbaf89b0861b98eb1f551d515aca79d602089015216604087015216606085015260408d013560808501521660a083015260c082015260c0815261095a60e082611e36565b61096660a08b01611f03565b9061097360c08c01611f03565b63ffffffff8c8161098660e08301611f03565b816109946101008501611f03565b91816109b561038c6109a96101208901611f03565b97610140810190611f22565b6020815191012097816040519b1660208c01521660408a01521660608801521660808601521660a084015260c083015260c082526103ea60e083611e36565b6020815191012060038701556001600160a01b03610a1189611ed8565b1673ffffffffffffffffffffffffffffffffffffffff198754161786556001600160a01b03610a4260208a01611ed8565b1673ffffffffffffffffffffffffffffffffffffffff1960018801541617600187015560038601548661332f565b610a7983611ed8565b6001600160a01b0380610a8e60208701611ed8565b169116146110875763ffffffff610aa760a08501611f03565b1615801561106a575b6110425763ffffffff610ac66101008501611f03565b16151580611019575b610ff157610400610ae4610140850185611f22565b905011610fc957600160ff610afb60608601611f14565b1603610f65576140005b63ffffffff610b1660e08601611f03565b16158015610f4b575b610f205750600360ff610b3460608601611f14565b1603610ef3576020610b496080850185611f22565b9050145b15610ecb577fd04159d7848cbcc1dc00f58acb01ae00d88b5178e41fe53d3b2c37c2a34f26d46001600160401b0384610ec0610d968695610b92606060209a01611f14565b7fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff74ff000000000000000000000000000000000000000083549260a01b169116178155610c04610be460a08601611f03565b825463ffffffff60a81b191660a89190911b63ffffffff60a81b16178255565b610c1060c08501611f03565b815478ffffffffffffffffffffffffffffffffffffffffffffffffff7cffffffff000000000000000000000000000000000000000000000000007fffffff0000000000000000000000000000000000000000000000000000000000610c7760e08a01611f03565b60e81b169360c81b16911617178155610cba610c966101208601611f03565b600183019063ffffffff60a01b1963ffffffff60a01b83549260a01b169116179055565b6001810180547fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff164360c01b7cffffffffff00000000000000000000000000000000000000000000000016179055610d1861038c6080860186611f22565b89815191012060028201556001600160a01b03610d3485611ed8565b165f5260018952610d488760405f20612008565b6001600160a01b03610d5b8a8601611ed8565b165f5260028952610d6f8760405f20612008565b6005019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b9160405193849316835264ffffffffff421688840152606060408401526001600160a01b03610dc482611bfb565b1660608401526001600160a01b03610ddd898301611bfb565b166080840152604081013560a084015260ff610dfb60608301612041565b1660c0840152610ead610e27610e14608084018461204f565b61016060e08801526101c0870191612080565b9163ffffffff610e3960a08301611c85565b1661010086015263ffffffff610e5160c08301611c85565b1661012086015263ffffffff610e6960e08301611c85565b1661014086015263ffffffff610e826101008301611c85565b1661016086015263ffffffff610e9b6101208301611c85565b1661018086015261014081019061204f565b848303605f19016101a086015290612080565b0390a2604051908152f35b7fee9f2d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b610f1b610f036080850185611f22565b600160ff610f1360608901611f14565b161491613abb565b610b4d565b7f9c2b16dc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508063ffffffff610f5e60e08701611f03565b1611610b1f565b600260ff610f7560608601611f14565b1603610f83576101cc610b05565b600360ff610f9360608601611f14565b1603610fa157614000610b05565b7f01407825000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f155be563000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f36e70260000000000000000000000000000000000000000000000000000000005f5260045ffd5b506110276101008401611f03565b63ffffffff8061103960c08701611f03565b16911610610acf565b7f5419376a000000000000000000000000000000000000000000000000000000005f5260045ffd5b506201518063ffffffff61108060a08601611f03565b1611610ab0565b7fa7bdcf7d000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4239717c000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101365760203660031901126101365760096110f560043561246e565b01604051806020835491828152019081935f5260205f20905f5b8181106111705750505081611125910382611e36565b604051918291602083019060208452518091526040830191905f5b81811061114e575050500390f35b82516001600160a01b0316845285945060209384019390920191600101611140565b82546001600160a01b031684526020909301926001928301920161110f565b346101365736600319016102008112610136576101a013610136576101c4356006811015610136576111c661070b6101a435612e91565b608435801590811581036101365750611393576044356001600160a01b038116908181036101365750330361136b57600435805f525f60205260405f20600283145f146112995760060180547fffffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffff70ffffffff0000000000000000000000000061125763ffffffff8460681c16611eec565b60681b1691161790555b6024359163ffffffff83168303610136578261013a9350604051926101e435602085015260208452611294604085611e36565b6131ef565b600383036112fd5760060180547fffffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffff74ffffffff00000000000000000000000000000000006112ef63ffffffff8460881c16611eec565b60881b169116179055611261565b6004830361134357600661133e910161131f63ffffffff825460a81c16611eec565b63ffffffff60a81b1963ffffffff60a81b83549260a81b169116179055565b611261565b7f900d8abd000000000000000000000000000000000000000000000000000000005f5260045ffd5b7febd75c22000000000000000000000000000000000000000000000000000000005f5260045ffd5b636e63eb3160e01b5f5260045ffd5b34610136575f36600319011261013657602060405160018152f35b34610136576020366003190112610136576004356001600160401b0381116101365760c060031982360301126101365761070b61013a916004016125ce565b346101365760203660031901126101365760405161020081018181106001600160401b038211176119fb576040525f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f610140820152611474611e87565b610160820152611482611e87565b610180820152611490611e57565b6101a082015260606101c08201525f6101e08201526114b060043561246e565b9081546001600160a01b038116825260018301546001600160a01b03811660208401526003840154604084015264ffffffffff60058501549163ffffffff8360a01c166060860152818360781c16608086015260c01c1660a084015260068401549164ffffffffff831660c085015264ffffffffff821660e085015264ffffffffff8260281c1661010085015264ffffffffff8260501c1661012085015263ffffffff8260c01c166101408501526001600160401b0343166101e085015261010063ffffffff8360c01c16105f146119f25763ffffffff8260c01c16905b611597826123a1565b916115a56040519384611e36565b8083526115b4601f19916123a1565b015f5b8181106119db5750509484955f9163ffffffff610140880151165b63ffffffff81166118b0575b5050509261165361163d6101606116388161163863ffffffff98886101c06116bc9d6116a69d6116389c5201528c8160e01c9384910151528c60208b8a60281c1696879201510152898860481c16998a9160c01c16611eb1565b611eb1565b63ffffffff60806101608a015101511690611eb1565b63ffffffff6040610160890151019116905261163863ffffffff8260681c16806101808901515263ffffffff808460881c16938460206101808c0151015260a81c16948560406101808b01510152611eb1565b63ffffffff608061018085015101511690611eb1565b63ffffffff60606101808401510191169052604051602081526103c081016001600160a01b0383511660208301526001600160a01b036020840151166040830152604083015160608301526001600160401b0360608401511660808301526001600160401b0360808401511660a08301526001600160401b0360a08401511660c08301526001600160401b0360c08401511660e08301526001600160401b0360e0840151166101008301526001600160401b03610100840151166101208301526001600160401b036101208401511661014083015263ffffffff610140840151166101608301526117ed61016084015161018084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b61183761018084015161022084019063ffffffff60808092828151168552826020820151166020860152826040820151166040860152826060820151166060860152015116910152565b61184b6101a08401516102c0840190611ca3565b6101c0830151906103a0610380840152815180915260206103e084019201905f5b818110611890575050506001600160401b036101e083940151166103a08301520390f35b909192602060c0826118a56001948851611ca3565b01940192910161186c565b909196506118be81836124a6565b60208101516006811015610830576001146119775763ffffffff6101a08a015151161561196b575b6001600160401b0360a063ffffffff8a60a81c1692015116016001600160401b03811161065f5788906001600160401b03429116108015611949575b611943575063ffffffff905b1695861561065f5787969091905f19016115d2565b966115de565b5061010063ffffffff611963848261014086015116611eb1565b161015611922565b806101a08a01526118e6565b90604063ffffffff9261199f61198c876120a0565b9682611998828b6123b8565b52886123b8565b500151156119c55760806101808a015101826119bd81835116611eec565b16905261192e565b60806101608a015101826119bd81835116611eec565b6020906119e6611e57565b828287010152016115b7565b6101009061158e565b634e487b7160e01b5f52604160045260245ffd5b346101365760403660031901126101365760c0611a46611a2d611c72565b611a35611e57565b50611a4160043561246e565b6124a6565b611a536040518092611ca3565bf35b3461013657602036600319011261013657600435611a728161246e565b6001600160a01b0381541633141580611bb4575b611b8c57600581019081549164ffffffffff8360501c16611b64577fd13bbf2e3dd94027ad2cef5c40a20dfe6e69d2795b29a30f561984e3069a04f79264ffffffffff611b3b608094824216936effffffffff00000000000000000000611afa63ffffffff600185015460a01c1687611dc9565b60501b16906effffffffff0000000000000000000019161785556005019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b925460501c16906001600160401b036040519316835260208301523360408301526060820152a2005b7f20b15ee0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fc749b689000000000000000000000000000000000000000000000000000000005f5260045ffd5b506001600160a01b03600182015416331415611a86565b34610136576101e16101d56001600160a01b03611be736611c0f565b929091165f52600260205260405f206123cc565b35906001600160a01b038216820361013657565b6060906003190112610136576004356001600160a01b038116810361013657906024359060443590565b60206040818301928281528451809452019201905f5b818110611c5c5750505090565b8251845260209384019390920191600101611c4f565b6024359063ffffffff8216820361013657565b359063ffffffff8216820361013657565b9060068210156108305752565b6001600160401b0360a0809263ffffffff8151168552611ccb60208201516020870190611c96565b604081015115156040860152826060820151166060860152826080820151166080860152015116910152565b9181601f84011215610136578235916001600160401b038311610136576020838186019501011161013657565b906060600319830112610136576004356001600160401b03811161013657610160818403600319011261013657600401916024356001600160401b0381116101365781611d7391600401611cf7565b92909291604435906001600160401b03821161013657611d9591600401611cf7565b9091565b9181601f84011215610136578235916001600160401b038311610136576020808501948460051b01011161013657565b9064ffffffffff8091169116019064ffffffffff821161065f57565b60c081019081106001600160401b038211176119fb57604052565b60a081019081106001600160401b038211176119fb57604052565b606081019081106001600160401b038211176119fb57604052565b90601f801991011681019081106001600160401b038211176119fb57604052565b60405190611e6482611de5565b5f60a0838281528260208201528260408201528260608201528260808201520152565b60405190611e9482611e00565b5f6080838281528260208201528260408201528260608201520152565b9063ffffffff8091169116039063ffffffff821161065f57565b3580151581036101365790565b356001600160a01b03811681036101365790565b63ffffffff1663ffffffff811461065f5760010190565b3563ffffffff811681036101365790565b3560ff811681036101365790565b903590601e198136030182121561013657018035906001600160401b0382116101365760200191813603831361013657565b6001600160401b0381116119fb57601f01601f191660200190565b919091611f7c6080611f54565b90611f8a6040519283611e36565b81936080835260808201116101365781608060a09260205f9501370152565b929192611fb582611f54565b91611fc36040519384611e36565b829481845281830111610136578281602093845f960137010152565b8054821015611ff4575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b8054680100000000000000008110156119fb5761202a91600182018155611fdf565b819291549060031b91821b915f19901b1916179055565b359060ff8216820361013657565b9035601e19823603018112156101365701602081359101916001600160401b03821161013657813603831361013657565b908060209392818452848401375f828201840152601f01601f1916010190565b5f19811461065f5760010190565b9190820391821161065f57565b916120c58361246e565b916001600160a01b0383541633036123395760088301916001600160a01b0382165f528260205260ff60405f20541690801515809215151461233157600985019015612246576121148561349c565b6106bc576001600160a01b036001860154166001600160a01b038416146110875780546040811461221e57680100000000000000008110156119fb577fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17956080956121b386612194856001600160a01b039760016121f398018155611fdf565b9091906001600160a01b038084549260031b9316831b921b1916179055565b8386165f5260205260405f2060ff1981541660ff86161790556005019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b926001600160401b036040519416845264ffffffffff421660208501521660408301526060820152a2565b7fd12ae21b000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b0383169594939291905f5b876001600160a01b0361226b8385611fdf565b90549060031b1c161461228657612281906120a0565b612258565b90919293949596508154905f19820191821161065f576121946001600160a01b036122b46122c39486611fdf565b90549060031b1c169184611fdf565b8054801561231d577fe64b478bb8a7a8fbae78faa245bd499333c8c212faca377d845e7b06c7519c17956080956001600160a01b03936121f3935f19019061230b8282611fdf565b8782549160031b1b19169055556121b3565b634e487b7160e01b5f52603160045260245ffd5b505050505050565b7f30cd7471000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff60019116019063ffffffff821161065f57565b356001600160401b03811681036101365790565b35906001600160401b038216820361013657565b6001600160401b0381116119fb5760051b60200190565b8051821015611ff45760209160051b010190565b9092918154848082115f14612466576123e4916120ae565b8082101561245e5750905b6123f8826123a1565b916124066040519384611e36565b808352612415601f19916123a1565b01366020840137815f5b8351811015612457578086019081871161065f5761243f60019285611fdf565b90549060031b1c61245082876123b8565b520161241f565b5093505050565b9050906123ef565b50505f6123e4565b5f525f60205260405f20906001600160a01b038254161561248b57565b63018f228560e41b5f5260045ffd5b60068210156108305752565b919063ffffffff6007916124b8611e57565b501692835f520160205260405f20604051906124d382611e00565b5464ffffffffff811682526020820164ffffffffff8260281c168152604083019461250460ff8460501c168761249a565b606084019160ff8460581c1615158352608085019360601c845286519160068310156108305764ffffffffff8451151596511664ffffffffff835116966040519261254e84611de5565b835261255e60208401958661249a565b6040830152606082015260808101955f875260a08201529651600681101561083057600114612599575050506001600160401b039051169052565b51919350915064ffffffffff1642116125b0575050565b90516125c49190156125c65760059061249a565b565b60049061249a565b803590815f525f60205260405f20918254906001600160a01b0382168015612e645733141580612e42575b612e1a576126068461349c565b612e0b5760208301358015159081612dfc575b50612ded57600360ff8360a01c161480612dda575b612db257604083019263ffffffff61264585611f03565b16158015612d97575b612d6e576005850193845464ffffffffff8160781c16958615612d425761268360a085019761267d8987611f22565b90613885565b8015612d155763ffffffff8360c01c169384151580612ce7575b612cb95761010085101580612c5a575b612c2c5763ffffffff6126bf82611f03565b16821015612c1c575063ffffffff16955b6126f36126ed63ffffffff8360a81c1664ffffffffff4216611dc9565b94611eec565b63ffffffff60c01b8160c01b1663ffffffff60c01b19851617835561271a60608701611ecb565b9760038b01549460048c01549261273461038c8d8b611f22565b60208151910120935f19430143811161065f57604051602081019160808d013583524060408201526040815261276b606082611e36565b519020956040519b6101a08d018d81106001600160401b038211176119fb576040528c5263ffffffff831660208d01523360408d015260a01c60ff1660608c015260808b019b151597888d528260c01b63ffffffff60c01b1663ffffffff60c01b1985161760a01c63ffffffff1660a08d015260c08c015260e08b015260c01b63ffffffff60c01b169063ffffffff60c01b19161760781c64ffffffffff1661010089015263ffffffff1661012088015261014087015264ffffffffff84166101608701526101808601524264ffffffffff16612868919069ffffffffff000000000082549160281b169069ffffffffff00000000001916179055565b612bd9575b835115612bd3576128899063ffffffff875460a81c1690611dc9565b925b511515916001600160a01b03604051602081019061295f828561018080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501520151910152565b6101a081526129706101c082611e36565b51902016906040519461298286611e00565b64ffffffffff4316865264ffffffffff6020870191168152612a0964ffffffffff604088019260018452606089019788526080890195865263ffffffff6020860151165f5260078b01602052818060405f209a51161682198a54161789555116879069ffffffffff000000000082549160281b169069ffffffffff00000000001916179055565b5193600685101561083057856001600160a01b03612bcc94612a9a93612a586001600160401b03997f0e65dbdc8054ef79f55689b28154d2e1f63753c55f73073eb2a30ce384a967f09b6131be565b51835491516affffffffffffffffffffff90921690151560581b6bff00000000000000000000001617911660601b6bffffffffffffffffffffffff1916179055565b612bb8612adf825197612ad963ffffffff6020860151169a6005019064ffffffffff8254169164ffffffffff8043161664ffffffffff19825416179055565b95611f22565b91909260405196879616865264ffffffffff42166020870152604086019061018080918051845263ffffffff60208201511660208501526001600160a01b03604082015116604085015260ff60608201511660608501526080810151151560808501526001600160401b0360a08201511660a085015260c081015160c085015260e081015160e08501526001600160401b036101008201511661010085015263ffffffff610120820151166101208501526101408101516101408501526001600160401b03610160820151166101608501520151910152565b6102006101e0850152610200840191612080565b0390a35f90565b9261288b565b6006860180546cffffffff000000000000000000612bff63ffffffff8360481c16611eec565b60481b16906cffffffff000000000000000000191617905561286d565b612c269150611f03565b956126d0565b505050505050505050507f59a5f1450000000000000000000000000000000000000000000000000000000090565b5063ffffffff612c6986612361565b1660ff19810190811161065f575f5260078a0160205260405f205460ff8160501c166006811015610830576001149081612ca4575b506126ad565b64ffffffffff915060281c164211155f612c9e565b505050505050505050507f6fed7d850000000000000000000000000000000000000000000000000000000090565b5064ffffffffff612d0663ffffffff8a60c81c16828760281c16611dc9565b1664ffffffffff42161061269d565b5050505050505050507fe5e47d040000000000000000000000000000000000000000000000000000000090565b50505050505050507f8bc765870000000000000000000000000000000000000000000000000000000090565b50505050507f30db0bf90000000000000000000000000000000000000000000000000000000090565b50612da184611f03565b63ffffffff8460e81c91161161264e565b505050507fcf66b10c0000000000000000000000000000000000000000000000000000000090565b50612de760608401611ecb565b1561262e565b50505050633902a9c960e01b90565b9050600385015414155f612619565b50505050636f919cbd60e11b90565b505050507f5d5a323c0000000000000000000000000000000000000000000000000000000090565b506001600160a01b0333165f526008840160205260ff60405f205416156125f9565b505050505063018f228560e41b90565b906001600160e01b0319821615612e8d57505f5260045ffd5b9050565b6004355f525f602052600760405f200160243563ffffffff81169081810361013657505f5260205260405f2060405190612eca82611e00565b549064ffffffffff821681526020810164ffffffffff8360281c16815260408201612efb60ff8560501c168261249a565b60ff8460581c1615156060840152608083019360601c845280516006811015610830571561309757516006811015610830575f1901613088576001600160a01b036101a06040518160048237209351166001600160a01b03841603613060575164ffffffffff1642116130395764ffffffffff81511643146130115764ffffffffff612f88915116613947565b908115612fea576040519060208201928352466040830152306060830152608082015260808152612fba60a082611e36565b51902003612fc6575f90565b7f9e0c291e0000000000000000000000000000000000000000000000000000000090565b5050507f082af5b20000000000000000000000000000000000000000000000000000000090565b7f5c86072c000000000000000000000000000000000000000000000000000000005f5260045ffd5b5050507fecdd1c290000000000000000000000000000000000000000000000000000000090565b505050507f257126b40000000000000000000000000000000000000000000000000000000090565b50505050636b5fd31b60e01b90565b5050505050635d057c1d60e01b90565b80355f525f602052600760405f200163ffffffff6130c760208401611f03565b165f5260205260405f20604051906130de82611e00565b549164ffffffffff83168252602082019064ffffffffff8460281c1682526040830161311060ff8660501c168261249a565b60ff8560581c1615156060850152608084019460601c85528051600681101561083057156131ad57516006811015610830575f190161319d576101a06001600160a01b039181604051918237209351166001600160a01b03841603613060575164ffffffffff1642116130395764ffffffffff81511643146130115764ffffffffff612f88915116613947565b5050505050636b5fd31b60e01b90565b505050505050635d057c1d60e01b90565b906006811015610830576aff0000000000000000000082549160501b16906aff000000000000000000001916179055565b919260207f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d926001600160401b0392855f525f835263ffffffff60405f20921696875f526007830184526132a160ff61327b60405f209561325085886131be565b86546bffffffffffffffffffffffff164360601b6bffffffffffffffffffffffff1916178755610d6f565b945460581c169160405196879516855264ffffffffff4216868601526040850190611c96565b1515606083015260c06080830152828060c084015f81525f80838301375f910190815283810360a08501528251808252909290918291018584015e5f828201850152601f01601f191601030190a3565b6125c4906020808095946040519684889551918291018487015e8401908282015f8152815193849201905e01015f815203601f198101845283611e36565b949193926134299160405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527fa96d78a441e1fd3c7d7e2ad98880b84273fdb32a577aa8778e7437da6075002c60408201527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201523060a082015260a081526133c960c082611e36565b519020906040519060208201927f190100000000000000000000000000000000000000000000000000000000000084526022830152604282015260428152613412606282611e36565b5190209485916001600160a01b03885416916139f0565b15613474576001600160a01b03600161344595015416916139f0565b1561344c57565b7f209a7e0f000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f9a10af23000000000000000000000000000000000000000000000000000000005f5260045ffd5b6005015460501c64ffffffffff1680151590816134b7575090565b905042101590565b906134cf6101a0830135836130a7565b916001600160e01b0319831661383c578035805f525f60205260405f206001600160a01b0360018201541633036138145761350c60808401611ecb565b613805575f906102208401906135228286611f22565b90506136e0575b7f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d926001600160401b039260209282156136a65760050180547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff6001600160e01b03196135948360e01c611eec565b60e01b1691161790555b6135a9838801611f03565b911561369a578261366f6002985b6135d361038c6135cb610200840184611f22565b969093611f22565b93895f525f845263ffffffff60405f2096169a8b5f5260078701855261365760ff61363160405f2099613606858c6131be565b8a546bffffffffffffffffffffffff164360601b6bffffffffffffffffffffffff1916178b55610d6f565b985460581c16916040519a8b9916895264ffffffffff4216878a01526040890190611c96565b1515606087015260c0608087015260c0860191612080565b9183830360a08501528051918291828552018584015e5f828201850152601f01601f191601030190a3565b8261366f6003986135b7565b600601805468ffffffff00000000006136c763ffffffff8360281c16611eec565b60281b169068ffffffff0000000000191617905561359e565b91506136f361038c6101c0860186611f22565b602081519101206002830154036137dc5761371561038c6101e0860186611f22565b60208151910120610140850135036137b35761373861038c610200860186611f22565b6020815191012060e08501350361378a5760207f4d86494202144ca6ddaab0c7046fa285df1db71886938bc6f76e9a7f2163551d926001600160401b039261377f87613bc2565b945092509050613529565b507ff87dc7f8000000000000000000000000000000000000000000000000000000009450505050565b507fc4dbbd03000000000000000000000000000000000000000000000000000000009450505050565b507f431e1648000000000000000000000000000000000000000000000000000000009450505050565b50636e63eb3160e01b93505050565b507f3480e2b20000000000000000000000000000000000000000000000000000000093505050565b50565b906001600160e01b03191680613853575050565b7ff314af878c950c2bc3124bca38aae9ccbabb0c9cfb94f6588c54992734ed1c9e9160409182519182526020820152a1565b5f939291801561391e57600f811615801590613913575b61390b57905f915f915b8183106138bc57505050116138b757565b5f9150565b90919592868201356001600160401b038160c01c9160801c16918215908115613901575b506138f6579080601092019401960191906138a6565b505f96505050505050565b905081105f6138e0565b505f93505050565b50611000811161389c565b5090925050565b602081519101519060208110613939575090565b5f199060200360031b1b1690565b61395181436120ae565b6101008111156139dd57611fff106139d0575f8091604051602081019182526020815261397f604082611e36565b519071f90827f1c53a10cb7a02335b1753200029355afa3d156139d5573d906139a782611f54565b916139b56040519384611e36565b82523d5f602084013e5b156139d0576139cd90613925565b90565b505f90565b6060906139bf565b504090565b359060208110613939575090565b9092919260418114801590613a78575b613a70578060401015611ff4578060201161013657813590604011610136576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa15613a65576001600160a01b03805f51921691161490565b6040513d5f823e3d90fd5b505050505f90565b506001600160a01b03841615613a00565b90613a9382611f54565b613aa06040519182611e36565b8281528092613ab1601f1991611f54565b0190602036910137565b9115613bbb5760035b61ff0060ff82169160081b1690808204610100149015171561065f578103613bb557610120604051613af68282611e36565b61010081526020810191601f1901368337519020906060915f935b828510613b2b57505050613b259150613cd3565b51151590565b909192610100850180861161065f5784106101365784820161010084613b52368385611fa9565b6020815191012014613baa576020928382613b949482946040519785899651918291018688015e8501918483015f815237010160018152038084520182611e36565b93610100810180911161065f5793929190613b11565b505050505050505f90565b50505f90565b6002613ac4565b600160ff613bd260608401611f14565b1614613c57576001600160401b0381613bf16101206139cd9401611f03565b613bfe6101008301612379565b91613c0d6101e0820182611f22565b90613c1c610200840184611f22565b929091613c2d6101c0860186611f22565b96909563ffffffff613c43610220830183611f22565b9b909a169216906101a081013590356141a9565b6001600160401b0381613c706101206139cd9401611f03565b613c7d6101008301612379565b91613c8c6101e0820182611f22565b90613c9b610200840184611f22565b929091613cac6101c0860186611f22565b9690956101a063ffffffff613cc5610220840184611f22565b9c909b169316910135613fe5565b62015f90905a6113888360051c84010111613d7557613cf78261010083600e614309565b91828051613d9d5750613d0a8251613a89565b905a6113888260051c83010111613d7557610100613d2992600e614309565b51613d7157613d3f91506101005a91600e614309565b90815115613d4957565b7f84e81692000000000000000000000000000000000000000000000000000000005f5260045ffd5b5090565b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b9250505090565b61c350905a6113888360051c84010111613d7557613dc682608083600c614309565b91828051613d9d5750613dd98251613a89565b905a6113888260051c83010111613d75576080613df792600c614309565b51613d7157613d3f915060805a91600c614309565b62030d40905a6113888360051c84010111613d7557613e2f82602083600f614309565b91828051613d9d5750613e428251613a89565b905a6113888260051c83010111613d75576020613e6092600f614309565b51613d7157613d3f915060205a91600f614309565b6107d0905a6113888360051c84010111613d7557613e9782608083600b614309565b91828051613d9d5750613eaa8251613a89565b905a6113888260051c83010111613d75576080613ec892600b614309565b51613d7157613d3f915060805a91600b614309565b60405190613eed61012083611e36565b61010082527f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed610100836f024aa2b2f08f0a91260805272dc5105160208201527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860408201526f13e02b6052719f607dacd3a088274f6560608201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60808201526f0d1b3cc2c7027888be51d9ef691d77bc60a08201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60c08201526f13fa4d4a0ad8b1ce186ed5061789213d60e08201520152565b9590919293949998999796976102208a1480159061419d575b61418e57614019958a958c9561401395614333565b8461446e565b9190948061020011610136576140386101ff19820161020089016139e2565b908651158015614177575b61416b578061010011610136576101801161013657866140789261010061407299019889926080369101611f6f565b90614697565b9182511561416157614088613edd565b918161020011610136578160206140fb9281806040519781808a019c8d815192839201905e8901908282015f8152815193849201905e0101905f8252805192839101825e015f81526101ff19820161020088018237015f6101ff19820152836101ff19910301601f198101845283611e36565b61010011610136576139cd946101008061415c956080602080610280986040519b8c99518091848c015e8901908282015f8152815193849201905e0101948383873783860137016101808301375f8382015203610260810184520182611e36565b614756565b5050505050505f90565b50505050505050505f90565b505f516020614fe35f395f51905f52821015614043565b50505050505050505050505f90565b50610300881415613ffe565b949a9998969192939590979a6101208b148015906142fd575b6142ed576141db9689956141d595614333565b9161477e565b918461010011610136576141f760ff19860161010086016139e2565b83511580156142d6575b613baa576142159160808601948591614697565b93845115614161576080116101365761422c613edd565b918161010011610136576139cd95608061415c956142946101006020999760a08b809a6040519d8e9489828701998a378486015f8152815192839201905e8401908382015f8152815193849201905e0101828782375f838201520360e081018b520189611e36565b60405197518091878a015e8701928584013760a082015f815261010060ff1985019201903701015f607f1982015282607f19910301601f198101835282611e36565b505f516020614fe35f395f51905f52811015614201565b5050505050505050505050505f90565b506102008814156141c2565b60405182519095948493602080890194910191fa81028084529083016020016040523d03613d4957565b93959491929095604051916101008301948386106001600160401b038711176119fb57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c5261439e839e8388613885565b8094528381105f146143da575b8b52156143d2575b505052600319828101909152908301019052166143cd5750565b5f9052565b525f806143b3565b50826143ab565b604051906143f060a083611e36565b608082527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16080836f17f1d3a73197d7942695638c4fa9ac0f60208201527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60408201526f08b3f481e3aaa0f1a09e30ed741d8ae460608201520152565b939160609380610100116101365760808201905f516020614fe35f395f51905f526144c78160405160208101908b825260808760408301375f60c082015260a081526144bb60c082611e36565b5190200680968a614dcf565b91909860405160208101918252848760408301376144f86040828781015f838201520301601f198101835282611e36565b519020918209978815614668575f516020614fe35f395f51905f529061451c6143e1565b92095f516020614fe35f395f51905f52035f516020614fe35f395f51905f52811161065f57602060c08a61457b938360405196879360808386019b8c3760a08501528051918291018585015e8201908382015203018084520182611e36565b8161020011610136575f516020614fe35f395f51905f5261018085019589095f516020614fe35f395f51905f52035f516020614fe35f395f51905f52811161065f576145f39160a09160206040519687935180918386015e830101905f8252608089833760808201520301601f198101845283611e36565b6080116101365761460861460d923690611f6f565b614ee0565b938451614618575050565b909192505f516020614fe35f395f51905f5203905f516020614fe35f395f51905f52821161065f576139cd91608060405192602084013760a082015260a0815261466360c082611e36565b613da4565b50505050505091505060405161467f602082611e36565b5f815290604051614691602082611e36565b5f815290565b5f516020614fe35f395f51905f5290939293604051602081019182527f7a000000000000000000000000000000000000000000000000000000000000006040820152602181526146e8604182611e36565b51902006916146f56143e1565b925f516020614fe35f395f51905f52035f516020614fe35f395f51905f52811161065f5760c060209461460893869360806139cd9960405199858b9651918291018988015e8501938785015260408401378382015203018085520183611e36565b61475f90613e0c565b80511515908161476d575090565b6001915061477a90613925565b1490565b919060e0820190815115614dbd5793614956946040519160208301918683525f6040850152602c84526147b2604c85611e36565b60609788946149076003604051926147ca8985611e36565b603684526020808501947f484f4c44464153542d5630312d435330312d776974682d424c5331323338314786527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408201528a6040805161482b81611e1b565b8281528285820152015251986148866001836040518d819e8383019b8c5e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e1981018d52018b611e36565b604051926148948c85611e36565b604084528284019b601f1901368d376040519b8c945180918587015e840190838201905f8252519283915e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015288519081868583015e015f838201520301601f198101885287611e36565b6020604051916149178c84611e36565b6021835281830196601f198d013689376040519788945180918587015e840190838201905f8252519283915e01015f815203601f198101855284611e36565b614961610180611f54565b9161496f6040519384611e36565b6101808352601f19614982610180611f54565b013660208501376040519461499686611e1b565b85526020850193845260408501928352855160a081029080820460a0149015171561065f576149c790989298613a89565b9591891b9160c088015f5b8251811015614d7e578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c06908602010492160190614a17818d614f04565b91909115614d605760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa82518560208501945f51865201600181536020808b01938185858960025afa169584515f51188152600283536004898d01978389878560025afa169a88515f51188352600385538d019a838c878560025afa16938b515f5118835253858c0193849160025afa16938251908051915f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f198113614d34575b508452528651815191905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908285109003039203916f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab84108203015f198113614d08575b5088525260a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa1615613d755760a06001930152016149d2565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f614cc8565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac0000460100000000555591509201915f614bbd565b50505050505097505050505050505060206146916040519182611e36565b50505097505050505091505060805a604051926020840191600c60208351930191fa60071b3d81835260a0830160405203613d4957805115613d755790565b50505050604051614691602082611e36565b9192905f9360c08201519060e0830151928315614ed45792919036155f516020614fe35f395f51905f5201906001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601955b848110614e385750505050505050565b9091929598614e4c82849a9699979a614f04565b9a908b15614ec257918887928188819601965b870194859209920901950993600160205101806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811015614eb05791888792818095614e5f565b919a5094989597949693929150614e28565b5050505050505093505050505f905f90565b505f9550859450505050565b90614eea90613da4565b90815115613d71576139cd91614eff916132f1565b613e75565b91604083019060208401905b8451808510614f3f576001600160401b0384516010813591018652828160c01c03855260801c16018552614f10565b50929150608084019182519260a0860151925190606087019482865103905b80858313614fd75760100191823560e01c0191858313614fd7575060200190813560e01c01858211614f905790614f5e565b9590935083925b860190525282601b198201356bffffffffffffffffffffffff63ffffffff82169160201c1601039451808411614fcf575b5011150290565b92505f614fc8565b945050948392614f9756fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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
// the contract method with ID 0xcd5123b7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes) given) returns()
func (holdfast *Holdfast) PackAnswer(given Answer) []byte {
	enc, err := holdfast.abi.Pack("answer", given)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcd5123b7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes) given) returns()
func (holdfast *Holdfast) TryPackAnswer(given Answer) ([]byte, error) {
	return holdfast.abi.Pack("answer", given)
}

// PackAnswerBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe79fc652.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answerBatch(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes)[] answers) returns()
func (holdfast *Holdfast) PackAnswerBatch(answers []Answer) []byte {
	enc, err := holdfast.abi.Pack("answerBatch", answers)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswerBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe79fc652.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answerBatch(((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32),bytes32,bytes,bytes,bytes,bytes)[] answers) returns()
func (holdfast *Holdfast) TryPackAnswerBatch(answers []Answer) ([]byte, error) {
	return holdfast.abi.Pack("answerBatch", answers)
}

// PackAttest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6b896ac4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function attest((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32) challenge, bytes32 seed, uint8 outcome, bytes32 evidence) returns()
func (holdfast *Holdfast) PackAttest(challenge Challenge, seed [32]byte, outcome uint8, evidence [32]byte) []byte {
	enc, err := holdfast.abi.Pack("attest", challenge, seed, outcome, evidence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAttest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6b896ac4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function attest((bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32) challenge, bytes32 seed, uint8 outcome, bytes32 evidence) returns()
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

// PackRoundStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x44ecf22d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function roundStatus(bytes32 vault, uint32 round) view returns((uint32,uint8,bool,uint64,uint64,uint64))
func (holdfast *Holdfast) PackRoundStatus(vault [32]byte, round uint32) []byte {
	enc, err := holdfast.abi.Pack("roundStatus", vault, round)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRoundStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x44ecf22d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function roundStatus(bytes32 vault, uint32 round) view returns((uint32,uint8,bool,uint64,uint64,uint64))
func (holdfast *Holdfast) TryPackRoundStatus(vault [32]byte, round uint32) ([]byte, error) {
	return holdfast.abi.Pack("roundStatus", vault, round)
}

// UnpackRoundStatus is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x44ecf22d.
//
// Solidity: function roundStatus(bytes32 vault, uint32 round) view returns((uint32,uint8,bool,uint64,uint64,uint64))
func (holdfast *Holdfast) UnpackRoundStatus(data []byte) (RoundStatus, error) {
	out, err := holdfast.abi.Unpack("roundStatus", data)
	if err != nil {
		return *new(RoundStatus), err
	}
	out0 := *abi.ConvertType(out[0], new(RoundStatus)).(*RoundStatus)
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
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64,uint64,uint64),(uint32,uint8,bool,uint64,uint64,uint64)[],uint64) s)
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
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64,uint64,uint64),(uint32,uint8,bool,uint64,uint64,uint64)[],uint64) s)
func (holdfast *Holdfast) TryPackStatus(vault [32]byte) ([]byte, error) {
	return holdfast.abi.Pack("status", vault)
}

// UnpackStatus is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x52ad0d5e.
//
// Solidity: function status(bytes32 vault) view returns((address,address,bytes32,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,(uint32,uint32,uint32,uint32,uint32),(uint32,uint32,uint32,uint32,uint32),(uint32,uint8,bool,uint64,uint64,uint64),(uint32,uint8,bool,uint64,uint64,uint64)[],uint64) s)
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
// Solidity: event Opened(bytes32 indexed vault, uint32 indexed round, uint64 previous, uint64 time, (bytes32,uint32,address,uint8,bool,uint64,bytes32,bytes32,uint64,uint32,bytes32,uint64,bytes32) challenge, bytes scope)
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

