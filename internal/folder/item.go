package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"
)

// Item is one name that a walk met. Its fields stay valid after the visit.
type Item struct {
	Path string
	Meta
	Size  int64 // of a file
	Stamp Stamp

	parent *handle // nil once the visit is over
	name   string
}

var errNotAFile = errors.New("it is no longer a regular file")

// Open opens a file's content, and must be called during the visit; the Reader may outlive it.
// If the name has become a symlink or a pipe meanwhile, Open fails without following or waiting.
func (it *Item) Open() (*Reader, error) {
	if it.parent == nil || it.Kind != File {
		return nil, errors.New("only a file can be opened, and only during its visit")
	}
	file, err := it.parent.openFile(it.name)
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
	return &Reader{file: file, stamp: it.Stamp, size: st.size}, nil
}

func explainRead(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("it vanished while its folder was read: %w", err)
	}
	return err
}

// Reader reads a file up to the size it had when opened, so that a growing log comes to an end.
type Reader struct {
	file       *os.File
	stamp      Stamp
	size, read int64
	changed    bool
}

func (r *Reader) Read(p []byte) (int, error) {
	if r.size > 0 { // Files such as those in /proc claim to be empty and are not.
		if r.read == r.size {
			return 0, io.EOF
		}
		p = p[:min(int64(len(p)), r.size-r.read)]
	}
	n, err := r.file.Read(p)
	r.read += int64(n)
	if errors.Is(err, io.EOF) && r.read != r.size {
		r.changed = true
	}
	return n, err
}

// Changed reports whether the file has changed since the walk met it, so that what was read may
// be torn, or may not fit the Item. Call it after reading, before or after Close.
func (r *Reader) Changed() bool {
	if r.file != nil && !r.changed {
		st, err := statFile(r.file)
		r.changed = err != nil || st.stamp(time.Time{}).Bytes != r.stamp.Bytes
	}
	return r.changed
}

// Close may be called twice.
func (r *Reader) Close() error {
	if r.file == nil {
		return nil
	}
	r.Changed()
	file := r.file
	r.file = nil
	return file.Close()
}
