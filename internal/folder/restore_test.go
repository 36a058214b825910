//go:build linux || darwin

package folder

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

func TestAFileAppearsOnlyWhenComplete(t *testing.T) {
	target := build(t, "file")
	r := newRestorer(t, target)
	start := func(content string) (*Writer, error) {
		w, err := r.Create("file", file("", "").Meta, 3)
		check(t, err)
		_, err = w.Write([]byte(content))
		wantContent(t, target+"/file", "file")
		return w, err
	}
	aborted, _ := start("new")
	aborted.Abort()
	wantError(t, aborted.Commit(), "closed")
	short, _ := start("ne")
	wantError(t, short.Commit(), "got 2 of")
	long, err := start("newer")
	wantError(t, err, "more than")
	wantError(t, long.Commit(), "more than")
	_, err = start("new") // Close aborts this one.
	check(t, errors.Join(err, r.Close()))
	wantContent(t, target+"/file", "file")
	wantPaths(t, snapshot(t, target, WalkOptions{}), "file")
	wantError(t, restoreOne(r, file("late", "")), "has ended")
}

func TestAWriterMayOutliveItsFolder(t *testing.T) {
	target := tempDir(t)
	r := newRestorer(t, target)
	check(t, restoreOne(r, dir("a", 0o555)))
	w, err := r.Create("a/b/late", file("", "").Meta, 0)
	check(t, err)
	check(t, errors.Join(restoreOne(r, file("z", "")), w.Commit(), r.Close()))
	wantContent(t, target+"/a/b/late", "")
	if info := lstat(t, target+"/a"); info.ModTime().Unix() != 1e9 || info.Mode().Perm() != 0o555 {
		t.Errorf("got %v %v", info.Mode(), info.ModTime())
	}
}

func TestLeftoversAreClearedButNotWorkInProgress(t *testing.T) {
	const leftover, lookalike = tempPrefix + "ABCDEFGH2345-7", tempPrefix + "notes"
	target := build(t, leftover, "sub/"+leftover, lookalike)
	running := newRestorer(t, target)
	w, err := running.Create("sub/slow", file("", "").Meta, 0)
	check(t, err)
	restore(t, target, file("sub/quick", ""))
	check(t, errors.Join(w.Commit(), running.Close()))
	wantPaths(t, snapshot(t, target, WalkOptions{}), lookalike, "sub", "sub/quick", "sub/slow")
}

func TestNamesThatChangedType(t *testing.T) {
	pipe := file("name", "")
	pipe.Kind = Pipe
	kinds := []stored{file("name", "x"), dir("name", 0o755), symlink("name", "."), pipe}
	target := tempDir(t)
	r := newRestorer(t, target)
	for _, before := range kinds {
		for _, after := range kinds {
			check(t, errors.Join(restoreOne(r, before), restoreOne(r, after)))
			if got := snapshot(t, target, WalkOptions{}); len(got) != 2 || got[1].Kind != after.Kind {
				t.Errorf("%v over %v gave %+v", after.Kind, before.Kind, got[1:])
			}
		}
	}
	check(t, errors.Join(restoreOne(r, dir("name", 0o755)), restoreOne(r, file("name/precious", "kept"))))
	for _, entry := range []stored{kinds[0], kinds[2], pipe} {
		wantError(t, restoreOne(r, entry), "not empty")
	}
	wantPaths(t, snapshot(t, target, WalkOptions{}), "name", "name/precious")
}

// guarded returns a target with links to the folder beside it, and a check that nothing outside
// the target has changed.
func guarded(t *testing.T) (target string, unharmed func()) {
	root := build(t, "outside/file", "target/there -> ../outside", "target/file -> ../outside/file")
	check(t, os.Link(root+"/outside/file", root+"/target/shared"))
	opts := WalkOptions{LeaveOut: []string{root + "/target"}}
	before := snapshot(t, root, opts)
	return root + "/target", func() { wantSame(t, snapshot(t, root, opts), before) }
}

