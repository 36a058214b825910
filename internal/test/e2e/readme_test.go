package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// TestTheReadmesCommandsWork runs each line of the README's shell blocks that calls holdfast, beside a copy of docs/
// and a restic repository.
func TestTheReadmesCommandsWork(t *testing.T) {
	t.Parallel()
	root, user := testtool.Root(t), testtool.NewParty(t)
	readme, err := os.ReadFile(filepath.Join(root, "README.md"))
	must(t, err)
	must(t, os.CopyFS(filepath.Join(user.Dir, "docs"), os.DirFS(filepath.Join(root, "docs"))))
	writeResticRepository(t, filepath.Join(user.Dir, "restic-repo"))
	var printed []string
	for line := range strings.Lines(string(readme)) {
		command, _, _ := strings.Cut(line, "#")
		args := strings.Fields(command)
		switch {
		case strings.HasPrefix(command, "export HOLDFAST_HOME="):
			dir := user.Dir
			user = testtool.NewParty(t)
			user.Dir = dir
		case !strings.HasPrefix(command, "holdfast "):
		case args[1] == "up" && !strings.Contains(command, "--once"):
			server, ready := user.Serve(append(args[1:], "--listen", "0")...)
			printed = append(printed, ready.Text("dashboard"))
			server.Stop().Expect(0)
		case args[1] == "mount":
			t.Run("mount", func(t *testing.T) {
				testtool.FUSE(t)
				server, ready := user.In(t).Serve(args[1:]...)
				defer func() { server.Stop().Expect(0) }()
				_, err := os.Stat(filepath.Join(ready.Text("path"), "latest", "docs", "README.md"))
				must(t, err)
			})
		default:
			printed = append(printed, user.Run(args[1:]...).Expect(0).Stdout)
		}
	}
	between(t, "the commands in the README", int64(len(printed)), 5, 20)
	for i, kind := range []string{"scan", "update"} {
		matches(t, "what up --once prints", printed[i], `(?s)Version 1.*History.*create.*`+kind+`.*audit.*passed.*verified by the contract.*State +passed`)
		equal(t, "how often it prints the round", strings.Count(printed[i], "round 1 passed"), 1)
	}

	ci, err := os.ReadFile(filepath.Join(root, ".ci", "run"))
	must(t, err)
	const testCommand = "go test -timeout 30m ./..."
	equal(t, "README and CI share the test command", strings.Contains(string(readme), testCommand) && strings.Contains(string(ci), testCommand), true)
}
