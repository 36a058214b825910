package anchor

import (
	"context"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// LockChange is what owner and provider sign to set a vault's lock. Its Serial is above that of every earlier one.
type LockChange struct {
	Vault  common.Hash   `json:"vault"`
	Period time.Duration `json:"period"`
	Serial uint64        `json:"serial"`
}

// State implements Message.
func (l LockChange) State() common.Hash {
	return hashWords(hashText("Lock(bytes32 vault,uint32 period,uint64 serial)"), l.Vault, word(uint32(l.Period/time.Second)), word(l.Serial))
}

// Validate implements Message.
func (l LockChange) Validate() error {
	if l.Period < 0 || l.Period%time.Second != 0 || l.Period/time.Second > math.MaxUint32 {
		return fault.Usagef("a lock must be whole seconds, from 0 to 136 years, not %s", l.Period)
	}
	return nil
}

// Lock is how long the provider keeps what an update drops. The zero Lock keeps nothing.
type Lock struct {
	Period time.Duration
	// Former is a longer period that still holds until FormerUntil. Both are zero unless the last change shortened the lock.
	Former      time.Duration
	FormerUntil time.Time
	Serial      uint64
}

// At is the period in force at a time since the last change.
func (l Lock) At(t time.Time) time.Duration {
	if t.Before(l.FormerUntil) {
		return l.Former
	}
	return l.Period
}

func lockOf(b bindings.Lock) Lock {
	return Lock{time.Duration(b.Period) * time.Second, time.Duration(b.Former) * time.Second, timeOrZero(b.FormerUntil), b.Serial}
}

// SetLock records a change that both parties signed.
func (c *Client) SetLock(ctx context.Context, l LockChange, ownerSignature, providerSignature []byte) (Receipt, error) {
	if err := l.Validate(); err != nil {
		return Receipt{}, err
	}
	return c.changeSince2(ctx, l.Vault, holdfast.PackSetLock(l.Vault, uint32(l.Period/time.Second), l.Serial, ownerSignature, providerSignature))
}
