package packstore

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

// Repair mends what a survey found. It never tags an old id again. What it puts back under an old id is, by its
// anchored hash, the very bytes that the id was issued for; all else goes through a Writer's fresh tagger.
type Repair struct {
	// Damaged counts the blocks that could not be proved at the start, and Sources says where blocks came back from.
	Damaged int
	Sources map[string]bool

	survey *Survey
	// pending are the copies that only an update can mend.
	pending []DamagedCopy
}

// RestoreInPlace begins a repair with all that needs no update. It fails if no replica could be examined.
func (s *Survey) RestoreInPlace(ctx context.Context) (*Repair, error) {
	if !slices.ContainsFunc(s.Replicas, func(r *Examined) bool { return r.unreachable == nil }) {
		return nil, s.Unexamined()
	}
	for _, r := range s.Replicas {
		if r.ManifestLost && !r.packsUnknown && r.unreachable == nil {
			if err := r.RestoreList(ctx); err != nil {
				return nil, fmt.Errorf("restore the list of packs at %s: %w", r.URL(), err)
			}
		}
	}
	repair := &Repair{Damaged: s.Blocks(), Sources: map[string]bool{}, survey: s}
	for _, c := range s.Copies {
		err := repair.restore(ctx, c)
		if errors.Is(err, api.ErrUnreachable) || ctx.Err() != nil {
			return nil, cmp.Or(err, context.Cause(ctx))
		} else if err != nil {
			s.store.config.Log.Debug().Err(err).Stringer("pack", c.Leaf.Root).Msg("the pack can't be mended in place")
			repair.pending = append(repair.pending, c)
		}
	}
	return repair, nil
}

func (r *Repair) restore(ctx context.Context, c DamagedCopy) error {
	target := mendTarget(c.Replica)
	if stored, tags, found := c.Replica.Journaled(c.Leaf); found {
		r.Sources[sourceJournal] = true
		return target.RestorePack(ctx, c.Damage, stored, tags)
	}
	if c.Hashes == nil || len(c.Blocks) == 0 {
		return mend.ErrNoSource
	}
	rebuilder := r.survey.store.rebuilder(ctx, c.Leaf.ID)
	rebuilder.avoid(r.survey.Copies)
	good := rebuilder.blocks(ctx, c.Blocks)
	var blocks []api.Block
	for _, index := range c.Blocks {
		if block := good[index]; block.data != nil {
			stored, err := c.copy().restored(index, block.data, c.Hashes)
			if err != nil {
				return err
			}
			blocks = append(blocks, api.Block{Index: index, Data: stored})
			r.Sources[block.sourceFor(c.Replica)] = true
		}
	}
	return target.RestoreBlocks(ctx, c.Damage, blocks)
}

// Pending reports whether some copy could not be mended in place.
func (r *Repair) Pending() bool { return len(r.pending) > 0 }

// Confirmed reports whether every pack has been proved since it was mended, so that no second survey is needed.
func (r *Repair) Confirmed() bool {
	return !r.Pending() && !slices.ContainsFunc(r.survey.Replicas, func(e *Examined) bool { return e.packsUnknown })
}

// Resend sends the pending copies anew under fresh tag ids. It returns the packs that can't be made whole.
func (r *Repair) Resend(w *Writer) (broken map[storage.PackID]bool, err error) {
	broken = map[storage.PackID]bool{}
	for _, o := range w.outboxes {
		if examined := r.survey.of(o.ID); examined != nil && examined.unreachable != nil {
			o.MarkDown(examined.unreachable)
			continue
		}
		packs, err := o.Packs(w.ctx)
		if o.mended = locate.Blames(err); o.mended {
			r.Sources[sourceReplica] = true
		}
		for _, c := range r.pending {
			id := original(c.Leaf.ID)
			if c.Replica.ID != o.ID || packs.ByID[c.Leaf.ID] != c.Leaf {
				continue
			}
			if wanted, err := w.next.has(w.ctx, id); err != nil {
				return nil, err
			} else if !wanted {
				continue
			}
			if err := r.resend(w, o, c); errors.Is(err, fault.ErrIntegrity) {
				broken[id] = true
			} else if err != nil {
				return nil, err
			}
		}
	}
	return broken, nil
}

func (r *Repair) resend(w *Writer, o *outbox, c DamagedCopy) error {
	if len(r.survey.Lost(c)) > 0 {
		return mend.ErrNoSource
	}
	id := original(c.Leaf.ID)
	w.store.markDamaged(o.Replica, id)
	pack, err := w.store.wholePack(w.ctx, id)
	if err != nil {
		return err
	}
	for _, block := range c.Blocks {
		r.Sources[r.survey.sources[id][block]] = true
	}
	w.store.config.Progress(int64(len(pack)), 0)
	o.mended = true
	if len(c.Blocks) > 0 || o.Secret.Scheme().TagSize() == 0 {
		_, err = o.send(w.ctx, c.Leaf.ID, pack)
		return err
	}
	leaf, _, tags, err := o.tag(c.Leaf.ID, pack, nil)
	if err != nil {
		return err
	}
	o.add(leaf)
	return o.Remote.PutTags(w.ctx, leaf, tags)
}

// Record puts the repair's result on chain, for each replica as it is now. after is a survey
// of that state, or an empty one if the repair is Confirmed.
func (r *Repair) Record(ctx context.Context, now *replica.Set, after *Survey) ([]replica.Audited, error) {
	return replica.InParallel(now.Active(), func(mended *replica.Replica) ([]replica.Audited, error) {
		examined := cmp.Or(after.of(mended.ID), r.survey.of(mended.ID))
		if mended.OnChain.Blocks == 0 || examined == nil || examined.unreachable != nil {
			return nil, nil
		}
		// Where blocks stay lost, a round over those has the contract itself record the loss.
		if scope := after.scopeOfDamage(ctx, mended); len(scope) > 0 {
			return now.RunRounds(ctx, rounds.Request{Target: mended.Target(), Scope: scope, State: mended.OnChain.State, Exhaustive: true})
		}
		audited, err := mended.RecordFullCheck(ctx, examined.check)
		if err == nil {
			err = mended.ForgetDamage() // The check began before the survey noted what has now been mended.
		}
		return audited, err
	})
}

func (s *Survey) scopeOfDamage(ctx context.Context, r *replica.Replica) audit.Scope {
	packs, err := r.Packs(ctx)
	if err != nil {
		return nil
	}
	var lost []locate.Damage
	for _, c := range s.Copies {
		if c.Replica.ID == r.ID {
			lost = append(lost, c.Failing())
		}
	}
	return locate.Scope(packs.Manifest, lost)
}
