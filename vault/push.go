package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// commandLifetime is how long a signed command may wait to be mined, or be submitted again after a reorg.
const commandLifetime = time.Hour

// push brings one replica to the update's packs, and anchors next in it.
func (u *update) push(o *outbox, next state) (anchor.Receipt, error) {
	if err := o.failed(); err != nil {
		return anchor.Receipt{}, err
	}
	base, err := o.packs(u.ctx)
	if err != nil && !o.mended {
		return anchor.Receipt{}, err
	}
	if err := u.copyMissing(o, base); err != nil {
		return anchor.Receipt{}, err
	}
	leaves := make([]storage.Leaf, 0, len(u.packs))
	for id := range u.packs {
		for _, stored := range storedAs(id) {
			leaves = append(leaves, cmp.Or(o.leaves[stored], base.byID[stored]))
		}
	}
	manifest, err := storage.Manifest(nil).Apply(leaves, nil)
	if err != nil {
		return anchor.Receipt{}, err
	}
	if renumbered, err := o.renumber(u.ctx, base, manifest); err == nil {
		manifest = renumbered
	} else {
		u.log.Warn().Err(err).Str("provider", o.url()).Msg("could not renumber, so proofs cost more gas for now")
	}
	return o.anchor(u.ctx, next, base.manifest, manifest)
}

// copyMissing sends a replica the packs that it missed, from the other replicas.
func (u *update) copyMissing(o *outbox, base *packList) error {
	lacks := func(id storage.PackID) bool { return cmp.Or(o.leaves[id], base.byID[id]) == storage.Leaf{} }
	var missing []storage.PackID
	for id := range u.packs {
		if slices.ContainsFunc(storedAs(id), lacks) {
			missing = append(missing, id)
		}
	}
	if len(missing) == 0 {
		return nil
	}
	// Asking first saves fetching packs for a provider that is still down.
	if _, err := o.client.Info(u.ctx); err != nil {
		return err
	}
	group, ctx := errgroup.WithContext(u.ctx)
	group.SetLimit(uploads)
	for _, id := range missing {
		group.Go(func() error {
			pack, err := u.wholePack(ctx, id)
			for _, stored := range storedAs(id) {
				if err == nil {
					_, err = o.send(ctx, stored, pack)
				}
			}
			u.progress(int64(len(pack)), 0)
			return err
		})
	}
	return group.Wait()
}

// anchor has a command countersigned and mined. The pack root that the owner signs is computed
// here, from leaves that it made itself or verified against the root before.
func (r *replica) anchor(ctx context.Context, next state, base, manifest storage.Manifest) (anchor.Receipt, error) {
	chain := r.vault.chain
	now, err := chain.Now(ctx)
	if err != nil {
		return anchor.Receipt{}, err
	}
	signed := signedCommand{Command: anchor.Command{
		Vault: r.id, Seq: r.onChain.Seq + 1, Previous: r.onChain.State, Kind: next.kind, Version: next.version,
		PackRoot: common.Hash(manifest.Root()), CatalogRoot: next.root, ExtentsHash: manifest.Extents().Hash(), Blocks: manifest.Blocks(),
		Head: next.pointer.Seal(r.pointerKey()), Expiry: now.Add(commandLifetime).Truncate(time.Second),
	}}
	if signed.Owner, err = chain.Sign(signed.Command); err != nil {
		return anchor.Receipt{}, err
	}
	var receipt anchor.Receipt
	if signed.Provider, err = r.countersign(ctx, signed, base, manifest); err == nil {
		if receipt, err = chain.Update(ctx, signed.Command, signed.Owner, signed.Provider); err != nil {
			err = inDoubt{fmt.Errorf("anchor version %d: %w (%w)", next.version, err, fault.CheckVersions)}
		}
	}
	if err != nil {
		// The provider has both signatures, so it may have submitted the command itself, whatever it answered.
		landed, lookupErr := chain.UpdateAt(ctx, r.id, signed.Command.Seq)
		if lookupErr != nil {
			return receipt, err
		} else if landed.State() != signed.Command.State() {
			return receipt, errRaced
		}
		receipt.Stamp = landed.Stamp
	}
	signed.Block = receipt.Block
	r.noteAnchored(ctx, signed)
	r.cacheManifest(manifest)
	return receipt, nil
}

func (r *replica) countersign(ctx context.Context, signed signedCommand, base, manifest storage.Manifest) (signature []byte, err error) {
	err = r.registered(ctx, func() (err error) {
		signature, err = r.remote.Countersign(ctx, signed.Command, signed.Owner, base, manifest)
		return err
	})
	switch {
	case errors.Is(err, api.ErrNotFound):
		return nil, fault.Integrityf("the provider lacks a pack that it took, so nothing was anchored; %w: %w", fault.RepairIfRepeated, err)
	case errors.Is(err, api.ErrStale):
		return nil, fault.Integrityf("the provider is not at the chain's state: %w", err)
	case err != nil:
		return nil, fmt.Errorf("have the update countersigned: %w", err)
	}
	if err := r.vault.chain.Domain().Check(signed.Command, signature, r.onChain.Terms.Provider); err != nil {
		return nil, fault.Integrityf("the provider at %s did not sign this update, so nothing was anchored: %w", r.url(), err)
	}
	return signature, nil
}

func (r *replica) reload(ctx context.Context) (*replica, error) {
	onChain, err := r.vault.chain.Vault(ctx, r.id)
	if err != nil {
		return nil, err
	}
	return r.vault.newReplica(onChain)
}
