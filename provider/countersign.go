package provider

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// maxRivals bounds what an owner can make the provider keep for one sequence number.
	maxRivals = 64
	// The provider's node may be this far behind the owner's.
	lagWait = 2 * time.Second
	lagPoll = 200 * time.Millisecond
)

var errNotOnChain = refusef("its chain and contract have no such vault with this provider and key: check that both use the same")

// behind is a refusal that the next chain block may lift.
type behind struct{ error }

func (b behind) Unwrap() error { return b.error }

// update is a command with the manifests before and after it.
type update struct {
	anchor.Command
	base storage.Hash
	next storage.Manifest
}

func (s *Server) countersign(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	var proposal api.Proposal
	if err := r.decode(&proposal, api.MaxPacks*wireLeaf, 0); err != nil {
		return nil, err
	}
	u := update{Command: proposal.Command(v.id), base: proposal.Base}
	if err := s.chain.Domain().Check(u.Command, proposal.Signature, v.Owner); err != nil {
		return nil, refusef("%v", err)
	}
	prover, err := s.checker(ctx, v)
	if err != nil {
		return nil, err
	}
	if u.next, err = s.applyProposal(r, proposal); err != nil {
		return nil, err
	}
	if err := u.check(v); err != nil {
		return nil, err
	}
	if err := s.promote(r, prover, proposal.Add); err != nil {
		return nil, err
	}
	for giveUp := time.Now().Add(lagWait); ; {
		err = s.exclusively(ctx, v, func(ctx context.Context) error { return s.commit(ctx, v, u) })
		if !errors.As(err, new(behind)) || time.Now().After(giveUp) || !pause(ctx, lagPoll) {
			break
		}
	}
	if err != nil {
		return nil, err
	}
	s.untidy.add(v.id, s.config.CollectEvery)
	return s.chain.Sign(u.Command)
}

func (s *Server) applyProposal(r *request, proposal api.Proposal) (storage.Manifest, error) {
	base, err := s.packList(r.Context(), r.vault, proposal.Base)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, api.Errorf(api.CodeUnknownBase, "it has no list of packs for pack root %s", proposal.Base)
	} else if err != nil {
		return nil, err
	}
	if len(base.Manifest)+len(proposal.Add)-len(proposal.Remove) > api.MaxPacks {
		return nil, refusef("a vault has at most %d packs: prune it", api.MaxPacks)
	}
	if err := s.loading.Acquire(r.Context(), 1); err != nil {
		return nil, err
	}
	defer s.loading.Release(1)
	next, err := base.Apply(proposal.Add, proposal.Remove)
	if err != nil {
		return nil, refusef("%v", err)
	}
	return next, nil
}

// check holds the command against its manifest. Any difference would make rounds unanswerable.
func (u update) check(v *vault) error {
	switch extents := u.next.Extents(); {
	case storage.Hash(u.PackRoot) != u.next.Root():
		return refusef("the command's pack root is not that of its packs")
	case u.ExtentsHash != extents.Hash():
		return refusef("the command's extents are not those of its packs")
	case u.Blocks != extents.Blocks():
		return refusef("the command has %d blocks, but its packs have %d", u.Blocks, extents.Blocks())
	case len(extents) > v.Scheme.MaxExtents():
		return refusef("the vault would have %d extents, and a proof can name %d: renumber it", len(extents), v.Scheme.MaxExtents())
	}
	return nil
}

func (u update) follows(head standing) error {
	switch {
	case !head.Exists:
		return behind{errNotOnChain}
	case head.closed:
		return refusef("the vault is closed")
	case u.Seq > head.Seq+1:
		return behind{api.Errorf(api.CodeStale, "the command is update %d, but its chain has only %d", u.Seq, head.Seq)}
	case u.Seq <= head.Seq || u.Previous != head.Hash:
		return api.Errorf(api.CodeStale, "the command does not follow update %d, which is the vault's latest", head.Seq)
	case u.Expiry.Before(head.now):
		return api.Errorf(api.CodeStale, "the command has expired")
	case u.Expiry.After(head.now.Add(anchor.MaxLifetime)):
		return refusef("the command expires more than %s after the chain's time", anchor.MaxLifetime)
	}
	return nil
}

// commit makes the promise durable. Collection can't run between its checks and its writes.
func (s *Server) commit(ctx context.Context, v *vault, u update) error {
	book, head, err := s.openLedger(ctx, v)
	if err != nil {
		return err
	}
	if err := u.follows(head); err != nil {
		return err
	}
	if book.rivals(u.Command, head.now) >= maxRivals {
		return refusef("it has signed %d commands for update %d: submit one, or wait until they expire", maxRivals, u.Seq)
	}
	fresh, err := s.unanchored(ctx, v, u.next, append(book.lostRoots(), head.Root))
	if err != nil {
		return err
	}
	err = inParallel(ctx, len(fresh), func(ctx context.Context, i int) error {
		held, err := s.hasPack(ctx, v, fresh[i], kindTags)
		if err == nil && !held {
			return errNotHeld(fresh[i])
		}
		return err
	})
	if err != nil {
		return err
	}
	// A pack that is there may still be one whose upload was never acknowledged.
	kinds := []kind{kindPack, kindTags}
	err = inParallel(ctx, len(kinds), func(ctx context.Context, i int) error { return s.store.Sync(ctx, v.folderOf(kinds[i])) })
	if err != nil {
		return err
	}
	if root := storage.Hash(u.PackRoot); len(u.next) > 0 {
		if err := s.write(ctx, v, v.manifestObjects(root, u.next.Bytes())...); err != nil {
			return err
		}
		s.cacheList(v, root, u.next)
	}
	book.promise(u.Command, u.base, time.Now())
	return s.saveLedger(ctx, v, book)
}

// unanchored lists the packs that are in none of the given states. The provider answers for the
// others already, so their damage must not stop the update that drops or mends them.
func (s *Server) unanchored(ctx context.Context, v *vault, packs storage.Manifest, roots []storage.Hash) (storage.Manifest, error) {
	for _, root := range slices.Backward(roots) {
		anchored, err := s.packList(ctx, v, root)
		if err == nil {
			packs, _ = anchored.Diff(packs)
		} else if !errors.Is(err, blob.ErrNotFound) {
			return nil, err
		}
	}
	return packs, nil
}
