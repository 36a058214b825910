package ingest

import (
	"context"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// makeRoom reports whether a renumbering may pass the quota: it must name packs that are current or held, each once.
// It then deletes their tag sets that no state names, so that repeating it stores no more. The ledger must be locked.
func (in *Receiver) makeRoom(ctx context.Context, v *vaults.Vault, changes []api.Renumbering) (exempt bool, _ error) {
	book, err := in.Ledgers.Open(ctx, v)
	if err != nil {
		return false, err
	}
	asked, unkept := map[storage.Hash]bool{}, map[layout.Item]bool{}
	for _, change := range changes {
		asked[change.Old.Root], unkept[layout.Tags.Of(change.Old)] = true, true
	}
	kept := slices.Concat(book.HeldRoots(), book.AnsweredRoots())
	if _, err := in.strikeNamed(ctx, v, kept, unkept); err != nil || len(unkept) > 0 || len(asked) < len(changes) {
		return false, err
	}
	unnamed := map[layout.Item]bool{}
	for info, err := range in.Store.List(ctx, v.Path(layout.Tags)) {
		if err != nil {
			return false, err
		} else if it, ok := v.ItemAt(info.Key); ok && asked[it.Root] {
			unnamed[it] = true
		}
	}
	// Collection keeps the manifest of every state that it needs, be that promised or pinned by a round.
	stored, err := in.Ledgers.ListRoots(ctx, v, layout.Manifest)
	spares, sparesErr := in.Ledgers.ListRoots(ctx, v, layout.Spare)
	if err := errors.Join(err, sparesErr); err != nil {
		return false, err
	}
	lost, err := in.strikeNamed(ctx, v, slices.Concat(stored, spares, kept), unnamed)
	if err != nil || lost && len(unnamed) > 0 { // The lost manifest may name them.
		return false, err
	}
	for it := range unnamed {
		if err := in.Store.Delete(ctx, v.KeyOf(it)); err != nil {
			return false, err
		}
	}
	return true, nil
}

// strikeNamed takes out of tags the sets that any of the states names, and reports whether it met a lost manifest.
func (in *Receiver) strikeNamed(ctx context.Context, v *vaults.Vault, roots []storage.Hash, tags map[layout.Item]bool) (lost bool, _ error) {
	done := map[storage.Hash]bool{}
	for _, root := range slices.Backward(roots) {
		if done[root] || len(tags) == 0 {
			continue
		}
		done[root] = true
		if err := in.strikeOne(ctx, v, root, tags); errors.Is(err, blob.ErrNotFound) {
			lost = true
		} else if err != nil {
			return lost, err
		}
	}
	return lost, nil
}

func (in *Receiver) strikeOne(ctx context.Context, v *vaults.Vault, root storage.Hash, tags map[layout.Item]bool) error {
	list, err := in.Manifests.Get(ctx, v, root)
	if err != nil {
		return err
	}
	for it := range tags {
		leaf, err := list.ByRoot(ctx, it.Root)
		if err != nil {
			return err
		}
		delete(tags, layout.Tags.Of(leaf))
	}
	return nil
}
