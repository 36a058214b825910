// Command bindings compiles the contracts with the pinned solc and turns them into Go with the
// pinned abigen. Run it from the repository's root:
//
//	go run ./scripts/bindings [--check] [contract|probe|harness]
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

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
}

var targets = []target{
	{"contract", "contracts/Holdfast.sol", "bindings/holdfast.go", []string{"--v2"}, true, []string{"contracts/Verifier.sol"}},
	{"probe", "contracts/probe/*.sol", "anchor/internal/probe/probe.go", []string{"--v2"}, false, nil},
	{"harness", "contracts/test/*.sol", "internal/test/rig/harness/harness.go", nil, false, nil},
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
		return fmt.Errorf("unknown target %q: name contract, probe or harness", only)
	}
	if _, err := os.Stat(solidityTools); err != nil {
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
	contracts := compile(t.sources, t.created)
	for name, c := range contracts {
		must.Hold(!t.deployed || c.size() <= maxCodeSize, "%s is %d bytes, over the limit of %d", name, c.size(), maxCodeSize)
		must.Hold(!t.deployed || c.initcodeSize() <= maxInitcodeSize, "%s has %d bytes of initcode, over the limit of %d", name, c.initcodeSize(), maxInitcodeSize)
		fmt.Printf("%s: %d bytes, and %d of initcode\n", name, c.size(), c.initcodeSize())
		if file, _, _ := strings.Cut(name, ":"); slices.Contains(t.created, file) {
			delete(contracts, name)
		}
	}
	args := []string{"-C", "tools/geth", "tool", "abigen", "--combined-json", "-", "--pkg", filepath.Base(filepath.Dir(t.output))}
	code := pipe(combinedJSON(contracts), "go", append(args, t.abigen...)...)
	if old, err := os.ReadFile(t.output); err == nil && bytes.Equal(old, code) {
		return nil
	}
	must.Hold(!check, "stale: run `go run ./scripts/bindings` and commit the result")
	must.Do(os.MkdirAll(filepath.Dir(t.output), 0o755))
	return os.WriteFile(t.output, code, 0o644)
}

// pipe runs a program on input and returns what it printed.
func pipe(input []byte, program string, args ...string) []byte {
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
	output, err := cmd.Output()
	must.Hold(err == nil, "run %s: %v", program, err)
	return output
}
