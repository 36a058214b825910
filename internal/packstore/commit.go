package packstore

import (
	"cmp"
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Commit waits for the uploads, and anchors next in the replicas. If next has the head that
// they have, nothing can refer to what was uploaded, and so that is left out.
func (w *Writer) Commit(next replica.State) (committed replica.Committed, err error) {
	if err = w.wait(); err == nil && next.Head == w.store.Replicas.Lead.Head && !w.exact {
		w.ids, err = w.store.IDs(w.ctx)
	}
	if err != nil {
		return committed, err
	}
	changes := make([]replica.Change, len(w.outboxes))
	for i, o := range w.outboxes {
		stage := func(ctx context.Context, base *replica.Packs) (storage.Manifest, error) { return w.stage(ctx, o, base) }
		changes[i] = replica.Change{Replica: o.Replica, Failure: o.failure, Mended: o.mended, Stage: stage}
	}
	if committed, err = w.store.Replicas.Commit(w.ctx, next, changes, w.everywhere); committed.Changed {
		w.staging.forget(w.ids)
		w.store.metadata.dir.KeepOnly(w.ids, 0)
	}
	return committed, err
}

// stage sends a replica the packs that it missed, and lists those of its next state.
func (w *Writer) stage(ctx context.Context, o *outbox, base *replica.Packs) (storage.Manifest, error) {
	leafOf := func(id storage.PackID) storage.Leaf { return cmp.Or(o.leaves[id], base.ByID[id]) }
	var missing []storage.PackID
	for id := range w.ids {
		if slices.ContainsFunc(StoredAs(id), func(id storage.PackID) bool { return leafOf(id) == storage.Leaf{} }) {
			missing = append(missing, id)
		}
	}
	if err := w.copyFromOthers(ctx, o, missing); err != nil {
		return nil, err
	}
	leaves := make([]storage.Leaf, 0, len(w.ids))
	for id := range w.ids {
		for _, stored := range StoredAs(id) {
			leaves = append(leaves, leafOf(stored))
		}
	}
	if w.keeping {
		leaves = append(leaves, unused(base.Manifest, leaves)...)
	}
	return storage.Manifest(nil).Apply(leaves, nil)
}

// unused lists the packs of a manifest that share neither id, root nor a tag id with one of the leaves.
func unused(manifest storage.Manifest, leaves []storage.Leaf) []storage.Leaf {
	ids, roots := make(map[storage.PackID]bool, len(leaves)), make(map[storage.Hash]bool, len(leaves))
	runs := map[uint64][]audit.Extent{}
	for _, leaf := range leaves {
		ids[leaf.ID], roots[leaf.Root], runs[leaf.Tags.Run] = true, true, append(runs[leaf.Tags.Run], leaf.Tags)
	}
	return slices.DeleteFunc(slices.Clone(manifest), func(leaf storage.Leaf) bool {
		return ids[leaf.ID] || roots[leaf.Root] || slices.ContainsFunc(runs[leaf.Tags.Run], func(other audit.Extent) bool {
			return uint64(leaf.Tags.First) < uint64(other.First)+uint64(other.Count) && uint64(other.First) < uint64(leaf.Tags.First)+uint64(leaf.Tags.Count)
		})
	})
}

func (w *Writer) copyFromOthers(ctx context.Context, o *outbox, ids []storage.PackID) error {
	if len(ids) == 0 {
		return nil
	}
	// Asking first saves fetching packs for a provider that is still down.
	if _, err := o.Client.Info(ctx); err != nil {
		return err
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(uploads)
	for _, id := range ids {
		group.Go(func() error {
			pack, err := w.source.wholePack(ctx, id)
			if err == nil {
				_, err = o.sendAll(ctx, id, pack)
			}
			w.store.config.Progress(int64(len(pack)), 0)
			return err
		})
	}
	return group.Wait()
}
