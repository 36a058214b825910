package folder

import (
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	// callTimeout is how long a call may take on a file system that is not local.
	callTimeout = 30 * time.Second
	// After this many calls in a row with no answer, the timeout is a tenth, so that a dead mount costs little.
	maxStalls = 2
)

var errStalled = errors.New("its file system gave no answer")

// watchdog gives up on system calls that don't return, as on a FUSE or network mount.
// Nil makes each call directly, which is much cheaper. One goroutine at a time may use it.
type watchdog struct {
	ctx     context.Context
	timeout time.Duration
	stalls  int
}

// watched may leave call running, so call must write to nothing that its caller goes on to use.
func watched[T any](w *watchdog, call func() (T, error)) (none T, err error) {
	if w == nil {
		return call()
	}
	var value T
	done := make(chan error, 1)
	go func() {
		var err error
		value, err = call()
		done <- err
	}()
	timeout := w.timeout
	if w.stalls >= maxStalls {
		timeout /= 10
	}
	select {
	case err := <-done:
		w.stalls = 0
		return value, err
	case <-time.After(timeout):
		w.stalls++
		return none, fmt.Errorf("%w for %s", errStalled, timeout)
	case <-w.ctx.Done():
		return none, context.Cause(w.ctx)
	}
}
