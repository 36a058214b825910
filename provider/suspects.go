package provider

import (
	"errors"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// suspects lists the blocks of a pack in which the provider can see damage without a pairing.
func (s *Server) suspects(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	leaf, err := r.leaf()
	if err != nil {
		return nil, err
	}
	prover, err := s.prover(ctx, v)
	if err != nil {
		return nil, err
	}
	buffer, err := r.take(v.packSize(leaf)+v.tagsSize(leaf), 0)
	if err != nil {
		return nil, err
	}
	blockSize, tagSize := v.Scheme.StoredBlockSize(), v.Scheme.TagSize()
	stored, tags := buffer[:v.packSize(leaf)], buffer[v.packSize(leaf):]
	storedBytes, packErr := s.store.ReadAt(ctx, v.key(kindPack.of(leaf)), stored, 0)
	tagBytes, tagsErr := s.store.ReadAt(ctx, v.key(kindTags.of(leaf)), tags, 0)
	hashes, hashesErr := s.storedHashes(ctx, v, leaf)
	for _, err := range []error{packErr, tagsErr, hashesErr} {
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return nil, err
		}
	}
	allTagsGood := tagSize == 0 || tagBytes == len(tags) && wellFormed(prover, leaf.Tags, tags)
	var suspects []uint32
	for i := range int(leaf.Tags.Count) {
		id := audit.Extent{Run: leaf.Tags.Run, First: leaf.Tags.First + uint32(i), Count: 1}
		switch {
		case storedBytes < (i+1)*blockSize, tagBytes < (i+1)*tagSize,
			hashes != nil && storage.HashBlock(stored[i*blockSize:][:blockSize]) != hashes[i],
			!allTagsGood && !wellFormed(prover, id, tags[i*tagSize:][:tagSize]):
			suspects = append(suspects, uint32(i))
		}
	}
	return suspects, nil
}

// wellFormed reports whether tags are points on the curve. Deltas have the form of tags, and
// adding them to a batch parses them without reading a block.
func wellFormed(prover *audit.Prover, extent audit.Extent, tags []byte) bool {
	_, err := prover.NewBatch().AddDeltas(extent, extent, tags, tags)
	return err == nil
}
