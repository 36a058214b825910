package anchor

import (
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// forever is the last second of a writer that never expires.
const forever = 1<<40 - 1

// Writer is an account that may sign a vault's updates and open its rounds.
type Writer struct {
	Account common.Address
	// Until is its last second, or zero if it never expires.
	Until time.Time
	// Label is the owner's, who should encrypt it.
	Label common.Hash
}

// IsValid reports whether the writer has not expired by a time of the chain.
func (w Writer) IsValid(now time.Time) bool { return w.Until.IsZero() || !now.After(w.Until) }

// timeOrZero reads a time for which the contract has "never".
func timeOrZero(seconds uint64) time.Time {
	if seconds == 0 || seconds == forever {
		return time.Time{}
	}
	return unix(seconds)
}

// SetWriter names a writer of the owner's vault, or changes its expiry and label.
func (c *Client) SetWriter(ctx context.Context, id common.Hash, w Writer) (Receipt, error) {
	until := int64(forever)
	if !w.Until.IsZero() {
		until = min(max(1, w.Until.Unix()), forever)
	}
	return c.changeSince2(ctx, id, holdfast.PackSetWriter(id, w.Account, big.NewInt(until), w.Label))
}

// RemoveWriter revokes a writer. A command that it signed before can no longer land.
func (c *Client) RemoveWriter(ctx context.Context, id common.Hash, account common.Address) (Receipt, error) {
	return c.changeSince2(ctx, id, holdfast.PackSetWriter(id, account, new(big.Int), common.Hash{}))
}
