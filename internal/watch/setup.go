package watch

import (
	"context"
	"errors"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// startAlertEvery keeps a service manager's restarts from flooding the webhook.
const startAlertEvery = time.Hour

// Setup is an auditor that has yet to start.
type Setup struct {
	auditor.Config
	home string
	plan checkup.Plan
}

// NewSetup begins with what any home can do.
func NewSetup(home string, config auditor.Config, log zerolog.Logger) *Setup {
	config.Log = log
	return &Setup{config, home, checkup.Plan{Schedule: config.Schedule}}
}

// Start makes the auditor, which the caller must run.
func (s *Setup) Start(ctx context.Context) (*auditor.Auditor, error) {
	watcher, err := auditor.New(ctx, s.Config)
	if err == nil {
		savePlan(s.plan, s.home, s.Log)
	}
	return watcher, err
}

// savePlan only warns of a failure, since no audit or put depends on the plan.
func savePlan(plan checkup.Plan, home string, log zerolog.Logger) {
	if err := plan.Save(home); err != nil {
		log.Warn().Err(err).Msg("this home could not note the schedule, so its status won't show if that stops")
	}
}

// AlertStartFailure tells the webhook that nothing is watched, since nobody may read this command's output.
func AlertStartFailure(ctx context.Context, home, webhook string, cause error, log zerolog.Logger) {
	plan, err := checkup.ReadPlan(home)
	if webhook == "" || ctx.Err() != nil || errors.Is(cause, fault.ErrUsage) && plan.Schedule == "" ||
		time.Since(plan.StartAlerted).Abs() < startAlertEvery {
		return
	}
	reason := checkup.Unavailable(cause, time.Now().Unix())
	if reason.Code == health.CodeUnreadable {
		reason = health.Reasonf(health.CodeStalled, reason.Occasion, "Its log has the cause.")
	}
	reason.Text = "holdfast watch could not start, so nothing is audited. " + reason.Text
	if err := auditor.Alert(ctx, webhook, reason, log); err != nil {
		return // The sender has logged it, or the URL is the mistake that is being reported.
	}
	if plan.StartAlerted = time.Now(); err == nil {
		savePlan(plan, home, log)
	}
}
