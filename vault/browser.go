package vault

import (
	"context"
	"io/fs"
	"sync/atomic"

	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

const nodeCacheBytes = 32 << 20

// Browser reads any of the vault's versions over a long time. Its Views share one catalog and one set of
// caches, so they cost next to nothing. It makes no request while it is idle, and is safe for concurrent use.
type Browser struct {
	vault *Vault
	// current is nil once the Browser is closed. following lets one reader at a time replace it.
	current   atomic.Pointer[catalogReader]
	following *semaphore.Weighted

	pins   sharedPins
	nodes  *catalog.NodeCache
	chunks *chunkCache
	links  *linkTables
	// toldOfNotice keeps that warning to one.
	toldOfNotice atomic.Bool
}

// Browse opens the vault's catalog. The Browser must be closed.
func (v *Vault) Browse(ctx context.Context) (b *Browser, err error) {
	err = v.readCatalog(ctx, func(c *catalogReader) error {
		b = newBrowser(v, c)
		return nil
	})
	return b, err
}

func newBrowser(v *Vault, c *catalogReader) *Browser {
	b := &Browser{
		vault: v, following: semaphore.NewWeighted(1),
		pins:  sharedPins{pins: pinsOf(v.config.Home, c.settings.Family), held: map[uint32]*sharedPin{}},
		nodes: catalog.NewNodeCache(nodeCacheBytes), chunks: newChunkCache(), links: newLinkTables(),
	}
	b.current.Store(c)
	return b
}

// Close ends all its Views, whose later reads fail with fs.ErrClosed.
func (b *Browser) Close() {
	b.current.Store(nil)
	b.chunks.stop()
	b.pins.close()
}

// Versions asks the chain which versions are kept now, and lists them oldest first.
// It reads no history, so their times are by the writer's clock.
func (b *Browser) Versions(ctx context.Context) (versions []Version, err error) {
	err = b.vault.readFiles(ctx, func(s snapshot) error {
		if s.replicas.All[0].Closing() && b.vault.asOf == (Moment{}) && !b.toldOfNotice.Swap(true) {
			b.vault.log.Warn().Msg("the vault is under notice, and gets no new versions here; it may have moved to another contract")
		}
		c := b.current.Load()
		// The state in use knows which replicas give no answer, which a new one would have to find out again.
		if c == nil || c.replicas.Lead.Head != s.replicas.Lead.Head {
			if c, err = b.follow(ctx, s); err != nil {
				return err
			}
		}
		versions = make([]Version, len(c.versions))
		for i, version := range c.versions {
			versions[i] = describeVersion(version, byWritersClock(version))
		}
		return nil
	})
	return versions, err
}

// View shows what Get would restore as that version: for 0, the latest that the Browser has seen. It needs no closing.
// No prune from this home drops the version while one of its files is open, or within seconds of any other use.
func (b *Browser) View(ctx context.Context, number int) (view *View, err error) {
	c := b.current.Load()
	if c == nil {
		return nil, fs.ErrClosed
	}
	version, err := c.find(number)
	if err != nil {
		return nil, err
	}
	view = &View{browser: b, version: version}
	if number == 0 || b.vault.asOf != (Moment{}) || !b.vault.isRenumbered(ctx, c, version, b.vault.longestLock(ctx)) {
		return view, nil
	}
	err = b.vault.readVersion(ctx, number, func(c *catalogReader, version catalog.Version) error {
		view.version = version
		view.apart.Store(c)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return view, nil
}

// follow moves on to another state of the vault. Of the readers that meet a new log, only the first reads it.
func (b *Browser) follow(ctx context.Context, s snapshot) (*catalogReader, error) {
	if err := b.following.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer b.following.Release(1)
	last := b.current.Load()
	if last == nil {
		return nil, fs.ErrClosed
	}
	c, err := last.movedTo(ctx, s)
	if err == nil {
		b.current.CompareAndSwap(last, c)
	}
	return c, err
}
