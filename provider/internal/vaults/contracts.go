package vaults

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
)

// Chains has a Chain for each contract that the provider serves. The first is for the requests that name none.
type Chains []*Chain

// Of is nil for a contract that is not served.
func (cs Chains) Of(contract common.Address) *Chain {
	if i := slices.IndexFunc(cs, func(c *Chain) bool { return c.Contract() == contract }); i >= 0 {
		return cs[i]
	}
	return nil
}

// Vault finds a vault on the first contract that can tell its terms.
func (cs Chains) Vault(ctx context.Context, id common.Hash) (anchor.Vault, error) {
	failure := ErrNotOurs
	for _, c := range cs {
		if found, err := c.Vault(ctx, id); err == nil {
			return found, nil
		} else if !errors.Is(err, ErrNotOurs) {
			failure = err
		}
	}
	return anchor.Vault{}, failure
}

// Contract is the contract's address.
func (c *Chain) Contract() common.Address { return c.Client.Domain().Contract }

// Now is the chain's time.
func (c *Chain) Now(ctx context.Context) (time.Time, error) {
	return read(ctx, c, common.Hash{}, func(ctx context.Context, _ common.Hash) (time.Time, error) { return c.Client.Now(ctx) })
}

// Standing is zero on contract 1, and for a vault that is not there.
func (c *Chain) Standing(ctx context.Context, id common.Hash) (anchor.Standing, error) {
	standing, err := read(ctx, c, id, c.Client.Standing)
	if errors.Is(err, ErrNotOurs) {
		return anchor.Standing{}, nil
	}
	return standing, err
}

// Deal is a vault's newest, or zero if it has had none.
func (c *Chain) Deal(ctx context.Context, id common.Hash) (anchor.Deal, error) {
	return read(ctx, c, id, func(ctx context.Context, id common.Hash) (anchor.Deal, error) {
		deal, err := c.Client.Escrow().Deal(ctx, id, 0)
		if errors.Is(err, anchor.ErrNoDeal) {
			return anchor.Deal{}, nil
		}
		return deal, err
	})
}

// ErrNoWriter says that the contract does not list an account as a writer.
var ErrNoWriter = errors.New("no such writer")

// RequireWriter gives ErrNoWriter for an account that is not listed, and a refusal for a writer that has expired.
func (c *Chain) RequireWriter(ctx context.Context, id common.Hash, account common.Address) error {
	standing, err := c.Standing(ctx, id)
	writer, listed := standing.Writer(account)
	switch {
	case err != nil:
		return err
	case !listed:
		return ErrNoWriter
	case writer.Until.IsZero():
		return nil
	}
	now, err := c.Now(ctx)
	if err == nil && !writer.IsValid(now) {
		return api.Errorf(api.CodeDenied, "writer %s of vault %s expired at %s: its owner can name it again", account, id, writer.Until.UTC().Format(time.RFC3339))
	}
	return err
}

// Deny refuses an account that has no role in a vault. Where there are writers, it may be one that was removed.
func (c *Chain) Deny(format string, args ...any) error {
	text := fmt.Sprintf(format, args...)
	if c.Client.Version() > 1 {
		text += ", and is not among its writers: if it was one, the owner has removed it"
	}
	return api.Errorf(api.CodeDenied, "%s", text)
}
