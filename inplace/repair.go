package inplace

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

// RepairOptions says where else the anchored bytes may be, and where the mended objects go. With neither To nor
// Write, a repair mends only what the provider keeps beside the source, and refuses to leave it at that if it
// could mend an object.
type RepairOptions struct {
	// RepairOptions' From lists folders with the source's layout.
	vault.RepairOptions
	// To is a local folder that gets each mended object, whole, under its name.
	To string
	// Write has the provider put them back, which its operator must allow.
	Write bool
	// OnlyRot, with Write, leaves alone each object that is gone or has a new size or time. It suits unattended repairs.
	OnlyRot bool
}

// Repaired says what a repair did.
type Repaired struct {
	vault.Repaired
	// Objects lists those that were written, and Saved the places in the home that hold what they have overwritten.
	Objects, Saved []string
}

// Repair finds the damage and mends it. Unless it has left mended objects outside the source, it then records a full
// check. If anything stays damaged, it returns vault.ErrIntegrity with the list.
func (v *Vault) Repair(ctx context.Context, options RepairOptions) (Repaired, error) {
	if options.To != "" && options.Write {
		return Repaired{}, fault.Usagef("the mended objects go either into a folder or back into the source")
	}
	if err := newRoundGate(v.config).refuseOwnCommand(); err != nil {
		return Repaired{}, err
	}
	r := &repair{options: options, sources: map[string]bool{}, keeper: newKeeper(v.config.Home)}
	for _, path := range options.From {
		local, err := openLocalCopy(path)
		if err != nil {
			return Repaired{}, err
		}
		r.copies = append(r.copies, local)
	}
	owner, err := v.owner.ForRepair(options.Journal)
	if err != nil {
		return Repaired{}, err
	}
	var failure error
	err = owner.Write(ctx, v.on(ctx, func(s *snapshot) error {
		// Damage is no reason to start over, as it would be for an update.
		if failure = r.run(ctx, s); errors.Is(failure, fault.ErrIntegrity) {
			return nil
		}
		return failure
	}))
	r.Saved = r.keeper.saved
	if err = cmp.Or(err, failure); r.own == nil || err != nil && !errors.Is(err, fault.ErrIntegrity) {
		return r.Repaired, err
	}
	err = errors.Join(err, r.conclude(ctx, v))
	return r.Repaired, err
}

// repair is one call of Repair.
type repair struct {
	Repaired
	options RepairOptions
	copies  []objectCopy
	sources map[string]bool
	keeper  *keeper
	// own is the repair of the packs that hold the list.
	own *packstore.Repair
	// outside says that mended objects have not been put into the source.
	outside bool
	// unlisted says that the list of objects could not be had.
	unlisted bool
}

func (r *repair) run(ctx context.Context, s *snapshot) error {
	found, err := s.survey(ctx)
	if err != nil {
		return err
	}
	if r.own, err = found.RestoreInPlace(ctx); err != nil {
		return err
	}
	r.LostBlocks, r.Lost = found.Replicas[0].Unlisted, nil
	if found.unlisted != nil {
		r.LostBlocks, r.unlisted = found.Blocks(), true
		return found.unlisted
	}
	stale, err := r.mendObjects(ctx, found)
	if err != nil {
		return err
	}
	if err := r.mendStore(ctx, found, stale); err != nil {
		return err
	}
	return s.renewParity(ctx)
}

// renewParity has the provider check its parity, which no proof covers, and compute again what it has lost.
func (s *snapshot) renewParity(ctx context.Context) error {
	if s.Parity == 0 {
		return nil
	}
	leaves, err := s.layout(ctx)
	if err != nil {
		return err
	}
	renewed, err := s.replica.Remote.RenewParity(ctx, leaves)
	if renewed > 0 {
		s.config.Log.Warn().Uint32("packs", renewed).Msg("the provider had lost parity, and has computed it again")
	}
	if locate.Blames(err) {
		return nil // What it can't read is among the damage.
	}
	return err
}

