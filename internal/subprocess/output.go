// Package subprocess runs a user's command so that nothing it starts outlives a failure, and reads its output so
// that a failed command can't pass for a short one.
package subprocess

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
)

const (
	// stopGrace is how long a command may tidy up before it is killed.
	stopGrace = 2 * time.Second
	// lingerLimit is how long the output may stay open and silent once the command has ended.
	lingerLimit = 10 * time.Second
)

// Output is a command's standard output. It gives io.EOF only once the command has exited with 0.
type Output struct {
	ctx    context.Context
	cancel context.CancelFunc
	cmd    *exec.Cmd
	name   string
	linger time.Duration

	// The command starts with the first Read, so that it does not run for a reader that fails before.
	pipe   *os.File
	group  *group
	exited chan struct{}
	err    error // set before exited is closed
}

// New prepares a command, which ctx stops. The Output must be closed.
func New(ctx context.Context, args []string, stdin io.Reader, stderr io.Writer) (*Output, error) {
	ctx, cancel := context.WithCancel(ctx)
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stderr, cmd.WaitDelay = stdin, stderr, stopGrace
	o := &Output{ctx: ctx, cancel: cancel, cmd: cmd, name: display.Name(args[0]), linger: lingerLimit}
	if lookup, ok := errors.AsType[*exec.Error](cmd.Err); ok {
		cancel()
		return nil, fmt.Errorf("can't run %s: %w", o.name, lookup.Err)
	}
	return o, nil
}

func (o *Output) start() error {
	pipe, theirs, err := os.Pipe()
	if err != nil {
		return err
	}
	defer func() { _ = theirs.Close() }()
	o.cmd.Stdout = theirs
	o.group = newGroup(o.cmd)
	if err := o.cmd.Start(); err != nil {
		o.group.kill()
		_ = pipe.Close()
		return err
	}
	o.pipe, o.exited = pipe, make(chan struct{})
	go func() {
		// ErrWaitDelay says only that some process still holds standard error.
		if err := o.cmd.Wait(); err != nil && !errors.Is(err, exec.ErrWaitDelay) && o.ctx.Err() == nil {
			o.err = fmt.Errorf("%s failed (%w), so nothing was stored", o.name, err)
			o.cancel()
		}
		_ = pipe.SetReadDeadline(time.Now().Add(o.linger)) // Windows has no deadlines on pipes, and waits on.
		close(o.exited)
		<-o.ctx.Done()
		_ = pipe.Close()
	}()
	return nil
}

func (o *Output) Read(p []byte) (int, error) {
	if o.pipe == nil {
		if err := o.start(); err != nil {
			return 0, fmt.Errorf("can't run %s: %w", o.name, err)
		}
	}
	select {
	case <-o.exited:
		_ = o.pipe.SetReadDeadline(time.Now().Add(o.linger))
	default:
	}
	n, err := o.pipe.Read(p)
	if err == nil {
		return n, nil
	}
	<-o.exited
	switch {
	case o.err != nil:
		return n, o.err
	case o.ctx.Err() != nil:
		return n, o.ctx.Err()
	case errors.Is(err, os.ErrDeadlineExceeded):
		return n, fmt.Errorf("%s ended, but a process that it started keeps its output open, so nothing was stored", o.name)
	case errors.Is(err, io.EOF):
		o.group.release() // A script may end by starting a service again.
	}
	return n, err
}

// Close ends the command and what it started, unless it has succeeded. It must not be called during a Read.
func (o *Output) Close() {
	o.cancel()
	if o.pipe != nil {
		<-o.exited
		o.group.kill()
	}
}
