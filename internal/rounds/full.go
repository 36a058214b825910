package rounds

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// longestFullWait is the most of a least interval that a finished check waits out. It covers a
	// provider's default, since giving up would waste the check.
	longestFullWait = 15 * time.Minute
	// maxCatchUps bounds how often a check goes on because the vault changed meanwhile.
	maxCatchUps = 20
)

// FullCheck has a provider prove every block of a vault off chain, and then records that in an
// attested round. The proving comes first, since a large vault outlasts a round's window.
// It is not safe for concurrent use.
type FullCheck struct {
	runner *Runner
	target Target
	// Progress, if set, is told of the stored bytes that were proved, and of their total.
	Progress func(bytes, total int64)

	// since is the chain's time before the first of the proofs, and before the vault's status by then.
	since  time.Time
	before anchor.Status
	proved map[storage.Leaf]bool

	// vault is the state that was last checked, and cause why that did not pass.
	vault anchor.Vault
	cause error
	// sample is one of that state's packs, drawn at random.
	sample storage.Leaf
}

// NewFullCheck starts a check: only proofs from now on count.
func (r *Runner) NewFullCheck(ctx context.Context, target Target) (*FullCheck, error) {
	if target.Provider == nil {
		return nil, fault.Usagef("a full check needs the provider's URL, which the owner's grant holds")
	} else if target.Verifier == nil {
		return nil, fault.Usagef("%w", audit.ErrNoAuditKey)
	}
	c := &FullCheck{runner: r, target: target}
	return c, c.restart(ctx)
}

func (c *FullCheck) restart(ctx context.Context) error {
	// A failure that comes between these two reads is counted, and makes the check start again.
	status, err := c.runner.chain.Status(ctx, c.target.Vault)
	if err != nil {
		return err
	}
	head, err := c.runner.chain.Head(ctx)
	c.since, c.before, c.proved, c.vault = head.Time, status, map[storage.Leaf]bool{}, anchor.Vault{}
	return err
}

func failuresOf(status anchor.Status) uint32 { return status.Verified.Failed + status.Attested.Failed }

// failedMeanwhile reports whether a round has failed since the check started. The contract counts no wrong proof
// that was only posted, so those are looked for among the records.
func (c *FullCheck) failedMeanwhile(ctx context.Context, vault anchor.Vault) (bool, error) {
	if counted := failuresOf(vault.Status) != failuresOf(c.before); counted || vault.Posted == 0 {
		return counted, nil
	}
	for r, err := range c.runner.chain.Records(ctx, vault.Status) {
		switch {
		case errors.Is(err, anchor.ErrPruned), err == nil && r.Time.Add(vault.Terms.Window).Before(c.since):
			return false, nil
		case err != nil:
			return false, err
		case r.Outcome == anchor.Failed && r.EndBlock > c.before.AsOf:
			return true, nil
		}
	}
	return false, nil
}

// Credit counts packs whose every block the caller has verified a proof of since the check started.
func (c *FullCheck) Credit(packs ...storage.Leaf) {
	for _, leaf := range packs {
		c.proved[leaf] = true
	}
}

// Prove reaches a verdict on the vault's present state, and sends no transaction. Called again, it
// proves only what has been added. An error says that there is no verdict to record.
func (c *FullCheck) Prove(ctx context.Context) error {
	if locate.Blames(c.cause) {
		c.vault = anchor.Vault{} // The damage may have been mended since.
	}
	for range maxCatchUps {
		vault, err := c.runner.chain.Vault(ctx, c.target.Vault)
		switch {
		case err != nil:
			return err
		case vault.Closed:
			return anchor.ErrClosed
		case vault.Blocks == 0:
			return anchor.ErrEmpty
		case vault.State != c.vault.State:
			// The packs that an update drops meanwhile may rightly be gone, so a verdict counts only if the state then still stands.
			c.vault = vault
			c.cause = c.proveWithRetries(ctx)
			if ctx.Err() != nil || c.cause != nil && !locate.Blames(c.cause) && !isProviderError(c.cause) {
				c.vault = anchor.Vault{}
				return cmp.Or(ctx.Err(), c.cause)
			}
		case c.cause != nil:
			return nil
		default:
			if failed, err := c.failedMeanwhile(ctx, vault); err != nil || !failed {
				return err
			}
			// The damage that this round met may have come after those blocks were proved.
			c.runner.log.Info().Msg("a round failed during the full check, so the check starts again")
			if err := c.restart(ctx); err != nil {
				return err
			}
		}
	}
	return errors.New("the vault keeps changing, so the full check can't catch up with it")
}

