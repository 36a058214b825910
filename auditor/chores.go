package auditor

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

// The results of a scheduled put or prune, as the metrics name them.
const putStored, pruneDone, chorePartial, choreFailed = "stored", "pruned", "partial", "failed"

// chore is work that the owner's home does on a schedule: puts, scans or prunes.
type chore struct {
	env
	do      func(context.Context) error
	last    time.Time // when it last succeeded before the start, if that is known
	success string    // the result that the metrics count then
	turn    *sync.Mutex
	alerts  alerter
	results *prometheus.CounterVec
	onEnded func() // called with the lock held

	status health.Puts
	owed   bool // one was due before the start, and none has ended since
}

func (c *chore) isOverdue() bool {
	return !c.last.IsZero() && !time.Now().Before(c.status.Schedule.Next(c.last))
}

// run makes up one that fell due since the last, and skips the firings that come while one runs.
func (c *chore) run(ctx context.Context) {
	next := c.status.Schedule.Next(c.last)
	if c.isOverdue() {
		c.log.Warn().Time("was_due", next).Msg("making up a " + c.status.Noun())
		missed := c.status.Missed(next)
		c.alerts.raise(alert{Event: string(missed.Code), Text: missed.Text + " It is being made up now."}, missed.Occasion)
	} else if regular := c.status.Schedule.Next(time.Now()); c.last.IsZero() || regular.Before(next) {
		next = regular
	}
	for retry.Sleep(ctx, min(tick, time.Until(next))) == nil {
		if time.Now().Before(next) {
			continue
		}
		c.change(func() { c.status.Started = time.Now() })
		c.turn.Lock()
		err := c.do(ctx)
		c.turn.Unlock()
		if ctx.Err() != nil {
			return
		}
		c.note(err)
		next = c.status.Schedule.Next(time.Now())
	}
}

func (c *chore) note(err error) {
	result := c.success
	switch {
	case errors.Is(err, fault.ErrPartial):
		result = chorePartial
		c.log.Warn().Err(err).Msgf("the scheduled %s left out some files", c.status.Noun())
	case err != nil:
		result = choreFailed
		c.log.Error().Err(err).Msgf("the scheduled %s failed", c.status.Noun())
	}
	c.results.WithLabelValues(result).Inc()
	c.change(func() {
		c.status.End(time.Now(), err)
		c.owed = false
		c.onEnded()
	})
}
