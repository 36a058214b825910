package packstore

import "github.com/holdfast-audit/holdfast/storage"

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