// isProviderError reports an error that is the provider's answer, or its lack of one.
func isProviderError(err error) bool { return errors.As(err, new(*api.Error)) }

// proveWithRetries waits out an outage for as long as a round would.
func (c *FullCheck) proveWithRetries(ctx context.Context) error {
	var giveUp time.Time
	for backoff := providerRetry.Start(); ; {
		before := len(c.proved)
		err := c.proveRest(ctx)
		if err == nil || locate.Blames(err) || !isProviderError(err) {
			return err
		}
		if giveUp.IsZero() || len(c.proved) > before {
			giveUp = time.Now().Add(c.vault.Terms.Window)
			backoff.Reset()
			c.runner.log.Warn().Err(err).Msg("the full check waits for the provider")
		} else if time.Now().After(giveUp) {
			return err
		}
		if backoff.Wait(ctx) != nil {
			return ctx.Err()
		}
	}
}

// proveRest proves the packs of the checked state that have not been proved yet.
func (c *FullCheck) proveRest(ctx context.Context) error {
	provider, update := c.target.Provider.Vault(c.target.Vault), c.vault.Latest
	manifest, err := provider.Manifest(ctx, storage.Hash(update.PackRoot))
	if err != nil {
		return err
	}
	if manifest.Extents().Hash() != update.ExtentsHash || manifest.Blocks() != update.Blocks {
		return errWrongExtents
	}
	c.sample = manifest[rand.N(len(manifest))]
	rest := slices.DeleteFunc(manifest, func(leaf storage.Leaf) bool { return c.proved[leaf] })
	blockSize := int64(audit.Scheme(c.vault.Terms.Scheme).StoredBlockSize())
	return locate.ProveAll(ctx, provider, c.target.Verifier, rest, func(packs []storage.Leaf) {
		if c.Credit(packs...); c.Progress != nil {
			c.Progress(int64(storage.Manifest(packs).Blocks())*blockSize, int64(update.Blocks)*blockSize)
		}
	})
}

// verdict is the check's part in its round. A provider that was away gets the round's window too.
func (c *FullCheck) verdict(ctx context.Context) error {
	switch {
	case c.cause == nil:
		// The proofs may be a least interval old, and a pass must not vouch for a provider that has gone since.
		c.cause = locate.ProveAll(ctx, c.target.Provider.Vault(c.target.Vault), c.target.Verifier, []storage.Leaf{c.sample}, func([]storage.Leaf) {})
		if c.cause != nil {
			delete(c.proved, c.sample)
		}
	case !locate.Blames(c.cause):
		c.cause = c.proveRest(ctx)
	}
	return c.cause
}

// FoundDamage reports whether the last verdict, on the record or not, is that a block is lost.
func (c *FullCheck) FoundDamage() bool { return locate.Blames(c.cause) }

// Record completes the check, and puts its verdict on chain.
func (c *FullCheck) Record(ctx context.Context) Result {
	for attempt := 1; ; attempt++ {
		if err := c.Prove(ctx); err != nil {
			return Result{Record: anchor.Record{Vault: c.target.Vault}, Err: fmt.Errorf("the full check: %w", err)}
		}
		result := c.runner.Run(ctx, Request{Target: c.target, State: c.vault.State, full: c})
		if errors.Is(result.Err, anchor.ErrTooSoon) && locate.Blames(c.cause) {
			result.Err = fault.Integrityf("the full check failed: %w; that is not on the record, since %w", c.cause, result.Err)
		} else if errors.Is(result.Err, anchor.ErrTooSoon) && c.cause == nil {
			result.Err = fmt.Errorf("every block was proved, but that is not on the record, since %w", result.Err)
		}
		if !errors.Is(result.Err, anchor.ErrStale) || attempt == maxCatchUps {
			return result
		}
	}
}
