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
// Its first bytes say so of the stamp without the change time.
type fingerprint [16]byte

const withoutChangeTime = 10

func fingerprintOf(item *folder.Item, content catalog.Ref) fingerprint {
	f, stamp := strictFingerprintOf(item, content), item.Stamp.WithoutChangeTime()
	sum := sha256.Sum256(slices.Concat(stamp[:], content.Hash[:], []byte(item.Path)))
	copy(f[:withoutChangeTime], sum[:])
	return f
}

// strictFingerprintOf is also what the first release remembered, so that an upgrade need not read every file again.
func strictFingerprintOf(item *folder.Item, content catalog.Ref) fingerprint {
	sum := sha256.Sum256(slices.Concat(item.Stamp.Bytes[:], content.Hash[:], []byte(item.Path)))
	return fingerprint(sum[:])
}

func compareFingerprints(a, b fingerprint) int { return bytes.Compare(a[:], b[:]) }

// stamps spares unchanged files a second reading. It stays in the home: inodes and change
// times mean nothing elsewhere, and in the catalog they would make versions of no change.
type stamps struct {
	cache       cache.Dir
	name        [32]byte
	before      []fingerprint
	after       []fingerprint
	ignoreCtime bool
}

func stampCache(home string) cache.Dir { return cache.In(home, "stamps") }

func loadStamps(c cache.Dir, root string, ignoreCtime bool) *stamps {
	s := &stamps{cache: c, name: sha256.Sum256([]byte(root)), ignoreCtime: ignoreCtime}
	for encoded := c.Read(s.name[:]); len(encoded) >= len(fingerprint{}); encoded = encoded[len(fingerprint{}):] {
		s.before = append(s.before, fingerprint(encoded))
	}
	return s
}

// vouchFor returns the fingerprint to keep if the file need not be read. Where it overlooks a change time, that
// is the old one, so that the next put which heeds change times does read the file.
func (s *stamps) vouchFor(item *folder.Item, content catalog.Ref) *fingerprint {
	now, compared := fingerprintOf(item, content), len(fingerprint{})
	if s.ignoreCtime {
		compared = withoutChangeTime
	}
	at, found := slices.BinarySearchFunc(s.before, now, func(a, b fingerprint) int { return bytes.Compare(a[:compared], b[:compared]) })
	if found {
		return &s.before[at]
	} else if _, found := slices.BinarySearchFunc(s.before, strictFingerprintOf(item, content), compareFingerprints); found {
		return &now
	}
	return nil
}

func (s *stamps) keep(f fingerprint) { s.after = append(s.after, f) }

func (s *stamps) remember(item *folder.Item, content catalog.Ref) {
	if item.Stamp.Trusted {
		s.keep(fingerprintOf(item, content))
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
