package packstore

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// uploads is how many packs are tagged and sent at once: enough to fill a link with a long round trip.
const uploads = 7

// Writer is one attempt to change the replicas' packs. The home's lock must be held, and one goroutine at a time may use it.
type Writer struct {
	store    *Store
	ctx      context.Context
	cancel   context.CancelFunc
	outboxes []*outbox
	// ids are the packs of the next state, twins aside.
	ids     map[storage.PackID]bool
	staging staging
	// everywhere makes it an error for a replica to stay behind.
	everywhere bool
	// keeping leaves in each replica the packs that it has beside those of the next state.
	keeping bool
	// exact says that ids has packs which the next state needs although its head may be the present one.
	exact bool
	// source is where the packs that a replica lacks are read from.
	source *Store

	uploads    *errgroup.Group
	uploadsCtx context.Context
}

// NewWriter starts from the packs of the newest state. The Writer must be closed.
func (s *Store) NewWriter(ctx context.Context) (*Writer, error) {
	ids, err := s.IDs(ctx)
	if err != nil {
		return nil, err
	}
	// What an attempt that failed left behind may be all that fills the disk.
	s.metadata.dir.KeepOnly(ids, 0)
	w := &Writer{store: s, source: s, ids: ids, keeping: s.Replicas.Lead.ByWriter(), staging: staging{dir: cache.In(s.config.Home, "staged")}}
	w.ctx, w.cancel = context.WithCancel(ctx)
	for _, r := range s.Replicas.Active() {
		w.outboxes = append(w.outboxes, &outbox{Replica: r, tagger: r.Secret.NewTagger(), leaves: map[storage.PackID]storage.Leaf{}})
	}
	return w, nil
}

// Close stops the uploads of an attempt that was not committed.
func (w *Writer) Close() {
	w.cancel()
	_ = w.wait() // Whatever went wrong has been returned already.
}

// CheckProviders probes each replica for the blob that its head leads to, and fails if none has it. With a warm
// cache a writer would not notice a provider that went back to an older state, and would build on blobs that are gone.
func (w *Writer) CheckProviders(headBlob func(replica.Head) *Blob) error {
	failures := make([]error, len(w.outboxes))
	var checks sync.WaitGroup
	for i, o := range w.outboxes {
		checks.Go(func() {
			intact, err := Probe(w.ctx, o.Replica, headBlob(o.Head))
			if locate.Blames(err) {
				o.NoteMissing(w.ctx)
				err = fault.Integrityf("the provider at %s does not hold version %d, which the chain anchors; %w: %w", o.URL(), o.Version, fault.Repair, err)
			} else if err != nil {
				o.MarkDown(err)
			}
			if intact == 0 {
				failures[i] = err
				o.fail(err)
			}
		})
	}
	if checks.Wait(); slices.Contains(failures, nil) {
		return nil
	}
	return errors.Join(failures...)
}

// FillOnly leaves the other replicas out of the update, and makes it fail unless this one takes it.
func (w *Writer) FillOnly(id common.Hash) {
	w.outboxes, w.everywhere = slices.DeleteFunc(w.outboxes, func(o *outbox) bool { return o.ID != id }), true
}

// BringBack makes the next state that of some packs of an earlier one. It drops none, so it can itself be undone.
// Nothing is uploaded to a provider that still holds them.
func (w *Writer) BringBack(earlier *Store, ids map[storage.PackID]bool) {
	w.source, w.ids, w.keeping, w.exact = earlier, ids, true, true
	for id := range ids {
		w.markLacking(id)
	}
	for _, o := range w.outboxes {
		if at := slices.IndexFunc(earlier.Replicas.All, func(r *replica.Replica) bool { return r.ID == o.ID }); at >= 0 {
			o.fail(o.bringBack(w.ctx, earlier.Replicas.All[at], ids))
		}
	}
}

