package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const (
	lockNoteFormat = 1
	// lockPatience keeps a provider that hangs from holding up work that could do without its answer.
	lockPatience = 5 * time.Second
)

// Lock is how one replica is locked.
type Lock struct {
	anchor.Lock
	// Err is why the lock is not known. Seen is then all there is to go by.
	Err error
	// Seen is the period that this home last saw agreed. If the lock is below that, it was lost.
	Seen time.Duration
	// Shortened is when this home first saw that a shorter one had been agreed, or zero.
	Shortened time.Time
}

// lockNote is the lock that a home last saw for one replica.
type lockNote struct {
	Format int `json:"format"`
	anchor.LockChange
	// Contract and Signature are the provider's promise, if this home made the change. Contract 1 keeps no record of it.
	Contract  common.Address `json:"contract,omitzero"`
	Signature hexutil.Bytes  `json:"provider_signature,omitempty"`
	Shortened time.Time      `json:"shortened,omitzero"`
}

func (r *Replica) lockNotePath() string {
	return filepath.Join(r.owner.Home, "locks", common.Bytes2Hex(r.ID[:])+".json")
}

// readLockNote takes a damaged note for none, and the next reading of the lock replaces it.
func (r *Replica) readLockNote() lockNote {
	seen, _ := statefile.Read[lockNote](r.lockNotePath(), lockNoteFormat)
	return seen
}

func (r *Replica) saveLockNote(seen lockNote) {
	seen.Format = lockNoteFormat
	if err := statefile.Write(r.lockNotePath(), seen); err != nil {
		r.owner.Log.Warn().Err(err).Msg("this home could not note the lock, and would miss its loss")
	}
}

// Lock reads the contract's record, or on contract 1 asks the provider.
func (r *Replica) Lock(ctx context.Context) (lock Lock) {
	seen := r.readLockNote() // first, or a change that is made meanwhile would look like a loss
	if r.owner.Chain.Version() > 1 {
		standing, err := r.owner.Chain.Standing(ctx, r.ID)
		lock.Lock, lock.Err = standing.Lock, err
	} else {
		ctx, cancel := context.WithTimeout(ctx, lockPatience)
		defer cancel()
		state, err := r.Remote.Lock(ctx)
		if lock.Lock = state.Lock(); !errors.Is(err, api.ErrNotFound) {
			lock.Err = err
		}
	}
	if lock.Err == nil && (lock.Serial > seen.Serial || lock.Period > seen.Period) {
		next := lockNote{LockChange: anchor.LockChange{Vault: r.ID, Period: lock.Period, Serial: lock.Serial}}
		if lock.Period < seen.Period {
			next.Shortened = r.OnChain.Now
		} else if lock.Period == seen.Period {
			next.Shortened = seen.Shortened
		}
		seen = next
		r.saveLockNote(seen)
	}
	lock.Seen, lock.Shortened = seen.Period, seen.Shortened
	return lock
}

// Locks reads those of the replicas, side by side.
func Locks(ctx context.Context, replicas []*Replica) []Lock {
	locks := make([]Lock, len(replicas))
	_ = parallel.For(context.WithoutCancel(ctx), len(replicas), func(_ context.Context, i int) error {
		locks[i] = replicas[i].Lock(ctx)
		return nil
	})
	return locks
}

// longestLock is the period that a further replica should have.
func longestLock(ctx context.Context, replicas []*Replica) (longest time.Duration) {
	for i, lock := range Locks(ctx, replicas) {
		if longest = max(longest, lock.Period, lock.Seen); lock.Err != nil && lock.Seen == 0 {
			replicas[i].owner.Log.Warn().Err(lock.Err).Msg("could not ask a provider for the vault's lock; if it had one, set that again")
		}
	}
	return longest
}

// admitLock refuses what the provider would.
func admitLock(url string, provider api.Info, period time.Duration) error {
	if err := (anchor.LockChange{Period: period}).Validate(); err != nil || period == 0 {
		return err
	}
	most := time.Duration(min(provider.Limits.MaxLockSeconds, 1<<32)) * time.Second
	if most == 0 {
		return fmt.Errorf("the provider at %s takes no lock; its operator must upgrade it, or allow one", url)
	} else if period > most {
		return fmt.Errorf("the provider at %s takes a lock of at most %s, not %s", url, display.Duration(most), display.Duration(period))
	}
	return nil
}

// Locked lists the replicas that a lock applies to: those that stay, or else those under notice, or else the closed ones.
func (o *Owner) Locked(ctx context.Context) ([]*Replica, error) {
	family, err := o.Family(ctx)
	for _, leftOut := range []func(*Replica) bool{(*Replica).Closing, func(r *Replica) bool { return r.OnChain.Closed }} {
		if rest := slices.DeleteFunc(slices.Clone(family), leftOut); len(rest) > 0 {
			return rest, nil
		}
	}
	return family, err
}

// SetLock changes the lock of the replicas. It asks every provider first, so that one refusal changes nothing.
// It returns the last transaction, if any was needed.
func SetLock(ctx context.Context, replicas []*Replica, period time.Duration) (tx common.Hash, _ error) {
	for _, r := range replicas {
		if err := r.owner.RequireOwner("change the lock"); err != nil {
			return tx, err
		}
		info, err := r.Client.Info(ctx)
		if err == nil {
			err = admitLock(r.URL(), info, period)
		}
		// A provider that has lowered its limit still takes what it has agreed to, and less.
		if lock := r.Lock(ctx); err != nil && (lock.Err != nil || period < 0 || period > lock.At(r.OnChain.Now)) {
			return tx, fmt.Errorf("the lock was not changed: %w", err)
		}
	}
	for _, r := range replicas {
		sent, err := r.setLock(ctx, period)
		if tx = cmp.Or(sent, tx); err != nil {
			return tx, err
		}
	}
	return tx, nil
}

// setLock has the provider keep to a period, and then the contract record that, if it can.
func (r *Replica) setLock(ctx context.Context, period time.Duration) (tx common.Hash, _ error) {
	chain := r.owner.Chain
	var state api.LockState
	err := r.Registered(ctx, func() (err error) {
		state, err = r.Remote.Lock(ctx)
		return err
	})
	if err != nil {
		return tx, fmt.Errorf("read the lock: %w", err)
	}
	recorded, err := chain.Standing(ctx, r.ID)
	if err != nil {
		return tx, err
	}
	agreed := state.Lock().Period == period && (chain.Version() == 1 || recorded.Lock.Period == period)
	if agreed && r.readLockNote().Period <= period {
		return tx, nil
	}
	change := anchor.LockChange{Vault: r.ID, Period: period, Serial: max(state.Serial, recorded.Lock.Serial) + 1}
	own, err := chain.Sign(change)
	if err != nil {
		return tx, err
	}
	providers, err := r.Remote.SetLock(ctx, change, own)
	if err == nil {
		err = chain.Domain().Check(change, providers, r.OnChain.Terms.Provider)
	}
	if err != nil {
		return tx, fmt.Errorf("have the lock countersigned: %w", err)
	}
	if chain.Version() > 1 {
		receipt, err := chain.SetLock(ctx, change, own, providers)
		if tx = receipt.Tx; err != nil {
			return tx, fmt.Errorf("the provider has agreed to the lock, but it is not on chain; run this again: %w", err)
		}
	}
	seen := lockNote{LockChange: change, Contract: chain.Domain().Contract, Signature: providers}
	if period < state.Lock().Period {
		seen.Shortened = r.OnChain.Now
	}
	r.saveLockNote(seen)
	return tx, nil
}
