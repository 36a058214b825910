package dashboard

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var (
	id       = common.HexToHash("0x3fa1c09b" + strings.Repeat("7", 56))
	started  = time.Unix(1, 0)
	subjects = []Subject{
		{ID: id}, {ID: id, Kind: Backup}, {ID: id, Kind: InPlace},
		{id, Backup, anchor.Deal{Start: started}},
		{id, Backup, anchor.Deal{Start: started, NoticeBy: anchor.NoticeByDeposit}},
		{id, Backup, anchor.Deal{Start: started, NoticeBy: anchor.NoticeByProvider}},
	}
)

func reportOf(state health.State, codes ...health.Code) health.Report {
	report := health.Report{State: state}
	for _, code := range codes {
		report = report.With(health.Reasonf(code, 0, "%s.", code))
	}
	return report
}

// declared lists the constants of a type in package health, so that one which its own lists leave out is not missed.
func declared[T ~string](t *testing.T, kind string, listed []T) (all []T) {
	files, err := filepath.Glob(filepath.Join(testtool.Root(t), "internal", "health", "*.go"))
	testtool.Must(t, err)
	for _, file := range files {
		source, err := os.ReadFile(file)
		testtool.Must(t, err)
		for _, match := range regexp.MustCompile(`\w +`+kind+` = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
			all = append(all, T(match[1]))
		}
	}
	if !slices.Equal(slices.Sorted(slices.Values(all)), slices.Sorted(slices.Values(listed))) {
		t.Fatalf("package health declares %v, and lists %v", all, listed)
	}
	return all
}

func TestEveryReasonAndStateHasAdvice(t *testing.T) {
	page, err := page.ReadFile("page/verdict.js")
	testtool.Must(t, err)
	for _, vault := range subjects {
		for _, code := range declared(t, "Code", health.Codes) {
			if tasks := Tasks(vault, reportOf(health.Passed, code)); len(tasks) != 1 || len(tasks[0].Steps) == 0 {
				t.Errorf("advice.go has nothing for %s, in a vault of the kind %q with notice by %q", code, vault.Kind, vault.Deal.NoticeBy)
			}
		}
		for _, state := range declared(t, "State", health.States) {
			// A state either comes with the reason of the same name, or has advice of its own.
			report := reportOf(state)
			if code := health.Code(state); slices.Contains(health.Codes, code) {
				report = reportOf(state, code)
			}
			if tasks := Tasks(vault, report); (len(tasks) > 0 && len(tasks[0].Steps) > 0) == (state == health.Passed) {
				t.Errorf("the state %s has the tasks %+v", state, tasks)
			}
			if !strings.Contains(string(page), "\n  "+string(state)+": { tone") {
				t.Errorf("the page has no words for the state %s", state)
			}
		}
	}
}

func commandsOf(tasks []Task) (commands []string) {
	for _, task := range tasks {
		for _, step := range task.Steps {
			if step.Command != "" {
				commands = append(commands, strings.TrimSuffix(strings.TrimPrefix(step.Command, "holdfast "), " --vault 0x3fa1c09b"))
			}
		}
	}
	return commands
}

func TestTheAdviceFitsTheVault(t *testing.T) {
	failed := health.Report{}.With(health.Reasonf(health.CodeDealDepositLow, 0, "low"), health.Reasonf(health.CodeFailed, 0, "lost").AtBest(health.Failed))
	for _, c := range []struct {
		vault  Subject
		report health.Report
		want   string
	}{
		{subjects[3], failed, "[locate repair audit --full deal status deal fund AMOUNT]"},
		{subjects[2], reportOf(health.Failed, health.CodeFailed), "[locate scan --accept repair --write audit --full]"},
		{subjects[2], reportOf(health.Failed, health.CodeObjectsChanged), "[scan --dry-run scan --accept repair --write]"},
		{subjects[1], reportOf(health.Failed, health.CodeFailed, health.CodeClosed), "[versions --dropped]"},
		{subjects[0], reportOf(health.Empty), "[put PATH scan]"},
		{subjects[1], reportOf(health.Unaudited, health.CodeStalled, health.CodeStalled), "[audit doctor]"},
		{subjects[4], reportOf(health.Passed, health.CodeDealNotice), "[deal fund AMOUNT]"},
		{subjects[5], reportOf(health.Passed, health.CodeDealNotice), "[deal start --period DURATION --deposit AMOUNT]"},
	} {
		if got := fmt.Sprint(commandsOf(Tasks(c.vault, c.report))); got != c.want {
			t.Errorf("%s %v: got %s, want %s", c.report.State, c.report.Codes(), got, c.want)
		}
	}
}

func TestEveryAdvisedCommandExists(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	commands := map[string]bool{}
	for _, steps := range slices.AppendSeq(slices.Collect(maps.Values(reasonAdvice)), maps.Values(stateAdvice)) {
		for _, vault := range subjects {
			for _, step := range vault.pick(steps) {
				commands[step.Command] = true
			}
		}
	}
	delete(commands, "")
	party := testtool.NewParty(t)
	examples := strings.NewReplacer("DURATION", "1d", "SIZE", "1GB", "TIME", "2026-01-01", " N ", " 1 ", "AMOUNT", "1ether", "ADDRESS", id.Hex()[:42])
	// Help is printed once the flags have been parsed. For a mistyped subcommand it is that of the command above it.
	exists := func(command string) bool {
		path := regexp.MustCompile(`^holdfast( [a-z]+)+`).FindString(command)
		result := party.Run(append(strings.Fields(examples.Replace(command))[1:], "--help")...)
		return result.Code == 0 && strings.Contains(result.Stdout, "Usage:\n  "+path+" ")
	}
	for command := range commands {
		if !exists(command) {
			t.Errorf("there is no command %q", command)
		}
	}
	if len(commands) < 20 || exists("holdfast deal refund") || exists("holdfast repair --harder") {
		t.Errorf("a wrong command passes, or the %d that were checked are too few", len(commands))
	}
}
