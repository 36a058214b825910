package main

import (
	"crypto/ecdsa"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/grant"
)

// vaultList is a repeatable --vault. With one id it reads like the other commands' setting of that name.
type vaultList []string

func (*vaultList) Type() string                  { return "id" }
func (l *vaultList) String() string              { return strings.Join(*l, ",") }
func (l *vaultList) GetSlice() []string          { return *l }
func (l *vaultList) Append(text string) error    { return l.Set(text) }
func (l *vaultList) Replace(list []string) error { *l = list; return nil }

func (l *vaultList) Set(text string) error {
	*l = append(*l, strings.Split(text, ",")...)
	return nil
}

// namedVaults lists the vaults of --vault and --grant, and points the chain's settings where the grants do.
func (a *app) namedVaults(o watchOptions) ([]auditor.Vault, error) {
	var named, granted []auditor.Vault
	var ids []common.Hash
	for _, path := range o.grants {
		g, err := grant.Read(path)
		if err != nil {
			return nil, err
		}
		if err := a.followGrant(path, g); err != nil {
			return nil, err
		}
		for _, v := range g.Vaults {
			granted, ids = append(granted, auditor.Vault{ID: v.ID, Provider: v.Provider, AuditKey: v.AuditKey}), append(ids, v.ID)
		}
	}
	for _, text := range o.vaults {
		id, err := a.findVault(text, ids...)
		if err != nil {
			return nil, err
		}
		named = append(named, auditor.Vault{ID: id})
	}
	return append(named, granted...), nil
}

// followGrant fills in the settings that are not set. One process watches one contract.
func (a *app) followGrant(path string, g grant.Grant) error {
	chainID, err := a.numberSetting("chain-id")
	if err != nil {
		return err
	}
	contract := g.Contract
	if text := a.cmd.Flag("contract").Value.String(); text != "" {
		if contract, err = anchor.ParseAddress(text); err != nil {
			return err
		}
	}
	if contract != g.Contract || chainID != 0 && chainID != g.ChainID {
		return fault.Usagef("grant %s is for contract %s on chain %d, but the settings or an earlier grant name another; run one watch for each contract",
			path, g.Contract, g.ChainID)
	}
	settings := map[string]string{"contract": g.Contract.Hex(), "chain-id": strconv.FormatUint(g.ChainID, 10)}
	if a.cmd.Flag("rpc").Value.String() == "" {
		settings["rpc"] = g.RPC
	}
	for name, value := range settings {
		if err := a.override(name, value); err != nil {
			return err
		}
	}
	return nil
}

func noVaultToWatch(key *ecdsa.PrivateKey) error {
	return fault.Usagef("there is no vault to watch: give --grant or --vault, or run this in an owner's home. "+
		"An owner names this auditor with `holdfast auditor add %s --out FILE`", crypto.PubkeyToAddress(key.PublicKey))
}
