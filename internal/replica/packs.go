package replica

import (
	"context"
	"errors"
	"iter"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// Packs lists the packs of one state of a replica.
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

// Packs lists the replica's packs, verified against the anchored root.
// With an error the list is empty or, in a repair, that of an older state.
func (r *Replica) Packs(ctx context.Context) (*Packs, error) {
	if r.cover != nil {
		return r.cover.Packs(ctx)
	}
	r.packsMu.Lock()
	defer r.packsMu.Unlock()
	if r.packs == nil {
		manifest, err := r.findManifest(ctx)
		if r.owner.repairing && errors.Is(err, fault.ErrIntegrity) {
			manifest = r.newestHeldManifest(ctx)
		}
		if ctx.Err() != nil {
			return newPacks(nil), context.Cause(ctx)
		}
		r.packs, r.packsErr = newPacks(manifest), err
	}
	return r.packs, r.packsErr
}

func (r *Replica) findManifest(ctx context.Context) (storage.Manifest, error) {
	if manifest, err := storage.ParseManifest(r.owner.manifests.Read(r.ID[:])); err == nil && manifest.Root() == r.PackRoot() {
		return manifest, nil
	}
	manifest, err := r.Remote.Manifest(ctx, r.PackRoot())
	if err != nil && r.owner.journal != nil {
		if journaled, journalErr := r.owner.journal.Vault(r.ID).Manifest(r.PackRoot()); journalErr == nil {
			manifest, err = journaled, nil
		}
	}
	if errors.Is(err, api.ErrNotFound) {
		return nil, fault.Integrityf("the provider does not hold the state that the chain anchors for version %d: %w", r.Command().Version, err)
	} else if err != nil {
		return nil, err
	}
	if r.IsPresent(ctx) {
		r.cacheManifest(manifest)
	}
	return manifest, nil
}

func (r *Replica) cacheManifest(manifest storage.Manifest) {
	if err := r.owner.manifests.Write(r.ID[:], manifest.Bytes()); err != nil {
		r.owner.Log.Debug().Err(err).Msg("the list of packs will be fetched again")
	}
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

func (r *Replica) newestHeldManifest(ctx context.Context) storage.Manifest {
	for earlier := range r.Earlier(ctx) {
		if manifest, err := r.Remote.Manifest(ctx, earlier.PackRoot()); !locate.Blames(err) {
			return manifest
		}
	}
	return nil
}
