package blobindex

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// errScratch is no integrity error, since it says nothing about the vault.
var errScratch = errors.New("a temporary file in the home's cache does not read as it was written")

// spill is a run in a file of its own. Its locators have a page's place in the file where a pack's id would be.
type spill struct {
	run    catalog.Run
	file   *cache.Scratch
	filter filter
}

// newSpill is told how many blobs there are at most.
func newSpill(dir cache.Dir, blobs Stream, most uint64) (*spill, error) {
	file, err := dir.NewScratch()
	if err != nil {
		return nil, err
	}
	s := &spill{file: file, filter: newFilter(most)}
	writer, written := bufio.NewWriterSize(file, 256<<10), uint64(0)
	s.run, err = Write(func(page []byte) (at catalog.Locator, err error) {
		at.Hash, at.Length = catalog.HashRecord(page), uint32(len(page))
		binary.BigEndian.PutUint64(at.Pack[:], written)
		written += uint64(len(page))
		_, err = writer.Write(page)
		return at, err
	}, func(yield func(catalog.Placed, error) bool) {
		for blob, err := range blobs {
			if s.filter.add(blob.ID); !yield(blob, err) {
				return
			}
		}
	})
	if err == nil {
		err = writer.Flush()
	}
	if err != nil {
		file.Discard()
		return nil, fmt.Errorf("write to the cache: %w", err)
	}
	return s, nil
}

func (s *spill) load(at catalog.Locator) ([]byte, error) {
	page := make([]byte, at.Length)
	if _, err := s.file.ReadAt(page, int64(binary.BigEndian.Uint64(at.Pack[:]))); err != nil {
		return nil, fmt.Errorf("%w: %w", errScratch, err)
	} else if catalog.HashRecord(page) != at.Hash {
		return nil, errScratch
	}
	return page, nil
}
