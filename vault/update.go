package vault

import (
	"context"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/storage"
)

// update is one attempt to change the vault, starting from a snapshot. It is the
// catalog.Store of the trees that it writes. Only claim may be called concurrently.
type update struct {
	*snapshot
	*catalogLog
	ctx context.Context

	outboxes []*outbox
	uploader *uploader
	chunks   packer
	nodes    packer

	// packs are those of the next state, twins aside.
	packs map[storage.PackID]bool
	// added lists the blobs of the finished packs, and newNodes finds the nodes among them.
	added    []catalog.Placed
	newNodes map[catalog.ID]catalog.Location
	cost     uint64

	claimMu     sync.Mutex
	claimed     map[catalog.ID]struct{}
	staged      map[storage.PackID]stagedPack
	stagedIndex *catalog.Index
	resumed     map[storage.PackID]bool

	// What the commit is to write. If it is nothing, no transaction is sent.
	newVersion *catalog.Version
	// newNotes go along with a new version or a rewrite.
	newNotes catalog.Notes
	// rewrite replaces the whole log; its blobs are those outside the new packs.
	rewrite *logRewrite
	// mustReachAll makes it an error for a replica to stay behind.
	mustReachAll bool
}

type logRewrite struct {
	blobs    []catalog.Placed
	versions []catalog.Version
}

func (s *snapshot) newUpdate(ctx context.Context) (*update, error) {
	log, err := s.loadLog(ctx)
	if err != nil {
		return nil, err
	}
	packs, err := s.packSet(ctx)
	if err != nil {
		return nil, err
	}
	u := &update{
		snapshot: s, catalogLog: log, ctx: ctx, packs: packs,
		newNodes: map[catalog.ID]catalog.Location{}, claimed: map[catalog.ID]struct{}{},
		stagedIndex: catalog.NewIndex(), resumed: map[storage.PackID]bool{},
	}
	for _, r := range s.active() {
		u.outboxes = append(u.outboxes, newOutbox(r))
	}
	u.uploader = &uploader{outboxes: u.outboxes, parity: s.settings.Parity, sent: u.noteStaged}
	u.chunks, u.nodes = packer{kind: dataPack, send: u.sendPack}, packer{kind: catalogPack, send: u.sendPack}
	return u, nil
}

func (u *update) sendPack(pack newPack) error {
	u.packs[pack.id] = true
	u.added = append(u.added, pack.blobs...)
	if kindOf(pack.id) == catalogPack {
		pack.data = padTo(pack.data, layoutFor(pack.data, u.settings.Parity).Data)
		if err := u.catalogCache.write(pack.id[:], pack.data); err != nil {
			return err
		}
	}
	return u.uploader.start(u.ctx, pack)
}

// abandonPacks goes back to the snapshot's packs, when what was sent turns out to change nothing.
func (u *update) abandonPacks() (err error) {
	if err := u.uploader.wait(); err != nil {
		return err
	}
	u.packs, err = u.packSet(u.ctx)
	return err
}

func (u *update) noteStaged(pack newPack, leaves map[[32]byte]storage.Leaf) {
	if kindOf(pack.id) != dataPack {
		return
	}
	if err := u.stagedCache.write(pack.id[:], stagedPack{leaves, pack.blobs}.bytes()); err != nil {
		u.log.Warn().Err(err).Msg("if this upload is interrupted, it will send this pack again")
	}
}

// claim names a chunk, and reports whether the caller is the one to store it.
// A file in its first group, whose epoch is 0, may share a chunk of any epoch.
func (u *update) claim(hash storage.Hash, epoch uint32) (ref catalog.Ref, isNew bool) {
	ref = u.keys.Ref(hash, epoch)
	id := u.keys.ID(ref)
	if _, found := u.index.Find(id); found {
		return ref, false
	}
	if later, found := u.index.LaterEpoch(id); found && epoch == 0 {
		return u.keys.Ref(hash, later), false
	}
	u.claimMu.Lock()
	defer u.claimMu.Unlock()
	if _, taken := u.claimed[id]; taken || u.resume(id) {
		return ref, false
	}
	u.claimed[id] = struct{}{}
	return ref, true
}

// resume takes the staged pack that holds a chunk, if there is one, into the update.
func (u *update) resume(id catalog.ID) bool {
	at, found := u.stagedIndex.Find(id)
	if found {
		u.resumed[at.Pack] = true
	}
	return found
}

func (u *update) adoptResumed() {
	for id := range u.resumed {
		u.packs[id] = true
		u.added = append(u.added, u.staged[id].blobs...)
		for _, blob := range u.staged[id].blobs {
			u.cost += uint64(blob.Length)
		}
		for _, o := range u.outboxes {
			if leaf, sent := u.staged[id].leaves[o.id]; sent {
				o.note(leaf)
			}
		}
	}
	clear(u.resumed)
}

func (u *update) addChunk(ref catalog.Ref, sealed []byte) error {
	u.cost += uint64(len(sealed))
	_, err := u.chunks.add(u.keys.ID(ref), sealed)
	return err
}

// Load implements catalog.Store.
func (u *update) Load(ref catalog.Ref) ([]byte, error) {
	at, isNew := u.newNodes[u.keys.ID(ref)]
	switch {
	case !isNew:
		return u.store(u.ctx).Load(ref)
	case at.Pack == u.nodes.open.id:
		return catalog.Open(nil, ref.Key, u.nodes.open.data[at.Offset:][:at.Length])
	}
	return u.loadCatalogBlob(u.ctx, ref.Key, at)
}

// Save implements catalog.Store.
func (u *update) Save(ref catalog.Ref, plain []byte) error {
	if _, stored := u.index.Find(u.keys.ID(ref)); stored {
		return nil
	}
	return u.addNode(ref, plain)
}

// addNode writes a node even if an older pack holds it.
func (u *update) addNode(ref catalog.Ref, plain []byte) error {
	id := u.keys.ID(ref)
	if _, written := u.newNodes[id]; written {
		return nil
	}
	at, err := u.nodes.add(id, catalog.Seal(nil, ref.Key, plain))
	u.newNodes[id] = at
	u.cost += uint64(at.Length)
	return err
}

func (u *update) nextNumber() uint32 { return u.latest().Number + 1 }

func (u *update) fileWriter(epoch uint32) catalog.FileWriter {
	return catalog.FileWriter{Keys: u.keys, Store: u, Order: u.settings.Order, Epoch: epoch}
}

func (u *update) newNames() catalog.Names { return catalog.Names{Keys: u.keys, Store: u} }

// editNames makes the next version out of the latest, unless nothing changes.
func (u *update) editNames(kind anchor.Kind, weights map[string]uint64, change func(*catalog.Editor) error) error {
	latest := u.latest()
	editor, err := u.newNames().Edit(latest.Names.Hash)
	if err != nil {
		return err
	}
	if err := change(editor); err != nil {
		return err
	}
	next := catalog.Version{Number: u.nextNumber(), Kind: uint8(kind), Written: time.Now().Unix()}
	if next.Names, err = editor.Finish(); err != nil {
		return err
	}
	if next.Names.Hash == latest.Names.Hash && weights == nil {
		return nil
	}
	if err := u.reweigh(&next, weights); err != nil {
		return err
	}
	if next.Root() != latest.Root() || next.Weights != latest.Weights {
		u.newVersion = &next
	}
	return nil
}
