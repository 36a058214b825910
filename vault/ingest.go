package vault

import (
	"context"
	"errors"
	"io"
	"math"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

const ingestDepth = 6

// ingest cuts what it is given into chunks, seals the new ones on all cores, and packs them in order.
type ingest struct {
	update  *update
	chunker *catalog.Chunker
	emit    func(*ingestBatch) error
	batch   *ingestBatch
}

type ingestBatch struct {
	steps   []func() error
	chunks  []*newChunk
	plains  []byte
	sealeds []byte
}

type newChunk struct {
	plain []byte
	epoch uint32
	ref   catalog.Ref
	// sealed stays nil for a chunk that the vault has.
	sealed []byte
}

// content collects the chunks of one file. It is complete for the steps that follow its reading.
type content struct {
	epoch uint32
	// chunks has whole subtrees in place of a hole's chunks.
	chunks []catalog.Ref
	cost   uint64
}

// ingest runs plan, which reads files. The functions that plan passes on run in order, on another goroutine.
func (u *update) ingest(ctx context.Context, plan func(*ingest) error) error {
	return pipeline[*ingestBatch]{
		depth: ingestDepth,
		work: func(_ context.Context, b *ingestBatch) error {
			u.seal(b)
			return nil
		},
		consume: func(b *ingestBatch) error {
			defer batchBuffers.put(b.sealeds)
			return runSteps(b.steps)
		},
	}.run(ctx, func(emit func(*ingestBatch) error) error {
		in := &ingest{update: u, chunker: u.keys.Chunker(), emit: emit, batch: &ingestBatch{}}
		if err := plan(in); err != nil {
			return err
		}
		return in.flush(nil)
	})
}

func (u *update) seal(b *ingestBatch) {
	defer batchBuffers.put(b.plains)
	for _, chunk := range b.chunks {
		var isNew bool
		chunk.ref, isNew = u.claim(catalog.HashChunk(chunk.plain), chunk.epoch)
		if chunk.ref.Size = uint64(len(chunk.plain)); !isNew {
			continue
		}
		if b.sealeds == nil {
			b.sealeds = batchBuffers.get()
		}
		start := len(b.sealeds)
		b.sealeds = catalog.Seal(b.sealeds, chunk.ref.Key, chunk.plain)
		chunk.sealed = b.sealeds[start:]
	}
}

// flush starts a new batch with the bytes that have been read but not yet cut.
func (in *ingest) flush(uncut []byte) error {
	full := in.batch
	in.batch = &ingestBatch{}
	if len(uncut) > 0 {
		in.batch.plains = append(batchBuffers.get(), uncut...)
	}
	return in.emit(full)
}

// then runs step once everything read so far has been packed.
func (in *ingest) then(step func() error) error {
	if in.batch.steps = append(in.batch.steps, step); len(in.batch.steps) >= batchSteps {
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
			b.plains = batchBuffers.get()
		}
		n, err := fill(file, b.plains[len(b.plains):batchBytes])
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return err
		}
		in.update.progress(int64(n), 0)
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
	u := in.update
	u.progress(length, 0)
	in.addChunk(in.chunker.ZeroChunk(), into)
	in.batch.steps = append(in.batch.steps, func() error {
		costBefore := u.cost
		pieces, err := u.fileWriter(into.epoch).Repeat(into.chunks[len(into.chunks)-1], length/unit-1)
		into.chunks, into.cost = append(into.chunks, pieces...), into.cost+u.cost-costBefore
		return err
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
	chunk := &newChunk{plain: plain, epoch: into.epoch}
	in.batch.chunks = append(in.batch.chunks, chunk)
	in.batch.steps = append(in.batch.steps, func() error {
		into.chunks = append(into.chunks, chunk.ref)
		if chunk.sealed == nil {
			return nil
		}
		into.cost += uint64(len(chunk.sealed))
		return in.update.addChunk(chunk.ref, chunk.sealed)
	})
}
