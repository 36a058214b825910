package deal

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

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
// one that still owes the client's account something. With an error it returns those that it could find.
func Find(ctx context.Context, contracts []*anchor.Client, id common.Hash, log zerolog.Logger) (found []Found, failed error) {
	var seen []anchor.Domain
	for queue := slices.Clone(contracts); len(queue) > 0; queue = queue[1:] {
		chain := queue[0]
		if slices.Contains(seen, chain.Domain()) {
			continue
		}
		seen = append(seen, chain.Domain())
		status, err := chain.Status(ctx, id)
		if errors.Is(err, anchor.ErrNoVault) {
			continue
		}
		var here []Found
		var origin []*anchor.Client
		if err == nil {
			here, err = findOn(ctx, chain, status)
		}
		if err == nil {
			origin, err = originOf(ctx, chain, id, log)
		}
		found, queue, failed = append(found, here...), append(queue, origin...), errors.Join(failed, err)
	}
	return found, failed
}

// originOf lists the contract that a vault has moved from, if that can have a deal. An origin is the owner's word, and
// may be any contract at all, so one that fails the checks is passed over with a warning.
func originOf(ctx context.Context, chain *anchor.Client, id common.Hash, log zerolog.Logger) ([]*anchor.Client, error) {
	standing, err := chain.Standing(ctx, id)
	if err != nil || standing.Origin == (common.Address{}) {
		return nil, err
	}
	origin, err := chain.At(ctx, standing.Origin)
	if err == nil && origin.Version() == 1 {
		return nil, nil
	} else if err == nil {
		err = origin.Escrow().Verify(ctx)
	}
	if err == nil {
		return []*anchor.Client{origin}, nil
	} else if errors.Is(err, anchor.ErrUnreachable) || ctx.Err() != nil {
		return nil, err
	}
	log.Warn().Err(err).Stringer("contract", standing.Origin).
		Msg("not looking for deals on the contract that the vault has moved from; if it had one there, name that with --contract")
	return nil, nil
}

func findOn(ctx context.Context, chain *anchor.Client, vault anchor.Status) (found []Found, _ error) {
	for deal, err := range chain.Escrow().Deals(ctx, vault.ID) {
		if err != nil {
			return found, err
		}
		due, err := chain.Escrow().Due(ctx, deal)
		if err != nil {
			return found, err
		}
		if len(found) == 0 || due.Sign() > 0 {
			found = append(found, Found{deal, chain, vault.Blocks, due})
		}
	}
	return found, nil
}

// Reread returns the deal as it is now.
func (f Found) Reread(ctx context.Context) (_ Found, err error) {
	if f.Deal, err = f.Chain.Escrow().Deal(ctx, f.Terms.Vault, f.Terms.Number); err == nil {
		f.Due, err = f.Chain.Escrow().Due(ctx, f.Deal)
	}
	return f, err
}