// Compare reads packs from a replica's earlier state, and gives another replica its copies anew where they differ.
// A writer that brought that one up to date may have put other bytes under their ids, and no proof would show it.
func (w *Writer) Compare(trusted *replica.Replica, doubted common.Hash, ids []storage.PackID) error {
	at := slices.IndexFunc(w.outboxes, func(o *outbox) bool { return o.ID == doubted })
	if at < 0 || w.outboxes[at].failed() != nil {
		return nil
	}
	o, source := w.outboxes[at], w.store.Earlier(trusted)
	now, _ := o.Packs(w.ctx) // Without its list the replica takes no update.
	for _, id := range ids {
		pack, err := source.wholePack(w.ctx, id)
		if err != nil {
			return err
		}
		w.store.config.Progress(int64(len(pack)), 0)
		if slices.ContainsFunc(StoredAs(id), func(stored storage.PackID) bool {
			leaf := cmp.Or(o.leaves[stored], now.ByID[stored])
			return leaf != storage.Leaf{} && !packCopy{o.Replica, leaf}.isAnchored(pack)
		}) {
			w.store.config.Log.Warn().Str("provider", o.URL()).Msg("a writer has put other bytes in place of a pack; copying it again")
			_, err := o.sendAll(w.ctx, id, pack)
			o.fail(err)
			o.mended = true
		}
	}
	return nil
}

// Keep adds to the next state those of the packs that only some other replica has. A thief can make a replica the
// lead that lacks some, and the others must not then lose them too.
func (w *Writer) Keep(needed func() ([]storage.PackID, error)) error {
	ids, err := needed()
	for _, id := range ids {
		if !w.ids[id] && KindOf(id) != Twin && w.store.Layout(w.ctx, id) != (storage.Layout{}) {
			w.ids[id], w.exact = true, true
			w.markLacking(id)
		}
	}
	return err
}

func (w *Writer) markLacking(id storage.PackID) {
	for _, o := range w.outboxes {
		if packs, err := o.Packs(w.ctx); err == nil && !Lists(packs, id) {
			o.mended = true
		}
	}
}

// Drop leaves a pack out of the next state.
func (w *Writer) Drop(id storage.PackID) { delete(w.ids, id) }

// Tagger is that of a vault's only replica. Its ids adjoin those of the packs that are uploaded.
func (w *Writer) Tagger() *audit.Tagger { return w.outboxes[0].tagger }

// Adopt adds to the next state a pack that the caller has had that replica hold, in place of any with its id.
func (w *Writer) Adopt(leaf storage.Leaf) {
	w.ids[leaf.ID], w.outboxes[0].mended = true, true
	w.outboxes[0].add(leaf)
}

// Upload adds a pack to the next state, and sends it to every replica in the background.
// If the attempt is cut short, the next one gets a Data pack's contents back from Staged.
func (w *Writer) Upload(pack Pack, contents []byte) error {
	w.ids[pack.ID] = true
	layout := storage.NewLayout(blocksFor(len(pack.data)), w.store.config.Parity)
	if pack.data = padTo(pack.data, layout.Data); KindOf(pack.ID) == Metadata {
		if err := w.store.metadata.dir.Write(pack.ID[:], pack.data); err != nil {
			return err
		}
	}
	if w.uploads == nil {
		w.uploads, w.uploadsCtx = errgroup.WithContext(w.ctx)
		w.uploads.SetLimit(uploads)
	}
	ctx := w.uploadsCtx
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	w.uploads.Go(func() error { return w.send(ctx, pack, layout, contents) })
	return nil
}

// send fails only if no replica takes the pack. One that falls out catches up later.
func (w *Writer) send(ctx context.Context, pack Pack, layout storage.Layout, contents []byte) error {
	blocks := slices.Grow(pack.data, layout.Parity*audit.BlockSize)[:(layout.Data+layout.Parity)*audit.BlockSize]
	defer packBuffers.Put(blocks)
	if err := w.store.parityOf(pack.ID, layout).encode(blocks); err != nil {
		return err
	}
	sent := stagedPack{map[common.Hash]storage.Leaf{}, contents}
	var failures []error
	for _, o := range w.outboxes {
		var leaf storage.Leaf
		if o.failed() == nil {
			var err error
			leaf, err = o.sendAll(ctx, pack.ID, blocks)
			o.fail(err)
		}
		if err := o.failed(); err != nil {
			failures = append(failures, err)
		} else {
			sent.leaves[o.ID] = leaf
		}
	}
	if len(sent.leaves) == 0 {
		return errors.Join(failures...)
	}
	if KindOf(pack.ID) == Data {
		if err := w.staging.dir.Write(pack.ID[:], sent.bytes()); err != nil {
			w.store.config.Log.Warn().Err(err).Msg("if this upload is interrupted, it will send this pack again")
		}
	}
	return nil
}

func (w *Writer) wait() error {
	group := w.uploads
	if w.uploads = nil; group == nil {
		return nil
	}
	return group.Wait()
}
