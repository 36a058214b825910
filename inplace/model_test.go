package inplace

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

var (
	modelSteps = flag.Int("model-steps", 16, "steps of the model test on small objects; it takes a fifth as many with large ones")
	modelSeed  = flag.Uint64("model-seed", 1, "seed of the model test")
)

var (
	smallSizes = []int{0, 1, 1, 1000, block - 1, block, block + 1, 3*block + 5}
	// The first has a pack of its own, and the second needs two.
	largeSizes = []int{ownPacksFrom*block + 1, storage.MaxPackBlocks*block + 1}
	modelNames = []string{"a", "a.b", "a0", "d/a", "d/e/a", "d/z", "d0", "z", "\xff"}
)

// content is an object as the model knows it. Each write has a stamp of its own.
type content struct {
	data  []byte
	stamp int
}

type state map[string]content

func (s state) files() files {
	f := files{}
	for name, c := range s {
		f[name] = c.data
	}
	return f
}

// model says what a vault must stand for, whatever happens to its source.
type model struct {
	*rig
	random           *rand.Rand
	large            bool
	source, anchored state
	versions         []state
	kinds            []anchor.Kind
	stamps           int
	story            []string
}

func TestRandomHistoriesMatchTheModel(t *testing.T) {
	each(t, map[string]bool{"small": false, "large": true}, func(t *testing.T, large bool) {
		if large {
			testtool.SkipUnlessLong(t)
		}
		// One object is never changed, since an empty source would be an outage.
		m := &model{rig: newRig(t, files{"keep": {1}}, func(s *setup) { s.Parity = 20 }), large: large, source: state{"keep": {data: []byte{1}}}, anchored: state{}}
		m.random = rand.New(rand.NewPCG(*modelSeed, map[bool]uint64{true: 1}[large]))
		defer func() {
			if t.Failed() {
				t.Logf("with -model-seed %d, after:\n%s", *modelSeed, strings.Join(m.story[max(0, len(m.story)-40):], "\n"))
			}
		}()
		steps, sizes := *modelSteps, smallSizes[2:]
		if large {
			steps, sizes = steps/5, slices.Concat(largeSizes, []int{1})
		}
		for i, size := range sizes {
			m.put(modelNames[i], size)
		}
		m.takeReads()
		m.scan(false, nil)
		for range steps {
			m.step()
			m.checkProofs()
		}
		m.scan(true, nil)
		m.repair(true)
		m.checkProofs()
		m.rig = m.otherHome()
		for number := range m.versions {
			m.checkVersion(number + 1)
		}
	})
}

func (m *model) tell(words ...any) {
	m.story = append(m.story, strings.TrimSpace(fmt.Sprintln(words...)))
}

func (m *model) step() {
	switch m.random.IntN(12) {
	case 0, 1:
		m.scan(false, nil)
	case 2, 3:
		m.scan(true, nil)
	case 4:
		m.scan(false, func() {
			for range 1 + m.random.IntN(3) {
				m.change(false)
			}
		})
	case 5, 6:
		m.repair(m.random.IntN(2) == 0)
	default:
		for range 1 + m.random.IntN(2) {
			m.change(true)
		}
	}
}

func (m *model) put(name string, size int) {
	m.tell("write", name, size)
	m.stamps++
	m.source[name] = content{randomBytes(m.random.Uint64(), size), m.stamps}
	m.write(name, m.source[name].data)
}

func (m *model) change(mayRot bool) {
	names, size := modelNames, smallSizes[m.random.IntN(len(smallSizes))]
	if m.large {
		if names = names[:4]; m.random.IntN(3) == 0 {
			size = largeSizes[m.random.IntN(len(largeSizes))]
		}
	}
	name := names[m.random.IntN(len(names))]
	old, exists := m.source[name]
	switch choice := m.random.IntN(7); {
	case !exists, choice == 0:
		m.put(name, size)
	case choice == 1:
		m.put(name, len(old.data))
	case choice <= 3:
		m.tell("remove", name)
		m.remove(name)
		delete(m.source, name)
	case choice == 4 || !mayRot || len(old.data) == 0:
		m.tell("touch", name)
		m.touch(name)
		m.stamps++
		m.source[name] = content{old.data, m.stamps}
	default:
		at, data := m.random.IntN(len(old.data)), slices.Clone(old.data)
		m.tell("rot", name, at)
		m.rot(name, at)
		data[at] ^= 1
		m.source[name] = content{data, old.stamp}
	}
}

// damaged lists the anchored objects that the source does not have as they were.
func (m *model) damaged() (names []string) {
	for _, name := range slices.Sorted(maps.Keys(m.anchored)) {
		if now, exists := m.source[name]; !exists || !bytes.Equal(now.data, m.anchored[name].data) {
			names = append(names, name)
		}
	}
	return names
}

