package packstore

import (
	"context"
	"maps"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Commit waits for the uploads, and anchors next in the replicas. If next has the head that
// they have, nothing can refer to what was uploaded, and so that is left out.
func (w *Writer) Commit(next replica.State) (committed replica.Committed, err error) {
	if err = w.wait(); err != nil {
		return committed, err
	} else if next.Head == w.store.Replicas.Lead.Head && !w.exact {
		w.next.reset()
	}
	changes := make([]replica.Change, len(w.outboxes))
	for i, o := range w.outboxes {
		stage := func(ctx context.Context, base *packlist.List) (api.Change, error) { return w.stage(ctx, o, base) }
		changes[i] = replica.Change{Replica: o.Replica, Failure: o.failure, Mended: o.mended, Stage: stage}
	}
	if committed, err = w.store.Replicas.Commit(w.ctx, next, changes, w.everywhere); committed.Changed {
		w.tidyHome()
	}
	return committed, err
}

// tidyHome goes through the cached packs of a large vault only if the update may have dropped one.
func (w *Writer) tidyHome() {
	w.staging.forget(w.next.changes)
	if !w.next.onlyAdds() {
		if ids, err := w.next.all(w.ctx); err == nil {
			w.store.metadata.dir.KeepOnly(ids, 0)
		}
	}
	w.store.unfinished().clear()
}

// stage sends a replica the packs that it missed, and says what else its next state has. Where that follows from the
// update's own packs, it looks at no others.
func (w *Writer) stage(ctx context.Context, o *outbox, base *packlist.List) (change api.Change, err error) {
	ids, before := maps.Clone(w.next.changes), storage.Manifest(nil)
	if w.next.onlyAdds() && base.SharesIDs(w.next.list) {
		for id := range o.leaves {
			if ids[original(id)], err = w.next.has(ctx, original(id)); err != nil {
				return change, err
			}
		}
		maps.DeleteFunc(ids, func(_ storage.PackID, wanted bool) bool { return !wanted })
		before, err = leavesOf(ctx, base, ids)
	} else if ids, err = w.next.all(ctx); err == nil {
		before, err = base.All(ctx)
	}
	if err != nil {
		return change, err
	}
	after, err := w.stageAll(ctx, o, ids, before)
	change.Add, change.Remove = before.Diff(after)
	return change, err
}

// leavesOf is the part of a list that has those ids.
func leavesOf(ctx context.Context, list *packlist.List, ids map[storage.PackID]bool) (storage.Manifest, error) {
	var leaves []storage.Leaf
	for id := range ids {
		for _, stored := range StoredAs(id) {
			if leaf, err := list.ByID(ctx, stored); err != nil {
				return nil, err
			} else if leaf != (storage.Leaf{}) {
				leaves = append(leaves, leaf)
			}
		}
	}
	return storage.Manifest(nil).Apply(leaves, nil)
}

// stageAll has a replica hold the packs with those ids, given what it has of them, and returns their leaves.
func (w *Writer) stageAll(ctx context.Context, o *outbox, ids map[storage.PackID]bool, before storage.Manifest) (storage.Manifest, error) {
	had := make(map[storage.PackID]*storage.Leaf, len(before))
	for i := range before {
		had[before[i].ID] = &before[i]
	}
	leafOf := func(id storage.PackID) storage.Leaf {
		if leaf, sent := o.leaves[id]; sent || had[id] == nil {
			return leaf
		}
		return *had[id]
	}
	var missing []storage.PackID
	for id := range ids {
		if slices.ContainsFunc(StoredAs(id), func(id storage.PackID) bool { return leafOf(id) == storage.Leaf{} }) {
			missing = append(missing, id)
		}
	}
	if err := w.copyFromOthers(ctx, o, missing); err != nil {
		return nil, err
	}
	leaves := make([]storage.Leaf, 0, len(ids))
	for id := range ids {
		for _, stored := range StoredAs(id) {
			leaves = append(leaves, leafOf(stored))
		}
	}
	if w.keeping {
		leaves = append(leaves, unused(before, leaves)...)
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
