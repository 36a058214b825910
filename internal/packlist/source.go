package packlist

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/storage"
)

// MaxBatch is the most pages that a Loader is asked for at once.
const MaxBatch = 128

// Loader returns one encoded page for each name.
type Loader func(ctx context.Context, names []storage.Hash) ([][]byte, error)

// Cache keeps pages that were verified and decoded. It is safe for concurrent use.
type Cache struct{ pages *lru.Cache[cacheKey, *page] }

type cacheKey struct{ vault, name storage.Hash }

// NewCache makes one that takes about so many bytes.
func NewCache(bytes int) Cache { return Cache{lru.New[cacheKey, *page](bytes)} }

// Source is where a vault's pages come from.
type Source struct {
	Load  Loader
	Cache Cache
	// Vault keeps one vault from reaching another's pages through the cache.
	Vault storage.Hash
	// Absent is what Load's error wraps for a page that is lost.
	Absent error
}

// isLoss tells a page that is lost or wrong from one that can't be had just now.
func (s Source) isLoss(err error) bool {
	return errors.Is(err, s.Absent) || errors.Is(err, fault.ErrIntegrity)
}

// pages loads the pages that branches of one tree lead to.
func (l *List) pages(ctx context.Context, o order, branches ...branch) ([]*page, error) {
	pages := make([]*page, len(branches))
	var lacking []int
	for i, b := range branches {
		if pages[i] = l.made[b.name]; pages[i] == nil && l.source.Load != nil {
			pages[i], _ = l.source.Cache.pages.Get(cacheKey{l.source.Vault, b.name})
		}
		if pages[i] == nil {
			lacking = append(lacking, i)
		}
	}
	for batch := range slices.Chunk(lacking, MaxBatch) {
		names := make([]storage.Hash, len(batch))
		for i, at := range batch {
			names[i] = branches[at].name
		}
		loaded, err := l.source.Load(ctx, names)
		for i := 0; err == nil && i < len(batch); i++ {
			pages[batch[i]], err = l.source.admit(names[i], loaded[i])
		}
		if err != nil {
			return nil, err
		}
	}
	// Heights that fall by one keep a forged list from leading a reader round in circles.
	for i, p := range pages {
		if b := branches[i]; p.order != o || p.height != b.height || p.last() != b.last {
			return nil, fault.Integrityf("page %s of the list of packs does not belong where it is", b.name)
		}
	}
	return pages, nil
}

func (l *List) page(ctx context.Context, o order, b branch) (*page, error) {
	pages, err := l.pages(ctx, o, b)
	if err != nil {
		return nil, err
	}
	return pages[0], nil
}

func (s Source) admit(name storage.Hash, encoded []byte) (*page, error) {
	if NameOf(encoded) != name {
		return nil, fault.Integrityf("page %s of the list of packs is not the one that was anchored", name)
	}
	p, err := parsePage(encoded)
	if err != nil {
		return nil, fault.Integrityf("page %s of the list of packs: %w", name, err)
	}
	return s.Cache.pages.Add(cacheKey{s.Vault, name}, p, len(encoded)*9/8+lru.Overhead), nil
}

// Unstored returns a page that only this List has so far, or nil.
func (l *List) Unstored(name storage.Hash) []byte {
	if p := l.made[name]; p != nil {
		return p.bytes()
	}
	return nil
}

// Made yields every such page.
func (l *List) Made() iter.Seq2[storage.Hash, []byte] {
	return func(yield func(storage.Hash, []byte) bool) {
		for name, p := range l.made {
			if !yield(name, p.bytes()) {
				return
			}
		}
	}
}

// Pages returns the encoded pages with those names, verified. It goes past the cache, and so shows what the source holds.
func (l *List) Pages(ctx context.Context, names []storage.Hash) ([][]byte, error) {
	pages := make([][]byte, len(names))
	var lacking []storage.Hash
	for i, name := range names {
		if pages[i] = l.Unstored(name); pages[i] == nil {
			lacking = append(lacking, name)
		}
	}
	if len(lacking) == 0 {
		return pages, nil
	} else if l.source.Load == nil {
		return nil, fmt.Errorf("the list of packs has no page %s", lacking[0])
	}
	loaded, err := l.source.Load(ctx, lacking)
	for i := 0; err == nil && i < len(names); i++ {
		if pages[i] == nil {
			pages[i], loaded = loaded[0], loaded[1:]
			_, err = l.source.admit(names[i], pages[i])
		}
	}
	return pages, err
}
