package provider

import (
	"context"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	maxRenumberTags = api.MaxRenumberBlocks * api.MaxTagBytes
	// renumberMemory covers the old tags, the new ones and the batch.
	renumberMemory = 3 * maxRenumberTags
)

// renumber adds tag sets and removes none: the old ones go with the last state that needs them.
func (s *Server) renumber(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	var packs []api.Renumbering
	if err := r.decode(&packs, api.MaxBatch*wireLeaf+maxRenumberTags, renumberMemory); err != nil {
		return nil, err
	}
	if v.Scheme.TagSize() == 0 {
		return nil, refusef("%s vaults are never renumbered", v.Scheme)
	}
	for _, pack := range packs {
		if err := checkLeaves(pack.Old, pack.Leaf()); err != nil {
			return nil, err
		}
		if pack.New.Count != pack.Old.Tags.Count || len(pack.Deltas) != v.tagsSize(pack.Old) {
			return nil, refusef("pack %s needs a new id and a delta for each of its %d blocks", pack.Old.Root, pack.Old.Tags.Count)
		}
	}
	prover, err := s.checker(ctx, v)
	if err != nil {
		return nil, err
	}
	batch, objects := prover.NewBatch(), make([]blob.Object, len(packs))
	err = inParallel(ctx, len(packs), func(ctx context.Context, i int) (err error) {
		objects[i].Key = v.key(kindTags.of(packs[i].Leaf()))
		objects[i].Data, err = s.renumberOne(ctx, v, prover, batch, packs[i])
		return err
	})
	if err == nil {
		err = batch.Check()
	}
	if err != nil {
		return nil, err
	}
	return nil, s.writeWithinQuota(ctx, v, objects...)
}

func (s *Server) renumberOne(ctx context.Context, v *vault, prover *audit.Prover, batch *audit.Batch, pack api.Renumbering) ([]byte, error) {
	old := make([]byte, v.tagsSize(pack.Old))
	if err := s.readFull(ctx, v.key(kindTags.of(pack.Old)), old, 0); err != nil {
		return nil, err
	}
	tags, err := batch.AddDeltas(pack.Old.Tags, pack.New, old, pack.Deltas)
	if err == nil {
		return tags, nil
	}
	if !wellFormed(prover, pack.Old.Tags, old) {
		return nil, lacksf("its tags of pack %s are damaged: run holdfast repair", pack.Old.Root)
	}
	return nil, refusef("pack %s: %v", pack.Old.Root, err)
}
