package folder

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func TestPatterns(t *testing.T) {
	absolute, err := filepath.Abs("data/photos")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ patterns, excluded, kept string }{
		{"*.tmp", "a.tmp x/y/.b.tmp d.tmp/in \xff.tmp", "a.tmp2 tmp"},
		{"cache/", "cache/ x/cache/in", "cache x/cache"},
		{"/build", "build build/in", "x/build"},
		{"./build", "build", "x/build"},
		{"doc/*.pdf", "doc/a.pdf", "doc/x/a.pdf x/doc/a.pdf"},
		{"*/cache", "x/cache", "cache x/y/cache"},
		{"**/gen/*.go", "gen/a.go x/y/gen/a.go", "gen/x/a.go"},
		{"out/**|!out/keep", "out/a out/x/y", "out/ out/keep"},
		{"*.log|!keep.log", "a.log", "keep.log x/keep.log"},
		{"logs|!keep.log", "logs/keep.log", "keep.log"},
		{"*.{o,a}", "x.o x.a", "x.c"},
		{"photos/raw", "raw", "x/raw"},
		{"data/photos/raw", "raw", "x/raw"},
		{absolute + "/raw", "raw", "x/raw"},
		{"videos/raw", "videos/raw", "raw"},
	} {
		excludes, err := NewExcludes(strings.Split(c.patterns, "|"), nil)
		if err != nil {
			t.Fatal(err)
		}
		filter := excludes.For("./data/photos/", "photos")
		for paths, want := range map[string]bool{c.excluded: true, c.kept: false} {
			for path := range strings.SplitSeq(paths, " ") {
				if filter.Excluded(strings.CutSuffix(path, "/")) != want {
					t.Errorf("%s: excluding %q should be %v", c.patterns, path, want)
				}
			}
		}
	}
}

func TestExcludeFiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "excludes")
	read := func(content string, patterns ...string) (*Excludes, error) {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return NewExcludes(patterns, []string{path})
	}
	excludes, err := read("\ufeff*.log \r\n\r\n#note\r\n", "!keep.log")
	if err != nil {
		t.Fatal(err)
	}
	if f := excludes.For(".", "top"); !f.Excluded("a.log", false) || f.Excluded("keep.log", false) || f.Excluded("#note", false) {
		t.Errorf("got rules %+v", f.rules)
	}
	if _, err := read("ok\n\n[open\n"); !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), "line 3") {
		t.Errorf("got %v", err)
	}
	for _, pattern := range []string{"", "!", "/", "[a", "{a"} {
		if _, err := NewExcludes([]string{pattern}, nil); !errors.Is(err, fault.ErrUsage) {
			t.Errorf("%q: got %v", pattern, err)
		}
	}
}

func FuzzNegationUndoesAPattern(f *testing.F) {
	f.Add("**/a/*.{b,c}", "x/a/y.b")
	f.Add("top/[a-c]/", "b/d")
	f.Fuzz(func(t *testing.T, pattern, path string) {
		excludes, err := NewExcludes([]string{pattern, "!" + pattern}, nil)
		if err == nil && excludes.For(".", "top").Excluded(path, false) {
			t.Fatalf("%q still excludes %q", pattern, path)
		}
	})
}
