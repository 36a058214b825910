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
	s.plan.Prunes.Started = time.Now()
	savePlan(s.plan, s.Home, s.Log)
	o.Retention.Force = false
	pruned, err := o.Vault.Prune(ctx, o.Retention)
	if ctx.Err() != nil && err != nil {
		s.plan.Prunes.Started = time.Time{} // It was stopped, and is still owed.
	} else if s.plan.Prunes.End(time.Now(), err); err == nil {
		s.plan.Pruned = s.plan.Prunes.Ended
	}
	savePlan(s.plan, s.Home, s.Log)
	if err == nil {
		o.OnPrune(pruned)
	}
	return err
}
