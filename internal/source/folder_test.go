//go:build unix

package source

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"
	"time"
)

func check(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// folderWith makes files that each hold their own name.
func folderWith(t testing.TB, names ...string) (*Folder, string) {
	dir := t.TempDir()
	for _, name := range names {
		path := filepath.Join(dir, name)
		check(t, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(name), 0o644))
	}
	return NewFolder(dir), dir
}

var kindMarks = map[Kind]string{Unreadable: " unreadable", Link: " link", Special: " special"}

func listAfter(f *Folder, after string) (names []string, _ error) {
	for info, err := range f.List(context.Background(), after) {
		if err != nil {
			return names, err
		}
		names = append(names, info.Name+kindMarks[info.Kind])
	}
	return names, nil
}

func expectList(t testing.TB, f *Folder, after string, want ...string) {
	t.Helper()
	if got, err := listAfter(f, after); err != nil || !slices.Equal(got, want) {
		t.Fatalf("after %q: got %q and %v, want %q", after, got, err, want)
	}
}

func expectRead(t testing.TB, f *Folder, name string, kind Kind, content string) {
	t.Helper()
	buffer := bytes.Repeat([]byte{'?'}, 64)
	info, err := Fill(context.Background(), f, name, buffer, 0)
	if got := string(bytes.TrimRight(buffer, "\x00")); err != nil || info.Kind != kind || got != content || strings.Contains(info.Problem, f.path) {
		t.Errorf("%q: read %q as %+v: %v", name, got, info, err)
	}
}

func TestAListingIsInTheOrderOfBytesFromAnyName(t *testing.T) {
	// These sort just before and just after the slash.
	letters, random := []string{"a", ".a", "-", "0", " ", "\n", "\u00e9"}, rand.New(rand.NewPCG(1, 2))
	part := func() string {
		return letters[random.IntN(len(letters))] + letters[random.IntN(len(letters))][:random.IntN(2)]
	}
	for range 5 {
		f, dir := folderWith(t)
		made := map[string]bool{}
		for range 60 {
			name := strings.ToValidUTF8(filepath.Join([]string{part(), part(), part()}[:1+random.IntN(3)]...), "")
			if path := filepath.Join(dir, name); os.MkdirAll(filepath.Dir(path), 0o755) == nil && os.WriteFile(path, nil, 0o644) == nil {
				made[name] = true
			}
		}
		names := slices.Sorted(maps.Keys(made))
		for _, name := range names {
			for _, after := range []string{name, name + "/", name[:random.IntN(len(name))], filepath.Dir(name) + "/"} {
				expectList(t, f, after, slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name <= after })...)
			}
		}
	}
}

func TestNoNameOrLinkLeadsOutside(t *testing.T) {
	_, outside := folderWith(t, "secret")
	f, dir := folderWith(t, "d/file")
	climbing := filepath.Join("..", filepath.Base(outside))
	check(t, os.Symlink("d/file", dir+"/in"), os.Symlink("d", dir+"/ind"), os.Symlink(outside+"/secret", dir+"/out"), os.Symlink(climbing, dir+"/outd"),
		os.Symlink("loop", dir+"/loop"), syscall.Mkfifo(dir+"/pipe", 0o644))
	expectList(t, f, "", "d/file", "in link", "ind link", "loop link", "out link", "outd link", "pipe special")
	for _, name := range []string{"out", "outd/secret", "loop", "pipe", "d", "d/file/below", "absent"} {
		expectRead(t, f, name, Missing, "")
	}
	for _, name := range []string{climbing + "/secret", outside + "/secret", "d/../d/file", "./d/file", "d//file", "d/file\x00", "", strings.Repeat("d/", MaxName) + "x"} {
		expectRead(t, f, name, Unreadable, "")
	}

	for _, name := range []string{"outd/secret", "outd/new/file", climbing + "/secret", outside + "/secret"} {
		if f.Replace(t.Context(), Info{Name: name, Size: 1}, strings.NewReader("x")) == nil {
			t.Errorf("%s was written", name)
		}
	}
	check(t, f.Replace(t.Context(), Info{Name: "out", Size: 1, Mode: 0o644}, strings.NewReader("x")))
	expectRead(t, f, "out", File, "x")
	expectList(t, NewFolder(outside), "", "secret")
	expectRead(t, NewFolder(outside), "secret", File, "secret")
}

func TestReadsAtTheEdgesOfAnObject(t *testing.T) {
	f, _ := folderWith(t, "12345")
	for offset, want := range map[uint64]string{0: "123", 3: "45\x00", 5: "\x00\x00\x00", 1 << 63: "\x00\x00\x00"} {
		buffer := []byte("???")
		if info, err := Fill(t.Context(), f, "12345", buffer, offset); err != nil || info.Kind != File || info.Size != 5 || string(buffer) != want {
			t.Errorf("at %d: read %q as %+v: %v", offset, buffer, info, err)
		}
	}
}

func expectAway(t testing.TB, what string, f *Folder) {
	t.Helper()
	names, listErr := listAfter(f, "")
	info, readErr := f.ReadAt(context.Background(), "d/file", nil, 0)
	for _, err := range []error{listErr, readErr} {
		if !errors.Is(err, ErrAway) || strings.Contains(err.Error(), f.path) || len(names) > 0 {
			t.Errorf("%s: got %q, %+v and %v", what, names, info, err)
		}
	}
}

