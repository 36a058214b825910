package inplace

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/holdfast-audit/holdfast/internal/health"
)

// writeNote leaves in the home what this scan found, and whether it failed, for status and alerts.
func (sc *scan) writeNote(ctx context.Context) error {
	note := health.ScanNoteIn(sc.config.Home, sc.config.ID)
	last, _ := note.Read() // One that is damaged is replaced.
	if !sc.Finished {
		last.FailingSince = cmp.Or(last.FailingSince, time.Now())
		if sc.findings == nil || sc.findings.losses() == nil {
			return note.Write(last)
		}
	}
	head, err := sc.config.Chain.Head(ctx)
	if err != nil {
		head.Time, err = time.Now(), nil
	}
	if sc.findings.counts[Damaged] > 0 {
		err = health.DamageNoteIn(sc.config.Home, sc.config.ID).Write(head.Time)
	}
	if sc.Finished {
		last = sc.findings.note(last, head.Time)
	} else if changed := sc.findings.changed(); changed > 0 {
		last.Changed, last.ChainTime = last.Changed.Next(max(changed, last.Changed.Count), time.Now()), head.Time
	}
	return errors.Join(err, note.Write(last))
}
