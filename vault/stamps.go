package vault

import (
	"bytes"
	"crypto/sha256"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// fingerprint says that a file on this machine, while its stamp stays the same, has a certain content.
type fingerprint [16]byte

func fingerprintOf(item *folder.Item, content catalog.Ref) fingerprint {
	sum := sha256.Sum256(slices.Concat(item.Stamp.Bytes[:], content.Hash[:], []byte(item.Path)))
	return fingerprint(sum[:])
}

func compareFingerprints(a, b fingerprint) int { return bytes.Compare(a[:], b[:]) }

// stamps spares unchanged files a second reading. It stays in the home: inodes and change
// times mean nothing elsewhere, and in the catalog they would make versions of no change.
type stamps struct {
	cache  cache.Dir
	name   [32]byte
	before []fingerprint
	after  []fingerprint
}

func stampCache(home string) cache.Dir { return cache.In(home, "stamps") }

func loadStamps(c cache.Dir, root string) *stamps {
	s := &stamps{cache: c, name: sha256.Sum256([]byte(root))}
	for encoded := c.Read(s.name[:]); len(encoded) >= len(fingerprint{}); encoded = encoded[len(fingerprint{}):] {
		s.before = append(s.before, fingerprint(encoded))
	}
	return s
}

func (s *stamps) vouchFor(item *folder.Item, content catalog.Ref) bool {
	_, found := slices.BinarySearchFunc(s.before, fingerprintOf(item, content), compareFingerprints)
	return found
}

func (s *stamps) remember(item *folder.Item, content catalog.Ref) {
	if item.Stamp.Trusted {
		s.after = append(s.after, fingerprintOf(item, content))
	}
}

// save may come before the commit: a fingerprint is true whether or not that content gets stored.
func (s *stamps) save() error {
	if slices.SortFunc(s.after, compareFingerprints); slices.Equal(s.before, s.after) {
		return nil
	}
	encoded := make([]byte, 0, len(s.after)*len(fingerprint{}))
	for _, f := range s.after {
		encoded = append(encoded, f[:]...)
	}
	return s.cache.Write(s.name[:], encoded)
}
