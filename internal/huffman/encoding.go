package huffman

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/holdfast-audit/holdfast/storage"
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
	p := parser{rest: b[1:], tree: &Tree{files: make(map[string]*node)}}
	if len(p.rest) == 0 {
		return p.tree, nil
	}
	p.tree.root = p.node(0)
	if p.failed || len(p.rest) > 0 || p.tree.Len() == 0 {
		return nil, errMalformed
	}
	return p.tree, nil
}

type parser struct {
	rest   []byte
	tree   *Tree
	failed bool
}

func (p *parser) node(depth int) *node {
	n := new(node)
	kind := p.take(1)
	if p.failed = p.failed || depth > maxDepth; p.failed {
		return n
	}
	switch kind[0] {
	case kindInner:
		return join(p.node(depth+1), p.node(depth+1))
	case kindVacant:
		n.fitted = p.number()
	case kindFile:
		n.fitted, n.weight = p.number(), p.number()
		n.name = string(p.take(p.number()))
		copy(n.hash[:], p.take(uint64(len(storage.Hash{}))))
		p.failed = p.failed || p.tree.admit(Entry{Name: n.name}) != nil
		p.tree.files[n.name] = n
	default:
		p.failed = true
	}
	return n
}

func (p *parser) take(size uint64) (taken []byte) {
	if size > uint64(len(p.rest)) {
		p.failed = true
		return nil
	}
	taken, p.rest = p.rest[:size], p.rest[size:]
	return taken
}

// number reads a uvarint in its shortest form, of at most MaxWeight.
func (p *parser) number() uint64 {
	number, size := binary.Uvarint(p.rest)
	if size <= 0 || number > MaxWeight || size > 1 && p.rest[size-1] == 0 {
		p.failed = true
		return 0
	}
	p.rest = p.rest[size:]
	return number
}
