package checkup

import (
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const planFormat = 1

// Plan is what watch was last set to do in a home, and how its puts and prunes went. It outlasts watch, so
// that status can tell that the schedule has stopped, and the next watch what it has missed.
type Plan struct {
	Format   int    `json:"format"`
	Schedule string `json:"schedule"`
	Samples  uint32 `json:"samples,omitzero"`
	Full     bool   `json:"full,omitzero"`

	PutSchedule string      `json:"put_schedule,omitzero"`
	Paths       []string    `json:"paths,omitempty"`
	Puts        health.Puts `json:"puts,omitzero"`
	// Stored is when the paths were last stored.
	Stored time.Time `json:"stored,omitzero"`

	PruneSchedule string      `json:"prune_schedule,omitzero"`
	Prunes        health.Puts `json:"prunes,omitzero"`
	// Pruned is when a prune last succeeded, or else when one was first scheduled.
	Pruned time.Time `json:"pruned,omitzero"`

	// StartAlerted is when a watch that could not start last said so.
	StartAlerted time.Time `json:"start_alerted,omitzero"`

	audits health.Audits
}

func planPath(home string) string { return filepath.Join(home, "watch.json") }

// ReadPlan returns the zero Plan for a home in which watch has not run.
func ReadPlan(home string) (Plan, error) {
	plan, err := statefile.Read[Plan](planPath(home), planFormat)
	if err == nil {
		err = plan.parseSchedules()
	} else if !errors.As(err, new(statefile.Flaw)) {
		return Plan{}, err
	}
	if err != nil {
		return Plan{}, fmt.Errorf("%s %w; %w", planPath(home), err, fault.RewritePlan)
	}
	return plan, nil
}

func (p *Plan) parseSchedules() (err error) {
	if p.Schedule != "" {
		p.audits = health.Audits{Samples: p.Samples, Full: p.Full}
		p.audits.Schedule, err = schedule.Parse(p.Schedule)
	}
	if err == nil && p.PutSchedule != "" {
		p.Puts.Schedule, err = schedule.Parse(p.PutSchedule)
	}
	if err == nil && p.PruneSchedule != "" {
		p.Prunes.Schedule, err = schedule.Parse(p.PruneSchedule)
	}
	if err != nil {
		return errors.New("holds a schedule that can't be read")
	}
	return nil
}

// Save writes the plan into a home.
func (p Plan) Save(home string) error {
	p.Format = planFormat
	return statefile.Write(planPath(home), p)
}
