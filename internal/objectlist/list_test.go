package objectlist

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
	"maps"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/storage"
)

var (
	testKey = &SaltKey{1}
	errLost = errors.New("the page is lost")
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// memory gives each page a pack of its own, so that any page which a list fails to claim is freed.
type memory struct {
	pages       map[storage.PackID][]byte
	saves, size int
}

func (m *memory) Load(at catalog.Locator) ([]byte, error) {
	if page, found := m.pages[at.Pack]; found {
		return page, nil
	}
	return nil, errLost
}

func (m *memory) Save(page []byte) (at catalog.Locator, _ error) {
	m.saves, m.size = m.saves+1, m.size+len(page)
	binary.BigEndian.PutUint64(at.Pack[:], uint64(m.saves))
	m.pages[at.Pack] = page
	return at, nil
}

// writer changes a list as scans do.
type writer struct {
	*List
	store  *memory
	at     catalog.Locator
	serial uint64
}

func newWriter() *writer {
	store := &memory{pages: map[storage.PackID][]byte{}}
	return &writer{List: must(Open(store, catalog.Locator{})), store: store}
}

func (w *writer) object(name string) Object {
	w.serial++
	sum := sha256.Sum256(fmt.Append(nil, w.serial))
	return Object{Name: name, Size: uint64(sum[0]), Since: w.Latest().Number + 1, Serial: w.serial, Nonce: objectpack.Nonce(sum[16:]), Sum: sum}
}

func (w *writer) write(isVersion bool, objects ...Object) {
	change := Change{NextSerial: w.serial + 1}
	if isVersion {
		change.Version.Number = w.Latest().Number + 1
	}
	for _, o := range objects {
		change.Objects = append(change.Objects, &o)
	}
	written := must(w.Write(testKey, change))
	maps.DeleteFunc(w.store.pages, func(id storage.PackID, _ []byte) bool { return !written.Packs[id] })
	w.List, w.at = must(Open(w.store, written.Head)), written.Head
}

func collect(objects iter.Seq2[*Object, error]) (all []Object, _ error) {
	for o, err := range objects {
		if err != nil {
			return all, err
		}
		all = append(all, *o)
	}
	return all, nil
}

func leafOf(o Object) storage.Hash { return Leaf(testKey.Salt(&o), o.Name, o.Size, o.Sum) }

func TestRandomChangesMatchAMap(t *testing.T) {
	random, w := rand.New(rand.NewPCG(1, 2)), newWriter()
	present, versions, mostRuns := map[string]Object{}, []map[string]Object{}, 0
	for step := range 40 {
		var changed []Object
		isVersion, count := false, 1+random.IntN(1<<random.IntN(9))
		if step == 0 {
			count = 4000
		}
		for _, n := range random.Perm(6000)[:count] {
			name := fmt.Sprintf("%x", n)
			old, exists := present[name]
			choice := random.IntN(3)
			switch {
			case step%5 == 4 && !exists:
			case exists && (choice == 0 || step%5 == 4):
				old.Stamp.Modified++
				present[name], changed = old, append(changed, old)
			default:
				if isVersion = true; exists {
					old.Until = w.Latest().Number + 1
					changed = append(changed, old)
					delete(present, name)
				}
				if !exists || choice == 1 {
					present[name] = w.object(name)
					changed = append(changed, present[name])
				}
			}
		}
		if w.write(isVersion, changed...); isVersion {
			versions = append(versions, maps.Clone(present))
		}
		mostRuns = max(mostRuns, len(w.head.Runs))
		want := slices.SortedFunc(maps.Values(present), func(a, b Object) int { return strings.Compare(a.Name, b.Name) })
		if got := must(collect(w.In(w.Latest().Number))); !slices.Equal(got, want) || int(w.Latest().Number) != len(versions) || w.NextSerial() != w.serial+1 {
			t.Fatalf("after step %d, version %d has %d objects, for %d", step, w.Latest().Number, len(got), len(want))
		}
	}
	if mostRuns < 3 || len(w.head.Runs[0].Objects) < 2 {
		t.Fatalf("the list never had more than %d runs, so little was tested", mostRuns)
	}

	listed := must(w.Versions())
	if len(listed) != len(versions) {
		t.Fatalf("there are %d versions, not %d", len(listed), len(versions))
	}
	for i := 0; i < len(versions); i += 1 + random.IntN(10) {
		want, names := Version{Number: uint32(i + 1), Objects: uint64(len(versions[i]))}, slices.Sorted(maps.Keys(versions[i]))
		var leaves []storage.Hash
		for _, name := range names {
			o := versions[i][name]
			if want.Bytes, leaves = want.Bytes+o.Size, append(leaves, leafOf(o)); o.Since == want.Number {
				want.Added += o.Size
			}
		}
		if want.Root = storage.MerkleRoot(leaves); listed[i] != want {
			t.Fatalf("got %+v, want %+v", listed[i], want)
		}
		name := names[random.IntN(len(names))]
		found, path, err := w.Prove(testKey, want.Number, name)
		if err != nil || found.Sum != versions[i][name].Sum || storage.Climb(leafOf(*found), path) != want.Root {
			t.Fatalf("%s is not proved in version %d: %v", name, want.Number, err)
		}
	}
	if found, _, err := w.Prove(testKey, 1, "absent"); found != nil || err != nil {
		t.Errorf("a name that is not there gave %v and %v", found, err)
	}
}

func TestRunsStayFewAndSmallChangesCheap(t *testing.T) {
	const changes = 150
	for name, sizeOf := range map[string]func(step int) int{
		"equal":     func(int) int { return 100 },
		"shrinking": func(step int) int { return changes - step },
		"one large": func(step int) int { return 1 + 20_000*max(0, 1-step) },
	} {
		w := newWriter()
		for step := range changes {
			objects := make([]Object, sizeOf(step))
			for i := range objects {
				objects[i] = w.object(fmt.Sprint(i, "/", step))
			}
			if w.write(false, objects...); len(w.head.Runs) > 1+bits.Len64(w.serial/smallRun) {
				t.Fatalf("%s: %d objects lie in %d runs", name, w.serial, len(w.head.Runs))
			}
		}
		// Writing the whole list each time would cost some fifty times its size.
		if most := 2 * bits.Len(changes) * objectBytes * int(w.serial); w.store.size > most {
			t.Errorf("%s: %d bytes were written for %d objects", name, w.store.size, w.serial)
		}
	}
}

func TestALostPageIsNoShorterList(t *testing.T) {
	w := newWriter()
	var objects []Object
	for i := range 200 {
		objects = append(objects, w.object(fmt.Sprintf("%04000d", i)))
	}
	w.write(true, objects...)
	if len(w.store.pages) < 5 {
		t.Fatalf("long names fill only %d pages", len(w.store.pages))
	}
	for id, page := range maps.Clone(w.store.pages) {
		delete(w.store.pages, id)
		list, err := Open(w.store, w.at)
		var writeErr error
		if err == nil {
			_, objectsErr := collect(list.In(1))
			_, versionsErr := list.Versions()
			_, writeErr = list.Write(testKey, Change{Version: Version{Number: 2}})
			err = errors.Join(objectsErr, versionsErr)
		}
		if !errors.Is(err, errLost) || id != w.at.Pack && !errors.Is(writeErr, errLost) {
			t.Errorf("without page %x, reading gave %v and writing %v", id, err, writeErr)
		}
		w.store.pages[id] = page
	}
}

func TestALeafBindsEveryField(t *testing.T) {
	leaves := map[storage.Hash]bool{Leaf((&SaltKey{2}).Salt(&Object{}), "", 0, storage.Hash{}): true}
	objects := []Object{{}, {Name: "a"}, {Name: "\x00"}, {Size: 'a'}, {Sum: storage.Hash{1}}, {Nonce: objectpack.Nonce{1}}}
	for _, o := range objects {
		leaves[leafOf(o)] = true
	}
	if len(leaves) != 1+len(objects) {
		t.Errorf("only %d leaves differ", len(leaves))
	}
}

// FuzzPages puts other bytes in place of the head, a page of objects and a page of versions.
func FuzzPages(f *testing.F) {
	sample := func() (*writer, [3]storage.PackID) {
		w := newWriter()
		w.write(true, w.object("a"), w.object("b"))
		return w, [3]storage.PackID{w.at.Pack, w.head.Runs[0].Objects[0].Pack, w.head.Runs[0].Versions[0].Pack}
	}
	w, ids := sample()
	head, objects, versions := w.store.pages[ids[0]], w.store.pages[ids[1]], w.store.pages[ids[2]]
	f.Add(head, objects, versions)
	f.Add(head, []byte{0xc0}, []byte{0xc0})
	f.Add(head, versions, objects)
	f.Add(head[:len(head)-1], objects, versions)
	f.Fuzz(func(t *testing.T, head, objects, versions []byte) {
		w, ids := sample()
		w.store.pages[ids[0]], w.store.pages[ids[1]], w.store.pages[ids[2]] = head, objects, versions
		list, err := Open(w.store, w.at)
		failures := []error{err}
		if err == nil {
			_, objectsErr := collect(list.Objects())
			_, versionsErr := list.Versions()
			_, _, proveErr := list.Prove(testKey, 1, "a")
			_, writeErr := list.Write(testKey, Change{Objects: []*Object{new(w.object("c"))}, Version: Version{Number: 2}})
			failures = []error{objectsErr, versionsErr, proveErr, writeErr}
		}
		for _, err := range failures {
			if err != nil && !errors.Is(err, fault.ErrIntegrity) && !errors.Is(err, errLost) {
				t.Fatalf("the error has no class: %v", err)
			}
		}
	})
}
