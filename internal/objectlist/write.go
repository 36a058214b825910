package objectlist

import (
	"iter"
	"slices"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// pageBytes is about the size of a full page.
	pageBytes = 256 << 10
	// objectBytes is about what an object takes beside its name.
	objectBytes     = 90
	versionsPerPage = 4096
	// smallRun entries fit one block, which a run takes however small it is.
	smallRun = 256
)

// Change is what one update does to the list.
type Change struct {
	// Objects are new, or replace their equals by Compare. Write sorts them.
	Objects []*Object
	// Version is the new one, or has the Number 0 if no object came or went. Write fills in its counts and root.
	Version    Version
	NextSerial uint64
}

// Written is a changed list.
type Written struct {
	Head   catalog.Locator
	Latest Version
	// Packs are those that its pages lie in.
	Packs map[storage.PackID]bool
}

// Write saves a changed copy of the list, and leaves this one as it is.
func (l *List) Write(key *SaltKey, change Change) (written Written, err error) {
	slices.SortFunc(change.Objects, Compare)
	next := head{Latest: l.head.Latest, NextSerial: max(l.head.NextSerial, change.NextSerial)}
	kept, entries := l.head.Runs, uint64(len(change.Objects))
	for len(kept) > 0 && kept[len(kept)-1].Entries <= max(2*entries, smallRun) {
		kept, entries = kept[:len(kept)-1], entries+kept[len(kept)-1].Entries
	}
	merged := l.head.Runs[len(kept):]
	versions, err := versionsIn(l.store, merged)
	if err == nil && change.Version.Number != 0 {
		next.Latest, err = l.measure(key, change)
		versions = append(versions, next.Latest)
	}
	if err != nil {
		return written, err
	}
	last, err := writeRun(l.store, merge(l.store, merged, change.Objects), versions)
	if err != nil {
		return written, err
	}
	next.Runs = append(slices.Clone(kept), last)
	if written.Head, err = save(l.store, next); err != nil {
		return written, err
	}
	written.Latest, written.Packs = next.Latest, map[storage.PackID]bool{written.Head.Pack: true}
	for _, r := range next.Runs {
		for _, at := range slices.Concat(r.Objects, r.Versions) {
			written.Packs[at.Pack] = true
		}
	}
	return written, nil
}

func (l *List) measure(key *SaltKey, change Change) (Version, error) {
	v := change.Version
	leaves := make([]storage.Hash, 0, l.head.Latest.Objects+uint64(len(change.Objects)))
	for o, err := range only(v.Number, merge(l.store, l.head.Runs, change.Objects)) {
		if err != nil {
			return v, err
		}
		if v.Objects, v.Bytes = v.Objects+1, v.Bytes+o.Size; o.Since == v.Number {
			v.Added += o.Size
		}
		leaves = append(leaves, Leaf(key.Salt(o), o.Name, o.Size, o.Sum))
	}
	v.Root = storage.MerkleRoot(leaves)
	return v, nil
}

func writeRun(store Store, objects iter.Seq2[*Object, error], versions []Version) (r run, _ error) {
	var page []*Object
	size := 0
	flush := func() error {
		at, err := save(store, page)
		r.Objects, r.Entries, page, size = append(r.Objects, at), r.Entries+uint64(len(page)), page[:0], 0
		return err
	}
	for o, err := range objects {
		if err == nil && size >= pageBytes {
			err = flush()
		}
		if err != nil {
			return r, err
		}
		page, size = append(page, o), size+objectBytes+len(o.Name)
	}
	if err := flush(); err != nil {
		return r, err
	}
	for page := range slices.Chunk(versions, versionsPerPage) {
		at, err := save(store, page)
		if err != nil {
			return r, err
		}
		r.Versions, r.Entries = append(r.Versions, at), r.Entries+uint64(len(page))
	}
	return r, nil
}

func save(store Store, content any) (catalog.Locator, error) {
	page, err := rlp.EncodeToBytes(content)
	if err != nil {
		return catalog.Locator{}, err
	}
	return store.Save(page)
}
