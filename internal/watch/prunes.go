package watch

import (
	"context"
	"time"

	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// planPrunes keeps how the last auditor's prunes went. Before the first it goes by when one was first scheduled,
// or a machine that is off whenever a prune is due would never make one up.
func (s *Setup) planPrunes() {
	plan := &s.plan
	plan.PruneSchedule, plan.Pruned = s.PruneSchedule, time.Now()
	plan.Prunes = health.Puts{Prunes: true, Ended: plan.Pruned}
	if before, err := checkup.ReadPlan(s.Home); err == nil && before.PruneSchedule != "" && !before.Pruned.IsZero() {
		plan.Prunes, plan.Pruned = before.Prunes, before.Pruned
	}
}

// prune applies the owner's rules, and notes in the plan how that went. Nobody is there to decide on force.
func (s *Setup) prune(ctx context.Context, o Owner) error {
	o.Retention.Force = false
	end := s.begin(ctx, &s.plan.Prunes)
	pruned, err := o.Vault.Prune(ctx, o.Retention)
	end(err, func(now time.Time) {
		if s.plan.Prunes.End(now, err); err == nil {
			s.plan.Pruned = s.plan.Prunes.Ended
		}
	})
	if err == nil {
		o.OnPrune(pruned)
	}
	return err
}
