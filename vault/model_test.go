package vault

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var (
	modelSeed  = flag.Uint64("model-seed", 1, "seed of the model test")
	modelSteps = flag.Int("model-steps", 300, "operations in the model test, over all schemes")
)

type files map[string][]byte

// model is a plain copy of what a vault should hold, beside two writers of the real one.
type model struct {
	t        *testing.T
	rng      *rand.Rand
	writers  [2]*rig
	versions map[int]files
	latest   int
	ledger   *tagLedger
}

func TestRandomOperationsMatchAPlainCopy(t *testing.T) {
	t.Parallel()
	// The schemes differ only in their tags, and algebraic ones cost the provider nothing to check.
	// A run takes one step at a time, so the longest is split to use two cores.
	for i, run := range []struct {
		scheme  audit.Scheme
		percent int
		limits  limits
	}{{audit.Algebraic, 43, defaultLimits}, {audit.Algebraic, 43, tinyLimits}, {audit.Compact, 12, defaultLimits}, {audit.BLS, 2, tinyLimits}} {
		t.Run(run.scheme.String(), func(t *testing.T) {
			if i == 0 || run.scheme == audit.BLS {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			runModel(t, run.scheme, run.limits, rand.New(rand.NewPCG(*modelSeed, uint64(i))), *modelSteps*run.percent/100)
		})
	}
}

func runModel(t *testing.T, scheme audit.Scheme, limits limits, rng *rand.Rand, steps int) {
	first := newRigOn(t, testchain.New(t).Node, withScheme(scheme), func(o *Options) { o.GroupSize, o.Order = 4, 3 })
	first.limits = limits
	m := &model{t: t, rng: rng, writers: [2]*rig{first, first.clone()}, versions: map[int]files{}, ledger: newTagLedger()}
	for done, checked := 0, 0; done < steps; {
		done += m.step()
		m.ledger.note(first)
		if done-checked >= 250 || done >= steps {
			m.compare()
			checked = done
		}
	}
	if len(m.ledger.ids) < steps {
		t.Errorf("only %d tag ids were seen in %d steps", len(m.ledger.ids), steps)
	}
}

// change is an operation, and what it does to the model once its version is known.
type change struct {
	run   func(*rig) (Result, error)
	apply func(files)
}

// step runs one operation, or two at once, and says how many.
func (m *model) step() int {
	writer := m.writers[m.rng.IntN(2)]
	switch roll := m.rng.IntN(100); {
	case m.latest == 0 || roll < 25:
		m.commit(m.put("a"), writer)
	case roll < 40:
		m.commit(m.putStream(), writer)
	case roll < 72:
		m.commit(m.edit(), writer)
	case roll < 84:
		m.commit(m.remove(), writer)
	case roll < 90:
		m.prune(writer, 1+m.rng.IntN(12))
	case roll < 95:
		m.race(m.put("a"), m.put("b"))
		return 2
	default:
		m.racePrune(m.put("b"), 1+m.rng.IntN(3))
		return 2
	}
	return 1
}

func (m *model) record(c change, result Result) {
	next := maps.Clone(m.versions[m.latest])
	if next == nil {
		next = files{}
	}
	c.apply(next)
	if !result.Changed {
		if !maps.EqualFunc(next, m.versions[m.latest], bytes.Equal) {
			m.t.Fatalf("a change after version %d was taken for none", m.latest)
		}
		return
	}
	if m.latest++; result.Version != m.latest {
		m.t.Fatalf("got version %d, want %d", result.Version, m.latest)
	}
	m.versions[m.latest] = next
}

func (m *model) commit(c change, writer *rig) {
	result, err := c.run(writer)
	check(m.t, err)
	m.record(c, result)
}

func (m *model) race(a, b change) {
	var first, second Result
	var errs [2]error
	var racers sync.WaitGroup
	racers.Go(func() { first, errs[0] = a.run(m.writers[0]) })
	racers.Go(func() { second, errs[1] = b.run(m.writers[1]) })
	racers.Wait()
	check(m.t, errors.Join(errs[:]...))
	if second.Version < first.Version {
		a, b, first, second = b, a, second, first
	}
	m.record(a, first)
	m.record(b, second)
}

func (m *model) racePrune(put change, keep int) {
	var pruned Pruned
	var pruneErr error
	var pruner sync.WaitGroup
	pruner.Go(func() { pruned, pruneErr = m.writers[0].Prune(m.t.Context(), Retention{Last: keep, Force: true}) })
	result, err := put.run(m.writers[1])
	pruner.Wait()
	check(m.t, errors.Join(err, pruneErr))
	m.record(put, result)
	m.drop(pruned, keep)
}

func (m *model) prune(writer *rig, keep int) {
	pruned, err := writer.Prune(m.t.Context(), Retention{Last: keep, Force: true})
	check(m.t, err)
	m.drop(pruned, keep)
}

func (m *model) drop(pruned Pruned, keep int) {
	maps.DeleteFunc(m.versions, func(number int, _ files) bool { return number <= pruned.Version-keep })
}

// content is mostly small, sometimes many chunks long, and often made of bytes that some kept version has.
func (m *model) content() []byte {
	size := m.rng.IntN(1 << m.rng.IntN(12))
	if m.rng.IntN(12) == 0 {
		size = m.rng.IntN(1 << 20)
	}
	if m.rng.IntN(3) == 0 && m.latest > 0 {
		numbers := slices.Sorted(maps.Keys(m.versions))
		if _, data, found := m.pick(m.versions[numbers[m.rng.IntN(len(numbers))]]); found {
			return data
		}
	}
	return randomBytes(byte(m.rng.IntN(256)), size)
}

func (m *model) pick(from files) (path string, data []byte, found bool) {
	if len(from) == 0 {
		return "", nil, false
	}
	path = slices.Sorted(maps.Keys(from))[m.rng.IntN(len(from))]
	return path, from[path], true
}

// put stores a folder that keeps most of its files, and loses, changes or gains a few.
func (m *model) put(dir string) change {
	tree := files{}
	for _, path := range slices.Sorted(maps.Keys(m.versions[m.latest])) {
		if filepath.Dir(path) == dir && m.rng.IntN(6) > 0 {
			tree[path] = m.versions[m.latest][path]
		}
	}
	for range 1 + m.rng.IntN(2) {
		tree[fmt.Sprintf("%s/%d", dir, m.rng.IntN(5))] = m.content()
	}
	return change{
		run: func(r *rig) (Result, error) {
			check(m.t, os.RemoveAll(filepath.Join(r.source, dir)))
			for path, data := range tree {
				r.writeLocal(path, data)
			}
			return r.Put(m.t.Context(), []string{filepath.Join(r.source, dir)}, PutOptions{})
		},
		apply: func(f files) {
			maps.DeleteFunc(f, func(path string, _ []byte) bool { return filepath.Dir(path) == dir })
			maps.Copy(f, tree)
		},
	}
}

func (m *model) putStream() change {
	path, data := fmt.Sprint("streams/", m.rng.IntN(3)), m.content()
	return change{
		run:   func(r *rig) (Result, error) { return r.PutStream(m.t.Context(), path, bytes.NewReader(data)) },
		apply: func(f files) { f[path] = data },
	}
}

func (m *model) edit() change {
	path, old, found := m.pick(m.versions[m.latest])
	if !found {
		return m.putStream()
	}
	at := []int{0, len(old), m.rng.IntN(len(old) + 1)}[m.rng.IntN(3)]
	deleted := min(len(old)-at, m.rng.IntN(1<<m.rng.IntN(21)))
	inserted := m.content()
	if len(old)+len(inserted) > 2<<20 {
		inserted = nil
	}
	return change{
		run: func(r *rig) (Result, error) {
			return r.Edit(m.t.Context(), path, Splice{int64(at), int64(deleted), bytes.NewReader(inserted)})
		},
		apply: func(f files) { f[path] = slices.Concat(old[:at], inserted, old[at+deleted:]) },
	}
}

func (m *model) remove() change {
	path, _, found := m.pick(m.versions[m.latest])
	if !found {
		return m.putStream()
	}
	if m.rng.IntN(5) == 0 {
		path = filepath.Dir(path)
	}
	return change{
		run: func(r *rig) (Result, error) { return r.Remove(m.t.Context(), []string{path}) },
		apply: func(f files) {
			maps.DeleteFunc(f, func(name string, _ []byte) bool { return name == path || filepath.Dir(name) == path })
		},
	}
}

// compare restores every kept version on a machine with no cache, and audits the vault.
func (m *model) compare() {
	t, reader := m.t, m.writers[0].clone()
	var kept []int
	for _, version := range must(reader.Versions(t.Context())) {
		kept = append(kept, version.Number)
	}
	if want := slices.Sorted(maps.Keys(m.versions)); !slices.Equal(kept, want) {
		t.Fatalf("versions %v are kept, want %v", kept, want)
	}
	for number, want := range m.versions {
		dir := t.TempDir()
		_, err := reader.Get(t.Context(), "", dir, number)
		check(t, err)
		if got := readTree(t, dir); !maps.EqualFunc(got, want, bytes.Equal) {
			t.Fatalf("version %d has the files %v, want %v with other content", number, slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
		}
	}
	reader.expectPass()
}

func readTree(t testing.TB, dir string) files {
	tree := files{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			tree[path], err = os.ReadFile(filepath.Join(dir, path))
		}
		return err
	}))
	return tree
}
