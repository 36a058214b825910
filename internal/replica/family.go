package replica

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/parallel"
)

// Owned reads all vaults of the chain client's account, oldest first.
func Owned(ctx context.Context, chain *anchor.Client) ([]anchor.Vault, error) {
	ids, err := chain.OwnedBy(ctx, chain.Address())
	if err != nil {
		return nil, err
	}
	owned := make([]anchor.Vault, len(ids))
	return owned, parallel.InLanes(ctx, 4, len(ids), func(ctx context.Context, i int) (err error) {
		owned[i], err = chain.Vault(ctx, ids[i])
		return err
	})
}

// Family finds the vault's replicas among all that the owner has made, closed ones too, oldest first.
func (o *Owner) Family(ctx context.Context) (family []*Replica, err error) {
	owned, err := Owned(ctx, o.Chain)
	if err != nil {
		return nil, err
	}
	at := slices.IndexFunc(owned, func(v anchor.Vault) bool { return v.ID == o.ID })
	if at < 0 {
		return nil, fmt.Errorf("vault %s of owner %s: %w; %w", o.ID, o.Chain.Address(), anchor.ErrNoVault, fault.CheckVault)
	}
	own, err := o.Format.OpenNote(owned[at].Terms)
	if err != nil {
		return nil, err
	}
	for _, onChain := range owned {
		if !o.inFamily(onChain.Terms, own.Family) {
			continue
		}
		r, err := newReplica(o, onChain)
		if err != nil {
			return nil, err
		}
		family = append(family, r)
	}
	return family, nil
}

func (o *Owner) inFamily(terms anchor.Terms, family common.Hash) bool {
	note, err := o.Format.OpenNote(terms)
	return err == nil && note.Family == family
}

// WalkUpdates visits each replica's updates, newest first, until visit has had enough of that replica's.
// Closed replicas are included, since they still tell when the versions of their day were anchored.
func (o *Owner) WalkUpdates(ctx context.Context, visit func(anchor.Update) (more bool)) error {
	family, err := o.Family(ctx)
	for _, r := range family {
		for update, err := range o.Chain.Updates(ctx, r.ID) {
			if err != nil {
				return err
			} else if !visit(update) {
				break
			}
		}
	}
	return err
}

// Anchoring is a version whose update is looked for. Written is by its writer's clock.
type Anchoring struct {
	Version uint64
	Root    common.Hash
	Written time.Time
}

// FirstUpdates finds the first update that anchored each of the versions, which ascend.
// For one that a rollback took, it gives only the time by the writer's clock.
func (o *Owner) FirstUpdates(ctx context.Context, versions []Anchoring) ([]anchor.Update, error) {
	first := make([]anchor.Update, len(versions))
	for i, version := range versions {
		first[i].Time = version.Written.UTC()
	}
	if len(versions) == 0 {
		return first, nil
	}
	return first, o.WalkUpdates(ctx, func(update anchor.Update) (more bool) {
		i, wanted := slices.BinarySearchFunc(versions, update.Version, func(a Anchoring, number uint64) int { return cmp.Compare(a.Version, number) })
		if wanted && versions[i].Root == update.CatalogRoot && (first[i].Seq == 0 || update.Block <= first[i].Block) {
			first[i] = update
		}
		return update.Version >= versions[0].Version
	})
}
