package anchor

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// Update is a command that the chain has applied.
type Update struct {
	Command
	Stamp
}

// Vault is all that the chain says of a vault's present.
type Vault struct {
	Status
	Terms   Terms
	Created Stamp
	// Latest is the newest update; it is zero while Seq is 0.
	Latest Update
}

// Vault reads a vault in two round trips.
func (c *Client) Vault(ctx context.Context, id common.Hash) (Vault, error) {
	return c.reader.vault(ctx, id)
}

func (rd *reader) vault(ctx context.Context, id common.Hash) (Vault, error) {
	return consistently(ctx, func() (Vault, error) {
		status, err := rd.status(ctx, id)
		if err != nil {
			return Vault{}, err
		}
		return rd.complete(ctx, status)
	})
}

// VaultAt reads a vault as it was after a chain block recent enough for the node to have its
// state, such as the Final one.
func (c *Client) VaultAt(ctx context.Context, id common.Hash, at Head) (Vault, error) {
	raw, err := view(ctx, c.reader, hexutil.EncodeUint64(at.Number), holdfast.PackStatus(id), holdfast.UnpackStatus)
	if errors.Is(err, ErrNoContract) {
		err = ErrNoVault // the contract is younger than that chain block
	}
	if err != nil {
		return Vault{}, fmt.Errorf("vault %s: %w", id, err)
	}
	return c.reader.complete(ctx, statusOf(id, raw, at.Time))
}

// complete adds what only the events hold, and checks it against the state.
func (rd *reader) complete(ctx context.Context, status Status) (Vault, error) {
	var created, updated Event
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		created, err = rd.eventIn(ctx, status.createdBlock, "Created", status.ID)
		return err
	})
	if status.Seq > 0 {
		group.Go(func() (err error) {
			updated, err = rd.eventIn(ctx, status.updatedBlock, "Updated", status.ID)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return Vault{}, err
	}
	if created.Created == nil || status.Seq > 0 && updated.Updated == nil {
		return Vault{}, rd.missingEvent(status.createdBlock)
	}
	v := Vault{Status: status, Terms: *created.Created, Created: created.Stamp}
	state := v.Terms.State()
	if status.Seq > 0 {
		v.Latest = Update{*updated.Updated, updated.Stamp}
		state = v.Latest.State()
	}
	if state != status.State {
		return Vault{}, fmt.Errorf("the events of vault %s do not match its state: %w", status.ID, ErrReorged)
	}
	return v, nil
}

// Updates yields a vault's updates, newest first, fetching only as far as the loop goes. Each
// is checked to be the one that the state after it was built on. An error ends the sequence.
func (c *Client) Updates(ctx context.Context, id common.Hash) iter.Seq2[Update, error] {
	return func(yield func(Update, error) bool) {
		status, err := c.reader.rawStatus(ctx, id)
		if err != nil {
			yield(Update{}, err)
			return
		}
		state := common.Hash(status.State)
		link := func(e Event) uint64 { return e.previousUpdate }
		for e, err := range c.reader.walk(ctx, id, status.UpdatedBlock, []common.Hash{topic("Updated")}, link) {
			if err == nil && (e.Updated == nil || e.Updated.State() != state) {
				err = c.reader.missingEvent(e.Block)
			}
			if err != nil {
				yield(Update{}, err)
				return
			}
			if !yield(Update{*e.Updated, e.Stamp}, nil) {
				return
			}
			state = e.Updated.Previous
		}
	}
}

// UpdateAt finds the update with a sequence number, such as the one that a round pinned.
func (c *Client) UpdateAt(ctx context.Context, id common.Hash, seq uint64) (Update, error) {
	return consistently(ctx, func() (Update, error) {
		for update, err := range c.Updates(ctx, id) {
			if err != nil || update.Seq == seq {
				return update, err
			}
			if update.Seq < seq {
				break
			}
		}
		return Update{}, fmt.Errorf("vault %s has no update %d", id, seq)
	})
}

// Vaults lists every vault of the contract, oldest first. The contract keeps no such list, so this searches the
// logs of the whole chain. It fails rather than return a part, if the node searches too few chain blocks at a time.
func (c *Client) Vaults(ctx context.Context) ([]common.Hash, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return nil, err
	}
	logs, err := c.node.AllLogs(ctx, node.Filter{Address: c.reader.contract, Topics: [][]common.Hash{{topic("Created")}}, To: head.Number})
	if err != nil {
		return nil, fmt.Errorf("search the whole chain for vaults: %w", err)
	}
	var ids []common.Hash
	for _, log := range logs {
		if len(log.Topics) > 1 {
			ids = append(ids, log.Topics[1])
		}
	}
	return ids, nil
}

