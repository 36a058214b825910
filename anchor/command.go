package anchor

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/bindings"
)

// Kind says why an update was made. Contract 1 accepts any value, and contract 2 any below 128.
type Kind uint8

// The kinds that have names.
const (
	KindPut Kind = iota + 1
	KindEdit
	KindRemove
	KindPrune
	KindRenumber
	KindRepair
	KindSync
	KindReanchor
	KindWeights
	// KindScan adds objects to an in-place vault, and KindAccept also drops some that are gone or altered.
	KindScan
	KindAccept
	// KindUndo goes back to an earlier state, and KindMigrate brings one from another contract.
	KindUndo
	KindMigrate
)

// byWriter marks, on chain, the kind of a command whose head ends with its writer's account.
const byWriter Kind = 0x80

var kindNames = []string{"0", "put", "edit", "rm", "prune", "renumber", "repair", "sync", "reanchor", "weights", "scan", "accept", "undo", "migrate"}

// String is the kind's name, or its number if it has none.
func (k Kind) String() string {
	if int(k) < len(kindNames) {
		return kindNames[k]
	}
	return strconv.Itoa(int(k))
}

// MarshalText writes what String returns.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText reads a name or a number.
func (k *Kind) UnmarshalText(text []byte) error {
	if i := slices.Index(kindNames, string(text)); i >= 0 {
		*k = Kind(i)
		return nil
	}
	n, err := strconv.ParseUint(string(text), 10, 8)
	if err != nil {
		return fmt.Errorf("%.20q is not a kind of update", text)
	}
	*k = Kind(n)
	return nil
}

// Command is one update of a vault.
type Command struct {
	Vault    common.Hash `json:"vault"`
	Seq      uint64      `json:"seq"`      // from 1
	Previous common.Hash `json:"previous"` // the state it applies to
	Kind     Kind        `json:"kind"`
	// Version is the number that users see; maintenance leaves it as it was.
	Version     uint64      `json:"version"`
	PackRoot    common.Hash `json:"pack_root"`
	CatalogRoot common.Hash `json:"catalog_root"`
	ExtentsHash common.Hash `json:"extents_hash"`
	Blocks      uint64      `json:"blocks"`
	Head        []byte      `json:"head"`
	// Expiry is the last second at which it can land. Compute it from Client.Now.
	Expiry time.Time `json:"expiry"`
	// Writer, unless zero, is the account that signs in the owner's place.
	Writer common.Address `json:"writer,omitzero"`
}

// State is the vault's state after the command.
func (m Command) State() common.Hash {
	m = m.withWriterInside()
	return hashWords(
		hashText("Command(bytes32 vault,uint64 seq,bytes32 previous,uint8 kind,uint64 version,bytes32 packRoot,"+
			"bytes32 catalogRoot,bytes32 extentsHash,uint64 blocks,bytes head,uint64 expiry)"),
		m.Vault, word(m.Seq), m.Previous, word(m.Kind), word(m.Version), m.PackRoot,
		m.CatalogRoot, m.ExtentsHash, word(m.Blocks), crypto.Keccak256Hash(m.Head), word(uint64(m.Expiry.Unix())))
}

// withWriterInside gives the command the form that it has on chain, where it has no field for the writer.
func (m Command) withWriterInside() Command {
	if m.Writer != (common.Address{}) {
		m.Kind, m.Head, m.Writer = m.Kind|byWriter, slices.Concat(m.Head, m.Writer[:]), common.Address{}
	}
	return m
}

// Validate checks the limits that do not depend on the chain.
func (m Command) Validate() error {
	switch {
	case len(m.withWriterInside().Head) > maxHead:
		return refusalNamed("HeadTooLong")
	case m.Blocks >= 1<<40:
		return refusalNamed("TooManyBlocks")
	case m.Expiry.Unix() <= 0:
		return ErrExpired
	}
	return nil
}

func (m Command) binding() bindings.Command {
	m = m.withWriterInside()
	return bindings.Command{
		Vault: m.Vault, Seq: m.Seq, Previous: m.Previous, Kind: uint8(m.Kind), Version: m.Version,
		PackRoot: m.PackRoot, CatalogRoot: m.CatalogRoot, ExtentsHash: m.ExtentsHash, Blocks: m.Blocks,
		Head: m.Head, Expiry: uint64(m.Expiry.Unix()),
	}
}

func commandOf(b bindings.Command) *Command {
	m := &Command{
		Vault: b.Vault, Seq: b.Seq, Previous: b.Previous, Kind: Kind(b.Kind), Version: b.Version,
		PackRoot: b.PackRoot, CatalogRoot: b.CatalogRoot, ExtentsHash: b.ExtentsHash, Blocks: b.Blocks,
		Head: b.Head, Expiry: unix(b.Expiry),
	}
	if end := len(m.Head) - common.AddressLength; m.Kind >= byWriter && end >= 0 && common.Address(m.Head[end:]) != (common.Address{}) {
		m.Kind, m.Head, m.Writer = m.Kind&^byWriter, m.Head[:end], common.Address(m.Head[end:])
	}
	return m
}
