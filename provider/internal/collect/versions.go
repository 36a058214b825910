package collect

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/s3client"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

// purge follows a pass's deletions on a bucket that keeps versions, where they have only hidden objects.
// What counts as freed is then what the purge deletes.
func (p *pass) purge(ctx context.Context) error {
	hidden := p.result.Freed
	p.result.Freed = 0
	purged, err := p.Store.Purge(ctx, string(p.vault.Folder), func(key string) bool { return p.isDisposable(ctx, key) })
	if purged.Refusal != nil {
		// The versions may not even have been listed.
		purged.Kept = max(purged.Kept, hidden-min(hidden, purged.Freed))
	}
	p.result.Freed, p.refusal = purged.Freed, purged.Refusal
	p.result.Held += purged.Kept
	p.result.Stored += purged.Kept
	return err
}

// isDisposable spares the old versions of what a vault needs. If that was deleted or overwritten
// by mistake, they are how the operator gets it back.
func (p *pass) isDisposable(ctx context.Context, key string) bool {
	if p.wipe || key == p.vault.Path(layout.Ledger) || strings.HasPrefix(key, p.vault.Path(layout.Permits)+"/") {
		return true
	}
	it, named := p.vault.ItemAt(key)
	_, needed := p.need(ctx, it.Principal())
	return named && !needed && !p.mayBeHeld(it)
}

// purgeBookkeeping deletes the old versions of what is rewritten or deleted all day long.
func (c *Collector) purgeBookkeeping(ctx context.Context) (failure error) {
	for _, folder := range layout.Bookkeeping {
		purged, err := c.Store.Purge(ctx, folder, func(string) bool { return true })
		c.warnOfRefusal(purged.Refusal)
		failure = errors.Join(failure, err)
	}
	return failure
}

// warnOfRefusal logs at most once a sweep, since the cause is the same for every vault.
func (c *Collector) warnOfRefusal(refusal error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if refusal != nil && time.Since(c.warned) > sweepEvery/2 {
		c.warned = time.Now()
		c.Log.Warn().Err(refusal).Msg(s3client.Unfreed + ": " + s3client.FreeVersions)
	}
}
