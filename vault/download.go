package vault

import (
	"context"
	"io"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
)

// downloadDepth batches are in flight, which keeps a link with a long round trip full.
const downloadDepth = 24

// chunkSource is the vault as its owner reads it, or the one file that a token opens.
type chunkSource interface {
	locate(catalog.Ref) (packstore.Location, error)
	fetch(context.Context, []*packstore.Blob) error
}

// downloader fetches and verifies chunks ahead of their use, and hands them over in the order they were asked for.
type downloader struct {
	source chunkSource
	emit   func(*downloadBatch) error
	batch  *downloadBatch
}

type downloadBatch struct {
	steps  pipeline.Steps
	blobs  []*packstore.Blob
	plains []byte
}

// download runs plan, which asks for chunks. The functions that plan passes on run in order, on another goroutine.
func download(ctx context.Context, source chunkSource, plan func(*downloader) error) error {
	return pipeline.Pipeline[*downloadBatch]{
		Depth: downloadDepth,
		Work:  func(ctx context.Context, b *downloadBatch) error { return source.fetch(ctx, b.blobs) },
		Consume: func(b *downloadBatch) error {
			defer pipeline.Batches.Put(b.plains)
			return b.steps.Run()
		},
	}.Run(ctx, func(emit func(*downloadBatch) error) error {
		d := &downloader{source: source, emit: emit, batch: &downloadBatch{}}
		if err := plan(d); err != nil {
			return err
		}
		return d.flush()
	})
}

func (d *downloader) flush() error {
	full := d.batch
	d.batch = &downloadBatch{}
	return d.emit(full)
}

// then runs step once everything asked for so far has been handed over.
func (d *downloader) then(step func() error) error {
	if d.batch.steps = append(d.batch.steps, step); d.batch.steps.Full() {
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
	if len(d.batch.plains)+int(ref.Size) > pipeline.BatchBytes {
		if err := d.flush(); err != nil {
			return err
		}
	}
	b := d.batch
	if b.plains == nil {
		b.plains = pipeline.Batches.Get()
	}
	start, end := len(b.plains), len(b.plains)+int(ref.Size)
	b.plains = b.plains[:end]
	room := b.plains[start:start:end]
	var plain []byte
	blob := &packstore.Blob{Location: at, Open: func(sealed []byte) (err error) {
		plain, err = catalog.OpenChunk(room, ref, sealed)
		return err
	}}
	b.blobs = append(b.blobs, blob)
	return d.then(func() error { return use(plain, blob.Lost) })
}

// eachChunk passes use the verified chunks of a file that overlap what is needed, each with its offset.
func (d *downloader) eachChunk(nodes catalog.Store, root catalog.Ref, needed func(start, end uint64) bool, use func(plain []byte, offset uint64) error) error {
	return catalog.WalkFile(nodes, root, func(ref catalog.Ref, offset uint64) (bool, error) {
		if wanted := needed(offset, offset+ref.Size); !wanted || ref.Height > 0 {
			return wanted, nil
		}
		return false, d.chunk(ref, func(plain []byte, lost error) error {
			if lost != nil {
				return lost
			}
			return use(plain, offset)
		})
	})
}

// copyRange writes the part of a file's content from byte from up to byte until, and returns how far it got.
func copyRange(ctx context.Context, source chunkSource, nodes catalog.Store, root catalog.Ref, from, until uint64, to io.Writer) (reached uint64, err error) {
	reached = from
	needed := func(start, end uint64) bool { return max(start, from) < min(end, until) }
	err = download(ctx, source, func(d *downloader) error {
		return d.eachChunk(nodes, root, needed, func(plain []byte, offset uint64) error {
			written, err := to.Write(plain[reached-offset : min(uint64(len(plain)), until-offset)])
			reached += uint64(written)
			return err
		})
	})
	return reached, err
}
