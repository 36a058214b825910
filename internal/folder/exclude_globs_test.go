//go:build linux || darwin

package folder

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestPatternsThatReachAboveTheFolder(t *testing.T) {
	t.Setenv("HOME", "/srv/tmp/[u]/")
	t.Setenv("KIND", "raw")
	t.Setenv("TOP", "/")
	t.Setenv("EMPTY", "")
	for _, c := range []struct{ pattern, excluded, kept string }{
		{"/srv/*/*/.cache", ".cache", "x/.cache"},
		{"/srv/**/.cache", ".cache x/.cache", "cache"},
		{"/{srv,home}/t?p/*/a/*.o", "a/x.o", "x.o"},
		{"/*/tmp/*/.cache", ".cache", "x/.cache"},
		{"**/tmp/*/.cache", ".cache x/tmp/y/.cache", "x/.cache"},
		{"~/Downloads", "Downloads", "x/Downloads srv/tmp/[u]/Downloads"},
		{"$HOME/Downloads/", "Downloads/", "Downloads"},
		{"${HOME}/*.$KIND", "a.raw", "x/a.raw a."},
		{"~/**", "a x/a", ""},
		// None of these may leave out more than it says.
		{"**/tmp/**", "x/tmp/a", "a x/a"},
		{"/srv/**", "srv/a", "a"},
		{"**/tmp/*/*.sql", "x/tmp/y/old.sql", "main.sql"},
		{"/*/*/*/*.log", "a/b/c/d.log", "d.log"},
		{"$EMPTY/*", "$EMPTY/a", "a"},
		{"*${NOT_SET_ANYWHERE}", "", "a"},
		{"$TOP/etc", "", "etc"},
		{"$RECYCLE.BIN", "$RECYCLE.BIN x/$RECYCLE.BIN", ".BIN"},
		{`\$KIND`, "$KIND", "raw"},
		{"~$*.docx", "x/~$report.docx", "report.docx"},
		{"~", "~ x/~", "a"},
		{"caf\u00e9/*.txt", "caf\u00e9/a.txt cafe\u0301/a.txt", "cafe/a.txt"},
		{"cafe\u0301", "caf\u00e9 cafe\u0301", "cafe"},
		{"cafe*", "cafe\u0301", "caf"},
	} {
		excludes, err := NewExcludes([]string{c.pattern}, nil)
		check(t, err)
		filter := excludes.For("/srv/tmp/[u]", "[u]")
		for paths, want := range map[string]bool{c.excluded: true, c.kept: false} {
			for path := range strings.FieldsSeq(paths) {
				if filter.Excluded(strings.CutSuffix(path, "/")) != want {
					t.Errorf("%s: excluding %q should be %v", c.pattern, path, want)
				}
			}
		}
	}
	excludes, err := NewExcludes([]string{"~/Downloads"}, nil)
	if check(t, err); !excludes.For("/", topName).Excluded("srv/tmp/[u]/Downloads", true) {
		t.Error("~ means nothing when the whole system is stored")
	}
}

func TestAPatternForAFolderInsideReachesNoFurther(t *testing.T) {
	root := t.TempDir()
	top := strings.Split(root, "/")[1]
	excludes, err := NewExcludes([]string{"/" + top + "/**/*.db", "logs/*"}, nil)
	if check(t, err); !excludes.For(root, "app").Excluded("src/real.db", false) {
		t.Error("the wildcard does not reach the folder from above")
	}
	check(t, errors.Join(os.Mkdir(filepath.Join(root, top), 0o755), os.Mkdir(filepath.Join(root, "logs"), 0o755)))
	filter := excludes.For(root, "logs")
	for path, want := range map[string]bool{top + "/a/cache.db": true, "src/real.db": false, "logs/a": true, "a": false} {
		if filter.Excluded(path, false) != want {
			t.Errorf("excluding %s should be %v", path, want)
		}
	}
}

func TestPatternsThatMatchNothingAreNamed(t *testing.T) {
	hints := map[string]string{
		"sh:**/.cache": "borg", "- *.o": "rsync", "*.o # objects": "comment", "$NOT_SET_ANYWHERE/x": "has no value",
		"!build/keep": "inside build", "src/none": "nothing", "a.o/": "nothing",
	}
	patterns := []string{"a.o", "build/x/*.d", "*.o", "build", "only-in-second"}
	for pattern := range hints {
		patterns = append(patterns, pattern)
	}
	excludes, err := NewExcludes(patterns, nil)
	check(t, err)
	wantPaths(t, snapshot(t, build(t, "a.o", "build/keep", "src/a.c"), WalkOptions{Excludes: excludes}), "src", "src/a.c")
	wantPaths(t, snapshot(t, build(t, "only-in-second"), WalkOptions{Excludes: excludes}))
	messages := excludes.Unmatched()
	for pattern, hint := range hints {
		if !slices.ContainsFunc(messages, func(m string) bool { return strings.Contains(m, pattern) && strings.Contains(m, hint) }) {
			t.Errorf("nothing says %q of %s", hint, pattern)
		}
	}
	if len(messages) != len(hints) {
		t.Errorf("others are blamed too: %q", messages)
	}
}
