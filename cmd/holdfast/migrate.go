package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/vault"
)

type migrateRecord struct {
	Vault       common.Hash `json:"vault"`
	Contract    string      `json:"contract"`
	ProviderURL string      `json:"provider_url"`
	// Tx is empty if the vault was there already.
	Tx string `json:"tx"`
}

func newMigrateCommand(own *owner, out *output) *cobra.Command {
	var to common.Address
	cmd := &cobra.Command{
		Use:   "migrate --to-contract ADDRESS",
		Short: "Move the vault to another contract",
		Long: `Anchor the vault and its replicas on another contract of the same chain, and give notice on the old one. Nothing is
uploaded. The vault keeps its id, versions, lock, auditors and writers, and history shows the record of both.
A deal does not move: it gets its notice, and the vault needs a new one.

Each provider must serve both contracts. If the move is cut short, run it again. Then run it in the vault's
other homes, which only follow, and restart watch. Auditors need a new grant.`,
		Example: "  holdfast deploy\n  holdfast migrate --to-contract 0x...\n  holdfast audit --full",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return migrate(cmd.Context(), own, out, to) },
	}
	addOwnerFlags(cmd)
	addressFlag(cmd, &to, "to-contract", "`address` of the contract to move to")
	must(cmd.MarkFlagRequired("to-contract"))
	return cmd
}

func migrate(ctx context.Context, own *owner, out *output, to common.Address) error {
	home := own.settings.home.Dir
	if err := local.AddContract(home, to); err != nil {
		return err
	}
	config, err := own.vaultConfig(ctx)
	if err != nil {
		return err
	}
	v, err := vault.Open(config)
	if err != nil {
		return err
	}
	defer v.Close()
	// The new contract's count of rounds starts afresh, so a move must not be a way to forget a loss.
	if losses := checkup.StandingLosses(ctx, v, home); len(losses) > 0 && !isMoving(ctx, v, to) {
		return fault.Integrityf("nothing was moved, since the vault has a loss that is not made good: %s", losses[0].Text)
	}
	moved, err := v.Migrate(ctx, to)
	if errors.Is(err, fault.ServeBoth) && own.chain.localProvider != "" {
		return errors.Join(err, errors.New("this home's provider serves it from its next start: end up and the other commands here, and run this again"))
	} else if err != nil {
		return err
	}
	if config.Chain, err = config.Chain.At(ctx, to); err != nil {
		return err
	}
	if err := followMove(own, config, moved); err != nil {
		return fmt.Errorf("the vault has moved, but this home could not note that; run this again: %w", err)
	}
	for _, m := range moved {
		out.emit(migrateRecord{m.ID, to.Hex(), m.ProviderURL, hexOrEmpty(m.Tx)}, "Replica %.10s at %s is on contract %s", m.ID.Hex(), m.ProviderURL, to)
		if v.Chain().Domain().Contract != to {
			warnOfEndingDeal(ctx, out, v.Chain(), m.ID)
		}
	}
	out.say("Restart holdfast watch and mount, and run this in the vault's other homes too")
	return nil
}

// followMove points the home to the config's contract, unless --vault named another vault than the home's.
func followMove(own *owner, config vault.Config, moved []vault.Moved) error {
	if slices.ContainsFunc(moved, func(m vault.Moved) bool { return own.isHomeVault(m.ID) }) {
		return own.settings.save(own.chain.toSave(config.Chain))
	} else if !own.isHomeVault(config.ID) {
		return nil
	}
	// The home names a replica that was removed, and so has stayed behind.
	config.ID, config.ProviderURL = moved[0].ID, moved[0].ProviderURL
	return own.save(config)
}

// isMoving reports whether the other contract has the vault already.
func isMoving(ctx context.Context, v *vault.Vault, to common.Address) bool {
	target, err := v.Chain().At(ctx, to)
	if err != nil {
		return false
	}
	status, err := target.Status(ctx, v.ID())
	return err == nil && status.Seq > 0
}
