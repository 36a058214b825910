package vault

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// blockSet names blocks by pack, the same in every replica and twin.
type blockSet map[storage.PackID]map[uint32]bool

func (b blockSet) add(pack storage.PackID, block uint32) {
	if b[pack] == nil {
		b[pack] = map[uint32]bool{}
	}
	b[pack][block] = true
}

func (b blockSet) addUnder(at catalog.Location) {
	first, end := blocksUnder(int64(at.Offset), int64(at.Length))
	for block := first; block < end; block++ {
		b.add(at.Pack, uint32(block))
	}
}

// touches reports whether a blob lies on any of the blocks.
func (b blockSet) touches(at catalog.Location) bool {
	first, end := blocksUnder(int64(at.Offset), int64(at.Length))
	for block := first; block < end; block++ {
		if b[at.Pack][uint32(block)] {
			return true
		}
	}
	return false
}

// scopeIn gives the blocks' positions in one replica, in no more ranges than a round takes.
func (b blockSet) scopeIn(packs *packList) audit.Scope {
	var wanted []locate.Damage
	for _, leaf := range packs.manifest {
		if blocks := b[original(leaf.ID)]; len(blocks) > 0 {
			wanted = append(wanted, locate.Damage{Leaf: leaf, Blocks: slices.Sorted(maps.Keys(blocks))})
		}
	}
	return locate.Scope(packs.manifest, wanted)
}

// coverage is what a diffusion audit is narrowed to.
type coverage struct {
	blocks    blockSet
	paths     []string
	revisions int
}

// cover widens each chosen file to its precursors, and to the nodes that lead to their chunks.
func (s *snapshot) cover(ctx context.Context, options AuditOptions) (*coverage, error) {
	log, err := s.loadLog(ctx)
	if err != nil {
		return nil, err
	}
	at, err := log.find(options.Version)
	if err != nil {
		return nil, err
	}
	version := log.versions[at]
	files, err := s.chooseFiles(ctx, version, options.Path, options.Files)
	if err != nil {
		return nil, err
	}
	covered, seen := &coverage{blocks: blockSet{}}, map[catalog.Key]bool{}
	add := func(ref catalog.Ref, _ uint64) (bool, error) {
		if seen[ref.Key] {
			return false, nil
		}
		seen[ref.Key] = true
		at, err := s.locate(ref)
		covered.blocks.addUnder(at)
		return true, err
	}
	for _, file := range files {
		group, err := s.withPrecursors(ctx, file, version)
		for i := 0; err == nil && i < len(group); i++ {
			err = catalog.WalkFile(s.store(ctx), group[i].Content, add)
		}
		if err != nil {
			return nil, err
		}
		covered.paths, covered.revisions = append(covered.paths, file.Path), covered.revisions+len(group)
	}
	return covered, nil
}

// chooseFiles lists the files under path that have content, or a uniform draw of count of them.
func (s *snapshot) chooseFiles(ctx context.Context, version catalog.Version, path string, count int) ([]*catalog.Entry, error) {
	root := cleanPath(path)
	if root != "" {
		if _, err := s.findEntry(ctx, version, root); err != nil {
			return nil, err
		}
	}
	var chosen []*catalog.Entry
	met := 0
	err := s.names(ctx).Walk(version.Names.Hash, root, func(entry *catalog.Entry) error {
		if entry.Content.Size == 0 {
			return nil
		}
		if met++; count == 0 || met <= count {
			chosen = append(chosen, entry)
		} else if place := rand.N(met); place < count {
			chosen[place] = entry
		}
		return nil
	})
	if err == nil && len(chosen) == 0 {
		err = fmt.Errorf("version %d has no file with content at %s, so there are no blocks to audit", version.Number, display.Name("/"+root))
	}
	slices.SortFunc(chosen, func(a, b *catalog.Entry) int { return folder.Compare(a.Path, b.Path) })
	return chosen, err
}
