package api

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage"
)

// LockRequest is the body of Vault.SetLock: anchor.LockChange less its vault, and the owner's signature of it.
type LockRequest struct {
	Period    uint32
	Serial    uint64
	Signature []byte
}

// Change is the one asked for of a vault.
func (r LockRequest) Change(vault common.Hash) anchor.LockChange {
	return anchor.LockChange{Vault: vault, Period: time.Duration(r.Period) * time.Second, Serial: r.Serial}
}

// LockState is the provider's word for a vault's lock, and for what that keeps. Its times are the chain's, in seconds.
type LockState struct {
	// These are as in anchor.Lock. Former is 0 once it has run.
	Period, Former      uint32
	FormerUntil, Serial uint64
	Holds               []Hold
}

// Hold is a state that is kept whole although an update has dropped some of its packs, or its vault has closed.
// A state that was followed by none of those has no hold: the next manifest lists all its packs.
type Hold struct {
	Root  storage.Hash
	Until uint64
}

// Lock is the lock without the holds.
func (s LockState) Lock() anchor.Lock {
	lock := anchor.Lock{Period: time.Duration(s.Period) * time.Second, Serial: s.Serial}
	if s.Former != 0 {
		lock.Former, lock.FormerUntil = time.Duration(s.Former)*time.Second, chainTime(s.FormerUntil)
	}
	return lock
}

// Time is when the provider may let the state go.
func (h Hold) Time() time.Time { return chainTime(h.Until) }

// Lock asks how a vault is locked. At a provider of the first release, none is.
func (v Vault) Lock(ctx context.Context) (LockState, error) {
	const holdBytes = 48
	state, err := exchange[LockState](ctx, v, call{method: http.MethodGet, path: v.path("/lock"), work: 1, limit: 4 * MaxHolds * holdBytes})
	if errors.Is(err, ErrRefused) && !errors.Is(err, ErrDenied) && !errors.Is(err, ErrUnreachable) {
		if info, infoErr := v.client.Info(ctx); infoErr == nil && info.Limits.MaxLockSeconds == 0 {
			return LockState{}, nil
		}
	}
	return state, err
}

// SetLock has the provider keep to a change of the lock, durably, and returns its signature of that, verified.
// ErrStale means that it has signed another change with that serial or a later one.
func (v Vault) SetLock(ctx context.Context, change anchor.LockChange, ownerSignature []byte) ([]byte, error) {
	request := LockRequest{uint32(change.Period / time.Second), change.Serial, ownerSignature}
	signature, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/lock"), work: 1, limit: maxSmallReply, message: request})
	if err != nil {
		return nil, err
	}
	return signature, v.client.checkSignature(ctx, change, signature)
}
