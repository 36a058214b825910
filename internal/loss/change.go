// Package loss judges what one version of a vault lost of the version before it. It reads name
// trees and the log's notes, and knows nothing of the chain, of providers or of what a prune keeps.
package loss

import (
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// Change is what became of the regular files at and under one name.
type Change struct {
	Before, After catalog.Subtree
	// Changed counts the files whose content differs.
	Added, Changed, Removed int
	// Torn lists the files that were whole, and now hold a read that is not.
	Torn []string
}

// Compare reads only the nodes under name that the two trees don't share.
func Compare(names catalog.Names, before, after storage.Hash, name string) (c Change, err error) {
	if c.Before, err = names.Total(before, name); err != nil {
		return c, err
	}
	if c.After, err = names.Total(after, name); err != nil {
		return c, err
	}
	if c.Before.Files == 0 || c.After.Files == 0 {
		c.Added, c.Removed = int(c.After.Files), int(c.Before.Files)
		return c, nil
	}
	err = names.DiffUnder(before, after, name, func(old, next *catalog.Entry) error {
		switch was, is := isFile(old), isFile(next); {
		case is && !was:
			c.Added++
		case was && !is:
			c.Removed++
		case is && old.Content.Hash != next.Content.Hash:
			c.Changed++
		}
		if isFile(old) && isFile(next) && next.Torn() && !old.Torn() {
			c.Torn = append(c.Torn, next.Path)
		}
		return nil
	})
	return c, err
}

func isFile(e *catalog.Entry) bool { return e != nil && e.Kind == folder.File }

// Shrunk reports whether more than half of the files are gone, or the bytes fell by more than half.
func (c Change) Shrunk() bool {
	return c.MostFilesGone() || Halved(c.Before.Bytes, c.After.Bytes)
}

// MostFilesGone goes by path, so as many other files don't make up for them.
func (c Change) MostFilesGone() bool { return Halved(c.Before.Files, c.Before.Files-uint64(c.Removed)) }

// Halved reports whether a count fell by more than half.
func Halved(before, after uint64) bool { return after < before && after < before-after }
