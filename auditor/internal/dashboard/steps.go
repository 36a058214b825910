package dashboard

import (
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// Task is some trouble, and what to do about it.
type Task struct {
	// Code is absent where the state alone is the trouble.
	Code health.Code `json:"code,omitempty"`
	// State is the best that the vault can be meanwhile, if the trouble limits that.
	State health.State `json:"state,omitempty"`
	Notes []string     `json:"notes"`
	Steps []Step       `json:"steps"`
}

// Step is one thing for one party to do, in its own home. Words in capitals in a command are for the reader to fill in.
type Step struct {
	Who     string `json:"who"`
	Text    string `json:"text"`
	Command string `json:"command,omitempty"`

	only audience
}

// audience narrows a step to some vaults.
type audience int

const (
	allVaults audience = iota
	backups
	inPlace
	// These are for a deal that runs: one without notice, one whose deposit gave notice, and one on which a party did.
	deals
	depositNotice
	partyNotice
)

// Subject is the vault that advice is for.
type Subject struct {
	ID   common.Hash
	Kind Kind
	Deal anchor.Deal
}

// isAmong counts a vault as of both kinds while its own is not known.
func (vault Subject) isAmong(only audience) bool {
	switch by := vault.Deal.NoticeBy; only {
	case backups:
		return vault.Kind != InPlace
	case inPlace:
		return vault.Kind != Backup
	case deals:
		return vault.Deal.Runs() && by == ""
	case depositNotice:
		return by == anchor.NoticeByDeposit
	case partyNotice:
		return by != anchor.NoticeByDeposit
	}
	return true
}

// WeightiestFirst puts the reasons that make the state worst before the others.
func WeightiestFirst(reasons []health.Reason) []health.Reason {
	return slices.SortedStableFunc(slices.Values(reasons), func(a, b health.Reason) int {
		if a.State == b.State {
			return 0
		} else if health.Worse(a.State, b.State) == a.State {
			return -1
		}
		return 1
	})
}

// Tasks says what to do about a report, the most urgent first. It is empty only for a pass without any reason.
func Tasks(vault Subject, report health.Report) []Task {
	tasks := []Task{}
	for _, reason := range WeightiestFirst(report.Reasons) {
		if at := slices.IndexFunc(tasks, func(t Task) bool { return t.Code == reason.Code }); at >= 0 {
			tasks[at].Notes = append(tasks[at].Notes, reason.Text)
			continue
		}
		steps := reasonAdvice[reason.Code]
		if reason.Code == health.CodeFailed && report.Has(health.CodeClosed) {
			steps = closedWithLoss
		}
		tasks = append(tasks, Task{reason.Code, reason.State, []string{reason.Text}, vault.pick(steps)})
	}
	if steps := stateAdvice[report.State]; steps != nil && (len(tasks) == 0 || tasks[0].State != report.State) {
		tasks = slices.Insert(tasks, 0, Task{State: report.State, Notes: []string{}, Steps: vault.pick(steps)})
	}
	return tasks
}

func (vault Subject) pick(steps []Step) []Step {
	picked := []Step{}
	// The owner's home knows a short id before anyone else's that starts the same. Other homes may not.
	ids := strings.NewReplacer("$SHORT", vault.ID.Hex()[:10], "$ID", vault.ID.Hex())
	for _, step := range steps {
		switch {
		case !vault.isAmong(step.only):
			continue
		case step.only == backups && vault.Kind == "":
			step.Text += " This is for a backup."
		case step.only == inPlace && vault.Kind == "":
			step.Text += " This is for an in-place vault."
		}
		step.Command = ids.Replace(step.Command)
		picked = append(picked, step)
	}
	return picked
}
