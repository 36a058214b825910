package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/storage"
)

// Damage is what a search found.
type Damage struct {
	Replicas []DamagedReplica
	Packs    []DamagedPack
	Files    []DamagedFile
	// Catalog, if set, is why the files could not all be named.
	Catalog error
}

// DamagedReplica is one whose provider has lost what it needs to prove any pack.
type DamagedReplica struct {
	ID          common.Hash
	ProviderURL string
	// Params are sent again at once, since the search needs them.
	Params, Manifest bool
	// UnlistedBlocks counts the lost blocks of packs that no surviving manifest names.
	UnlistedBlocks int
}

// DamagedPack is one stored copy of a pack.
type DamagedPack struct {
	Replica     common.Hash
	ProviderURL string
	Root        storage.Hash
	Catalog     bool
	// Blocks have wrong bytes, and Tags right bytes but a wrong tag. Lost are the Blocks that survive nowhere.
	Blocks, Tags, Lost []uint32
}

// DamagedFile is a file in one version.
type DamagedFile struct {
	Path    string
	Version int
	Ranges  []DamagedRange
}

// DamagedRange is a run of a file's chunks.
type DamagedRange struct {
	Offset, Length int64
	// Source is "parity", "replica", "journal", "twin" or "cache", or "" if only a local copy of the file can mend it.
	Source string
}

// Mendable reports whether every range has a source.
func (f DamagedFile) Mendable() bool {
	return !slices.ContainsFunc(f.Ranges, func(r DamagedRange) bool { return r.Source == "" })
}

// forMending returns a handle that draws on older states, and on the auditor's journal in dir if that is set.
func (v *Vault) forMending(dir string) (_ *Vault, err error) {
	mending := *v
	if mending.salvaging = true; dir != "" {
		mending.journal, err = journal.Open(dir)
	}
	return &mending, err
}

// Locate finds the damaged blocks by off-chain proofs, and names the files that they hurt.
// It downloads only what failed its proof. If there is damage, it returns ErrIntegrity with it.
func (v *Vault) Locate(ctx context.Context, journalDir string) (damage Damage, err error) {
	if v, err = v.forMending(journalDir); err != nil {
		return damage, err
	}
	err = v.read(ctx, func(s *snapshot) error {
		found, err := s.survey(ctx)
		if err != nil {
			return err
		}
		if damage, err = found.describe(ctx); err != nil {
			return err
		}
		if !found.isClean() {
			return errors.Join(fault.Integrityf("the vault is damaged; %w", fault.Repair), found.unexamined())
		}
		return found.unexamined()
	})
	return damage, err
}

func (s *survey) unexamined() (err error) {
	for _, r := range s.replicas {
		if r.unreachable != nil {
			err = errors.Join(err, fmt.Errorf("the replica at %s could not be examined: %w", r.url(), r.unreachable))
		}
	}
	return err
}

func (s *survey) describe(ctx context.Context) (damage Damage, err error) {
	for _, r := range s.replicas {
		if r.paramsLost || r.manifestLost {
			damage.Replicas = append(damage.Replicas, DamagedReplica{r.id, r.url(), r.paramsLost, r.manifestLost, r.uncounted})
		}
	}
	for _, c := range s.copies {
		sources := s.sources[original(c.leaf.ID)]
		lost := slices.DeleteFunc(slices.Clone(c.blocks), func(block uint32) bool { return sources[block] != "" })
		damage.Packs = append(damage.Packs, DamagedPack{c.id, c.url(), c.leaf.Root, kindOf(c.leaf.ID) != dataPack, c.blocks, c.tags, lost})
	}
	if s.isClean() {
		return damage, nil
	}
	hurt, err := s.hurtChunks(ctx)
	if err == nil {
		damage.Files, err = s.filesWith(ctx, hurt)
	}
	if errors.Is(err, fault.ErrIntegrity) {
		damage.Catalog, err = err, nil
	}
	return damage, err
}