// changes are the damage that a scan must see. Rot is not among them, so nothing can accept it.
func (m *model) changes() map[string]Change {
	changes := map[string]Change{}
	for _, name := range m.damaged() {
		if now, exists := m.source[name]; !exists {
			changes[name] = Removed
		} else if now.stamp != m.anchored[name].stamp {
			changes[name] = Altered
		}
	}
	return changes
}

func (m *model) scan(accept bool, work func()) {
	m.tell("scan: accept", accept, "command", work != nil)
	options, before, damagedBefore := ScanOptions{Accept: accept}, m.changes(), m.damaged()
	if work != nil {
		options = running(work)
	}
	scanned, found, err := m.rig.scan(options)

	changes, damaged, next := m.changes(), m.damaged(), maps.Clone(m.anchored)
	var want, read []string
	kind, alarming := anchor.Kind(0), false
	for name, now := range m.source {
		if old, known := m.anchored[name]; !known {
			next[name], kind = now, anchor.KindScan
		} else if bytes.Equal(old.data, now.data) {
			next[name] = content{old.data, now.stamp}
		}
	}
	for name, change := range changes {
		// Each step ends with a full check, so a loss stands if anything was damaged. Then a command may only remove.
		accepted := accept || work != nil && before[name] == "" && (change == Removed || len(damagedBefore) == 0)
		if accepted && !accept && slices.Contains(damagedBefore, name) {
			// Whether the scan has met this rot before the command depends on the object's neighbours.
			accepted = !slices.Contains(found, name+" removed")
		}
		want, alarming = append(want, describeFinding(Finding{Path: name, Change: change, Accepted: accepted})), alarming || !accepted
		if accepted {
			if next[name], kind = m.source[name], anchor.KindAccept; change == Removed {
				delete(next, name)
			}
		}
	}
	for name, c := range next {
		if old, known := m.anchored[name]; len(c.data) > 0 && (!known || !bytes.Equal(old.data, c.data)) {
			read = append(read, name)
		}
	}
	if m.anchored = next; kind != 0 {
		m.versions, m.kinds = append(m.versions, maps.Clone(next)), append(m.kinds, kind)
	}

	// A scan may come upon rot while it proves or drops a neighbour, and in the full check that follows an accepted change.
	found = slices.DeleteFunc(found, func(finding string) bool {
		name, isRot := strings.CutSuffix(finding, " "+string(Damaged))
		isRot = isRot && slices.Contains(damaged, name) && changes[name] == ""
		alarming = alarming || isRot
		return isRot
	})
	alarming = alarming || len(scanned.Rounds) > 0 && len(m.damaged()) > 0
	if !scanned.Finished || alarming != (err != nil) || alarming && !errors.Is(err, vault.ErrIntegrity) || scanned.Version != len(m.versions) {
		m.t.Fatalf("the scan found %q, and gave %+v and %v", found, scanned, err)
	}
	wantList(m.t, "found", found, slices.Sorted(slices.Values(want))...)
	wantList(m.t, "read", m.takeReads(), slices.Sorted(slices.Values(read))...)
	m.checkLists()
}

func (m *model) repair(withCopy bool) {
	m.tell("repair: copy", withCopy)
	options, damaged, changes := writingFrom(), m.damaged(), m.changes()
	if withCopy {
		copies := files{"keep": {1}}
		for _, name := range damaged {
			copies[name] = m.anchored[name].data
		}
		options.From = []string{copies.writeTo(m.t)}
		defer func() { check(m.t, os.RemoveAll(options.From[0])) }()
	}
	repaired, err := m.Repair(m.t.Context(), options)
	handled, edits := slices.Clone(repaired.Objects), 0
	for _, lost := range repaired.Lost {
		handled = append(handled, lost.Path)
	}
	if (err != nil) != (len(repaired.Lost) > 0) || err != nil && (withCopy || !errors.Is(err, vault.ErrIntegrity)) {
		m.t.Fatalf("the repair gave %+v and %v", repaired, err)
	}
	wantList(m.t, "mended or lost", slices.Sorted(slices.Values(handled)), damaged...)
	for _, name := range repaired.Objects {
		if changes[name] != Removed {
			edits++
			if !slices.ContainsFunc(repaired.Saved, func(path string) bool { return m.undoes(path, name) }) {
				m.t.Fatalf("what %s was is not among %q", name, repaired.Saved)
			}
		}
		m.source[name] = m.anchored[name]
	}
	if len(repaired.Saved) != edits {
		m.t.Fatalf("%q were saved for %d edits", repaired.Saved, edits)
	}
	check(m.t, os.RemoveAll(filepath.Join(m.config.Home, "replaced")))
	m.takeReads()
	m.checkLists()
}

