package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packlist"
)

// attempts bounds how often an operation starts over because other writers moved the vault.
const attempts = 20

// Change is one replica's part in an update.
type Change struct {
	*Replica
	// Failure is why the replica has dropped out of the update already.
	Failure error
	// Mended says that its packs have changed, so that it needs a command even if its head stays the same.
	Mended bool
	// Stage has the provider hold all packs of the next state, given those of its present one, and says how the two differ.
	Stage func(ctx context.Context, base *packlist.List) (api.Change, error)
}

func (c Change) failed() error { return cmp.Or(c.Failure, c.Outage()) }

// Committed says where an update has left the vault.
type Committed struct {
	Version uint64
	Root    common.Hash
	// Changed is false if there was nothing new to anchor, and then Receipt is zero.
	Changed bool
	Receipt anchor.Receipt
	// Behind lists the providers whose replica missed the update.
	Behind []string
}

// Commit anchors next in every replica that lacks it. The first that takes a new state decides. The others
// follow now or with a later update, unless everywhere makes it an error for one to stay behind.
func (s *Set) Commit(ctx context.Context, next State, changes []Change, everywhere bool) (Committed, error) {
	owner, result := s.Lead.owner, Committed{Version: next.Version, Root: next.Root}
	decided := next.Head == s.Lead.Head
	var failures []error
	for _, c := range changes {
		// An update by the owner settles what readers have rejected, even if it changes nothing else.
		c.Mended = c.Mended || len(c.Rejected) > 0 && !c.ByWriter() && (isByWriter(c.Command()) || next.Kind == anchor.KindUndo)
		if c.Head == next.Head && !c.Mended && !errors.Is(c.failed(), fault.ErrIntegrity) {
			continue
		}
		own := next
		if next.Head == s.Lead.Head && !c.Mended {
			own.Kind = anchor.KindSync
		}
		receipt, err := c.push(ctx, own, func() bool { return !decided && s.hasWriterMoved(ctx, c.Replica) })
		if err == nil && !decided {
			err = s.checkFork(ctx, c.Replica, next, receipt)
		}
		switch {
		case err == nil && (!decided || c.Mended && !result.Changed):
			decided, result.Changed, result.Receipt = true, true, receipt
		case err == nil:
			owner.Log.Info().Str("provider", c.URL()).Uint64("version", next.Version).Msg("a replica is up to date")
		case (!decided || c.Mended) && (errors.Is(err, errRaced) || errors.As(err, new(inDoubt))):
			return Committed{}, err
		case !errors.Is(err, errRaced) || !c.follow(ctx, own):
			failures, result.Behind = append(failures, err), append(result.Behind, c.URL())
		}
	}
	if !decided || everywhere && len(failures) > 0 {
		return Committed{}, errors.Join(failures...)
	}
	for i, err := range failures {
		owner.Log.Warn().Err(err).Str("provider", result.Behind[i]).Msg("a replica is behind; it catches up with the next update, or with holdfast repair")
	}
	if result.Changed {
		cache.SweepAll(owner.Home)
		cache.Dir(owner.checkpoints.dir).Sweep()
	}
	return result, nil
}

// hasWriterMoved reports whether a writer may have updated another replica since it was read. The owner's update would win
// over that one, which has been reported as stored, so the owner looks just before it signs.
func (s *Set) hasWriterMoved(ctx context.Context, own *Replica) bool {
	return own.MayHaveWriters() && !own.ByWriter() && slices.ContainsFunc(s.All, func(r *Replica) bool { return r != own && r.Moved(ctx) })
}

// push brings the replica to the update's packs, and anchors next in it unless it has been overtaken meanwhile.
func (c Change) push(ctx context.Context, next State, overtaken func() bool) (anchor.Receipt, error) {
	if err := c.failed(); err != nil {
		return anchor.Receipt{}, err
	}
	base, err := c.List(ctx)
	if err != nil && !c.Mended {
		return anchor.Receipt{}, err
	}
	change, err := c.Stage(ctx, base)
	if err != nil {
		return anchor.Receipt{}, err
	}
	list, err := base.Apply(ctx, change.Add, change.Remove, c.wantsPages(base.Len()+len(change.Add)-len(change.Remove)))
	if err != nil {
		return anchor.Receipt{}, err
	}
	if list.IsPaged() && !base.IsPaged() && c.owner.Chain.Version() == 1 {
		c.owner.Log.Warn().Msg("the vault has outgrown the first release, which would take it for damaged: upgrade every home and auditor")
	}
	if renumbered, err := renumber(ctx, c.Replica, list, change.Add); err == nil {
		list = renumbered
	} else {
		c.owner.Log.Warn().Err(err).Str("provider", c.URL()).Msg("could not renumber, so proofs cost more gas for now")
	}
	if overtaken() {
		return anchor.Receipt{}, errRaced
	}
	return anchorState(ctx, c.Replica, next, base, list)
}

// wantsPages keeps a list flat for as long as a provider or an auditor of the first release could be serving it.
// Those would take a paged one for damage, and they know only contract 1.
func (r *Replica) wantsPages(packs int) bool {
	return packs > packlist.MaxFlatPacks || packs > packlist.FewPacks && r.owner.Chain.Version() > 1
}

// follow pushes a decided state to a replica that another writer has moved meanwhile, unless that one went further.
func (c Change) follow(ctx context.Context, next State) bool {
	for range attempts {
		moved, err := c.reload(ctx)
		if err != nil {
			return false
		}
		// A writer's head has not been vetted, so a later generation there proves nothing.
		if moved.Head == next.Head || moved.Head.Generation > next.Head.Generation && !isByWriter(moved.Command()) {
			return true
		}
		if isByWriter(moved.Command()) && moved.Head.Generation >= next.Head.Generation {
			return false
		}
		c.Replica = moved
		if _, err := c.push(ctx, next, func() bool { return false }); !errors.Is(err, errRaced) {
			return err == nil
		}
	}
	return false
}

// checkFork loses the race to a writer that reached another replica first. See supersedes.
func (s *Set) checkFork(ctx context.Context, own *Replica, next State, receipt anchor.Receipt) error {
	mine := anchor.Update{Command: anchor.Command{Vault: own.ID}, Stamp: receipt.Stamp}
	for _, r := range s.All {
		if r == own {
			continue
		}
		// What was there before has been judged, and between an owner and a writer the owner wins.
		rival, head, err := firstReaching(ctx, r, next.Head.Generation, func(u anchor.Update) bool {
			return u.Seq > r.OnChain.Seq && (own.ByWriter() || !isByWriter(u.Command))
		})
		if err != nil {
			return inDoubt{fmt.Errorf("version %d is anchored, but the other replicas could not be checked for a rival: %w", next.Version, err)}
		}
		if rival.Seq != 0 && head != next.Head && (minedBefore(rival, mine) || own.ByWriter() && !isByWriter(rival.Command)) {
			return errRaced
		}
	}
	return nil
}
