package countersign

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// commit makes the promise durable. Collection can't run between its checks and its writes.
func (s *Signer) commit(ctx context.Context, chain *vaults.Chain, v *vaults.Vault, u update) error {
	book, err := s.Ledgers.Open(ctx, v)
	if err != nil {
		return err
	}
	section := book.On(chain)
	if err := u.admit(book, section); err != nil {
		return err
	}
	if err := u.checkDeal(ctx, section); err != nil {
		return err
	}
	keeps, err := s.checkDrops(ctx, v, book, section.Head.Root, u)
	if err != nil {
		return err
	}
	// The provider answers for the packs of these states already, so their damage must not stop
	// the update that drops, mends or moves them.
	fresh := u.next
	for _, root := range slices.Backward(book.AnsweredRoots()) {
		if anchored, err := s.Manifests.Get(ctx, v, root); err == nil {
			fresh, _ = anchored.Diff(fresh)
		} else if !errors.Is(err, blob.ErrNotFound) {
			return err
		}
	}
	if err := s.Packs.RequireDurable(ctx, v, fresh); err != nil {
		return err
	}
	if root := storage.Hash(u.PackRoot); len(u.next) > 0 {
		if err := packs.WriteManifest(ctx, v, root, u.next.Bytes()); err != nil {
			return err
		}
		s.Manifests.Remember(v, root, u.next)
	}
	book.Promise(section, u.Command, u.base, keeps, time.Now())
	return s.Ledgers.Save(ctx, v, book)
}

// admit refuses a command that could not land, or that the ledger has no room for.
func (u update) admit(book *ledger.Ledger, section *ledger.Section) error {
	head := section.Head
	if to, moving := book.MovedTo(section); moving {
		return api.Refusef("the vault has begun to move to contract %s, and takes no more updates here: run holdfast migrate --to-contract %[1]s", to)
	}
	if err := u.follows(head); err != nil {
		return err
	}
	switch writer, listed := section.Standing.Writer(u.Writer); {
	case u.isWriters() && (!listed || !writer.IsValid(head.Now)):
		return api.Errorf(api.CodeDenied, "the command names %s, which is not a writer of the vault, or has expired", u.Writer)
	case u.isWriters() && book.AwaitsMove(section): // Against the empty state, any command only adds.
		return api.Errorf(api.CodeDenied, "the vault is moving here from another contract, so its first update must be the owner's: run holdfast migrate --to-contract %s", section.Chain.Contract())
	case section.Rivals(u.Command, head.Now) >= maxRivals:
		return api.Refusef("it has signed %d commands for update %d: submit one, or wait until they expire", maxRivals, u.Seq)
	case book.IsFull(u.isWriters()):
		return api.Refusef("it has signed too many commands of this vault that are not yet final: try again when they are")
	}
	return nil
}

// checkDrops reports whether an update of a locked vault keeps every pack of the chain's state. It refuses
// a writer's that does not, and one that would need a hold too many.
func (s *Signer) checkDrops(ctx context.Context, v *vaults.Vault, book *ledger.Ledger, current storage.Hash, u update) (keeps bool, _ error) {
	locked := book.InForce() > 0
	if !locked && !u.isWriters() {
		return false, nil
	}
	before, err := s.Manifests.Get(ctx, v, current)
	switch {
	case err == nil:
		if err := u.checkObjectPacks(before.Manifest); err != nil {
			return false, err
		}
		dropped, drops := lock.Drops(before.Manifest, u.next, v.Scheme.TagSize() > 0)
		if !drops {
			return locked, nil
		} else if u.isWriters() {
			return false, api.Errorf(api.CodeDenied, "a writer may only add packs, and the command drops pack %s", dropped.Root)
		}
	case !errors.Is(err, blob.ErrNotFound):
		return false, err
	case u.isWriters():
		return false, api.Errorf(api.CodeUnknownBase, "it has no list of packs for pack root %s, so it can't tell what a writer's command drops", current)
	}
	if held := book.HeldRoots(); len(held) >= api.MaxHolds && !slices.Contains(held, current) {
		return false, api.Refusef("the lock holds %d dropped states, which is the most: no update may drop packs until one is let go", len(held))
	}
	return false, nil
}

// checkObjectPacks keeps a writer from making a vault look in place, which could then not be locked. It may renumber such packs.
func (u update) checkObjectPacks(before storage.Manifest) error {
	if !u.isWriters() {
		return nil
	}
	known := map[storage.PackID]bool{}
	for _, leaf := range before {
		if objectpack.Is(leaf.ID) {
			known[leaf.ID] = true
		}
	}
	for _, leaf := range u.next {
		if objectpack.Is(leaf.ID) && !known[leaf.ID] {
			return api.Errorf(api.CodeDenied, "pack %s has the id of a pack of objects, which a writer may not add", leaf.Root)
		}
	}
	return nil
}
