package catalog

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/holdfast-audit/holdfast/storage"
)

// maxHeight is more than a tree of two-child nodes over 2^63 bytes needs.
const maxHeight = 64

// ErrOtherLength says that a file is longer or shorter than the shape it was held against.
var ErrOtherLength = errors.New("the file has another length")

// Shape describes how a file was cut and grouped: its height, then in order each node's
// number of children and each chunk's size. With the file's bytes it gives the root.
func Shape(store Store, root Ref) ([]byte, error) {
	if root.Size == 0 {
		return nil, nil
	}
	return appendShape([]byte{root.Height}, store, root)
}

func appendShape(shape []byte, store Store, ref Ref) ([]byte, error) {
	if ref.Height == 0 {
		return appendNumbers(shape, ref.Size), nil
	}
	children, err := Children(store, ref)
	shape = appendNumbers(shape, uint64(len(children)))
	for i := 0; err == nil && i < len(children); i++ {
		shape, err = appendShape(shape, store, children[i])
	}
	return shape, err
}

// HashFile computes the root hash and size that a file has in the given shape. It needs no key.
func HashFile(shape []byte, file io.Reader) (storage.Hash, uint64, error) {
	h := shapeHasher{shape: decoder{rest: shape}, file: bufio.NewReader(file)}
	var root Ref
	if len(shape) > 0 {
		var err error
		if root, err = h.hash(uint8(h.shape.atMost(maxHeight))); err != nil {
			return storage.Hash{}, 0, err
		}
	}
	if err := h.shape.finish(); err != nil {
		return storage.Hash{}, 0, fmt.Errorf("read the file's shape: %w", err)
	}
	if _, err := h.file.ReadByte(); err == nil {
		return storage.Hash{}, 0, ErrOtherLength
	} else if !errors.Is(err, io.EOF) {
		return storage.Hash{}, 0, err
	}
	return root.Hash, root.Size, nil
}

type shapeHasher struct {
	shape decoder
	file  *bufio.Reader
	chunk []byte
}

func (h *shapeHasher) hash(height uint8) (Ref, error) {
	if height == 0 {
		return h.hashChunk()
	}
	children := make([]Ref, h.shape.atMost(MaxOrder))
	if len(children) < 2 {
		return Ref{}, fmt.Errorf("read the file's shape: %w", errMalformed)
	}
	node := Ref{Height: height}
	for i := range children {
		var err error
		if children[i], err = h.hash(height - 1); err != nil {
			return Ref{}, err
		}
		node.Size += children[i].Size
	}
	node.Hash = hashFileNode(children)
	return node, nil
}

func (h *shapeHasher) hashChunk() (Ref, error) {
	size := h.shape.atMost(MaxChunk)
	if size == 0 {
		return Ref{}, fmt.Errorf("read the file's shape: %w", errMalformed)
	}
	if uint64(cap(h.chunk)) < size {
		h.chunk = make([]byte, size)
	}
	chunk := h.chunk[:size]
	if _, err := io.ReadFull(h.file, chunk); errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return Ref{}, ErrOtherLength
	} else if err != nil {
		return Ref{}, err
	}
	return Ref{Hash: HashChunk(chunk), Size: size}, nil
}
