package replica

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packlist"
)

// CommandLifetime is how long a signed command may wait to be mined, or be submitted again after a reorg.
const CommandLifetime = time.Hour

// errRaced says that another writer's update landed first, and that this one did not land.
var errRaced = errors.New("another update came first")

// inDoubt is the error of a command that was sent and may yet land, so it must not be built a second time.
type inDoubt struct{ error }

func (e inDoubt) Unwrap() error { return e.error }

// anchorState has a command countersigned and mined. The pack root that the owner signs is computed
// here, from leaves that it made itself or verified against the root before.
func anchorState(ctx context.Context, r *Replica, next State, base, list *packlist.List) (receipt anchor.Receipt, err error) {
	chain := r.owner.Chain
	now, err := chain.Now(ctx)
	if err != nil {
		return receipt, err
	}
	signed := signedCommand{Command: anchor.Command{
		Vault: r.ID, Seq: r.OnChain.Seq + 1, Previous: r.OnChain.State, Kind: next.Kind, Version: next.Version,
		PackRoot: common.Hash(list.Root()), CatalogRoot: next.Root, ExtentsHash: list.Extents().Hash(), Blocks: list.Blocks(),
		Head: r.owner.Format.SealHead(r.Note.Family, next.Head), Expiry: now.Add(CommandLifetime).Truncate(time.Second),
	}}
	if r.ByWriter() {
		signed.Command.Writer = chain.Address()
	}
	if signed.Owner, err = chain.Sign(signed.Command); err != nil {
		return receipt, err
	}
	if signed.Provider, err = countersign(ctx, r, signed, base, list); err == nil {
		if receipt, err = chain.Update(ctx, signed.Command, signed.Owner, signed.Provider); err != nil {
			err = inDoubt{fmt.Errorf("anchor version %d: %w (%w)", next.Version, err, fault.CheckVersions)}
		}
	}
	if err != nil {
		// The provider has both signatures, so it may have submitted the command itself, whatever it answered.
		landed, lookupErr := chain.UpdateAt(ctx, r.ID, signed.Command.Seq)
		if lookupErr != nil {
			return receipt, err
		} else if landed.State() != signed.Command.State() {
			return receipt, errRaced
		}
		receipt.Stamp = landed.Stamp
	}
	signed.Block = receipt.Block
	r.owner.checkpoints.saveOwn(ctx, chain, r.OnChain.Terms, signed)
	r.cacheList(ctx, list)
	return receipt, nil
}

func countersign(ctx context.Context, r *Replica, signed signedCommand, base, list *packlist.List) (signature []byte, err error) {
	err = r.Registered(ctx, func() (err error) {
		signature, err = r.Remote.Countersign(ctx, signed.Command, signed.Owner, base, list)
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
	if err := r.owner.Chain.Domain().Check(signed.Command, signature, r.OnChain.Terms.Provider); err != nil {
		return nil, fault.Integrityf("the provider at %s did not sign this update, so nothing was anchored: %w", r.URL(), err)
	}
	return signature, nil
}
