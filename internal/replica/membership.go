package replica

import (
	"cmp"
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

// Add makes a further replica at url, on the vault's terms and with its lock, auditors and writers. It is empty until the next update.
// If an earlier call left an empty replica there, that one is taken instead. sealNote makes the new one's note.
func (s *Set) Add(ctx context.Context, url string, sealNote func(salt common.Hash) ([]byte, error)) (id common.Hash, err error) {
	owner, terms, active := s.Lead.owner, s.Lead.OnChain.Terms, s.Active()
	if err := owner.RequireOwner("add a replica"); err != nil {
		return id, err
	}
	lock := longestLock(ctx, s.All)
	at := slices.IndexFunc(active, func(r *Replica) bool { return r.URL() == url && r.OnChain.Seq == 0 && s.Behind(r) })
	if at >= 0 {
		terms = active[at].OnChain.Terms
	} else {
		terms.Salt = NewSalt()
		if terms.Note, err = sealNote(terms.Salt); err != nil {
			return id, err
		}
		if _, err := owner.Create(ctx, terms, lock); err != nil {
			return id, err
		}
	}
	added, err := owner.read(ctx, terms.Vault())
	if err == nil && at >= 0 && lock > 0 {
		_, err = added.setLock(ctx, lock)
	}
	if err == nil {
		err = added.inherit(ctx, s.Lead)
	}
	return terms.Vault(), err
}

// Ended is a replica whose provider has been given notice. Tx is zero if that had been given before.
// At is zero too for a vault that was only given up in this home.
type Ended struct {
	ID          common.Hash
	ProviderURL string
	Tx          common.Hash
	At          time.Time
}

// Remove gives notice on the replica that which names by URL, id, or the start of its id.
// Unless force is set, another replica must first prove that it holds every block of the latest state.
func (s *Set) Remove(ctx context.Context, which string, force bool) (Ended, error) {
	owner := s.Lead.owner
	if err := owner.RequireOwner("remove a replica"); err != nil {
		return Ended{}, err
	}
	for _, u := range owner.Unread() {
		if force && beginsID(u.ID, which) {
			return owner.abandon(ctx, u)
		}
	}
	r, err := pick(s.Active(), which)
	if err != nil {
		return Ended{}, err
	}
	others := slices.DeleteFunc(s.Current(), func(other *Replica) bool { return other == r })
	if len(others) == 0 {
		return Ended{}, fmt.Errorf("no other replica has the latest version; add one or %w first, or %w", fault.Repair, fault.Close)
	}
	if !force && s.Unvetted != nil {
		return Ended{}, fmt.Errorf("nothing was removed, since it is not known which replicas have the latest version: %w", s.Unvetted)
	} else if !force {
		if err := oneIsWhole(ctx, others); err != nil {
			return Ended{}, fmt.Errorf("no other replica could prove all its blocks, so nothing was removed; %w, or %w: %w", fault.Repair, fault.ForceRemoval, err)
		}
	}
	return r.owner.giveNotice(ctx, r.ID, r.URL())
}

func beginsID(id common.Hash, typed string) bool {
	const shortest = 4
	digits := strings.TrimPrefix(strings.ToLower(strings.TrimSpace(typed)), "0x")
	return len(digits) >= shortest && strings.HasPrefix(id.Hex(), "0x"+digits)
}

func pick(replicas []*Replica, which string) (*Replica, error) {
	url, _ := api.NormalizeURL(which)
	matches := slices.DeleteFunc(replicas, func(r *Replica) bool { return r.URL() != url && !beginsID(r.ID, which) })
	if len(matches) != 1 {
		return nil, fault.Usagef("%d replicas match %q; %w", len(matches), which, fault.ListReplicas)
	}
	return matches[0], nil
}

func oneIsWhole(ctx context.Context, replicas []*Replica) error {
	var failures []error
	for _, r := range replicas {
		packs, err := r.Packs(ctx)
		var damage []locate.Damage
		if err == nil {
			damage, err = locate.Search(ctx, r.Remote, r.Secret.Verifier(), packs.Manifest)
		}
		if err == nil && len(damage) == 0 {
			return nil
		} else if err == nil {
			err = fault.Integrityf("the replica at %s has %s", r.URL(), display.Count(len(damage), "damaged pack"))
		}
		failures = append(failures, err)
	}
	return errors.Join(failures...)
}

func (o *Owner) giveNotice(ctx context.Context, id common.Hash, url string) (Ended, error) {
	receipt, at, err := o.Chain.CloseVault(ctx, id)
	if err != nil {
		return Ended{}, err
	}
	return Ended{id, url, receipt.Tx, at}, o.checkpoints.forget(id)
}

// End gives notice on every replica.
func (s *Set) End(ctx context.Context) (ended []Ended, err error) {
	if err := s.Lead.owner.RequireOwner("close the vault"); err != nil {
		return nil, err
	}
	if first := s.All[0]; first.Closing() {
		return nil, fmt.Errorf("%w; it ends at %s", anchor.ErrClosing, first.OnChain.ClosesAt.Format(time.RFC3339))
	}
	for _, r := range s.Active() {
		one, err := r.owner.giveNotice(ctx, r.ID, r.URL())
		if err != nil {
			return ended, err
		}
		ended = append(ended, one)
	}
	return ended, nil
}

// SetAuditor lets an account open rounds on every replica, or stops it. It returns the last transaction, if any was needed.
func (s *Set) SetAuditor(ctx context.Context, auditor common.Address, allowed bool) (tx common.Hash, err error) {
	if err := s.Lead.owner.RequireOwner("change the auditors"); err != nil {
		return tx, err
	}
	for _, r := range s.Active() {
		sent, err := r.setAuditor(ctx, auditor, allowed)
		if tx = cmp.Or(sent, tx); err != nil {
			return tx, err
		}
	}
	return tx, nil
}

func (r *Replica) setAuditor(ctx context.Context, auditor common.Address, allowed bool) (tx common.Hash, _ error) {
	named, err := r.owner.Chain.IsAuditor(ctx, r.ID, auditor)
	if err != nil || named == allowed {
		return tx, err
	}
	receipt, err := r.owner.Chain.SetAuditor(ctx, r.ID, auditor, allowed)
	return receipt.Tx, err
}
