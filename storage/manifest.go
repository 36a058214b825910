package storage

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
)

const (
	// MaxPackBlocks is the most blocks in one pack, parity included.
	MaxPackBlocks = 512
	// LeafSize is the size of an encoded leaf.
	LeafSize = len(PackID{}) + len(Hash{}) + audit.ExtentSize

	manifestFormat = 1
)

// PackID is the owner's name for a pack. It stays the same across replicas and renumbering.
type PackID [16]byte

// Leaf describes one pack in the sum tree.
type Leaf struct {
	ID PackID
	// Root is the Merkle root over the stored blocks, and the pack's name at the provider.
	Root Hash
	// Tags holds the tag ids of the pack's blocks, in order. Its Count is the pack's length.
	Tags audit.Extent
}

// Append appends the leaf's encoding.
func (l Leaf) Append(to []byte) []byte {
	return l.Tags.Append(append(append(to, l.ID[:]...), l.Root[:]...))
}

// ParseLeaf is the inverse of Append. It refuses a leaf that no pack can have.
func ParseLeaf(b []byte) (Leaf, error) {
	if len(b) != LeafSize {
		return Leaf{}, fmt.Errorf("a leaf has %d bytes, not %d", LeafSize, len(b))
	}
	const rootAt, tagsAt = len(PackID{}), LeafSize - audit.ExtentSize
	leaf := Leaf{PackID(b), Hash(b[rootAt:]), audit.ParseExtent([audit.ExtentSize]byte(b[tagsAt:]))}
	return leaf, leaf.check()
}

func (l Leaf) check() error {
	if l.Tags.Count == 0 || l.Tags.Count > MaxPackBlocks {
		return fmt.Errorf("pack %s has %d blocks, but a pack has 1 to %d", l.Root, l.Tags.Count, MaxPackBlocks)
	}
	if l.endIndex() > math.MaxUint32 {
		return fmt.Errorf("the tag ids of pack %s overflow their run", l.Root)
	}
	return nil
}

func (l Leaf) endIndex() uint64 { return uint64(l.Tags.First) + uint64(l.Tags.Count) }

// Manifest lists the packs of one state of a vault, ordered by tag id. That order
// is canonical, and lets the packs of one upload merge into one extent.
type Manifest []Leaf

// Apply returns the manifest without remove and with add. Every removed leaf must be
// present, and the result must hold no pack or tag id twice.
func (m Manifest) Apply(add, remove []Leaf) (Manifest, error) {
	dropped := make(map[Leaf]bool, len(remove))
	for _, leaf := range remove {
		dropped[leaf] = true
	}
	next := slices.DeleteFunc(slices.Clone(m), func(leaf Leaf) bool { return dropped[leaf] })
	if len(next) != len(m)-len(remove) {
		return nil, errors.New("a pack to remove is not in the manifest")
	}
	next = append(next, add...)
	slices.SortFunc(next, compareLeaves)
	return next, next.check()
}

func compareLeaves(a, b Leaf) int {
	return cmp.Or(cmp.Compare(a.Tags.Run, b.Tags.Run), cmp.Compare(a.Tags.First, b.Tags.First))
}

// Diff lists what Apply needs to turn m into next.
func (m Manifest) Diff(next Manifest) (add, remove []Leaf) {
	return next.without(m), m.without(next)
}

func (m Manifest) without(other Manifest) []Leaf {
	var rest []Leaf
	for _, leaf := range m {
		if i, found := slices.BinarySearchFunc(other, leaf, compareLeaves); !found || other[i] != leaf {
			rest = append(rest, leaf)
		}
	}
	return rest
}

func (m Manifest) check() error {
	ids, roots := make(map[PackID]bool, len(m)), make(map[Hash]bool, len(m))
	for i, leaf := range m {
		if err := leaf.check(); err != nil {
			return err
		}
		if ids[leaf.ID] || roots[leaf.Root] {
			return fmt.Errorf("pack %s is listed twice", leaf.Root)
		}
		ids[leaf.ID], roots[leaf.Root] = true, true
		if i == 0 {
			continue
		}
		before := m[i-1]
		if compareLeaves(before, leaf) >= 0 || before.Tags.Run == leaf.Tags.Run && before.endIndex() > uint64(leaf.Tags.First) {
			return fmt.Errorf("the tag ids of pack %s overlap or precede those of pack %s", leaf.Root, before.Root)
		}
	}
	return nil
}

// Extents lists the live tag ids, with neighbours merged.
func (m Manifest) Extents() audit.Extents {
	var extents audit.Extents
	for i, leaf := range m {
		if i > 0 && m[i-1].Tags.Run == leaf.Tags.Run && m[i-1].endIndex() == uint64(leaf.Tags.First) {
			extents[len(extents)-1].Count += leaf.Tags.Count
		} else {
			extents = append(extents, leaf.Tags)
		}
	}
	return extents
}

// Blocks counts the blocks of all packs.
func (m Manifest) Blocks() uint64 {
	var blocks uint64
	for _, leaf := range m {
		blocks += uint64(leaf.Tags.Count)
	}
	return blocks
}

// Address is where a block lies.
type Address struct {
	// Pack is an index into the manifest.
	Pack int
	// Block counts from the start of the pack.
	Block uint32
}

// Locate finds the blocks at the given positions, which must not decrease.
func (m Manifest) Locate(positions []uint64) ([]Address, error) {
	addresses := make([]Address, len(positions))
	pack, start := 0, uint64(0)
	for i, position := range positions {
		for pack < len(m) && position >= start+uint64(m[pack].Tags.Count) {
			start += uint64(m[pack].Tags.Count)
			pack++
		}
		if pack == len(m) || position < start {
			return nil, fmt.Errorf("position %d is out of order or beyond the vault's %d blocks", position, m.Blocks())
		}
		addresses[i] = Address{pack, uint32(position - start)}
	}
	return addresses, nil
}

// Bytes encodes the manifest: a format byte, then the leaves.
func (m Manifest) Bytes() []byte {
	encoded := append(make([]byte, 0, 1+len(m)*LeafSize), manifestFormat)
	for _, leaf := range m {
		encoded = leaf.Append(encoded)
	}
	return encoded
}

// ParseManifest is the inverse of Bytes. It refuses what Apply would not have produced.
func ParseManifest(b []byte) (Manifest, error) {
	if len(b)%LeafSize != 1 {
		return nil, fmt.Errorf("a manifest can't be %d bytes long", len(b))
	}
	if b[0] != manifestFormat {
		return nil, fmt.Errorf("the manifest has format %d, and this release reads format %d", b[0], manifestFormat)
	}
	m := make(Manifest, 0, len(b)/LeafSize)
	for encoded := range slices.Chunk(b[1:], LeafSize) {
		leaf, err := ParseLeaf(encoded)
		if err != nil {
			return nil, err
		}
		m = append(m, leaf)
	}
	return m, m.check()
}
