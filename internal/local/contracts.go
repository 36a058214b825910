package local

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

// contracts are those that a home's provider serves beside the one that it deployed.
type contracts struct {
	Format    int              `json:"format"`
	Addresses []common.Address `json:"addresses"`
}

// AddContract has the home's provider, if there is one, serve a further contract from its next start on.
func AddContract(home string, address common.Address) error {
	f := folderOf(home)
	services, err := f.read()
	if err != nil || services.RPC == "" || services.Contract == address {
		return err
	}
	known, err := statefile.Read[contracts](f.path("contracts.json"), format)
	if err != nil || slices.Contains(known.Addresses, address) {
		return err
	}
	return statefile.Write(f.path("contracts.json"), contracts{format, append(known.Addresses, address)})
}

// otherContracts leaves out what is no contract, since an address is noted before the chain runs, and may be mistyped.
func (f folder) otherContracts(ctx context.Context, chain *anchor.Client) ([]common.Address, error) {
	known, err := statefile.Read[contracts](f.path("contracts.json"), format)
	return slices.DeleteFunc(known.Addresses, func(address common.Address) bool {
		_, err := chain.At(ctx, address)
		return err != nil
	}), err
}
