package mount

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/hanwen/go-fuse/v2/fuse"
)

const (
	// forGood is how long the kernel may keep what it was told of a version's names, which never change.
	forGood = 24 * time.Hour
	// interruptGrace is how long a request goes on after its program got a signal. Programs
	// don't expect a disk to be interrupted, but one that waits for a provider must be able to end.
	interruptGrace = time.Second
	blockSize      = 512
	// bestRead is what stat suggests to programs.
	bestRead = 128 << 10
)

var typeBits = map[string]uint32{typeFile: syscall.S_IFREG, typeFolder: syscall.S_IFDIR, typeSymlink: syscall.S_IFLNK, typePipe: syscall.S_IFIFO}

// fileSystem answers the kernel from a Tree. The kernel itself refuses every change, since the mount is read-only.
type fileSystem struct {
	fuse.RawFileSystem
	ctx     context.Context
	tree    *Tree
	inodes  *inodes
	files   handles[openFile]
	folders handles[openFolder]
}

func newFileSystem(ctx context.Context, tree *Tree) *fileSystem {
	return &fileSystem{RawFileSystem: fuse.NewDefaultRawFileSystem(), ctx: ctx, tree: tree, inodes: newInodes()}
}

// answer runs a request about one inode.
func (f *fileSystem) answer(interrupt <-chan struct{}, id uint64, request func(context.Context, place) error) fuse.Status {
	at, known := f.inodes.find(id)
	if !known {
		return fuse.Status(syscall.ESTALE)
	}
	ctx, cancel := context.WithCancel(f.ctx)
	defer cancel()
	watch := time.AfterFunc(interruptGrace, func() {
		select {
		case <-interrupt:
			cancel()
		case <-ctx.Done():
		}
	})
	defer watch.Stop()
	switch err := request(ctx, at); {
	case err == nil:
		return fuse.OK
	case errors.Is(err, fs.ErrNotExist):
		return fuse.ENOENT
	case ctx.Err() != nil && f.ctx.Err() == nil:
		return fuse.EINTR
	}
	return fuse.EIO
}

// describe runs a request that needs only what stat gives.
func (f *fileSystem) describe(interrupt <-chan struct{}, id uint64) (found item, _ fuse.Status) {
	status := f.answer(interrupt, id, func(ctx context.Context, at place) (err error) {
		found, err = f.tree.stat(ctx, at)
		return err
	})
	return found, status
}

func (f *fileSystem) attributesOf(it item) fuse.Attr {
	size := uint64(it.Size)
	if it.Type == typeSymlink {
		size = uint64(len(it.Target))
	}
	seconds, nanoseconds := uint64(it.ModTime.Unix()), uint32(it.ModTime.Nanosecond())
	return fuse.Attr{
		Ino: f.inodes.numberOf(it.at), Mode: typeBits[it.Type] | it.Mode&0o7777, Nlink: uint32(it.Links), Owner: fuse.Owner{Uid: it.UID, Gid: it.GID},
		Size: size, Blocks: (size + blockSize - 1) / blockSize, Blksize: bestRead,
		Mtime: seconds, Mtimensec: nanoseconds, Atime: seconds, Atimensec: nanoseconds, Ctime: seconds, Ctimensec: nanoseconds,
	}
}

// lifeOf is how long the kernel may keep a folder's names and its own attributes.
func (f *fileSystem) lifeOf(dir place) time.Duration {
	if dir.version != nil {
		return forGood
	}
	return max(0, freshFor-time.Since(f.tree.versions.lastKnown().confirmed))
}

func (f *fileSystem) enter(dir place, it item, out *fuse.EntryOut) {
	out.NodeId, out.Attr = f.inodes.remember(it.at), f.attributesOf(it)
	out.SetEntryTimeout(f.lifeOf(dir))
	out.SetAttrTimeout(f.lifeOf(it.at))
}

