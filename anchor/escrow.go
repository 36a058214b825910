package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// escrowCalls packs and unpacks the escrow's calls. Most commands never need it.
var escrowCalls = sync.OnceValue(escrow.NewEscrow)

// Escrow is the client of the contract that holds the money of deals.
type Escrow struct{ c *Client }

// Escrow uses this client's connection and account.
func (c *Client) Escrow() Escrow { return Escrow{c} }

func (e Escrow) address(ctx context.Context) (common.Address, error) {
	rd := e.c.reader
	if known := rd.escrow.Load(); known != nil {
		return *known, nil
	} else if e.c.Version() == 1 {
		return common.Address{}, fmt.Errorf("contract %s has version 1, which has no deals; %w", rd.contract, fault.Migrate)
	}
	address, err := view(ctx, rd, "latest", holdfast.PackEscrow(), holdfast.UnpackEscrow)
	if err == nil {
		rd.escrow.Store(&address)
	}
	return address, err
}

func escrowView[T any](ctx context.Context, e Escrow, data []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	address, err := e.address(ctx)
	if err != nil {
		return none, err
	}
	return viewOf(ctx, e.c.reader, address, "latest", data, unpack)
}

// Deal reads one of a vault's deals or, with number 0, the newest. It gives ErrNoDeal if there is none.
func (e Escrow) Deal(ctx context.Context, vault common.Hash, number uint32) (Deal, error) {
	if e.c.Version() == 1 {
		return Deal{}, ErrNoDeal
	}
	return node.OutwaitLag(ctx, e.c.node, isReorg, func() (Deal, error) {
		now, head, err := e.c.node.Clock(ctx)
		if err != nil {
			return Deal{}, err
		}
		return e.dealAt(ctx, vault, number, now, head)
	})
}

// Deals yields all of a vault's deals, the newest first. It stops after an error.
func (e Escrow) Deals(ctx context.Context, vault common.Hash) iter.Seq2[Deal, error] {
	return func(yield func(Deal, error) bool) {
		for number := uint32(0); ; {
			deal, err := e.Deal(ctx, vault, number)
			if errors.Is(err, ErrNoDeal) || !yield(deal, err) || err != nil {
				return
			}
			if number = deal.Terms.Number - 1; number == 0 {
				return
			}
		}
	}
}

// DealOf reads a vault's newest deal as of a reading of the vault.
func (e Escrow) DealOf(ctx context.Context, s Status) (Deal, error) {
	if e.c.Version() == 1 {
		return Deal{}, ErrNoDeal
	}
	return node.OutwaitLag(ctx, e.c.node, isReorg, func() (Deal, error) { return e.dealAt(ctx, s.ID, 0, s.Now, s.AsOf) })
}

// dealAt takes no state from before a chain block, since by a later time that would show a period as unpaid.
func (e Escrow) dealAt(ctx context.Context, vault common.Hash, number uint32, now time.Time, since uint64) (Deal, error) {
	raw, err := escrowView(ctx, e, escrowCalls().PackDeal(vault, number, uint64(now.Unix())), escrowCalls().UnpackDeal)
	if err != nil {
		return Deal{}, fmt.Errorf("vault %s: %w", vault, err)
	} else if raw.ChainBlock < since {
		return Deal{}, fmt.Errorf("%s is at chain block %d, but shows the deal as of chain block %d: either a node behind it is stuck, or %w",
			e.c.node.Conn.Name, since, raw.ChainBlock, ErrReorged)
	}
	deal := dealOf(vault, raw, unix(raw.Time))
	if deal.Currency, err = e.c.Currency(ctx, deal.Terms.Token); err != nil && ctx.Err() == nil && !errors.Is(err, ErrUnreachable) {
		// A token that breaks when it is asked for its name must not keep anyone from ending the deal, or from judging.
		deal.Currency, err = Currency{Token: deal.Terms.Token, Symbol: leastUnits}, nil
	}
	return deal, err
}

