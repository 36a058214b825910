package deal

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Found is a deal, and the contract that has it.
type Found struct {
	anchor.Deal
	Chain *anchor.Client
	// Blocks is the vault's size on that contract.
	Blocks uint64
	// Due is what the client's account can withdraw.
	Due *big.Int
}

// Find lists a vault's deals on some contracts, and on those that it has moved from: the newest on each, and every earlier
// one that still owes the client's account something.
func Find(ctx context.Context, contracts []*anchor.Client, id common.Hash) (found []Found, _ error) {
	var seen []anchor.Domain
	for contracts = slices.Clone(contracts); len(contracts) > 0; contracts = contracts[1:] {
		chain := contracts[0]
		if slices.Contains(seen, chain.Domain()) {
			continue
		}
		seen = append(seen, chain.Domain())
		status, err := chain.Status(ctx, id)
		if errors.Is(err, anchor.ErrNoVault) {
			continue
		} else if err != nil {
			return nil, err
		}
		here, err := findOn(ctx, chain, status)
		if err != nil {
			return nil, err
		}
		origins, err := chain.Origins(ctx, id)
		if errors.Is(err, anchor.ErrUnreachable) { // An origin is the owner's word, and may name no contract.
			return nil, err
		}
		found, contracts = append(found, here...), append(contracts, origins...)
	}
	return found, nil
}

func findOn(ctx context.Context, chain *anchor.Client, vault anchor.Status) (found []Found, _ error) {
	for number := uint32(0); ; {
		deal, err := chain.Escrow().Deal(ctx, vault.ID, number)
		if errors.Is(err, anchor.ErrNoDeal) {
			return found, nil
		} else if err != nil {
			return nil, err
		}
		due, err := chain.Escrow().Due(ctx, deal)
		if err != nil {
			return nil, err
		}
		if number == 0 || due.Sign() > 0 {
			found = append(found, Found{deal, chain, vault.Blocks, due})
		}
		if number = deal.Terms.Number - 1; number == 0 {
			return found, nil
		}
	}
}

// Reread returns the deal as it is now.
func (f Found) Reread(ctx context.Context) (_ Found, err error) {
	if f.Deal, err = f.Chain.Escrow().Deal(ctx, f.Terms.Vault, f.Terms.Number); err == nil {
		f.Due, err = f.Chain.Escrow().Due(ctx, f.Deal)
	}
	return f, err
}
