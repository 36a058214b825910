package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
)

// findVault reads a vault's id, or its start. It looks among the granted ids and the home's, then among the
// owner's vaults on chain, and last among all of the contract's.
func (a *app) findVault(text string, granted ...common.Hash) (common.Hash, error) {
	ctx := a.cmd.Context()
	dial := sync.OnceValues(func() (*anchor.Client, error) { return a.dialChain(ctx, nil) })
	ofHome := func() ([]common.Hash, error) { return append(a.homeVaults(), granted...), nil }
	ofOwner := func() ([]common.Hash, error) {
		secret, err := a.ownerSecret()
		if err != nil {
			return nil, nil //nolint:nilerr // A command that needs the key says so itself.
		}
		chain, err := dial()
		if err != nil {
			return nil, err
		}
		return chain.OwnedBy(ctx, crypto.PubkeyToAddress(secret.Account().PublicKey))
	}
	searched := false
	ofAnyone := func() ([]common.Hash, error) {
		chain, err := dial()
		if err != nil {
			return nil, err
		}
		ids, err := chain.Vaults(ctx)
		if searched = true; err != nil {
			return nil, fmt.Errorf("give the vault's whole id, since this node can't find it by its start: %w", err)
		}
		return ids, nil
	}
	id, err := vaultid.Find(text, ofHome, ofOwner, ofAnyone)
	if err == nil && searched {
		a.log.Info().Stringer("vault", id).Msg("found the vault")
	}
	return id, err
}

// homeVaults lists the home's vault, and the replicas that the home has seen anchored.
func (a *app) homeVaults() (ids []common.Hash) {
	names, _, _ := a.config.values("", "vault")
	records, _ := os.ReadDir(filepath.Join(a.home, "anchored"))
	for _, record := range records {
		names = append(names, strings.TrimSuffix(record.Name(), ".json"))
	}
	for _, name := range names {
		if id, err := anchor.ParseVaultID(name); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}
