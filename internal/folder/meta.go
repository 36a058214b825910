// Package folder reads real folders as streams of named items, and writes such streams back.
//
// A vault path is raw bytes with '/' between its names, and never starts or ends with one.
package folder

import (
	"cmp"
	"encoding/binary"
	"time"
)

// Kind is the type of a stored name. The values are part of the catalog's format.
type Kind uint8

// The kinds that are stored. Sockets and devices are not.
const (
	File Kind = iota + 1
	Dir
	Symlink
	Pipe
)

func (k Kind) String() string {
	if k < File || k > Pipe {
		return "unknown"
	}
	return [...]string{"file", "folder", "symlink", "pipe"}[k-File]
}

// Xattr is an extended attribute.
type Xattr struct {
	Name  string
	Value []byte
}

// Meta is all that is kept about a name besides its content.
type Meta struct {
	Kind     Kind
	Mode     uint32 // Unix permission bits, with setuid, setgid and sticky
	ModSec   int64
	ModNsec  uint32
	UID, GID uint32
	Target   string  // of a symlink
	LinkTo   string  // vault path of the first hard link to the same file in this walk
	Xattrs   []Xattr // sorted by name
}

const (
	modeBits   = 0o7777
	modeSetuid = 0o4000
	modeSetgid = 0o2000
	modeOwner  = 0o700
	modeEnter  = 0o500 // what the owner needs to open a folder and look inside
)

// Compare orders vault paths by their bytes, but with '/' below every other byte, so that a folder
// is followed by all it holds.
func Compare(a, b string) int {
	for i := range min(len(a), len(b)) {
		switch {
		case a[i] == b[i]:
		case a[i] == '/':
			return -1
		case b[i] == '/':
			return 1
		default:
			return cmp.Compare(a[i], b[i])
		}
	}
	return cmp.Compare(len(a), len(b))
}

// StampSize is the length of a Stamp's Bytes.
const StampSize = 40

// Stamp tells that a file has not changed, without reading it. It leaves out the device number,
// which changes from one mount to the next.
type Stamp struct {
	// Bytes holds the inode, size, change time and modification time.
	Bytes [StampSize]byte
	// Trusted is false if the file could still change without changing Bytes. Such a stamp must
	// not be remembered.
	Trusted bool
}

// WithoutChangeTime returns Bytes with the change time set to zero.
func (s Stamp) WithoutChangeTime() [StampSize]byte {
	clear(s.Bytes[16:28])
	return s.Bytes
}

// identity is the same for all names of one file. It is zero where the system gives none.
type identity struct{ device, inode uint64 }

// status is what the system says about a name. Its Kind is 0 for a socket or a device.
type status struct {
	Meta
	id      identity
	links   uint64
	size    int64
	sparse  bool      // it takes less space than its size, so it may have holes
	changed time.Time // zero where the system keeps no change time
}

// A file's times come from a clock that moves in ticks, and a second write within one tick leaves
// them as they were. Kernels tick at 100 Hz or more; FAT counts in steps of two seconds.
const (
	fineTick   = 50 * time.Millisecond
	coarseTick = 3 * time.Second
)

// stamp takes a time from before the status was read.
func (s *status) stamp(now time.Time) Stamp {
	var stamp Stamp
	order := binary.LittleEndian
	order.PutUint64(stamp.Bytes[0:], s.id.inode)
	order.PutUint64(stamp.Bytes[8:], uint64(s.size))
	order.PutUint64(stamp.Bytes[16:], uint64(s.changed.Unix()))
	order.PutUint32(stamp.Bytes[24:], uint32(s.changed.Nanosecond()))
	order.PutUint64(stamp.Bytes[28:], uint64(s.ModSec))
	order.PutUint32(stamp.Bytes[36:], s.ModNsec)
	tick := fineTick
	if s.changed.Nanosecond()%int(10*time.Millisecond) == 0 {
		tick = coarseTick
	}
	stamp.Trusted = s.changed.Unix() > 0 && now.Sub(s.changed) > tick
	return stamp
}
