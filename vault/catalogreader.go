package vault

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// catalogReader is a snapshot with its catalog's log: where each blob lies, and which versions are kept.
// It is the catalog.Store of that state, and is safe for concurrent use.
type catalogReader struct {
	snapshot
	ctx context.Context
	catalogLog
	// lostPage is set once a page of the index has been found damaged.
	lostPage *atomic.Bool
}

// openCatalog reads the log, and checks its latest version against the root on chain.
func (s snapshot) openCatalog(ctx context.Context) (*catalogReader, error) {
	return s.openCatalogWith(ctx, blobindex.NewCache(pageCacheBytes))
}

func (s snapshot) openCatalogWith(ctx context.Context, pages *blobindex.Cache) (_ *catalogReader, err error) {
	c, lead := &catalogReader{snapshot: s, ctx: ctx, lostPage: new(atomic.Bool)}, s.replicas.Lead
	if s.replicas.Unvetted != nil {
		return nil, s.replicas.Unvetted
	} else if c.catalogLog, err = readLog(c.loadRecord, lead.Head, pages); err != nil {
		return nil, err
	} else if lead.Head.Generation > 0 && c.latest().Root() != storage.Hash(lead.Root) {
		return nil, fault.Integrityf("the catalog does not lead to the root on chain")
	}
	return c, nil
}

// movedTo opens the catalog of another snapshot. It keeps the pages that were read, and the log if that is the same.
func (c catalogReader) movedTo(ctx context.Context, s snapshot) (*catalogReader, error) {
	if s.replicas.Lead.Head != c.replicas.Lead.Head {
		return s.openCatalogWith(ctx, c.index.Cache)
	}
	c.snapshot, c.ctx = s, ctx
	return &c, nil
}

func (c *catalogReader) loadBlob(key catalog.Key, at packstore.Location) ([]byte, error) {
	return c.read(at, func(sealed []byte) ([]byte, error) { return catalog.Open(nil, key, sealed) })
}

// loadRecord checks the hash as a part of opening, so that other copies are tried. Any writer can seal junk under a record's key.
func (c *catalogReader) loadRecord(at catalog.Locator) ([]byte, error) {
	key := c.keys.Ref(at.Hash, 0).Key
	return c.read(packstore.Location(at.Location), func(sealed []byte) ([]byte, error) {
		plain, err := catalog.Open(nil, key, sealed)
		if err == nil && catalog.HashRecord(plain) != at.Hash {
			return nil, packstore.ErrNotThere
		}
		return plain, err
	})
}

func (c *catalogReader) read(at packstore.Location, open func(sealed []byte) ([]byte, error)) ([]byte, error) {
	if c.ctx.Err() != nil {
		return nil, context.Cause(c.ctx)
	}
	plain, err := c.packs.ReadMetadata(c.ctx, at, open)
	if err != nil {
		return nil, fmt.Errorf("read the catalog: %w", err)
	}
	return plain, nil
}

func (c *catalogReader) loadPage(at catalog.Locator) ([]byte, error) {
	page, err := c.loadRecord(at)
	if errors.Is(err, fault.ErrIntegrity) {
		c.lostPage.Store(true)
	}
	return page, err
}

func (c *catalogReader) holds(id catalog.ID) (bool, error) {
	_, found, err := c.index.Find(c.loadPage, id)
	return found, err
}

func (c *catalogReader) locateID(id catalog.ID) (catalog.Location, error) {
	at, found, err := c.index.Find(c.loadPage, id)
	if !found && err == nil {
		err = fault.Integrityf("the vault no longer holds a part of this version")
	}
	return at, err
}

// locate may have to ask a provider, so its error can be an outage.
func (c *catalogReader) locate(ref catalog.Ref) (packstore.Location, error) {
	at, err := c.locateID(c.keys.ID(ref))
	return packstore.Location(at), err
}

func (c *catalogReader) fetch(ctx context.Context, blobs []*packstore.Blob) error {
	return c.packs.Fetch(ctx, blobs)
}

func (c *catalogReader) Load(ref catalog.Ref) ([]byte, error) {
	at, err := c.locate(ref)
	if err != nil {
		return nil, err
	}
	return c.loadBlob(ref.Key, at)
}

func (*catalogReader) Save(catalog.Ref, []byte) error { return errors.ErrUnsupported }

func (c *catalogReader) names() catalog.Names { return catalog.Names{Keys: c.keys, Store: c} }

// latest is the zero Version in an empty vault.
func (c *catalogReader) latest() catalog.Version {
	if len(c.versions) == 0 {
		return catalog.Version{}
	}
	return c.versions[len(c.versions)-1]
}

var errEmpty = fmt.Errorf("the vault is empty; %w", fault.Put)

// find returns the version with that number, or the latest for 0.
func (c *catalogReader) find(number int) (none catalog.Version, _ error) {
	at := slices.IndexFunc(c.versions, func(v catalog.Version) bool { return int(v.Number) == number })
	switch latest := c.latest(); {
	case len(c.versions) == 0:
		return none, errEmpty
	case number == 0:
		return latest, nil
	case number < 0 || number > int(latest.Number):
		return none, fmt.Errorf("there is no version %d; the latest is %d", number, latest.Number)
	case at < 0:
		return none, fmt.Errorf("version %d was pruned; %w", number, fault.ListVersions)
	}
	return c.versions[at], nil
}

// lists reports whether the version is kept, with that content under its number.
func (c *catalogReader) lists(version catalog.Version) bool {
	kept, err := c.find(int(version.Number))
	return err == nil && kept.Root() == version.Root()
}

type missingPath struct{ error }

func (e missingPath) Unwrap() []error { return []error{e.error, fs.ErrNotExist, ErrNotInVersion} }

func (c *catalogReader) findEntry(version catalog.Version, path string) (*catalog.Entry, error) {
	return findEntry(c.names(), version, path)
}

func findEntry(names catalog.Names, version catalog.Version, path string) (*catalog.Entry, error) {
	if version.Number == 0 {
		return nil, errEmpty
	}
	entry, err := names.Find(version.Names.Hash, cleanPath(path))
	if err == nil && entry == nil {
		err = missingPath{fmt.Errorf("%s is not in version %d; %w", display.Name(path), version.Number, fault.ListPaths)}
	}
	return entry, err
}

func (c *catalogReader) findFile(version catalog.Version, path string) (*catalog.Entry, error) {
	entry, err := c.findEntry(version, path)
	if err == nil && entry.Kind != folder.File {
		return nil, fmt.Errorf("%s is a %s, not a file", display.Name(entry.Path), entry.Kind)
	}
	return entry, err
}

// walk visits, in order, the entries at and under a clean path, which must be in the version.
func (c *catalogReader) walk(version catalog.Version, root string, visit func(*catalog.Entry) error) error {
	if root != "" {
		if _, err := c.findEntry(version, root); err != nil {
			return err
		}
	}
	return c.names().Walk(version.Names.Hash, root, visit)
}
