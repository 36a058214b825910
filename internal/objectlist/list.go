package objectlist

import (
	"fmt"
	"iter"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// Store keeps pages. Load returns only what Save was given for that locator.
type Store interface {
	Load(at catalog.Locator) ([]byte, error)
	Save(page []byte) (catalog.Locator, error)
}

// run is a sorted part of the list. An object in a later run replaces its equal by Compare in an earlier one.
type run struct {
	Objects, Versions []catalog.Locator
	Entries           uint64
}

// head is the page that leads to all others.
type head struct {
	Runs       []run
	Latest     Version
	NextSerial uint64
}

// List is one state of the list. Its methods may run concurrently if the Store's Load can.
type List struct {
	store Store
	head  head
}

// Open reads the list whose head is at a locator. The zero locator is that of the empty list.
func Open(store Store, at catalog.Locator) (*List, error) {
	l := &List{store: store}
	if at == (catalog.Locator{}) {
		return l, nil
	}
	return l, load(store, at, &l.head)
}

func load(store Store, at catalog.Locator, into any) error {
	page, err := store.Load(at)
	if err != nil {
		return fmt.Errorf("read the list of objects: %w", err)
	}
	if err := rlp.DecodeBytes(page, into); err != nil {
		return fault.Integrityf("the list of objects is malformed: %w", err)
	}
	return nil
}

// Latest is zero before the first version.
func (l *List) Latest() Version { return l.head.Latest }

// NextSerial is above that of every block that the list has ever had.
func (l *List) NextSerial() uint64 { return l.head.NextSerial }

// Versions lists all versions, oldest first.
func (l *List) Versions() ([]Version, error) { return versionsIn(l.store, l.head.Runs) }

func versionsIn(store Store, runs []run) (versions []Version, _ error) {
	for _, r := range runs {
		for _, at := range r.Versions {
			var page []Version
			if err := load(store, at, &page); err != nil {
				return nil, err
			}
			versions = append(versions, page...)
		}
	}
	return versions, nil
}

// Objects yields every content that any name has had, in the order of Compare.
// Each points into its page, so a caller that keeps a few of many should copy them.
func (l *List) Objects() iter.Seq2[*Object, error] { return merge(l.store, l.head.Runs, nil) }

// In is Objects for one version.
func (l *List) In(version uint32) iter.Seq2[*Object, error] { return only(version, l.Objects()) }

func only(version uint32, objects iter.Seq2[*Object, error]) iter.Seq2[*Object, error] {
	return func(yield func(*Object, error) bool) {
		for o, err := range objects {
			if (err != nil || o.In(version)) && !yield(o, err) {
				return
			}
		}
	}
}

// cursor is a place in a run.
type cursor struct {
	page []*Object
	rest []catalog.Locator
}

// peek returns nil at the run's end.
func (c *cursor) peek(store Store) (*Object, error) {
	for len(c.page) == 0 {
		if len(c.rest) == 0 {
			return nil, nil
		}
		var page []Object
		if err := load(store, c.rest[0], &page); err != nil {
			return nil, err
		}
		c.page, c.rest = make([]*Object, len(page)), c.rest[1:]
		for i := range page {
			c.page[i] = &page[i]
		}
	}
	return c.page[0], nil
}

// merge reads the runs, and then the sorted changes as a last one.
func merge(store Store, runs []run, changes []*Object) iter.Seq2[*Object, error] {
	return func(yield func(*Object, error) bool) {
		cursors := make([]cursor, len(runs), len(runs)+1)
		for i, r := range runs {
			cursors[i].rest = r.Objects
		}
		cursors = append(cursors, cursor{page: changes})
		for {
			var least *cursor
			for i := range cursors {
				next, err := cursors[i].peek(store)
				if err != nil {
					yield(nil, err)
					return
				} else if next == nil {
					continue
				}
				order := -1
				if least != nil {
					order = Compare(next, least.page[0])
				}
				if order == 0 {
					least.page = least.page[1:]
				}
				if order <= 0 {
					least = &cursors[i]
				}
			}
			if least == nil || !yield(least.page[0], nil) {
				return
			}
			least.page = least.page[1:]
		}
	}
}

// Prove finds a name in a version, with the path from its leaf to the root. The object is nil if there is none.
func (l *List) Prove(key *SaltKey, version uint32, name string) (found *Object, path []storage.Step, _ error) {
	var leaves []storage.Hash
	index := 0
	for o, err := range l.In(version) {
		if err != nil {
			return nil, nil, err
		}
		if o.Name == name {
			found, index = o, len(leaves)
		}
		leaves = append(leaves, Leaf(key.Salt(o), o.Name, o.Size, o.Sum))
	}
	if found == nil {
		return nil, nil, nil
	}
	return found, storage.MerklePath(leaves, index), nil
}
