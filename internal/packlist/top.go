package packlist

import (
	"encoding/binary"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/sumtree"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// pagedFormat begins a top, where a flat manifest has 1.
	pagedFormat = 2
	// extentsAt is where a top's extents begin.
	extentsAt = 1 + 8 + int(orders)*(1+branchSize)
	// mostExtents keeps a top within MaxBytes.
	mostExtents = (MaxBytes - extentsAt) / audit.ExtentSize
)

// top is what a paged list has in place of a manifest.
type top struct {
	packs   int
	trees   [orders]branch
	extents audit.Extents
}

func (t *top) bytes() []byte {
	encoded := binary.BigEndian.AppendUint64([]byte{pagedFormat}, uint64(t.packs))
	for _, tree := range t.trees {
		encoded = tree.append(append(encoded, tree.height))
	}
	return append(encoded, t.extents.Bytes()...)
}

func parseTop(encoded []byte) (t *top, err error) {
	if len(encoded) <= extentsAt || encoded[0] != pagedFormat {
		return nil, errMalformed
	}
	packs := binary.BigEndian.Uint64(encoded[1:])
	t = &top{packs: int(packs)}
	for o := range orders {
		tree := encoded[1+8+int(o)*(1+branchSize):]
		t.trees[o] = parseBranch(tree[1:], tree[0])
	}
	if t.extents, err = audit.ParseExtents(encoded[extentsAt:]); err != nil {
		return nil, err
	} else if packs == 0 || packs > min(MaxPacks, t.extents.Blocks()) || t.extents.Blocks() != t.trees[byTags].sum.Blocks {
		return nil, errMalformed
	}
	return t, nil
}

// lastStep leads from the tree by tag id to the pack root. To a spot check the rest of the top is one more sibling, without blocks.
func (t *top) lastStep() storage.Step { return storage.Step{Sibling: NameOf(t.bytes())} }

func (t *top) root() storage.Hash {
	return sumtree.Join(t.trees[byTags].sum, sumtree.Node{Hash: t.lastStep().Sibling}).Hash
}
