package vault

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Lock is how long one replica's provider keeps what an update drops.
type Lock struct {
	Replica     common.Hash
	ProviderURL string
	anchor.Lock
	// InForce is the period that holds now.
	InForce time.Duration
	// Seen is the period that this home last saw agreed, and Shortened when it first saw that a shorter one was.
	Seen      time.Duration
	Shortened time.Time
	// Unknown is why the lock could not be read.
	Unknown error
}

// Locks reads that of each replica that stays, or if none does, of those that are closing or closed.
func (v *Vault) Locks(ctx context.Context) (locks []Lock, _ error) {
	replicas, err := v.lockable(ctx)
	for i, l := range replica.Locks(ctx, replicas) {
		r := replicas[i]
		locks = append(locks, Lock{r.ID, r.URL(), l.Lock, l.At(r.OnChain.Now), l.Seen, l.Shortened, l.Err})
	}
	return locks, err
}

// SetLock has those replicas' providers agree to a period, 0 for none. A longer one holds at once, also for what the
// lock is keeping. A shorter one holds when the period in force has run. It returns the last transaction, if any was needed.
func (v *Vault) SetLock(ctx context.Context, period time.Duration) (tx common.Hash, _ error) {
	if err := (anchor.LockChange{Period: period}).Validate(); err != nil {
		return tx, err
	}
	replicas, err := v.lockable(ctx)
	if err != nil {
		return tx, err
	}
	return replica.SetLock(ctx, replicas, period)
}

func (v *Vault) lockable(ctx context.Context) ([]*replica.Replica, error) {
	replicas, err := v.owner.Locked(ctx)
	if err == nil && note.KindOf(replicas[0].OnChain.Terms) == note.InPlace {
		return nil, ErrInPlace
	}
	return replicas, err
}
