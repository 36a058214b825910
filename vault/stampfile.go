package vault

import (
	"bytes"
	"os"
	"slices"
	"sort"

	"github.com/holdfast-audit/holdfast/internal/cache"
)

const (
	fingerprintSize = len(fingerprint{})
	stampBlockBytes = 64 * fingerprintSize
)

// stampFile is a sorted list of fingerprints in the cache, searched in place. One that is missing or damaged is empty.
type stampFile struct {
	file *os.File
	// lasts has the last fingerprint of each block.
	lasts []fingerprint
	bytes int
	sum   fingerprint
	block [stampBlockBytes]byte
}

func openStampFile(c cache.Dir, name []byte) *stampFile {
	f := &stampFile{}
	f.file = c.Open(name, stampBlockBytes, func(block []byte) {
		var last fingerprint
		for ; len(block) >= fingerprintSize; block = block[fingerprintSize:] {
			last = fingerprint(block)
			f.sum.add(last)
			f.bytes += fingerprintSize
		}
		f.lasts = append(f.lasts, last)
	})
	if f.file == nil {
		return &stampFile{}
	}
	return f
}

func (f *stampFile) close() {
	if f.file != nil {
		_ = f.file.Close()
	}
}

// find returns a fingerprint that begins with prefix, or nil.
func (f *stampFile) find(prefix []byte) *fingerprint {
	number, _ := slices.BinarySearchFunc(f.lasts, prefix, func(last fingerprint, prefix []byte) int { return bytes.Compare(last[:], prefix) })
	if number == len(f.lasts) {
		return nil
	}
	block := f.block[:min(stampBlockBytes, f.bytes-number*stampBlockBytes)]
	if _, err := f.file.ReadAt(block, int64(number*stampBlockBytes)); err != nil {
		return nil // The local file is read instead.
	}
	at := sort.Search(len(block)/fingerprintSize, func(i int) bool { return bytes.Compare(block[i*fingerprintSize:][:len(prefix)], prefix) >= 0 })
	if block = block[at*fingerprintSize:]; !bytes.HasPrefix(block, prefix) {
		return nil
	}
	return new(fingerprint(block))
}
