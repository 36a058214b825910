package vault

import (
	"cmp"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/loss"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// writersDay is the time in which any number of writers' versions count as one of the newest.
const writersDay = 24 * time.Hour

// holdsAgainstWriters keeps a writer's key from making the owner's prune drop what it can't drop itself. It believes
// neither a writer's clock nor its notes. ruled says which versions are kept anyway.
func holdsAgainstWriters(c *catalogReader, owner *replica.Owner, last int, byCalendar calendar, ruled func(i int) bool) (holds []Hold, _ error) {
	if !c.replicas.Lead.MayHaveWriters() {
		return nil, nil
	}
	written, err := writtenByWriters(c, owner)
	if err != nil {
		return nil, err
	}
	now := c.replicas.Lead.OnChain.Now
	guarded := uncrowded(written, now, last)
	if byCalendar.histories != nil {
		// A young version may be a thief's, so it neither uses up a count nor supersedes the good one of its period.
		young := func(i int) bool { return isYoung(written[i], now) }
		for i, rules := range byCalendar.keeps(young) {
			if len(rules) > 0 || young(i) {
				guarded = append(guarded, i)
			}
		}
	}
	for _, i := range slices.Compact(slices.Sorted(slices.Values(guarded))) {
		holds = append(holds, Hold{Version: int(c.versions[i].Number), Crowded: true})
	}
	for i, at := range written[1:] {
		if ruled(i) || at.IsZero() || now.Sub(at) > holdTime {
			continue
		}
		verdict, err := loss.Infer(c.names(), c.versions[i], c.versions[i+1])
		if err != nil {
			return nil, err
		}
		// The version before a suspect put that the writer owned up to is held already.
		noted := c.notes.Verdicts[c.versions[i].Number+1].Losses
		for _, l := range verdict.Losses {
			if l.Cause == catalog.Shrunk && !slices.Contains(noted, l) {
				holds = append(holds, Hold{Version: int(c.versions[i].Number), Name: l.Name, Until: at.Add(holdTime)})
			}
		}
	}
	return holds, nil
}

// writtenByWriters gives for each kept version the chain's time at which a writer anchored it, or zero if none did.
func writtenByWriters(c *catalogReader, owner *replica.Owner) ([]time.Time, error) {
	var updates []replica.Update
	_, err := owner.WalkUpdates(c.ctx, func(update replica.Update) (more bool) {
		if !wasUndone(update.Update, c.versions) {
			updates = append(updates, update)
		}
		return update.ByWriter() || update.Version >= uint64(c.versions[0].Number)
	})
	// One update may bring several versions, so each counts from the first that reached it.
	slices.SortStableFunc(updates, func(a, b replica.Update) int { return cmp.Compare(a.Block, b.Block) })
	written, next := make([]time.Time, len(c.versions)), 0
	for _, update := range updates {
		for ; next < len(written) && uint64(c.versions[next].Number) <= update.Version; next++ {
			if update.ByWriter() {
				written[next] = update.Time
			}
		}
	}
	return written, err
}

func isYoung(written, now time.Time) bool { return !written.IsZero() && now.Sub(written) < writersDay }

// uncrowded lists the versions that are among the last so many if writers' versions count only once they are a day old,
// and then as one a day. Of each such day it takes the first and the last.
func uncrowded(written []time.Time, now time.Time, last int) (kept []int) {
	sameDay := func(i, j int) bool {
		return i >= 0 && j < len(written) && !written[i].IsZero() && written[i].Truncate(writersDay).Equal(written[j].Truncate(writersDay))
	}
	young := func(i int) bool { return i < len(written) && isYoung(written[i], now) }
	for i, counted := len(written)-1, 0; i >= 0 && last > 0; i-- {
		switch {
		case young(i):
		case !sameDay(i, i+1) || young(i+1):
			if counted++; counted > last {
				return kept
			}
		case sameDay(i-1, i):
			continue
		}
		kept = append(kept, i)
	}
	return kept
}
