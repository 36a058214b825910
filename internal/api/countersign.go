package api

import (
	"cmp"
	"context"
	"errors"
	"math"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// A provider that restarted during an upload reads the new packs back: about this many blocks
// in each period of the client's patience, on a slow disk.
const blocksPerPatience = 8192

// Proposal is the body of Vault.Countersign: anchor.Command less its vault, the owner's or
// the writer's signature of it, and its manifest as a change to the one whose pack root is Base.
type Proposal struct {
	Seq                                uint64
	Previous                           common.Hash
	Kind                               anchor.Kind
	Version                            uint64
	PackRoot, CatalogRoot, ExtentsHash common.Hash
	Blocks                             uint64
	Head                               []byte
	Expiry                             uint64

	Signature   []byte
	Base        storage.Hash
	Add, Remove []storage.Leaf
	// Writer is left out of an owner's proposal, which an earlier release can therefore read.
	Writer common.Address `rlp:"optional"`
	// Paged says which form the new manifest has. It is left out in the same way.
	Paged bool `rlp:"optional"`
}

// Change is the body of Vault.Draft.
type Change struct{ Add, Remove []storage.Leaf }

func (c Change) size() int { return len(c.Add) + len(c.Remove) }

// cut takes removals first, so that no part lists a pack twice.
func (c Change) cut(size int) (first, rest Change) {
	removed := min(size, len(c.Remove))
	added := min(size-removed, len(c.Add))
	return Change{c.Add[:added], c.Remove[:removed]}, Change{c.Add[added:], c.Remove[removed:]}
}

// Command is the one proposed for a vault.
func (p Proposal) Command(vault common.Hash) anchor.Command {
	return anchor.Command{
		Vault: vault, Seq: p.Seq, Previous: p.Previous, Kind: p.Kind, Version: p.Version,
		PackRoot: p.PackRoot, CatalogRoot: p.CatalogRoot, ExtentsHash: p.ExtentsHash, Blocks: p.Blocks,
		Head: p.Head, Expiry: chainTime(p.Expiry), Writer: p.Writer,
	}
}

// chainTime reads another party's seconds, of which the contract keeps 40 bits.
func chainTime(seconds uint64) time.Time {
	return time.Unix(int64(min(seconds, math.MaxUint32<<8)), 0).UTC()
}

// Countersign returns the provider's signature, verified, of a command whose manifest is next.
// Only the difference from base is sent, unless the provider has lost that. ErrNotFound means
// that it lacks a new pack, which Holds can name; ErrStale, that the chain has moved on.
func (v Vault) Countersign(ctx context.Context, command anchor.Command, ownerSignature []byte, base, next *packlist.List) ([]byte, error) {
	signature, err := v.propose(ctx, command, ownerSignature, base, next)
	if errors.Is(err, ErrUnknownBase) {
		// With the anchored manifest back, the provider does not insist on packs that it has lost.
		if err := v.PutManifest(ctx, base); err != nil && !errors.Is(err, ErrRefused) {
			return nil, err
		}
		signature, err = v.propose(ctx, command, ownerSignature, packlist.Flat(nil), next)
	}
	if err != nil {
		return nil, err
	}
	return signature, v.client.checkSignature(ctx, command, signature)
}

func (v Vault) propose(ctx context.Context, c anchor.Command, ownerSignature []byte, base, next *packlist.List) ([]byte, error) {
	add, remove, err := base.Diff(ctx, next)
	change, root, most := Change{add, remove}, base.Root(), cmp.Or(v.client.config.MostChanges, MaxChanges)
	// Two flat lists always go in one request, which is all that a provider of the first release knows.
	for err == nil && change.size() > most && (base.IsPaged() || next.IsPaged()) {
		var part Change
		part, change = change.cut(most)
		root, err = v.Draft(ctx, root, part)
	}
	if err != nil {
		return nil, err
	}
	// The provider goes through every page of a list that it makes anew, or that is anchored again as it is.
	work := workFor(Change{add, remove})
	if next.IsPaged() && (!base.IsPaged() || base.Root() == next.Root()) {
		work += next.Len() / MaxBatch
	}
	return v.client.do(ctx, call{method: http.MethodPost, path: v.path("/commands"), work: work, limit: maxSmallReply, message: Proposal{
		c.Seq, c.Previous, c.Kind, c.Version, c.PackRoot, c.CatalogRoot, c.ExtentsHash, c.Blocks, c.Head, uint64(c.Expiry.Unix()),
		ownerSignature, root, change.Add, change.Remove, c.Writer, next.IsPaged(),
	}})
}

func workFor(c Change) int {
	return 1 + int(storage.Manifest(c.Add).Blocks()/blocksPerPatience) + c.size()/MaxBatch
}

// Draft has the provider apply a change to a list of packs or to an earlier draft, and returns the root of the result.
func (v Vault) Draft(ctx context.Context, base storage.Hash, change Change) (storage.Hash, error) {
	return exchange[storage.Hash](ctx, v, call{method: http.MethodPost, path: v.path("/manifests/%s/drafts", base), message: change, work: workFor(change), limit: maxSmallReply})
}
