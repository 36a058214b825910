package objects

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"

	"golang.org/x/sync/singleflight"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	mapCacheBytes = 32 << 20
	// pieceBytes is about what a piece takes in memory beside its name.
	pieceBytes = 64
	// stepBlocks is how many blocks of a reply are read at a time.
	stepBlocks = 32
)

// Packs is the packs.Source of a provider. It reads a pack that has a map from the source, and any other from the store.
type Packs struct {
	store    blob.Store
	bindings *Bindings
	vaults   *vaults.Registry
	// stored has this as its Source, and is asked only for block hashes.
	stored  *packs.Store
	maps    *lru.Cache[string, objectpack.Map]
	loading singleflight.Group
}

// NewPacks makes itself the Source of stored.
func NewPacks(bindings *Bindings, registry *vaults.Registry, stored *packs.Store) *Packs {
	p := &Packs{store: bindings.Store, bindings: bindings, vaults: registry, stored: stored, maps: lru.New[string, objectpack.Map](mapCacheBytes)}
	stored.Source = p
	return p
}

// mapped is one pack of objects.
type mapped struct {
	boundSource
	vault  *vaults.Vault
	root   storage.Hash
	pieces objectpack.Map
}

func loadMap(ctx context.Context, store blob.Store, key string) (pieces objectpack.Map, err error) {
	if _, err = layout.Load(ctx, store, key, &pieces); err == nil && pieces.Check() != nil {
		err = fmt.Errorf("read %s: %w", key, layout.ErrDamaged)
	}
	return pieces, err
}

// mapAt lets the many reads of one proof share a load.
func (p *Packs) mapAt(ctx context.Context, key string) (objectpack.Map, error) {
	if pieces, ok := p.maps.Get(key); ok {
		return pieces, nil
	}
	loaded, err, _ := p.loading.Do(key, func() (any, error) {
		pieces, err := loadMap(context.WithoutCancel(ctx), p.store, key)
		if err != nil {
			return pieces, err
		}
		weight := lru.Overhead
		for _, piece := range pieces {
			weight += pieceBytes + len(piece.Name)
		}
		return p.maps.Add(key, pieces, weight), nil
	})
	return loaded.(objectpack.Map), err
}

// open gives blob.ErrNotFound for a pack without a map.
func (p *Packs) open(ctx context.Context, v *vaults.Vault, root storage.Hash) (m mapped, err error) {
	m = mapped{vault: v, root: root}
	if m.pieces, err = p.mapAt(ctx, v.KeyOf(layout.Map.At(root))); err == nil {
		m.boundSource, err = p.bindings.open(ctx, v)
	}
	return m, err
}

// openLeaf is open for a pack that a client names.
func (p *Packs) openLeaf(ctx context.Context, v *vaults.Vault, leaf storage.Leaf) (mapped, error) {
	m, err := p.open(ctx, v, leaf.Root)
	if err == nil && m.pieces.Blocks() != int(leaf.Tags.Count) {
		return m, api.Refusef("pack %s has %d blocks, not %d", leaf.Root, m.pieces.Blocks(), leaf.Tags.Count)
	}
	return m, access.IfNotFound(err, "it has no map of pack %s: run holdfast repair", leaf.Root)
}

// either reads a pack from where it is. A backup's pack that is there costs no further look into the store.
func either[T any](ctx context.Context, p *Packs, key string, fromStore func() (T, error), fromSource func(mapped) (T, error)) (found T, err error) {
	id, root, _ := layout.PackAt(key)
	if !p.bindings.Masks(id) {
		if found, err = fromStore(); !errors.Is(err, blob.ErrNotFound) {
			return found, err
		}
		if _, unbound := p.bindings.get(ctx, id); errors.Is(unbound, blob.ErrNotFound) {
			return found, err
		} else if unbound != nil {
			return found, unbound
		}
	}
	v, err := p.vaults.Find(ctx, id)
	if err != nil {
		return found, err
	}
	m, err := p.open(ctx, v, root)
	if errors.Is(err, blob.ErrNotFound) {
		return fromStore()
	} else if err != nil {
		return found, err
	}
	return fromSource(m)
}

