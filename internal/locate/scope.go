package locate

import (
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

// Scope covers the damaged blocks that are in the manifest. If they lie in more ranges than a
// round can take, it bridges the shortest gaps between them.
func Scope(manifest storage.Manifest, damage []Damage) audit.Scope {
	blocks := make(map[storage.Leaf][]uint32, len(damage))
	for _, d := range damage {
		blocks[d.Leaf] = d.Blocks
	}
	var positions, gaps []uint64
	var start uint64
	for _, leaf := range manifest {
		for _, block := range blocks[leaf] {
			positions = append(positions, start+uint64(block))
		}
		start += uint64(leaf.Tags.Count)
	}
	for i := 1; i < len(positions); i++ {
		gaps = append(gaps, positions[i]-positions[i-1])
	}
	slices.Sort(gaps)
	// Gaps under the limit are bridged, and so are the first few that equal it.
	bridged := gaps[:max(0, len(gaps)+1-audit.MaxRanges)]
	limit, ties := uint64(1), 0
	if len(bridged) > 0 {
		limit = bridged[len(bridged)-1]
		ties = len(bridged) - slices.Index(bridged, limit)
	}
	var scope audit.Scope
	for i, position := range positions {
		if gap := position - positions[max(i-1, 0)]; i == 0 || gap > limit || gap == limit && gap > 1 && ties <= 0 {
			scope = append(scope, audit.Range{Start: position})
		} else if gap == limit {
			ties--
		}
		last := &scope[len(scope)-1]
		last.Count = position + 1 - last.Start
	}
	return scope
}
