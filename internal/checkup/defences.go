package checkup

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/vault"
)

// expiryWarning leaves time to fetch the master key from where it is kept.
const expiryWarning = 14 * 24 * time.Hour

// Defences are what a vault has against a stolen key.
type Defences struct {
	Locks   []vault.Lock
	Writers []vault.Writer
}

// ReadDefences gives none for an in-place vault.
func ReadDefences(ctx context.Context, v *vault.Vault) (d Defences, err error) {
	if d.Locks, err = v.Locks(ctx); errors.Is(err, vault.ErrInPlace) {
		return d, nil
	} else if err != nil {
		d.Locks = []vault.Lock{{Unknown: err}}
	} else if v.Chain().Version() > 1 {
		d.Writers, err = v.Writers(ctx)
	}
	return d, err
}

// findings are the ways in which the defences have weakened, or a writer is about to stop.
func (d Defences) findings(v *vault.Vault, first vault.Replica) Findings {
	found, now := Findings{}, first.Now
	var longest time.Duration
	for _, lock := range d.Locks {
		longest = max(longest, lock.Period)
	}
	for _, lock := range d.Locks {
		if lock.Unknown != nil {
			continue // The provider is away, which is a reason of its own.
		} else if due := max(lock.Seen, longest); lock.Period < due {
			found.add(lock.Replica, health.Reasonf(health.CodeLockLost, int64(lock.Serial),
				"The vault's lock of %s is not in place here. Set it again with holdfast lock.", display.Duration(due)))
		}
		// Contract 2's record has the change. A provider forgets it once it has taken effect.
		lock.FormerUntil = cmp.Or(lock.FormerUntil, lock.Shortened)
		if reason, isNews := health.LockShortened(lock.Lock, now); isNews && v.Chain().Version() == 1 {
			found.add(lock.Replica, reason)
		}
	}
	own := v.Chain().Address()
	isWriter := own != first.Owner
	if isWriter && !slices.ContainsFunc(d.Writers, func(w vault.Writer) bool { return w.Account == own }) {
		found.add(common.Hash{}, health.Reasonf(health.CodeWriterExpiring, 0, "This home's writer was removed, so it can store nothing.").AtBest(health.Unknown))
	}
	for _, w := range d.Writers {
		if w.Until.IsZero() || w.Until.Sub(now) > expiryWarning || isWriter && w.Account != own {
			continue
		}
		reason := health.Reasonf(health.CodeWriterExpiring, w.Until.Unix(), "Writer %.10s expires at %s, and can then store nothing. Give it a new key.",
			w.Account.Hex(), w.Until.Format(time.RFC3339))
		if w.Expired {
			reason = health.Reasonf(health.CodeWriterExpiring, -w.Until.Unix(), "Writer %.10s has expired, so its machine is not backed up. Give it a new key, or remove it.", w.Account.Hex())
		}
		reason.Detail = "Its name is " + display.Name(w.Name) + "."
		found.add(common.Hash{}, reason)
	}
	return found
}

// rejectedWriter keeps a vault from passing while the state on chain, which rounds prove, is not the one that is read.
func rejectedWriter(r vault.Replica) health.Reason {
	reason := health.Reasonf(health.CodeWriterRejected, int64(r.RejectedUpdate),
		"A writer has anchored an update that no honest one makes, so its key may be stolen. Remove the writer, and run holdfast undo.")
	reason.Detail = "The first: " + r.Rejected + "."
	return reason.AtBest(health.Unknown)
}
