package huffman

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

const (
	format = 1

	// maxDepth is more than any weights can call for. It bounds the parser's recursion.
	maxDepth = 160
)

// The first byte of each encoded node.
const (
	kindInner byte = iota
	kindVacant
	kindFile
)

var errMalformed = errors.New("the Huffman tree's encoding is malformed")

// Bytes encodes the tree and its shape: a format byte, then the nodes in preorder. A leaf has its
// place's weight; a file adds its own weight, its name's length (all uvarints), its name and its hash.
func (t *Tree) Bytes() []byte { return t.root.append([]byte{format}) }

func (n *node) append(to []byte) []byte {
	switch {
	case n == nil:
		return to
	case n.left != nil:
		return n.right.append(n.left.append(append(to, kindInner)))
	case n.name == "":
		return binary.AppendUvarint(append(to, kindVacant), n.fitted)
	}
	to = append(to, kindFile)
	for _, number := range []uint64{n.fitted, n.weight, uint64(len(n.name))} {
		to = binary.AppendUvarint(to, number)
	}
	return append(append(to, n.name...), n.hash[:]...)
}

// Parse is the inverse of Bytes.
func Parse(b []byte) (*Tree, error) {
	if len(b) == 0 {
		return nil, errMalformed
	}
	if b[0] != format {
		return nil, fmt.Errorf("the Huffman tree has format %d, and this release reads format %d", b[0], format)
	}
	t, rest := &Tree{files: make(map[string]*node)}, bytes.NewBuffer(b[1:])
	if rest.Len() == 0 {
		return t, nil
	}
	// Encoding the tree again shows any number that is not in its shortest form, and any missing or further byte.
	if t.root = t.parseNode(rest, 0); t.root == nil || t.Len() == 0 || !bytes.Equal(t.Bytes(), b) {
		return nil, errMalformed
	}
	return t, nil
}

// parseNode returns nil for a subtree that no Tree can have.
func (t *Tree) parseNode(rest *bytes.Buffer, depth int) *node {
	number := func() uint64 {
		value, _ := binary.ReadUvarint(rest)
		return min(value, MaxWeight) // Parse's comparison refuses what is lost here.
	}
	switch kind, err := rest.ReadByte(); {
	case err != nil, depth > maxDepth:
	case kind == kindInner:
		if left := t.parseNode(rest, depth+1); left != nil {
			if right := t.parseNode(rest, depth+1); right != nil {
				return join(left, right)
			}
		}
	case kind == kindVacant:
		return &node{fitted: number()}
	case kind == kindFile:
		n := &node{fitted: number(), weight: number()}
		n.name = string(rest.Next(int(min(number(), math.MaxInt32))))
		copy(n.hash[:], rest.Next(len(n.hash)))
		if t.admit(Entry{Name: n.name}) == nil {
			t.files[n.name] = n
			return n
		}
	}
	return nil
}
