package catalog

import (
	"bytes"
	"errors"
	"io"
	"sync"
)

var chunkBuffers = sync.Pool{New: func() any { return new([MaxChunk]byte) }}

var errDiffers = errors.New("the file differs")

// Sparse is a file whose holes need not be read.
type Sparse interface {
	// SkipHole moves past as many runs of unit bytes as lie in a hole, up to most bytes, and says how far.
	// It moves only if the last behind bytes that were read lie in that hole too.
	SkipHole(behind, unit, most int64) (int64, error)
}

// Matches reports whether file holds exactly the content under root. It reads
// nodes but no stored chunk, and stops at the first difference.
func Matches(store Store, root Ref, file io.Reader) (bool, error) {
	buffer, _ := chunkBuffers.Get().(*[MaxChunk]byte)
	defer chunkBuffers.Put(buffer)
	err := WalkContent(store, root, func(ref Ref) error {
		return expectNext(file, buffer[:ref.Size], func(read []byte) bool { return HashChunk(read) == ref.Hash })
	}, func(length int64) error { return expectZeros(file, buffer, length) })
	if errors.Is(err, errDiffers) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	if _, err = io.ReadFull(file, buffer[:1]); errors.Is(err, io.EOF) {
		return true, nil
	}
	return false, err
}

func expectNext(file io.Reader, buffer []byte, fits func([]byte) bool) error {
	_, err := io.ReadFull(file, buffer)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || err == nil && !fits(buffer) {
		return errDiffers
	}
	return err
}

func expectZeros(file io.Reader, buffer *[MaxChunk]byte, length int64) error {
	for length > 0 {
		if sparse, ok := file.(Sparse); ok {
			skipped, err := sparse.SkipHole(0, 1, length)
			if length -= skipped; err != nil {
				return err
			}
		}
		n := min(length, MaxChunk)
		if err := expectNext(file, buffer[:n], func(read []byte) bool { return bytes.Equal(read, zeros[:n]) }); err != nil {
			return err
		}
		length -= n
	}
	return nil
}

// Chunks lists a file's chunks in order.
func Chunks(store Store, root Ref) ([]Ref, error) {
	var chunks []Ref
	err := WalkFile(store, root, func(ref Ref, _ uint64) (bool, error) {
		if ref.Height == 0 {
			chunks = append(chunks, ref)
		}
		return true, nil
	})
	return chunks, err
}
