package inplace

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/vault"
)

// Audit opens a round and waits for its outcome, as vault.Vault's does. A path narrows it to the objects there.
func (v *Vault) Audit(ctx context.Context, options vault.AuditOptions) ([]vault.Audited, error) {
	if err := options.Check(); err != nil {
		return nil, err
	}
	release, err := v.HoldSource(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	var audited []replica.Audited
	var paths []string
	err = v.owner.Repeat(ctx, func(set *replica.Set) (again bool, _ error) {
		s, err := v.snapshotOf(set)
		if err != nil {
			return false, err
		}
		var scope func(*replica.Packs) audit.Scope
		if options.Path != "" || options.Files > 0 {
			if paths, scope, err = s.cover(ctx, options); err != nil {
				return errors.Is(err, fault.ErrIntegrity) && set.Moved(ctx), err
			}
		}
		audited, err = s.runRound(ctx, options, scope)
		return len(audited) == 0 && errors.Is(err, anchor.ErrStale), err
	})
	if errors.Is(err, anchor.ErrEmpty) {
		err = emptyVault{}
	}
	return describeRounds(audited, paths), err
}

// emptyVault is anchor.ErrEmpty with the advice that fits.
type emptyVault struct{}

func (emptyVault) Error() string   { return "the vault has no objects yet; " + string(fault.Scan) }
func (emptyVault) Unwrap() []error { return []error{fault.Scan, anchor.ErrEmpty} }

// runRound opens the round even if the source is away, since an outage belongs on the record. It says so meanwhile.
func (s *snapshot) runRound(ctx context.Context, options vault.AuditOptions, scope func(*replica.Packs) audit.Scope) (audited []replica.Audited, err error) {
	probed := make(chan error, 1)
	probeCtx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		away := s.probeSource(probeCtx)
		if away != nil && probeCtx.Err() == nil {
			s.config.Log.Warn().Err(away).Msg("the round will be missed unless this ends within its window")
		}
		probed <- away
	}()
	if options.Full {
		if audited, err = s.set.CheckInFull(ctx, s.config.Progress); err == nil {
			err = s.renewParity(ctx)
		}
	} else if audited, err = s.set.Sample(ctx, uint32(options.Samples), options.Spot, scope); err == nil {
		err = s.packs.CheckHeads(ctx, s.headBlob)
	}
	if len(audited) > 0 && audited[0].Outcome == anchor.Missed && audited[0].VerifiedBy != "attested" {
		err = errors.Join(err, <-probed)
	}
	return audited, err
}

func describeRounds(rounds []replica.Audited, paths []string) (audited []vault.Audited) {
	for _, round := range rounds {
		audited = append(audited, vault.Audited{Record: round.Record, ProviderURL: round.ProviderURL, Scope: round.Scope, Paths: paths, Revisions: len(paths)})
	}
	return audited
}

// cover finds the objects that a round is narrowed to, and their blocks.
func (s *snapshot) cover(ctx context.Context, options vault.AuditOptions) (paths []string, scope func(*replica.Packs) audit.Scope, _ error) {
	list, err := s.openList(ctx)
	if err != nil {
		return nil, nil, err
	}
	chosen, err := chooseObjects(list, options)
	if err != nil {
		return nil, nil, err
	}
	packs, err := s.packsUnder(ctx, list, slices.Values(chosen))
	if err != nil {
		return nil, nil, err
	}
	for _, o := range chosen {
		paths = append(paths, o.Name)
	}
	slices.Sort(paths)
	var wanted []locate.Damage
	for _, p := range packs {
		blocks := locate.Damage{Leaf: p.leaf}
		for start, piece := range p.pieces.Starts() {
			if _, found := slices.BinarySearch(paths, piece.Name); found {
				blocks.Blocks = append(blocks.Blocks, mend.Series(start, start+int(piece.Count))...)
			}
		}
		wanted = append(wanted, blocks)
	}
	return paths, func(held *replica.Packs) audit.Scope { return locate.Scope(held.Manifest, wanted) }, nil
}

// chooseObjects lists the objects under a path, or a uniform draw of so many of them.
func chooseObjects(list *objectlist.List, options vault.AuditOptions) (chosen []*objectlist.Object, _ error) {
	version, err := findVersion(list, options.Version)
	if err != nil {
		return nil, err
	}
	root, met := cleanPath(options.Path), 0
	for o, err := range list.In(version) {
		switch {
		case err != nil:
			return nil, err
		case !catalog.Within(o.Name, root):
			continue
		case !o.Anchored():
			return nil, fmt.Errorf("%s as it was in version %d has not been audited since version %d", display.Name(o.Name), version, o.Until)
		}
		if met++; options.Files == 0 || met <= options.Files {
			chosen = append(chosen, new(*o))
		} else if place := rand.N(met); place < options.Files {
			chosen[place] = new(*o)
		}
	}
	if met == 0 {
		return nil, notListed(root, version)
	}
	return chosen, nil
}
