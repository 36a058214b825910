package vault

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// conclude takes nothing on trust: it has the replicas prove again, and puts that on the record.
func (r *repair) conclude(ctx context.Context) (Repaired, error) {
	repaired := Repaired{Sources: slices.Sorted(maps.Keys(r.used))}
	after := &survey{}
	var err error
	if len(r.pending) > 0 || slices.ContainsFunc(r.replicas, func(s *replicaSurvey) bool { return s.packsUnknown }) {
		after, err = r.settledSurvey(ctx)
	} else {
		after.snapshot, err = r.load(ctx)
	}
	if err != nil {
		return repaired, err
	}
	for _, c := range after.copies {
		repaired.LostBlocks += len(c.blocks) + len(c.tags)
	}
	for _, replica := range after.replicas {
		repaired.LostBlocks += replica.uncounted
	}
	repaired.Blocks = max(0, r.damagedBlocks-repaired.LostBlocks)
	damage, err := after.describe(ctx)
	if err != nil {
		return repaired, err
	}
	repaired.Lost = slices.DeleteFunc(damage.Files, DamagedFile.Mendable)
	repaired.Rounds, err = inParallel(after.active(), func(replica *replica) ([]Audited, error) { return r.closingRound(ctx, after, replica) })
	if !after.isClean() {
		err = errors.Join(damage.Catalog, fault.Integrityf("%s could not be mended; %w", display.Count(repaired.LostBlocks, "block"), fault.RepairFromCopy))
	}
	return repaired, err
}

// closingRound is a full check. Where blocks stay lost it is a round over those, so that the contract itself records the loss.
func (r *repair) closingRound(ctx context.Context, after *survey, replica *replica) ([]Audited, error) {
	surveyed := cmp.Or(after.of(replica), r.of(replica))
	if replica.onChain.Blocks == 0 || surveyed == nil || surveyed.unreachable != nil {
		return nil, nil
	}
	var lost []locate.Damage
	for _, c := range after.copies {
		if c.id == replica.id {
			lost = append(lost, locate.Damage{Leaf: c.leaf, Blocks: slices.Sorted(slices.Values(slices.Concat(c.blocks, c.tags)))})
		}
	}
	if packs, err := replica.packs(ctx); err == nil {
		if scope := locate.Scope(packs.manifest, lost); len(scope) > 0 {
			return after.runRounds(ctx, []rounds.Request{{Target: replica.target(), Scope: scope, State: replica.onChain.State, Exhaustive: true}})
		}
	}
	audited, err := replica.record(ctx, surveyed.check)
	if err == nil {
		// The check began before the survey noted what has now been mended.
		err = replica.damageNote().Forget()
	}
	return audited, err
}

// of finds what the survey showed of a replica, or nil.
func (s *survey) of(r *replica) *replicaSurvey {
	if at := slices.IndexFunc(s.replicas, func(surveyed *replicaSurvey) bool { return surveyed.id == r.id }); at >= 0 {
		return s.replicas[at]
	}
	return nil
}
