package folder

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"os"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// maxExcess bounds what is read beyond a file's size, since such a file may have no end.
const maxExcess = 64 << 20

var errEndless = fmt.Errorf("it yields more than its size says, and did not end within %s or %s", display.Size(maxExcess), callTimeout)

// Reader reads a file up to the size it had when opened, so that a growing log comes to an end.
// A file that yields more while its size stays the same is read on, within bounds.
type Reader struct {
	file     *os.File // nil once closed
	watchdog *watchdog
	spare    []byte // what a watched read fills, since it may be left running
	stamp    Stamp
	// size is where reading should end. It differs from claimed where that is known to mean nothing.
	size, claimed, read int64
	excessSince         time.Time

	sparse, needsReread     bool
	ended, changed, stalled bool

	// sum, if set, and skipped let Whole compare a second reading with the first.
	sum     *maphash.Hash
	skipped []span
}

type span struct{ start, length int64 }

func (r *Reader) Read(p []byte) (int, error) {
	if r.ended {
		return 0, io.EOF
	}
	if r.read < r.size {
		p = p[:min(int64(len(p)), r.size-r.read)]
	}
	n, err := r.readFile(p)
	if n > 0 && r.read >= r.size {
		if excessErr := r.allowExcess(); excessErr != nil {
			n, err = 0, excessErr
		}
	}
	if r.read += int64(n); r.sum != nil {
		_, _ = r.sum.Write(p[:n]) // It never fails.
	}
	r.ended = errors.Is(err, io.EOF)
	return n, err
}

func (r *Reader) readFile(p []byte) (int, error) {
	if r.watchdog == nil {
		return r.file.Read(p)
	}
	// Most files are small, and so is most of what lies beyond a size.
	length := min(int64(len(p)), max(r.size-r.read, 64<<10))
	if int64(len(r.spare)) < length {
		r.spare = make([]byte, length)
	}
	file, spare := r.file, r.spare[:length]
	n, err := watched(r.watchdog, func() (int, error) { return file.Read(spare) })
	if errors.Is(err, errStalled) || r.watchdog.ctx.Err() != nil {
		r.stalled, r.spare = true, nil
	}
	return copy(p, spare[:n]), err
}

// allowExcess decides on bytes beyond the size. If the file has grown they are not wanted.
func (r *Reader) allowExcess() error {
	if r.read == r.size {
		if st, err := r.stat(); err != nil || st.size != r.claimed {
			r.changed = true
			return io.EOF
		}
		r.excessSince = time.Now()
	}
	if r.read-r.size > maxExcess || time.Since(r.excessSince) > callTimeout {
		return errEndless
	}
	return nil
}

func (r *Reader) stat() (status, error) {
	file := r.file
	return watched(r.watchdog, func() (status, error) { return statFile(file) })
}

func (r *Reader) seek(offset int64, whence int) (int64, error) {
	file := r.file
	return watched(r.watchdog, func() (int64, error) { return file.Seek(offset, whence) })
}

// Len counts the bytes that were read or skipped.
func (r *Reader) Len() int64 { return r.read }

// SkipHole moves past as many runs of unit bytes as lie in a hole, up to most bytes, and says how far.
// It moves only if the last behind bytes that were read lie in that hole too.
func (r *Reader) SkipHole(behind, unit, most int64) (int64, error) {
	if most = min(most, r.size-r.read); !r.sparse || most < unit {
		return 0, nil
	}
	data, err := r.seek(r.read-behind, seekData)
	if errors.Is(err, errNoMoreData) {
		data = r.size
	} else if err != nil {
		r.sparse = false // The file system can't tell, so its holes are read.
		return 0, nil
	}
	length := max(0, min(data-r.read, most)) / unit * unit
	if length > 0 && r.sum != nil {
		r.skipped = append(r.skipped, span{r.read, length})
	}
	r.read += length
	_, err = r.seek(r.read, io.SeekStart)
	return length, err
}

// Changed reports whether the file's stamp has changed since the walk met it, so that what was read
// may be torn, or may not fit the Item. Call it after reading, before or after Close.
func (r *Reader) Changed() bool {
	if r.file != nil && !r.changed && !r.stalled {
		st, err := r.stat()
		r.changed = err != nil || st.stamp(time.Time{}).Bytes != r.stamp.Bytes
	}
	return r.changed || r.stalled
}

// Whole reports whether all that was read is one state of the file. Call it at the end, before Close.
// Where a write could have left the stamp as it was, or the size was wrong, it takes a second reading.
func (r *Reader) Whole() bool {
	switch {
	case r.Changed():
		return false
	case r.read == r.size && !r.needsReread:
		return true
	case r.sum == nil:
		return false
	}
	if _, err := r.seek(0, io.SeekStart); err != nil {
		return !errors.Is(err, errStalled) // It can be read only once.
	}
	return r.readsTheSame() && !r.Changed()
}

func (r *Reader) readsTheSame() bool {
	again := &Reader{file: r.file, watchdog: r.watchdog, size: r.size, claimed: r.claimed, sparse: r.sparse, sum: new(maphash.Hash)}
	again.sum.SetSeed(r.sum.Seed())
	defer func() { r.stalled = again.stalled }()
	for _, hole := range r.skipped {
		if _, err := io.CopyN(io.Discard, again, hole.start-again.read); err != nil {
			return false
		}
		if skipped, err := again.SkipHole(0, hole.length, hole.length); err != nil || skipped == 0 {
			return false
		}
	}
	_, err := io.Copy(io.Discard, again)
	return err == nil && again.read == r.read && again.sum.Sum64() == r.sum.Sum64()
}

// Close may be called twice.
func (r *Reader) Close() error {
	if r.file == nil {
		return nil
	}
	r.Changed()
	file := r.file
	if r.file = nil; r.stalled {
		go func() { _ = file.Close() }() // It waits for the read.
		return nil
	}
	return closeFile(r.watchdog, file)
}
