package main

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/vault"
)

// startAlertEvery keeps a service manager's restarts from flooding the webhook.
const startAlertEvery = time.Hour

// newPlan describes this watch. It keeps how the last one's puts went, if they were of the same paths.
func (a *app) newPlan(ctx context.Context, v *vault.Vault, o watchOptions) *checkup.Plan {
	plan := &checkup.Plan{Schedule: o.schedule, Samples: o.samples, Full: o.fullSchedule != ""}
	if len(o.put) == 0 {
		return plan
	}
	plan.PutSchedule = cmp.Or(o.putSchedule, o.schedule)
	for _, path := range o.put {
		absolute, _ := filepath.Abs(path) // Without a working folder, the put itself fails.
		plan.Paths = append(plan.Paths, absolute)
	}
	if before, err := checkup.ReadPlan(a.home); err == nil && slices.Equal(before.Paths, plan.Paths) {
		plan.Puts, plan.Stored = before.Puts, before.Stored
	} else if status, err := v.Status(ctx); err == nil && status.Latest.Number > 0 {
		// The writer's clock, where it can be read, is nearer to this one than a dev chain's.
		plan.Stored = cmp.Or(status.Latest.Time, status.Replicas[0].Latest.Time)
	}
	if o.justStored || plan.Stored.IsZero() {
		plan.Stored = time.Now()
		plan.Puts.End(plan.Stored, nil)
	}
	plan.Puts.Ended = cmp.Or(plan.Puts.Ended, plan.Stored)
	return plan
}

// savePlan stops no audit or put: only status and the next start go by the plan.
func (a *app) savePlan(plan *checkup.Plan) {
	if err := plan.Save(a.home); err != nil {
		a.log.Warn().Err(err).Msg("this home could not note the schedule, so its status won't show if that stops")
	}
}

// scheduledPut stores the paths, and notes in the plan how that went.
func (a *app) scheduledPut(v *vault.Vault, o watchOptions, plan *checkup.Plan) func(context.Context) error {
	return func(ctx context.Context) error {
		plan.Puts.Started = time.Now()
		a.savePlan(plan)
		result, err := v.Put(ctx, o.put, o.leaveOut)
		if ctx.Err() != nil && err != nil {
			plan.Puts.Started = time.Time{} // It was stopped, and is still owed.
		} else if plan.Puts.End(time.Now(), err); err == nil || errors.Is(err, vault.ErrPartial) {
			plan.Stored = plan.Puts.Ended
		}
		a.savePlan(plan)
		return a.printChange("stored", result, err)
	}
}

// alertStartFailure tells the webhook that nothing is watched, since nobody may read this command's output.
func (a *app) alertStartFailure(ctx context.Context, webhook string, cause error) {
	plan, err := checkup.ReadPlan(a.home)
	if webhook == "" || ctx.Err() != nil || errors.Is(cause, fault.ErrUsage) && plan.Schedule == "" ||
		time.Since(plan.StartAlerted).Abs() < startAlertEvery {
		return
	}
	reason := checkup.Unavailable(cause, time.Now().Unix())
	if reason.Code == health.CodeUnreadable {
		reason = health.Reasonf(health.CodeStalled, reason.Occasion, "Its log has the cause.")
	}
	reason.Text = "holdfast watch could not start, so nothing is audited. " + reason.Text
	if err := auditor.Alert(ctx, webhook, reason, a.log); err != nil {
		return // The sender has logged it, or the URL is the mistake that is being reported.
	}
	if plan.StartAlerted = time.Now(); err == nil {
		a.savePlan(&plan)
	}
}
