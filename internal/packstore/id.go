package packstore

import (
	"crypto/rand"

	"github.com/holdfast-audit/holdfast/storage"
)

// Kind is the last byte of a pack's id. Packs with one id hold the same blocks in every replica.
type Kind byte

const (
	// Data packs are read in parts.
	Data Kind = iota
	// Metadata packs are small, are read whole, and are cached in the home.
	Metadata
	// Twin packs repeat the Metadata pack of otherwise the same id, under a mask of their own.
	Twin
	// Objects packs stand for the objects of a source. They are listed and surveyed here, and never read or mended.
	Objects
)

// format says how a pack is masked. A pack of format 1 has none of these, and an id that is random but for its kind.
type format byte

const (
	// maskedParity keeps a provider from computing parity from data, or data from parity, and so storing only one.
	maskedParity format = 1 << iota
	// familyKeys has the pack's masks come from the family secret, which writers have. The first release
	// can't read such a copy, so they are used only on a contract that it refuses anyway.
	familyKeys
)

// formatMark follows the random part of an id of format 2, and is followed by the format and the kind.
const (
	formatMark = "hfpk2"
	formatAt   = len(storage.PackID{}) - 2
)

func newID(kind Kind, f format) (id storage.PackID) {
	_, _ = rand.Read(id[:]) // never fails
	copy(id[formatAt-len(formatMark):], formatMark)
	id[formatAt] = byte(f)
	return withKind(id, kind)
}

func (f format) isOf(id storage.PackID) bool {
	return string(id[formatAt-len(formatMark):formatAt]) == formatMark && format(id[formatAt])&f != 0
}

// KindOf reads a pack's kind from its id.
func KindOf(id storage.PackID) Kind { return Kind(id[len(id)-1]) }

func withKind(id storage.PackID, kind Kind) storage.PackID {
	id[len(id)-1] = byte(kind)
	return id
}

// original is the id by which callers know a pack.
func original(id storage.PackID) storage.PackID {
	if KindOf(id) == Twin {
		return withKind(id, Metadata)
	}
	return id
}

// StoredAs lists the ids under which a provider keeps a pack.
func StoredAs(id storage.PackID) []storage.PackID {
	if KindOf(id) == Data || KindOf(id) == Objects {
		return []storage.PackID{id}
	}
	return []storage.PackID{withKind(id, Metadata), withKind(id, Twin)}
}
