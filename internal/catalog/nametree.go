package catalog

import (
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// Names reads name trees: the entries of a version, in folder.Compare order.
type Names struct {
	Keys  *Keys
	Store Store
}

// Subtree points to a node of a name tree. Its zero value is the empty tree.
type Subtree struct {
	Hash storage.Hash
	// Files and Bytes count the regular files under it.
	Files uint64
	Bytes uint64

	last   string
	height uint8
}

// branch is one child of a node: an entry at height 0, a subtree above.
type branch struct {
	entry *Entry
	Subtree
}

func (k *Keys) entryBranch(e *Entry) branch {
	b := branch{e, Subtree{Hash: k.Leaf(e).Hash(), Bytes: e.Content.Size, last: e.Path}}
	if e.Kind == folder.File {
		b.Files = 1
	}
	return b
}

// merkleLeaves lists what a node's hash is the Merkle root of. A binary tree keeps
// receipts short, and the height tells a node from its only child.
func merkleLeaves(branches []branch) []storage.Hash {
	hashes := append(make([]storage.Hash, 0, 1+len(branches)), hashIn(domainNameNode, []byte{branches[0].height}))
	for _, b := range branches {
		hashes = append(hashes, b.Hash)
	}
	return hashes
}

func encodeNameNode(branches []branch) []byte {
	encoded := appendNumbers(nil, uint64(branches[0].height))
	for _, b := range branches {
		if b.entry != nil {
			encoded = b.entry.append(encoded)
		} else {
			encoded = appendNumbers(appendString(append(encoded, b.Hash[:]...), b.last), b.Files, b.Bytes)
		}
	}
	return encoded
}

func (k *Keys) decodeNameNode(hash storage.Hash, encoded []byte) ([]branch, error) {
	d := decoder{rest: encoded}
	height := uint8(d.atMost(maxHeight))
	var branches []branch
	for d.more() {
		var b branch
		if height == 0 {
			b = k.entryBranch(d.entry(k))
		} else {
			b.Subtree = Subtree{Hash: d.hash(), last: d.string(), Files: d.size(), Bytes: d.size(), height: height}
		}
		if len(branches) > 0 && folder.Compare(branches[len(branches)-1].last, b.last) >= 0 {
			d.fail()
		}
		branches = append(branches, b)
	}
	if err := d.finish(); err != nil {
		return nil, err
	}
	if len(branches) == 0 || storage.MerkleRoot(merkleLeaves(branches)) != hash {
		return nil, fmt.Errorf("%w: it is not the node that was anchored", errMalformed)
	}
	return branches, nil
}

func (n Names) load(hash storage.Hash) ([]branch, error) {
	if caching, ok := n.Store.(cachingStore); ok {
		return caching.branches(n.Keys, hash)
	}
	encoded, err := n.Store.Load(n.Keys.Ref(hash, 0))
	if err != nil {
		return nil, err
	}
	branches, err := n.Keys.decodeNameNode(hash, encoded)
	if err != nil {
		return nil, fault.Integrityf("read the list of names: %w", err)
	}
	return branches, nil
}

// Find returns the entry at path, or nil.
func (n Names) Find(root storage.Hash, path string) (*Entry, error) {
	return n.descend(root, path, func([]branch, int) {})
}

// Prove returns the entry at path, or nil, and the Merkle path from its leaf to the root.
func (n Names) Prove(root storage.Hash, path string) (*Entry, []storage.Step, error) {
	var steps []storage.Step
	entry, err := n.descend(root, path, func(branches []branch, taken int) {
		steps = append(storage.MerklePath(merkleLeaves(branches), 1+taken), steps...)
	})
	return entry, steps, err
}

func (n Names) descend(node storage.Hash, path string, passed func([]branch, int)) (*Entry, error) {
	for node != (storage.Hash{}) {
		branches, err := n.load(node)
		if err != nil {
			return nil, err
		}
		i, exact := slices.BinarySearchFunc(branches, path, func(b branch, path string) int { return folder.Compare(b.last, path) })
		if i == len(branches) || branches[i].entry != nil && !exact {
			break
		}
		passed(branches, i)
		if branches[i].entry != nil {
			return branches[i].entry, nil
		}
		node = branches[i].Hash
	}
	return nil, nil
}

// WalkNodes visits the nodes under root, and the entries of each leaf node that it enters.
// It enters a node only if enter returns true, so callers can pass over what versions share.
func (n Names) WalkNodes(root storage.Hash, enter func(Ref) (bool, error), visit func(*Entry) error) error {
	if root == (storage.Hash{}) {
		return nil
	}
	if descend, err := enter(n.Keys.Ref(root, 0)); err != nil || !descend {
		return err
	}
	branches, err := n.load(root)
	for i := 0; err == nil && i < len(branches); i++ {
		if b := branches[i]; b.entry != nil {
			err = visit(b.entry)
		} else {
			err = n.WalkNodes(b.Hash, enter, visit)
		}
	}
	return err
}
