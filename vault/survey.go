package vault

import (
	"bytes"
	"context"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

// survey is what proofs showed of every active replica.
type survey struct {
	*snapshot
	replicas []*replicaSurvey
	copies   []*damagedCopy
	// sources says, for each damaged block of a pack, where it can come back from: "" for nowhere.
	sources map[storage.PackID]map[uint32]string
}

type replicaSurvey struct {
	*replica
	// unreachable is why the replica could not be examined.
	unreachable error
	// The provider has lost the params, or the manifest. If nobody else has that either, the packs are unknown.
	paramsLost, manifestLost, packsUnknown bool
	// uncounted is how many blocks lie in unknown packs that no other replica can name either.
	uncounted int
	// check has the packs that proved whole, so that a repair need not have them proved again.
	check *rounds.FullCheck
}

// damagedCopy lists one copy's blocks whose bytes are wrong, and those whose tags alone are.
type damagedCopy struct {
	*suspectCopy
	blocks, tags []uint32
}

func (s *snapshot) survey(ctx context.Context) (*survey, error) {
	found := &survey{snapshot: s, sources: map[storage.PackID]map[uint32]string{}}
	for _, r := range s.active() {
		check, err := s.rounds.NewFullCheck(ctx, r.target())
		if err != nil {
			return nil, err
		}
		rs := &replicaSurvey{replica: r, check: check}
		copies, err := rs.examine(ctx)
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if rs.unreachable = err; err != nil {
			r.down.Store(&err)
		} else if rs.manifestLost {
			r.noteDamage(ctx)
		}
		found.replicas, found.copies = append(found.replicas, rs), append(found.copies, copies...)
	}
	for _, r := range found.replicas {
		if r.packsUnknown && r.unreachable == nil {
			found.addAbsent(ctx, r)
		}
	}
	for _, c := range found.copies {
		s.spoiled.Store(spoiledPack{c.id, original(c.leaf.ID)}, true)
	}
	for _, c := range found.copies {
		if id := original(c.leaf.ID); found.sources[id] == nil {
			found.sources[id] = found.findSources(ctx, id)
		}
	}
	return found, nil
}

// addAbsent lists the packs that a replica should have, by another's manifest, and that its older state lacks.
func (s *survey) addAbsent(ctx context.Context, r *replicaSurvey) {
	held, _ := r.packs(ctx) // The error is what brought us here.
	wanted, err := s.packSet(ctx)
	if err != nil {
		r.uncounted = int(r.onChain.Blocks - min(r.onChain.Blocks, held.manifest.Blocks()))
		return
	}
	s.copies = slices.DeleteFunc(s.copies, func(c *damagedCopy) bool { return c.replica == r.replica && !wanted[original(c.leaf.ID)] })
	for id := range wanted {
		for _, stored := range storedAs(id) {
			if _, has := held.byID[stored]; has {
				continue
			}
			layout := s.layoutOf(ctx, id)
			absent := &damagedCopy{suspectCopy: &suspectCopy{packCopy: packCopy{r.replica, storage.Leaf{ID: stored}}}}
			for block := range uint32(layout.Data + layout.Parity) {
				absent.blocks = append(absent.blocks, block)
			}
			s.copies = append(s.copies, absent)
		}
	}
}

func (r *replicaSurvey) examine(ctx context.Context) ([]*damagedCopy, error) {
	// Without its params a provider can prove nothing, and every block would look damaged.
	params, err := r.remote.Params(ctx)
	if r.paramsLost = locate.Blames(err) || err == nil && !bytes.Equal(params, r.secret.Params()); r.paramsLost {
		err = r.remote.PutParams(ctx, r.secret.Params())
	}
	if err != nil {
		return nil, err
	}
	_, err = r.remote.Manifest(ctx, r.packRoot())
	if r.manifestLost = locate.Blames(err); err != nil && !r.manifestLost {
		return nil, err
	}
	packs, err := r.packs(ctx)
	if r.packsUnknown = locate.Blames(err); err != nil && !r.packsUnknown {
		return nil, err
	}
	damage, err := locate.Search(ctx, r.remote, r.secret.Verifier(), packs.manifest)
	copies := make([]*damagedCopy, len(damage))
	for i := 0; err == nil && i < len(damage); i++ {
		copies[i], err = classify(ctx, packCopy{r.replica, damage[i].Leaf}, damage[i].Blocks)
	}
	if err != nil {
		return nil, err
	}
	damaged := map[storage.Leaf]bool{}
	for _, d := range damage {
		damaged[d.Leaf] = true
	}
	r.check.Credit(slices.DeleteFunc(slices.Clone(packs.manifest), func(leaf storage.Leaf) bool { return damaged[leaf] })...)
	return copies, nil
}

// classify fetches the blocks whose proof failed. One that matches its anchored hash has only a bad tag.
func classify(ctx context.Context, c packCopy, failing []uint32) (*damagedCopy, error) {
	damaged := &damagedCopy{suspectCopy: &suspectCopy{packCopy: c, inspected: true, bad: map[int]bool{}}}
	var intact map[int]goodBlock
	var err error
	if damaged.hashes, err = c.remote.Hashes(ctx, c.leaf); err == nil {
		intact, err = damaged.intactBlocks(ctx, indexes(failing))
	}
	if err != nil && !locate.Blames(err) {
		return nil, err
	}
	for _, block := range failing {
		if intact[int(block)].data != nil {
			damaged.tags = append(damaged.tags, block)
		} else {
			damaged.blocks = append(damaged.blocks, block)
		}
	}
	return damaged, nil
}

func indexes(blocks []uint32) []int {
	converted := make([]int, len(blocks))
	for i, block := range blocks {
		converted[i] = int(block)
	}
	return converted
}

// findSources works out from the proofs alone where each damaged block of a pack survives.
func (s *survey) findSources(ctx context.Context, id storage.PackID) map[uint32]string {
	m := s.mender(ctx, id)
	sources, bad := map[uint32]string{}, map[packCopy][]uint32{}
	var owner *replica
	for _, c := range s.copies {
		if original(c.leaf.ID) == id {
			bad[c.packCopy], owner = c.blocks, c.replica
			for _, block := range c.blocks {
				sources[block] = m.localSource
			}
		}
	}
	gone := map[int]int{}
	for _, block := range slices.Collect(maps.Keys(sources)) {
		for _, c := range m.copies {
			if sources[block] == "" && !slices.Contains(bad[c.packCopy], block) {
				sources[block] = sourceOfCopy(c.packCopy, owner)
			}
		}
		if sources[block] == "" {
			gone[int(block)%m.layout.Stripes()]++
		}
	}
	for block, source := range sources {
		if source == "" && gone[int(block)%m.layout.Stripes()] <= m.layout.Tolerance() {
			sources[block] = sourceParity
		}
	}
	return sources
}

func sourceOfCopy(c packCopy, damaged *replica) string {
	if c.replica == damaged {
		return sourceTwin
	}
	return sourceReplica
}

func (s *survey) isClean() bool {
	return len(s.copies) == 0 && !slices.ContainsFunc(s.replicas, func(r *replicaSurvey) bool { return r.paramsLost || r.manifestLost })
}
