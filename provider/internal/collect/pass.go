package collect

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// bucketSkew is how far a bucket's clock may be ahead of the provider's.
	bucketSkew = time.Minute
	// MostGraces bounds how long newer uploads keep an old one.
	MostGraces = 30
)

// Config is what collection needs. Grace and Every are as in provider.Config.
type Config struct {
	Store        *guard.Store
	Chains       vaults.Chains
	Vaults       *vaults.Registry
	Ledgers      *ledger.Keeper
	Manifests    *packs.Manifests
	Grace, Every time.Duration
	FreedBytes   prometheus.Counter
	Log          zerolog.Logger
}

// reach says how much a pass looks at.
type reach int

const (
	// dropped costs no listing: it frees only what the ledger knows that updates have dropped.
	dropped reach = iota
	everything
	// everyUpload is everything, with no grace for uploads.
	everyUpload
)

// pass marks what one vault needs and deletes the rest, while the vault's ledger is locked.
type pass struct {
	Config
	vault  *vaults.Vault
	reach  reach
	book   *ledger.Ledger
	finals map[*vaults.Chain]vaults.Snapshot

	needs needs
	// retired says since when no state has needed an item.
	retired map[layout.Item]time.Time
	// wipe says that the vault has ended on every contract, and that the lock holds nothing.
	wipe bool
	// blind says that the manifest of a held state is lost or was not read, so that any pack may be one of its own.
	blind bool
	// unfinished says that a later pass may free more, with no new update.
	unfinished bool
	result     api.Collected
	// lastUpload is the time of the newest pack that no command has named.
	lastUpload time.Time
	// unleased says that the pass may only look, and must end with errNeedsLease if it finds garbage.
	unleased bool
	// refusal is why the bucket keeps old versions that the pass would have deleted.
	refusal error
}

var errNeedsLease = errors.New("the pass has something to change")

// free changes the ledger only after the deletions that it describes, so that a pass that is cut
// short is made again. It needs no room on the disk until then.
func (p *pass) free(ctx context.Context) error {
	after, err := p.mark(ctx)
	if err != nil {
		return err
	}
	list := p.listAll
	if p.reach == dropped {
		list = p.listRetired
	}
	objects, err := list(ctx)
	if p.needs.err != nil {
		return ifUnlisted(p.needs.err, p.needs.paged.Root())
	}
	if err == nil && p.unleased && len(objects) > 0 {
		return errNeedsLease
	}
	if err == nil {
		err = p.deleteGarbage(ctx, objects)
	}
	if p.Store.Versioned() && (p.result.Freed > 0 || err == nil && p.reach != dropped) {
		err = errors.Join(err, p.purge(ctx))
	}
	if err == nil {
		p.book.Holds, _ = p.book.Split(p.book.Now)
		for i, s := range after {
			*p.book.Sections[i] = s
			p.unfinished = p.unfinished || s.Chain != nil && len(s.Promises)+len(s.Retired) > 0
		}
	}
	return err
}

// listRetired lists the garbage among the retired items.
func (p *pass) listRetired(ctx context.Context) (garbage []blob.Info, err error) {
	if len(p.retired) == 0 {
		return nil, nil
	}
	_, err = p.Store.Stat(ctx, p.vault.Path(layout.Binding))
	inPlace := !errors.Is(err, blob.ErrNotFound)
	for it := range p.retired {
		for _, part := range it.WithDependants(inPlace) {
			if info, err := p.Store.Stat(ctx, p.vault.KeyOf(part)); err == nil {
				garbage = p.judge(ctx, garbage, info)
			} else if !errors.Is(err, blob.ErrNotFound) {
				return nil, err
			}
		}
	}
	return garbage, nil
}

// judge appends to garbage the objects to delete, and counts those that stay.
func (p *pass) judge(ctx context.Context, garbage []blob.Info, objects ...blob.Info) []blob.Info {
	for _, info := range objects {
		if p.isGarbage(ctx, info) {
			garbage = append(garbage, info)
		} else {
			p.result.Stored += uint64(info.Size)
		}
	}
	return garbage
}

// need spares a lookup for what has been retired, which no state needs.
func (p *pass) need(ctx context.Context, it layout.Item) (current, needed bool) {
	if _, retired := p.retired[it]; retired && it.Kind != layout.Manifest {
		return false, false
	}
	return p.needs.of(ctx, it)
}

// isUpload reports whether an object is part of a pack that no command has named.
func (p *pass) isUpload(ctx context.Context, info blob.Info) bool {
	it, named := p.vault.ItemAt(info.Key)
	it = it.Principal()
	_, needed := p.need(ctx, it)
	_, retired := p.retired[it]
	return named && !needed && !retired && it.Kind != layout.Manifest
}

// isAbandoned counts the grace from the vault's newest upload, so that a put may take longer than that.
func (p *pass) isAbandoned(info blob.Info) bool {
	age := time.Since(info.Modified)
	return age > p.Grace && (time.Since(p.lastUpload) > p.Grace || age/MostGraces > p.Grace)
}

func (p *pass) isGarbage(ctx context.Context, info blob.Info) bool {
	if p.wipe {
		return info.Key != p.vault.Path(layout.Terms) && info.Key != p.vault.Path(layout.Ledger) && info.Key != p.vault.Path(layout.SpareLock)
	}
	it, named := p.vault.ItemAt(info.Key)
	it = it.Principal()
	current, needed := p.need(ctx, it)
	if !named || current {
		return false
	}
	since, retired := p.retired[it]
	if p.Store.IsBucket() {
		since = since.Add(bucketSkew)
	}
	// An object written after it was retired is a new upload, for an update yet to come.
	garbage := !needed && !p.mayBeHeld(it) && (it.Kind == layout.Manifest || retired && !info.Modified.After(since) ||
		p.reach == everyUpload || p.isAbandoned(info))
	if !garbage {
		p.result.Held += uint64(info.Size)
	}
	return garbage
}

func (p *pass) mayBeHeld(it layout.Item) bool {
	return p.blind && it.Principal().Kind != layout.Manifest
}

// deleteGarbage takes the pages and the manifests last, since they are what names the rest.
func (p *pass) deleteGarbage(ctx context.Context, garbage []blob.Info) error {
	var data, pages, manifests []blob.Info
	for _, info := range garbage {
		switch it, _ := p.vault.ItemAt(info.Key); it.Principal().Kind {
		case layout.Manifest:
			manifests = append(manifests, info)
			p.Manifests.Forget(p.vault, it.Root)
		case layout.Page:
			pages = append(pages, info)
		default:
			data = append(data, info)
		}
	}
	var freed atomic.Uint64
	defer func() { p.result.Freed = freed.Load() }()
	for _, group := range [][]blob.Info{data, pages, manifests} {
		err := parallel.For(ctx, len(group), func(ctx context.Context, i int) error {
			// An upload may have replaced the object since it was listed.
			if now, err := p.Store.Stat(ctx, group[i].Key); err == nil && now.Modified.After(group[i].Modified.Add(time.Second)) {
				return nil
			}
			err := p.Store.Delete(ctx, group[i].Key)
			if err == nil {
				freed.Add(uint64(group[i].Size))
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
