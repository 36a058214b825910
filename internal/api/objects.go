package api

import (
	"context"
	"net/http"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// MaxMapBytes bounds the map of a pack of objects in RLP.
const MaxMapBytes = storage.MaxPackBlocks * (source.MaxName + 64)

// Binding is what a provider needs to show a source as a vault's packs.
type Binding struct {
	Source string
	Key    objectpack.Key
	// Parity is the share of parity blocks that it keeps for each pack, in hundredths of a percent.
	Parity uint32
}

// ObjectPack is the body of Vault.StageObjects.
type ObjectPack struct {
	Map objectpack.Map
	// Checksums are those of each piece's bytes, as the owner read them.
	Checksums []uint32
	Hashes    []storage.Hash
	Tags      []byte
}

// Repacking makes a pack of some pieces of another. No object is sent, moved or tagged again.
type Repacking struct {
	Old, New storage.Leaf
	// Keep lists the pieces that stay, by their place in the old map.
	Keep []uint32
	// Deltas turn the old tags of their blocks into the new ones.
	Deltas []byte
}

// Restoration is the body of Vault.Restore.
type Restoration struct {
	// Packs hold the objects, in order.
	Packs   []storage.Leaf
	Objects []source.Info
}

// Bind tells the provider which source the vault audits. Calling it again restores what was lost.
func (v Vault) Bind(ctx context.Context, binding Binding) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/source"), message: binding})
	return err
}

// StageObjects is StagePack for a pack whose bytes the provider reads from the source. If it finds others there, it
// stores nothing, and the result lists the pieces at fault by their place in the map.
func (v Vault) StageObjects(ctx context.Context, leaf storage.Leaf, pack ObjectPack) ([]uint32, error) {
	request := call{method: http.MethodPut, path: v.path("/objects/%x", leaf.Append(nil)), message: pack, work: 5, limit: maxSmallReply}
	differing, err := exchange[[]uint32](ctx, v, request)
	if slices.ContainsFunc(differing, func(piece uint32) bool { return int(piece) >= len(pack.Map) }) {
		return nil, v.client.badReplyf("it names a piece that the pack does not have")
	}
	return differing, err
}

// CheckTags has staged tags checked now, so that their packs can be proved before an update names them.
// Those that fail are dropped, which shows in the proofs.
func (v Vault) CheckTags(ctx context.Context, leaves []storage.Leaf) error {
	for batch := range slices.Chunk(leaves, MaxBatch) {
		work := 1 + int(storage.Manifest(batch).Blocks()/blocksPerPatience)
		if _, err := v.client.do(ctx, call{method: http.MethodPost, path: v.path("/checks"), message: batch, work: work}); err != nil {
			return err
		}
	}
	return nil
}

// Repack adds a pack and removes none. It lists in order the blocks of the new one that the provider has found
// damaged on the way. ErrNotFound means that the old one's map, tags or hashes are lost.
func (v Vault) Repack(ctx context.Context, repacking Repacking) ([]uint32, error) {
	damaged, err := exchange[[]uint32](ctx, v, call{method: http.MethodPost, path: v.path("/repack"), message: repacking, work: 5, limit: maxSmallReply})
	slices.Sort(damaged)
	return damaged, err
}

// PutMap restores the map of a pack of the anchored state.
func (v Vault) PutMap(ctx context.Context, leaf storage.Leaf, pieces objectpack.Map) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/maps/%x", leaf.Append(nil)), message: pieces})
	return err
}

// FromParity fetches the damaged blocks of a pack of objects that its parity gives back, masked and unverified.
func (v Vault) FromParity(ctx context.Context, leaf storage.Leaf) ([]Block, error) {
	request := call{method: http.MethodGet, path: v.path("/parity/%x", leaf.Append(nil)), work: 5, limit: int(leaf.Tags.Count) * MaxStoredBlock}
	return exchange[[]Block](ctx, v, request)
}

// RenewParity has parity that is lost or damaged computed again for whole packs, and counts those packs.
func (v Vault) RenewParity(ctx context.Context, leaves []storage.Leaf) (renewed uint32, _ error) {
	const packsAtOnce = 16
	for batch := range slices.Chunk(leaves, packsAtOnce) {
		count, err := exchange[uint32](ctx, v, call{method: http.MethodPost, path: v.path("/parity"), message: batch, work: packsAtOnce, limit: maxSmallReply})
		if renewed += count; err != nil {
			return renewed, err
		}
	}
	return renewed, nil
}

// PutPatch hands over the masked blocks that a Restore of the pack's objects will need.
func (v Vault) PutPatch(ctx context.Context, leaf storage.Leaf, hashes []storage.Hash, blocks []Block) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/patches/%x", leaf.Append(nil)), message: Mending{hashes, blocks}})
	return err
}

// Restore has objects written back into the source, each from its intact blocks and its packs' patches.
func (v Vault) Restore(ctx context.Context, restoration Restoration) error {
	work := 5*len(restoration.Packs) + len(restoration.Objects)/8
	_, err := v.client.do(ctx, call{method: http.MethodPost, path: v.path("/restore"), message: restoration, work: work})
	return err
}
