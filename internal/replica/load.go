package replica

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

// Load reads the vault's state, and makes sure that the chain has lost nothing this home saw on it.
func (o *Owner) Load(ctx context.Context) (*Set, error) {
	for range attempts {
		// Checkpoints come first, or one that another process writes meanwhile would look like a rollback.
		seen, err := o.checkpoints.all()
		if err != nil {
			return nil, err
		}
		family, err := o.Family(ctx)
		if errors.Is(err, anchor.ErrNoVault) && seen[o.ID] != nil {
			return nil, rolledBack(seen[o.ID], nil)
		} else if err != nil {
			return nil, err
		}
		// Replicas are read one by one, so a second look tells whether they were ever in these states together.
		if len(family) > 1 && (&Set{All: family}).Moved(ctx) {
			continue
		}
		if resubmitted, err := o.checkForRollback(ctx, seen, family); err != nil {
			return nil, err
		} else if resubmitted {
			continue
		}
		if err := checkOpen(family); err != nil {
			return nil, err
		}
		return newSet(ctx, family)
	}
	return nil, errBusy
}

var errBusy = errors.New("other writers keep changing the vault; try again")

// Repeat runs an operation on the present state, and on the next one for as long as it asks for that.
func (o *Owner) Repeat(ctx context.Context, operation func(*Set) (again bool, err error)) error {
	for range attempts {
		set, err := o.Load(ctx)
		if err != nil {
			return err
		}
		if again, err := operation(set); !again {
			return err
		}
	}
	return errBusy
}

// Read runs an operation on the present state. Data that is gone because
// another writer has pruned it meanwhile is no damage, so then it starts over.
func (o *Owner) Read(ctx context.Context, operation func(*Set) error) error {
	return o.Repeat(ctx, func(set *Set) (bool, error) {
		err := operation(set)
		return errors.Is(err, fault.ErrIntegrity) && set.Moved(ctx), err
	})
}

// racePauses vary widely, so that two writers that collided do not do so again.
var racePauses = retry.Policy{First: 10 * time.Millisecond, Longest: 200 * time.Millisecond, Factor: 1.5, Jitter: 1}

// Write runs an operation that ends in a Commit, under the home's lock. If another
// writer comes first, it runs the operation again on that writer's state.
func (o *Owner) Write(ctx context.Context, operation func(*Set) error) error {
	unlock, err := o.Lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	pauses := racePauses.Start()
	return o.Repeat(ctx, func(set *Set) (bool, error) {
		if err := cmp.Or(o.checkNoneAhead(set), set.checkMandate(ctx)); err != nil {
			return false, err
		}
		err := operation(set)
		if errors.Is(err, api.ErrQuota) && !o.IsWriter() {
			discardUploads(ctx, set)
		}
		overtaken := errors.Is(err, errRaced) || errors.Is(err, fault.ErrIntegrity) && set.Moved(ctx)
		if !overtaken || errors.As(err, new(inDoubt)) {
			return false, err
		}
		o.Log.Info().Msg("another update came first; building on it")
		err = pauses.Wait(ctx)
		return err == nil, err
	})
}

// discardUploads gives back the quota that an update which did not fit has taken, so that a prune has room.
func discardUploads(ctx context.Context, set *Set) {
	for _, r := range set.Active() {
		if _, err := r.Remote.DiscardUploads(ctx); err != nil {
			r.owner.Log.Debug().Err(err).Msg("the provider frees the uploads after its grace")
		}
	}
}
