package e2e

import (
	"runtime"
	"testing"
)

func TestAFailedDumpLosesNothing(t *testing.T) {
	t.Parallel()
	if runtime.GOOS == "windows" {
		t.Skip("it runs sh")
	}
	o := newOwner(t, onDevnet(t))
	dump := func(script string) []string {
		return []string{"put", "--json", "--name", "db.sql", "--from-command", "--", "sh", "-c", script}
	}
	has(t, o.Run(dump("echo rows")...).Expect(0).Last(), "added_files", 1, "changed_files", 0, "removed_files", 0, "suspect", false)
	o.Run(dump("echo ro; echo no connection >&2; exit 3")...).Expect(1, "no connection", "exit status 3")
	has(t, o.Run(dump("true")...).Expect(0, "suspect put: db.sql", "get --version 1").Last(), "version", 2, "suspect", true)
	has(t, o.JSON("prune", "--keep-last", "1").Last(), "held_versions", "[1]", "dropped_versions", "[]")
	o.cats([]byte("rows\n"), "db.sql", "--version", "1")
	has(t, o.JSON("prune", "--keep-last", "1", "--force").Last(), "held_versions", "[]", "dropped_versions", "[1]")

	o.write("wiki/data/pages", []byte("pages"))
	o.write("excludes", []byte("# borg's\nsh:**/.cache\n"))
	stored := o.Run("put", "wiki/data", "--as", "wiki", "--exclude-file", "excludes").Expect(0, "excludes: line 2")
	matches(t, "the counts", stored.Stdout, "1 added, 0 changed, 0 removed")
	o.cats([]byte("pages"), "wiki/pages")
	o.Run("put", "wiki/data", "--name", "wiki").Expect(2, "--as")
}
