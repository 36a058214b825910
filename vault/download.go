package vault

import (
	"context"
	"io"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
)

// downloadDepth batches are in flight, which keeps a link with a long round trip full. A repacking
// has fewer, since it also holds the packs that it uploads.
const (
	downloadDepth = 32
	repackDepth   = 6
)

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
	chunks []*wantedChunk
	plains []byte
}

type wantedChunk struct {
	packstore.Blob
	ref catalog.Ref
	// room is the chunk's part of the batch's buffer.
	room []byte
	// opened has been decrypted, and has the right size. It becomes verified once it has the anchored hash.
	opened, verified []byte
}

func (c *wantedChunk) decrypt(sealed []byte) error {
	plain, err := catalog.Open(c.room, c.ref.Key, sealed)
	if err == nil && uint64(len(plain)) == c.ref.Size {
		c.opened = plain
	}
	return err
}

func (c *wantedChunk) verify(sealed []byte) error {
	plain, err := catalog.OpenChunk(c.room, c.ref, sealed)
	if err == nil {
		c.verified = plain
	}
	return err
}

// fetch leaves each chunk verified or lost. It hashes them together, which is quicker. One that then proves wrong was
// sealed by a holder of its key, and is fetched again with the check in place, so that other copies get their turn.
func (b *downloadBatch) fetch(ctx context.Context, source chunkSource) error {
	var blobs, doubted []*packstore.Blob
	for _, c := range b.chunks {
		c.Open, blobs = c.decrypt, append(blobs, &c.Blob)
	}
	if err := source.fetch(ctx, blobs); err != nil {
		return err
	}
	opened := make([][]byte, len(b.chunks))
	for i, c := range b.chunks {
		opened[i] = c.opened
	}
	for i, hash := range catalog.HashChunks(opened) {
		switch c := b.chunks[i]; {
		case c.Lost != nil:
		case c.opened != nil && hash == c.ref.Hash:
			c.verified = c.opened
		default:
			c.Open, doubted = c.verify, append(doubted, &c.Blob)
		}
	}
	if len(doubted) == 0 {
		return nil
	}
	return source.fetch(ctx, doubted)
}

// download runs plan, which asks for chunks. The functions that plan passes on run in order, on another goroutine.
func download(ctx context.Context, source chunkSource, plan func(*downloader) error) error {
	return downloadAhead(ctx, downloadDepth, source, plan)
}

func downloadAhead(ctx context.Context, depth int, source chunkSource, plan func(*downloader) error) error {
	return pipeline.Pipeline[*downloadBatch]{
		Depth: depth,
		Work:  func(ctx context.Context, b *downloadBatch) error { return b.fetch(ctx, source) },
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
	c := &wantedChunk{Blob: packstore.Blob{Location: at}, ref: ref, room: b.plains[start:start:end]}
	b.chunks = append(b.chunks, c)
	return d.then(func() error { return use(c.verified, c.Lost) })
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
