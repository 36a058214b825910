// Package source reads the objects that another tool keeps in a folder or a bucket.
//
// It tells an object that is gone from a source that is out of sight, and no name or link leads outside a source.
// Only Replace writes. Its errors name no path of this machine, so they can be shown to an owner.
// It knows nothing of blocks, vaults or tools.
package source

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strings"
	"time"
)

// MaxName is the most bytes in an object's name.
const MaxName = 4096

// tempPrefix begins the name of an object that Replace has not finished. Listings leave those out.
const tempPrefix = ".holdfast-repair-"

// ErrAway says that the source itself can't be seen, so nothing is known of any object.
var ErrAway = errors.New("the source is away")

var errEmpty = fmt.Errorf("%w: it holds no files, as if its disk were not mounted", ErrAway)

// Kind says what stands under a name. The values are part of the provider's interface.
type Kind uint8

// The kinds.
const (
	File Kind = iota
	// Missing is what a read finds of an object that is gone for certain.
	Missing
	// Unreadable may pass. If it is a folder, its name ends with a slash.
	Unreadable
	// Faulty is an object whose disk reports an error for the bytes that were asked for.
	Faulty
	// Cold is an object that must be restored from an archive before it can be read.
	Cold
	Link
	// Special is a pipe, a socket or a device.
	Special
	// Misnamed is an object whose name CheckName refuses.
	Misnamed
)

// Stamp changes when an object is written in the usual way. It only hints at what to look at again.
type Stamp struct {
	// Modified is in Unix nanoseconds.
	Modified uint64
	// Tag is a hash of the ETag of an object in a bucket.
	Tag uint64
}

// Time is when the object was last written.
func (s Stamp) Time() time.Time { return time.Unix(0, int64(s.Modified)).UTC() }

// Info describes what stands under a name.
type Info struct {
	// Name is raw bytes, relative to the source, with '/' between its parts.
	Name  string
	Kind  Kind
	Size  uint64
	Stamp Stamp
	Mode  uint32
	// Problem says why anything but a File can't be read.
	Problem string
}

// Source is safe for concurrent use. Each method's error is about the source as a whole. What is wrong with one
// object is in its Info.
type Source interface {
	// List yields all names that sort after the given one, in the order of their bytes.
	// A source that holds no file MUST give ErrAway, and never an empty list.
	List(ctx context.Context, after string) iter.Seq2[Info, error]
	// ReadAt fills as much of buffer as the object has from offset on. It MUST report Missing only while it can
	// see the source, since that fails a round.
	ReadAt(ctx context.Context, name string, buffer []byte, offset uint64) (Info, error)
	// Replace writes an object of object.Size bytes, whole or not at all, and returns once it is durable.
	Replace(ctx context.Context, object Info, content io.Reader) error
	Close()
}

// MostStrayFiles is how many files a mount point may have of its own, such as a note that says so.
const MostStrayFiles = 16

// ErrUnmounted is the ErrAway of a source for which LooksUnmounted holds.
var ErrUnmounted = fmt.Errorf("%w: it holds a few files but none that is anchored, as if its disk were not mounted", ErrAway)

// LooksUnmounted judges a source with so many files, none of which is among so many anchored objects.
func LooksUnmounted(files, anchored int) bool { return files <= MostStrayFiles && files < anchored }

// CheckName refuses a name that could lead outside a source, or that has several spellings.
func CheckName(name string) error {
	if len(name) > MaxName {
		return fmt.Errorf("its name is longer than %d bytes", MaxName)
	}
	for part := range strings.SplitSeq(name, "/") {
		if part == "" || part == "." || part == ".." || strings.ContainsRune(part, 0) {
			return errors.New(`its name has an empty part, a NUL, "." or "..", and so may stand for another`)
		}
	}
	return nil
}

func trouble(name string, kind Kind, cause error) Info {
	return Info{Name: name, Kind: kind, Problem: withoutPath(cause).Error()}
}

func withoutPath(err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return withoutPath(inner.Err)
	} else if inner, ok := errors.AsType[*os.LinkError](err); ok {
		return inner.Err
	}
	return err
}

// confirmMissing reads once more between two sightings of the source. One sighting afterwards would not do, since
// the source may have come back just before it.
func confirmMissing(read func() (Info, error), present func() error) (info Info, err error) {
	for range 2 {
		if info, err = read(); err != nil || info.Kind != Missing && info.Kind != Faulty {
			break
		}
		if err := present(); err != nil {
			return Info{}, err
		}
	}
	return info, err
}

// Fill is ReadAt that puts zeros where the object has no bytes, since the buffer may hold another's.
func Fill(ctx context.Context, from Source, name string, buffer []byte, offset uint64) (Info, error) {
	info, err := from.ReadAt(ctx, name, buffer, offset)
	filled := uint64(0)
	if err == nil && info.Kind == File {
		filled = min(uint64(len(buffer)), info.Size-min(offset, info.Size))
	}
	clear(buffer[filled:])
	return info, err
}
