package e2e

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

// pack is one pack on the disk of an owner's first provider.
type pack struct {
	root       string
	blocks     int
	catalog    bool
	path, tags string
}

// stored is a path in the provider's folder for the vault.
func (o *owner) stored(names ...string) string {
	return filepath.Join(o.provider.store, "vaults", strings.TrimPrefix(o.vault, "0x"), filepath.Join(names...))
}

// storedManifest reads a state's packs from a vault's folder at the provider.
func storedManifest(t testing.TB, dir string, root storage.Hash) storage.Manifest {
	load := func(_ context.Context, names []storage.Hash) (pages [][]byte, _ error) {
		for _, name := range names {
			pages = append(pages, read(t, filepath.Join(dir, "pages", name.String())))
		}
		return pages, nil
	}
	list, err := packlist.Open(read(t, filepath.Join(dir, "manifests", root.String())), root, api.PageSource(load))
	must(t, err)
	manifest, err := list.All(t.Context())
	must(t, err)
	return manifest
}

// packs lists the packs of the anchored state, in the order of their positions.
func (o *owner) packs() (packs []pack) {
	o.t.Helper()
	latest := o.history("--type", "update", "--last", "1")
	if len(latest) == 0 {
		return nil
	}
	for _, leaf := range storedManifest(o.t, o.stored(), storage.Hash(common.HexToHash(latest[0].Text("pack_root")))) {
		root := leaf.Root.String()
		packs = append(packs, pack{
			root: root, blocks: int(leaf.Tags.Count), catalog: leaf.ID[len(leaf.ID)-1] != 0,
			path: o.stored("packs", root), tags: o.stored("tags", fmt.Sprintf("%s-%x", root, leaf.Tags.Append(nil))),
		})
	}
	return packs
}

// putAlone stores a new file of noise in a version of its own, and returns its largest data pack and the new catalog packs.
func (o *owner) putAlone(name string, size int64) (version int, data pack, catalog []pack) {
	o.t.Helper()
	before, _ := os.ReadDir(o.stored("packs")) // An empty vault has no such folder.
	o.fill(name, size)
	top, _, _ := strings.Cut(name, "/")
	version = int(o.put(top).Int("version"))
	for _, p := range o.packs() {
		switch {
		case slices.ContainsFunc(before, func(old os.DirEntry) bool { return old.Name() == p.root }):
		case p.catalog:
			catalog = append(catalog, p)
		case p.blocks > data.blocks:
			data = p
		}
	}
	return version, data, catalog
}

// flip changes one bit in the middle of each block. Doing it again undoes it.
func (o *owner) flip(p pack, blocks ...int) {
	o.t.Helper()
	info, err := os.Stat(p.path)
	must(o.t, err)
	for _, block := range blocks {
		testvault.FlipBit(o.t, p.path, int64(block)*(info.Size()/int64(p.blocks))+audit.BlockSize/2)
	}
}

// span lists the numbers from first up to, but not including, end.
func span(first, end int) (numbers []int) {
	for number := first; number < end; number++ {
		numbers = append(numbers, number)
	}
	return numbers
}
