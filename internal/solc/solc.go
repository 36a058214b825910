// Package solc runs the pinned Solidity compiler, for the bindings and for tests that break a contract on purpose.
package solc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
)

// Tools is the folder, from the repository's root, that pins the compiler and the libraries.
const Tools = "tools/solidity"

// script reads only what the sources import, since code that is not used can still change the bytecode.
// It takes the place of solc's own command, which exits before a pipe has taken a long output.
const script = `
const modules = path.resolve(process.argv[1], "node_modules");
const read = (file) => ({ contents: fs.readFileSync(file.startsWith("@") ? path.join(modules, file) : file, "utf8").replaceAll("\r\n", "\n") });
const input = JSON.parse(fs.readFileSync(0, "utf8"));
for (const [file, source] of Object.entries(input.sources)) source.content ??= read(file).contents;
process.stdout.write(require(path.join(modules, "solc")).compile(JSON.stringify(input), { import: read }));`

// transientStorageWarning is given for any use of it, even OpenZeppelin's reentrancy guard, which the warning calls safe.
const transientStorageWarning = "2394"

type object = map[string]any

// Contract is the part of the compiler's output that abigen needs. Its bytecode is in hex.
type Contract struct {
	ABI json.RawMessage
	EVM struct {
		Bytecode         struct{ Object string }
		DeployedBytecode struct {
			Object string
			// ImmutableReferences has the places that a deployment fills in, by the number of each declaration.
			ImmutableReferences map[int][]struct{ Start int }
		}
	}
}

// Compile returns the contracts of some files, by "file:name". Files are named from the repository's root.
// Those in changed are taken from there, and not from the disk. A warning is an error.
func Compile(root string, files []string, changed map[string]string) (map[string]Contract, error) {
	cmd := exec.Command("node", "--eval", script, filepath.FromSlash(Tools))
	input, err := standardInput(files, changed)
	if err != nil {
		return nil, err
	}
	var complaints bytes.Buffer
	cmd.Dir, cmd.Stdin, cmd.Stderr = root, bytes.NewReader(input), &complaints
	printed, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("run solc: %w: %s", err, &complaints)
	}
	var output struct {
		Errors    []struct{ ErrorCode, FormattedMessage string }
		Contracts map[string]map[string]Contract
	}
	if err = json.Unmarshal(printed, &output); err != nil {
		return nil, fmt.Errorf("read solc's output: %w", err)
	}
	for _, e := range output.Errors {
		if e.ErrorCode != transientStorageWarning {
			err = errors.Join(err, errors.New(e.FormattedMessage))
		}
	}
	contracts := map[string]Contract{}
	for file, byName := range output.Contracts {
		for name, c := range byName {
			contracts[file+":"+name] = c
		}
	}
	return contracts, err
}

func standardInput(files []string, changed map[string]string) ([]byte, error) {
	sources, selection := object{}, object{}
	for _, file := range files {
		sources[file] = object{}
		selection[file] = object{"*": []string{"abi", "evm.bytecode.object", "evm.deployedBytecode.object", "evm.deployedBytecode.immutableReferences"}}
	}
	for file, text := range changed {
		sources[file] = object{"content": text}
	}
	return json.Marshal(object{"language": "Solidity", "sources": sources, "settings": object{
		"evmVersion": "prague",
		"viaIR":      true,
		// With 500 runs the sampling loop works out its constants anew each turn, and 1,000 add 1.5 kB of code for no gas.
		"optimizer": object{"enabled": true, "runs": 600},
		// Without the metadata hash, a changed comment leaves the bytecode as it was.
		"metadata":        object{"appendCBOR": false, "bytecodeHash": "none"},
		"outputSelection": selection,
	}})
}
