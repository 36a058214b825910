package catalog

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// The order of a file tree is the most children a node has.
const (
	MinOrder     = 3
	MaxOrder     = 1024
	DefaultOrder = 64
)

// A file is a counted B+ hash tree over its chunks. Its root is the zero Ref for an
// empty file, and the chunk itself for a file of one chunk.

// hashFileNode covers the children's hashes and sizes but not their keys, so that anyone
// who has a file and its shape can compute the root.
func hashFileNode(children []Ref) storage.Hash {
	input := make([]byte, 0, len(children)*(len(storage.Hash{})+8))
	for _, child := range children {
		input = binary.BigEndian.AppendUint64(append(input, child.Hash[:]...), child.Size)
	}
	return hashIn(domainFileNode, []byte{children[0].Height + 1}, input)
}

func encodeFileNode(children []Ref) []byte {
	var encoded []byte
	for _, child := range children {
		encoded = append(append(encoded, child.Hash[:]...), child.Key[:]...)
		encoded = appendNumbers(encoded, uint64(child.Epoch), child.Size)
	}
	return encoded
}

func decodeFileNode(node Ref, encoded []byte) ([]Ref, error) {
	d := decoder{rest: encoded}
	var children []Ref
	var total uint64
	for d.more() {
		child := Ref{Hash: d.hash(), Height: node.Height - 1}
		d.fill(child.Key[:])
		child.Epoch, child.Size = d.uint32(), d.atMost(math.MaxInt64-total)
		if child.Size == 0 || child.Height == 0 && child.Size > MaxChunk {
			d.fail()
		}
		total += child.Size
		children = append(children, child)
	}
	if err := d.finish(); err != nil {
		return nil, err
	}
	if len(children) < 2 || total != node.Size || hashFileNode(children) != node.Hash {
		return nil, fmt.Errorf("%w: it is not the node that was anchored", errMalformed)
	}
	return children, nil
}

// Children loads a file node and verifies it against its parent's word.
func Children(store Store, node Ref) ([]Ref, error) {
	if caching, ok := store.(cachingStore); ok {
		return caching.children(node)
	}
	encoded, err := store.Load(node)
	if err != nil {
		return nil, err
	}
	children, err := decodeFileNode(node, encoded)
	if err != nil {
		return nil, fault.Integrityf("read a file's tree: %w", err)
	}
	return children, nil
}

// WalkFile visits a file's nodes and chunks in order, each with its offset in the file.
// It descends into a node only if visit returns true.
func WalkFile(store Store, root Ref, visit func(ref Ref, offset uint64) (bool, error)) error {
	if root.Size == 0 {
		return nil
	}
	return walkFile(store, root, 0, visit)
}

func walkFile(store Store, ref Ref, offset uint64, visit func(Ref, uint64) (bool, error)) error {
	descend, err := visit(ref, offset)
	if err != nil || !descend || ref.Height == 0 {
		return err
	}
	children, err := Children(store, ref)
	if err != nil {
		return err
	}
	for _, child := range children {
		if err := walkFile(store, child, offset, visit); err != nil {
			return err
		}
		offset += child.Size
	}
	return nil
}

// ChunkAt finds the chunk that holds the byte at offset, and where that chunk starts.
// It reads only the nodes on the way there.
func ChunkAt(store Store, root Ref, offset uint64) (chunk Ref, start uint64, err error) {
	err = WalkFile(store, root, func(ref Ref, at uint64) (bool, error) {
		inside := at <= offset && offset-at < ref.Size
		if inside {
			chunk, start = ref, at
		}
		return inside, nil
	})
	return chunk, start, err
}
