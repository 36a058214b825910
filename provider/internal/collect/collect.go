package collect

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

const (
	// recheckFactor stretches Config.Every for a vault that waits for finality or an expiry.
	recheckFactor = 10
	// On a real chain finality takes minutes and requests cost money, so there the wait starts longer, and doubles.
	realRecheckFactor = 60
	longestRecheck    = 24 * time.Hour
	sweepEvery        = time.Hour
)

// Collector decides when each vault is collected.
type Collector struct {
	Config

	mu  sync.Mutex
	due map[common.Hash]time.Time
	// rechecks holds how long each vault last waited for a pass to go further.
	rechecks map[common.Hash]time.Duration
	// unreported lasts until the owner asks, which may be after the pass that its update set off.
	unreported map[common.Hash]freed
	// warned is when the log last said that old versions can't be deleted.
	warned time.Time
}

// freed is how many bytes were deleted since a vault reached its states, one on each contract.
type freed struct {
	since []vaults.State
	bytes uint64
}

// New makes a collector, which works unasked only within Run and Sweep.
func New(config Config) *Collector {
	return &Collector{Config: config, due: map[common.Hash]time.Time{}, rechecks: map[common.Hash]time.Duration{}, unreported: map[common.Hash]freed{}}
}

// Schedule has a vault collected soon.
func (c *Collector) Schedule(id common.Hash) {
	c.mu.Lock()
	delete(c.rechecks, id)
	c.mu.Unlock()
	c.scheduleAfter(id, c.Every)
}

// recheckWait grows while a vault has no new update.
func (c *Collector) recheckWait(id common.Hash) time.Duration {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.Chains[0].Client.Dev() {
		return recheckFactor * c.Every
	}
	c.rechecks[id] = min(max(2*c.rechecks[id], realRecheckFactor*c.Every), longestRecheck)
	return c.rechecks[id]
}

func (c *Collector) scheduleAfter(id common.Hash, wait time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	at := time.Now().Add(wait)
	if due, waiting := c.due[id]; !waiting || at.Before(due) {
		c.due[id] = at
	}
}

func (c *Collector) takeDue() (ids []common.Hash) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for id, at := range c.due {
		if !time.Now().Before(at) {
			ids = append(ids, id)
			delete(c.due, id)
		}
	}
	return ids
}

// Run frees what updates have dropped, soon after they land.
func (c *Collector) Run(ctx context.Context) {
	for retry.Sleep(ctx, c.Every/2) == nil {
		c.collectEach(ctx, c.takeDue(), dropped)
	}
}

// Sweep looks at everything now and then, for what crashes and abandoned uploads have left.
func (c *Collector) Sweep(ctx context.Context) {
	for first := true; ctx.Err() == nil; first = false {
		ids, err := layout.ListIDs[common.Hash](ctx, c.Store, layout.OwnersFolder)
		for _, id := range ids {
			// Later sweeps are spread out, so that an idle provider's requests to its node do not grow with its vaults.
			if rest := c.Chains[0].Client.Metered(ctx, func(ctx context.Context) { c.collectEach(ctx, []common.Hash{id}, everything) }); !first {
				_ = retry.Sleep(ctx, rest)
			}
		}
		if c.Store.Shared() {
			// A round's lease is left behind if its process dies.
			err = errors.Join(err, c.deleteOlder(ctx, layout.NoncesFolder, access.NonceLifetime), c.deleteOlder(ctx, layout.RoundLeases, anchor.MaxWindow))
		}
		if err = errors.Join(err, c.purgeBookkeeping(ctx)); err != nil && ctx.Err() == nil {
			c.Log.Warn().Err(err).Msg("could not sweep the store")
		}
		_ = retry.Sleep(ctx, max(min(sweepEvery, c.Grace/2), c.Every))
	}
}

