package faults

import (
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// mostExtents is how many extents a vault may have before an update renumbers it.
const mostExtents = 256

// fragment brings the vault to mostExtents in one update, where puts would take hundreds. It adds
// packs that no file uses, each under a run of its own; blocks gives the length of the i-th.
func (o *owner) fragment(blocks func(i int) int) storage.Manifest {
	t, ctx := o.t, o.t.Context()
	state, base := o.onChain(), o.manifest()
	key, err := hkdf.Key(sha256.New, o.secret[:], state.Terms.Salt[:], "holdfast/1/tags", 32)
	check(t, err)
	secret, err := audit.NewSecret(audit.Compact, [32]byte(key), o.id)
	check(t, err)

	leaves := make([]storage.Leaf, mostExtents-len(base.Extents()))
	var uploads errgroup.Group
	uploads.SetLimit(4)
	for i := range leaves {
		uploads.Go(func() error {
			pack, leaf := make([]byte, blocks(i)*audit.BlockSize), &leaves[i]
			_, _ = rand.Read(pack) // never fails
			copy(leaf.ID[:len(leaf.ID)-1], pack)
			extent, stored, tags, err := secret.NewTagger().Tag(pack)
			if err != nil {
				return err
			}
			leaf.Root, leaf.Tags = storage.MerkleRoot(storage.HashBlocks(stored, audit.BlockSize)), extent
			return o.remote.StagePack(ctx, *leaf, stored, tags)
		})
	}
	check(t, uploads.Wait())
	next, err := base.Apply(leaves, nil)
	check(t, err)

	now, err := o.chain.Now(ctx)
	check(t, err)
	command := state.Latest.Command
	command.Seq, command.Previous, command.Kind = state.Seq+1, state.State, anchor.KindSync
	command.PackRoot, command.ExtentsHash, command.Blocks = common.Hash(next.Root()), next.Extents().Hash(), next.Blocks()
	command.Expiry = now.Add(time.Hour).Truncate(time.Second)
	byOwner, err := o.chain.Sign(command)
	check(t, err)
	byProvider, err := o.remote.Countersign(ctx, command, byOwner, o.list(), packlist.Flat(next))
	check(t, err)
	_, err = o.chain.Update(ctx, command, byOwner, byProvider)
	check(t, err)
	return next
}
