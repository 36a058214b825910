package catalog

import (
	"unsafe"

	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/storage"
)

// NodeCache keeps nodes that were decoded and verified, for a reader that comes back to them.
// A node's hash fixes its content, so one cache serves all versions. It is safe for concurrent use.
type NodeCache struct {
	names *lru.Cache[storage.Hash, []branch]
	files *lru.Cache[Ref, []Ref]
	// unlinked has the subtrees in which no name is a hard link.
	unlinked *lru.Cache[storage.Hash, struct{}]
}

// NewNodeCache makes a cache that takes about so many bytes.
func NewNodeCache(bytes int) *NodeCache {
	return &NodeCache{lru.New[storage.Hash, []branch](bytes / 2), lru.New[Ref, []Ref](bytes / 4), lru.New[storage.Hash, struct{}](bytes / 4)}
}

// Over returns a store that is asked only for the nodes that the cache lacks.
// The entries and children that are read through it are shared, and must not be changed.
func (c *NodeCache) Over(store Store) Store { return cachingStore{store, c} }

type cachingStore struct {
	Store
	cache *NodeCache
}

func (s cachingStore) branches(keys *Keys, hash storage.Hash) ([]branch, error) {
	if branches, found := s.cache.names.Get(hash); found {
		return branches, nil
	}
	branches, err := Names{keys, s.Store}.load(hash)
	if err != nil {
		return nil, err
	}
	weight := lru.Overhead + cap(branches)*int(unsafe.Sizeof(branch{}))
	for _, b := range branches {
		if weight += len(b.last); b.entry != nil {
			weight += b.entry.weight()
		}
	}
	return s.cache.names.Add(hash, branches, weight), nil
}

func (e *Entry) weight() int {
	weight := int(unsafe.Sizeof(*e)) + len(e.Target) + len(e.LinkTo)
	for _, attr := range e.Xattrs {
		weight += int(unsafe.Sizeof(attr)) + len(attr.Name) + len(attr.Value)
	}
	return weight
}

func (s cachingStore) children(node Ref) ([]Ref, error) {
	if children, found := s.cache.files.Get(node); found {
		return children, nil
	}
	children, err := Children(s.Store, node)
	if err != nil {
		return nil, err
	}
	return s.cache.files.Add(node, children, lru.Overhead+cap(children)*int(unsafe.Sizeof(node))), nil
}
