package vault

import (
	"cmp"
	"crypto/ecdsa"
	"encoding/json"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Secret is an owner's master secret. With the chain and the provider, it is all that a recovery needs.
type Secret [32]byte

// Account is the key of the owner's Ethereum account.
func (s Secret) Account() *ecdsa.PrivateKey { return secret.Secret(s).Account() }

func (s Secret) derive(purpose string, salt []byte) catalog.Key {
	return secret.Secret(s).Derive(purpose, salt)
}

const noteFormat = 1

// settings are what all replicas of a vault share. They never change.
type settings struct {
	// Family is the first replica's salt, from which the catalog's keys derive.
	Family    common.Hash `json:"family"`
	GroupSize uint32      `json:"group_size"`
	Parity    float64     `json:"parity"`
	Order     int         `json:"order"`
}

// note stands encrypted in a replica's terms, so that the secret and the chain are enough to recover.
type note struct {
	settings
	URL string `json:"url"`
}

func (s Secret) sealNote(salt common.Hash, n note) ([]byte, error) {
	plain, err := json.Marshal(n)
	return catalog.Seal([]byte{noteFormat}, s.derive("note", salt[:]), plain), err
}

func (s Secret) openNote(terms anchor.Terms) (n note, err error) {
	if len(terms.Note) == 0 || terms.Note[0] != noteFormat {
		return n, fmt.Errorf("vault %s was not made in format %d, which this release reads: upgrade holdfast", terms.Vault(), noteFormat)
	}
	plain, err := catalog.Open(nil, s.derive("note", terms.Salt[:]), terms.Note[1:])
	if err == nil {
		err = json.Unmarshal(plain, &n)
	}
	if err != nil {
		return n, fmt.Errorf("read the note of vault %s: %w", terms.Vault(), err)
	}
	return n, nil
}

// format is the replica.Format of a vault whose head points to a catalog.
type format struct{ secret Secret }

func (f format) OpenNote(terms anchor.Terms) (replica.Note, error) {
	n, err := f.secret.openNote(terms)
	return replica.Note{Family: n.Family, URL: n.URL}, err
}

func (f format) OpenHead(family common.Hash, sealed []byte) (replica.Head, error) {
	pointer, err := catalog.OpenPointer(f.secret.derive("pointer", family[:]), sealed)
	return headOf(pointer), err
}

func (f format) SealHead(family common.Hash, head replica.Head) []byte {
	return pointerOf(head).Seal(f.secret.derive("pointer", family[:]))
}

func headOf(pointer catalog.Pointer) replica.Head {
	if pointer == (catalog.Pointer{}) {
		return replica.Head{}
	}
	return replica.Head{Generation: pointer.Generation, Body: string(catalog.Head{pointer.Head}.Bytes())}
}

func pointerOf(head replica.Head) catalog.Pointer {
	locators, _ := catalog.ParseHead([]byte(head.Body)) // Only headOf makes a Body.
	return catalog.Pointer{Generation: head.Generation, Head: cmp.Or(locators...)}
}