func TestASourceOutOfSightIsNoLoss(t *testing.T) {
	for what, change := range map[string]func(dir string) error{
		"missing": func(string) error { return nil },
		"empty":   func(dir string) error { return os.Mkdir(dir, 0o755) },
		"empty folders": func(dir string) error {
			return errors.Join(os.MkdirAll(dir+"/d/e", 0o755), os.Mkdir(dir+"/"+lostAndFound, 0o700))
		},
		"only a link": func(dir string) error { return errors.Join(os.Mkdir(dir, 0o755), os.Symlink("x", dir+"/link")) },
		"a file":      func(dir string) error { return os.WriteFile(dir, nil, 0o644) },
	} {
		f, dir := folderWith(t, "d/file", "d/gone")
		check(t, os.Remove(dir+"/d/gone"))
		expectRead(t, f, "d/gone", Missing, "")
		check(t, os.Rename(dir, dir+".away"), change(dir))
		expectAway(t, what, f)
		check(t, os.RemoveAll(dir), os.Rename(dir+".away", dir))
		expectRead(t, f, "d/file", File, "d/file")
	}
}

func TestASourceThatComesBackBetweenTwoLooksIsNoLoss(t *testing.T) {
	kinds := []Kind{Missing, File}
	info, err := confirmMissing(func() (info Info, _ error) {
		info.Kind, kinds = kinds[0], kinds[1:]
		return info, nil
	}, func() error { return nil })
	if info.Kind != File || err != nil {
		t.Errorf("got %+v and %v", info, err)
	}
}

func TestWhatMayNotBeReadIsNotGone(t *testing.T) {
	f, dir := folderWith(t, "a", "d/file", "d/other", "locked", lostAndFound+"/1", "z")
	closed, closedDir := folderWith(t, "d/file")
	check(t, os.Chmod(filepath.Dir(dir), 0o755), os.Chmod(dir, 0o755), os.Chmod(closedDir, 0o755))
	for _, path := range []string{dir + "/d", dir + "/locked", dir + "/" + lostAndFound, closedDir + "/d"} {
		check(t, os.Chmod(path, 0))
		t.Cleanup(func() { check(t, os.Chmod(path, 0o700)) })
	}
	defer heedPermissions(t)()
	expectList(t, f, "", "a", "d/ unreadable", "locked", "z")
	expectList(t, f, "d/", "locked", "z")
	expectRead(t, f, "d/file", Unreadable, "")
	expectRead(t, f, "locked", Unreadable, "")
	if names, err := listAfter(f, "d/file"); !errors.Is(err, ErrAway) {
		t.Errorf("the rest of a folder that was closed midway is listed as %q: %v", names, err)
	}
	if names, err := listAfter(closed, ""); !errors.Is(err, ErrAway) {
		t.Errorf("a source with nothing to read is listed as %q: %v", names, err)
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestReplaceIsWholeOrNotAtAll(t *testing.T) {
	f, dir := folderWith(t, "d/file")
	check(t, os.Chmod(dir+"/d/file", 0o440))
	object := Info{Name: "d/file", Size: 6, Mode: 0o666, Stamp: Stamp{Modified: uint64(time.Unix(1_600_000_000, 0).UnixNano())}}
	unchanged := func() {
		t.Helper()
		expectList(t, f, "", "d/file")
		expectRead(t, f, "d/file", File, "d/file")
	}
	midway := func(rest io.Reader) io.Reader {
		return io.MultiReader(strings.NewReader("men"), readerFunc(func([]byte) (int, error) { unchanged(); return 0, io.EOF }), rest)
	}
	for _, rest := range []io.Reader{iotest.ErrReader(fs.ErrClosed), strings.NewReader("de"), strings.NewReader("ded, and more")} {
		if f.Replace(t.Context(), object, midway(rest)) == nil {
			t.Error("a content that is not whole was taken")
		}
		unchanged()
		if left, _ := os.ReadDir(dir + "/d"); len(left) != 1 {
			t.Errorf("the folder holds %v", left)
		}
	}

	// A crash leaves its temporary file, which the next attempt takes over.
	func() {
		defer func() { _ = recover() }()
		_ = f.Replace(t.Context(), object, midway(readerFunc(func([]byte) (int, error) { panic("crash") })))
	}()
	unchanged()
	check(t, f.Replace(t.Context(), object, midway(strings.NewReader("ded"))))
	expectRead(t, f, "d/file", File, "mended")
	info, _ := f.ReadAt(t.Context(), "d/file", nil, 0)
	if left, _ := os.ReadDir(dir + "/d"); len(left) != 1 || info.Mode != 0o440 || info.Stamp != object.Stamp {
		t.Errorf("the folder holds %v, and the object is %+v", left, info)
	}
}

func TestReplaceMakesLostFoldersLikeTheOneAroundThem(t *testing.T) {
	f, dir := folderWith(t, "config")
	check(t, os.Chmod(dir, 0o750), f.Replace(t.Context(), Info{Name: "data/00/pack", Size: 1, Mode: 0o400}, strings.NewReader("x")))
	var modes []string
	for _, name := range []string{"data", "data/00", "data/00/pack"} {
		stat, err := os.Stat(filepath.Join(dir, name))
		check(t, err)
		modes = append(modes, fmt.Sprintf("%o", stat.Mode().Perm()))
	}
	if !slices.Equal(modes, []string{"750", "750", "400"}) {
		t.Errorf("the modes are %v", modes)
	}
	if err := NewFolder(dir+"/absent").Replace(t.Context(), Info{Name: "file"}, strings.NewReader("")); !errors.Is(err, ErrAway) {
		t.Errorf("a write to a source that is missing gave %v", err)
	}
}
