package vault

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// VerifyOptions says what a local tree is held against.
type VerifyOptions struct {
	PutOptions
	// Path is the tree's name in the vault: by default its base name.
	Path    string
	Version int
}

// Difference is one name at which a local tree departs from the anchored version.
type Difference struct {
	Path string
	// Change is "changed", "missing", "extra" or "unreadable".
	Change string
	// Detail says what changed: "content", "type", "target", "mode" or "owner". For an unreadable name it is the cause.
	Detail string
}

// Verified is the result of a comparison.
type Verified struct {
	Version int
	// Files counts the local files that were compared.
	Files       int
	Differences []Difference
	// Torn lists the files that had changed while they were stored. That alone is no difference.
	Torn []string
}

// Verify compares a local file or folder with an anchored version. It reads every local file,
// whatever its times say, and fetches no file contents. If they differ, it returns ErrIntegrity with the list.
func (v *Vault) Verify(ctx context.Context, local string, options VerifyOptions) (Verified, error) {
	name, err := folder.BaseName(local)
	if name = cmp.Or(cleanPath(options.Path), cleanPath(options.As), name); name == "" {
		return Verified{}, err
	}
	excludes, err := folder.NewExcludes(options.Exclude, options.ExcludeFiles)
	if err != nil {
		return Verified{}, err
	}
	var c *comparison
	err = v.readVersion(ctx, options.Version, func(stored *catalogReader, version catalog.Version) error {
		top, err := stored.findEntry(version, name)
		if err != nil {
			return err
		}
		if top.Kind == folder.File {
			usageOf(v.config.Home, stored.settings).add(name, v.log)
		}
		c = &comparison{Verified: Verified{Version: int(version.Number)}, observer: v.observer, nodes: stored, root: name, filter: excludes.For(local, name)}
		if c.stored, err = stored.names().Cursor(version.Names.Hash); err != nil {
			return err
		}
		walk := options.walk(excludes, v.config.Home, func(string) {})
		walk.Problem = c.noteUnreadable
		if err := folder.Walk(ctx, local, name, walk, c.visit); err != nil {
			return err
		}
		_, err = c.advance(after(name))
		return err
	})
	switch {
	case err != nil:
		return Verified{}, err
	case len(c.Differences) > len(c.unreadable):
		err = fault.Integrityf("%s from version %d", display.Count(len(c.Differences), "difference"), c.Version)
	case len(c.unreadable) > 0:
		err = fault.Partialf("%s could not be read; the rest matches version %d", display.Count(len(c.unreadable), "path"), c.Version)
	}
	return c.Verified, err
}

type comparison struct {
	Verified
	*observer
	nodes      catalog.Store
	stored     *catalog.Cursor
	root       string
	filter     folder.Filter
	unreadable []string
}

func (c *comparison) note(path, change, detail string) {
	c.Differences = append(c.Differences, Difference{path, change, detail})
}

func (c *comparison) noteUnreadable(path string, err error) {
	if !errors.Is(err, fs.ErrNotExist) {
		c.unreadable = append(c.unreadable, path)
		c.note(path, "unreadable", err.Error())
	}
}

// advance notes the stored names before path as missing, and returns the entry at path, if there is one.
func (c *comparison) advance(path string) (*catalog.Entry, error) {
	for {
		entry, err := c.stored.Seek(c.root)
		if entry == nil || !catalog.Within(entry.Path, c.root) || folder.Compare(entry.Path, path) > 0 {
			return nil, err
		}
		if entry.Torn() {
			c.Torn = append(c.Torn, entry.Path)
		}
		if _, err := c.stored.Take(c.root); err != nil || entry.Path == path {
			return entry, err
		}
		hidden := slices.ContainsFunc(c.unreadable, func(place string) bool { return catalog.Within(entry.Path, place) })
		if !hidden && !c.filter.Excluded(strings.TrimPrefix(entry.Path[len(c.root):], "/"), entry.Kind == folder.Dir) {
			c.note(entry.Path, "missing", "")
		}
	}
}

func (c *comparison) visit(item *folder.Item) error {
	entry, err := c.advance(item.Path)
	if err != nil {
		return err
	}
	if entry == nil {
		c.note(item.Path, "extra", "")
		return nil
	}
	same := entry.Content.Size == uint64(item.Size)
	if item.Kind == folder.File && entry.Kind == folder.File {
		// Another size is not yet another content: some files yield more or less than theirs says.
		sameSize := same
		if same, err = sameContent(c.nodes, item, entry.Content); !sameSize && errors.As(err, new(unreadable)) {
			err = nil
		}
		c.Files++
		c.progress(item.Size, 0)
	}
	switch {
	case errors.As(err, new(unreadable)):
		c.unreadable = append(c.unreadable, item.Path)
		c.note(item.Path, "unreadable", err.Error())
	case err != nil:
		return err
	case item.Kind != entry.Kind:
		c.note(item.Path, "changed", "type")
	case !same:
		c.note(item.Path, "changed", "content")
	case item.Target != describe(entry).Target:
		c.note(item.Path, "changed", "target")
	case item.Mode != entry.Mode:
		c.note(item.Path, "changed", "mode")
	case item.UID != entry.UID || item.GID != entry.GID:
		c.note(item.Path, "changed", "owner")
	}
	return nil
}
