package countersign

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
)

// maintenanceKinds may go a little past a deal's size, so that a full vault can still be mended or pruned.
// A kind is only the client's word, so it buys no more than that.
var maintenanceKinds = []anchor.Kind{anchor.KindRemove, anchor.KindPrune, anchor.KindRenumber, anchor.KindRepair, anchor.KindReanchor, anchor.KindUndo}

// leastMargin is that little for a small deal, in blocks. A larger one has an eighth of its size.
const leastMargin = 256

// checkDeal keeps a vault within what its deal pays for.
func (u update) checkDeal(ctx context.Context, section *ledger.Section) error {
	deal, err := section.LiveDeal(ctx, u.Vault)
	if err != nil || deal.Terms.Number == 0 {
		return err
	}
	most := deal.Terms.MaxBlocks
	if slices.Contains(maintenanceKinds, u.Kind) {
		most += max(most/8, leastMargin)
	}
	switch extents := len(u.next.Extents()); {
	case u.Blocks > most:
		return api.Refusef("the vault would have %s, and its deal pays for at most %s: prune it, or raise that with holdfast deal fund --max-size",
			display.Size(u.Blocks*audit.BlockSize), display.Size(deal.Terms.MaxBlocks*audit.BlockSize))
	case extents > int(deal.Terms.MaxExtents):
		return api.Refusef("the vault would have %d extents, and its deal allows %d: renumber it", extents, deal.Terms.MaxExtents)
	case u.Blocks == 0:
		// No backup does this, since it keeps its catalog. Done around each opening, it would make any vault cost the least price.
		return api.Refusef("the update would leave a vault that has a deal without any pack: give notice on the deal, and wait until it has ended")
	}
	return nil
}
