package mend

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// The ways in which a pack stays damaged although its provider did all that it was asked.
var (
	ErrNoSource = fault.Integrityf("no source has it")
	ErrUnproved = fault.Integrityf("it still fails its proof")
)

// RestoreBlocks writes blocks in their stored form, takes them off the damage, and has the pack proved again.
func (t Target) RestoreBlocks(ctx context.Context, d *Damage, blocks []api.Block) error {
	if len(blocks) == 0 {
		return ErrNoSource
	}
	if err := t.Remote.Mend(ctx, d.Leaf, d.Hashes, blocks); err != nil {
		return err
	}
	d.Blocks = slices.DeleteFunc(slices.Clone(d.Blocks), func(index uint32) bool {
		return slices.ContainsFunc(blocks, func(block api.Block) bool { return block.Index == index })
	})
	return t.confirm(ctx, d.Leaf)
}

// RestorePack mends from a verified copy of the pack's stored bytes and tags. It sends no more of them than it must.
func (t Target) RestorePack(ctx context.Context, d *Damage, stored, tags []byte) (err error) {
	switch {
	case len(d.Blocks) == 0:
		if err = t.Remote.PutTags(ctx, d.Leaf, tags); err == nil {
			err = t.confirm(ctx, d.Leaf)
		}
	case d.Hashes != nil && len(d.Tags) == 0 && len(d.Blocks) < int(d.Leaf.Tags.Count):
		size, blocks := t.Scheme.StoredBlockSize(), make([]api.Block, len(d.Blocks))
		for i, index := range d.Blocks {
			blocks[i] = api.Block{Index: index, Data: stored[int(index)*size:][:size]}
		}
		err = t.RestoreBlocks(ctx, d, blocks)
	default:
		return t.replacePack(ctx, d.Leaf, stored, tags)
	}
	// Bad bytes may have hidden a bad tag, so the whole pack is the last resort.
	if locate.Blames(err) {
		return t.replacePack(ctx, d.Leaf, stored, tags)
	}
	return err
}

func (t Target) replacePack(ctx context.Context, leaf storage.Leaf, stored, tags []byte) error {
	if err := t.Remote.PutPack(ctx, leaf, stored, tags); err != nil {
		return err
	}
	return t.confirm(ctx, leaf)
}

func (t Target) confirm(ctx context.Context, leaf storage.Leaf) error {
	damage, err := t.search(ctx, leaf)
	if err == nil && len(damage) > 0 {
		return ErrUnproved
	}
	return err
}

// FromJournal is a whole repair for someone who has a journal and no other source.
func (t Target) FromJournal(ctx context.Context, copies journal.Vault, list *packlist.List) (mended, lost []locate.Damage, err error) {
	params, err := copies.Params()
	if err == nil {
		err = t.Remote.PutParams(ctx, params) // This also brings back the provider's copy of the terms.
	}
	if err != nil && !errors.Is(err, journal.ErrAbsent) {
		return nil, nil, fmt.Errorf("restore the params: %w", err)
	}
	if err := t.Remote.PutManifest(ctx, list); err != nil {
		return nil, nil, fmt.Errorf("restore the manifest: %w", err)
	}
	manifest, err := list.All(ctx)
	if err != nil {
		return nil, nil, err
	}
	found, err := t.Examine(ctx, manifest)
	for _, d := range found {
		failing := d.Failing()
		stored, tags, err := copies.Pack(d.Leaf)
		if err == nil {
			err = t.RestorePack(ctx, d, stored, tags)
		}
		switch {
		case err == nil:
			mended = append(mended, failing)
		case errors.Is(err, journal.ErrAbsent), errors.Is(err, ErrUnproved):
			lost = append(lost, failing)
		default:
			return mended, lost, fmt.Errorf("restore pack %s: %w", d.Leaf.Root, err)
		}
	}
	return mended, lost, err
}
