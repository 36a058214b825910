package vault

import (
	"bufio"
	"crypto/sha256"
	"crypto/subtle"
	"io"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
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

// add makes f the sum of a set of fingerprints, which tells it from any other set.
func (f *fingerprint) add(other fingerprint) { subtle.XORBytes(f[:], f[:], other[:]) }

// stamps spares unchanged files a second reading. It stays in the home: inodes and change
// times mean nothing elsewhere, and in the catalog they would make versions of no change.
type stamps struct {
	cache       cache.Dir
	name        [32]byte
	before      *stampFile
	ignoreCtime bool
	// after has the fingerprints as the names of its blobs.
	after *blobindex.Table
	sum   fingerprint
}

func stampCache(home string) cache.Dir { return cache.In(home, "stamps") }

// loadStamps leaves it to the caller to close before and after.
func loadStamps(s snapshot, root string, ignoreCtime bool) *stamps {
	c, name := stampCache(s.home), sha256.Sum256([]byte(root))
	return &stamps{cache: c, name: name, before: openStampFile(c, name[:]), ignoreCtime: ignoreCtime, after: s.newTable()}
}

// vouchFor returns the fingerprint to keep if the file need not be read. Where it overlooks a change time, that
// is the old one, so that the next put which heeds change times does read the file.
func (s *stamps) vouchFor(item *folder.Item, content catalog.Ref) *fingerprint {
	now, compared := fingerprintOf(item, content), len(fingerprint{})
	if s.ignoreCtime {
		compared = withoutChangeTime
	}
	if kept := s.before.find(now[:compared]); kept != nil {
		return kept
	} else if strict := strictFingerprintOf(item, content); s.before.find(strict[:]) != nil {
		return &now
	}
	return nil
}

func (s *stamps) keep(f fingerprint) error {
	s.sum.add(f)
	return s.after.Add(catalog.Placed{ID: catalog.NewID(f, 0)})
}

func (s *stamps) remember(item *folder.Item, content catalog.Ref) error {
	if !item.Stamp.Trusted {
		return nil
	}
	return s.keep(fingerprintOf(item, content))
}

// save may come before the commit: a fingerprint is true whether or not that content gets stored.
func (s *stamps) save() error {
	defer s.after.Close()
	if s.sum == s.before.sum {
		return nil
	}
	return s.cache.WriteWith(s.name[:], func(file io.Writer) error {
		buffered := bufio.NewWriterSize(file, 64<<10)
		for kept, err := range s.after.All() {
			if err != nil {
				return err
			}
			name := kept.Name()
			_, _ = buffered.Write(name[:]) // Flush has its error.
		}
		return buffered.Flush()
	})
}
