package folder

import (
	"errors"
	"fmt"
	"os"
)

// Writer writes one file under a temporary name. It must end with Commit or Abort.
type Writer struct {
	restorer   *Restorer
	parent     *openFolder
	file       *os.File // nil once it has ended
	path, temp string
	meta       Meta
	substitute bool

	size    int64
	offset  int64 // bytes taken
	sink    sink
	flusher flusher
	err     error
}

// Create starts a file of exactly size bytes. Whatever has its name stays until Commit.
func (r *Restorer) Create(path string, meta Meta, size int64) (*Writer, error) {
	parent, _, err := r.locate(path)
	if err != nil {
		return nil, pathError(path, err)
	}
	w := &Writer{restorer: r, parent: parent, path: path, temp: r.tempName(), meta: meta, size: size, substitute: r.unlinked == path}
	if w.file, err = parent.createFile(w.temp); err != nil {
		return nil, pathError(path, err)
	}
	w.sink = newSink(w.file, size)
	parent.users++
	r.writers[w] = struct{}{}
	return w, nil
}

// Write leaves holes for long runs of zeros. After an error, Commit fails too.
func (w *Writer) Write(p []byte) (int, error) {
	if err := w.advance(int64(len(p)), func() error { return w.sink.write(p) }); err != nil {
		return 0, err
	}
	return len(p), nil
}

// WriteZeros leaves a hole, in a time that does not depend on its length.
func (w *Writer) WriteZeros(length int64) error {
	return w.advance(length, func() error { return w.sink.skip(length) })
}

func (w *Writer) advance(length int64, write func() error) error {
	switch {
	case w.err != nil:
	case w.file == nil:
		w.err = os.ErrClosed
	case length > w.size-w.offset:
		w.err = fmt.Errorf("got more than the file's %d bytes", w.size)
	default:
		w.err = errors.Join(write(), w.flusher.advance(w.file, w.offset, w.size))
	}
	if w.err != nil {
		return pathError(w.path, w.err)
	}
	w.offset += length
	return nil
}

// Commit gives the file its metadata and its name; call it once the content has been verified.
// If it fails, nothing is left behind.
func (w *Writer) Commit() error {
	if w.file == nil {
		return pathError(w.path, os.ErrClosed)
	}
	err := errors.Join(w.complete(), w.flusher.wait(), withoutPath(w.file.Close()))
	if _, name := split(w.path); err == nil {
		err = w.parent.replace(w.temp, name)
	}
	if err == nil {
		w.restorer.links.add(w.path, &w.meta, w.substitute)
	} else {
		_ = w.parent.removeFile(w.temp)
	}
	w.end()
	return pathError(w.path, err)
}

func (w *Writer) complete() error {
	defer w.sink.stop()
	if w.err != nil {
		return w.err
	}
	if w.offset != w.size {
		return fmt.Errorf("got %d of the file's %d bytes", w.offset, w.size)
	}
	if err := w.sink.finish(); err != nil {
		return err
	}
	if err := w.restorer.applyMeta(w.parent.handle, w.temp, w.file, w.path, &w.meta, w.parent.givesOwner(&w.meta)); err != nil {
		return err
	}
	return flushFile(w.file)
}

// Abort drops the file. After Commit it does nothing, so it can be deferred.
func (w *Writer) Abort() {
	if w.file != nil {
		w.sink.stop()
		_, _ = w.flusher.wait(), w.file.Close()
		_ = w.parent.removeFile(w.temp) // If it stays, the next restore clears it.
		w.end()
	}
}

func (w *Writer) end() {
	w.file = nil
	delete(w.restorer.writers, w)
	w.restorer.release(w.parent)
}

// withoutPath drops the path from an error of package os: it would be the temporary one.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*os.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
