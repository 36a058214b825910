package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"sync/atomic"
	"syscall"
)

// errOutputClosed ends a command quietly: whoever read its output has seen enough.
var errOutputClosed = errors.New("the output was closed")

// untilSignal returns a context that ends when the process is asked to stop.
func untilSignal() context.Context {
	// Unless it is caught, SIGPIPE ends the process in the middle of a write to stdout.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx := context.Background()
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		// It stays caught, since a terminal that closes may send it twice.
		ctx, _ = signal.NotifyContext(ctx, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	// Once the first signal has asked for a clean stop, a second one ends the process.
	context.AfterFunc(ctx, stop)
	return ctx
}

// lifetime can end a command from within, as a signal does from without, and cleans up after it.
type lifetime struct {
	cleanups []func() error
	cancel   context.CancelFunc
	reason   atomic.Pointer[error]
}

// onExit runs cleanup after the command, whatever its result; the last one added runs first.
func (l *lifetime) onExit(cleanup func() error) { l.cleanups = append(l.cleanups, cleanup) }

func (l *lifetime) cleanUp() (err error) {
	for _, cleanup := range slices.Backward(l.cleanups) {
		err = errors.Join(err, cleanup())
	}
	return err
}

// stop ends the command. The first reason counts.
func (l *lifetime) stop(reason error) {
	l.reason.CompareAndSwap(nil, &reason)
	l.cancel()
}

// explain adds the reason, if the command was stopped, to its result; or puts it in place of a mere effect of the stop.
func (l *lifetime) explain(result error) error {
	reason := l.reason.Load()
	switch {
	case reason == nil:
		return result
	case result == nil, exitCode(result) != exitIntegrity && (errors.Is(result, context.Canceled) || errors.Is(result, *reason)):
		return *reason
	}
	return addFailure(result, *reason)
}

// watchedOutput stops the command when nobody reads its output any more.
type watchedOutput struct {
	io.Writer
	life *lifetime
}

func (w watchedOutput) Write(data []byte) (int, error) {
	const windowsBrokenPipe, windowsPipeClosing = syscall.Errno(109), syscall.Errno(232)
	n, err := w.Writer.Write(data)
	if errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsPipeClosing)) {
		err = errOutputClosed
		w.life.stop(err)
	}
	return n, err
}
