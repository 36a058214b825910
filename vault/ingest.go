package vault

import (
	"context"
	"errors"
	"io"
	"math"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
)

const ingestDepth = 6

// ingest cuts what it is given into chunks, seals the new ones on all cores, and packs them in order.
type ingest struct {
	*observer
	blobs   *blobWriter
	chunker *catalog.Chunker
	emit    func(*ingestBatch) error
	batch   *ingestBatch
}

type ingestBatch struct {
	steps   pipeline.Steps
	chunks  []*newChunk
	plains  []byte
	sealeds []byte
}

type newChunk struct {
	plain  []byte
	epoch  uint32
	effort catalog.Effort
	ref    catalog.Ref
	// sealed stays nil for a chunk that the vault has.
	sealed []byte
}

// content collects the chunks of one file. It is complete for the steps that follow its reading.
type content struct {
	epoch uint32
	// cut counts the bytes that have been read and cut. Only the reading goroutine uses it.
	cut int64
	// chunks has whole subtrees in place of a hole's chunks.
	chunks []catalog.Ref
	cost   uint64
}

// runIngest runs plan, which reads files. The functions that plan passes on run in order, on another goroutine.
func runIngest(u *update, plan func(*ingest) error) error {
	in := &ingest{observer: u.observer, blobs: u.blobs, chunker: u.base.keys.Chunker(), batch: &ingestBatch{}}
	stages := pipeline.Pipeline[*ingestBatch]{Depth: ingestDepth, Work: in.seal, Consume: (*ingestBatch).pack}
	return stages.Run(u.base.ctx, func(emit func(*ingestBatch) error) error {
		in.emit = emit
		if err := plan(in); err != nil {
			return err
		}
		return in.flush(nil)
	})
}

func (b *ingestBatch) pack() error {
	defer pipeline.Batches.Put(b.sealeds)
	return b.steps.Run()
}

func (in *ingest) seal(_ context.Context, b *ingestBatch) (err error) {
	defer pipeline.Batches.Put(b.plains)
	plains := make([][]byte, len(b.chunks))
	for i, chunk := range b.chunks {
		plains[i] = chunk.plain
	}
	hashes := catalog.HashChunks(plains)
	for i, chunk := range b.chunks {
		var isNew bool
		if chunk.ref, isNew, err = in.blobs.claim(hashes[i], chunk.epoch); err != nil {
			return err
		}
		if chunk.ref.Size = uint64(len(chunk.plain)); !isNew {
			continue
		}
		if b.sealeds == nil {
			b.sealeds = pipeline.Batches.Get()
		}
		start := len(b.sealeds)
		b.sealeds = chunk.effort.Seal(b.sealeds, chunk.ref.Key, chunk.plain)
		chunk.sealed = b.sealeds[start:]
	}
	return nil
}

// flush starts a new batch with the bytes that have been read but not yet cut.
func (in *ingest) flush(uncut []byte) error {
	full := in.batch
	in.batch = &ingestBatch{}
	if len(uncut) > 0 {
		in.batch.plains = append(pipeline.Batches.Get(), uncut...)
	}
	return in.emit(full)
}

// then runs step once everything read so far has been packed.
func (in *ingest) then(step func() error) error {
	if in.batch.steps = append(in.batch.steps, step); in.batch.steps.Full() {
		return in.flush(nil)
	}
	return nil
}

// read takes a file to its end.
func (in *ingest) read(file io.Reader, into *content) error {
	uncut := 0
	for {
		b := in.batch
		if b.plains == nil {
			b.plains = pipeline.Batches.Get()
		}
		n, err := fill(file, b.plains[len(b.plains):pipeline.BatchBytes])
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return err
		}
		in.progress(int64(n), 0)
		b.plains = b.plains[:len(b.plains)+n]
		chunks, rest := in.chunker.Split(b.plains[len(b.plains)-n-uncut:], ended)
		for _, chunk := range chunks {
			in.addChunk(chunk, into)
		}
		if ended {
			return nil
		}
		if sparse, ok := file.(catalog.Sparse); ok {
			if err := in.skipHole(sparse, len(rest), into); err != nil {
				return err
			}
		}
		if err := in.flush(rest); err != nil {
			return err
		}
		uncut = len(rest)
	}
}

// skipHole adds the chunks that reading a hole would give. The uncut bytes are zeros too, so they may as well come after.
func (in *ingest) skipHole(file catalog.Sparse, uncut int, into *content) error {
	unit := int64(len(in.chunker.ZeroChunk()))
	length, err := file.SkipHole(int64(uncut), unit, math.MaxInt64)
	if err != nil || length == 0 {
		return err
	}
	in.progress(length, 0)
	in.addChunk(in.chunker.ZeroChunk(), into)
	in.batch.steps = append(in.batch.steps, func() error {
		return in.blobs.writeTree(into, func(w catalog.FileWriter) error {
			pieces, err := w.Repeat(into.chunks[len(into.chunks)-1], length/unit-1)
			into.chunks = append(into.chunks, pieces...)
			return err
		})
	})
	return nil
}

// fill is io.ReadFull without its taking a source's own io.ErrUnexpectedEOF for the end.
func fill(file io.Reader, buffer []byte) (filled int, err error) {
	for n := 0; filled < len(buffer) && err == nil; filled += n {
		n, err = file.Read(buffer[filled:])
	}
	return filled, err
}

func (in *ingest) addChunk(plain []byte, into *content) {
	chunk := &newChunk{plain: plain, epoch: into.epoch, effort: catalog.EffortAt(into.cut)}
	into.cut += int64(len(plain))
	in.batch.chunks = append(in.batch.chunks, chunk)
	in.batch.steps = append(in.batch.steps, func() error {
		into.chunks = append(into.chunks, chunk.ref)
		if chunk.sealed == nil {
			return nil
		}
		into.cost += uint64(len(chunk.sealed))
		return in.blobs.addChunk(chunk.ref, chunk.sealed)
	})
}
