package catalog

import (
	"cmp"
	"encoding/binary"
	"fmt"

	"github.com/holdfast-audit/holdfast/storage"
)

// The index and the list of versions are a log of these items, kept in segments.
const (
	itemPack = 1 + iota
	itemVersion
)

// Version is one state of the owner's files.
type Version struct {
	Number uint32
	// Kind is that of the update command.
	Kind uint8
	// Written is the writer's clock, in Unix seconds. The chain's time is the one that counts.
	Written int64
	Names   Subtree
	// Weights names the record that holds the Huffman tree, and WeightsRoot is that tree's root.
	Weights     storage.Hash
	WeightsRoot storage.Hash
	// Cost counts the sealed bytes of the chunks and nodes that the version added.
	Cost uint64
}

// Root is the catalog root that the chain anchors.
func (v Version) Root() storage.Hash { return storage.HashPair(v.Names.Hash, v.WeightsRoot) }

// AppendVersion appends a version to a segment.
func AppendVersion(segment []byte, v Version) []byte {
	segment = appendNumbers(segment, itemVersion, uint64(v.Number), uint64(v.Kind), v.Names.Files, v.Names.Bytes, v.Cost)
	segment = binary.AppendVarint(segment, v.Written)
	return append(append(append(segment, v.Names.Hash[:]...), v.Weights[:]...), v.WeightsRoot[:]...)
}

// AppendPlaced appends blobs to a segment. Those of one pack should come together, by offset.
func AppendPlaced(segment []byte, blobs []Placed) []byte {
	for len(blobs) > 0 {
		count := 1
		for count < len(blobs) && blobs[count].Pack == blobs[0].Pack {
			count++
		}
		segment = appendNumbers(append(appendNumbers(segment, itemPack), blobs[0].Pack[:]...), uint64(count))
		end := uint32(0)
		for _, blob := range blobs[:count] {
			segment = appendNumbers(append(segment, blob.name[:]...), uint64(blob.epoch), uint64(blob.Offset-end), uint64(blob.Length))
			end = blob.Offset + blob.Length
		}
		blobs = blobs[count:]
	}
	return segment
}

// SegmentBytes is about where Segments starts a new one. A whole log may be more than one blob can hold.
const SegmentBytes = 1 << 20

// Segments encodes a part of a log in one segment or more. The blobs are all in the first.
func Segments(blobs []Placed, versions []Version, notes Notes) (segments [][]byte) {
	open := AppendPlaced(nil, blobs)
	for _, version := range versions {
		if len(open) >= SegmentBytes {
			segments, open = append(segments, open), nil
		}
		open = AppendVersion(open, version)
	}
	var noted []byte
	for _, note := range notes.encode() {
		if size := len(open) + len(noted); size > 0 && size+len(note) > SegmentBytes {
			segments, open, noted = append(segments, appendAsPacks(open, noted)), nil, nil
		}
		noted = append(noted, note...)
	}
	return append(segments, appendAsPacks(open, noted))
}

// ReadSegment passes the segment's blobs to add and returns its versions.
func ReadSegment(segment []byte, add func(Placed)) ([]Version, error) {
	return ReadLog(segment, add, &Notes{})
}

// ReadLog is ReadSegment that also adds the segment's notes to notes.
func ReadLog(segment []byte, add func(Placed), notes *Notes) ([]Version, error) {
	d := decoder{rest: segment}
	var noted []byte
	var versions []Version
	for d.more() {
		switch d.uint8() {
		case itemPack:
			var blob Placed
			d.fill(blob.Pack[:])
			n := d.count()
			if n == 0 {
				noted = append(noted, blob.Pack[:]...)
			}
			for ; n > 0 && !d.failed; n-- {
				d.fill(blob.name[:])
				blob.epoch = d.uint32()
				blob.Offset += blob.Length + d.uint32()
				blob.Length = d.uint32()
				add(blob)
			}
		case itemVersion:
			v := Version{Number: d.uint32(), Kind: d.uint8(), Names: Subtree{Files: d.size(), Bytes: d.size()}, Cost: d.size()}
			v.Written, v.Names.Hash, v.Weights, v.WeightsRoot = d.int64(), d.hash(), d.hash(), d.hash()
			versions = append(versions, v)
		default:
			d.fail()
		}
	}
	if err := cmp.Or(d.finish(), notes.read(noted)); err != nil {
		return nil, fmt.Errorf("read the index: %w", err)
	}
	return versions, nil
}
