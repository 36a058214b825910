package main

import (
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/vault"
)

// watchAsOwner fills in what only an owner's home has: the account, the replicas, and the work that needs its keys.
func (a *app) watchAsOwner(ctx context.Context, options watchOptions, config *auditor.Config) (*checkup.Plan, error) {
	secret, err := a.ownerSecret()
	if err != nil {
		return nil, err
	}
	owner, err := a.ownerConfig(ctx, secret)
	if err != nil {
		return nil, err
	}
	// --vault is a list here, of vaults to watch as well.
	saved, _, err := a.lookUp("vault")
	if err != nil {
		return nil, err
	}
	if config.Chain, config.Key = owner.Chain, secret.Account(); len(saved) == 0 {
		return nil, errors.New("this home has a key but no vault; run holdfast init or recover")
	}
	if owner.ID, err = a.findVault(saved[0]); err != nil {
		return nil, err
	}
	v, err := vault.Open(owner)
	if err != nil {
		return nil, err
	}
	return a.watchVault(ctx, v, options, config)
}

func (a *app) watchVault(ctx context.Context, v *vault.Vault, options watchOptions, config *auditor.Config) (*checkup.Plan, error) {
	config.Discover = func(ctx context.Context) ([]auditor.Vault, error) {
		replicas, err := v.Replicas(ctx)
		return toWatch(replicas), err
	}
	replicas, err := v.Replicas(ctx)
	if err != nil {
		return nil, err
	}
	config.Vaults = slices.DeleteFunc(config.Vaults, func(named auditor.Vault) bool { return isReplica(replicas, named.ID) })
	config.Vaults = append(config.Vaults, toWatch(replicas)...)
	config.Inspect = (&checkup.Inspector{Vault: v, Home: a.home}).Inspect
	plan := a.newPlan(ctx, v, options)
	if len(options.put) > 0 {
		config.Put, config.LastPut = a.scheduledPut(v, options, plan), plan.Stored
	}
	if options.repair {
		config.Repair = func(ctx context.Context, id [32]byte) error {
			if replicas, err := v.Replicas(ctx); err != nil {
				return err
			} else if !isReplica(replicas, id) {
				return errors.New("only its own owner's home can repair this vault")
			}
			return a.repair(ctx, v, vault.RepairOptions{Journal: options.journal, From: options.put})
		}
	}
	return plan, nil
}

func isReplica(replicas []vault.Replica, id common.Hash) bool {
	return slices.ContainsFunc(replicas, func(r vault.Replica) bool { return r.ID == id })
}

func toWatch(replicas []vault.Replica) (vaults []auditor.Vault) {
	for _, r := range replicas {
		if r.Active {
			vaults = append(vaults, auditor.Vault{ID: r.ID, Provider: r.ProviderURL, AuditKey: r.AuditKey})
		}
	}
	return vaults
}
