// Holdfast keeps files at a storage provider and has an Ethereum contract check that they are still there.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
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
	os.Exit(newApp(os.Stdin, os.Stdout, os.Stderr, os.Getenv).run(untilSignal(), os.Args[1:]))
}

// run carries out one command line and returns the exit code.
func (a *app) run(ctx context.Context, args []string) int {
	ctx, a.stop.cancel = context.WithCancel(ctx)
	defer a.stop.cancel()
	a.stdout = watchedOutput{a.stdout, &a.stop}
	root := a.newRoot()
	root.SetArgs(append([]string{}, args...)) // Given nil, cobra would read os.Args.
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !a.parsed {
		err = fault.Usagef("%w\nRun '%s --help' for usage.", err, cmd.CommandPath()) //nolint:revive,staticcheck // It is printed as it stands.
	}
	err = a.stop.explain(err)
	if ctx.Err() != nil && errors.Is(err, context.Canceled) && exitCode(err) == exitFailure {
		err = errors.New("interrupted")
	}
	if closeErr := a.close(); closeErr != nil {
		if exitCode(err) == exitPartial {
			err = errors.New(explain(err)) // Exit code 4 would promise that all else went well.
		}
		err = errors.Join(err, closeErr)
	}
	if err == errOutputClosed { //nolint:errorlint // If anything else went wrong too, that is told.
		return exitOutputClosed
	} else if err != nil {
		printError(a.stderr, explainDenial(a.home, err))
	}
	return exitCode(err)
}

func printError(stderr io.Writer, err error) {
	text := "holdfast: " + display.Text(explain(err))
	// Only a person reads a terminal. A script may search for any phrase, so it gets each line whole.
	if screen, ok := stderr.(*console); ok && screen.terminal {
		text = wrap(text, screen.width())
	}
	_, _ = fmt.Fprintln(stderr, text)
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
