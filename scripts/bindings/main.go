// Command bindings compiles the contracts with the pinned solc and turns them into Go with the
// pinned abigen. Run it from the repository's root:
//
//	go run ./scripts/bindings [--check] [escrow|contract|probe|harness]
package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"go/format"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/solc"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// target is one generated Go file.
type target struct {
	name    string
	sources string // glob of the Solidity files whose contracts it binds
	output  string
	abigen  []string
	// deployed marks code that must fit on a real chain.
	deployed bool
	// created are the files of contracts that those create. They get no bindings, but must fit too.
	created []string
	// pin, if set, makes one more file from the compiled code.
	pin func(map[string]solc.Contract) (file string, text []byte)
}

// targets are in the order in which they must be made: the contract holds the hash of the escrow's code.
var targets = []target{
	{"escrow", "contracts/escrow/Escrow.sol", "anchor/internal/escrow/escrow.go", []string{"--v2"}, true, nil, pinEscrow},
	{"contract", "contracts/Holdfast.sol", "bindings/holdfast.go", []string{"--v2"}, true, []string{"contracts/Verifier.sol"}, pinContract},
	{"probe", "contracts/probe/*.sol", "anchor/internal/probe/probe.go", []string{"--v2"}, false, nil, nil},
	{"harness", "contracts/test/*.sol", "internal/test/rig/harness/harness.go", nil, false, nil, nil},
}

const (
	// maxCodeSize is the limit of EIP-170, and maxInitcodeSize that of EIP-3860.
	maxCodeSize     = 24576
	maxInitcodeSize = 2 * maxCodeSize
)

func main() {
	check := flag.Bool("check", false, "write nothing, and fail if a generated file is stale")
	flag.Parse()
	if err := run(*check, flag.Arg(0)); err != nil {
		fmt.Fprintln(os.Stderr, "bindings:", err)
		os.Exit(1)
	}
}

func run(check bool, only string) error {
	chosen := slices.DeleteFunc(slices.Clone(targets), func(t target) bool { return only != "" && t.name != only })
	if len(chosen) == 0 {
		return fmt.Errorf("unknown target %q: name escrow, contract, probe or harness", only)
	}
	if _, err := os.Stat(solc.Tools); err != nil {
		return errors.New("run this from the repository's root")
	}
	for _, t := range chosen {
		if err := t.refresh(check); err != nil {
			return fmt.Errorf("%s: %w", t.output, err)
		}
	}
	return nil
}

func (t target) refresh(check bool) (err error) {
	defer must.Catch(&err)
	if _, err := os.Stat(filepath.Join(solc.Tools, "node_modules", "@openzeppelin")); err != nil {
		pipe(nil, "npm", "ci", "--prefix", solc.Tools, "--ignore-scripts", "--no-audit", "--no-fund")
	}
	files := must.Get(fs.Glob(os.DirFS("."), t.sources))
	contracts := must.Get(solc.Compile(".", append(files, t.created...), nil))
	must.Hold(len(contracts) > 0, "no contract in %s", t.sources)
	bound := map[string]any{}
	for name, c := range contracts {
		size, initcodeSize := len(c.EVM.DeployedBytecode.Object)/2, len(c.EVM.Bytecode.Object)/2
		must.Hold(!t.deployed || size <= maxCodeSize, "%s is %d bytes, over the limit of %d", name, size, maxCodeSize)
		must.Hold(!t.deployed || initcodeSize <= maxInitcodeSize, "%s has %d bytes of initcode, over the limit of %d", name, initcodeSize, maxInitcodeSize)
		fmt.Printf("%s: %d bytes, and %d of initcode\n", name, size, initcodeSize)
		if file, _, _ := strings.Cut(name, ":"); !slices.Contains(t.created, file) {
			bound[name] = map[string]any{"abi": c.ABI, "bin": c.EVM.Bytecode.Object}
		}
	}
	args := []string{"-C", "tools/geth", "tool", "abigen", "--combined-json", "-", "--pkg", filepath.Base(filepath.Dir(t.output))}
	source := pipe(must.Get(json.Marshal(map[string]any{"contracts": bound})), "go", append(args, t.abigen...)...)
	// abigen ends with a blank line, so running gofmt over the tree would make the binding stale.
	write(check, t.output, must.Get(format.Source(source)))
	if t.pin != nil {
		file, text := t.pin(contracts)
		write(check, file, text)
	}
	return nil
}

func write(check bool, file string, text []byte) {
	if old, err := os.ReadFile(file); err == nil && bytes.Equal(old, text) {
		return
	}
	must.Hold(!check, "%s is stale: run `go run ./scripts/bindings` and commit the result", file)
	must.Do(os.MkdirAll(filepath.Dir(file), 0o755))
	must.Do(os.WriteFile(file, text, 0o644))
}

// pipe runs a program on input and returns what it printed.
func pipe(input []byte, program string, args ...string) []byte {
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
	output, err := cmd.Output()
	must.Hold(err == nil, "run %s: %v", program, err)
	return output
}
