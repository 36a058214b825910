package vault

import (
	"context"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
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

type missingPath struct{ error }

func (e missingPath) Unwrap() []error { return []error{e.error, fs.ErrNotExist} }

func (s *snapshot) findEntry(ctx context.Context, version catalog.Version, path string) (*catalog.Entry, error) {
	if version.Number == 0 {
		return nil, errEmpty
	}
	entry, err := s.names(ctx).Find(version.Names.Hash, cleanPath(path))
	if err == nil && entry == nil {
		err = missingPath{fmt.Errorf("%s is not in version %d; %w", display.Name(path), version.Number, fault.ListPaths)}
	}
	return entry, err
}

func (s *snapshot) findFile(ctx context.Context, version catalog.Version, path string) (*catalog.Entry, error) {
	entry, err := s.findEntry(ctx, version, path)
	if err == nil && entry.Kind != folder.File {
		return nil, fmt.Errorf("%s is a %s, not a file", display.Name(entry.Path), entry.Kind)
	}
	return entry, err
}

// List visits, in order, what lies under path in a version, or path itself if it is no folder.
// Version 0 is the latest.
func (v *Vault) List(ctx context.Context, path string, version int, visit func(File) error) error {
	root, last := cleanPath(path), ""
	return v.read(ctx, func(s *snapshot) error {
		log, err := s.loadLog(ctx)
		if err != nil || len(log.versions) == 0 && root == "" && version == 0 {
			return err
		}
		at, err := log.find(version)
		if err != nil {
			return err
		}
		// A second attempt goes on in the same version, behind what the first has shown.
		version = int(log.versions[at].Number)
		if root != "" {
			if _, err := s.findEntry(ctx, log.versions[at], root); err != nil {
				return err
			}
		}
		return s.names(ctx).Walk(log.versions[at].Names.Hash, root, func(entry *catalog.Entry) error {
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
	err = v.readVersion(ctx, to, func(s *snapshot, later catalog.Version) error {
		at, err := s.loaded.find(from)
		if err != nil {
			return err
		}
		changes = nil
		return s.names(ctx).Diff(s.loaded.versions[at].Names.Hash, later.Names.Hash, func(before, after *catalog.Entry) error {
			switch {
			case before == nil:
				changes = append(changes, Change{describe(after), "added"})
			case after == nil:
				changes = append(changes, Change{describe(before), "removed"})
			case before.Kind != after.Kind || before.Content.Hash != after.Content.Hash || describe(before).Target != describe(after).Target:
				changes = append(changes, Change{describe(after), "modified"})
			case !before.Same(&catalog.Entry{Path: after.Path, Meta: after.Meta, Content: before.Content, Lineage: before.Lineage}):
				changes = append(changes, Change{describe(after), "metadata"})
			}
			return nil
		})
	})
	return changes, err
}
