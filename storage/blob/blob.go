// Package blob keeps named objects in a folder or in an S3 bucket.
package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"time"
)

// The errors that say something definite. Any other may pass if the call is made again.
var (
	ErrNotFound = errors.New("no such object")
	ErrConflict = errors.New("the object was changed by someone else")
	ErrFull     = errors.New("the store is full")
	// ErrAway is never an ErrNotFound: the store itself was not found, so nothing is known of the object.
	ErrAway = errors.New("the store is away")
	// ErrReadOnly means that the store can be read, but refuses to be changed.
	ErrReadOnly = errors.New("the store is read-only")
	// ErrDeleted is an ErrNotFound from a store whose whole folder was deleted, while the folder
	// around it still holds other things. An unmounted disk does not look like that.
	ErrDeleted = fmt.Errorf("%w: the store's folder was deleted", ErrNotFound)
)

// Object is a key and its contents. A key is a slash-separated path of lower-case
// letters, digits and dashes.
type Object struct {
	Key  string
	Data []byte
}

// Info describes a stored object.
type Info struct {
	Key      string
	Size     int64
	Modified time.Time
}

// Version names an object's contents. The empty version means that there is no object.
type Version string

// Section is an opened part of an object.
type Section struct {
	// Reader is kept apart from Closer so that io.Copy can see a file, and use sendfile.
	Reader io.Reader
	io.Closer
	Size int64
}

// Store is safe for concurrent use, and every call but Swap may be repeated.
type Store interface {
	// Put creates or replaces objects, and returns once all are durable. After a failure
	// or a crash each object is whole, either as it was or as it was to be.
	Put(ctx context.Context, objects ...Object) error
	// Sync makes durable the objects that a folder shows, and the folder itself. A Put that
	// failed or was killed may have left some that a loss of power would take away again.
	Sync(ctx context.Context, folder string) error
	// Open opens up to length bytes from offset on: fewer, or none, if the object ends sooner.
	Open(ctx context.Context, key string, offset, length int64) (Section, error)
	// ReadAt fills buffer from offset on. A short count with no error means that the object ended.
	ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error)
	Stat(ctx context.Context, key string) (Info, error)
	// List yields every object under a folder, at any depth and in any order.
	List(ctx context.Context, folder string) iter.Seq2[Info, error]
	// Delete succeeds if the object is already gone.
	Delete(ctx context.Context, key string) error
	// Load reads an object of at most limit bytes. It cuts a longer one off there.
	Load(ctx context.Context, key string, limit int64) ([]byte, Version, error)
	// Swap is Put if the object is still at version was, and otherwise returns ErrConflict.
	Swap(ctx context.Context, object Object, was Version) (Version, error)
	// Shared reports whether other processes may be using the store.
	Shared() bool
	Close() error
}

func checkKey(key string) error {
	for part := range strings.SplitSeq(key, "/") {
		if part == "" || !isPlain(part) {
			return fmt.Errorf("%q is not a valid key", key)
		}
	}
	return nil
}

// isPlain looks the bytes up in a table, since a proof checks a thousand keys.
func isPlain(part string) bool {
	for i := range len(part) {
		if !plainBytes[part[i]] {
			return false
		}
	}
	return true
}

var plainBytes = func() (plain [256]bool) {
	for _, b := range "abcdefghijklmnopqrstuvwxyz0123456789-" {
		plain[b] = true
	}
	return plain
}()

// readAll reads exactly the section, and closes it.
func (s Section) readAll(buffer []byte) error {
	_, err := io.ReadFull(s.Reader, buffer[:s.Size])
	return errors.Join(err, s.Close())
}
