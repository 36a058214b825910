package catalog

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// HardLinks has, for each name of a file that has several, what those names share.
type HardLinks map[string]*LinkedFile

// LinkedFile is a file with several names.
type LinkedFile struct {
	First string
	Names int
}

// linkIdentity is what names must agree in to be one file still. An edit may have parted them since they were stored.
type linkIdentity struct {
	linkTo                  string
	content                 storage.Hash
	modSec                  int64
	modNsec, mode, uid, gid uint32
}

func (e *Entry) identityAsLinkTo(first string) linkIdentity {
	return linkIdentity{first, e.Content.Hash, e.ModSec, e.ModNsec, e.Mode, e.UID, e.GID}
}

// HardLinks finds the names under path that a restore would link to each other. Only a file's later names are
// marked, so it reads every name there, but for those in subtrees that the cache knows to have no mark.
// Names that are lost are passed over, as a restore does.
func (c *NodeCache) HardLinks(keys *Keys, store Store, root storage.Hash, path string) (HardLinks, error) {
	s := linkSearch{cache: c, names: Names{keys, store}, path: path}
	if _, err := s.under(root); err != nil {
		return nil, err
	}
	links, files := HardLinks{}, map[linkIdentity]*LinkedFile{}
	for _, link := range s.found {
		first, err := Names{keys, c.Over(store)}.Find(root, link.linkTo)
		if err != nil && !errors.Is(err, fault.ErrIntegrity) {
			return nil, err
		} else if first == nil || first.Content.Hash != link.content {
			continue
		}
		file := files[link.linkIdentity]
		if file == nil {
			file = &LinkedFile{First: link.path}
			if first.Kind == folder.File && first.LinkTo == "" && Within(first.Path, path) && first.identityAsLinkTo(first.Path) == link.linkIdentity {
				file.First, file.Names, links[first.Path] = first.Path, 1, file
			}
			files[link.linkIdentity] = file
		}
		file.Names++
		links[link.path] = file
	}
	return links, nil
}

type linkSearch struct {
	cache *NodeCache
	// names goes past the cache, from which a search would push out all else.
	names Names
	path  string
	found []markedName
}

type markedName struct {
	path string
	linkIdentity
}

// under reports whether it has seen all of the subtree, and no link in it.
func (s *linkSearch) under(node storage.Hash) (unlinked bool, err error) {
	if _, known := s.cache.unlinked.Get(node); known {
		return true, nil
	}
	branches, err := s.names.load(node)
	if errors.Is(err, fault.ErrIntegrity) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	unlinked = true
	for i, b := range branches {
		switch {
		case b.entry != nil:
			if b.entry.Kind == folder.File && b.entry.LinkTo != "" {
				if unlinked = false; Within(b.last, s.path) {
					s.found = append(s.found, markedName{b.last, b.entry.identityAsLinkTo(b.entry.LinkTo)})
				}
			}
		case folder.Compare(b.last, s.path) < 0, i > 0 && folder.Compare(branches[i-1].last, s.path) > 0 && !Within(branches[i-1].last, s.path):
			unlinked = false
		default:
			none, err := s.under(b.Hash)
			if unlinked = unlinked && none; err != nil {
				return false, err
			}
		}
	}
	// Nodes of entries are too many to remember, and quick to read.
	if unlinked && branches[0].entry == nil {
		const weight = 200
		s.cache.unlinked.Add(node, struct{}{}, weight)
	}
	return unlinked, nil
}
