package mount

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/vault"
)

func TestNoFailurePassesForAMissingNameOrAFilesEnd(t *testing.T) {
	for cause, want := range map[error]error{
		io.EOF:                io.EOF,
		vault.ErrNotInVersion: fs.ErrNotExist,
		fmt.Errorf("the connection broke: %w", io.EOF):               errUnreadable,
		fmt.Errorf("a file of the home is gone: %w", fs.ErrNotExist): errUnreadable,
		errors.Join(vault.ErrIntegrity, io.EOF, api.ErrUnreachable):  vault.ErrIntegrity,
	} {
		var log bytes.Buffer
		f := newFailures(zerolog.New(&log))
		for range 3 {
			if got := f.outlast(t.Context(), top, func() error { return cause }); got != want { //nolint:errorlint // It must wrap nothing.
				t.Errorf("%q became %q", cause, got)
			}
		}
		if logged, isFailure := strings.Count(log.String(), "\n"), !errors.Is(want, io.EOF) && !errors.Is(want, fs.ErrNotExist); logged > 1 || isFailure != (logged == 1) {
			t.Errorf("%q, three times, was logged as %s", cause, &log)
		}
	}
}

func TestAnOutageIsWaitedOutButNotForEver(t *testing.T) {
	f, tries := newFailures(zerolog.Nop()), 0
	away := func(times int, cause error) func() error {
		tries = 0
		return func() error {
			if tries++; tries <= times {
				return cause
			}
			return nil
		}
	}
	for _, cause := range []error{api.ErrUnreachable, anchor.ErrUnreachable} {
		if err := f.outlast(t.Context(), top, away(1, cause)); err != nil || tries != 2 {
			t.Errorf("%v, once, gave %v after %d tries", cause, err, tries)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	if err := f.outlast(ctx, top, func() error { cancel(); return api.ErrUnreachable }); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted wait gave %v", err)
	}
	f.patience = outagePauses.First / 2
	if err := f.outlast(t.Context(), top, away(1000, api.ErrUnreachable)); !errors.Is(err, errUnreadable) || tries > 2 {
		t.Errorf("an outage that lasts gave %v after %d tries", err, tries)
	}
}
