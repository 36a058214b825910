package mount

import (
	"context"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/hanwen/go-fuse/v2/fuse"

	"github.com/holdfast-audit/holdfast/vault"
)

// pageNames is how many names are listed at a time, so that a folder of any size takes little memory.
const pageNames = 256

// openFolder is a listing that the kernel reads in parts.
type openFolder struct {
	mu sync.Mutex
	listing
}

type listing struct {
	// names holds the listing from position start on. It keeps those of the last answer, which the kernel may ask for again.
	names []item
	start uint64
	ended bool
	// last is where the next page begins.
	last string
	// lost is told at the end, after all the names that survive.
	lost error
}

func startListing(dir place) listing {
	parent := dir
	switch {
	case dir.version == nil, dir.path == "" && dir.version.isLatest:
		parent = top
	case dir.path == "":
		parent = versionsFolder
	default:
		parent.path = dir.path[:max(0, strings.LastIndexByte(dir.path, '/'))]
	}
	dots := vault.Info{File: vault.File{Type: typeFolder}}
	return listing{names: []item{{".", dir, dots}, {"..", parent, dots}}}
}

// at returns the name at a position, or nil at the end. It forgets those before keepFrom.
func (l *listing) at(ctx context.Context, tree *Tree, dir place, position, keepFrom uint64) (*item, error) {
	for position-l.start >= uint64(len(l.names)) {
		if l.ended {
			return nil, l.lost
		}
		page, err := tree.list(ctx, dir, l.last, pageNames)
		if isPartial(err) {
			l.lost = err
		} else if err != nil {
			return nil, err
		}
		if l.ended = len(page) < pageNames; !l.ended {
			l.last = page[len(page)-1].name
		}
		done := min(keepFrom-l.start, uint64(len(l.names)))
		l.names, l.start = append(slices.Delete(l.names, 0, int(done)), page...), l.start+done
	}
	return &l.names[position-l.start], nil
}

func (f *fileSystem) OpenDir(_ <-chan struct{}, _ *fuse.OpenIn, out *fuse.OpenOut) fuse.Status {
	out.Fh = f.folders.add(&openFolder{})
	return fuse.OK
}

func (f *fileSystem) ReleaseDir(in *fuse.ReleaseIn) { f.folders.remove(in.Fh) }

func (f *fileSystem) ReadDir(interrupt <-chan struct{}, in *fuse.ReadIn, out *fuse.DirEntryList) fuse.Status {
	return f.readFolder(interrupt, in, func(_ place, _ item, entry fuse.DirEntry) bool { return out.AddDirEntry(entry) })
}

// ReadDirPlus spares the kernel a lookup of each name. Above the versions it must still make them, which confirms the latest.
func (f *fileSystem) ReadDirPlus(interrupt <-chan struct{}, in *fuse.ReadIn, out *fuse.DirEntryList) fuse.Status {
	return f.readFolder(interrupt, in, func(dir place, it item, entry fuse.DirEntry) bool {
		lookup := out.AddDirLookupEntry(entry)
		if lookup != nil && dir.version != nil && it.name != "." && it.name != ".." {
			f.enter(dir, it, lookup)
		}
		return lookup != nil
	})
}

// readFolder hands names to add for as long as it has room.
func (f *fileSystem) readFolder(interrupt <-chan struct{}, in *fuse.ReadIn, add func(dir place, it item, entry fuse.DirEntry) bool) fuse.Status {
	folder := f.folders.get(in.Fh)
	if folder == nil {
		return fuse.Status(syscall.EBADF)
	}
	folder.mu.Lock()
	defer folder.mu.Unlock()
	return f.answer(interrupt, in.NodeId, func(ctx context.Context, dir place) error {
		if in.Offset == 0 || in.Offset < folder.start || folder.names == nil {
			folder.listing = startListing(dir)
		}
		for position := in.Offset; ; position++ {
			it, err := folder.at(ctx, f.tree, dir, position, in.Offset)
			if it == nil && position == in.Offset {
				return err
			}
			// An error now would void the names so far. The next request meets it again.
			if it == nil || !add(dir, *it, fuse.DirEntry{Name: it.name, Mode: typeBits[it.Type], Ino: f.inodes.numberOf(it.at)}) {
				return nil
			}
		}
	})
}