func (c *Collector) deleteOlder(ctx context.Context, folder string, age time.Duration) error {
	for info, err := range c.Store.List(ctx, folder) {
		if err == nil && time.Since(info.Modified) > age {
			err = c.Store.Delete(ctx, info.Key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *Collector) collectEach(ctx context.Context, ids []common.Hash, how reach) {
	for _, id := range ids {
		v, err := c.Vaults.Find(ctx, id)
		if err == nil {
			_, err = c.collect(ctx, v, how)
		}
		if err != nil && ctx.Err() == nil {
			c.Log.Warn().Err(err).Stringer("vault", id).Msg("could not collect")
		}
	}
}

// HandleCollect collects a vault now, and reports all that was freed since its newest update and not yet reported.
func (c *Collector) HandleCollect(r *access.Request) (any, error) {
	how := everything
	if r.URL.Query().Get("uploads") == "all" {
		how = everyUpload
	}
	collected, err := c.collect(r.Context(), r.Vault, how)
	if err == nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		collected.Freed = c.unreported[r.Vault.ID].bytes
		delete(c.unreported, r.Vault.ID)
	}
	return collected, err
}

func (c *Collector) noteFreed(id common.Hash, book *ledger.Ledger, bytes uint64) {
	var heads []vaults.State
	for _, s := range book.Sections {
		heads = append(heads, s.Seen)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if before := c.unreported[id]; slices.Equal(before.since, heads) {
		bytes += before.bytes
	}
	c.unreported[id] = freed{heads, bytes}
}

// collect looks first without the vault's lease, which costs two writes, since most passes find nothing to change.
// A look may also fail only because another process was at work.
func (c *Collector) collect(ctx context.Context, v *vaults.Vault, how reach) (api.Collected, error) {
	if c.Store.Shared() {
		if collected, err := c.runPass(ctx, v, how, true); err == nil {
			return collected, nil
		}
	}
	return c.runPass(ctx, v, how, false)
}

func (c *Collector) runPass(ctx context.Context, v *vaults.Vault, how reach, unleased bool) (api.Collected, error) {
	p := &pass{Config: c.Config, vault: v, reach: how, needs: newNeeds(), retired: map[layout.Item]time.Time{}, unleased: unleased}
	within := p.Ledgers.Exclusively
	if unleased {
		within = p.Ledgers.WithoutLease
	}
	err := within(ctx, v, func(ctx context.Context) error {
		// The heads are read second, so that they are never the older of the two.
		finalErr := p.readFinals(ctx)
		book, err := p.Ledgers.Open(ctx, v)
		if err != nil {
			return err
		}
		if p.book, err = book, finalErr; err == nil {
			err = p.free(ctx)
			c.noteFreed(v.ID, book, p.result.Freed)
		}
		if unleased && book.Changed() {
			return errNeedsLease
		}
		// What was seen of the chain is worth keeping even if nothing could be freed.
		return errors.Join(err, p.Ledgers.Save(ctx, v, book))
	})
	c.warnOfRefusal(p.refusal)
	if p.unfinished || err != nil && !unleased && !errors.Is(err, api.ErrNotFound) {
		c.scheduleAfter(v.ID, c.recheckWait(v.ID))
	}
	if p.book != nil {
		c.scheduleDeadlines(p)
	}
	if p.result.Freed > 0 {
		v.Tenant().Settle(0, 0)
		c.FreedBytes.Add(float64(p.result.Freed))
		c.Log.Debug().Stringer("vault", v.ID).Uint64("bytes", p.result.Freed).Msg("freed")
	}
	return p.result, err
}

// scheduleDeadlines has the vault collected when a notice, a hold or a former lock runs out.
func (c *Collector) scheduleDeadlines(p *pass) {
	var waits []time.Duration
	for _, s := range p.book.Sections {
		switch {
		case s.Head.ClosesAt.IsZero() || p.hasEnded(s):
		case s.Chain.Client.Dev(): // A dev chain's time may leap.
			waits = append(waits, 0)
		default:
			waits = append(waits, time.Until(s.Head.ClosesAt))
		}
	}
	if p.book.Former != 0 {
		waits = append(waits, time.Until(time.UnixMilli(int64(p.book.FormerUntil.Clock))))
	}
	for _, h := range p.book.Holds {
		waits = append(waits, time.Until(time.UnixMilli(int64(h.Until.Clock))))
	}
	// What is due by this clock waits for the chain's.
	if slices.ContainsFunc(waits, func(wait time.Duration) bool { return wait <= 0 }) && !p.unfinished {
		c.scheduleAfter(p.vault.ID, c.recheckWait(p.vault.ID))
	}
	if waits = slices.DeleteFunc(waits, func(wait time.Duration) bool { return wait <= 0 }); len(waits) > 0 {
		c.scheduleAfter(p.vault.ID, slices.Min(waits))
	}
}
