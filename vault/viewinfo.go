package vault

import (
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/storage"
)

// Info is all that a version keeps about a name.
type Info struct {
	File
	UID, GID uint32
	// Xattrs are the extended attributes.
	Xattrs map[string]string
	// Content is the same for two files only if their bytes are.
	Content common.Hash
	// Links counts the names that the file has in the version, and FirstLink is the path of the first.
	Links     int
	FirstLink string
}

func (w *View) infoOf(c *catalogReader, e *catalog.Entry) (Info, error) {
	info := Info{File: describe(e), UID: e.UID, GID: e.GID, Content: common.Hash(e.Content.Hash), Links: 1, FirstLink: e.Path}
	if len(e.Xattrs) > 0 {
		info.Xattrs = make(map[string]string, len(e.Xattrs))
		for _, attr := range e.Xattrs {
			info.Xattrs[attr.Name] = string(attr.Value)
		}
	}
	// Only files under one stored path are linked.
	top, _, inFolder := strings.Cut(e.Path, "/")
	if e.Kind != folder.File || !inFolder {
		return info, nil
	}
	links, err := w.browser.links.get(c, w.browser.nodes, linkScope{w.version.Names.Hash, top})
	if file := links[e.Path]; file != nil {
		info.Links, info.FirstLink = file.Names, file.First
	}
	return info, err
}

// mostLinkTables is a count and not a size, since two large tables that pushed each other out would each be made again and again.
const mostLinkTables = 16

// linkTables remembers the hard links under the top folders that were last looked into.
type linkTables struct {
	tables *lru.Cache[linkScope, catalog.HardLinks]
	// searching keeps many readers that enter a folder together from all making its table.
	searching *semaphore.Weighted
}

type linkScope struct {
	names storage.Hash
	top   string
}

func newLinkTables() *linkTables {
	return &linkTables{lru.New[linkScope, catalog.HardLinks](mostLinkTables), semaphore.NewWeighted(1)}
}

func (t *linkTables) get(c *catalogReader, nodes *catalog.NodeCache, scope linkScope) (catalog.HardLinks, error) {
	if links, found := t.tables.Get(scope); found {
		return links, nil
	}
	if err := t.searching.Acquire(c.ctx, 1); err != nil {
		return nil, err
	}
	defer t.searching.Release(1)
	if links, found := t.tables.Get(scope); found {
		return links, nil
	}
	links, err := nodes.HardLinks(c.keys, c, scope.names, scope.top)
	if err != nil {
		return nil, err
	}
	return t.tables.Add(scope, links, 1), nil
}
