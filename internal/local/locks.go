package local

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/gofrs/flock"

	"github.com/holdfast-audit/holdfast/internal/runas"
)

const (
	lockRetry = 10 * time.Millisecond
	// patience is how long the services may take to start or stop. A command from cron must not hang for ever.
	patience = 2 * time.Minute
	pidFile  = "services.pid"
)

// locks are those that the package's comment describes.
type locks struct {
	folder
	gate, host, process, guests *flock.Flock
}

func (f folder) locks() (*locks, error) {
	var err error
	open := func(name string) (lock *flock.Flock) {
		if err == nil {
			lock, err = runas.NewLock(f.path(name))
		}
		return lock
	}
	l := &locks{f, open("gate.lock"), open("host.lock"), open(pidFile), open("guests.lock")}
	return l, err
}

func (l *locks) enterGate(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	_, err := l.gate.TryLockContext(ctx, lockRetry)
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("the home's services do not start or stop; %s names their process", l.path(pidFile))
	} else if err != nil {
		return fmt.Errorf("lock %s: %w", l.gate.Path(), err)
	}
	return nil
}

func (l *locks) throughGate(ctx context.Context, step func() error) error {
	if err := l.enterGate(ctx); err != nil {
		return err
	}
	return errors.Join(step(), l.gate.Unlock())
}

// isHeld reports whether another process has the lock to itself.
func isHeld(lock *flock.Flock) (bool, error) {
	free, err := lock.TryRLock()
	return !free && err == nil, errors.Join(err, lock.Unlock())
}

// hasGuests must be asked inside the gate, by one who is no guest.
func (l *locks) hasGuests() (bool, error) {
	free, err := l.guests.TryLock()
	return !free && err == nil, errors.Join(err, l.guests.Unlock())
}
