package catalog

import (
	"errors"
	"io"
	"sync"
)

var chunkBuffers = sync.Pool{New: func() any { return new([MaxChunk]byte) }}

var errDiffers = errors.New("the file differs")

// Matches reports whether file holds exactly the content under root. It reads
// nodes but no stored chunk, and stops at the first difference.
func Matches(store Store, root Ref, file io.Reader) (bool, error) {
	buffer, _ := chunkBuffers.Get().(*[MaxChunk]byte)
	defer chunkBuffers.Put(buffer)
	err := WalkFile(store, root, func(ref Ref, _ uint64) (bool, error) {
		if ref.Height > 0 {
			return true, nil
		}
		_, err := io.ReadFull(file, buffer[:ref.Size])
		short := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
		if short || err == nil && HashChunk(buffer[:ref.Size]) != ref.Hash {
			return false, errDiffers
		}
		return false, err
	})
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
