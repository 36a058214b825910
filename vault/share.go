package vault

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Shared describes a share token. Only Share fills in Token.
type Shared struct {
	Token   string
	ID      string
	Path    string
	Version int
	// Revisions counts the contents that the token opens: that of Version and its kept precursors.
	Revisions int
}

// Share makes a token that reads one file at one version, and its precursors in the version group.
// Whoever has the token needs no key and no chain.
func (v *Vault) Share(ctx context.Context, path string, version int) (shared Shared, err error) {
	if err := v.owner.RequireOwner("share files"); err != nil {
		return shared, err
	}
	// A prune from this home between reading the index and storing the grant would leave the token stale.
	unlock, err := v.owner.Lock(ctx)
	if err != nil {
		return shared, err
	}
	defer unlock()
	err = v.readKept(ctx, version, func(c *catalogReader, version catalog.Version) error {
		file, err := c.findFile(version, path)
		if err != nil {
			return err
		}
		var id api.GrantID
		_, _ = rand.Read(id[:]) // never fails
		var failures []error
		for _, r := range c.replicas.Current() {
			grants := v.grantsAt(r)
			plan, err := grants.put(c, id, fileAt{version, file})
			if failures = append(failures, err); err != nil {
				continue
			}
			t := token{
				Grant: id, Secret: grants.secret(id), ChainKey: c.keys.ChainKey(file, c.settings.GroupSize),
				Vault: r.ID, Provider: r.OnChain.Terms.Provider, URL: r.URL(),
			}
			shared = plan.describe(id)
			shared.Token = t.String()
			return nil
		}
		return fmt.Errorf("no replica with the latest version took the grant: %w", errors.Join(failures...))
	})
	return shared, err
}

// Shares lists the tokens that are in force.
func (v *Vault) Shares(ctx context.Context) (shares []Shared, err error) {
	err = v.eachShare(ctx, func(_ *replica.Replica, id api.GrantID, plan *sharePlan) error {
		shares = append(shares, plan.describe(id))
		return nil
	})
	return shares, err
}

// Revoke has the provider stop serving a token. It can't take back what the holder has read.
func (v *Vault) Revoke(ctx context.Context, id string) error {
	found := false
	err := v.eachShare(ctx, func(r *replica.Replica, grant api.GrantID, _ *sharePlan) error {
		if grant.String() != id {
			return nil
		}
		found = true
		return r.Remote.DeleteGrant(ctx, grant)
	})
	if err == nil && !found {
		return fault.Usagef("no token has the id %q; %w", id, fault.ListTokens)
	}
	return err
}

func (v *Vault) eachShare(ctx context.Context, visit func(*replica.Replica, api.GrantID, *sharePlan) error) error {
	if err := v.owner.RequireOwner("see or revoke share tokens"); err != nil {
		return err
	}
	replicas, err := v.owner.Load(ctx)
	if err != nil {
		return err
	}
	for _, r := range replicas.Active() {
		err = errors.Join(err, v.grantsAt(r).each(ctx, func(id api.GrantID, plan *sharePlan) error { return visit(r, id, plan) }))
	}
	return err
}
