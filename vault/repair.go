package vault

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// RepairOptions names sources beside parity and the replicas.
type RepairOptions struct {
	// Journal is the folder of an auditor's journal.
	Journal string
	// From lists local files and folders that may hold the lost content, under any names.
	From []string
}

// Repaired says what a repair did.
type Repaired struct {
	// Blocks counts the damaged blocks and tags that were mended or replaced, and LostBlocks those that remain.
	Blocks, LostBlocks int
	// Sources lists where they came from.
	Sources []string
	// Lost lists exactly what can't be read.
	Lost   []DamagedFile
	Rounds []Audited
}

// Repair finds the damage, mends it, brings every replica up to date, and records a full check of
// each. If anything stays lost, it returns ErrIntegrity with the list.
func (v *Vault) Repair(ctx context.Context, options RepairOptions) (repaired Repaired, err error) {
	for _, path := range options.From {
		if _, err := os.Stat(path); err != nil {
			return repaired, fmt.Errorf("read the local copy: %w", err)
		}
	}
	if v, err = v.forMending(options.Journal); err != nil {
		return repaired, err
	}
	found, err := v.settledSurvey(ctx)
	if err != nil {
		return repaired, err
	}
	if !slices.ContainsFunc(found.replicas, func(r *replicaSurvey) bool { return r.unreachable == nil }) {
		return repaired, found.unexamined()
	}
	work := &repair{survey: found, from: options.From, used: map[string]bool{}}
	if err := work.restoreInPlace(ctx); err != nil {
		return repaired, err
	}
	_, replaceErr := v.write(ctx, anchor.KindRepair, work.replace)
	if replaceErr != nil && !errors.Is(replaceErr, fault.ErrIntegrity) {
		return repaired, replaceErr
	}
	if len(work.pending) > 0 {
		if _, _, err := v.release(ctx); err != nil {
			return repaired, err
		}
	}
	repaired, err = work.conclude(ctx)
	return repaired, errors.Join(err, replaceErr, found.unexamined())
}

// settledSurvey does not take packs that a prune dropped meanwhile for damage.
func (v *Vault) settledSurvey(ctx context.Context) (found *survey, err error) {
	err = v.read(ctx, func(s *snapshot) (err error) {
		if found, err = s.survey(ctx); err == nil && !found.isClean() {
			return fault.ErrIntegrity
		}
		return err
	})
	if errors.Is(err, fault.ErrIntegrity) && found != nil {
		err = nil
	}
	return found, err
}

// repair never tags an old id again. What it puts back under an old id is, by its anchored hash,
// the very bytes that the id was issued for; all else goes through a new update's fresh tagger.
type repair struct {
	*survey
	from []string
	used map[string]bool
	// pending are the copies that only an update can mend.
	pending       []*damagedCopy
	damagedBlocks int
}

// restoreInPlace does what needs no update.
func (r *repair) restoreInPlace(ctx context.Context) error {
	for _, replica := range r.replicas {
		if r.damagedBlocks += replica.uncounted; replica.manifestLost && !replica.packsUnknown && replica.unreachable == nil {
			packs, _ := replica.packs(ctx) // The survey has read it.
			if err := replica.remote.PutManifest(ctx, packs.manifest); err != nil {
				return fmt.Errorf("restore the list of packs at %s: %w", replica.url(), err)
			}
		}
	}
	for _, c := range r.copies {
		r.damagedBlocks += len(c.blocks) + len(c.tags)
		err := r.restoreCopy(ctx, c)
		if isUnreachable(err) || ctx.Err() != nil {
			return err
		}
		if err == nil {
			err = stillProves(ctx, c.packCopy)
		}
		if err != nil {
			r.log.Debug().Err(err).Stringer("pack", c.leaf.Root).Msg("the pack can't be mended in place")
			r.pending = append(r.pending, c)
		}
	}
	return nil
}

var errNoSource = fault.Integrityf("no source has it")

