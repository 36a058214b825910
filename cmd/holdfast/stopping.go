package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime"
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

// stopper ends a command from within, as a signal does from without.
type stopper struct {
	cancel context.CancelFunc
	reason atomic.Pointer[error]
}

// because stops the command. The first reason counts.
func (s *stopper) because(reason error) {
	s.reason.CompareAndSwap(nil, &reason)
	s.cancel()
}

// explain adds the reason, if the command was stopped, to its result; or puts it in place of a mere effect of the stop.
func (s *stopper) explain(result error) error {
	reason := s.reason.Load()
	switch {
	case reason == nil:
		return result
	case result == nil, exitCode(result) != exitIntegrity && (errors.Is(result, context.Canceled) || errors.Is(result, *reason)):
		return *reason
	case exitCode(result) == exitPartial:
		result = errors.New(explain(result)) // Exit code 4 would promise that all else went well.
	}
	return errors.Join(result, *reason)
}

// watchedOutput stops the command when nobody reads its output any more.
type watchedOutput struct {
	io.Writer
	stop *stopper
}

func (w watchedOutput) Write(data []byte) (int, error) {
	const windowsBrokenPipe, windowsPipeClosing = syscall.Errno(109), syscall.Errno(232)
	n, err := w.Writer.Write(data)
	if errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsPipeClosing)) {
		err = errOutputClosed
		w.stop.because(err)
	}
	return n, err
}
