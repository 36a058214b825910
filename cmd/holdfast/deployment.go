package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

const deploymentFormat = 1

// deployment is the contract that `deploy` made in a home. It is kept apart from config.toml because it
// counts only as a whole: its chain id must not hold back a command that names another contract, nor its node `up`.
type deployment struct {
	Format   int            `json:"format"`
	RPC      string         `json:"rpc"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
}

func (d deployment) settings() map[string]string {
	return map[string]string{"rpc": d.RPC, "chain-id": strconv.FormatUint(d.ChainID, 10), "contract": d.Contract.Hex()}
}

func deploymentPath(home string) string { return filepath.Join(home, "deployed.json") }

// readDeployment returns the zero value in a home that remembers none.
func readDeployment(home string) (d deployment, err error) {
	path := deploymentPath(home)
	text, err := textfile.Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		return d, nil
	} else if err != nil {
		return d, err
	}
	if err := json.Unmarshal([]byte(textfile.Trim(text)), &d); err != nil {
		return d, fault.Usagef("%s is damaged (%w); delete it, and give --rpc and --contract", path, err)
	}
	if d.Format != deploymentFormat {
		return d, fault.Usagef("%s has format %d, and this release reads format %d: upgrade holdfast", path, d.Format, deploymentFormat)
	}
	return d, nil
}

// useDeployment fills in the chain's settings from the home's deployment, unless a contract is set.
func (a *app) useDeployment() error {
	if flag := a.cmd.Flags().Lookup("contract"); flag == nil || flag.Changed {
		return nil
	}
	d, err := readDeployment(a.home)
	if err != nil || d == (deployment{}) {
		return err
	}
	for name, value := range d.settings() {
		if flag := a.cmd.Flags().Lookup(name); flag != nil && !flag.Changed {
			a.sources[name] = fromConfig
			err = errors.Join(err, a.override(name, value))
		}
	}
	return err
}

// rememberDeployment makes d the home's unless it has another contract, and says in a sentence which it did.
func (a *app) rememberDeployment(d deployment, repoint bool) (outcome string, remembered bool, err error) {
	if !repoint {
		if has, err := a.contractInUse(d); has != "" || err != nil {
			return fmt.Sprintf("This home has %s, so its settings stay as they are.\n"+
				"To use the new contract, give its address with --contract.", has), false, err
		}
	}
	encoded, err := json.MarshalIndent(d, "", "  ")
	if err == nil {
		err = durable.WriteFile(deploymentPath(a.home), append(encoded, '\n'))
	}
	if err == nil && repoint && (a.config["contract"] != nil || a.config["rpc"] != nil) {
		err = a.saveSettings(d.settings()) // They would outrank it.
	}
	return "This home remembers it: holdfast provider and holdfast init need no --rpc or --contract here.", err == nil, err
}

// contractInUse names what ties the home to a contract other than d's, or returns "".
func (a *app) contractInUse(d deployment) (string, error) {
	isSet := func(name string) bool {
		_, found, _ := a.config.values("provider", name)
		return found
	}
	before, err := readDeployment(a.home)
	_, noStore := os.Stat(filepath.Join(a.home, "store"))
	switch {
	case isSet("vault"):
		return "a vault", nil
	case isSet("contract"):
		return "a contract in config.toml", nil
	case err != nil, before == d:
		return "", err
	case before != deployment{}:
		return "contract " + before.Contract.Hex(), nil
	case noStore == nil, isSet("store"):
		return "a provider's store", nil
	}
	return "", nil
}
