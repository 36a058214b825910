package blobindex

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/lru"
)

// Load returns the page at a locator, once it has checked it against the locator's hash.
type Load func(catalog.Locator) ([]byte, error)

// Cache keeps the pages that lookups last used. Pages never change, so one serves all states of a vault.
// It is safe for concurrent use.
type Cache struct {
	// Lookups fall evenly on the leaves, which would push out the few pages above them.
	leaves, inner *lru.Cache[catalog.Locator, page]
}

// NewCache makes a cache that takes about so many bytes.
func NewCache(bytes int) *Cache {
	return &Cache{lru.New[catalog.Locator, page](bytes - bytes/3), lru.New[catalog.Locator, page](bytes / 3)}
}

func (load Load) page(at catalog.Locator, height uint8) (page, error) {
	encoded, err := load(at)
	if err != nil {
		return page{}, err
	}
	p, err := parsePage(encoded)
	if err == nil && p.height != height {
		err = ErrMalformed
	}
	return p, err
}

func (c *Cache) page(load Load, at catalog.Locator, height uint8) (page, error) {
	pages := c.inner
	if height == 0 {
		pages = c.leaves
	}
	if p, found := pages.Get(at); found && p.height == height {
		return p, nil
	}
	p, err := load.page(at, height)
	if err == nil {
		pages.Add(at, p, lru.Overhead+len(p.packs)+len(p.items))
	}
	return p, err
}

// seek returns the run's first blob at or after id.
func (c *Cache) seek(load Load, run catalog.Run, id catalog.ID) (_ catalog.Placed, found bool, _ error) {
	p, err := c.page(load, run.Root, run.Height)
	for err == nil {
		i := p.search(id)
		if i == p.len() {
			break
		} else if p.height == 0 {
			return p.entry(i), true, nil
		}
		below := p.child(i)
		if p, err = c.page(load, below.at, p.height-1); err == nil && p.last() != below.last {
			err = ErrMalformed
		}
	}
	return catalog.Placed{}, false, err
}

// Scan reads a run from end to end, past any cache. If that ends without an error, the run is as its
// description says, and a lookup finds each of its blobs.
func Scan(load Load, run catalog.Run) Stream {
	return func(yield func(catalog.Placed, error) bool) {
		s := scan{load: load, yield: yield}
		err := s.visit(run.Root, run.Height)
		if err == nil && (s.blobs != run.Blobs || s.bytes != run.Bytes) {
			err = ErrMalformed
		}
		if err != nil && !errors.Is(err, errStopped) {
			yield(catalog.Placed{}, err)
		}
	}
}

var errStopped = errors.New("the scan was stopped")

type scan struct {
	load         Load
	yield        func(catalog.Placed, error) bool
	last         catalog.ID
	blobs, bytes uint64
}

func (s *scan) visit(at catalog.Locator, height uint8) error {
	p, err := s.load.page(at, height)
	if err != nil {
		return err
	}
	if s.bytes += uint64(at.Length); height == 0 {
		return s.visitLeaf(p)
	}
	for i := range p.len() {
		below := p.child(i)
		if err := s.visit(below.at, height-1); err != nil {
			return err
		} else if s.last != below.last {
			return ErrMalformed
		}
	}
	return nil
}

func (s *scan) visitLeaf(p page) error {
	if s.blobs > 0 && p.id(0).Compare(s.last) <= 0 {
		return ErrMalformed
	}
	s.last, s.blobs = p.last(), s.blobs+uint64(p.len())
	for i := range p.len() {
		if !s.yield(p.entry(i), nil) {
			return errStopped
		}
	}
	return nil
}
