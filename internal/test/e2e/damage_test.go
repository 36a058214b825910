package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

const victimSize = 600 * kiB

// scene is a vault that has just stored a victim: one file, in a version and a data pack of its own.
type scene struct {
	*owner
	bulk, data pack
	catalog    []pack
	victim     string
	version    int
	// oldDisk is a copy of the provider's store from before the victim.
	oldDisk string
	source  string
}

// harm is what locate must find: the bad blocks or tags of each pack, and a hurt byte of each file in each version.
type harm struct {
	blocks, tags map[string][]int
	files        map[string]int64
	// nameless says that nobody still knows the packs' roots, so locate can give only their blocks.
	nameless bool
}

func (h harm) count() (count int) {
	for _, bad := range []map[string][]int{h.blocks, h.tags} {
		for _, blocks := range bad {
			count += len(blocks)
		}
	}
	return count
}

func inVersion(path string, version int) string { return fmt.Sprint(path, ":", version) }

func (s *scene) hurtsVictim(offset int64) map[string]int64 {
	return map[string]int64{inVersion(s.victim, s.version): offset}
}

// damages lists the sources that suffice for each. The other ones are tried only with -every-damage.
var damages = []struct {
	name         string
	usual, other []string
	do           func(*scene) harm
}{
	{"flipped bits", []string{"parity"}, []string{"replica", "journal", "from"}, flipBits},
	{"truncated pack", []string{"journal"}, []string{"replica", "from"}, truncatePack},
	{"truncated parity", []string{"parity"}, nil, truncateParity},
	{"deleted pack", []string{"from"}, []string{"replica", "journal"}, deletePack},
	{"damaged tags", []string{"parity"}, []string{"replica", "journal", "from"}, damageTags},
	{"damaged catalog pack", []string{"from"}, []string{"parity", "replica", "journal"}, damageCatalog},
	{"both catalog packs deleted", []string{"replica"}, []string{"journal"}, deleteCatalog},
	{"old disk", []string{"journal"}, []string{"replica", "from"}, restoreOldDisk},
}

func flipBits(s *scene) harm {
	s.flip(s.bulk, 5)
	s.flip(s.data, 3, 4)
	files := s.hurtsVictim(3*audit.BlockSize + audit.BlockSize/2)
	for version := 1; version <= s.version; version++ {
		files[inVersion("data/bulk", version)] = -1 // Which part of the file a pack holds can't be told from outside.
	}
	return harm{blocks: map[string][]int{s.bulk.root: {5}, s.data.root: {3, 4}}, files: files}
}

func truncatePack(s *scene) harm {
	must(s.t, os.Truncate(s.data.path, 6*audit.BlockSize+100))
	return harm{blocks: map[string][]int{s.data.root: span(6, s.data.blocks)}, files: s.hurtsVictim(victimSize - 1)}
}

func truncateParity(s *scene) harm {
	must(s.t, os.Truncate(s.data.path, int64(s.data.blocks)*audit.BlockSize-1))
	return harm{blocks: map[string][]int{s.data.root: {s.data.blocks - 1}}}
}

func deletePack(s *scene) harm {
	must(s.t, os.Remove(s.data.path))
	return harm{blocks: map[string][]int{s.data.root: span(0, s.data.blocks)}, files: s.hurtsVictim(0)}
}

func damageTags(s *scene) harm {
	tagSize := int64(audit.Compact.TagSize())
	testvault.FlipBit(s.t, s.data.tags, 2*tagSize+20)
	testvault.FlipBit(s.t, s.data.tags, 8*tagSize-20)
	return harm{tags: map[string][]int{s.data.root: {2, 7}}}
}

func damageCatalog(s *scene) harm {
	testvault.FlipBit(s.t, s.catalog[0].path, 10)
	return harm{blocks: map[string][]int{s.catalog[0].root: {0}}}
}

func deleteCatalog(s *scene) harm {
	blocks := map[string][]int{}
	for _, p := range s.catalog {
		must(s.t, os.Remove(p.path))
		blocks[p.root] = span(0, p.blocks)
	}
	return harm{blocks: blocks}
}

func restoreOldDisk(s *scene) harm {
	s.provider.stop()
	must(s.t, os.RemoveAll(s.provider.store))
	must(s.t, os.Rename(s.oldDisk, s.provider.store))
	s.provider.start()
	blocks := map[string][]int{}
	for _, p := range append(s.catalog, s.data) {
		blocks[p.root] = span(0, p.blocks)
	}
	// The list of the roots went with the disk. A journal or a cache has it too, but a replica has only its own.
	return harm{blocks: blocks, files: s.hurtsVictim(0), nameless: s.source == "replica"}
}