// undoes reports whether a saved file, or a folder of ranges, gives an object back as it was before its repair.
func (m *model) undoes(saved, name string) bool {
	data, err := os.ReadFile(saved)
	if err != nil {
		data = slices.Clone(m.anchored[name].data)
		for at, part := range readFiles(m.t, saved) {
			copy(data[min(len(data), must(strconv.Atoi(strings.TrimPrefix(at, "at-")))):], part)
		}
	}
	return bytes.Equal(data, m.source[name].data)
}

func (m *model) checkProofs() {
	want := anchor.Passed
	if len(m.damaged()) > 0 {
		want = anchor.Failed
	}
	m.expectFull(want)
}

func (m *model) checkLists() {
	wantFiles(m.t, m.dir, m.source.files())
	m.expectAnchored(m.anchored.files())
	versions := must(m.Versions(m.t.Context()))
	if len(versions) != len(m.versions) {
		m.t.Fatalf("there are %d versions, not %d", len(versions), len(m.versions))
	}
	for i, got := range versions {
		size := 0
		for _, c := range m.versions[i] {
			size += len(c.data)
		}
		if got.Number != i+1 || got.Files != len(m.versions[i]) || got.Bytes != int64(size) || got.Kind != m.kinds[i] || got.Tx == [32]byte{} {
			m.t.Fatalf("version %d is %+v", i+1, got)
		}
	}
	m.checkVersion(len(m.versions))
	m.checkVersion(1 + m.random.IntN(len(m.versions)))
	m.checkStore()
}

// checkVersion lists a version, and compares it with another.
func (m *model) checkVersion(number int) {
	var got, want []string
	check(m.t, m.List(m.t.Context(), "", number, func(f vault.File) error {
		got = append(got, fmt.Sprint(f.Path, " ", f.Size))
		return nil
	}))
	to, other := m.versions[number-1], 1+m.random.IntN(len(m.versions))
	for _, name := range slices.Sorted(maps.Keys(to)) {
		want = append(want, fmt.Sprint(name, " ", len(to[name].data)))
	}
	wantList(m.t, fmt.Sprint("version ", number), got, want...)

	got, want = nil, nil
	for _, change := range must(m.Diff(m.t.Context(), other, number)) {
		got = append(got, fmt.Sprint(change.Path, " ", change.Change, " ", change.Size))
	}
	for _, name := range slices.Sorted(slices.Values(modelNames)) {
		before, was := m.versions[other-1][name]
		switch after, is := to[name]; {
		case is && !was:
			want = append(want, fmt.Sprint(name, " added ", len(after.data)))
		case was && !is:
			want = append(want, fmt.Sprint(name, " removed ", len(before.data)))
		case !bytes.Equal(before.data, after.data):
			want = append(want, fmt.Sprint(name, " modified ", len(after.data)))
		}
	}
	wantList(m.t, fmt.Sprint("from version ", other, " to ", number), got, want...)
}

// checkStore wants just the anchored blocks in the audit, and nothing at the provider for any others.
func (m *model) checkStore() {
	must(m.remote().Collect(m.t.Context()))
	needed, blocks := map[string]bool{}, uint64(0)
	for _, leaf := range m.manifest() {
		kinds := []string{"packs"}
		if objectpack.Is(leaf.ID) {
			kinds, blocks = []string{"maps", "parity"}, blocks+uint64(leaf.Tags.Count)
		}
		for _, kind := range append(kinds, "hashes") {
			needed[filepath.Join(kind, leaf.Root.String())] = true
		}
		needed[filepath.Join("tags", fmt.Sprintf("%s-%x", leaf.Root, leaf.Tags.Append(nil)))] = true
	}
	for _, name := range slices.Concat(must(must(m.now().replica.List(m.t.Context())).PagesBeyond(m.t.Context(), packlist.Flat(nil)))...) {
		needed[filepath.Join("pages", name.String())], needed[filepath.Join("spare-pages", name.String())] = true, true
	}
	for _, c := range m.anchored {
		blocks -= objectpack.Blocks(uint64(len(c.data)))
	}
	if blocks != 0 {
		m.t.Fatalf("the audit has %d blocks more than the objects", int64(blocks))
	}
	store := m.provider.Path(m.config.ID)
	for _, path := range must(filepath.Glob(filepath.Join(store, "*", "*"))) {
		if name := must(filepath.Rel(store, path)); !needed[name] && !strings.Contains(name, "manifests") {
			m.t.Fatalf("the provider still has %s", name)
		}
	}
}
