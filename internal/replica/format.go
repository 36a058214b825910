package replica

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Format is how one kind of vault reads and writes the encrypted parts of its terms and commands.
type Format interface {
	OpenNote(terms anchor.Terms) (Note, error)
	OpenHead(family common.Hash, sealed []byte) (Head, error)
	SealHead(family common.Hash, head Head) []byte
}

// Note is what this package needs of the note in a replica's terms.
type Note struct {
	// Family is the salt of the vault's first replica, which all its replicas name.
	Family common.Hash
	// InPlace is the same for all of them too.
	InPlace bool
	// URL is where the provider answered when the replica was made.
	URL string
	// Keys give the replica's own: those of its tags and masks.
	Keys secret.Keys
}

// Head leads to a vault's content. Replicas with equal heads hold the same content. A new vault's is zero.
type Head struct {
	// Generation counts the heads that the vault has had, and so orders them.
	Generation uint64
	Body       string
	// Undone is the highest version number that an undo has left behind.
	Undone uint32
}

// State is what an update command says, but for the packs, which differ between replicas.
type State struct {
	Kind    anchor.Kind
	Head    Head
	Version uint64
	Root    common.Hash
}
