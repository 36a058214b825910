package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// probe runs the shared machinery in process, under a command made for the purpose.
type probe struct {
	t      *testing.T
	ctx    context.Context
	home   string
	env    map[string]string
	before func(*app) error // stands in for the start of the home's services
	body   func(*app) error
	stdout io.Writer // if nil, it is captured
}

func newProbe(t *testing.T) *probe {
	home := t.TempDir()
	return &probe{
		t: t, ctx: t.Context(), home: home, env: map[string]string{"HOLDFAST_HOME": home},
		before: func(*app) error { return nil }, body: func(*app) error { return nil },
	}
}

func (p *probe) command(a *app) *cobra.Command {
	cmd := &cobra.Command{Use: "probe", RunE: func(*cobra.Command, []string) error {
		if err := a.chain.prepare(); err != nil {
			return err
		}
		return p.body(a)
	}}
	cmd.Flags().String("rpc", "default", "")
	cmd.Flags().String("data-dir", "", "")
	cmd.Flags().Int("samples", 0, "")
	cmd.Flags().Int("version", 0, "")
	cmd.Flags().StringArray("exclude", nil, "")
	markSettings(cmd, "rpc", "samples", "exclude")
	markPathSettings(cmd, "data-dir")
	addAccountFlag(cmd)
	return cmd
}

func (p *probe) group(a *app) *cobra.Command {
	child := &cobra.Command{Use: "child NAME", Args: cobra.ExactArgs(1), RunE: func(*cobra.Command, []string) error { return p.body(a) }}
	child.Flags().String("contract", "", "")
	markSettings(child, "contract")
	must(child.MarkFlagRequired("contract"))
	cmd := &cobra.Command{Use: "group"}
	cmd.AddCommand(child)
	return cmd
}

// expect runs a command line, and checks its exit code and a phrase on stderr.
func (p *probe) expect(line string, code int, phrase string) (stdout, stderr string) {
	p.t.Helper()
	var out, errOut strings.Builder
	a := newApp(strings.NewReader(""), &out, &errOut, func(name string) string { return p.env[name] })
	a.chain.prepare = sync.OnceValue(func() error { return p.before(a) })
	commands := []group{{otherGroup, []*cobra.Command{p.command(a), p.group(a), newVersionCommand(a.out)}}}
	if p.stdout != nil {
		a.out.stdout = watchedOutput{p.stdout, &a.life}
	}
	if got := a.run(p.ctx, commands, strings.Fields(line)); got != code || !strings.Contains(errOut.String(), phrase) {
		p.t.Errorf("%s: got exit code %d and %q, want %d and %q", line, got, errOut.String(), code, phrase)
	}
	return out.String(), errOut.String()
}

func (p *probe) write(name, content string) string {
	p.t.Helper()
	path := filepath.Join(p.home, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		p.t.Fatal(err)
	}
	return path
}

func TestEveryUsageErrorExitsWithTwo(t *testing.T) {
	p := newProbe(t)
	p.body = func(*app) error { return errors.New("the command ran") }
	for line, phrase := range map[string]string{
		"porbe":                   "did you mean probe?",
		"group chlid":             "did you mean child?",
		"help nothing":            "unknown command",
		"completion nothing":      "unknown command",
		"probe extra":             "unexpected argument",
		"probe --nothing":         "unknown flag",
		"probe --samples many":    "invalid argument",
		"probe --log-level noisy": "unknown log level",
		"probe --home=":           "--home is empty",
		"group child":             "holdfast group child --help",
		"group child name":        `"contract" not set`,
	} {
		if stdout, _ := p.expect(line, exitUsage, phrase); stdout != "" {
			t.Errorf("%s printed %q", line, stdout)
		}
	}
}

func TestErrorsChooseTheExitCode(t *testing.T) {
	p := newProbe(t)
	var result error
	p.body = func(*app) error { return fmt.Errorf("wrapped \x1b: %w", result) }
	for code, err := range map[int]error{
		exitFailure: io.EOF, exitUsage: fault.Usagef("x"), exitPartial: fault.Partialf("x"),
		exitIntegrity: errors.Join(fault.Partialf("x"), fault.Integrityf("y")),
	} {
		result = err
		p.expect("probe", code, `holdfast: wrapped \x1b`)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p.ctx, result = ctx, ctx.Err()
	p.expect("probe", exitFailure, "holdfast: interrupted")
}

func TestHelpSurvivesABrokenConfig(t *testing.T) {
	p := newProbe(t)
	p.write("config.toml", "broken")
	for line, phrase := range map[string]string{
		"": "Exit codes", "help group child": "--contract", "probe --help": "rpc, samples\n", "version --json": `"platform":`,
		"completion bash": "__start_holdfast", "__complete pro": "probe", "__complete probe --log-level d": "debug",
	} {
		if stdout, _ := p.expect(line, exitOK, ""); !strings.Contains(stdout, phrase) {
			t.Errorf("%q printed %q", line, stdout)
		}
	}
}

func TestLocalServicesWrapTheCommand(t *testing.T) {
	p := newProbe(t)
	var events []string
	var stopErr error
	p.before = func(a *app) error {
		events = append(events, "start")
		a.life.onExit(func() error {
			events = append(events, "stop")
			return stopErr
		})
		return errors.Join(a.settings.override("rpc", "embedded"), a.settings.override("no-such-flag", "x"))
	}
	p.body = func(a *app) error {
		rpc, err := a.settings.get("rpc")
		events = append(events, rpc)
		return errors.Join(err, a.chain.prepare(), fault.Partialf("some"))
	}
	p.expect("probe extra", exitUsage, "")
	p.expect("probe", exitPartial, "")
	if !slices.Equal(events, []string{"start", "embedded", "stop"}) {
		t.Errorf("got %q", events)
	}
	stopErr = errors.New("the chain did not stop")
	p.expect("probe", exitFailure, "did not stop")
}