// TestDamageIsLocatedAndMended gives each vault one source only, so that no other can stand in for it.
func TestDamageIsLocatedAndMended(t *testing.T) {
	t.Parallel()
	for _, source := range []string{"parity", "replica", "journal", "from"} {
		if !*everyDamage && (source == "journal" || source == "from") {
			continue // Package vault and the auditor's tests mend from those too.
		}
		t.Run(source, func(t *testing.T) {
			if source == "replica" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			parity := "0"
			if source == "parity" {
				parity = "12" // two blocks of the victim's pack
			}
			o := newOwner(t, newProvider(t, onDevnet(t).chain), "--parity", parity)
			_, bulk, _ := o.putAlone("data/bulk", vaultSize)
			if source == "replica" {
				o.JSON("replica", "add", newProvider(t, o.provider.chain).url)
			}
			for _, damage := range damages {
				if !slices.Contains(damage.usual, source) && (!*everyDamage || !slices.Contains(damage.other, source)) {
					continue
				}
				mended := t.Run(damage.name, func(t *testing.T) {
					s := &scene{owner: o.in(t), bulk: bulk, victim: "data/" + damage.name, source: source}
					s.storeVictim(damage.name == "old disk")
					if source == "journal" {
						s.fillJournal()
					}
					s.locateAndMend(damage.do)
				})
				if !mended {
					return // The next would start from a damaged vault.
				}
			}
		})
	}
}

func (s *scene) storeVictim(copyDisk bool) {
	if copyDisk {
		s.oldDisk = filepath.Join(s.t.TempDir(), "store")
		s.provider.stop()
		must(s.t, os.CopyFS(s.oldDisk, os.DirFS(s.provider.store)))
		s.provider.start()
	}
	s.version, s.data, s.catalog = s.putAlone(s.victim, victimSize)
	equal(s.t, "the copies of the catalog's new pack", len(s.catalog), 2)
}

func (o *owner) fillJournal() {
	watch := o.Start("watch", "--schedule", "@yearly", "--journal", "journal")
	o.waitForJournal(o.path("journal"))
	watch.Stop().Expect(0)
}

func (o *owner) waitForJournal(dir string) {
	packs := o.packs()
	eventually(o.t, "the journal to hold every pack", func() bool {
		return !slices.ContainsFunc(packs, func(p pack) bool {
			bytes, _ := filepath.Glob(filepath.Join(dir, "*", "packs", p.root))
			tags, _ := filepath.Glob(filepath.Join(dir, "*", "tags", filepath.Base(p.tags)))
			return len(bytes) == 0 || len(tags) == 0
		})
	})
}

func (s *scene) locateAndMend(damage func(*scene) harm) {
	mender := s.owner
	if s.source != "from" {
		// A home's cache has the catalog, which would be a second source. Local files alone can't do without it.
		mender = s.elsewhere()
		must(s.t, os.RemoveAll(filepath.Join(mender.Home, "cache")))
	}
	want := damage(s)
	rounds := []string{"passed"}
	if vaultSize < 16*miB { // Then a round checks every block, and can't miss the damage.
		has(s.t, where(s.exits(3, "audit").Objects(), "vault", s.vault)[0], "outcome", "failed")
		rounds = []string{"failed", "passed"}
	}

	var journal []string
	if s.source == "journal" {
		journal = []string{"--journal", "journal"}
	}
	want.isFound(s.t, mender.exits(3, append([]string{"locate"}, journal...)...).Objects(), s.source != "from")

	args := append([]string{"repair"}, journal...)
	if s.source == "from" {
		args = append(args, "--from", "data")
	}
	has(s.t, mender.JSON(args...).Last(), "repaired_blocks", want.count(), "lost_blocks", 0)
	equal(s.t, "the last rounds", column(s.history("--type", "audit", "--last", fmt.Sprint(len(rounds))), "outcome"), rounds)
	has(s.t, s.JSON("locate").Last(), "damaged_blocks", 0, "damaged_tags", 0)
	equal(s.t, "the warnings of a get", s.restores("data").Stderr, "")
}

func (h harm) isFound(t testing.TB, report []testtool.Object, mendable bool) {
	t.Helper()
	for field, want := range map[string]map[string][]int{"blocks": h.blocks, "tags": h.tags} {
		var got, expected []string
		for _, p := range where(report, "type", "pack") {
			if p[field] != nil {
				got = append(got, p.Text("pack")+p.Text(field))
			}
		}
		for root, blocks := range want {
			if h.nameless {
				root = ""
			}
			expected = append(expected, fmt.Sprint(root, blocks))
		}
		slices.Sort(got)
		slices.Sort(expected)
		equal(t, "the bad "+field, got, expected)
	}
	files := where(report, "type", "file")
	equal(t, fmt.Sprint("the number of hurt files in ", files), len(files), len(h.files))
	for _, file := range files {
		offset, isHurt := h.files[inVersion(file.Text("path"), int(file.Int("version")))]
		inRange := slices.ContainsFunc(nested(file, "ranges"), func(r testtool.Object) bool {
			return offset < 0 || r.Int("offset") <= offset && offset < r.Int("offset")+r.Int("length")
		})
		if !isHurt || !inRange {
			t.Errorf("locate names %v, but the hurt bytes are %v", file, h.files)
		}
		has(t, file, "mendable", mendable)
	}
}
