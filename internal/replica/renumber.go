package replica

import (
	"cmp"
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// MostExtents bounds what every proof carries as calldata. Above it, the smallest are merged until half as many are left.
const MostExtents = 256

// renumberedAtOnce is how many packs' deltas are in memory, at up to 48 KB each.
const renumberedAtOnce = 1024

// renumber merges the smallest extents into one fresh run if there are too many. No data moves.
func renumber(ctx context.Context, r *Replica, list *packlist.List, added []storage.Leaf) (*packlist.List, error) {
	extents := list.Extents()
	if len(extents) <= MostExtents || r.Secret.Scheme() == audit.Algebraic {
		return list, nil
	}
	// The provider has not checked the tags of this update's own packs yet, so they wait for the next.
	unchecked := map[uint64][]audit.Extent{}
	for _, leaf := range added {
		unchecked[leaf.Tags.Run] = append(unchecked[leaf.Tags.Run], leaf.Tags)
	}
	settled := slices.DeleteFunc(slices.Clone(extents), func(e audit.Extent) bool {
		return slices.ContainsFunc(unchecked[e.Run], func(tags audit.Extent) bool { return tags.First-e.First < e.Count })
	})
	slices.SortFunc(settled, func(a, b audit.Extent) int { return cmp.Compare(a.Count, b.Count) })
	tagger := r.Secret.NewTagger()
	var old, fresh []storage.Leaf
	for _, extent := range settled[:min(len(settled), len(extents)-MostExtents/2+1)] {
		leaves, err := list.Within(ctx, extent)
		if err != nil {
			return nil, err
		}
		old = append(old, leaves...)
	}
	for batch := range slices.Chunk(old, renumberedAtOnce) {
		changes := make([]api.Renumbering, len(batch))
		for i, leaf := range batch {
			extent, deltas, err := tagger.Renumber(leaf.Tags)
			if err != nil {
				return nil, err
			}
			changes[i] = api.Renumbering{Old: leaf, New: extent, Deltas: deltas}
			fresh = append(fresh, changes[i].Leaf())
		}
		if err := r.Remote.Renumber(ctx, changes); err != nil {
			return nil, err
		}
	}
	return list.Apply(ctx, fresh, old, list.IsPaged())
}
