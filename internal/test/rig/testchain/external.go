package testchain

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// Geth runs the stock `geth --dev` for one test, and deploys the contract.
func Geth(t testing.TB, flags ...string) Node {
	t.Helper()
	url, _ := StartGeth(t, flags...)
	return Deploy(t, url)
}

// StartGeth runs the stock `geth --dev` on a free port, with no contract.
func StartGeth(t testing.TB, flags ...string) (url string, process *testtool.Process) {
	t.Helper()
	args := append([]string{"--dev", "--http", "--http.port", "0", "--ws", "--ws.port", "0", "--ipcdisable", "--cache", "64"}, flags...)
	cmd := exec.Command(testtool.Go(t, "geth", "geth"), args...)
	cmd.Env = append(cmd.Environ(), "TMPDIR="+t.TempDir()) // for its keystore, which a killed geth leaves behind
	return serve(t, cmd, `HTTP server started\s+endpoint=(\S+) auth=false`)
}

// StartGethUnder is StartGeth under the rules of a fork, "prague" or "amsterdam", with Ethereum's gas limit.
func StartGethUnder(t testing.TB, fork string) (url string) {
	t.Helper()
	const gasLimit = 60_000_000
	unlocked := common.HexToAddress("0x71562b71999873DB5b286dF957af199Ec94617F7") // geth --dev always has this account.
	genesis := core.DeveloperGenesisBlock(gasLimit, &unlocked)
	switch genesis.Config.BogotaTime = nil; fork {
	case "prague":
		genesis.Config.OsakaTime = nil
	case "amsterdam":
		genesis.Config.AmsterdamTime = new(uint64)
	default:
		t.Fatalf("there are no rules named %q", fork)
	}
	dir := t.TempDir()
	file := filepath.Join(dir, "genesis.json")
	testtool.Must(t, os.WriteFile(file, encode(genesis), 0o600))
	testtool.Start(t, exec.Command(testtool.Go(t, "geth", "geth"), "--datadir", dir, "--cache", "64", "init", file)).Wait().Expect(0)
	url, _ = StartGeth(t, "--datadir", dir, "--lightkdf", "--dev.gaslimit", strconv.Itoa(gasLimit))
	return url
}

// Anvil runs Foundry's chain, a second EVM, for one test, and deploys the contract.
func Anvil(t testing.TB) Node {
	t.Helper()
	url, _ := serve(t, exec.Command(Foundry(t, "anvil"), "--port", "0", "--hardfork", "prague"), `Listening on (\S+)\n`)
	return Deploy(t, url)
}

// Foundry returns the path of anvil or cast: the binary itself, since killing npm's launcher
// would leave it running.
func Foundry(t testing.TB, name string) string {
	t.Helper()
	platform := name + "-" + runtime.GOOS + "-" + runtime.GOARCH
	path, err := exec.LookPath(filepath.Join(testtool.Root(t), "tools", "foundry", "node_modules", "@foundry-rs", platform, "bin", name))
	if err != nil {
		testtool.Missing(t, "%s is not installed; run: npm ci --ignore-scripts --prefix tools/foundry", name)
	}
	return path
}

// serve starts a node and reads its address from what it prints.
func serve(t testing.TB, cmd *exec.Cmd, pattern string) (string, *testtool.Process) {
	t.Helper()
	process, announcement := testtool.Start(t, cmd), regexp.MustCompile(pattern)
	var match []string
	process.WaitUntil("the node's address", func(output testtool.Result) bool {
		match = announcement.FindStringSubmatch(output.Stdout + output.Stderr)
		return match != nil
	})
	return "http://" + match[1], process
}
