// Package note seals what a vault keeps on chain for its owner alone: the note in its terms, and the pointer in each
// command's head. Both kinds of vault do that alike, and differ in the note's first byte and in what follows it.
package note

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Kind is the first byte of a note. A release refuses a vault of a kind that it does not know.
type Kind byte

// The kinds.
const (
	Backup  Kind = 1
	InPlace Kind = 0x81
)

// KindOf is 0 for terms without a note.
func KindOf(terms anchor.Terms) Kind {
	if len(terms.Note) == 0 {
		return 0
	}
	return Kind(terms.Note[0])
}

// Format is the replica.Format of an owner's vaults.
type Format struct{ Secret secret.Secret }

// Seal makes a note of content, which must have the JSON fields "family" and "url".
func (f Format) Seal(kind Kind, salt common.Hash, content any) ([]byte, error) {
	plain, err := json.Marshal(content)
	return catalog.Seal([]byte{byte(kind)}, f.Secret.Derive("note", salt[:]), plain), err
}

// Open is the inverse of Seal.
func (f Format) Open(terms anchor.Terms, content any) error {
	if kind := KindOf(terms); kind != Backup && kind != InPlace {
		return fmt.Errorf("vault %s was not made in format %d, which this release reads: upgrade holdfast", terms.Vault(), Backup)
	}
	plain, err := catalog.Open(nil, f.Secret.Derive("note", terms.Salt[:]), terms.Note[1:])
	if err == nil {
		err = json.Unmarshal(plain, content)
	}
	if err != nil {
		return fmt.Errorf("read the note of vault %s: %w", terms.Vault(), err)
	}
	return nil
}

// OpenNote implements replica.Format.
func (f Format) OpenNote(terms anchor.Terms) (n replica.Note, err error) {
	err = f.Open(terms, &n)
	return n, err
}

// OpenHead implements replica.Format.
func (f Format) OpenHead(family common.Hash, sealed []byte) (replica.Head, error) {
	pointer, err := catalog.OpenPointer(f.Secret.Derive("pointer", family[:]), sealed)
	return HeadOf(pointer), err
}

// SealHead implements replica.Format.
func (f Format) SealHead(family common.Hash, head replica.Head) []byte {
	return PointerOf(head).Seal(f.Secret.Derive("pointer", family[:]))
}

// HeadOf gives a pointer the form in which package replica carries it.
func HeadOf(pointer catalog.Pointer) replica.Head {
	if pointer == (catalog.Pointer{}) {
		return replica.Head{}
	}
	return replica.Head{Generation: pointer.Generation, Body: string(catalog.Head{pointer.Head}.Bytes())}
}

// PointerOf is the inverse of HeadOf.
func PointerOf(head replica.Head) catalog.Pointer {
	locators, _ := catalog.ParseHead([]byte(head.Body)) // Only HeadOf makes a Body.
	return catalog.Pointer{Generation: head.Generation, Head: cmp.Or(locators...)}
}

// HeadBlob finds the blob that all others hang on. Its result is nil for an empty vault.
func HeadBlob(keys *catalog.Keys, head replica.Head) *packstore.Blob {
	if head.Generation == 0 {
		return nil
	}
	at := PointerOf(head).Head
	return &packstore.Blob{Location: packstore.Location(at.Location), Open: func(sealed []byte) error {
		_, err := catalog.Open(nil, keys.Ref(at.Hash, 0).Key, sealed)
		return err
	}}
}
