package vault

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

const (
	// downloadDepth batches are in flight, which keeps a link with a long round trip full.
	downloadDepth = 24
	spanReads     = 4
	// Blobs this close are fetched in one request, with what lies between them.
	spanGap = 32 << 10
)

// spanSource fetches blobs that lie close together in one pack.
type spanSource interface {
	readSpan(context.Context, []*blobRead) error
	// gap is how many bytes between two blobs may be fetched to save a request.
	gap() uint32
}

// chunkSource is the vault as its owner reads it, or the one file that a token opens.
type chunkSource interface {
	spanSource
	locate(catalog.Ref) (catalog.Location, error)
}

// downloader fetches and verifies chunks ahead of their use, and hands them over in the order they were asked for.
type downloader struct {
	source chunkSource
	emit   func(*downloadBatch) error
	batch  *downloadBatch
}

type downloadBatch struct {
	steps  []func() error
	blobs  []*blobRead
	plains []byte
}

// download runs plan, which asks for chunks. The functions that plan passes on run in order, on another goroutine.
func download(ctx context.Context, source chunkSource, plan func(*downloader) error) error {
	return pipeline[*downloadBatch]{
		depth: downloadDepth,
		work:  func(ctx context.Context, b *downloadBatch) error { return fetchBlobs(ctx, source, b.blobs) },
		consume: func(b *downloadBatch) error {
			defer batchBuffers.put(b.plains)
			return runSteps(b.steps)
		},
	}.run(ctx, func(emit func(*downloadBatch) error) error {
		d := &downloader{source: source, emit: emit, batch: &downloadBatch{}}
		if err := plan(d); err != nil {
			return err
		}
		return d.flush()
	})
}

func runSteps(steps []func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

func (d *downloader) flush() error {
	full := d.batch
	d.batch = &downloadBatch{}
	return d.emit(full)
}

// then runs step once everything asked for so far has been handed over.
func (d *downloader) then(step func() error) error {
	if d.batch.steps = append(d.batch.steps, step); len(d.batch.steps) >= batchSteps {
		return d.flush()
	}
	return nil
}

// chunk passes use the chunk's verified bytes, which it must not keep, or else the reason they are lost.
func (d *downloader) chunk(ref catalog.Ref, use func(plain []byte, lost error) error) error {
	at, err := d.source.locate(ref)
	if err != nil {
		return d.then(func() error { return use(nil, err) })
	}
	if len(d.batch.plains)+int(ref.Size) > batchBytes {
		if err := d.flush(); err != nil {
			return err
		}
	}
	b := d.batch
	if b.plains == nil {
		b.plains = batchBuffers.get()
	}
	start, end := len(b.plains), len(b.plains)+int(ref.Size)
	b.plains = b.plains[:end]
	room := b.plains[start:start:end]
	var plain []byte
	blob := &blobRead{Location: at, open: func(sealed []byte) (err error) {
		plain, err = catalog.OpenChunk(room, ref, sealed)
		return err
	}}
	b.blobs = append(b.blobs, blob)
	return d.then(func() error { return use(plain, blob.lost) })
}

func compareLocations(a, b catalog.Location) int {
	return cmp.Or(bytes.Compare(a.Pack[:], b.Pack[:]), cmp.Compare(a.Offset, b.Offset))
}

func fetchBlobs(ctx context.Context, source spanSource, blobs []*blobRead) error {
	slices.SortFunc(blobs, func(a, b *blobRead) int { return compareLocations(a.Location, b.Location) })
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(spanReads)
	for len(blobs) > 0 {
		count := 1
		for count < len(blobs) && blobs[count].Pack == blobs[0].Pack &&
			blobs[count].Offset <= blobs[count-1].end()+source.gap() && int(blobs[count].end()-blobs[0].Offset) <= batchBuffers.capacity {
			count++
		}
		span := blobs[:count]
		group.Go(func() error { return source.readSpan(ctx, span) })
		blobs = blobs[count:]
	}
	return group.Wait()
}

// copyFile writes a file's content from byte from on, and returns how far it got.
func copyFile(ctx context.Context, source chunkSource, nodes catalog.Store, root catalog.Ref, from uint64, to io.Writer) (uint64, error) {
	reached := from
	err := download(ctx, source, func(d *downloader) error {
		return catalog.WalkFile(nodes, root, func(ref catalog.Ref, offset uint64) (bool, error) {
			if offset+ref.Size <= from || ref.Height > 0 {
				return offset+ref.Size > from, nil
			}
			return false, d.chunk(ref, func(plain []byte, lost error) error {
				if lost != nil {
					return lost
				}
				written, err := to.Write(plain[reached-offset:])
				reached += uint64(written)
				return err
			})
		})
	})
	return reached, err
}
