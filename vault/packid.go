package vault

import (
	"crypto/rand"

	"github.com/holdfast-audit/holdfast/storage"
)

// packKind is the last byte of a pack's id. Packs with one id hold the same blocks in every replica.
type packKind byte

const (
	dataPack packKind = iota
	catalogPack
	// A twinPack repeats the catalog pack of otherwise the same id, under a mask of its own.
	twinPack
)

func newPackID(kind packKind) (id storage.PackID) {
	_, _ = rand.Read(id[:]) // never fails
	return withKind(id, kind)
}

func kindOf(id storage.PackID) packKind { return packKind(id[len(id)-1]) }

func withKind(id storage.PackID, kind packKind) storage.PackID {
	id[len(id)-1] = byte(kind)
	return id
}

// original is the id under which the index knows a pack.
func original(id storage.PackID) storage.PackID { return withKind(id, min(kindOf(id), catalogPack)) }

// storedAs lists the ids under which a provider keeps a pack.
func storedAs(id storage.PackID) []storage.PackID {
	if kindOf(id) == dataPack {
		return []storage.PackID{id}
	}
	return []storage.PackID{withKind(id, catalogPack), withKind(id, twinPack)}
}
