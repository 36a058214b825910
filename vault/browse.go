package vault

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// File describes one name in a version.
type File struct {
	// Path is raw bytes, with '/' between its names.
	Path string
	// Type is "file", "folder", "symlink" or "pipe".
	Type string
	// Mode holds the Unix permission bits, with setuid, setgid and sticky.
	Mode    uint32
	Size    int64
	ModTime time.Time
	Target  string
	// Torn says that the file changed while it was read, so that its content may mix several states.
	Torn bool
}

func describe(e *catalog.Entry) File {
	file := File{e.Path, e.Kind.String(), e.Mode, int64(e.Content.Size), time.Unix(e.ModSec, int64(e.ModNsec)).UTC(), e.Target, e.Torn()}
	if file.Torn {
		file.Target = ""
	}
	return file
}

// cleanPath gives a typed path the vault's spelling. The whole vault is "".
func cleanPath(typed string) string {
	names := slices.DeleteFunc(strings.Split(typed, "/"), func(name string) bool { return name == "" || name == "." })
	return strings.Join(names, "/")
}

// after sorts behind a path and all that lies under it, and before any other name.
func after(path string) string { return path + "\x00" }

// List visits, in order, what lies under path in a version, or path itself if it is no folder.
// Version 0 is the latest.
func (v *Vault) List(ctx context.Context, path string, version int, visit func(File) error) error {
	root, last := cleanPath(path), ""
	return v.readCatalog(ctx, func(c *catalogReader) error {
		if len(c.versions) == 0 && root == "" && version == 0 {
			return nil
		}
		found, err := c.find(version)
		if err != nil {
			return err
		}
		// A second attempt goes on in the same version, behind what the first has shown.
		version = int(found.Number)
		return c.walk(found, root, func(entry *catalog.Entry) error {
			if entry.Path == root && entry.Kind == folder.Dir || folder.Compare(entry.Path, last) <= 0 {
				return nil
			}
			last = entry.Path
			return visit(describe(entry))
		})
	})
}

// Change is one name that differs between two versions.
type Change struct {
	// File is the name as it is afterwards or, if it was removed, before.
	File
	// Change is "added", "removed", "modified" for content, type or target, or "metadata" for all else.
	Change string
}

// Diff lists how version to differs from version from. It fetches no file contents.
func (v *Vault) Diff(ctx context.Context, from, to int) (changes []Change, err error) {
	err = v.readVersion(ctx, to, func(c *catalogReader, later catalog.Version) error {
		earlier, err := c.find(from)
		if err != nil {
			return err
		}
		changes = nil
		return c.names().Diff(earlier.Names.Hash, later.Names.Hash, func(before, after *catalog.Entry) error {
			change := changeBetween(before, after)
			// A name may differ only in how its content is stored.
			if change.Change != "metadata" || !before.Same(&catalog.Entry{Path: after.Path, Meta: after.Meta, Content: before.Content, Lineage: before.Lineage}) {
				changes = append(changes, change)
			}
			return nil
		})
	})
	return changes, err
}

func changeBetween(before, after *catalog.Entry) Change {
	switch {
	case before == nil:
		return Change{describe(after), "added"}
	case after == nil:
		return Change{describe(before), "removed"}
	case before.Kind != after.Kind || before.Content.Hash != after.Content.Hash || describe(before).Target != describe(after).Target:
		return Change{describe(after), "modified"}
	}
	return Change{describe(after), "metadata"}
}