func (f *fileSystem) Lookup(interrupt <-chan struct{}, header *fuse.InHeader, name string, out *fuse.EntryOut) fuse.Status {
	return f.answer(interrupt, header.NodeId, func(ctx context.Context, dir place) error {
		found, err := f.tree.lookup(ctx, dir, name)
		if err == nil {
			f.enter(dir, found, out)
		}
		return err
	})
}

func (f *fileSystem) Forget(id, lookups uint64) { f.inodes.forget(id, lookups) }

func (f *fileSystem) GetAttr(interrupt <-chan struct{}, in *fuse.GetAttrIn, out *fuse.AttrOut) fuse.Status {
	found, status := f.describe(interrupt, in.NodeId)
	if status.Ok() {
		out.Attr = f.attributesOf(found)
		out.SetTimeout(f.lifeOf(found.at))
	}
	return status
}

func (f *fileSystem) Readlink(interrupt <-chan struct{}, header *fuse.InHeader) ([]byte, fuse.Status) {
	found, status := f.describe(interrupt, header.NodeId)
	return []byte(found.Target), status
}

func (f *fileSystem) GetXAttr(interrupt <-chan struct{}, header *fuse.InHeader, name string, room []byte) (uint32, fuse.Status) {
	found, status := f.describe(interrupt, header.NodeId)
	if !status.Ok() {
		return 0, status
	}
	value, has := found.Xattrs[name]
	if !has {
		return 0, fuse.ENOATTR
	}
	return fill(room, value)
}

func (f *fileSystem) ListXAttr(interrupt <-chan struct{}, header *fuse.InHeader, room []byte) (uint32, fuse.Status) {
	found, status := f.describe(interrupt, header.NodeId)
	if !status.Ok() {
		return 0, status
	}
	return fill(room, strings.Join(append(slices.Sorted(maps.Keys(found.Xattrs)), ""), "\x00"))
}

func fill(room []byte, value string) (uint32, fuse.Status) {
	if copy(room, value) < len(value) {
		return uint32(len(value)), fuse.ERANGE
	}
	return uint32(len(value)), fuse.OK
}

func (f *fileSystem) Open(interrupt <-chan struct{}, in *fuse.OpenIn, out *fuse.OpenOut) fuse.Status {
	return f.answer(interrupt, in.NodeId, func(ctx context.Context, at place) error {
		file, err := f.tree.open(ctx, at)
		if err == nil {
			out.Fh, out.OpenFlags = f.files.add(file), fuse.FOPEN_KEEP_CACHE|fuse.FOPEN_NOFLUSH
		}
		return err
	})
}

// Read gives no bytes with an error, since the kernel takes a short answer for the file's end.
func (f *fileSystem) Read(interrupt <-chan struct{}, in *fuse.ReadIn, room []byte) (result fuse.ReadResult, _ fuse.Status) {
	file := f.files.get(in.Fh)
	if file == nil {
		return nil, fuse.EBADF
	}
	status := f.answer(interrupt, in.NodeId, func(ctx context.Context, _ place) error {
		n, err := file.read(ctx, room[:in.Size], int64(in.Offset))
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		result = fuse.ReadResultData(room[:n])
		return nil
	})
	return result, status
}

func (f *fileSystem) Release(_ <-chan struct{}, in *fuse.ReleaseIn) {
	if file := f.files.remove(in.Fh); file != nil {
		file.Close()
	}
}

// StatFs gives the latest version's size, with nothing free.
func (f *fileSystem) StatFs(_ <-chan struct{}, _ *fuse.InHeader, out *fuse.StatfsOut) fuse.Status {
	*out = fuse.StatfsOut{Bsize: blockSize, Frsize: blockSize, NameLen: 255}
	if latest := f.tree.versions.lastKnown().latest; latest != nil {
		out.Blocks, out.Files = uint64(latest.Bytes+blockSize-1)/blockSize, uint64(latest.Files)
	}
	return fuse.OK
}
