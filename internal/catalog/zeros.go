package catalog

import (
	"sync"

	"github.com/holdfast-audit/holdfast/storage"
)

// A long run of zeros is cut into equal chunks, so its tree is a few nodes that repeat.
// Writers and readers that know this handle a sparse file at the cost of its data.

var zeros [MaxChunk]byte

// ZeroChunk is what the chunker cuts a run of zeros into. It must not be changed.
func (c *Chunker) ZeroChunk() []byte { return zeros[:c.zerosCut] }

// zeroHashes are those of the two chunks that ZeroChunk can be.
var zeroHashes = sync.OnceValue(func() [2]storage.Hash {
	return [2]storage.Hash{HashChunk(zeros[:]), HashChunk(zeros[:minChunk+1])}
})

// Repeat returns a few subtrees that hold count copies of a chunk between them. Build takes them in place of the chunks.
func (w FileWriter) Repeat(chunk Ref, count int64) (pieces []Ref, err error) {
	for piece, order := chunk, int64(w.Order); ; count /= order {
		for range count % order {
			pieces = append(pieces, piece)
		}
		if count < order {
			return pieces, nil
		}
		children := make([]Ref, order)
		for i := range children {
			children[i] = piece
		}
		if piece, err = w.writeNode(children); err != nil {
			return nil, err
		}
	}
}

// WalkContent visits a file's content in order: each chunk, but for long runs of zeros, of which it gives only the length.
func WalkContent(store Store, root Ref, chunk func(Ref) error, zeroRun func(length int64) error) error {
	if root.Size == 0 {
		return nil
	}
	w := &contentWalk{store: store, chunk: chunk, zeroRun: zeroRun}
	if _, err := w.walk(root); err != nil {
		return err
	}
	return w.endRun()
}

type contentWalk struct {
	store     Store
	chunk     func(Ref) error
	zeroRun   func(int64) error
	zeroNodes map[storage.Hash]bool
	run       int64
}

func (w *contentWalk) walk(ref Ref) (allZeros bool, err error) {
	if ref.Height == 0 {
		hashes := zeroHashes()
		allZeros = ref.Hash == hashes[0] && ref.Size == MaxChunk || ref.Hash == hashes[1] && ref.Size == minChunk+1
	}
	if allZeros || w.zeroNodes[ref.Hash] {
		w.run += int64(ref.Size)
		return true, nil
	}
	if ref.Height == 0 {
		if err := w.endRun(); err != nil {
			return false, err
		}
		return false, w.chunk(ref)
	}
	children, err := Children(w.store, ref)
	allZeros = err == nil
	for i := 0; err == nil && i < len(children); i++ {
		var zero bool
		zero, err = w.walk(children[i])
		allZeros = allZeros && zero
	}
	if allZeros {
		if w.zeroNodes == nil {
			w.zeroNodes = map[storage.Hash]bool{}
		}
		w.zeroNodes[ref.Hash] = true
	}
	return allZeros, err
}

func (w *contentWalk) endRun() error {
	length := w.run
	if w.run = 0; length == 0 {
		return nil
	}
	return w.zeroRun(length)
}
