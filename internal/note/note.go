// Package note seals what a vault keeps on chain for its owner alone: the note in its terms, and the pointer in each
// command's head. Both kinds of vault do that alike, and differ in the note's first byte and in what follows it.
package note

import (
	"encoding/json"
	"errors"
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

// The kinds. A Sibling is a backup's replica whose keys come from the family secret, so that the vault's writers
// have them although it was made after their keys were. Its note names the family in the clear.
const (
	Backup  Kind = 1
	Sibling Kind = 2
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
type Format struct{ Keys secret.Keys }

var errNoKey = errors.New("it is not the vault that this writer's key was made for")

// Seal makes a note of content, which must have the JSON fields "family" and "url".
func (f Format) Seal(kind Kind, salt, family common.Hash, content any) ([]byte, error) {
	terms := anchor.Terms{Salt: salt, Note: []byte{byte(kind)}}
	if kind == Sibling {
		terms.Note = append(terms.Note, family[:]...)
	}
	key, _, err := f.noteKey(terms)
	if err != nil {
		return nil, err
	}
	plain, err := json.Marshal(content)
	return catalog.Seal(terms.Note, key, plain), err
}

// Open is the inverse of Seal.
func (f Format) Open(terms anchor.Terms, content any) error {
	if kind := KindOf(terms); kind != Backup && kind != Sibling && kind != InPlace {
		return fmt.Errorf("vault %s was not made in format %d or %d, which this release reads: upgrade holdfast", terms.Vault(), Backup, Sibling)
	}
	key, sealed, err := f.noteKey(terms)
	var plain []byte
	if err == nil {
		plain, err = catalog.Open(nil, key, sealed)
	}
	if err == nil {
		err = json.Unmarshal(plain, content)
	}
	if err != nil {
		return fmt.Errorf("read the note of vault %s: %w", terms.Vault(), err)
	}
	return nil
}

// split returns the keys of the replica that a note belongs to, and the note's sealed part.
func (f Format) split(terms anchor.Terms) (keys secret.Keys, sealed []byte, found bool) {
	if sealed = terms.Note[min(1, len(terms.Note)):]; KindOf(terms) != Sibling || len(sealed) < common.HashLength {
		return f.Keys, sealed, true
	}
	family, found := secret.Family(f.Keys, common.Hash(sealed))
	return family, sealed[common.HashLength:], found
}

func (f Format) noteKey(terms anchor.Terms) (key catalog.Key, sealed []byte, _ error) {
	keys, sealed, found := f.split(terms)
	if found {
		key, found = keys.Key("note", terms.Salt[:])
	}
	if !found {
		return key, nil, errNoKey
	}
	return key, sealed, nil
}

// OpenNote implements replica.Format.
func (f Format) OpenNote(terms anchor.Terms) (replica.Note, error) {
	var content struct {
		Family common.Hash
		URL    string
	}
	err := f.Open(terms, &content)
	keys, _, _ := f.split(terms) // Without them the note does not open.
	return replica.Note{Family: content.Family, InPlace: KindOf(terms) == InPlace, URL: content.URL, Keys: keys}, err
}

// pointerKey is lent to every writer that can open a note of the family.
func (f Format) pointerKey(family common.Hash) catalog.Key {
	key, _ := f.Keys.Key("pointer", family[:])
	return key
}

// OpenHead implements replica.Format.
func (f Format) OpenHead(family common.Hash, sealed []byte) (replica.Head, error) {
	pointer, err := catalog.OpenPointer(f.pointerKey(family), sealed)
	return HeadOf(pointer), err
}

// SealHead implements replica.Format.
func (f Format) SealHead(family common.Hash, head replica.Head) []byte {
	return PointerOf(head).Seal(f.pointerKey(family))
}

// HeadOf gives a pointer the form in which package replica carries it.
func HeadOf(pointer catalog.Pointer) replica.Head {
	if pointer == (catalog.Pointer{}) {
		return replica.Head{}
	}
	return replica.Head{Generation: pointer.Generation, Body: string(pointer.Body()), Undone: pointer.Undone}
}

// PointerOf is the inverse of HeadOf.
func PointerOf(head replica.Head) catalog.Pointer {
	return catalog.Pointer{Generation: head.Generation, Undone: head.Undone}.WithBody([]byte(head.Body))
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
