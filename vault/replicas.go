package vault

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
)

// AddReplica keeps a further copy at the provider at url, on the vault's terms and with its lock, auditors and writers.
// If an earlier call was cut short, it finishes that replica instead.
func (v *Vault) AddReplica(ctx context.Context, url string) (common.Hash, Result, error) {
	url, err := api.NormalizeURL(url)
	if err != nil {
		return common.Hash{}, Result{}, err
	}
	s, err := v.load(ctx)
	if err != nil {
		return common.Hash{}, Result{}, err
	}
	id, err := s.replicas.Add(ctx, url, func(salt common.Hash) ([]byte, error) { return v.config.sealNote(salt, noted{s.settings, url}) })
	if err != nil {
		return id, Result{}, err
	}
	result, err := v.write(ctx, anchor.KindSync, func(u *update) error {
		u.packs.FillOnly(id)
		return nil
	})
	if err != nil {
		err = fmt.Errorf("replica %s exists but is not filled; run the same command again: %w", id, err)
	}
	return id, result, err
}

// Ended is a replica whose provider has been given notice.
type Ended struct {
	ID          common.Hash
	ProviderURL string
	Tx          common.Hash
	// At is when the provider may delete the data. It is zero for an unread vault that was given up without notice.
	At time.Time
}

// RemoveReplica gives notice on the replica that which names by URL, id, or the start of its id.
// Unless force is set, another replica must first prove that it holds every block of the latest state.
func (v *Vault) RemoveReplica(ctx context.Context, which string, force bool) (Ended, error) {
	replicas, err := v.owner.Load(ctx)
	if err != nil {
		return Ended{}, err
	}
	ended, err := replicas.Remove(ctx, which, force)
	return Ended(ended), err
}

// End gives notice on every replica. The files can be read until it runs out.
func (v *Vault) End(ctx context.Context) (ended []Ended, err error) {
	replicas, err := v.owner.Load(ctx)
	if err != nil {
		return nil, err
	}
	all, err := replicas.End(ctx)
	for _, one := range all {
		ended = append(ended, Ended(one))
	}
	return ended, err
}

// SetAuditor lets an account open rounds on every replica, or stops it. It returns the last transaction, if any was needed.
func (v *Vault) SetAuditor(ctx context.Context, auditor common.Address, allowed bool) (tx common.Hash, err error) {
	replicas, err := v.owner.Load(ctx)
	if err != nil {
		return tx, err
	}
	return replicas.SetAuditor(ctx, auditor, allowed)
}
