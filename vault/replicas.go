package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
)

// AddReplica keeps a further copy at the provider at url, on the vault's terms and with its auditors.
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
	terms := s.lead.onChain.Terms
	active := s.active()
	if at := slices.IndexFunc(active, func(r *replica) bool { return r.url() == url && r.onChain.Seq == 0 && s.pointer != r.pointer }); at >= 0 {
		terms = active[at].onChain.Terms
	} else {
		terms.Salt = newSalt()
		if _, err := v.createReplica(ctx, terms, note{s.settings, url}); err != nil {
			return common.Hash{}, Result{}, err
		}
	}
	id := terms.Vault()
	auditors, err := v.chain.Auditors(ctx, s.lead.id)
	for i := 0; err == nil && i < len(auditors); i++ {
		_, err = v.chain.SetAuditor(ctx, id, auditors[i], true)
	}
	if err != nil {
		return id, Result{}, err
	}
	result, err := v.write(ctx, anchor.KindSync, func(u *update) error {
		u.outboxes = slices.DeleteFunc(slices.Clone(u.outboxes), func(o *outbox) bool { return o.id != id })
		u.mustReachAll = true
		return nil
	})
	if err != nil {
		err = fmt.Errorf("replica %s exists but is not filled; run the same command again: %w", id, err)
	}
	return id, result, err
}

// RemoveReplica gives notice on the replica that which names by URL, id, or the start of its id.
// Unless force is set, another replica must first prove that it holds every block of the latest state.
func (v *Vault) RemoveReplica(ctx context.Context, which string, force bool) (Ended, error) {
	s, err := v.load(ctx)
	if err != nil {
		return Ended{}, err
	}
	r, err := s.pick(which)
	if err != nil {
		return Ended{}, err
	}
	others := slices.DeleteFunc(s.active(), func(other *replica) bool { return other == r || other.pointer != s.pointer })
	if len(others) == 0 {
		return Ended{}, fmt.Errorf("no other replica has the latest version; add one or %w first, or %w", fault.Repair, fault.Close)
	}
	if !force {
		if err := oneIsWhole(ctx, others); err != nil {
			return Ended{}, fmt.Errorf("no other replica could prove all its blocks, so nothing was removed; %w, or %w: %w", fault.Repair, fault.ForceRemoval, err)
		}
	}
	return r.end(ctx)
}

func (s *snapshot) pick(which string) (*replica, error) {
	url, _ := api.NormalizeURL(which)
	prefix := "0x" + strings.TrimPrefix(strings.ToLower(strings.TrimSpace(which)), "0x")
	const shortestPrefix = len("0x") + 4
	matches := slices.DeleteFunc(s.active(), func(r *replica) bool {
		return r.url() != url && (len(prefix) < shortestPrefix || !strings.HasPrefix(r.id.Hex(), prefix))
	})
	if len(matches) != 1 {
		return nil, fault.Usagef("%d replicas match %q; %w", len(matches), which, fault.ListReplicas)
	}
	return matches[0], nil
}

func oneIsWhole(ctx context.Context, replicas []*replica) error {
	var failures []error
	for _, r := range replicas {
		packs, err := r.packs(ctx)
		var damage []locate.Damage
		if err == nil {
			damage, err = locate.Search(ctx, r.remote, r.secret.Verifier(), packs.manifest)
		}
		if err == nil && len(damage) == 0 {
			return nil
		} else if err == nil {
			err = fault.Integrityf("the replica at %s has %s", r.url(), display.Count(len(damage), "damaged pack"))
		}
		failures = append(failures, err)
	}
	return errors.Join(failures...)
}

// Ended is a replica whose provider has been given notice.
type Ended struct {
	ID          common.Hash
	ProviderURL string
	Tx          common.Hash
	// At is when the provider may delete the data.
	At time.Time
}

func (r *replica) end(ctx context.Context) (Ended, error) {
	receipt, at, err := r.vault.chain.CloseVault(ctx, r.id)
	if err != nil {
		return Ended{}, err
	}
	return Ended{r.id, r.url(), receipt.Tx, at}, r.vault.forget(r.id)
}

// End gives notice on every replica. The files can be read until it runs out.
func (v *Vault) End(ctx context.Context) (ended []Ended, err error) {
	s, err := v.load(ctx)
	if err != nil {
		return nil, err
	}
	if s.replicas[0].closing() {
		return nil, fmt.Errorf("%w; it ends at %s", anchor.ErrClosing, s.replicas[0].onChain.ClosesAt.Format(time.RFC3339))
	}
	for _, r := range s.active() {
		one, err := r.end(ctx)
		if err != nil {
			return ended, err
		}
		ended = append(ended, one)
	}
	return ended, nil
}

// SetAuditor lets an account open rounds on every replica, or stops it. It returns the last transaction, if any was needed.
func (v *Vault) SetAuditor(ctx context.Context, auditor common.Address, allowed bool) (tx common.Hash, err error) {
	s, err := v.load(ctx)
	if err != nil {
		return tx, err
	}
	for _, r := range s.active() {
		named, err := v.chain.IsAuditor(ctx, r.id, auditor)
		if err == nil && named != allowed {
			var receipt anchor.Receipt
			receipt, err = v.chain.SetAuditor(ctx, r.id, auditor, allowed)
			tx = receipt.Tx
		}
		if err != nil {
			return tx, err
		}
	}
	return tx, nil
}
