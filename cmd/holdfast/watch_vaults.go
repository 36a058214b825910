package main

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/archive"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/grant"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/watch"
	"github.com/holdfast-audit/holdfast/vault"
)

// namedVaults lists the vaults of --vault and --grant, and points the chain's settings where the grants do.
func namedVaults(chain *connector, o watchOptions) ([]auditor.Vault, error) {
	return readVaults(chain, o, func(common.Hash, string) {})
}

// readVaults is namedVaults, and also passes on what each grant calls its vaults.
func readVaults(chain *connector, o watchOptions, onName func(common.Hash, string)) ([]auditor.Vault, error) {
	var named, granted []auditor.Vault
	var ids []common.Hash
	for _, path := range o.grants {
		g, err := grant.Read(path)
		if err != nil {
			return nil, err
		}
		if err := followGrant(chain.settings, path, g); err != nil {
			return nil, err
		}
		for _, v := range g.Vaults {
			onName(v.ID, v.Name)
			granted, ids = append(granted, auditor.Vault{ID: v.ID, Provider: v.Provider, AuditKey: v.AuditKey}), append(ids, v.ID)
		}
	}
	for _, list := range o.vaults {
		for text := range strings.SplitSeq(list, ",") {
			id, err := chain.findVault(text, ids...)
			if err != nil {
				return nil, err
			}
			named = append(named, auditor.Vault{ID: id})
		}
	}
	return append(named, granted...), nil
}

// followGrant fills in the settings that are not set. One process watches one contract.
func followGrant(s *settings, path string, g grant.Grant) error {
	chainID, err := s.number("chain-id")
	if err != nil {
		return err
	}
	contract := g.Contract
	if text := s.optional("contract"); text != "" {
		if contract, err = anchor.ParseAddress(text); err != nil {
			return err
		}
	}
	if contract != g.Contract || chainID != 0 && chainID != g.ChainID {
		return fault.Usagef("grant %s is for contract %s on chain %d, but the settings or an earlier grant name another; run one watch for each contract",
			path, g.Contract, g.ChainID)
	}
	named := home.Deployment{RPC: cmp.Or(s.optional("rpc"), g.RPC), ChainID: g.ChainID, Contract: g.Contract}
	for name, value := range named.Settings() {
		err = errors.Join(err, s.override(name, value))
	}
	return err
}

// watchAsAuditor uses the home's account, which decrypts nothing.
func watchAsAuditor(ctx context.Context, chain *connector, setup *watch.Setup) (err error) {
	if setup.Key, err = chain.settings.home.Keys.Account(); err != nil {
		return err
	}
	if len(setup.Vaults) == 0 {
		return fault.Usagef("there is no vault to watch: give --grant or --vault, or run this in an owner's home. "+
			"An owner names this auditor with `holdfast auditor add %s --out FILE`", crypto.PubkeyToAddress(setup.Key.PublicKey))
	}
	if setup.Chain, err = chain.dial(ctx, setup.Key); err == nil {
		setup.Chain = setup.Chain.WithArchive(archive.OfAuditor(chain.settings.home.Dir, setup.Config))
	}
	return err
}

// watchAsOwner adds the home's vault. It can't use owner.open, since --vault is here a list of further vaults.
func watchAsOwner(ctx context.Context, own *owner, setup *watch.Setup, work watch.Owner, scanSchedule string) error {
	keys, err := own.keys()
	if err != nil {
		return err
	}
	config, err := own.config(ctx, keys)
	if err != nil {
		return err
	}
	if config.Writer != nil && setup.PruneSchedule != "" {
		return fault.Usagef("--prune-schedule does not work in a writer's home, since a writer can't prune; %w", fault.UseMasterKey)
	}
	saved, _, err := own.settings.lookUp("vault")
	if len(saved) == 0 {
		return cmp.Or(err, errors.New("this home has a key but no vault; run holdfast init or recover"))
	}
	if config.ID, err = own.chain.findVault(saved[0]); err != nil {
		return err
	}
	v, err := openEither(ctx, config)
	if err != nil {
		return err
	}
	return addOwner(ctx, own.out, setup, keys.Account(), v, work, scanSchedule)
}

// addOwner prints the results of the owner's scheduled work.
func addOwner(ctx context.Context, out *output, setup *watch.Setup, key *ecdsa.PrivateKey, v opened, work watch.Owner, scanSchedule string) error {
	work.Vault, work.InPlace = v.Vault, v.inPlace
	work.OnPut = func(result vault.Result, err error) error { return printChange(out, "stored", result, err) }
	work.OnPrune = func(pruned vault.Pruned) { printPruned(out, pruned, work.Retention, false) }
	work.Repair = func(ctx context.Context, options vault.RepairOptions) error {
		return repair(ctx, out, v, inplace.RepairOptions{RepairOptions: options, Write: true, OnlyRot: true})
	}
	switch {
	case v.inPlace != nil && len(work.Paths) > 0:
		return fault.Usagef("--put does not apply to an in-place vault: %s, on a --scan-schedule", ownToolWrites)
	case v.inPlace != nil && setup.PruneSchedule != "":
		return fault.Usagef("--prune-schedule does not apply to an in-place vault, which has no versions to drop: %s", ownToolWrites)
	case v.inPlace != nil && scanSchedule != "":
		setup.PutSchedule = scanSchedule
		work.Scan = func(ctx context.Context) error { return scan(ctx, out, v.inPlace, inplace.ScanOptions{}) }
	case v.inPlace != nil:
		out.log.Warn().Msg("with no --scan-schedule, new objects are audited only once holdfast scan has run")
	case scanSchedule != "":
		if _, err := v.Replicas(ctx); err != nil {
			return err
		}
		return fault.Usagef("--scan-schedule is for an in-place vault, and this one is a backup, which --put fills")
	}
	if setup.PruneSchedule != "" {
		out.log.Info().Str("schedule", setup.PruneSchedule).Str("keep", describeRules(work.Retention)).Msg("prunes are scheduled")
	}
	return setup.AddOwner(ctx, key, work)
}
