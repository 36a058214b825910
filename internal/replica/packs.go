package replica

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// List is the replica's list of packs, verified against the anchored root. What is not looked up in it costs nothing.
// With an error it is empty or, in a repair, that of an older state.
func (r *Replica) List(ctx context.Context) (*packlist.List, error) {
	if r.cover != nil {
		return r.cover.List(ctx)
	}
	r.listMu.Lock()
	defer r.listMu.Unlock()
	if r.list == nil {
		list, err := r.findList(ctx)
		if err == nil && r.owner.repairing { // Which state a repair starts from must be known before it begins.
			_, err = list.All(ctx)
		}
		if r.owner.repairing && errors.Is(err, fault.ErrIntegrity) {
			list = r.newestHeldList(ctx)
		} else if err != nil {
			list = packlist.Flat(nil)
		}
		if ctx.Err() != nil {
			return packlist.Flat(nil), context.Cause(ctx)
		}
		r.list, r.listErr = list, err
	}
	return r.list, r.listErr
}

// Packs is all of a List, for work that goes through the whole vault.
type Packs struct {
	Manifest storage.Manifest
	ByID     map[storage.PackID]storage.Leaf
}

func newPacks(manifest storage.Manifest) *Packs {
	packs := &Packs{manifest, make(map[storage.PackID]storage.Leaf, len(manifest))}
	for _, leaf := range manifest {
		packs.ByID[leaf.ID] = leaf
	}
	return packs
}

// Packs reads the whole List. Its errors are as for that.
func (r *Replica) Packs(ctx context.Context) (*Packs, error) {
	if r.cover != nil {
		return r.cover.Packs(ctx)
	}
	list, listErr := r.List(ctx)
	r.packsMu.Lock()
	defer r.packsMu.Unlock()
	if r.packs == nil {
		manifest, err := list.All(ctx)
		if err = cmp.Or(context.Cause(ctx), err); err != nil {
			return newPacks(nil), cmp.Or(listErr, err)
		}
		r.packs = newPacks(manifest)
	}
	return r.packs, listErr
}

// Find returns the leaf by which to read a pack, or the zero Leaf. Any update lets the provider free pages of
// the list, long before it frees the packs. So a read that outlasts an update goes on with the newest list.
func (r *Replica) Find(ctx context.Context, id storage.PackID) (storage.Leaf, error) {
	for range attempts {
		known := cmp.Or(r.successor.Load(), r)
		list, listErr := known.List(ctx)
		leaf, err := list.ByID(ctx, id)
		if err == nil && listErr == nil && known != r && leaf == (storage.Leaf{}) {
			return known.findHeld(ctx, id, r.Command().Seq)
		} else if err == nil && (listErr == nil || list.Len() > 0) {
			return leaf, nil
		} else if err = cmp.Or(err, listErr); known == r && listErr != nil || !locate.Blames(err) || !known.Moved(ctx) {
			return leaf, err
		}
		successor, err := r.reload(ctx)
		if err != nil {
			return leaf, err
		}
		r.successor.Store(successor)
	}
	return storage.Leaf{}, errBusy
}

// findHeld looks for a pack that has been dropped since an update, among those that the lock holds.
func (r *Replica) findHeld(ctx context.Context, id storage.PackID, since uint64) (leaf storage.Leaf, _ error) {
	held, err := r.heldSince(ctx, since)
	for i := 0; i < len(held) && leaf == (storage.Leaf{}) && (err == nil || locate.Blames(err)); i++ {
		leaf, err = held[i].ByID(ctx, id)
	}
	return leaf, err
}

// heldSince opens, once, the lists that the provider says it holds, but only those that the chain anchored from an update on.
func (r *Replica) heldSince(ctx context.Context, since uint64) ([]*packlist.List, error) {
	r.heldMu.Lock()
	defer r.heldMu.Unlock()
	if r.held != nil {
		return r.held, nil
	}
	lock, err := r.Remote.Lock(ctx)
	if err != nil {
		return nil, err
	}
	held := []*packlist.List{}
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		root := storage.Hash(update.PackRoot)
		if errors.Is(err, anchor.ErrPruned) || err == nil && update.Seq < since {
			break
		} else if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(lock.Holds, func(h api.Hold) bool { return h.Root == root }) {
			continue
		}
		if list, err := r.Remote.List(ctx, root); err == nil {
			held = append(held, list)
		} else if !locate.Blames(err) {
			return nil, err
		}
	}
	r.held = held
	return held, nil
}

func (r *Replica) findList(ctx context.Context) (*packlist.List, error) {
	root := r.PackRoot()
	if list, err := r.openList(r.owner.manifests.Read(r.ID[:]), root); err == nil {
		return list, nil
	}
	list, err := r.Remote.List(ctx, root)
	if err == nil {
		list, err = r.openList(list.Bytes(), root)
	} else if list = r.journaledList(root); list == nil {
		return nil, r.ifUnheld(err)
	} else {
		err = nil
	}
	if err == nil && r.IsPresent(ctx) {
		r.cacheList(ctx, list)
	}
	return list, err
}

func (r *Replica) ifUnheld(err error) error {
	if errors.Is(err, api.ErrNotFound) {
		return fault.Integrityf("the provider does not hold the state that the chain anchors for version %d: %w", r.Command().Version, err)
	}
	return err
}

// journaledList is nil unless there is a journal that has the list.
func (r *Replica) journaledList(root storage.Hash) *packlist.List {
	if r.owner.journal == nil {
		return nil
	}
	list, _ := r.owner.journal.Vault(r.ID).List(root)
	return list
}

// cacheList keeps the present state's list, with the pages that were made here.
func (r *Replica) cacheList(ctx context.Context, list *packlist.List) {
	pages := r.pageCache()
	for name, page := range list.Made() {
		pages.write(name, page)
	}
	if err := r.owner.manifests.Write(r.ID[:], list.Bytes()); err != nil {
		r.owner.Log.Debug().Err(err).Msg("the list of packs will be fetched again")
	}
	pages.tidy(ctx, list)
}

// RestoreList gives the provider the list that it has lost, or a part of which it has.
func (r *Replica) RestoreList(ctx context.Context) error {
	list, err := r.List(ctx)
	if err == nil {
		err = r.Remote.PutManifest(ctx, list)
	}
	return err
}

// mostEarlier bounds the search for an earlier state, in updates.
const mostEarlier = 4096

// Earlier yields the replica as it was after each earlier update, newest first, for as far as they can be read.
// A provider that was restored from an old disk holds one of these states, and the chain has the roots to verify it.
func (r *Replica) Earlier(ctx context.Context) iter.Seq[*Replica] {
	return func(yield func(*Replica) bool) {
		for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
			if err != nil || update.Seq+mostEarlier < r.OnChain.Seq {
				return
			}
			if update.Seq >= r.Command().Seq {
				continue
			}
			if earlier := r.after(update); earlier.badHead == nil && !yield(earlier) {
				return
			}
		}
	}
}

func (r *Replica) newestHeldList(ctx context.Context) *packlist.List {
	for earlier := range r.Earlier(ctx) {
		list, err := r.Remote.List(ctx, earlier.PackRoot())
		if err == nil {
			_, err = list.All(ctx)
		}
		if err == nil {
			return list
		} else if !locate.Blames(err) {
			break
		}
	}
	return packlist.Flat(nil)
}
