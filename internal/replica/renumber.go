package replica

import (
	"cmp"
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
)

// MostExtents bounds what every proof carries as calldata. Above it, the smallest are merged until half as many are left.
const MostExtents = 256

// renumber merges the smallest extents into one fresh run if there are too many. No data moves.
func renumber(ctx context.Context, r *Replica, base *Packs, manifest storage.Manifest) (storage.Manifest, error) {
	extents := manifest.Extents()
	if len(extents) <= MostExtents || r.Secret.Scheme() == audit.Algebraic {
		return manifest, nil
	}
	type extentOfPacks struct {
		blocks uint32
		leaves []storage.Leaf
	}
	groups := make([]extentOfPacks, len(extents))
	rest := manifest
	for i, extent := range extents {
		for ; groups[i].blocks < extent.Count; rest = rest[1:] {
			groups[i] = extentOfPacks{groups[i].blocks + rest[0].Tags.Count, append(groups[i].leaves, rest[0])}
		}
	}
	// The provider has not checked the tags of this update's own packs yet, so they wait for the next.
	groups = slices.DeleteFunc(groups, func(g extentOfPacks) bool {
		return slices.ContainsFunc(g.leaves, func(leaf storage.Leaf) bool { return base.ByID[leaf.ID] != leaf })
	})
	slices.SortFunc(groups, func(a, b extentOfPacks) int { return cmp.Compare(a.blocks, b.blocks) })
	tagger := r.Secret.NewTagger()
	var changes []api.Renumbering
	var old, fresh []storage.Leaf
	for _, group := range groups[:min(len(groups), len(extents)-MostExtents/2+1)] {
		for _, leaf := range group.leaves {
			extent, deltas, err := tagger.Renumber(leaf.Tags)
			if err != nil {
				return nil, err
			}
			change := api.Renumbering{Old: leaf, New: extent, Deltas: deltas}
			changes, old, fresh = append(changes, change), append(old, leaf), append(fresh, change.Leaf())
		}
	}
	if err := r.Remote.Renumber(ctx, changes); err != nil {
		return nil, err
	}
	return manifest.Apply(fresh, old)
}