// OwnedBy lists an owner's vaults, closed ones too, oldest first.
func (c *Client) OwnedBy(ctx context.Context, owner common.Address) ([]common.Hash, error) {
	return c.reader.listVaults(ctx, owner, holdfast.PackOwnedBy)
}

// ProvidedBy lists a provider's vaults, closed ones too, oldest first.
func (c *Client) ProvidedBy(ctx context.Context, provider common.Address) ([]common.Hash, error) {
	return c.reader.listVaults(ctx, provider, holdfast.PackProvidedBy)
}

func (rd *reader) listVaults(ctx context.Context, party common.Address, pack func(common.Address, *big.Int, *big.Int) []byte) ([]common.Hash, error) {
	const pageSize = 1000
	var ids []common.Hash
	for {
		page, err := view(ctx, rd, "latest", pack(party, big.NewInt(int64(len(ids))), big.NewInt(pageSize)), holdfast.UnpackOwnedBy)
		if err != nil {
			return nil, err
		}
		for _, id := range page {
			ids = append(ids, id)
		}
		if len(page) < pageSize {
			return ids, nil
		}
	}
}

// Auditors lists the accounts, beside the owner, that may open rounds on a vault.
func (c *Client) Auditors(ctx context.Context, id common.Hash) ([]common.Address, error) {
	return view(ctx, c.reader, "latest", holdfast.PackAuditors(id), holdfast.UnpackAuditors)
}

// IsAuditor reports whether the owner has named an account. The owner itself needs no naming.
func (c *Client) IsAuditor(ctx context.Context, id common.Hash, account common.Address) (bool, error) {
	auditors, err := c.Auditors(ctx, id)
	return slices.Contains(auditors, account), err
}

// Create submits terms that both parties signed.
func (c *Client) Create(ctx context.Context, terms Terms, ownerSignature, providerSignature []byte) (Receipt, error) {
	if err := terms.Validate(); err != nil {
		return Receipt{}, err
	}
	return c.sender.transact(ctx, holdfast.PackCreate(terms.binding(), ownerSignature, providerSignature))
}

// Update submits a command that both parties signed. ErrStale means that some update has taken
// its sequence number, which may be this very command, submitted by someone else.
func (c *Client) Update(ctx context.Context, command Command, ownerSignature, providerSignature []byte) (Receipt, error) {
	return c.sender.transact(ctx, holdfast.PackUpdate(command.binding(), ownerSignature, providerSignature))
}

// SetAuditor lets an account open rounds on the owner's vault, or stops it.
func (c *Client) SetAuditor(ctx context.Context, id common.Hash, auditor common.Address, allowed bool) (Receipt, error) {
	return c.sender.transact(ctx, holdfast.PackSetAuditor(id, auditor, allowed))
}

// CloseVault gives notice, as owner or provider, and returns when the vault will end.
func (c *Client) CloseVault(ctx context.Context, id common.Hash) (Receipt, time.Time, error) {
	receipt, err := c.sender.transact(ctx, holdfast.PackClose(id))
	if err != nil {
		return receipt, time.Time{}, err
	}
	for _, log := range receipt.logs {
		if e, err := c.Domain().decode(log); err == nil && e.Closed != nil {
			return receipt, e.Closed.At, nil
		}
	}
	return receipt, time.Time{}, c.reader.missingEvent(receipt.Block)
}
