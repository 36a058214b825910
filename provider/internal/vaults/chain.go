package vaults

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// patience is shorter than a client's, so that the client learns what is wrong.
	patience = 10 * time.Second
	// ethereumSeedBlocks is for how many chain blocks EIP-2935 keeps the hash that a round's seed comes from.
	ethereumSeedBlocks = 8191
	// PaceBlocks is over how many chain blocks the chain's pace is measured.
	PaceBlocks = 64
)

// The errors of a read.
var (
	ErrUnreadable = errors.New("read the chain")
	ErrNotOurs    = errors.New("the chain has no such vault with this provider")
)

// Unreadable marks an error as an ErrUnreadable.
func Unreadable(err error) error { return fmt.Errorf("%w: %w", ErrUnreadable, err) }

// Classify turns the error of a read into one of those.
func Classify(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, anchor.ErrNoVault):
		return ErrNotOurs
	}
	return Unreadable(err)
}

// Identity is the part of the terms that never changes for a vault id, on any chain:
// the stored tags were checked against it.
type Identity struct {
	Owner  common.Address
	Scheme audit.Scheme
	Key    []byte
}

// IdentityOf takes the identity from terms.
func IdentityOf(t anchor.Terms) Identity { return Identity{t.Owner, audit.Scheme(t.Scheme), t.Key} }

// Equal compares every field.
func (i Identity) Equal(other Identity) bool {
	return i.Owner == other.Owner && i.Scheme == other.Scheme && bytes.Equal(i.Key, other.Key)
}

// State is one state of a vault. The zero state is that of a vault that is not on chain.
type State struct {
	Exists bool
	Seq    uint64
	Hash   common.Hash
	Root   storage.Hash
}

// Snapshot is a vault at one chain block.
type Snapshot struct {
	State
	Now time.Time
	// Landed is when the state came about, or zero if the node can't tell.
	Landed time.Time
	// ClosesAt is zero unless a party gave notice.
	ClosesAt time.Time
	Closed   bool
	Open     []anchor.RoundStatus
}

// Chain is the provider's view of one contract.
type Chain struct {
	Client *anchor.Client
	// Signed finds the pack root of a state that the provider signed or saw, for when the node has dropped its update.
	Signed func(ctx context.Context, v *Vault, state common.Hash) (root storage.Hash, found bool, err error)
	// wrongChain is set while the node serves another chain, whose state must not be taken for this one's.
	wrongChain atomic.Pointer[error]
}

// Preflight checks the node and the account. If the node has changed chains, Vault, Head and Auditors
// fail until a later call finds it back.
func (c *Chain) Preflight(ctx context.Context, gas uint64) (anchor.Preflight, error) {
	account, err := c.Client.Preflight(ctx, gas)
	if err != nil {
		err = Unreadable(err)
	}
	if account.Balance != nil {
		c.wrongChain.Store(nil)
	} else if errors.Is(err, anchor.ErrWrongChain) {
		c.wrongChain.Store(&err)
	}
	return account, err
}

func read[T any](ctx context.Context, c *Chain, id common.Hash, call func(context.Context, common.Hash) (T, error)) (result T, err error) {
	if err := c.wrongChain.Load(); err != nil {
		return result, *err
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	result, err = call(ctx, id)
	return result, Classify(err)
}

// Vault gives ErrNotOurs for a vault that is missing or has another provider.
func (c *Chain) Vault(ctx context.Context, id common.Hash) (anchor.Vault, error) {
	found, err := read(ctx, c, id, c.Client.Vault)
	if (err == nil || errors.Is(err, anchor.ErrPruned)) && found.Provider != c.Client.Address() {
		return anchor.Vault{}, ErrNotOurs
	}
	return found, err
}

// Auditors lists the accounts that a vault's owner has named.
func (c *Chain) Auditors(ctx context.Context, id common.Hash) ([]common.Address, error) {
	return read(ctx, c, id, c.Client.Auditors)
}

// AdmitWindow refuses a window that would outlast a round's seed: an answer in its last part
// would be in time, and yet the round would be missed. A dev chain has no steady pace to go by.
func (c *Chain) AdmitWindow(ctx context.Context, window time.Duration) error {
	if c.Client.Dev() {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	head, err := c.Client.Head(ctx)
	if err != nil || head.Number <= PaceBlocks {
		return Classify(err)
	}
	past, err := c.Client.HeadAt(ctx, head.Number-PaceBlocks)
	if err != nil {
		return Classify(err)
	}
	seedBlocks, err := c.Client.CheckChain(ctx)
	if err != nil {
		return Classify(err)
	}
	if most := (head.Time.Sub(past.Time) / PaceBlocks * time.Duration(cmp.Or(seedBlocks, ethereumSeedBlocks))).Truncate(time.Second); window > most {
		return api.Refusef("its chain forgets a round's seed after about %s: choose a window shorter than that, not %s", most, window)
	}
	return nil
}

// Head is a vault at the newest chain block.
func (c *Chain) Head(ctx context.Context, v *Vault) (Snapshot, error) {
	found, err := c.Vault(ctx, v.ID)
	return c.snapshot(ctx, v, found, err)
}

// Final is a vault at the newest chain block that no reorg can replace.
func (c *Chain) Final(ctx context.Context, v *Vault) (Snapshot, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	final, err := c.Client.Final(ctx)
	if err != nil {
		return Snapshot{}, Unreadable(err)
	}
	found, err := c.Client.VaultAt(ctx, v.ID, final)
	at, err := c.snapshot(ctx, v, found, Classify(err))
	at.Now = final.Time
	return at, err
}

// snapshot counts a vault with the right id, but another provider or key, as not there.
func (c *Chain) snapshot(ctx context.Context, v *Vault, found anchor.Vault, err error) (Snapshot, error) {
	root, sameKey := storage.Hash(found.Latest.PackRoot), v.Equal(IdentityOf(found.Terms))
	if errors.Is(err, anchor.ErrPruned) && c.Signed != nil {
		// A store from before there were archives has only its ledger. A state that is in there is of this key.
		if signed, known, ledgerErr := c.Signed(ctx, v, found.State); known || ledgerErr != nil {
			root, sameKey, err = signed, true, ledgerErr
		}
	}
	if err != nil && !errors.Is(err, ErrNotOurs) {
		return Snapshot{}, err
	}
	if err != nil || found.Provider != c.Client.Address() || !sameKey {
		return Snapshot{}, nil
	}
	return Snapshot{
		State: State{true, found.Seq, found.State, root},
		Now:   found.Now, Landed: found.Latest.Time, ClosesAt: found.ClosesAt, Closed: found.Closed, Open: found.Open,
	}, nil
}
