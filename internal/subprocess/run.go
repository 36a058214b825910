package subprocess

import (
	"context"
	"errors"
	"io"
	"os/exec"
	"time"
)

// Run runs a command to its end. If ctx ends first, it and all that it started are told to stop, and killed after grace.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer, grace time.Duration) error {
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = stdin, stdout, stderr, grace
	group := newGroup(cmd)
	defer group.kill()
	// ErrWaitDelay says only that some process still holds the output.
	if err := cmd.Run(); err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		return err
	}
	group.release() // A script may end by starting a service again.
	return nil
}
