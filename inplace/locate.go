package inplace

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

// survey is what proofs have shown of the vault.
type survey struct {
	*snapshot
	*packstore.Survey
	version int
	// unlisted is why the list can't be read. Without it no object can be named.
	unlisted error
	layout   layout
	list     *objectlist.List
	// damaged are the packs of objects that fail, by serial.
	damaged []*damagedPack
}

type damagedPack struct {
	*pack
	*mend.Damage
}

// survey has every block proved off chain. It first sends again what the provider needs for that and has lost.
func (s *snapshot) survey(ctx context.Context) (*survey, error) {
	found := &survey{snapshot: s, version: int(s.replica.Command().Version)}
	if err := cmp.Or(s.bind(ctx), s.probeSource(ctx)); err != nil {
		return nil, err
	}
	if err := found.restoreMaps(ctx); errors.Is(err, fault.ErrIntegrity) {
		found.unlisted = err
	} else if err != nil {
		return nil, err
	}
	var err error
	if found.Survey, err = s.packs.Survey(ctx); err == nil {
		err = found.Unexamined()
	}
	if err != nil || found.unlisted != nil {
		return found, err
	}
	var leaves []storage.Leaf
	for _, d := range found.Objects {
		leaves = append(leaves, d.Leaf)
	}
	packs, err := found.layout.packs(found.list, leaves)
	if errors.Is(err, fault.ErrIntegrity) {
		found.unlisted = err
		return found, nil
	}
	for _, d := range found.Objects {
		found.damaged = append(found.damaged, &damagedPack{packs[d.Leaf.ID], d})
	}
	slices.SortFunc(found.damaged, func(a, b *damagedPack) int { return bySerial(a.Leaf, b.Leaf) })
	return found, err
}

// restoreMaps sends the map of each pack that the provider does not hold, or it would look damaged in every block.
func (s *survey) restoreMaps(ctx context.Context) (err error) {
	if s.layout, err = s.snapshot.layout(ctx); err != nil {
		return err
	}
	if s.list, err = s.openList(ctx); err != nil {
		return err
	}
	held, err := s.replica.Remote.Holds(ctx, s.layout)
	if err != nil {
		return err
	}
	var lost []storage.Leaf
	for i, leaf := range s.layout {
		if !held[i] {
			lost = append(lost, leaf)
		}
	}
	packs, err := s.layout.packs(s.list, lost)
	if len(packs) == 0 {
		return err
	}
	s.config.Log.Warn().Int("packs", len(packs)).Msg("the provider has lost maps or tags that it kept for the source; sending the maps again")
	err = s.replica.RestoreList(ctx)
	for i := 0; err == nil && i < len(lost); i++ {
		err = s.replica.Remote.PutMap(ctx, lost[i], packs[lost[i].ID].pieces)
	}
	return err
}

// Locate finds the damaged blocks by off-chain proofs, and names the objects and byte ranges that they stand for.
// It downloads only what failed its proof. If there is damage, it returns vault.ErrIntegrity with it.
func (v *Vault) Locate(ctx context.Context, journalDir string) (damage vault.Damage, err error) {
	owner, err := v.owner.ForRepair(journalDir)
	if err != nil {
		return damage, err
	}
	release, err := v.HoldSource(ctx)
	if err != nil {
		return damage, err
	}
	defer release()
	err = owner.Read(ctx, v.on(ctx, func(s *snapshot) error {
		found, err := s.survey(ctx)
		if err != nil {
			return err
		}
		if damage, err = found.describe(ctx); err == nil && !found.Clean() {
			err = fault.Integrityf("the vault is damaged; %w", fault.Repair)
		}
		return cmp.Or(err, found.unlisted)
	}))
	return damage, err
}

func (s *survey) describe(ctx context.Context) (damage vault.Damage, _ error) {
	r := s.Replicas[0]
	if damage.Catalog = s.unlisted; r.ParamsLost || r.ManifestLost {
		damage.Replicas = []vault.DamagedReplica{{ID: r.ID, ProviderURL: r.URL(), Params: r.ParamsLost, Manifest: r.ManifestLost, UnlistedBlocks: r.Unlisted}}
	}
	describePack := func(d *mend.Damage, lost []uint32) {
		damage.Packs = append(damage.Packs, vault.DamagedPack{
			Replica: r.ID, ProviderURL: r.URL(), Root: d.Leaf.Root, Catalog: !objectpack.Is(d.Leaf.ID), Blocks: d.Blocks, Tags: d.Tags, Lost: lost,
		})
	}
	for _, c := range s.Copies {
		describePack(c.Damage, s.Lost(c))
	}
	if s.unlisted != nil {
		for _, d := range s.Objects {
			describePack(d, d.Blocks)
		}
	}
	m := s.newMender(nil)
	for _, d := range s.damaged {
		found, err := m.mend(ctx, d)
		if err != nil {
			return damage, err
		}
		describePack(d.Damage, slices.DeleteFunc(slices.Clone(d.Blocks), func(block uint32) bool { return found[block].data != nil }))
		damage.Files = s.appendObjects(damage.Files, d, found)
	}
	slices.SortFunc(damage.Files, func(a, b vault.DamagedFile) int { return strings.Compare(a.Path, b.Path) })
	return damage, nil
}

// appendObjects adds a pack's damaged objects, and goes on with the last if that began in the pack before.
func (s *survey) appendObjects(files []vault.DamagedFile, d *damagedPack, found map[uint32]mendedBlock) []vault.DamagedFile {
	for i, blocks := range d.objectsAt(d.Blocks) {
		if name := d.pieces[i].Name; len(files) == 0 || files[len(files)-1].Path != name {
			files = append(files, vault.DamagedFile{Path: name, Version: s.version})
		}
		file, start := &files[len(files)-1], d.start(i)
		for _, block := range blocks {
			part := d.pieces[i].Part(int(block)-start, 1)
			next := vault.DamagedRange{Offset: int64(part.Offset()), Length: int64(part.Length()), Source: found[block].source}
			if last := len(file.Ranges) - 1; last >= 0 && file.Ranges[last].Offset+file.Ranges[last].Length == next.Offset && file.Ranges[last].Source == next.Source {
				file.Ranges[last].Length += next.Length
			} else {
				file.Ranges = append(file.Ranges, next)
			}
		}
	}
	return files
}
