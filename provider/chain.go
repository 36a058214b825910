package provider

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// chainPatience is shorter than a client's, so that the client learns what is wrong.
	chainPatience = 10 * time.Second
	// seedBlocks is for how many chain blocks EIP-2935 keeps the hash that a round's seed comes from.
	seedBlocks = 8191
	// paceBlocks is over how many chain blocks the chain's pace is measured.
	paceBlocks = 64
)

var (
	errChain   = errors.New("read the chain")
	errNotOurs = errors.New("the chain has no such vault with this provider")
)

// chain is the provider's view of the contract.
type chain struct {
	*anchor.Client
	// astray is set while the node serves another chain, whose state must not be taken for this one's.
	astray *atomic.Pointer[error]
}

func newChain(client *anchor.Client) chain { return chain{client, new(atomic.Pointer[error])} }

// state is one state of a vault. The zero state is that of a vault that is not on chain.
type state struct {
	Exists bool
	Seq    uint64
	Hash   common.Hash
	Root   storage.Hash
}

// standing is a vault at one chain block.
type standing struct {
	state
	now             time.Time
	closing, closed bool
	open            []anchor.RoundStatus
}

func identityOf(terms anchor.Terms) identity {
	return identity{terms.Owner, audit.Scheme(terms.Scheme), terms.Key}
}

func chainError(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, anchor.ErrNoVault):
		return errNotOurs
	}
	return fmt.Errorf("%w: %w", errChain, err)
}

func (c chain) vault(ctx context.Context, id common.Hash) (anchor.Vault, error) {
	if err := c.astray.Load(); err != nil {
		return anchor.Vault{}, *err
	}
	ctx, cancel := context.WithTimeout(ctx, chainPatience)
	defer cancel()
	found, err := c.Vault(ctx, id)
	if err == nil && found.Provider != c.Address() {
		return anchor.Vault{}, errNotOurs
	}
	return found, chainError(err)
}

func (c chain) identity(ctx context.Context, id common.Hash) (identity, error) {
	found, err := c.vault(ctx, id)
	return identityOf(found.Terms), err
}

func (c chain) auditors(ctx context.Context, id common.Hash) ([]common.Address, error) {
	if err := c.astray.Load(); err != nil {
		return nil, *err
	}
	ctx, cancel := context.WithTimeout(ctx, chainPatience)
	defer cancel()
	auditors, err := c.Auditors(ctx, id)
	return auditors, chainError(err)
}

// admitWindow refuses a window that would outlast a round's seed: an answer in its last part
// would be in time, and yet the round would be missed. A dev chain has no steady pace to go by.
func (c chain) admitWindow(ctx context.Context, window time.Duration) error {
	if c.Dev() {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, chainPatience)
	defer cancel()
	head, err := c.Head(ctx)
	if err != nil || head.Number <= paceBlocks {
		return chainError(err)
	}
	earlier, err := c.HeadAt(ctx, head.Number-paceBlocks)
	if err != nil {
		return chainError(err)
	}
	if most := (head.Time.Sub(earlier.Time) / paceBlocks * seedBlocks).Truncate(time.Second); window > most {
		return refusef("its chain forgets a round's seed after about %s: choose a window shorter than that, not %s", most, window)
	}
	return nil
}

func (c chain) head(ctx context.Context, v *vault) (standing, error) {
	found, err := c.vault(ctx, v.id)
	return c.standingOf(v, found, err)
}

func (c chain) final(ctx context.Context, v *vault) (standing, error) {
	ctx, cancel := context.WithTimeout(ctx, chainPatience)
	defer cancel()
	final, err := c.Final(ctx)
	if err != nil {
		return standing{}, fmt.Errorf("%w: %w", errChain, err)
	}
	found, err := c.VaultAt(ctx, v.id, final)
	at, err := c.standingOf(v, found, chainError(err))
	at.now = final.Time
	return at, err
}

// standingOf counts a vault with this id, but another provider or key, as not there.
func (c chain) standingOf(v *vault, found anchor.Vault, err error) (standing, error) {
	if err != nil && !errors.Is(err, errNotOurs) {
		return standing{}, err
	}
	if err != nil || found.Provider != c.Address() || !v.equal(identityOf(found.Terms)) {
		return standing{}, nil
	}
	return standing{
		state: state{true, found.Seq, found.State, storage.Hash(found.Latest.PackRoot)},
		now:   found.Now, closing: !found.ClosesAt.IsZero(), closed: found.Closed, open: found.Open,
	}, nil
}

// pinnedRoot is the pack root of the state that a round was opened on. The ledger comes first,
// since an owner could make the walk through its updates too long for the window.
func (c chain) pinnedRoot(ctx context.Context, book *ledger, round anchor.Round) (storage.Hash, error) {
	if root, known := book.rootOf(round.State); known {
		return root, nil
	}
	update, err := c.UpdateAt(ctx, round.Vault, round.Seq)
	if err == nil && update.State() != round.State {
		err = anchor.ErrReorged
	}
	if err != nil {
		return storage.Hash{}, fmt.Errorf("%w: %w", errChain, err)
	}
	return storage.Hash(update.PackRoot), nil
}
