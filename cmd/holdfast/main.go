// Holdfast keeps files at a storage provider and has an Ethereum contract check that they are still there.
package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

const (
	exitOK        = 0
	exitFailure   = 1
	exitUsage     = 2
	exitIntegrity = 3
	exitPartial   = 4
	// exitOutputClosed is what a shell shows for a program that SIGPIPE ended.
	exitOutputClosed = 141
)

func main() {
	runas.MendUmask()
	local.HostIfAsked(explain)
	a := newApp(os.Stdin, os.Stdout, os.Stderr, os.Getenv)
	os.Exit(a.run(untilSignal(), a.commands(), os.Args[1:]))
}

func exitCode(err error) int {
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, fault.ErrIntegrity):
		return exitIntegrity
	case errors.Is(err, fault.ErrUsage):
		return exitUsage
	case errors.Is(err, fault.ErrPartial):
		return exitPartial
	}
	return exitFailure
}

// addFailure joins a further failure, which may be nil, to a command's result.
func addFailure(result, failure error) error {
	if failure == nil {
		return result
	}
	if exitCode(result) == exitPartial {
		result = errors.New(explain(result)) // Exit code 4 would promise that all else went well.
	}
	return errors.Join(result, failure)
}

// app is one run of the program. It builds the parts that commands are handed, and sets them up before a command runs.
type app struct {
	stdin    io.Reader
	out      *output
	settings *settings
	chain    *connector
	owner    *owner
	life     lifetime
	// parsed is false for as long as an error would be cobra's, about usage.
	parsed bool
}

func newApp(stdin io.Reader, stdout, stderr io.Writer, getenv func(string) string) *app {
	a := &app{stdin: stdin, settings: &settings{getenv: getenv, sources: map[string]source{}}}
	a.out = newOutput(watchedOutput{stdout, &a.life}, stderr)
	a.chain = &connector{settings: a.settings, life: &a.life, log: &a.out.log}
	a.chain.prepare = sync.OnceValue(a.chain.useLocalServices)
	a.owner = &owner{settings: a.settings, chain: a.chain, out: a.out}
	return a
}

// run carries out one command line and returns the exit code.
func (a *app) run(ctx context.Context, commands []group, args []string) int {
	ctx, a.life.cancel = context.WithCancel(ctx)
	defer a.life.cancel()
	root := a.newRoot(commands)
	root.SetArgs(append([]string{}, args...)) // Given nil, cobra would read os.Args.
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !a.parsed {
		err = fault.Usagef("%w\nRun '%s --help' for usage.", err, cmd.CommandPath()) //nolint:revive,staticcheck // It is printed as it stands.
	}
	err = a.life.explain(err)
	if ctx.Err() != nil && errors.Is(err, context.Canceled) && exitCode(err) == exitFailure {
		err = errors.New("interrupted")
	}
	a.out.stderr.show("")
	err = addFailure(err, errors.Join(a.life.cleanUp(), a.out.failure()))
	if err == errOutputClosed { //nolint:errorlint // If anything else went wrong too, that is told.
		return exitOutputClosed
	} else if err != nil {
		a.out.stderr.printError(a.settings.home.ExplainDenial(err))
	}
	return exitCode(err)
}

// configure resolves the settings of cmd, starts the log and opens the home.
func (a *app) configure(cmd *cobra.Command) error {
	s := a.settings
	if s.cmd = cmd; worksWithoutHome(cmd) {
		return nil
	}
	if err := s.load(); err != nil {
		return err
	}
	if err := a.out.startLog(s.getenv); err != nil {
		return err
	}
	s.home.Keys = home.Keys{Home: s.home.Dir, AccountFile: s.optional(accountKeyFlag), Log: a.out.log}
	s.home.Keys.Passphrase = sync.OnceValues(s.readPassphrase) // The file may be a pipe.
	if err := s.home.Adopt(s.getenv("SUDO_UID"), serverData(s), a.out.log); err != nil {
		return err
	}
	for _, key := range s.unknownKeys() {
		a.out.log.Warn().Str("file", s.home.ConfigPath()).Str("key", key).Msg("ignoring a key that is not a setting")
	}
	return nil
}

// serverData is the folder that the running command writes with its own rights, if it has one.
func serverData(s *settings) home.ServerData {
	name := map[string]string{"provider": "store", "devnet": "data", "watch": "journal"}[s.cmd.Name()]
	if name == "" {
		return home.ServerData{}
	}
	path := strings.TrimSpace(s.optional(name))
	if name == "store" {
		path = cmp.Or(s.path(path, s.sources[name]), s.home.Dir)
	}
	return home.ServerData{Name: "--" + name, Path: path}
}

// worksWithoutHome keeps a broken config.toml from getting in the way of help.
func worksWithoutHome(cmd *cobra.Command) bool {
	return !cmd.HasParent() || slices.Contains([]string{"help", "completion", "version", cobra.ShellCompRequestCmd}, topName(cmd))
}
