package vault

import (
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/storage"
)

// stagedPack is a data pack that was uploaded but never anchored, because its writer
// was interrupted or lost a race. The next attempt uses it instead of sending its chunks again.
type stagedPack struct {
	leaves map[[32]byte]storage.Leaf
	blobs  []catalog.Placed
}

const stagedLeafSize = 32 + storage.LeafSize

func (p stagedPack) bytes() []byte {
	encoded := []byte{byte(len(p.leaves))}
	for replica, leaf := range p.leaves {
		encoded = leaf.Append(append(encoded, replica[:]...))
	}
	return catalog.AppendPlaced(encoded, p.blobs)
}

func parseStagedPack(encoded []byte) (stagedPack, bool) {
	if len(encoded) == 0 || len(encoded) < 1+int(encoded[0])*stagedLeafSize {
		return stagedPack{}, false
	}
	pack := stagedPack{leaves: map[[32]byte]storage.Leaf{}}
	end := 1 + int(encoded[0])*stagedLeafSize
	for item := range slices.Chunk(encoded[1:end], stagedLeafSize) {
		leaf, err := storage.ParseLeaf(item[32:])
		if err != nil {
			return stagedPack{}, false
		}
		pack.leaves[[32]byte(item)] = leaf
	}
	_, err := catalog.ReadSegment(encoded[end:], func(blob catalog.Placed) { pack.blobs = append(pack.blobs, blob) })
	return pack, err == nil
}

// loadStaged finds the staged packs that every replica in use still holds, and forgets those that are gone or anchored.
func (u *update) loadStaged() {
	ctx, staged := u.ctx, map[storage.PackID]stagedPack{}
	for _, id := range u.stagedCache.packs() {
		if pack, ok := parseStagedPack(u.stagedCache.read(id[:])); ok && !u.packs[id] {
			staged[id] = pack
		} else {
			u.stagedCache.remove(id[:])
		}
	}
	for _, o := range u.outboxes {
		if len(staged) == 0 || o.failed() != nil {
			continue
		}
		var leaves []storage.Leaf
		for _, pack := range staged {
			if leaf, sent := pack.leaves[o.id]; sent {
				leaves = append(leaves, leaf)
			}
		}
		holds, err := o.remote.Holds(ctx, leaves)
		if isUnreachable(err) || ctx.Err() != nil {
			o.fail(err)
			continue
		}
		held := map[storage.PackID]bool{}
		for i := range holds {
			held[leaves[i].ID] = holds[i]
		}
		maps.DeleteFunc(staged, func(id storage.PackID, _ stagedPack) bool {
			if !held[id] {
				u.stagedCache.remove(id[:])
			}
			return !held[id]
		})
	}
	u.staged = staged
	for _, pack := range staged {
		for _, blob := range pack.blobs {
			u.stagedIndex.Add(blob)
		}
	}
}
