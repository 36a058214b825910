package packstore

import (
	"bytes"
	"cmp"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Location is where a blob lies.
type Location struct {
	Pack   storage.PackID
	Offset uint32
	Length uint32
}

// Compare orders locations by pack, and within one by offset.
func (at Location) Compare(other Location) int {
	return cmp.Or(bytes.Compare(at.Pack[:], other.Pack[:]), cmp.Compare(at.Offset, other.Offset))
}

func (at Location) end() uint32 { return at.Offset + at.Length }

// blockRange gives the first block under the blob, and the one after its last.
func (at Location) blockRange() (first, end int) {
	return int(at.Offset / audit.BlockSize), blocksFor(int(at.Offset) + int(at.Length))
}

func (at Location) blocks() []uint32 { return mend.Series(at.blockRange()) }

func blocksFor(bytes int) int { return (bytes + audit.BlockSize - 1) / audit.BlockSize }

// BlockSet names blocks by pack, the same in every replica and twin.
type BlockSet map[storage.PackID]map[uint32]bool

// Add adds the blocks under a blob.
func (b BlockSet) Add(at Location) {
	if b[at.Pack] == nil {
		b[at.Pack] = map[uint32]bool{}
	}
	for _, block := range at.blocks() {
		b[at.Pack][block] = true
	}
}

// ScopeIn gives the blocks' positions in one replica, in no more ranges than a round takes.
func (b BlockSet) ScopeIn(packs *replica.Packs) audit.Scope {
	var wanted []locate.Damage
	for _, leaf := range packs.Manifest {
		if blocks := b[original(leaf.ID)]; len(blocks) > 0 {
			wanted = append(wanted, locate.Damage{Leaf: leaf, Blocks: slices.Sorted(maps.Keys(blocks))})
		}
	}
	return locate.Scope(packs.Manifest, wanted)
}
