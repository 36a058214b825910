package replica

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Update is one that a contract has applied.
type Update struct {
	anchor.Update
	Contract common.Address
}

// ByWriter reports whether a writer signed the update. Then its fields are only that writer's claims.
func (u Update) ByWriter() bool { return isByWriter(u.Command) }

func isByWriter(command anchor.Command) bool { return command.Writer != (common.Address{}) }

// WalkUpdates visits each replica's updates, newest first, until visit has had enough of that replica's,
// or the record breaks off, which it reports. It goes on to the contracts that the vault has moved from.
// Closed replicas are included, since they still tell when the versions of their day were anchored.
func (o *Owner) WalkUpdates(ctx context.Context, visit func(Update) (more bool)) (brokeOff bool, _ error) {
	walked := []common.Address{o.Chain.Domain().Contract}
	for owners := []*Owner{o}; len(owners) > 0; owners = owners[1:] {
		family, err := owners[0].Family(ctx)
		if err != nil && owners[0] == o {
			return false, err
		}
		brokeOff = brokeOff || err != nil
		for _, r := range family {
			moved, err := walk(ctx, r.owner.Chain, r.ID, visit)
			var origins []*anchor.Client
			if moved {
				origins, err = r.owner.Chain.Origins(ctx, r.ID)
			} else if err != nil && !errors.Is(err, anchor.ErrPruned) {
				return false, err
			}
			if brokeOff = brokeOff || err != nil; len(origins) > 0 && !slices.Contains(walked, origins[0].Domain().Contract) {
				owners, walked = append(owners, o.on(origins[0], r.ID)), append(walked, origins[0].Domain().Contract)
			}
		}
	}
	return brokeOff, ctx.Err()
}

// walk visits one replica's updates on one contract. It reports whether visit wants more, and the first came from another contract.
func walk(ctx context.Context, chain *anchor.Client, id common.Hash, visit func(Update) (more bool)) (moved bool, _ error) {
	for update, err := range chain.Updates(ctx, id) {
		if err != nil || !visit(Update{update, chain.Domain().Contract}) {
			return false, err
		}
		moved = update.Kind == anchor.KindMigrate
	}
	return moved, nil
}

// Anchoring is a version whose update is looked for. Written is by its writer's clock.
type Anchoring struct {
	Version uint64
	Root    common.Hash
	Written time.Time
}

// FirstUpdates finds the first update that anchored each of the versions, which ascend.
// For one that a rollback took or the node has dropped, it gives only the time by the writer's clock.
func (o *Owner) FirstUpdates(ctx context.Context, versions []Anchoring) ([]Update, error) {
	first := make([]Update, len(versions))
	for i, version := range versions {
		first[i].Time = version.Written.UTC()
	}
	if len(versions) == 0 {
		return first, nil
	}
	_, err := o.WalkUpdates(ctx, func(update Update) (more bool) {
		i, _ := slices.BinarySearchFunc(versions, update.Version, func(a Anchoring, number uint64) int { return cmp.Compare(a.Version, number) })
		for ; i < len(versions) && versions[i].Version == update.Version; i++ {
			if versions[i].Root == update.CatalogRoot && update.Tx != (common.Hash{}) && (first[i].Seq == 0 || update.Block <= first[i].Block) {
				first[i] = update
			}
		}
		// The versions that an undo left behind were anchored before it.
		return update.Version >= versions[0].Version || update.ByWriter() || update.Kind == anchor.KindUndo
	})
	return first, err
}
