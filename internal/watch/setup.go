package watch

import (
	"context"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
)

// Setup is an auditor that has yet to start.
type Setup struct {
	auditor.Config
	plan  checkup.Plan
	names *names
}

// NewSetup begins with what any home can do.
func NewSetup(home string, config auditor.Config, log zerolog.Logger) *Setup {
	config.Log, config.Home = log, home
	named := newNames(home)
	config.Names = named.read
	return &Setup{config, checkup.Plan{Schedule: config.Schedule}, named}
}

// Start makes the auditor, which the caller must run.
func (s *Setup) Start(ctx context.Context) (*auditor.Auditor, error) {
	watcher, err := auditor.New(ctx, s.Config)
	if err == nil {
		savePlan(s.plan, s.Home, s.Log)
	}
	return watcher, err
}

// savePlan only warns of a failure, since no audit or put depends on the plan.
func savePlan(plan checkup.Plan, home string, log zerolog.Logger) {
	if err := plan.Save(home); err != nil {
		log.Warn().Err(err).Msg("this home could not note the schedule, so its status won't show if that stops")
	}
}
