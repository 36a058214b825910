package home

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const deploymentFormat = 1

// Deployment is a contract, and where to reach it. A home keeps the one that was deployed from it apart from
// config.toml, because it counts only as a whole: its chain id must not hold back a command that names another
// contract, and its node must not keep the home from running a chain of its own.
type Deployment struct {
	RPC      string         `json:"rpc"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
}

type deploymentFile struct {
	Format int `json:"format"`
	Deployment
}

// Settings are what it takes to find this chain and contract again, and no other.
func (d Deployment) Settings() map[string]string {
	return map[string]string{"rpc": d.RPC, "chain-id": strconv.FormatUint(d.ChainID, 10), "contract": d.Contract.Hex()}
}

func (h *Home) deploymentPath() string { return filepath.Join(h.Dir, "deployed.json") }

// Deployment returns the zero value in a home that remembers none.
func (h *Home) Deployment() (Deployment, error) {
	file, err := statefile.Read[deploymentFile](h.deploymentPath(), deploymentFormat)
	if flaw, refused := errors.AsType[statefile.Flaw](err); flaw.Damage != nil {
		err = fault.Usagef("%s %w (%w); delete it, and %w", h.deploymentPath(), flaw, flaw.Damage, fault.NameChain)
	} else if refused {
		err = fault.Usagef("%s %w: upgrade holdfast", h.deploymentPath(), flaw)
	}
	return file.Deployment, err
}

// Remember makes d the home's deployment. Without repoint, it instead names what ties the home to another
// contract, if anything does.
func (h *Home) Remember(d Deployment, repoint bool) (tie string, err error) {
	if !repoint {
		if tie, err := h.tieToOther(d); tie != "" || err != nil {
			return tie, err
		}
	}
	err = statefile.Write(h.deploymentPath(), deploymentFile{deploymentFormat, d})
	if err == nil && repoint && (h.Config["contract"] != nil || h.Config["rpc"] != nil) {
		err = h.SaveSettings(d.Settings()) // Those in config.toml would outrank the deployment.
	}
	return "", err
}

func (h *Home) tieToOther(d Deployment) (string, error) {
	isSet := func(name string) bool {
		_, found, _ := h.Config.Values("provider", name)
		return found
	}
	before, err := h.Deployment()
	_, noStore := os.Stat(h.StorePath())
	switch {
	case isSet("vault"):
		return "a vault", nil
	case isSet("contract"):
		return "a contract in config.toml", nil
	case err != nil, before == d:
		return "", err
	case before != Deployment{}:
		return "contract " + before.Contract.Hex(), nil
	case noStore == nil, isSet("store"):
		return "a provider's store", nil
	}
	return "", nil
}
