package vault

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// conclude takes nothing on trust: it has the replicas prove again, and then lets the contract judge.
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
	requests := r.closingRounds(ctx, after.snapshot)
	repaired.Rounds, err = after.runRounds(ctx, requests)
	if !after.isClean() {
		err = errors.Join(damage.Catalog, fault.Integrityf("%s could not be mended; give repair a local copy with --from or a journal "+
			"with --journal, or remove and prune what is lost. holdfast get still restores every intact file", display.Count(repaired.LostBlocks, "block")))
	}
	return repaired, err
}

// closingRounds cover what was damaged, lost blocks too, so that no pass hides a loss. With no damage they are plain rounds.
func (r *repair) closingRounds(ctx context.Context, s *snapshot) (requests []rounds.Request) {
	for _, replica := range s.active() {
		at := slices.IndexFunc(r.replicas, func(surveyed *replicaSurvey) bool { return surveyed.id == replica.id })
		if replica.onChain.Blocks == 0 || at < 0 || r.replicas[at].unreachable != nil {
			continue
		}
		request := rounds.Request{Target: replica.target()}
		if packs, err := replica.packs(ctx); err == nil {
			before, _ := r.replicas[at].packs(ctx)
			for _, leaf := range packs.manifest {
				if _, old := before.byID[leaf.ID]; !old && len(r.copies) > 0 {
					for block := range leaf.Tags.Count {
						r.touched.add(original(leaf.ID), block)
					}
				}
			}
			if request.Scope = r.touched.scopeIn(packs); len(request.Scope) > 0 {
				request.State, request.Exhaustive = replica.onChain.State, true
			}
		}
		requests = append(requests, request)
	}
	return requests
}
