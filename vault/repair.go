package vault

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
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
	if v, err = v.forRepair(options.Journal); err != nil {
		return repaired, err
	}
	s, survey, err := settledSurvey(ctx, v)
	if err != nil {
		return repaired, err
	}
	repair, err := survey.RestoreInPlace(ctx)
	if err != nil {
		return repaired, err
	}
	_, replaceErr := v.write(ctx, anchor.KindRepair, func(u *update) error {
		broken, err := repair.Resend(u.packs)
		if len(broken) == 0 {
			return err
		} else if err := v.owner.RequireOwner("replace a pack that can't be made whole"); err != nil {
			v.log.Warn().Msg(err.Error())
			return nil
		}
		fromFiles, err := salvage(u, s, survey, broken, options.From)
		if fromFiles {
			repair.Sources["files"] = true
		}
		return err
	})
	if replaceErr != nil && !errors.Is(replaceErr, fault.ErrIntegrity) {
		return repaired, replaceErr
	}
	if repair.Pending() && !v.owner.IsWriter() {
		if _, _, err := release(ctx, v); err != nil {
			return repaired, err
		}
	}
	repaired, err = concludeRepair(ctx, v, repair)
	return repaired, errors.Join(err, replaceErr, survey.Unexamined())
}

// settledSurvey does not take packs that a prune dropped meanwhile for damage.
func settledSurvey(ctx context.Context, v *Vault) (of snapshot, survey *packstore.Survey, err error) {
	err = v.read(ctx, func(s snapshot) (err error) {
		of = s
		if survey, err = s.packs.Survey(ctx); err == nil && !survey.Clean() {
			return fault.ErrIntegrity
		}
		return err
	})
	if errors.Is(err, fault.ErrIntegrity) && survey != nil {
		err = nil
	}
	return of, survey, err
}

// concludeRepair takes nothing on trust: it has the replicas prove again, and puts that on the record.
func concludeRepair(ctx context.Context, v *Vault, repair *packstore.Repair) (repaired Repaired, err error) {
	repaired.Sources = slices.Sorted(maps.Keys(repair.Sources))
	s, left := snapshot{}, &packstore.Survey{}
	if repair.Confirmed() {
		s, err = v.load(ctx)
	} else {
		s, left, err = settledSurvey(ctx, v)
	}
	if err != nil {
		return repaired, err
	}
	repaired.LostBlocks = left.Blocks()
	repaired.Blocks = max(0, repair.Damaged-repaired.LostBlocks)
	damage, err := describeDamage(ctx, s, left)
	if err != nil {
		return repaired, err
	}
	repaired.Lost = slices.DeleteFunc(damage.Files, DamagedFile.Mendable)
	rounds, err := repair.Record(ctx, s.replicas, left)
	if repaired.Rounds = describeRounds(rounds, coverage{}); !left.Clean() {
		err = errors.Join(damage.Catalog, fault.Integrityf("%s could not be mended; %w", display.Count(repaired.LostBlocks, "block"), fault.RepairFromCopy))
	}
	return repaired, err
}
