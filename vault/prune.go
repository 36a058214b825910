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
	"github.com/holdfast-audit/holdfast/internal/retention"
)

// A pack is repacked once more than one byte in tolerableWaste is unused.
const tolerableWaste = 20

// Retention says which versions a prune keeps: those that any rule keeps, those that are held, and always the latest.
type Retention struct {
	// Last keeps that many of the whole vault's newest versions.
	Last int
	// Within keeps every version that was current at any time in that long before the chain's present time.
	Within time.Duration
	// These keep, of the versions in which a stored name changed, the newest in each of the last so many periods
	// that have one, and the oldest if a count is left over. -1 is unlimited. They go by the chain's time.
	Hourly, Daily, Weekly, Monthly, Yearly int
	// Zone is where those periods begin. The default is this machine's.
	Zone *time.Location
	// ForgetRemoved leaves the names that the latest version lacks out of those rules.
	ForgetRemoved bool
	// Force drops held versions too.
	Force bool
	// DryRun only says what would be done.
	DryRun bool
}

// Validate refuses a Retention that has no rule, or a negative one.
func (r Retention) Validate() error {
	counts := r.policy()
	if r.Last < 0 || r.Within < 0 || slices.Min(counts[:]) < retention.Unlimited || r.Last == 0 && r.Within == 0 && !r.goesByCalendar() {
		return fault.Usagef("say what to keep: %w", fault.ChooseKept)
	}
	return nil
}

// Pruned says what a prune did, or would do.
type Pruned struct {
	Result
	Dropped []int
	Kept    int
	// Decisions are for every version, in order.
	Decisions []Decision
	// CrowdedNames lose a version and keep fewer than Last, because other names' versions count toward that.
	// RemovedNames are not in the latest version, and still have the calendar's rules applied to them.
	CrowdedNames, RemovedNames []string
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
	if err := retention.Validate(); err != nil {
		return pruned, err
	}
	if err := v.owner.RequireOwner("prune"); err != nil {
		return pruned, err
	}
	if retention.DryRun {
		err = v.read(ctx, func(s snapshot) error {
			c, err := s.openCatalog(ctx)
			if err != nil {
				return err
			}
			plan, planned, err := planPrune(v, c, retention)
			if pruned = planned; plan != nil {
				plan.close()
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
		u.atEnd(plan.close)
		u.newNotes = plan.notes
		forgetLostNames(u.base, plan.versions)
		return plan.run(u)
	})
	if pruned.Result, pruned.Freed = result, 0; err != nil {
		return pruned, err
	}
	pruned.Freed, pruned.Held, err = release(ctx, v)
	return pruned, err
}

// planPrune returns no plan if nothing is worth an update. A plan must be closed.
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
	var kept []catalog.Version
	for i, version := range c.versions {
		if chosen.isKept(i) {
			kept = append(kept, version)
		} else {
			pruned.Dropped = append(pruned.Dropped, int(version.Number))
		}
	}
	pruned.Kept, pruned.Decisions, pruned.Holds, pruned.RemovedNames = len(kept), chosen.decisions, chosen.holds, chosen.lingering()
	if len(pruned.Dropped) > 0 {
		pruned.CrowdedNames = chosen.crowdedOut(c, retention.Last)
	}
	plan, err := newRepacking(c, kept)
	if err != nil {
		return nil, pruned, err
	}
	plan.notes = chosen.inferred
	gain, err := choosePacks(c, plan, &pruned)
	if err != nil || len(pruned.Dropped) == 0 && gain <= 0 {
		plan.close()
		pruned.Repacked, pruned.Freed = 0, 0
		return nil, pruned, err
	}
	return plan, pruned, nil
}

// choosePacks picks those with too much waste, and returns how many bytes fewer the vault has without them.
func choosePacks(c *catalogReader, plan *repacking, pruned *Pruned) (gain int64, _ error) {
	packs, err := c.packs.IDs(c.ctx)
	if err != nil {
		return 0, err
	}
	for id := range packs {
		capacity := int64(c.packs.Layout(c.ctx, id).Data) * audit.BlockSize
		if unused := capacity - plan.used[id]; unused*tolerableWaste > capacity {
			plan.packs[id] = true
			pruned.Repacked += plan.used[id]
			gain += unused
			pruned.Freed += unused * int64(len(packstore.StoredAs(id)))
		}
	}
	logBytes := int64(note.PointerOf(c.replicas.Lead.Head).Head.Length)
	for _, segment := range c.head.Segments {
		logBytes += int64(segment.Length)
	}
	indexBytes := runBytes(c.head.Runs, plan.live.Len())
	pruned.Freed = max(0, pruned.Freed-2*indexBytes) // Its packs have twins.
	alignments, err := plan.alignments(c.limits.moved)
	// The log and the index are written anew, with the waste that any pack may have, and each kind of pack ends in a padded block.
	return gain - logBytes - indexBytes - indexBytes/tolerableWaste - int64(2+alignments)*audit.BlockSize, err
}

// runBytes estimates what one run of so many blobs takes, by the runs that there are.
func runBytes(runs []catalog.Run, blobs uint64) int64 {
	var all catalog.Run
	for _, run := range runs {
		all.Blobs, all.Bytes = all.Blobs+run.Blobs, all.Bytes+run.Bytes
	}
	return int64(float64(all.Bytes) / float64(max(all.Blobs, 1)) * float64(blobs))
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
