package vault

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
)

// Moved is a replica on its new contract, where Tx anchored it.
type Moved struct {
	ID          common.Hash
	ProviderURL string
	Tx          common.Hash
}

// Migrate moves the vault, of either kind, to another contract on the same chain, and uploads nothing. Every provider must
// serve both. The vault keeps its id, lock, auditors and writers, and gets notice on the old contract. Call it again to finish
// one that was cut short, or in another home, a writer's too, to follow it. Then open the vault on the new contract,
// by one of the ids that it returns: a replica under notice stays behind.
func (v *Vault) Migrate(ctx context.Context, to common.Address) (moved []Moved, _ error) {
	target, err := v.config.Chain.At(ctx, to)
	if err != nil {
		return nil, err
	}
	all, err := v.owner.Migrate(ctx, target)
	for _, one := range all {
		moved = append(moved, Moved(one))
	}
	return moved, err
}
