package main

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const solidityTools = "tools/solidity"

type object = map[string]any

// contract is the part of solc's output that abigen needs.
type contract struct {
	ABI json.RawMessage
	EVM struct {
		Bytecode, DeployedBytecode struct{ Object string }
	}
}

func (c contract) size() int { return len(c.EVM.DeployedBytecode.Object) / 2 }

func (c contract) initcodeSize() int { return len(c.EVM.Bytecode.Object) / 2 }

// compile returns the contracts of the files that match glob, and of the further ones, by "file:name".
func compile(glob string, further []string) map[string]contract {
	solc := filepath.Join(solidityTools, "node_modules", "solc")
	if _, err := os.Stat(solc); err != nil {
		pipe(nil, "npm", "ci", "--prefix", solidityTools, "--ignore-scripts", "--no-audit", "--no-fund")
	}
	// solc's own command exits before a pipe has taken a long output.
	const script = `process.stdout.write(require(path.resolve(process.argv[1])).compile(fs.readFileSync(0, "utf8")))`
	printed := pipe(standardInput(glob, further), "node", "--eval", script, solc)
	var output struct {
		Errors    []struct{ FormattedMessage string }
		Contracts map[string]map[string]contract
	}
	err := json.Unmarshal(printed, &output)
	must.Hold(err == nil, "read solc's output: %v", err)
	for _, e := range output.Errors {
		fmt.Fprint(os.Stderr, e.FormattedMessage)
	}
	must.Hold(len(output.Errors) == 0, "solc reported %d errors or warnings", len(output.Errors))
	contracts := map[string]contract{}
	for file, byName := range output.Contracts {
		for name, c := range byName {
			contracts[file+":"+name] = c
		}
	}
	must.Hold(len(contracts) > 0, "no contract in %s", glob)
	return contracts
}

// standardInput holds the files that match glob, and the sources they may import.
func standardInput(glob string, further []string) []byte {
	sources, selection := object{}, object{}
	for _, pattern := range []string{"contracts/*.sol", glob} {
		for _, file := range must.Get(fs.Glob(os.DirFS("."), pattern)) {
			text := must.Get(os.ReadFile(file))
			sources[file] = object{"content": strings.ReplaceAll(string(text), "\r\n", "\n")}
			if wanted, _ := path.Match(glob, file); wanted || slices.Contains(further, file) {
				selection[file] = object{"*": []string{"abi", "evm.bytecode.object", "evm.deployedBytecode.object"}}
			}
		}
	}
	return must.Get(json.Marshal(object{"language": "Solidity", "sources": sources, "settings": object{
		"evmVersion": "prague",
		"viaIR":      true,
		// With 500 runs the sampling loop works out its constants anew each turn, and 1,000 add 1.5 kB of code for no gas.
		"optimizer": object{"enabled": true, "runs": 600},
		// Without the metadata hash, a changed comment leaves the bytecode as it was.
		"metadata":        object{"appendCBOR": false, "bytecodeHash": "none"},
		"outputSelection": selection,
	}}))
}

// combinedJSON is the form in which abigen takes several contracts.
func combinedJSON(contracts map[string]contract) []byte {
	entries := object{}
	for name, c := range contracts {
		entries[name] = object{"abi": c.ABI, "bin": c.EVM.Bytecode.Object}
	}
	return must.Get(json.Marshal(object{"contracts": entries}))
}
