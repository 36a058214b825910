package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

// uploads is how many packs are tagged and sent at once: enough to fill a link with a long round trip.
const uploads = 7

// outbox is what one attempt at an update has sent to one replica.
// Its tagger is made for that attempt, so no tag id can be issued twice.
type outbox struct {
	*replica
	tagger *audit.Tagger
	// mended is set if the replica needs an update even though the catalog stays the same.
	mended bool

	mu     sync.Mutex
	leaves map[storage.PackID]storage.Leaf
	// failure is why the replica takes no further part in the attempt.
	failure error
}

func newOutbox(r *replica) *outbox {
	return &outbox{replica: r, tagger: r.secret.NewTagger(), leaves: map[storage.PackID]storage.Leaf{}}
}

func (o *outbox) fail(err error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.failure == nil {
		o.failure = err
	}
}

func (o *outbox) failed() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.failure != nil {
		return o.failure
	}
	return o.outage()
}

func (o *outbox) note(leaf storage.Leaf) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.leaves[leaf.ID] = leaf
}

// tag masks and tags a pack for this replica. The result may share memory with pack or scratch.
func (o *outbox) tag(id storage.PackID, pack, scratch []byte) (leaf storage.Leaf, stored, tags []byte, err error) {
	if mask := o.maskFor(id); mask != noMask {
		scratch = slices.Grow(scratch, len(pack))[:len(pack)]
		mask.apply(scratch, pack, 0)
		pack = scratch
	}
	extent, stored, tags, err := o.tagger.Tag(pack)
	if err != nil {
		return storage.Leaf{}, nil, nil, fmt.Errorf("tag a pack: %w", err)
	}
	root := storage.MerkleRoot(storage.HashBlocks(stored, o.secret.Scheme().StoredBlockSize()))
	return storage.Leaf{ID: id, Root: root, Tags: extent}, stored, tags, nil
}

// send stores one copy of a pack, under fresh tag ids.
func (o *outbox) send(ctx context.Context, id storage.PackID, pack []byte) (storage.Leaf, error) {
	var scratch []byte
	if o.maskFor(id) != noMask && len(pack) > catalogPackBytes {
		scratch = packBuffers.get()
		defer packBuffers.put(scratch)
	}
	leaf, stored, tags, err := o.tag(id, pack, scratch)
	if err != nil {
		return leaf, err
	}
	if err := o.registered(ctx, func() error { return o.remote.StagePack(ctx, leaf, stored, tags) }); err != nil {
		return leaf, fmt.Errorf("upload a pack: %w", err)
	}
	o.note(leaf)
	return leaf, nil
}

// uploader sends each new pack to every replica, in the background.
type uploader struct {
	outboxes []*outbox
	parity   float64
	// sent is told of each pack once it is durable, with its leaf in each replica that has it.
	sent func(newPack, map[[32]byte]storage.Leaf)

	group *errgroup.Group
	ctx   context.Context
}

func (u *uploader) start(ctx context.Context, pack newPack) error {
	if u.group == nil {
		u.group, u.ctx = errgroup.WithContext(ctx)
		u.group.SetLimit(uploads)
	}
	groupCtx := u.ctx
	if groupCtx.Err() != nil {
		return context.Cause(groupCtx)
	}
	u.group.Go(func() error { return u.send(groupCtx, pack) })
	return nil
}

func (u *uploader) wait() error {
	group := u.group
	if u.group = nil; group == nil {
		return nil
	}
	return group.Wait()
}

// send fails only if no replica takes the pack. One that falls out catches up later.
func (u *uploader) send(ctx context.Context, pack newPack) error {
	blocks, err := withParity(pack.data, u.parity)
	if err != nil {
		return err
	}
	defer packBuffers.put(blocks)
	leaves := map[[32]byte]storage.Leaf{}
	var failures []error
	for _, o := range u.outboxes {
		var leaf storage.Leaf
		for _, id := range storedAs(pack.id) {
			if o.failed() == nil {
				leaf, err = o.send(ctx, id, blocks)
				o.fail(err)
			}
		}
		if err := o.failed(); err != nil {
			failures = append(failures, err)
		} else {
			leaves[o.id] = leaf
		}
	}
	if len(leaves) == 0 {
		return errors.Join(failures...)
	}
	u.sent(pack, leaves)
	return nil
}
