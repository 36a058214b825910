package packstore

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// outbox is what one Writer has sent to one replica. Its tagger is made for that Writer, so no tag id can be issued twice.
type outbox struct {
	*replica.Replica
	tagger *audit.Tagger
	// mended is set if the replica needs an update even though the vault's head stays the same.
	mended bool

	mu     sync.Mutex
	leaves map[storage.PackID]storage.Leaf
	// failure is why the replica takes no further part in the update.
	failure error
}

func (o *outbox) fail(err error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.failure = cmp.Or(o.failure, err)
}

func (o *outbox) failed() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	return cmp.Or(o.failure, o.Outage())
}

func (o *outbox) add(leaf storage.Leaf) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.leaves[leaf.ID] = leaf
}

// tag masks and tags a pack for this replica. The result may share memory with pack or scratch.
func (o *outbox) tag(id storage.PackID, pack, scratch []byte) (leaf storage.Leaf, stored, tags []byte, err error) {
	mask, err := maskFor(o.Replica, id)
	if err != nil {
		return leaf, nil, nil, err
	} else if mask != (Mask{}) {
		scratch = slices.Grow(scratch, len(pack))[:len(pack)]
		mask.apply(scratch, pack, 0)
		pack = scratch
	}
	extent, stored, tags, err := o.tagger.Tag(pack)
	if err != nil {
		return storage.Leaf{}, nil, nil, fmt.Errorf("tag a pack: %w", err)
	}
	root := storage.MerkleRoot(storage.HashBlocks(stored, o.Secret.Scheme().StoredBlockSize()))
	return storage.Leaf{ID: id, Root: root, Tags: extent}, stored, tags, nil
}

// send stores one copy of a pack, under fresh tag ids.
func (o *outbox) send(ctx context.Context, id storage.PackID, pack []byte) (storage.Leaf, error) {
	var scratch []byte
	if mask, _ := maskFor(o.Replica, id); mask != (Mask{}) && len(pack) > metadataPackBytes {
		scratch = packBuffers.Get()
		defer packBuffers.Put(scratch)
	}
	leaf, stored, tags, err := o.tag(id, pack, scratch)
	if err != nil {
		return leaf, err
	}
	if err := o.Registered(ctx, func() error { return o.Remote.StagePack(ctx, leaf, stored, tags) }); err != nil {
		return leaf, fmt.Errorf("upload a pack: %w", err)
	}
	o.add(leaf)
	return leaf, nil
}

// sendAll stores a pack and its twin, if it has one, and returns the last leaf.
func (o *outbox) sendAll(ctx context.Context, id storage.PackID, pack []byte) (leaf storage.Leaf, err error) {
	for _, stored := range StoredAs(id) {
		if leaf, err = o.send(ctx, stored, pack); err != nil {
			break
		}
	}
	return leaf, err
}

// bringBack takes those of the packs that the replica had then, has since dropped, and still holds.
func (o *outbox) bringBack(ctx context.Context, then *replica.Replica, ids map[storage.PackID]bool) error {
	before, _ := then.Packs(ctx) // What it can't list is copied from the others.
	now, _ := o.Packs(ctx)
	dropped := slices.DeleteFunc(slices.Clone(before.Manifest), func(leaf storage.Leaf) bool {
		return !ids[original(leaf.ID)] || now.ByID[leaf.ID].Root == leaf.Root
	})
	held, err := o.Remote.Holds(ctx, dropped)
	for i := range held {
		if held[i] {
			o.add(dropped[i])
			o.mended = true
		}
	}
	return err
}
