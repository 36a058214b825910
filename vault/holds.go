package vault

import (
	"context"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/loss"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// holdTime is how long a prune keeps the version before a suspect put.
const holdTime = 30 * 24 * time.Hour

// Reduction is a suspect put, an rm of more than half of the vault's files or bytes, or a whole file replaced by a torn one.
type Reduction struct {
	// Version lost the data, and Before is the last version that had it.
	Version, Before int
	// Suspect and Torn are both false for an rm.
	Suspect, Torn bool
	// Name is the stored name if Suspect, and the file if Torn.
	Name string
	// Replaced says that the name did not shrink, but was overwritten from another path or machine.
	Replaced bool
	// Time is on chain, or by the writer's clock if a rollback took that transaction. It is zero if Torn.
	Time time.Time
	// Restored says that the latest version has the name back, with at least half of its former files and bytes.
	Restored bool
}

// Hold is one reason why a prune keeps a version that no rule keeps.
type Hold struct {
	Version int
	// Name is the stored name that the next version's put was suspect under or, if Torn,
	// a file that has changed during every read since this version.
	Name string
	Torn bool
	// Crowded says that only a writer's versions have pushed it out of what the rules keep. It has no Name.
	Crowded bool
	// Until is zero if Torn or Crowded: those end when the file is read whole or removed, and as further versions come.
	Until time.Time
}

// Reductions lists those of the last 30 days by chain time whose version Before is still kept, oldest first,
// and then the files that are still torn.
func (v *Vault) Reductions(ctx context.Context) (reductions []Reduction, err error) {
	err = v.readCatalog(ctx, func(c *catalogReader) error {
		reductions = nil
		losses, _, err := recentLosses(c, v.owner)
		if err != nil {
			return err
		}
		for _, l := range losses {
			r := Reduction{
				Version: int(l.before.Number) + 1, Before: int(l.before.Number), Name: l.Name, Time: l.anchored.Time,
				Suspect: l.Cause != catalog.Removed, Replaced: l.Cause == catalog.Replaced,
			}
			if l.anchored.Kind == anchor.KindReanchor {
				if r.Time = l.written; c.replicas.Lead.OnChain.Now.Sub(r.Time) > holdTime {
					continue
				}
			}
			since, err := loss.Compare(c.names(), l.before.Names.Hash, c.latest().Names.Hash, l.Name)
			if err != nil {
				return err
			}
			r.Restored = !since.Shrunk()
			reductions = append(reductions, r)
		}
		torn, err := tornHolds(c)
		for _, hold := range torn {
			reductions = append(reductions, Reduction{Version: hold.Version + 1, Before: hold.Version, Torn: true, Name: hold.Name})
		}
		return err
	})
	return reductions, err
}

// recentLoss is a loss of data that a kept version still has.
type recentLoss struct {
	catalog.Loss
	before   catalog.Version
	anchored anchor.Update
	written  time.Time
}

// recentLosses lists those within holdTime, torn files aside. It also returns the verdicts that
// it had to work out for an earlier release's versions. A vault that lost nothing costs no request.
func recentLosses(c *catalogReader, owner *replica.Owner) (losses []recentLoss, inferred catalog.Notes, err error) {
	var recent *period
	for i, before := range c.versions {
		number := before.Number + 1
		verdict, judged := c.notes.Verdicts[number]
		var unjudgedPut bool
		// Across a gap nothing can be inferred: an rm may have lain in it.
		if !judged && i+1 < len(c.versions) && c.versions[i+1].Number == number {
			kind := anchor.Kind(c.versions[i+1].Kind)
			if unjudgedPut = kind == anchor.KindPut; kind == anchor.KindRemove {
				verdict = loss.OfRemoval(before, c.versions[i+1])
			}
		}
		if !unjudgedPut && !slices.ContainsFunc(verdict.Losses, func(l catalog.Loss) bool { return l.Cause != catalog.Torn }) {
			continue
		}
		if recent == nil {
			p, err := lastPeriod(c, owner, holdTime)
			if recent = &p; err != nil {
				return nil, inferred, err
			}
		}
		if number <= recent.first {
			continue
		}
		if unjudgedPut {
			if verdict, err = loss.Infer(c.names(), before, c.versions[i+1]); err != nil {
				return nil, inferred, err
			}
		}
		if !judged {
			inferred.SetVerdict(number, verdict.Shortened())
		}
		for _, l := range verdict.Losses {
			if l.Cause != catalog.Torn {
				losses = append(losses, recentLoss{l, before, recent.reached(number), time.Unix(verdict.Written, 0).UTC()})
			}
		}
	}
	return losses, inferred, nil
}

// findHolds lists every reason to hold a kept version, by version, and passes on what recentLosses inferred.
func findHolds(c *catalogReader, owner *replica.Owner) ([]Hold, catalog.Notes, error) {
	losses, inferred, err := recentLosses(c, owner)
	if err != nil {
		return nil, inferred, err
	}
	holds, err := tornHolds(c)
	for _, l := range losses {
		if l.Cause != catalog.Removed {
			holds = append(holds, Hold{Version: int(l.before.Number), Name: l.Name, Until: l.anchored.Time.Add(holdTime)})
		}
	}
	slices.SortStableFunc(holds, func(a, b Hold) int { return a.Version - b.Version })
	return holds, inferred, err
}

// tornHolds finds the last whole content of each file that is torn in the latest version.
func tornHolds(c *catalogReader) (holds []Hold, err error) {
	seen := map[string]bool{}
	for _, before := range slices.Backward(c.versions) {
		losses := c.notes.Verdicts[before.Number+1].Losses
		for _, l := range losses {
			if l.Cause != catalog.Torn || l == catalog.MoreTorn || seen[l.Name] {
				continue
			}
			seen[l.Name] = true
			entry, err := c.names().Find(c.latest().Names.Hash, l.Name)
			if err != nil {
				return nil, err
			}
			if entry != nil && entry.Torn() {
				holds = append(holds, Hold{Version: int(before.Number), Name: l.Name, Torn: true})
			}
		}
		// The trees are compared once, however often a writer's note asks for it.
		if slices.Contains(losses, catalog.MoreTorn) {
			unnamed, err := unnamedTorn(c, before, seen)
			if holds = append(holds, unnamed...); err != nil {
				return nil, err
			}
		}
	}
	return holds, nil
}

// unnamedTorn finds the files that are torn in the latest version and whole in an earlier one, and that no note has named.
func unnamedTorn(c *catalogReader, before catalog.Version, seen map[string]bool) (holds []Hold, _ error) {
	err := c.names().Diff(before.Names.Hash, c.latest().Names.Hash, func(then, now *catalog.Entry) error {
		if then != nil && now != nil && now.Torn() && !then.Torn() && !seen[now.Path] {
			holds, seen[now.Path] = append(holds, Hold{Version: int(before.Number), Name: now.Path, Torn: true}), true
		}
		return nil
	})
	return holds, err
}
