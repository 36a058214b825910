package countersign

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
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
	step, err := s.stepFrom(ctx, v, section.Head.Root, u.next)
	if err != nil {
		return packs.IfUnknownBase(err, u.base)
	}
	keeps, err := u.checkDrops(v, book, section.Head.Root, step)
	if err != nil {
		return err
	}
	if err := s.requireHeld(ctx, v, book, step.add); err != nil {
		return err
	}
	if err := s.Manifests.Save(ctx, v, u.next, step.from); err != nil {
		return packs.IfUnknownBase(err, u.base)
	}
	book.Promise(section, u.Command, u.base, keeps, time.Now())
	return s.Ledgers.Save(ctx, v, book)
}

// step is what an update changes of the chain's state, whatever list its proposal builds on.
type step struct {
	from        *packlist.List
	add, remove []storage.Leaf
	// blind says that the chain's list is lost, so that the step is from the empty one.
	blind bool
}

func (s *Signer) stepFrom(ctx context.Context, v *vaults.Vault, current storage.Hash, next *packlist.List) (to step, err error) {
	if to.from, err = s.Manifests.Get(ctx, v, current); err == nil {
		to.add, to.remove, err = to.from.Diff(ctx, next)
	}
	if errors.Is(err, blob.ErrNotFound) {
		to = step{from: packlist.Flat(nil), blind: true}
		to.add, err = next.All(ctx)
	}
	return to, err
}

// requireHeld passes over the packs that the provider answers for already, since their damage must not stop
// the update that drops, mends or moves them.
func (s *Signer) requireHeld(ctx context.Context, v *vaults.Vault, book *ledger.Ledger, leaves []storage.Leaf) error {
	fresh, err := s.Manifests.Unlisted(ctx, v, book.AnsweredRoots(), leaves)
	if err != nil {
		return err
	}
	return s.Packs.RequireDurable(ctx, v, fresh)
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
func (u update) checkDrops(v *vaults.Vault, book *ledger.Ledger, current storage.Hash, change step) (keeps bool, _ error) {
	locked := book.InForce() > 0
	switch {
	case !locked && !u.isWriters():
		return false, nil
	case !change.blind:
		if err := u.checkObjectPacks(change); err != nil {
			return false, err
		}
		dropped, drops := lock.Drops(change.remove, change.add, v.Scheme.TagSize() > 0)
		if !drops {
			return locked, nil
		} else if u.isWriters() {
			return false, api.Errorf(api.CodeDenied, "a writer may only add packs, and the command drops pack %s", dropped.Root)
		}
	case u.isWriters():
		return false, api.Errorf(api.CodeUnknownBase, "it has no list of packs for pack root %s, so it can't tell what a writer's command drops", current)
	}
	if held := book.HeldRoots(); len(held) >= api.MaxHolds && !slices.Contains(held, current) {
		return false, api.Refusef("the lock holds %d dropped states, which is the most: no update may drop packs until one is let go", len(held))
	}
	return false, nil
}

// checkObjectPacks keeps a writer from making a vault look in place, which could then not be locked. It may renumber such packs.
func (u update) checkObjectPacks(change step) error {
	if !u.isWriters() {
		return nil
	}
	known := map[storage.PackID]bool{}
	for _, leaf := range change.remove {
		if objectpack.Is(leaf.ID) {
			known[leaf.ID] = true
		}
	}
	for _, leaf := range change.add {
		if objectpack.Is(leaf.ID) && !known[leaf.ID] {
			return api.Errorf(api.CodeDenied, "pack %s has the id of a pack of objects, which a writer may not add", leaf.Root)
		}
	}
	return nil
}
