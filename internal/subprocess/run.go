package subprocess

import (
	"context"
	"errors"
	"io"
	"os/exec"
	"time"
)

type variableKey struct{}

// WithVariable has Run add a variable to its command's environment.
func WithVariable(ctx context.Context, name, value string) context.Context {
	return context.WithValue(ctx, variableKey{}, name+"="+value)
}

// Run runs a command to its end. If ctx ends first, it and all that it started are told to stop, and killed after grace.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer, grace time.Duration) error {
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = stdin, stdout, stderr, grace
	if variable, ok := ctx.Value(variableKey{}).(string); ok {
		cmd.Env = append(cmd.Environ(), variable)
	}
	group := newGroup(cmd)
	defer group.kill()
	// ErrWaitDelay says only that some process still holds the output.
	if err := cmd.Run(); err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		return err
	}
	group.release() // A script may end by starting a service again.
	return nil
}
