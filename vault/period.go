package vault

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// period is the vault's recent past as the chain has it, with the versions that prunes have dropped.
type period struct {
	// first is the version that was current when the period began or an earlier one that an undo has made so since, or 0 if the chain knows of none.
	// Versions whose updates a rollback took count from the update that brought them back.
	first   uint32
	updates []anchor.Update
	// brokeOff says that the node has dropped some of a replica's updates that may lie in the period.
	brokeOff bool
}

// lastPeriod reads the updates of that long before the chain's present time.
func lastPeriod(c *catalogReader, owner *replica.Owner, length time.Duration) (p period, err error) {
	start := c.replicas.Lead.OnChain.Now.Add(-length)
	var last anchor.Update
	p.brokeOff, err = owner.WalkUpdates(c.ctx, func(update replica.Update) (more bool) {
		switch {
		case wasUndone(update.Update, c.versions):
		case update.Time.Before(start):
			if update.Block > last.Block || update.Block == last.Block && update.Version > last.Version {
				last = update.Update
			}
			return false
		default:
			p.updates = append(p.updates, update.Update)
		}
		return true
	})
	p.first = uint32(last.Version)
	for _, update := range p.updates {
		if update.Kind == anchor.KindUndo {
			p.first = min(p.first, uint32(update.Version))
		}
	}
	return p, err
}

// wasUndone reports whether an update anchored a rival's version, which a race or a forced reanchor has undone.
func wasUndone(update anchor.Update, versions []catalog.Version) bool {
	at, kept := slices.BinarySearchFunc(versions, update.Version, func(v catalog.Version, number uint64) int {
		return int(v.Number) - int(number)
	})
	return at == len(versions) || kept && common.Hash(versions[at].Root()) != update.CatalogRoot
}

// reached returns the first update of the period to that version or beyond.
func (p period) reached(version uint32) (first anchor.Update) {
	for _, update := range p.updates {
		if update.Version >= uint64(version) && (first.Seq == 0 || update.Block <= first.Block) {
			first = update
		}
	}
	return first
}
