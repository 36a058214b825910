package vault

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// period is the vault's recent past as the chain has it, with the versions that prunes have dropped.
type period struct {
	// first is the version that was current when the period began, or 0 if the chain knows of none.
	// Versions whose updates a rollback took count from the update that brought them back.
	first   uint32
	updates []anchor.Update
}

// lastPeriod reads the updates of that long before the chain's present time. The log must be loaded.
func (s *snapshot) lastPeriod(ctx context.Context, length time.Duration) (period, error) {
	// Replicas that have been closed still tell the times of their day.
	family, err := s.readFamily(ctx)
	if err != nil {
		return period{}, err
	}
	var p period
	start := s.lead.onChain.Now.Add(-length)
	for _, r := range family {
		for update, err := range s.chain.Updates(ctx, r.id) {
			if err != nil {
				return period{}, err
			}
			if s.loaded.disowns(update) {
				continue
			}
			if update.Time.Before(start) {
				p.first = max(p.first, uint32(update.Version))
				break
			}
			p.updates = append(p.updates, update)
		}
	}
	return p, nil
}

// disowns reports whether an update anchored a rival's version, which a race or a forced reanchor has undone.
func (l *catalogLog) disowns(update anchor.Update) bool {
	at, kept := slices.BinarySearchFunc(l.versions, update.Version, func(v catalog.Version, number uint64) int {
		return int(v.Number) - int(number)
	})
	return at == len(l.versions) || kept && common.Hash(l.versions[at].Root()) != update.CatalogRoot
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