// Due is what the client's account can withdraw from a deal, bounties included.
func (e Escrow) Due(ctx context.Context, d Deal) (*big.Int, error) {
	due, err := escrowView(ctx, e, escrowCalls().PackBounty(d.Terms.Vault, d.Terms.Number, e.c.Address()), escrowCalls().UnpackBounty)
	switch {
	case err != nil:
	case e.c.Address() == d.Owner:
		due.Add(due, d.OwnerDue)
	case e.c.Address() == d.Terms.Provider:
		due.Add(due, d.ProviderDue)
	}
	return due, err
}

// Propose pays in the owner's deposit, for terms that the provider signed. The deal starts when the provider accepts it.
func (e Escrow) Propose(ctx context.Context, t DealTerms, providerSignature []byte, deposit *big.Int) (Receipt, error) {
	if err := cmp.Or(t.Validate(), checkAmount(deposit)); err != nil {
		return Receipt{}, err
	}
	return e.payIn(ctx, t, deposit, escrowCalls().PackPropose(t.Vault, t.binding(), providerSignature, deposit))
}

// Accept pays in the provider's stake, which starts the deal.
func (e Escrow) Accept(ctx context.Context, t DealTerms) (Receipt, error) {
	return e.payIn(ctx, t, t.Stake, escrowCalls().PackAccept(t.Vault, t.Number))
}

// Fund adds to the owner's deposit or the provider's stake. The owner may raise the most blocks with it; 0 leaves them.
func (e Escrow) Fund(ctx context.Context, t DealTerms, amount *big.Int, maxBlocks uint64) (Receipt, error) {
	if err := checkAmount(amount); err != nil {
		return Receipt{}, err
	} else if maxBlocks >= 1<<40 {
		return Receipt{}, refusalNamed("TooManyBlocks")
	}
	return e.payIn(ctx, t, amount, escrowCalls().PackFund(t.Vault, t.Number, amount, new(big.Int).SetUint64(maxBlocks)))
}

// End gives notice, as either party, or calls off a deal that has not started.
func (e Escrow) End(ctx context.Context, t DealTerms) (Receipt, error) {
	return e.change(ctx, t.Vault, node.Call{Data: escrowCalls().PackEnd(t.Vault, t.Number)})
}

// Withdraw sends all that a deal owes the client's account to another, or the same, and says how much that was.
func (e Escrow) Withdraw(ctx context.Context, t DealTerms, to common.Address) (Receipt, *big.Int, error) {
	receipt, err := e.change(ctx, t.Vault, node.Call{Data: escrowCalls().PackWithdraw(t.Vault, t.Number, to)})
	if err != nil {
		return receipt, nil, err
	}
	for _, event := range e.c.Domain().eventsOfReceipt(receipt) {
		if event.Deal != nil && event.Deal.Change == DealWithdrawn {
			return receipt, event.Deal.Amount, nil
		}
	}
	return receipt, nil, e.c.reader.missingEvent(receipt.Block)
}

// payIn makes a call that takes an amount of the deal's currency from the account.
func (e Escrow) payIn(ctx context.Context, t DealTerms, amount *big.Int, data []byte) (Receipt, error) {
	address, err := e.address(ctx)
	if err == nil {
		err = e.Verify(ctx)
	}
	call := node.Call{Data: data, Once: true}
	if t.Token == (common.Address{}) {
		call.Value = amount
	} else if err == nil {
		err = e.c.allow(ctx, t.Token, address, amount)
	}
	if err != nil {
		return Receipt{}, err
	}
	return e.change(ctx, t.Vault, call)
}

// change calls a function of the escrow, and keeps the vault's events.
func (e Escrow) change(ctx context.Context, vault common.Hash, call node.Call) (Receipt, error) {
	address, err := e.address(ctx)
	if err != nil {
		return Receipt{}, err
	}
	call.To = &address
	receipt, err := e.c.sender.send(ctx, call)
	if err == nil {
		e.c.reader.archive.refresh(ctx, vault)
	}
	return receipt, err
}
