package auditor

import (
	"context"
	"errors"
	"time"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// putOnSchedule makes up a put that fell due before the start, and skips the firings that come while one runs.
func (a *Auditor) putOnSchedule(ctx context.Context) {
	next := a.puts.Schedule.Next(a.config.LastPut)
	if !a.config.LastPut.IsZero() && !time.Now().Before(next) {
		a.config.Log.Warn().Time("was_due", next).Msg("making up a put")
		missed := health.PutMissed(next)
		a.raise(alert{Event: string(missed.Code), Text: missed.Text + " It is being made up now."}, missed.Occasion)
	} else if regular := a.puts.Schedule.Next(time.Now()); a.config.LastPut.IsZero() || regular.Before(next) {
		next = regular
	}
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(min(tick, time.Until(next))):
		}
		if time.Now().Before(next) {
			continue
		}
		a.change(func() { a.puts.Started = time.Now() })
		a.ownerTurn.Lock()
		err := a.config.Put(ctx)
		a.ownerTurn.Unlock()
		if ctx.Err() != nil {
			return
		}
		a.notePut(err)
		next = a.puts.Schedule.Next(time.Now())
	}
}

func (a *Auditor) notePut(err error) {
	result := putStored
	switch {
	case errors.Is(err, fault.ErrPartial):
		result = putPartial
		a.config.Log.Warn().Err(err).Msg("the scheduled put left out some files")
	case err != nil:
		result = putFailed
		a.config.Log.Error().Err(err).Msg("the scheduled put failed")
	}
	a.metrics.puts.WithLabelValues(result).Inc()
	a.change(func() {
		a.puts.End(time.Now(), err)
		a.inspecting.wanted = true
		a.alertShared(time.Now())
	})
}
