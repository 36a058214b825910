package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

var errRenumbered = errors.New("the chain anchored other content under that number")

// readVersion is readKept, and also reaches a version that was dropped. Under a lock, a number means the content that
// was first anchored under it, whatever a thief's catalog says now. The operation may run twice.
func (v *Vault) readVersion(ctx context.Context, number int, operation func(*catalogReader, catalog.Version) error) error {
	if number <= 0 || v.asOf != (Moment{}) {
		return v.readKept(ctx, number, operation)
	}
	var kept catalog.Version
	var lock time.Duration
	var keptIn *replica.Replica
	err := v.readKept(ctx, number, func(c *catalogReader, version catalog.Version) error {
		kept, keptIn, lock = version, c.replicas.Lead, v.longestLock(ctx)
		if v.isRenumbered(ctx, c, version, lock) {
			return errRenumbered
		}
		return operation(c, version)
	})
	contested := errors.Is(err, errRenumbered)
	if kept.Number != 0 && !contested && (lock == 0 || !isProviders(err)) || err == nil || !mayLieInPast(ctx, err) {
		return err
	}
	p, pastErr := v.openPast(ctx)
	if pastErr != nil {
		return err
	}
	c, version, pastErr := p.original(ctx, number)
	switch {
	case c == nil && contested && pastErr != nil:
		return fmt.Errorf("version %d was anchored twice, and its first content can't be looked for: %w", number, pastErr)
	case c == nil && contested:
		v.log.Warn().Msgf("version %d was anchored twice, and only the content that the catalog lists now is left", number)
		return v.readKept(ctx, number, operation)
	case c == nil && pastErr != nil && kept.Number == 0 && !errors.Is(err, fault.ErrIntegrity):
		return fmt.Errorf("%w (and what a lock may keep can't be read: %v)", err, pastErr) //nolint:errorlint // The first error decides the exit code.
	case c == nil, !contested && isSameState(ctx, c.replicas.Lead, keptIn):
		return err
	case kept.Number == 0:
		v.log.Warn().Msgf("version %d is not among the vault's kept versions; reading it as it was after update %d", number, c.replicas.Lead.Command().Seq)
	case kept.Root() != version.Root():
		v.log.Warn().Msgf("the catalog now has other content as version %d; reading what was anchored first", number)
	}
	return operation(c, version)
}

// isProviders reports a failure that a thief's packs or provider may have caused.
func isProviders(err error) bool {
	return errors.Is(err, fault.ErrIntegrity) || errors.Is(err, api.ErrUnreachable) || errors.As(err, new(*api.Error))
}

// isSameState goes by the packs too, since a thief can drop some and leave the head.
func isSameState(ctx context.Context, a, b *replica.Replica) bool {
	if b == nil || a.Head != b.Head {
		return false
	}
	own, _ := a.Packs(ctx) // With an error the list is empty.
	others, _ := b.Packs(ctx)
	return slices.Equal(own.Manifest, others.Manifest)
}

// mayLieInPast is false for a failure that an earlier state would share.
func mayLieInPast(ctx context.Context, err error) bool {
	return ctx.Err() == nil && !errors.Is(err, ErrInPlace) && !errors.Is(err, anchor.ErrUnreachable) && !errors.Is(err, ErrRolledBack)
}

// longestLock takes every replica's into account, since a thief may have added one and closed the others.
// One that can't be read counts as for ever.
func (v *Vault) longestLock(ctx context.Context) (longest time.Duration) {
	const forever = 100 * 365 * 24 * time.Hour
	family, err := v.owner.Family(ctx)
	for i, lock := range replica.Locks(ctx, family) {
		if lock.Err != nil && !family[i].OnChain.Closed {
			err = lock.Err
		}
		longest = max(longest, lock.Period, lock.Former, lock.Seen)
	}
	if err != nil {
		return forever
	}
	return longest
}

// isRenumbered reports whether a lock may keep other content under the number that the catalog gives a version.
func (v *Vault) isRenumbered(ctx context.Context, c *catalogReader, version catalog.Version, lock time.Duration) bool {
	return lock > 0 && v.isContested(ctx, version, c.replicas.Lead.OnChain.Now.Add(-lock))
}

// isContested reports whether an update has claimed the version's number for another root. One that came
// before since is past the lock, and is believed about where the version began.
func (v *Vault) isContested(ctx context.Context, version catalog.Version, since time.Time) (contested bool) {
	_, err := v.owner.WalkUpdates(ctx, func(update replica.Update) (more bool) {
		contested = contested || update.Version == uint64(version.Number) && update.CatalogRoot != common.Hash(version.Root())
		return !contested && (update.Version >= uint64(version.Number) || !update.Time.Before(since))
	})
	return contested || err != nil
}
