package testtool

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestAChangedPinAsksForARebuild(t *testing.T) {
	path := Go(t, "geth", "abigen")
	pins, err := os.ReadFile(filepath.Join(Root(t), "tools", "geth", "go.mod"))
	if err != nil {
		t.Fatal(err)
	}
	if !builtFrom(path, string(pins)) {
		t.Error("a current tool would be built again")
	}
	for _, module := range []string{"github.com/ethereum/go-ethereum v", "golang.org/x/crypto v"} {
		if builtFrom(path, strings.Replace(string(pins), module, module+"9", 1)) {
			t.Errorf("a new version of %s went unnoticed", module)
		}
	}
	if _, err := buildTool(Root(t), "geth", "unpinned"); err == nil {
		t.Error("built a tool that is not pinned")
	}
}

func TestServersStopAndDie(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		Missing(t, "no sh")
	}
	serve := func() *Process {
		const script = `trap 'echo bye >&2; exit 7' TERM; echo '{"event":"ready","port":80}'; while :; do sleep 0.02; done`
		server := Start(t, exec.Command("sh", "-c", script))
		if port := server.WaitFor("event", "ready").Int("port"); port != 80 {
			t.Errorf("got port %d", port)
		}
		return server
	}
	serve().Stop().Expect(7, "bye")
	if result := serve().Kill().Expect(-1); result.Stderr != "" {
		t.Errorf("a killed process had time to clean up: %s", result)
	}
}

func TestOnlyOneObjectMakesALine(t *testing.T) {
	for _, line := range []string{"", "null", "[1]", "{}{}", `{"a":1`, "text"} {
		if _, err := parseObject(line); err == nil {
			t.Errorf("accepted %q", line)
		}
	}
}
