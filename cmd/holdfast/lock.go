package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/vault"
)

type lockFields struct {
	// LockSeconds is the period in force.
	LockSeconds int64 `json:"lock_seconds"`
	// NextLockSeconds is a shorter one that has been agreed, and holds from LockChangesAt.
	NextLockSeconds *int64    `json:"next_lock_seconds,omitempty"`
	LockChangesAt   time.Time `json:"lock_changes_at,omitzero"`
	LockError       string    `json:"lock_error,omitempty"`
}

type lockRecord struct {
	Vault       common.Hash `json:"vault"`
	ProviderURL string      `json:"provider_url"`
	lockFields
	Tx common.Hash `json:"tx,omitzero"`
}

func seconds(d time.Duration) int64 { return int64(d / time.Second) }

func newLockCommand(own *owner, out *output) *cobra.Command {
	var period time.Duration
	return own.command(&cobra.Command{
		Use:   "lock [DURATION]",
		Short: "Show or change how long the providers keep what is dropped",
		Long: `Show each replica's lock, or set it to DURATION; 0 is no lock.

For that long after a prune or a close, the provider keeps what was dropped, whatever the key asks for. Make it longer
than a break-in could go unnoticed. A longer lock holds at once. A shorter one holds only when the old one has run.

What the lock keeps counts toward your quota, and no audit covers it.`,
		Example: "  holdfast lock\n  holdfast lock 30d",
		Args: cobra.MatchAll(cobra.MaximumNArgs(1), func(_ *cobra.Command, args []string) (err error) {
			if len(args) == 0 {
				return nil
			} else if period, err = units.ParseDuration(args[0]); err != nil {
				return fmt.Errorf("invalid lock %q: %w", args[0], err)
			}
			return nil
		}),
	}, func(ctx context.Context, v *vault.Vault, args []string) (err error) {
		var tx common.Hash
		if len(args) > 0 {
			if tx, err = v.SetLock(ctx, period); err != nil {
				return err
			}
		}
		locks, err := v.Locks(ctx)
		for _, lock := range locks {
			out.emit(lockRecord{lock.Replica, lock.ProviderURL, describeLock(lock), tx}, "Replica %.10s at %s: %s", lock.Replica.Hex(), lock.ProviderURL, lockText(lock))
			err = errors.Join(err, lock.Unknown)
		}
		return err
	})
}

// weakest picks a lock that is not known, or else the one that is shortest or will be.
func weakest(locks []vault.Lock) (weak vault.Lock) {
	for i, lock := range locks {
		if i == 0 || weak.Unknown == nil && (lock.Unknown != nil || lock.InForce < weak.InForce || lock.InForce == weak.InForce && lock.Period < weak.Period) {
			weak = lock
		}
	}
	return weak
}

func describeLock(lock vault.Lock) lockFields {
	fields := lockFields{LockSeconds: seconds(lock.InForce)}
	if lock.Unknown != nil {
		fields.LockError = explain(lock.Unknown)
	} else if lock.Period < lock.InForce {
		fields.NextLockSeconds, fields.LockChangesAt = new(seconds(lock.Period)), lock.FormerUntil.UTC()
	}
	return fields
}

func lockText(lock vault.Lock) string {
	switch {
	case lock.Unknown != nil:
		return "not known, since the provider does not say"
	case lock.InForce == 0:
		return "none, so a stolen key can erase it; see holdfast lock"
	case lock.Period == 0:
		return fmt.Sprintf("%s, and NONE from %s", formatDuration(lock.InForce), localTime(lock.FormerUntil))
	case lock.Period < lock.InForce:
		return fmt.Sprintf("%s, and only %s from %s", formatDuration(lock.InForce), formatDuration(lock.Period), localTime(lock.FormerUntil))
	}
	return "what is dropped is kept for " + formatDuration(lock.InForce)
}
