package vault

import (
	"context"
	"io"
	"sync"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

const (
	// A read within runSlack of the furthest so far goes on a run, since a kernel sends several at once and in any order.
	runSlack = 2 << 20
	// A run of up to shortRun is taken for a look at a header.
	shortRun = 128 << 10
	// readStep bounds the chunks that one large read holds at a time.
	readStep = 8 << 20
)

// Reader reads one file of a View, and fetches ahead once it is read in order. It is safe for concurrent use.
type Reader struct {
	view    *View
	content catalog.Ref
	close   func()

	mu sync.Mutex
	// run is what has been read in order, and fetched is where the chunks that were asked for end.
	run     byteRange
	fetched uint64
	// streaming says that the Reader has a share of the room for reading ahead.
	streaming bool
}

type byteRange struct{ from, until uint64 }

// Open opens a file. No prune from this home drops its version until the Reader is closed.
func (w *View) Open(ctx context.Context, path string) (*Reader, error) {
	file, err := w.entryOfKind(ctx, path, folder.File)
	if err != nil {
		return nil, err
	}
	w.browser.vault.warnIfTorn(file)
	return &Reader{view: w, content: file.Content, close: sync.OnceFunc(w.browser.pins.hold(w.version.Number))}, nil
}

// Close must be called when the reads are over.
func (r *Reader) Close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.setStreaming(false)
	r.close()
}

// ReadAt reads as an io.ReaderAt does. After an error, what it has read is a correct beginning.
func (r *Reader) ReadAt(ctx context.Context, buffer []byte, offset int64) (n int, err error) {
	start := uint64(max(offset, 0))
	return r.view.readAt(ctx, r.content, buffer, offset, r.planAhead(byteRange{start, start + uint64(len(buffer))}))
}

// planAhead says what to fetch beyond a read. It looks further as the run grows, and asks for about one request's worth at a time.
func (r *Reader) planAhead(read byteRange) (ahead byteRange) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if read.from+runSlack < r.run.until || read.from > r.run.until+runSlack {
		r.run, r.fetched = read, 0
		r.setStreaming(false)
		return ahead
	}
	if r.run.until == 0 {
		r.run.from = read.from
	}
	r.run.until = max(r.run.until, read.until)
	length := r.run.until - r.run.from
	if r.setStreaming(length > shortRun && r.run.until < r.content.Size); !r.streaming {
		return ahead
	}
	if reach := min(2*length, r.view.browser.chunks.roomAhead()); r.fetched < r.run.until+reach-min(reach/4, fetchBytes*3/4) {
		ahead = byteRange{max(r.fetched, r.run.until), r.run.until + reach}
		r.fetched = ahead.until
	}
	return ahead
}

func (r *Reader) setStreaming(streaming bool) {
	if streams := &r.view.browser.chunks.streams; streaming && !r.streaming {
		streams.Add(1)
	} else if !streaming && r.streaming {
		streams.Add(-1)
	}
	r.streaming = streaming
}

// readAt fills buffer, and has the chunks under ahead fetched meanwhile.
func (w *View) readAt(ctx context.Context, content catalog.Ref, buffer []byte, offset int64, ahead byteRange) (n int, err error) {
	if offset < 0 {
		return 0, fault.Usagef("an offset can't be negative")
	}
	chunks, until := w.browser.chunks, min(uint64(offset)+uint64(len(buffer)), content.Size)
	err = w.read(ctx, func(c *catalogReader) error {
		n = 0
		for from := uint64(offset); from < until; from = uint64(offset) + uint64(n) {
			needed, start, lost := w.chunksUnder(c, content, byteRange{from, min(until, from+readStep)})
			fetches := chunks.request(c, needed)
			// Whatever is wrong further on is told to the read that needs it.
			later, _, _ := w.chunksUnder(c, content, ahead)
			chunks.request(c, later)
			ahead = byteRange{}
			for i, fetch := range fetches {
				copied, err := chunks.copyOut(c, needed[i], fetch, buffer[n:], uint64(offset)+uint64(n)-start)
				if err != nil {
					return err
				}
				n, start = n+copied, start+needed[i].Size
			}
			if lost != nil {
				return lost
			}
		}
		return nil
	})
	if err == nil && n < len(buffer) {
		err = io.EOF
	}
	return n, err
}

// chunksUnder lists the chunks that overlap a range, and says where the first starts. With an error it lists those before it.
func (w *View) chunksUnder(c *catalogReader, content catalog.Ref, span byteRange) (chunks []catalog.Ref, start uint64, err error) {
	err = catalog.WalkFile(w.browser.nodes.Over(c), content, func(ref catalog.Ref, offset uint64) (bool, error) {
		overlaps := max(offset, span.from) < min(offset+ref.Size, span.until)
		if overlaps && ref.Height == 0 {
			if chunks = append(chunks, ref); len(chunks) == 1 {
				start = offset
			}
		}
		return overlaps, nil
	})
	return chunks, start, err
}