func TestCraftedPathsStayInside(t *testing.T) {
	target, unharmed := guarded(t)
	r := newRestorer(t, target)
	check(t, restoreOne(r, symlink("earlier", "../outside")))
	for _, path := range []string{
		"", ".", "..", "../outside/file", "a/../../outside/new", target + "/../outside/new", "a//b", "a/", "a\x00b",
		"there/file", "there/deeper/new", "earlier/file", "earlier/new",
	} {
		for _, entry := range []stored{file(path, "evil"), dir(path, 0o777), symlink(path, "evil")} {
			if restoreOne(r, entry) == nil {
				t.Errorf("restored a %v at %q", entry.Kind, path)
			}
		}
	}
	// A hard link is made only to a file of this run, even if a symlink has since taken its place.
	check(t, errors.Join(restoreOne(r, file("swapped", "")), restoreOne(r, symlink("swapped", "../outside/file"))))
	for _, source := range []string{"../outside/file", "there/file", "shared", "swapped"} {
		meta := file("", "").Meta
		meta.LinkTo = source
		if linked, err := r.Link("link", meta); linked || err != nil {
			t.Errorf("linking to %s gave %v, %v", source, linked, err)
		}
	}
	// Links are replaced, not written through.
	for _, entry := range []stored{file("file", "new"), file("shared", "new"), dir("there", 0o777), file("there/file", "new")} {
		check(t, restoreOne(r, entry))
	}
	check(t, r.Close())
	wantContent(t, target+"/there/file", "new")
	unharmed()
}

func FuzzRestoreStaysInside(f *testing.F) {
	f.Add("l a ../outside;f a/file;d a;f a/file")
	f.Add("d a;l a ../outside;d a/x;f b there/file;f ../outside/x;l there/x y")
	f.Fuzz(func(t *testing.T, script string) {
		target, unharmed := guarded(t)
		r := newRestorer(t, target)
		for step := range strings.SplitSeq(script, ";") {
			words := append(strings.SplitN(step, " ", 3), "", "")
			// Even a broken restorer must not reach beyond this test's own folder.
			if strings.Count(script, "..") > 2 || strings.Contains(step, " /") {
				continue
			}
			entry := file(words[1], "evil")
			entry.LinkTo = words[2]
			switch words[0] {
			case "d":
				entry = dir(words[1], 0o100)
			case "l":
				entry = symlink(words[1], words[2])
			}
			_ = restoreOne(r, entry) // Many steps are refused.
		}
		_ = r.Close()
		unharmed()
	})
}

func TestNamesThatDifferOnlyInCase(t *testing.T) {
	target := tempDir(t)
	r := newRestorer(t, target)
	check(t, restoreOne(r, file("README", "first")))
	if _, err := os.Stat(target + "/readme"); err != nil {
		check(t, restoreOne(r, file("ReadMe", "second")))
		restore(t, target, file("README", "first"), file("ReadMe", "second"))
		// Without case, the folder would list one name and answer to the other.
		check(t, os.Rename(target+"/README", target+"/readme"))
	}
	wantError(t, restoreOne(r, file("readme", "third")), "can't tell the name from README")
	wantContent(t, target+"/readme", "first")
}

func TestZerosBecomeHoles(t *testing.T) {
	content := make([]byte, 20<<20)
	for _, at := range []int{holeSize - 1, holeSize, 3 * holeSize, 9<<20 + 5} {
		content[at] = 1
	}
	target := tempDir(t)
	r := newRestorer(t, target)
	w, err := r.Create("sparse", file("", "").Meta, int64(len(content)))
	check(t, err)
	random := rand.New(rand.NewPCG(1, 2))
	for rest := bytes.NewBuffer(content); rest.Len() > 0; {
		_, err := w.Write(rest.Next(random.IntN(5 * holeSize)))
		check(t, err)
	}
	check(t, w.Commit())
	wantSparse(t, target+"/sparse", content, len(content)/4)
}

func wantSparse(t *testing.T, path string, content []byte, mostOnDisk int) {
	t.Helper()
	wantContent(t, path, string(content))
	var st unix.Stat_t
	check(t, unix.Stat(path, &st))
	if st.Blocks*512 > int64(mostOnDisk) {
		t.Errorf("the file takes %d bytes", st.Blocks*512)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	if ranUnprivileged(t) { // Not for the permissions: this keeps the limit away from other tests.
		return
	}
	target := build(t, "file")
	var limit unix.Rlimit
	check(t, unix.Getrlimit(unix.RLIMIT_FSIZE, &limit))
	check(t, unix.Setrlimit(unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	defer func() { check(t, unix.Setrlimit(unix.RLIMIT_FSIZE, &limit)) }()
	r := newRestorer(t, target)
	for _, fill := range []string{"x", "\x00"} {
		if err := restoreOne(r, file("file", strings.Repeat(fill, 2<<20))); !errors.Is(err, unix.EFBIG) {
			t.Errorf("got %v", err)
		}
	}
	wantContent(t, target+"/file", "file")
	wantPaths(t, snapshot(t, target, WalkOptions{}), "file")
}
