package packstore

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// packCopy is one stored copy of a pack: the pack or its twin, in some replica.
type packCopy struct {
	*replica.Replica
	leaf storage.Leaf
}

func (c packCopy) reader() Reader { return NewReader(c.Replica, c.leaf) }

func mendTarget(r *replica.Replica) mend.Target {
	return mend.Target{Remote: r.Remote, Verifier: r.Secret.Verifier(), Scheme: r.Secret.Scheme()}
}

// readWhole fetches every block of the copy and checks them against its anchored root.
func (c packCopy) readWhole(ctx context.Context) ([]byte, error) {
	size := c.Secret.Scheme().StoredBlockSize()
	stored := make([]byte, int(c.leaf.Tags.Count)*size)
	n, err := c.Remote.Read(ctx, c.leaf.Root, 0, stored)
	if err != nil {
		return nil, err
	}
	if n < len(stored) || storage.MerkleRoot(storage.HashBlocks(stored, size)) != c.leaf.Root {
		return nil, fault.Integrityf("pack %s does not match its anchored root", c.leaf.Root)
	}
	return c.reader().decode(stored, 0)
}

// storedForm gives a block the form that it has in this copy, if accept takes that form's hash.
func (c packCopy) storedForm(index uint32, block []byte, accept func(hash [32]byte) bool) ([]byte, error) {
	mask, err := maskFor(c.Replica, c.leaf.ID)
	if err != nil {
		return nil, err
	}
	masked := make([]byte, len(block))
	mask.apply(masked, block, int64(index)*audit.BlockSize)
	return c.Secret.Rebuild(c.leaf.Tags.ID(index), masked, accept)
}

// restored is the stored form of a block, but only if that is the one that the copy's hashes anchor.
func (c packCopy) restored(index uint32, block []byte, hashes []storage.Hash) ([]byte, error) {
	return c.storedForm(index, block, func(hash [32]byte) bool { return hash == hashes[index] })
}

// isAnchored reports whether pack is, block for block, what the copy's root stands for.
func (c packCopy) isAnchored(pack []byte) bool {
	var hashes []storage.Hash
	for block := range slices.Chunk(pack, audit.BlockSize) {
		_, _ = c.storedForm(uint32(len(hashes)), block, func(hash [32]byte) bool {
			hashes = append(hashes, hash)
			return false // Only the hash is wanted.
		})
	}
	return storage.MerkleRoot(hashes) == c.leaf.Root
}
