// Holdfast keeps files at a storage provider and has an Ethereum contract check that they are still there.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	exitOK        = 0
	exitFailure   = 1
	exitUsage     = 2
	exitIntegrity = 3
	exitPartial   = 4
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// Once the first signal has asked for a clean stop, a second one ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(newApp(os.Stdin, os.Stdout, os.Stderr, os.Getenv).run(ctx, os.Args[1:]))
}

// run carries out one command line and returns the exit code.
func (a *app) run(ctx context.Context, args []string) int {
	root := a.newRoot()
	root.SetArgs(append([]string{}, args...)) // Given nil, cobra would read os.Args.
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !a.parsed {
		err = fault.Usagef("%w\nRun '%s --help' for usage.", err, cmd.CommandPath()) //nolint:revive,staticcheck // It is printed as it stands.
	}
	if ctx.Err() != nil && errors.Is(err, context.Canceled) && exitCode(err) == exitFailure {
		err = errors.New("interrupted")
	}
	if closeErr := a.close(); closeErr != nil {
		if exitCode(err) == exitPartial {
			err = errors.New(err.Error()) // Exit code 4 would promise that all else went well.
		}
		err = errors.Join(err, closeErr)
	}
	if err != nil {
		printError(a.stderr, err)
	}
	return exitCode(err)
}

func printError(stderr io.Writer, err error) {
	text := "holdfast: " + display.Text(fault.Message(err))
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