func stillProves(ctx context.Context, c packCopy) error {
	damage, err := locate.Search(ctx, c.remote, c.secret.Verifier(), []storage.Leaf{c.leaf})
	if err == nil && len(damage) > 0 {
		return fault.Integrityf("its tags are damaged too")
	}
	return err
}

func (r *repair) restoreCopy(ctx context.Context, c *damagedCopy) error {
	if stored, tags, found := r.journaled(c.packCopy); found {
		r.used[sourceJournal] = true
		if len(c.blocks) == 0 {
			return c.remote.PutTags(ctx, c.leaf, tags)
		}
		if c.hashes == nil || len(c.tags) > 0 || len(c.blocks) == int(c.leaf.Tags.Count) {
			return c.remote.PutPack(ctx, c.leaf, stored, tags)
		}
	}
	if c.hashes == nil || len(c.blocks) == 0 {
		return errNoSource
	}
	m := r.mender(ctx, c.leaf.ID)
	m.avoid(r.copies)
	good := m.blocks(ctx, indexes(c.blocks))
	var blocks []api.Block
	for _, index := range c.blocks {
		if block := good[int(index)]; block.data != nil {
			stored, err := c.restored(index, block.data)
			if err != nil {
				return err
			}
			blocks = append(blocks, api.Block{Index: index, Data: stored})
			r.used[block.sourceFor(c.replica)] = true
		}
	}
	if len(blocks) == 0 {
		return errNoSource
	}
	if err := c.remote.Mend(ctx, c.leaf, c.hashes, blocks); err != nil {
		return err
	}
	c.blocks = slices.DeleteFunc(slices.Clone(c.blocks), func(index uint32) bool { return good[int(index)].data != nil })
	return nil
}

// restored is a block's stored form, but only if that is the one which was anchored.
func (c *damagedCopy) restored(index uint32, block []byte) ([]byte, error) {
	return c.rebuild(index, block, func(hash [32]byte) bool { return hash == c.hashes[index] })
}

// replace sends the pending copies anew under fresh ids, and empties the packs that can't be made whole.
func (r *repair) replace(u *update) error {
	broken := map[storage.PackID]bool{}
	for _, o := range u.outboxes {
		if surveyed := r.of(o.replica); surveyed != nil && surveyed.unreachable != nil {
			o.down.Store(&surveyed.unreachable)
			continue
		}
		packs, err := o.packs(u.ctx)
		if o.mended = locate.Blames(err); o.mended {
			r.used[sourceReplica] = true
		}
		for _, c := range r.pending {
			id := original(c.leaf.ID)
			if c.id != o.id || packs.byID[c.leaf.ID] != c.leaf || !u.packs[id] {
				continue
			}
			if err := r.resend(u, o, c); errors.Is(err, fault.ErrIntegrity) {
				broken[id] = true
			} else if err != nil {
				return err
			}
		}
	}
	if len(broken) == 0 {
		return nil
	}
	return r.salvage(u, broken)
}

func (r *repair) resend(u *update, o *outbox, c *damagedCopy) error {
	id := original(c.leaf.ID)
	if slices.ContainsFunc(c.blocks, func(block uint32) bool { return r.sources[id][block] == "" }) {
		return errNoSource
	}
	u.spoiled.Store(spoiledPack{o.id, id}, true)
	pack, err := u.wholePack(u.ctx, id)
	if err != nil {
		return err
	}
	for _, block := range c.blocks {
		r.used[r.sources[id][block]] = true
	}
	u.progress(int64(len(pack)), 0)
	o.mended = true
	if len(c.blocks) > 0 || o.secret.Scheme().TagSize() == 0 {
		_, err = o.send(u.ctx, c.leaf.ID, pack)
		return err
	}
	leaf, _, tags, err := o.tag(c.leaf.ID, pack, nil)
	if err != nil {
		return err
	}
	o.note(leaf)
	return o.remote.PutTags(u.ctx, leaf, tags)
}