// mendObjects writes each object whose every damaged block can be had. It returns the packs that are whole in the
// source now, and whose tags may still be wrong.
func (r *repair) mendObjects(ctx context.Context, found *survey) (stale []*damagedPack, _ error) {
	m := found.newMender(r.copies)
	for rest := found.damaged; len(rest) > 0; {
		// A large object has several packs, and is mended in all of them or in none.
		count := 1
		for count < len(rest) && rest[count].objects[0] == rest[0].objects[0] {
			count++
		}
		job := &mending{repair: r, mender: m, survey: found, packs: rest[:count]}
		whole, err := job.run(ctx)
		if err != nil {
			return nil, err
		}
		if whole {
			stale = append(stale, job.packs...)
		}
		rest = rest[count:]
	}
	slices.SortFunc(r.Lost, func(a, b vault.DamagedFile) int { return strings.Compare(a.Path, b.Path) })
	return stale, nil
}

// mendStore replaces, under fresh tag ids, the list's packs and the tags that could not be mended in place.
func (r *repair) mendStore(ctx context.Context, found *survey, stale []*damagedPack) error {
	s := found.snapshot
	writer, err := s.packs.NewWriter(ctx)
	if err != nil {
		return err
	}
	defer writer.Close()
	broken, err := r.own.Resend(writer)
	if err != nil {
		return err
	}
	for _, c := range found.Copies {
		if len(broken) > 0 {
			r.LostBlocks += len(found.Lost(c))
		}
	}
	var leaves []storage.Leaf
	byLeaf := map[storage.Leaf]*damagedPack{}
	for _, d := range stale {
		leaves, byLeaf[d.Leaf] = append(leaves, d.Leaf), d
	}
	failing, err := locate.Search(ctx, s.replica.Remote, s.replica.Secret.Verifier(), leaves)
	if err != nil {
		return err
	}
	sealer := s.newSealer(writer)
	for _, d := range failing {
		if leaf, err := r.retag(ctx, sealer, byLeaf[d.Leaf].pack, s.remote); errors.Is(err, errNotAnchored) {
			r.LostBlocks += len(d.Blocks)
		} else if err != nil {
			return err
		} else {
			writer.Adopt(leaf)
			r.sources[fromObject] = true
			s.config.Progress(int64(leaf.Tags.Count)*audit.BlockSize, 0)
		}
	}
	command := s.replica.Command()
	_, err = writer.Commit(replica.State{Kind: anchor.KindRepair, Head: s.replica.Head, Version: command.Version, Root: command.CatalogRoot})
	return err
}

// retag reads from a local copy if one has the pack, which saves the download.
func (r *repair) retag(ctx context.Context, with sealer, p *pack, remote remoteCopy) (leaf storage.Leaf, err error) {
	for _, from := range append(slices.Clone(r.copies), remote) {
		if leaf, err = with.retag(ctx, p, from); !errors.Is(err, errNotAnchored) {
			break
		}
	}
	return leaf, err
}

// conclude takes nothing on trust: it has the provider prove what was mended, and puts that on the record.
func (r *repair) conclude(ctx context.Context, v *Vault) (err error) {
	maps.Copy(r.sources, r.own.Sources)
	r.Sources, r.Blocks = slices.Sorted(maps.Keys(r.sources)), max(0, r.own.Damaged-r.LostBlocks)
	switch {
	case r.LostBlocks > 0 && r.options.To == "" && !r.options.Write && slices.ContainsFunc(r.Lost, vault.DamagedFile.Mendable):
		r.Repaired = Repaired{}
		return fault.Usagef("objects in the source are damaged and can be mended, but nothing was written; %w", fault.ChooseTarget)
	case r.options.OnlyRot && slices.ContainsFunc(r.Lost, vault.DamagedFile.Mendable):
		err = fault.Integrityf("objects that are gone or altered can be mended, but were left alone since that may be meant; %w, or if it was, %w",
			fault.ChooseTarget, fault.Accept)
	case r.unlisted:
		err = fault.Integrityf("the list of objects is lost, both at the provider and in this home, and says nothing about the source itself; " +
			"repair from a home that has it, or check the source with its own tool and make a new vault")
	case r.LostBlocks > 0:
		err = fault.Integrityf("%s could not be mended; %w, or %w", display.Count(r.LostBlocks, "block"), fault.GiveCopy, fault.GiveUp)
	}
	if r.outside {
		return err
	}
	release, holdErr := v.HoldSource(ctx)
	if holdErr != nil {
		return errors.Join(err, holdErr)
	}
	defer release()
	now, loadErr := v.load(ctx)
	if loadErr != nil {
		return errors.Join(err, loadErr)
	}
	rounds, recordErr := r.own.Record(ctx, now.set, &packstore.Survey{})
	r.Rounds = describeRounds(rounds, nil)
	return cmp.Or(err, recordErr)
}
