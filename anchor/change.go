package anchor

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Create submits terms that both parties signed.
func (c *Client) Create(ctx context.Context, terms Terms, ownerSignature, providerSignature []byte) (Receipt, error) {
	if err := terms.Validate(); err != nil {
		return Receipt{}, err
	}
	if err := c.admitChain(ctx); err != nil {
		return Receipt{}, err
	}
	return c.change(ctx, terms.Vault(), holdfast.PackCreate(terms.binding(), ownerSignature, providerSignature))
}

// Update submits a command that both parties signed. ErrStale means that some update has taken
// its sequence number, which may be this very command, submitted by someone else.
func (c *Client) Update(ctx context.Context, command Command, ownerSignature, providerSignature []byte) (Receipt, error) {
	return c.change(ctx, command.Vault, holdfast.PackUpdate(command.binding(), ownerSignature, providerSignature))
}

// SetAuditor lets an account open rounds on the owner's vault, or stops it.
func (c *Client) SetAuditor(ctx context.Context, id common.Hash, auditor common.Address, allowed bool) (Receipt, error) {
	return c.change(ctx, id, holdfast.PackSetAuditor(id, auditor, allowed))
}

// CloseVault gives notice, as owner or provider, and returns when the vault will end.
func (c *Client) CloseVault(ctx context.Context, id common.Hash) (Receipt, time.Time, error) {
	receipt, err := c.change(ctx, id, holdfast.PackClose(id))
	if err != nil {
		return receipt, time.Time{}, err
	}
	for _, e := range c.Domain().eventsOfReceipt(receipt) {
		if e.Closed != nil {
			return receipt, e.Closed.At, nil
		}
	}
	return receipt, time.Time{}, c.reader.missingEvent(receipt.Block)
}

// change calls a function that changes a vault, and keeps its event.
func (c *Client) change(ctx context.Context, id common.Hash, data []byte) (Receipt, error) {
	receipt, err := c.sender.transact(ctx, data)
	if err == nil {
		c.reader.archive.refresh(ctx, id)
	}
	return receipt, err
}

// changeSince2 is change for a function that contract 1 lacks.
func (c *Client) changeSince2(ctx context.Context, id common.Hash, data []byte) (Receipt, error) {
	if c.Version() == 1 {
		return Receipt{}, fmt.Errorf("contract %s has version 1, which lacks that; %w", c.reader.contract, fault.Migrate)
	}
	return c.change(ctx, id, data)
}
