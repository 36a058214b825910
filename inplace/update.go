package inplace

import (
	"context"
	"errors"
	"maps"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// update gathers one scan's changes to the list and the packs, and anchors them.
type update struct {
	*snapshot
	list    *objectlist.List
	writer  *packstore.Writer
	sealer  sealer
	staging *staging

	change         objectlist.Change
	added, dropped int
	// repacked take the place of packs that have lost some of their objects, and emptied have lost all.
	repacked []storage.Leaf
	emptied  []storage.PackID
}

// newUpdate makes sure that the provider has the state to build on. Its writer must be closed.
func (s *snapshot) newUpdate(ctx context.Context, list *objectlist.List) (*update, error) {
	writer, err := s.packs.NewWriter(ctx)
	if err != nil {
		return nil, err
	}
	if err = writer.CheckProviders(s.headBlob); err == nil {
		err = s.bind(ctx)
	}
	if err != nil {
		writer.Close()
		return nil, err
	}
	return &update{snapshot: s, list: list, writer: writer, sealer: s.newSealer(writer), staging: s.newStaging(list)}, nil
}

func (u *update) nextVersion() uint32 { return u.list.Latest().Number + 1 }

func (u *update) add(o *objectlist.Object) {
	o.Since, u.added = u.nextVersion(), u.added+1
	u.change.Objects = append(u.change.Objects, o)
}

// restamp notes an object's new time, so that it need not be proved again by every scan.
func (u *update) restamp(o *objectlist.Object, now source.Info) {
	o.Stamp, o.Mode = now.Stamp, now.Mode
	u.change.Objects = append(u.change.Objects, o)
}

// drop takes objects out of the list and out of their packs. The others in those packs get new tag ids, and stay put.
// It names those of them that the provider has found damaged on the way.
func (u *update) drop(ctx context.Context, dropped map[string]*objectlist.Object) (damaged []string, _ error) {
	if u.dropped = len(dropped); u.list.Latest().Objects+uint64(u.added) == uint64(u.dropped) && u.dropped > 0 {
		return nil, errors.New("that would leave the vault without objects, and an empty source is never anchored")
	}
	packs, err := u.packsUnder(ctx, u.list, maps.Values(dropped))
	if err != nil {
		return nil, err
	}
	for _, old := range leavesOf(packs) {
		next, blocks, err := u.sealer.repack(ctx, packs[old.ID], func(o *objectlist.Object) bool { return dropped[o.Name] == nil }, u.remote)
		if err != nil {
			return nil, err
		} else if next == nil {
			u.emptied = append(u.emptied, old.ID)
			continue
		}
		u.repacked = append(u.repacked, next.leaf)
		for piece := range next.objectsAt(blocks) {
			damaged = append(damaged, next.pieces[piece].Name)
		}
	}
	for _, o := range dropped {
		o.Until = u.nextVersion()
		u.change.Objects = append(u.change.Objects, o)
	}
	return damaged, nil
}

// commit sends no transaction if nothing has changed.
func (u *update) commit(ctx context.Context, groups []*group) (committed replica.Committed, latest objectlist.Version, err error) {
	next := replica.State{Kind: anchor.KindScan, Head: u.replica.Head}
	if u.dropped > 0 {
		next.Kind = anchor.KindAccept
	}
	if latest = u.list.Latest(); len(u.change.Objects) == 0 {
		return replica.Committed{Version: uint64(latest.Number), Root: common.Hash(latest.Root)}, latest, nil
	}
	if err := u.adoptPacks(ctx, groups); err != nil {
		return committed, latest, err
	}
	written, err := u.writeList(ctx, next.Kind)
	if err != nil {
		return committed, latest, err
	}
	next.Head = note.HeadOf(catalog.Pointer{Generation: next.Head.Generation + 1, Head: written.Head})
	next.Version, next.Root = uint64(written.Latest.Number), common.Hash(written.Latest.Root)
	if committed, err = u.writer.Commit(next); err == nil {
		u.staging.clear()
		u.approvals().Remove(u.replica.ID[:])
		u.warnOfGrowth(ctx)
	}
	return committed, written.Latest, err
}

func (u *update) adoptPacks(ctx context.Context, groups []*group) error {
	leaves := u.repacked
	for _, g := range groups {
		leaves = append(leaves, g.Leaves...)
	}
	leaves, err := u.sealer.gather(ctx, leaves)
	for _, leaf := range leaves {
		u.writer.Adopt(leaf)
	}
	for _, id := range u.emptied {
		u.writer.Drop(id)
	}
	return err
}

// writeList uploads the list's new pages, and drops the packs in which none is needed any more.
func (u *update) writeList(ctx context.Context, kind anchor.Kind) (written objectlist.Written, _ error) {
	packer := new(u.writer.NewPacker(packstore.Metadata, func(p packstore.Pack) error { return u.writer.Upload(p, nil) }))
	list, err := u.openListOn(&pages{ctx, u.snapshot, packer})
	if err != nil {
		return written, err
	}
	if u.added+u.dropped > 0 {
		u.change.Version = objectlist.Version{Number: u.nextVersion(), Kind: uint8(kind), Written: uint64(time.Now().Unix())}
	}
	if written, err = list.Write(u.saltKey(), u.change); err != nil {
		return written, err
	}
	before, err := u.packs.IDs(ctx)
	for id := range before {
		if !objectpack.Is(id) && !written.Packs[id] {
			u.writer.Drop(id)
		}
	}
	return written, errors.Join(err, packer.Flush())
}

func (u *update) warnOfGrowth(ctx context.Context) {
	if now, err := u.config.Chain.Status(ctx, u.replica.ID); err == nil && health.IsSuddenGrowth(u.replica.OnChain.Blocks, now.Blocks) {
		u.config.Log.Warn().Msg("this scan has more than doubled the vault; if no backup explains that, the provider may have added filler to thin out the samples")
	}
}
