package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// segmentBlobs bounds a segment at about half a megabyte.
	segmentBlobs = 20_000
	// Segments are merged only up to this size, so that a small update stays small.
	mergeLimit = 96 << 10
)

// catalogLog is what the catalog's head leads to: where each blob lies, and which versions are kept.
type catalogLog struct {
	head     catalog.Head
	index    *catalog.Index
	versions []catalog.Version
	notes    catalog.Notes
}

// latest is the zero Version in an empty vault.
func (l *catalogLog) latest() catalog.Version {
	if len(l.versions) == 0 {
		return catalog.Version{}
	}
	return l.versions[len(l.versions)-1]
}

var errEmpty = fmt.Errorf("the vault is empty; %w", fault.Put)

// find returns the place in versions of the one with that number, or of the latest for 0.
func (l *catalogLog) find(number int) (int, error) {
	if len(l.versions) == 0 {
		return 0, errEmpty
	}
	at := slices.IndexFunc(l.versions, func(v catalog.Version) bool { return int(v.Number) == number })
	switch {
	case number == 0:
		return len(l.versions) - 1, nil
	case number < 0 || number > int(l.latest().Number):
		return 0, fmt.Errorf("there is no version %d; the latest is %d", number, l.latest().Number)
	case at < 0:
		return 0, fmt.Errorf("version %d was pruned; %w", number, fault.ListVersions)
	}
	return at, nil
}

func (s *snapshot) loadRecord(ctx context.Context, at catalog.Locator) ([]byte, error) {
	plain, err := s.loadCatalogBlob(ctx, s.keys.Ref(at.Hash, 0).Key, at.Location)
	if err == nil && catalog.HashRecord(plain) != at.Hash {
		return nil, fault.Integrityf("a part of the catalog is not the one that was anchored")
	}
	return plain, err
}

// loadLog reads the log once, and checks its latest version against the root on chain.
func (s *snapshot) loadLog(ctx context.Context) (*catalogLog, error) {
	if s.loaded != nil {
		return s.loaded, nil
	}
	log := &catalogLog{index: catalog.NewIndex()}
	if s.pointer.Generation > 0 {
		encoded, err := s.loadRecord(ctx, s.pointer.Head)
		if err != nil {
			return nil, err
		}
		if log.head, err = catalog.ParseHead(encoded); err != nil {
			return nil, err
		}
		for _, at := range log.head {
			segment, err := s.loadRecord(ctx, at)
			if err != nil {
				return nil, err
			}
			versions, err := catalog.ReadLog(segment, log.index.Add, &log.notes)
			if err != nil {
				return nil, err
			}
			log.versions = append(log.versions, versions...)
		}
		if log.latest().Root() != storage.Hash(s.lead.command().CatalogRoot) {
			return nil, fault.Integrityf("the catalog does not lead to the root on chain")
		}
	}
	s.loaded = log
	return log, nil
}

func (s *snapshot) locate(ref catalog.Ref) (catalog.Location, error) {
	at, found := s.loaded.index.Find(s.keys.ID(ref))
	if !found {
		return at, fault.Integrityf("the vault no longer holds a part of this version")
	}
	return at, nil
}

func (*snapshot) gap() uint32 { return spanGap }

// nodeReader is the catalog.Store of a snapshot whose log is loaded. It is safe for concurrent use.
type nodeReader struct {
	ctx context.Context
	*snapshot
}

func (s *snapshot) store(ctx context.Context) catalog.Store { return nodeReader{ctx, s} }

func (s *snapshot) names(ctx context.Context) catalog.Names {
	return catalog.Names{Keys: s.keys, Store: s.store(ctx)}
}

func (n nodeReader) Load(ref catalog.Ref) ([]byte, error) {
	if n.ctx.Err() != nil {
		return nil, context.Cause(n.ctx)
	}
	at, err := n.locate(ref)
	if err != nil {
		return nil, err
	}
	return n.loadCatalogBlob(n.ctx, ref.Key, at)
}

func (nodeReader) Save(catalog.Ref, []byte) error { return errors.ErrUnsupported }

// writeLog sends the last packs, with the log's new segments and head, and returns the pointer to them.
func (u *update) writeLog() (catalog.Pointer, error) {
	if err := u.chunks.flush(); err != nil {
		return catalog.Pointer{}, err
	}
	u.adoptResumed()
	head, carried, notes := slices.Clone(u.head), logRewrite{}, u.newNotes
	if u.rewrite != nil {
		var all catalog.Notes
		all.Add(u.notes)
		all.Add(u.newNotes)
		head, carried, notes = nil, *u.rewrite, all.For(u.rewrite.versions)
	}
	blobs, versions := slices.Concat(carried.blobs, u.added, u.nodes.open.blobs), carried.versions
	if u.newVersion != nil {
		u.newVersion.Cost = u.cost
		versions = append(versions, *u.newVersion)
	}
	for ; len(blobs) > segmentBlobs; blobs = blobs[segmentBlobs:] {
		at, err := u.addRecord(catalog.AppendPlaced(nil, blobs[:segmentBlobs]))
		if err != nil {
			return catalog.Pointer{}, err
		}
		head = append(head, at)
	}
	segment := catalog.AppendPlaced(nil, blobs)
	for _, version := range versions {
		segment = catalog.AppendVersion(segment, version)
	}
	segment = catalog.AppendNotes(segment, notes)
	// Merging like-sized segments keeps their number logarithmic in the number of small updates.
	for len(head) > 0 {
		last := head[len(head)-1]
		if int(last.Length) > 2*len(segment) || int(last.Length)+len(segment) > mergeLimit {
			break
		}
		earlier, err := u.loadRecord(u.ctx, last)
		if err != nil {
			return catalog.Pointer{}, err
		}
		head, segment = head[:len(head)-1], append(earlier, segment...)
	}
	at, err := u.addRecord(segment)
	if err != nil {
		return catalog.Pointer{}, err
	}
	pointer := catalog.Pointer{Generation: u.pointer.Generation + 1}
	if pointer.Head, err = u.addRecord(append(head, at).Bytes()); err != nil {
		return catalog.Pointer{}, err
	}
	if err := u.nodes.flush(); err != nil {
		return catalog.Pointer{}, err
	}
	return pointer, u.uploader.wait()
}

func (u *update) addRecord(plain []byte) (catalog.Locator, error) {
	hash := catalog.HashRecord(plain)
	at, err := u.nodes.place(catalog.Seal(nil, u.keys.Ref(hash, 0).Key, plain))
	return catalog.Locator{Hash: hash, Location: at}, err
}
