package catalog

import (
	"fmt"

	"github.com/holdfast-audit/holdfast/storage"
)

// HashRecord hashes a blob that is neither chunk nor node: a head, a segment, a page of a run, a Huffman tree.
func HashRecord(plain []byte) storage.Hash { return hashIn(domainRecord, plain) }

// Locator finds a record without the index.
type Locator struct {
	Hash storage.Hash
	Location
}

func (l Locator) append(to []byte) []byte {
	return appendNumbers(append(append(to, l.Hash[:]...), l.Pack[:]...), uint64(l.Offset), uint64(l.Length))
}

func (d *decoder) locator() (l Locator) {
	l.Hash = d.hash()
	d.fill(l.Pack[:])
	l.Offset, l.Length = d.uint32(), d.uint32()
	return l
}

// Limits on a head's runs, which bound what one lookup can cost.
const (
	MostRuns     = 64
	MaxRunHeight = 8
	// maxRunSize keeps sums over all runs from overflowing.
	maxRunSize = 1 << 54
)

// Run is a sorted part of the index, kept as a B-tree of pages.
type Run struct {
	Root Locator
	// Height is 0 if the root is a leaf.
	Height uint8
	// Blobs counts its entries, and Bytes what its pages take as they are stored.
	Blobs, Bytes uint64
}

// Head lists the parts of the index, oldest first.
type Head struct {
	Runs []Run
	// Segments are the records whose concatenation is the log: the versions, and the blobs that no run has yet.
	Segments []Locator
}

// Bytes encodes the head. Without runs it is as the first release reads it.
func (h Head) Bytes() []byte {
	var encoded []byte
	if len(h.Runs) > 0 {
		encoded = appendNumbers(encoded, uint64(len(h.Runs)))
	}
	for _, run := range h.Runs {
		encoded = appendNumbers(run.Root.append(encoded), uint64(run.Height), run.Blobs, run.Bytes)
	}
	for _, segment := range h.Segments {
		encoded = segment.append(encoded)
	}
	return encoded
}

// ParseHead is the inverse of Bytes. The pointer says whether there are runs.
func ParseHead(encoded []byte, hasRuns bool) (head Head, _ error) {
	d := decoder{rest: encoded}
	if hasRuns {
		if head.Runs = make([]Run, d.atMost(MostRuns)); len(head.Runs) == 0 {
			d.fail()
		}
	}
	for i := range head.Runs {
		head.Runs[i] = Run{d.locator(), uint8(d.atMost(MaxRunHeight)), d.atMost(maxRunSize), d.atMost(maxRunSize)}
	}
	for d.more() {
		head.Segments = append(head.Segments, d.locator())
	}
	if err := d.finish(); err != nil {
		return Head{}, fmt.Errorf("read the catalog's head: %w", err)
	}
	return head, nil
}
