package folder

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io/fs"
	"os"
	"time"
)

// Item is one name that a walk met. Its fields stay valid after the visit.
type Item struct {
	Path string
	Meta
	Size  int64 // of a file, as its file system claims
	Stamp Stamp

	parent *handle // nil once the visit is over
	name   string
	on     *fileSystem
	// placeholder marks a file that stands only for a mount point, and reads as empty.
	placeholder bool
	// needsReread says that the stamp alone can't show a read to be whole, so a second reading must.
	needsReread bool
}

var errNotAFile = errors.New("it is no longer a regular file")

func (it *Item) setStatus(st *status, now time.Time) {
	it.Mode, it.ModSec, it.ModNsec, it.UID, it.GID = st.Mode, st.ModSec, st.ModNsec, st.UID, st.GID
	it.Stamp = st.stamp(now)
	it.needsReread = st.changed.Unix() > 0 && !it.Stamp.Trusted
	if it.on.class == fsPseudo {
		it.Stamp.Trusted = false
	} else if st.Kind == File {
		it.Size = st.size
	}
}

// Refresh looks at a file anew, before it is read again. It must be called during the visit.
func (it *Item) Refresh() error {
	parent, name, now := it.parent, it.name, time.Now()
	st, err := watched(it.on.watchdog, func() (status, error) { return parent.stat(name) })
	if err != nil {
		return explainRead(err)
	} else if st.Kind != File {
		return errNotAFile
	}
	it.setStatus(&st, now)
	it.needsReread = true
	return nil
}

// Open opens a file's content, and must be called during the visit; the Reader may outlive it.
// If the name has become a symlink or a pipe meanwhile, Open fails without following or waiting.
func (it *Item) Open() (*Reader, error) {
	if it.parent == nil || it.Kind != File {
		return nil, errors.New("only a file can be opened, and only during its visit")
	}
	if it.placeholder {
		return &Reader{ended: true}, nil
	}
	parent, name := it.parent, it.name
	r, err := watched(it.on.watchdog, func() (*Reader, error) { return openReader(parent, name) })
	if err != nil {
		return nil, err
	}
	r.stamp, r.watchdog, r.needsReread = it.Stamp, it.on.watchdog, it.needsReread
	if it.on.class == fsPseudo {
		r.size, r.sparse = 0, false // That of /proc/kcore is 128 TiB.
	}
	if r.needsReread || r.size == 0 {
		r.sum = new(maphash.Hash)
	}
	return r, nil
}

func openReader(parent *handle, name string) (*Reader, error) {
	file, err := parent.openFile(name)
	if err != nil {
		return nil, explainRead(err)
	}
	st, err := statFile(file)
	if err == nil && st.Kind != File {
		err = errNotAFile
	}
	if err != nil {
		_ = file.Close()
		return nil, err
	}
	return &Reader{file: file, size: st.size, claimed: st.size, sparse: st.sparse}, nil
}

func explainRead(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("it vanished while its folder was read: %w", err)
	}
	return err
}

func closeFile(watchdog *watchdog, file *os.File) error {
	_, err := watched(watchdog, func() (struct{}, error) { return struct{}{}, file.Close() })
	return err
}
