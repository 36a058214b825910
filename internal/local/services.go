package local

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const format = 1

// Services describes a home's chain and provider.
type Services struct {
	Format   int            `json:"format"`
	Contract common.Address `json:"contract"`
	// Vault is the replica that the local provider stores.
	Vault common.Hash `json:"vault,omitzero"`
	// RPC and Provider are where they ran last. They keep those ports while they can.
	RPC      string `json:"rpc"`
	Provider string `json:"provider"`
	// Source is the location of the one that the provider offers, if any.
	Source string `json:"source,omitzero"`
	// Lasting is set only by release 1, when its up or watch hosts them.
	Lasting bool `json:"lasting"`
}

// folder is where a home keeps its services.
type folder string

func folderOf(home string) folder        { return folder(filepath.Join(home, "local")) }
func (f folder) path(name string) string { return filepath.Join(string(f), name) }

// Read returns the zero value in a home that `up` did not make.
func Read(home string) (Services, error) { return folderOf(home).read() }

func (f folder) read() (Services, error) {
	path := f.path("services.json")
	services, err := statefile.Read[Services](path, format)
	if flaw, refused := errors.AsType[statefile.Flaw](err); refused {
		err = cmp.Or(flaw.Damage, fmt.Errorf("it %w: upgrade holdfast", flaw))
	}
	if err != nil {
		return services, fmt.Errorf("read %s: %w", path, err)
	}
	return services, nil
}

func (f folder) save(services Services) error {
	return statefile.Write(f.path("services.json"), services)
}
