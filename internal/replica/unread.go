package replica

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Unread is a vault of which only the contract's state is known, and perhaps the terms.
type Unread struct {
	anchor.Vault
	Cause error
	// moot says that the owner can do without it.
	moot bool
}

// HoldsData reports whether its provider is still bound to keep something.
func (u Unread) HoldsData() bool { return !u.Closed && u.Seq > 0 }

func (u Unread) hasTerms() bool { return u.Created.Block != 0 }

// mayBeAheadOf goes by the chain blocks of their last updates, since the contract's state shows no version.
func (u Unread) mayBeAheadOf(r *Replica) bool { return u.Latest.Block >= r.OnChain.Latest.Block }

// Unread lists the owner's vaults that the last call of Family could not read, and that may be replicas.
func (o *Owner) Unread() []Unread {
	return slices.DeleteFunc(slices.Clone(o.allUnread()), func(u Unread) bool { return u.moot })
}

func (o *Owner) allUnread() []Unread {
	if unread := o.unread.Load(); unread != nil {
		return *unread
	}
	return nil
}

// noteUnread warns once. Reading goes on, or one provider that is gone would lock the owner out of all others.
func (o *Owner) noteUnread(ctx context.Context, unread []Unread, family []*Replica) {
	unread = slices.DeleteFunc(unread, func(u Unread) bool { return u.hasTerms() && !o.inFamily(u.Terms, family[0].Note) })
	for i, u := range unread {
		// One that has closed with the newest versions is a loss, which must not pass in silence.
		overtaken := slices.ContainsFunc(family, func(r *Replica) bool { return !u.mayBeAheadOf(r) })
		unread[i].moot = u.Seq == 0 || u.Closed && overtaken || o.hasAbandoned(ctx, u)
	}
	if before := o.unread.Swap(&unread); before == nil || len(*before) < len(unread) {
		for _, u := range o.Unread() {
			o.Log.Warn().Stringer("vault", u.ID).Msg("this key has another vault, whose terms or updates the node has dropped; " +
				"if it is a replica, it may have newer versions, and is not used until its provider is named once, as replica-url")
		}
	}
}

// hasAbandoned needs the owner's own word: a provider's notice makes its versions no less wanted.
func (o *Owner) hasAbandoned(ctx context.Context, u Unread) bool {
	if o.checkpoints.isAbandoned(u.ID) {
		return true
	} else if u.ClosesAt.IsZero() {
		return false
	}
	notices, _ := o.Chain.HistoryOf(ctx, u.Vault, anchor.Query{Types: []anchor.RecordType{anchor.RecordClose}, Last: 1}) // Without it, the vault counts.
	return len(notices) == 1 && notices[0].ClosedBy == u.Owner
}

// abandon notes in the home that the owner can do without the vault. It gives notice only on one that is known to be a
// replica: without its terms, it may as well be the only copy of other files.
func (o *Owner) abandon(ctx context.Context, u Unread) (ended Ended, err error) {
	const provider = "an unknown provider"
	if ended = (Ended{u.ID, provider, common.Hash{}, u.ClosesAt}); u.ClosesAt.IsZero() && u.hasTerms() {
		if ended, err = o.giveNotice(ctx, u.ID, provider); err != nil {
			return ended, err
		}
	}
	return ended, o.checkpoints.abandon(u.ID)
}

// checkNoneAhead keeps a write from forking the vault, and so later overwriting versions that only an unread replica has.
func (o *Owner) checkNoneAhead(set *Set) error {
	for _, u := range o.Unread() {
		if short := u.ID.Hex()[:10]; u.mayBeAheadOf(set.Lead) {
			return fmt.Errorf("nothing was changed, since vault %s of this key may be a replica with newer versions, and the node has dropped "+
				"its updates; %w, or if that provider is gone for good, %w", short, fault.LocateReplica.For(short), fault.AbandonReplica.For(short))
		}
	}
	return nil
}
