package vault

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// A pack is repacked once more than one byte in tolerableWaste is unused.
const tolerableWaste = 20

// Retention says which versions a prune keeps: those that either rule keeps, those that are held, and always the latest.
type Retention struct {
	Last int
	// Within keeps every version that was current at any time in that long before the chain's present time.
	Within time.Duration
	// Force drops held versions too.
	Force bool
	// DryRun only says what would be done.
	DryRun bool
}

// Pruned says what a prune did, or would do.
type Pruned struct {
	Result
	Dropped []int
	Kept    int
	// Holds say why versions that no rule keeps are among the Kept, in order of version.
	Holds []Hold
	// Repacked counts the bytes that move to new packs.
	Repacked int64
	// Freed is the providers' word, or in a dry run an estimate for one replica.
	// Held is what they must keep until the prune and all rounds before it are final, or the lock has run.
	Freed, Held int64
}

// Prune drops versions, repacks what the others still need, and has the providers free the rest.
func (v *Vault) Prune(ctx context.Context, retention Retention) (pruned Pruned, err error) {
	if retention.Last < 0 || retention.Within < 0 || retention.Last == 0 && retention.Within == 0 {
		return pruned, fault.Usagef("say what to keep: %w", fault.ChooseKept)
	}
	if err := v.owner.RequireOwner("prune"); err != nil {
		return pruned, err
	}
	if retention.DryRun {
		err = v.read(ctx, func(s snapshot) error {
			c, err := s.openCatalog(ctx)
			if err == nil {
				_, pruned, err = planPrune(v, c, retention)
			}
			return err
		})
		return pruned, err
	}
	result, err := v.write(ctx, anchor.KindPrune, func(u *update) error {
		plan, planned, err := planPrune(v, u.base, retention)
		if pruned = planned; plan == nil {
			return err
		}
		u.newNotes = plan.notes
		return plan.run(u)
	})
	if pruned.Result, pruned.Freed = result, 0; err != nil {
		return pruned, err
	}
	pruned.Freed, pruned.Held, err = release(ctx, v)
	return pruned, err
}

// planPrune returns no plan if nothing is worth an update.
func planPrune(v *Vault, c *catalogReader, retention Retention) (*repacking, Pruned, error) {
	pruned := Pruned{Result: Result{Version: int(c.latest().Number), Root: c.replicas.Lead.Root}}
	for _, r := range c.replicas.Active() {
		if len(r.Rejected) > 0 && !retention.Force {
			return nil, pruned, fault.Integrityf("nothing was pruned, since a writer's key may be stolen: %s; %w", r.Rejected[0], fault.Undo)
		}
	}
	chosen, err := selectVersions(v, c, retention)
	if err != nil {
		return nil, pruned, err
	}
	pruned.Kept, pruned.Dropped, pruned.Holds = len(chosen.kept), chosen.dropped, chosen.holds
	plan, err := newRepacking(c, chosen.kept)
	if err != nil {
		return nil, pruned, err
	}
	plan.notes = chosen.inferred
	used := map[storage.PackID]int64{}
	for _, at := range plan.live {
		used[at.Pack] += int64(at.Length)
	}
	logBytes := int64(note.PointerOf(c.replicas.Lead.Head).Head.Length)
	for _, segment := range c.head {
		logBytes += int64(segment.Length)
	}
	packs, err := c.packs.IDs(c.ctx)
	if err != nil {
		return nil, pruned, err
	}
	// The log is written anew, and each kind of pack ends in a padded block.
	gain := -logBytes - 2*audit.BlockSize
	for id := range packs {
		capacity := int64(c.packs.Layout(c.ctx, id).Data) * audit.BlockSize
		if unused := capacity - used[id]; unused*tolerableWaste > capacity {
			plan.packs[id] = true
			pruned.Repacked += used[id]
			gain += unused
			pruned.Freed += unused * int64(len(packstore.StoredAs(id)))
		}
	}
	if gain -= int64(plan.epochs()) * audit.BlockSize; len(chosen.dropped) == 0 && gain <= 0 {
		pruned.Repacked, pruned.Freed = 0, 0
		return nil, pruned, nil
	}
	return plan, pruned, nil
}

// selection is what a prune does with each version.
type selection struct {
	kept    []catalog.Version
	dropped []int
	// holds are for the versions that no rule keeps.
	holds []Hold
	// inferred are verdicts that can't be worked out again once a version is dropped.
	inferred catalog.Notes
}

func selectVersions(v *Vault, c *catalogReader, retention Retention) (chosen selection, err error) {
	versions := c.versions
	keepFrom := len(versions) - max(retention.Last, 1)
	var recent period
	if retention.Within > 0 {
		if recent, err = lastPeriod(c, v.owner, retention.Within); err != nil {
			return chosen, err
		} else if recent.brokeOff && recent.first == 0 {
			v.owner.Log.Warn().Msg("the node has dropped the vault's older updates and no copy is at hand, so their versions can't be dated, and are all kept")
		}
	}
	ruled := func(i int) bool { return i >= keepFrom || retention.Within > 0 && versions[i].Number >= recent.first }
	var holds []Hold
	if !retention.Force && !ruled(0) {
		if holds, chosen.inferred, err = findHolds(c, v.owner); err != nil {
			return chosen, err
		}
		guarded, err := holdsAgainstWriters(c, v.owner, retention.Last, ruled)
		if err != nil {
			return chosen, err
		}
		holds = append(holds, guarded...)
		slices.SortStableFunc(holds, func(a, b Hold) int { return a.Version - b.Version })
	}
	for i, version := range versions {
		keep := ruled(i)
		for ; len(holds) > 0 && holds[0].Version == int(version.Number); holds = holds[1:] {
			if !ruled(i) {
				keep, chosen.holds = true, append(chosen.holds, holds[0])
			}
		}
		if !keep && pinsOf(v.config.Home, c.settings.Family).isPinned(version.Number) {
			keep = true
			v.log.Info().Uint32("version", version.Number).Msg("keeping a version that another command is reading; the next prune drops it")
		}
		if keep {
			chosen.kept = append(chosen.kept, version)
		} else {
			chosen.dropped = append(chosen.dropped, int(version.Number))
		}
	}
	return chosen, nil
}

// release follows a change of packs: it points the share tokens to the new ones, and has the old ones freed.
func release(ctx context.Context, v *Vault) (freed, held int64, err error) {
	s, err := v.load(ctx)
	if err != nil {
		return 0, 0, err
	}
	openCatalog := sync.OnceValues(func() (*catalogReader, error) { return s.openCatalog(ctx) })
	for _, r := range s.replicas.Current() {
		grantsErr := v.grantsAt(r).refresh(ctx, openCatalog)
		collected, err := r.Remote.Collect(ctx)
		if err := errors.Join(grantsErr, err); err != nil {
			v.log.Warn().Err(err).Str("provider", r.URL()).Msg("could not update the share tokens or ask for the space back; prune does that again")
		}
		freed, held = freed+int64(collected.Freed), held+int64(collected.Held)
	}
	return freed, held, nil
}

// epochs counts the version groups whose chunks will move, each of which starts a new block.
func (p *repacking) epochs() int {
	epochs := map[uint32]bool{}
	for id, at := range p.live {
		if p.packs[at.Pack] {
			epochs[id.Epoch()] = true
		}
	}
	return len(epochs)
}
