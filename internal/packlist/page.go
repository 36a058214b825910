package packlist

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/sumtree"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// domain follows that of package sumtree.
	domain = 4

	branchSize = len(key{}) + 2*sha256.Size + 8
	// MaxPageBytes is the size of the largest page.
	MaxPageBytes = 2 + mostEntries*branchSize
	// mostHeight is above that of any tree that MaxPacks allows.
	mostHeight = 32
)

var errMalformed = errors.New("it is malformed")

// page has leaves at height 0, and branches above.
type page struct {
	order    order
	height   uint8
	leaves   storage.Manifest
	branches []branch
}

// branch leads to a page.
type branch struct {
	last key
	name storage.Hash
	// sum is, by tag id, the root of the sum tree over the page's entries. By pack id it is a hash of the ids alone,
	// which is therefore the same in every replica. By root it is zero.
	sum sumtree.Node
	// height is the page's own, which its parent implies.
	height uint8
}

// NameOf is the hash by which an encoded page is stored and verified.
func NameOf(encoded []byte) (name storage.Hash) {
	digest := sha256.New()
	digest.Write([]byte{domain})
	digest.Write(encoded)
	digest.Sum(name[:0])
	return name
}

func (b branch) append(to []byte) []byte {
	return binary.BigEndian.AppendUint64(append(append(append(to, b.last[:]...), b.name[:]...), b.sum.Hash[:]...), b.sum.Blocks)
}

func parseBranch(encoded []byte, height uint8) branch {
	const nameAt, sumAt, blocksAt = len(key{}), len(key{}) + sha256.Size, branchSize - 8
	sum := sumtree.Node{Hash: storage.Hash(encoded[sumAt:]), Blocks: binary.BigEndian.Uint64(encoded[blocksAt:])}
	return branch{key(encoded), storage.Hash(encoded[nameAt:]), sum, height}
}

func (p *page) bytes() []byte {
	encoded := append(make([]byte, 0, 2+len(p.leaves)*storage.LeafSize+len(p.branches)*branchSize), byte(p.order), p.height)
	for _, leaf := range p.leaves {
		encoded = leaf.Append(encoded)
	}
	for _, b := range p.branches {
		encoded = b.append(encoded)
	}
	return encoded
}

func parsePage(encoded []byte) (*page, error) {
	if len(encoded) < 2 || order(encoded[0]) >= orders || encoded[1] > mostHeight {
		return nil, errMalformed
	}
	p, entries, size := &page{order: order(encoded[0]), height: encoded[1]}, encoded[2:], branchSize
	if p.height == 0 {
		size = storage.LeafSize
		p.leaves = make(storage.Manifest, 0, len(entries)/size)
	}
	if len(entries) == 0 || len(entries)%size != 0 || len(entries) > mostEntries*size {
		return nil, errMalformed
	}
	var before key
	for entry := range slices.Chunk(entries, size) {
		if p.height > 0 {
			p.branches = append(p.branches, parseBranch(entry, p.height-1))
		} else if leaf, err := storage.ParseLeaf(entry); err != nil {
			return nil, err
		} else {
			p.leaves = append(p.leaves, leaf)
		}
		last := p.last()
		if p.entries() > 1 && before.compare(last) >= 0 {
			return nil, errMalformed
		}
		before = last
	}
	return p, nil
}

func (p *page) entries() int { return len(p.leaves) + len(p.branches) }

func (p *page) last() key {
	if p.height == 0 {
		return p.order.keyOf(p.leaves[len(p.leaves)-1])
	}
	return p.branches[len(p.branches)-1].last
}

// toward finds the branch under which a key lies, if it is there at all.
func (p *page) toward(k key) int {
	at, _ := slices.BinarySearchFunc(p.branches, k, func(b branch, k key) int { return b.last.compare(k) })
	return min(at, len(p.branches)-1)
}

// node is what an entry adds to the page's sum.
func (p *page) node(i int) sumtree.Node {
	if p.height > 0 {
		return p.branches[i].sum
	}
	return sumtree.Node{Hash: p.leaves[i : i+1].Root(), Blocks: uint64(p.leaves[i].Tags.Count)}
}

func (p *page) sum() sumtree.Node {
	switch {
	case p.order == byRoot:
		return sumtree.Node{}
	case p.order == byID && p.height == 0:
		ids := make([]byte, 0, len(p.leaves)*len(storage.PackID{}))
		for _, leaf := range p.leaves {
			ids = append(ids, leaf.ID[:]...)
		}
		return sumtree.Node{Hash: NameOf(ids)}
	}
	return sumtree.Root(0, p.entries(), p.node)
}

// path lists the siblings of an entry within the page's sum tree, from the entry up.
func (p *page) path(entry int) (steps []storage.Step) {
	for first, count := 0, p.entries(); count > 1; {
		left, sibling := sumtree.Split(count), sumtree.Node{}
		isRight := entry >= first+left
		if isRight {
			sibling, first, count = sumtree.Root(first, left, p.node), first+left, count-left
		} else {
			sibling, count = sumtree.Root(first+left, count-left, p.node), left
		}
		steps = append(steps, storage.Step{Sibling: sibling.Hash, Blocks: sibling.Blocks, Left: isRight})
	}
	slices.Reverse(steps)
	return steps
}
