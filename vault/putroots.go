package vault

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/loss"
)

// putRoot is a local path, and the name that it is stored under. A stream has no local path.
type putRoot struct {
	local, name string
	renamed     bool
}

func putRoots(paths []string, as, home string) ([]putRoot, error) {
	if len(paths) == 0 {
		return nil, fault.Usagef("name at least one file or folder to store")
	}
	if as != "" && len(paths) > 1 {
		return nil, fault.Usagef("only one path can be stored as %s", display.Name(as))
	}
	roots := make([]putRoot, len(paths))
	for i, path := range paths {
		name, err := folder.BaseName(path)
		if err == nil && as != "" {
			name, err = storedName(as)
		}
		if err != nil {
			return nil, err
		}
		if _, err := os.Lstat(path); err != nil {
			return nil, fmt.Errorf("nothing was stored: %w", err)
		}
		if err := refuseUnstorable(path, home); err != nil {
			return nil, err
		}
		if clash := slices.IndexFunc(roots[:i], func(r putRoot) bool { return r.name == name }); clash >= 0 {
			return nil, fault.Usagef("%s and %s would both be stored as %s; store one of them under another name",
				display.Name(paths[clash]), display.Name(path), display.Name(name))
		}
		roots[i] = putRoot{path, name, as != ""}
	}
	slices.SortFunc(roots, func(a, b putRoot) int { return folder.Compare(a.name, b.name) })
	return roots, nil
}

// refuseUnstorable keeps a script from believing in a backup of what a walk would pass over.
func refuseUnstorable(path, home string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // A link that leads nowhere is stored as a link.
	}
	if !info.Mode().IsRegular() && !info.IsDir() {
		return fault.Usagef("%s is a pipe, socket or device; %w", display.Name(path), fault.PutStream.For(display.Name(path)))
	}
	if homeInfo, err := os.Stat(home); err == nil && os.SameFile(info, homeInfo) {
		return fault.Usagef("%s is Holdfast's home, which can't be stored in its own vault; %w", display.Name(path), fault.KeepExport)
	}
	return nil
}

// storedName gives a name that the user chose the vault's spelling.
func storedName(name string) (string, error) {
	path := cleanPath(name)
	if path == "" || strings.ContainsRune(path, 0) || slices.Contains(strings.Split(path, "/"), "..") {
		return "", fault.Usagef("%s can't be a name in the vault", display.Name(name))
	}
	return path, nil
}

func errNameTaken(by *catalog.Entry) error {
	return fmt.Errorf("%s is a %s in the vault; choose another name, or remove it first", display.Name(by.Path), by.Kind)
}

// missingParents returns the folders that a name still needs above it.
func missingParents(c *catalogReader, path string) (parents []*catalog.Entry, err error) {
	for end := range len(path) {
		if path[end] != '/' {
			continue
		}
		switch old, err := c.names().Find(c.latest().Names.Hash, path[:end]); {
		case err != nil:
			return nil, err
		case old == nil:
			parents = append(parents, &catalog.Entry{Path: path[:end], Meta: metaOfNew(folder.Dir, loss.StreamFolderMode)})
		case old.Kind != folder.Dir:
			return nil, errNameTaken(old)
		}
	}
	return parents, nil
}

func metaOfNew(kind folder.Kind, mode uint32) folder.Meta {
	now := time.Now()
	return folder.Meta{
		Kind: kind, Mode: mode, ModSec: now.Unix(), ModNsec: uint32(now.Nanosecond()),
		UID: uint32(max(0, os.Getuid())), GID: uint32(max(0, os.Getgid())),
	}
}
