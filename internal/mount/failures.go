package mount

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"sync"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	// outagePatience lets a copy go on across a restart of the provider or the node.
	outagePatience = 20 * time.Second
	// A try that starts within sameOutage of the last failure shares its patience, since a kernel repeats a read that fails.
	sameOutage = 3 * time.Second

	// One name's failures are logged once in quietFor, for the mostQuiet names that failed last.
	quietFor  = time.Minute
	mostQuiet = 1000
)

var outagePauses = retry.Policy{First: 100 * time.Millisecond, Longest: time.Second}

// failures waits out outages, and logs why a read failed, which a file system has no way to tell.
type failures struct {
	log      zerolog.Logger
	patience time.Duration
	logged   *lru.Cache[place, time.Time]

	mu sync.Mutex
	// The present outage, if it still lasts, has failed reads from first to last.
	first, last time.Time
}

func newFailures(log zerolog.Logger) *failures {
	return &failures{log: log, patience: outagePatience, logged: lru.New[place, time.Time](mostQuiet)}
}

func isOutage(err error) bool {
	return !errors.Is(err, vault.ErrIntegrity) && (errors.Is(err, api.ErrUnreachable) || errors.Is(err, anchor.ErrUnreachable))
}

// errUnreadable stands for a failure that must not pass for a name's absence or a file's end.
var errUnreadable = errors.New("it can't be read")

// outlast runs read, and again while a provider or the node is briefly away.
// It fails with io.EOF or fs.ErrNotExist only if that is the version's own answer.
func (f *failures) outlast(ctx context.Context, at place, read func() error) error {
	var pauses *retry.Backoff
	for {
		began := time.Now()
		err := read()
		switch {
		case err == nil, err == io.EOF: //nolint:errorlint // A connection that broke off wraps it.
			return err
		case errors.Is(err, vault.ErrNotInVersion):
			return fs.ErrNotExist
		case ctx.Err() != nil:
			return context.Cause(ctx)
		case isOutage(err) && f.worthWaiting(began):
			if pauses == nil {
				pauses = outagePauses.Start()
			}
			if err := pauses.Wait(ctx); err != nil {
				return err
			}
			continue
		}
		f.report(at, err)
		if errors.Is(err, vault.ErrIntegrity) {
			return vault.ErrIntegrity
		}
		return errUnreadable
	}
}

func (f *failures) worthWaiting(began time.Time) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	if began.Sub(f.last) > sameOutage {
		f.first = began
	}
	f.last = time.Now()
	return f.last.Sub(f.first) < f.patience
}

func (f *failures) report(at place, err error) {
	if last, found := f.logged.Get(at); found && time.Since(last) < quietFor {
		return
	}
	f.logged.Remove(at)
	f.logged.Add(at, time.Now(), 1)
	f.log.Error().Err(err).Str("path", shown(at)).Msg("a read failed")
}