// ReadAt implements packs.Source for whole blocks. If the source lacks some, it still fills in all the others.
func (p *Packs) ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error) {
	return either(ctx, p, key, func() (int, error) { return p.store.ReadAt(ctx, key, buffer, offset) }, func(m mapped) (int, error) {
		pieces := m.pieces.Cut(int(offset/audit.BlockSize), len(buffer)/audit.BlockSize)
		lacking, err := m.read(ctx, pieces, buffer)
		if err != nil {
			return 0, err
		}
		if m.maskAllBut(lacking, pieces, buffer); len(lacking) > 0 {
			err = fmt.Errorf("an object of pack %s is gone, or has another size: %w", m.root, blob.ErrNotFound)
		}
		return pieces.Blocks() * audit.BlockSize, err
	})
}

// Stat implements packs.Source. For a pack of objects it says whether the store has the map, whatever is cached.
func (p *Packs) Stat(ctx context.Context, key string) (blob.Info, error) {
	return either(ctx, p, key, func() (blob.Info, error) { return p.store.Stat(ctx, key) }, func(m mapped) (blob.Info, error) {
		pieces, err := loadMap(ctx, p.store, m.vault.KeyOf(layout.Map.At(m.root)))
		return blob.Info{Key: key, Size: int64(pieces.Blocks()) * audit.BlockSize}, err
	})
}

// Open implements packs.Source. A damaged block of a pack of objects reads as zeros.
func (p *Packs) Open(ctx context.Context, key string, offset, length int64) (blob.Section, error) {
	return either(ctx, p, key, func() (blob.Section, error) { return p.store.Open(ctx, key, offset, length) }, func(m mapped) (blob.Section, error) {
		hashes, err := p.hashesOf(ctx, m)
		if err != nil {
			return blob.Section{}, err
		}
		size := int64(len(hashes)) * audit.BlockSize
		offset = min(offset, size)
		length = min(length, size-offset)
		r := &sectionReader{ctx: ctx, pack: m, hashes: hashes, offset: offset, end: offset + length}
		// The first step is taken now, so that an outage gets its own reply.
		return blob.Section{Reader: r, Closer: http.NoBody, Size: length}, r.step()
	})
}

func (p *Packs) hashesOf(ctx context.Context, m mapped) ([]storage.Hash, error) {
	return p.stored.Hashes(ctx, m.vault, storage.Leaf{Root: m.root, Tags: audit.Extent{Count: uint32(m.pieces.Blocks())}})
}

// sectionReader reads a range of a pack of objects, a few blocks at a time.
type sectionReader struct {
	ctx         context.Context
	pack        mapped
	hashes      []storage.Hash
	offset, end int64
	buffer      []byte
	ready       []byte
}

func (r *sectionReader) step() error {
	if r.offset == r.end {
		return nil
	}
	first := int(r.offset / audit.BlockSize)
	pieces := r.pack.pieces.Cut(first, min(stepBlocks, int((r.end-1)/audit.BlockSize)+1-first))
	size := pieces.Blocks() * audit.BlockSize
	r.buffer = slices.Grow(r.buffer[:0], size)[:size]
	lacking, err := r.pack.read(r.ctx, pieces, r.buffer)
	if err != nil {
		return err
	}
	r.pack.maskAllBut(r.pack.damagedAmong(pieces, r.buffer, r.hashes[first:], lacking), pieces, r.buffer)
	r.ready = r.buffer[r.offset%audit.BlockSize:]
	r.ready = r.ready[:min(int64(len(r.ready)), r.end-r.offset)]
	r.offset += int64(len(r.ready))
	return nil
}

func (r *sectionReader) Read(p []byte) (int, error) {
	if len(r.ready) == 0 {
		if err := r.step(); err != nil || len(r.ready) == 0 {
			return 0, cmp.Or(err, io.EOF)
		}
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}
