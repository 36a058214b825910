package vault

import (
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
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

// forRepair returns a handle that draws on older states, and on the auditor's journal in dir if that is set.
func (v *Vault) forRepair(dir string) (*Vault, error) {
	owner, err := v.owner.ForRepair(dir)
	return &Vault{observer: v.observer, config: v.config, owner: owner, limits: v.limits}, err
}

// Locate finds the damaged blocks by off-chain proofs, and names the files that they spoil.
// It downloads only what failed its proof. If there is damage, it returns ErrIntegrity with it.
func (v *Vault) Locate(ctx context.Context, journalDir string) (damage Damage, err error) {
	if v, err = v.forRepair(journalDir); err != nil {
		return damage, err
	}
	err = v.read(ctx, func(s snapshot) error {
		survey, err := s.packs.Survey(ctx)
		if err != nil {
			return err
		}
		if damage, err = describeDamage(ctx, s, survey); err != nil {
			return err
		}
		if !survey.Clean() {
			return errors.Join(fault.Integrityf("the vault is damaged; %w", fault.Repair), survey.Unexamined())
		}
		return survey.Unexamined()
	})
	return damage, err
}

func describeDamage(ctx context.Context, s snapshot, survey *packstore.Survey) (damage Damage, err error) {
	if survey.Clean() {
		return damage, nil
	}
	for _, r := range survey.Replicas {
		if r.ParamsLost || r.ManifestLost {
			damage.Replicas = append(damage.Replicas, DamagedReplica{r.ID, r.URL(), r.ParamsLost, r.ManifestLost, r.Unlisted})
		}
	}
	for _, c := range survey.Copies {
		isCatalog := packstore.KindOf(c.Leaf.ID) != packstore.Data
		damage.Packs = append(damage.Packs, DamagedPack{c.Replica.ID, c.Replica.URL(), c.Leaf.Root, isCatalog, c.Blocks, c.Tags, survey.Lost(c)})
	}
	c, err := s.openCatalog(ctx)
	var chunks map[catalog.ID]damagedChunk
	if err == nil {
		chunks, err = damagedChunks(c, survey)
	}
	if err == nil {
		damage.Files, err = filesWith(c, chunks)
	}
	if errors.Is(err, fault.ErrIntegrity) {
		damage.Catalog, err = err, nil
	}
	return damage, err
}
