package inplace

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// mostFreshExtents is how scattered the tag ids of one update's new packs may stay.
const mostFreshExtents = 8

// sealer makes packs of objects for one attempt at an update. It is safe for concurrent use.
type sealer struct {
	replica *replica.Replica
	mask    objectpack.Mask
	tagger  *audit.Tagger
}

func (s *snapshot) newSealer(w *packstore.Writer) sealer {
	return sealer{s.replica, objectpack.NewMask(s.maskKey()), w.Tagger()}
}

// send masks and tags the blocks that buffer begins with, and stages them under the pack's id. If the provider reads
// other bytes, it lists the pieces at fault. If the pack has a root already, the blocks must lead to it.
func (s sealer) send(ctx context.Context, p *pack, buffer []byte) (leaf storage.Leaf, differing []uint32, err error) {
	blocks, message := objectpack.Span(buffer, 0, p.pieces.Blocks()), api.ObjectPack{Map: p.pieces}
	for start, piece := range p.pieces.Starts() {
		span := objectpack.Span(blocks, start, int(piece.Count))
		message.Checksums = append(message.Checksums, objectpack.Checksum(span[:piece.Length()]))
		// A block at a time is still in the cache when it is hashed.
		for i := range int(piece.Count) {
			s.mask.Apply(objectpack.Map{piece.Part(i, 1)}, objectpack.Span(span, i, 1))
			message.Hashes = append(message.Hashes, storage.HashBlock(objectpack.Span(span, i, 1)))
		}
	}
	leaf = storage.Leaf{ID: p.leaf.ID, Root: storage.MerkleRoot(message.Hashes)}
	if p.leaf.Root != (storage.Hash{}) && leaf.Root != p.leaf.Root {
		return leaf, nil, errNotAnchored
	}
	if leaf.Tags, _, message.Tags, err = s.tagger.Tag(blocks); err != nil {
		return leaf, nil, err
	}
	differing, err = s.replica.Remote.StageObjects(ctx, leaf, message)
	return leaf, differing, err
}

var errNotAnchored = fault.Integrityf("the source no longer has the bytes that were anchored")

// retag reads anchored objects again, for a provider that has lost their tags. Their nonces stay, so nothing is
// sent unless the bytes are the anchored ones: by the pack's root or, in a new pack of whole objects, by their sums.
func (s sealer) retag(ctx context.Context, p *pack, from objectCopy) (storage.Leaf, error) {
	buffer := newPackBuffer()
	defer packBuffers.Put(buffer)
	if _, err := readPieces(ctx, from, p.pieces, buffer); err != nil {
		return storage.Leaf{}, err
	}
	for i := 0; p.leaf.Root == (storage.Hash{}) && i < len(p.pieces); i++ {
		if sha256.Sum256(objectpack.Span(buffer, p.start(i), int(p.pieces[i].Count))[:p.pieces[i].Length()]) != p.objects[i].Sum {
			return storage.Leaf{}, errNotAnchored
		}
	}
	leaf, differing, err := s.send(ctx, p, buffer)
	if len(differing) > 0 {
		err = errNotAnchored
	}
	if err == nil {
		err = s.replica.Remote.CheckTags(ctx, []storage.Leaf{leaf})
	}
	return leaf, err
}

// repack makes a pack of the pieces that keep accepts, and reads none of them. It returns nil if none is left,
// and the blocks of the new pack that the provider has found damaged.
func (s sealer) repack(ctx context.Context, old *pack, keep func(*objectlist.Object) bool, from objectCopy) (next *pack, damaged []uint32, _ error) {
	next, request := &pack{leaf: storage.Leaf{ID: old.leaf.ID}}, api.Repacking{Old: old.leaf}
	for i, o := range old.objects {
		if keep(o) {
			next.objects, next.pieces, request.Keep = append(next.objects, o), append(next.pieces, old.pieces[i]), append(request.Keep, uint32(i))
		}
	}
	if len(next.pieces) == 0 {
		return nil, nil, nil
	}
	err := s.renumberKept(ctx, old, &request)
	if err == nil {
		damaged, err = s.replica.Remote.Repack(ctx, request)
	}
	if !locate.Blames(err) {
		next.leaf = request.New
		return next, damaged, err
	}
	if next.leaf, err = s.retag(ctx, next, from); errors.Is(err, errNotAnchored) {
		err = fault.Integrityf("the provider has lost the tags of objects that are damaged too; %w, or %w", fault.Repair, fault.GiveUp)
	}
	return next, nil, err
}

// renumberKept fills in the new leaf and its deltas. Nothing else may use the tagger meanwhile, so that its ids adjoin.
func (s sealer) renumberKept(ctx context.Context, old *pack, request *api.Repacking) error {
	oldHashes, err := s.replica.Remote.Hashes(ctx, old.leaf)
	if err != nil {
		return err
	}
	var hashes []storage.Hash
	for _, i := range request.Keep {
		start, count := old.start(int(i)), old.pieces[i].Count
		fresh, deltas, err := s.tagger.Renumber(audit.Extent{Run: old.leaf.Tags.Run, First: old.leaf.Tags.First + uint32(start), Count: count})
		if err != nil {
			return err
		}
		if len(hashes) == 0 {
			request.New.Tags = audit.Extent{Run: fresh.Run, First: fresh.First}
		}
		request.New.Tags.Count += count
		hashes, request.Deltas = append(hashes, oldHashes[start:][:count]...), append(request.Deltas, deltas...)
	}
	request.New.ID, request.New.Root = old.leaf.ID, storage.MerkleRoot(hashes)
	return nil
}

// gather gives new packs adjoining ids, if retries have scattered them. Every extent costs each proof gas.
func (s sealer) gather(ctx context.Context, leaves []storage.Leaf) ([]storage.Leaf, error) {
	sorted, err := storage.Manifest(nil).Apply(leaves, nil)
	if err != nil || len(sorted.Extents()) <= mostFreshExtents {
		return leaves, err
	}
	var gathered []storage.Leaf
	for batch := range slices.Chunk(leaves, api.MaxRenumberBlocks/storage.MaxPackBlocks) {
		var changes []api.Renumbering
		for _, leaf := range batch {
			change := api.Renumbering{Old: leaf}
			if change.New, change.Deltas, err = s.tagger.Renumber(leaf.Tags); err != nil {
				return nil, err
			}
			changes, gathered = append(changes, change), append(gathered, change.Leaf())
		}
		if err := s.replica.Remote.Renumber(ctx, changes); err != nil {
			return nil, err
		}
	}
	return gathered, nil
}
