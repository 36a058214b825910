package replica

import (
	"context"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// sparePages is how many pages of former states a home keeps however small the vault.
const sparePages = 256

// pageCache keeps in the home the pages of a replica's lists that it has read or made.
type pageCache struct{ dir cache.Dir }

func (r *Replica) pageCache() pageCache {
	return pageCache{cache.In(r.owner.Home, "pages-"+storage.Hash(r.ID).String())}
}

// fileOf is as long as a pack's id, by which a cache is tidied.
func fileOf(name storage.Hash) storage.PackID { return storage.PackID(name[:]) }

func (c pageCache) read(name storage.Hash) []byte {
	file := fileOf(name)
	if page := c.dir.Read(file[:]); packlist.NameOf(page) == name {
		return page
	}
	return nil
}

func (c pageCache) write(name storage.Hash, page []byte) {
	file := fileOf(name)
	_ = c.dir.Write(file[:], page) // It is then fetched again.
}

// tidy waits until about half of the pages are of former states, so that an update need not read the whole tree.
func (c pageCache) tidy(ctx context.Context, present *packlist.List) {
	if len(c.dir.Packs()) <= 2*present.UsualPages()+sparePages {
		return
	}
	levels, err := present.PagesBeyond(ctx, packlist.Flat(nil))
	files := map[storage.PackID]bool{}
	for _, name := range slices.Concat(levels...) {
		files[fileOf(name)] = true
	}
	if err == nil {
		c.dir.KeepOnly(files, 0)
	}
}

// pageFinder gets the pages of one state's list: from the home, from the provider, or by making them again.
type pageFinder struct {
	replica *Replica
	root    storage.Hash
	top     []byte

	mu      sync.Mutex
	rebuilt *packlist.List
}

// openList verifies an encoded list, and has its pages found as they are needed.
func (r *Replica) openList(encoded []byte, root storage.Hash) (*packlist.List, error) {
	return packlist.Open(encoded, root, api.PageSource((&pageFinder{replica: r, root: root, top: encoded}).find))
}

func (f *pageFinder) find(ctx context.Context, names []storage.Hash) ([][]byte, error) {
	f.mu.Lock()
	rebuilt := f.rebuilt
	f.mu.Unlock()
	if rebuilt == nil {
		pages, lost := f.fetch(ctx, names)
		if lost == nil {
			return pages, nil
		} else if rebuilt = f.rebuild(ctx, lost); rebuilt == nil {
			return nil, lost
		}
	}
	return rebuilt.Pages(ctx, names)
}

func (f *pageFinder) fetch(ctx context.Context, names []storage.Hash) ([][]byte, error) {
	home, pages := f.replica.pageCache(), make([][]byte, len(names))
	var lacking []storage.Hash
	for i, name := range names {
		if pages[i] = home.read(name); pages[i] == nil {
			lacking = append(lacking, name)
		}
	}
	if len(lacking) == 0 {
		return pages, nil
	}
	fetched, err := f.replica.Remote.Pages(ctx, lacking)
	if err != nil {
		return nil, f.replica.ifUnheld(err)
	}
	for i, name := range names {
		if pages[i] == nil {
			pages[i], fetched = fetched[0], fetched[1:]
			home.write(name, pages[i])
		}
	}
	return pages, nil
}

// rebuild makes all pages again, from the journal or from a tree that survives. It is nil if neither has the packs.
func (f *pageFinder) rebuild(ctx context.Context, cause error) *packlist.List {
	f.mu.Lock()
	defer f.mu.Unlock()
	r := f.replica
	if f.rebuilt == nil {
		f.rebuilt = r.journaledList(f.root)
	}
	// The provider rightly lets go of the pages of a state that an update has replaced.
	if f.rebuilt != nil || !locate.Blames(cause) || r.Moved(ctx) {
		return f.rebuilt
	}
	if r.IsPresent(ctx) {
		r.NoteDamage(ctx)
	}
	list, _ := packlist.Open(f.top, f.root, api.PageSource(f.fetch)) // It has been opened before.
	if manifest, err := list.All(ctx); err == nil {
		f.rebuilt, _ = packlist.Of(manifest, f.root) // It stays nil if the trees disagree.
		r.owner.Log.Warn().Str("provider", r.URL()).Msg("a part of the list of packs is lost; reading around it. Run holdfast repair")
	}
	return f.rebuilt
}
