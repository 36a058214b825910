package packstore

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/storage"
)

// stagedPack is a Data pack that was uploaded but never anchored, because its writer was
// interrupted or lost a race. The next attempt uses it instead of sending its blobs again.
type stagedPack struct {
	// leaves are by replica.
	leaves   map[common.Hash]storage.Leaf
	contents []byte
}

const stagedLeafSize = common.HashLength + storage.LeafSize

func (p stagedPack) bytes() []byte {
	encoded := []byte{byte(len(p.leaves))}
	for id, leaf := range p.leaves {
		encoded = leaf.Append(append(encoded, id[:]...))
	}
	return append(encoded, p.contents...)
}

func parseStagedPack(encoded []byte) (stagedPack, bool) {
	if len(encoded) == 0 || len(encoded) < 1+int(encoded[0])*stagedLeafSize {
		return stagedPack{}, false
	}
	end := 1 + int(encoded[0])*stagedLeafSize
	pack := stagedPack{map[common.Hash]storage.Leaf{}, encoded[end:]}
	for item := range slices.Chunk(encoded[1:end], stagedLeafSize) {
		leaf, err := storage.ParseLeaf(item[common.HashLength:])
		if err != nil {
			return stagedPack{}, false
		}
		pack.leaves[common.Hash(item)] = leaf
	}
	return pack, true
}

// staging is the home's list of staged packs.
type staging struct {
	dir   cache.Dir
	packs map[storage.PackID]stagedPack
}

func (s *staging) forget(anchored map[storage.PackID]bool) {
	for _, id := range s.dir.Packs() {
		if anchored[id] {
			s.dir.Remove(id[:])
		}
	}
}

// keepHeld forgets the packs that a replica's provider does not hold.
func (s *staging) keepHeld(ctx context.Context, o *outbox) {
	var leaves []storage.Leaf
	for _, pack := range s.packs {
		if leaf, sent := pack.leaves[o.ID]; sent {
			leaves = append(leaves, leaf)
		}
	}
	holds, err := o.Remote.Holds(ctx, leaves)
	if errors.Is(err, api.ErrUnreachable) || ctx.Err() != nil {
		o.fail(err)
		return
	}
	held := map[storage.PackID]bool{}
	for i := range holds {
		held[leaves[i].ID] = holds[i]
	}
	for id := range s.packs {
		if !held[id] {
			delete(s.packs, id)
			s.dir.Remove(id[:])
		}
	}
}

// Staged yields the contents of the staged packs that every replica in use still holds. It forgets those that are gone or anchored.
func (w *Writer) Staged() iter.Seq[[]byte] {
	s := &w.staging
	s.packs = map[storage.PackID]stagedPack{}
	for _, id := range s.dir.Packs() {
		if pack, ok := parseStagedPack(s.dir.Read(id[:])); ok && !w.isAnchored(id) {
			s.packs[id] = stagedPack{leaves: pack.leaves} // All their contents may not fit in memory.
		} else {
			s.dir.Remove(id[:])
		}
	}
	for _, o := range w.outboxes {
		if len(s.packs) > 0 && o.failed() == nil {
			s.keepHeld(w.ctx, o)
		}
	}
	return func(yield func([]byte) bool) {
		for id := range s.packs {
			if pack, ok := parseStagedPack(s.dir.Read(id[:])); ok && !yield(pack.contents) {
				return
			}
		}
	}
}

// Resume adds one of the packs that Staged yielded to the next state.
func (w *Writer) Resume(id storage.PackID) {
	w.next.add(id)
	for _, o := range w.outboxes {
		if leaf, sent := w.staging.packs[id].leaves[o.ID]; sent {
			o.add(leaf)
		}
	}
}
