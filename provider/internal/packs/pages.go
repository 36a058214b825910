package packs

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// pageCacheBytes holds what the rounds on about 7 TB look up.
const pageCacheBytes = 32 << 20

func (m *Manifests) sourceOf(v *vaults.Vault) packlist.Source {
	load := func(ctx context.Context, names []storage.Hash) ([][]byte, error) { return m.readPages(ctx, v, names) }
	return packlist.Source{Load: load, Cache: m.pages, Vault: storage.Hash(v.ID), Absent: blob.ErrNotFound}
}

func (m *Manifests) readPages(ctx context.Context, v *vaults.Vault, names []storage.Hash) ([][]byte, error) {
	pages := make([][]byte, len(names))
	return pages, parallel.For(ctx, len(names), func(ctx context.Context, i int) (err error) {
		pages[i], _, err = m.readEither(ctx, v, layout.Page.At(names[i]), func(it layout.Item) ([]byte, error) { return m.readPage(ctx, v, it) })
		return err
	})
}

func (m *Manifests) readPage(ctx context.Context, v *vaults.Vault, it layout.Item) ([]byte, error) {
	page, _, err := m.store.Load(ctx, v.KeyOf(it), int64(packlist.MaxPageBytes))
	if err == nil && packlist.NameOf(page) != it.Root {
		err = fmt.Errorf("read %s: %w", v.KeyOf(it), layout.ErrDamaged)
	}
	return page, err
}

// MendPages reads both copies of each page, and writes one that is lost from the other. A page is written only
// once, so nothing else would notice a lost spare.
func (m *Manifests) MendPages(ctx context.Context, v *vaults.Vault, names []storage.Hash) ([][]byte, error) {
	pages, err := m.readPages(ctx, v, names)
	if err != nil {
		return nil, err
	}
	return pages, parallel.For(ctx, len(names), func(ctx context.Context, i int) error {
		spare := layout.SparePage.At(names[i])
		if _, err := m.readPage(ctx, v, spare); errors.Is(err, blob.ErrNotFound) {
			mended := v.Tenant().Write(ctx, blob.Object{Key: v.KeyOf(spare), Data: pages[i]})
			m.log.Warn().Err(errors.Join(err, mended)).Msg("wrote a page's spare copy again")
		}
		return nil
	})
}

// Locate makes a lost page again from the other trees before it gives up, so that no round is conceded over whole data.
func (m *Manifests) Locate(ctx context.Context, v *vaults.Vault, list *packlist.List, positions []uint64) ([]packlist.Block, error) {
	blocks, lost := list.Locate(ctx, positions)
	if !errors.Is(lost, blob.ErrNotFound) {
		return blocks, lost
	}
	if err := m.building.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer m.building.Release(1)
	manifest, err := list.All(ctx)
	if err != nil {
		return nil, err
	}
	rebuilt, err := packlist.Of(manifest, list.Root())
	if err != nil {
		return nil, lost
	}
	// A round has a deadline, so only the pages that it needs are written again.
	source := m.sourceOf(v)
	source.Load = func(ctx context.Context, names []storage.Hash) ([][]byte, error) {
		return m.replaceLost(ctx, v, rebuilt, names)
	}
	return list.Over(source).Locate(ctx, positions)
}

func (m *Manifests) replaceLost(ctx context.Context, v *vaults.Vault, rebuilt *packlist.List, names []storage.Hash) ([][]byte, error) {
	pages, err := rebuilt.Pages(ctx, names)
	if err != nil {
		return nil, err
	}
	return pages, parallel.For(ctx, len(names), func(ctx context.Context, i int) error {
		if _, lost := m.readPages(ctx, v, names[i:i+1]); errors.Is(lost, blob.ErrNotFound) {
			mended := v.Tenant().Write(ctx, withSpare(v, layout.Page.At(names[i]), pages[i])...)
			m.log.Warn().Err(errors.Join(lost, mended)).Msg("made a lost page of a manifest again")
		}
		return nil
	})
}

// admitForm keeps the first release off a store with pages, which it would take for abandoned uploads.
func (m *Manifests) admitForm(ctx context.Context, list *packlist.List) error {
	if !list.IsPaged() || m.marked.Load() {
		return nil
	}
	err := layout.RaiseFormat(ctx, m.store, storemark.LockedFormat)
	m.marked.Store(err == nil)
	return err
}

// savePages writes the new pages of a list that another lacks. Those that it has from a draft or an older state,
// which nothing may have kept from collection, are read back.
func (m *Manifests) savePages(ctx context.Context, v *vaults.Vault, list, other *packlist.List, write func(context.Context, ...blob.Object) error) error {
	levels, err := list.PagesBeyond(ctx, other)
	if errors.Is(err, blob.ErrNotFound) {
		levels, err = list.PagesBeyond(ctx, packlist.Flat(nil)) // The lost page may be the other's.
	}
	if err != nil {
		return err
	}
	inherits := false
	for names := range slices.Chunk(slices.Concat(levels...), packlist.MaxBatch) {
		var objects []blob.Object
		var inherited []storage.Hash
		for _, name := range names {
			if page := list.Unstored(name); page != nil {
				objects = append(objects, withSpare(v, layout.Page.At(name), page)...)
			} else {
				inherited, inherits = append(inherited, name), true
			}
		}
		if _, err := m.readPages(ctx, v, inherited); err != nil {
			return err
		} else if err := write(ctx, objects...); err != nil {
			return err
		}
	}
	if inherits {
		return errors.Join(m.store.Sync(ctx, v.Path(layout.Page)), m.store.Sync(ctx, v.Path(layout.SparePage)))
	}
	return nil
}

// RestorePages stores pages of a list, whose parents must be there.
func (m *Manifests) RestorePages(ctx context.Context, v *vaults.Vault, root storage.Hash, pages [][]byte) error {
	list, err := m.Require(ctx, v, root)
	if err != nil {
		return err
	}
	var objects []blob.Object
	for _, page := range pages {
		name := packlist.NameOf(page)
		if has, err := list.HasPage(ctx, page); err != nil {
			return IfUnlisted(err, root)
		} else if !has {
			return api.Refusef("the list of packs with root %s has no page %s", root, name)
		}
		objects = append(objects, withSpare(v, layout.Page.At(name), page)...)
	}
	return v.Tenant().Write(ctx, objects...)
}

// HandlePages bypasses the cache, as HandleGet does.
func (m *Manifests) HandlePages(r *access.Request) (any, error) {
	var names []storage.Hash
	if err := r.Decode(&names, packlist.MaxBatch*access.LeafBytes/2, 0); err != nil {
		return nil, err
	} else if len(names) > packlist.MaxBatch {
		return nil, api.Refusef("it gives at most %d pages at a time", packlist.MaxBatch)
	}
	// A restore asks for one page at a time, and must not wait for memory that other requests hold.
	if _, err := r.Take(0, 2*max(0, len(names)-1)*packlist.MaxPageBytes); err != nil {
		return nil, err
	}
	pages, err := m.MendPages(r.Context(), r.Vault, names)
	return pages, access.IfNotFound(err, "it has lost a page of a list of packs")
}
