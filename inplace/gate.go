package inplace

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	lockRetry = 20 * time.Millisecond
	// commandVariable names, to a scan's command, the home whose gate is closed for it.
	commandVariable = "HOLDFAST_SCAN_HOME"
	commandLock     = "command.lock"
)

// roundGate keeps a home's rounds and a scan's command apart, across processes. Rounds share one lock, and the scan
// takes it alone. Both first pass a second lock, which the scan keeps, so that a dense schedule can't starve it.
type roundGate struct {
	home string
	log  zerolog.Logger
}

func newRoundGate(config vault.Config) roundGate { return roundGate{config.Home, config.Log} }

// HoldSource waits until no scan from this home runs a command, and keeps any from starting until release is called.
// Whoever opens rounds on the vault by other means than Audit should hold it meanwhile.
func (v *Vault) HoldSource(ctx context.Context) (release func(), err error) {
	return newRoundGate(v.config).pass(ctx)
}

func (g roundGate) id() string {
	home, _ := filepath.Abs(g.home)
	if resolved, err := filepath.EvalSymlinks(home); err == nil {
		return resolved
	}
	return home
}

// refuseOwnCommand keeps a scan's command from waiting for that scan, which waits for the command.
func (g roundGate) refuseOwnCommand() error {
	if os.Getenv(commandVariable) != g.id() {
		return nil
	}
	// A service that the command has started keeps the variable after the scan has ended.
	lock := flock.New(filepath.Join(g.home, commandLock))
	if free, err := lock.TryRLock(); free || err != nil {
		return lock.Unlock()
	}
	return fault.Usagef("this runs as the command of a scan from the same home, and would wait for that scan for ever: run it afterwards")
}

func (g roundGate) pass(ctx context.Context) (release func(), err error) {
	if err := g.refuseOwnCommand(); err != nil {
		return nil, err
	}
	leave, err := g.lock(ctx, commandLock, false, "waiting for a scan that runs a command")
	if err != nil {
		return nil, err
	}
	defer leave()
	return g.lock(ctx, "rounds.lock", false, "")
}

func (g roundGate) close(ctx context.Context) (open func(), err error) {
	leave, err := g.lock(ctx, commandLock, true, "")
	if err != nil {
		return nil, err
	}
	release, err := g.lock(ctx, "rounds.lock", true, "waiting for a round or a check from this home to end")
	if err != nil {
		leave()
		return nil, err
	}
	return func() { release(); leave() }, nil
}

func (g roundGate) lock(ctx context.Context, name string, alone bool, waiting string) (unlock func(), err error) {
	var lock *flock.Flock
	if err = durable.MkdirAll(g.home); err == nil {
		lock, err = runas.NewLock(filepath.Join(g.home, name))
	}
	if err != nil {
		return nil, err
	}
	try, wait := lock.TryRLock, lock.TryRLockContext
	if alone {
		try, wait = lock.TryLock, lock.TryLockContext
	}
	locked, err := try()
	if err == nil && !locked {
		if waiting != "" {
			g.log.Info().Msg(waiting)
		}
		_, err = wait(ctx, lockRetry)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", lock.Path(), err)
	}
	return func() { _ = lock.Unlock() }, nil
}
