package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
	"github.com/holdfast-audit/holdfast/vault"
)

type recoverRecord struct {
	Vault   common.Hash `json:"vault"`
	Owner   string      `json:"owner"`
	Version int         `json:"version"`
	Files   int         `json:"files"`
	Bytes   int64       `json:"bytes"`
}

func newRecoverCommand(own *owner, out *output) *cobra.Command {
	var keyFile string
	cmd := &cobra.Command{
		Use:   "recover --key-file FILE --rpc URL --contract ADDRESS",
		Short: "Rebuild a home from the exported key",
		Long: `Rebuild a home from what "holdfast key export" printed. Everything else is on the chain, including the
provider's URL; give --provider only if that has changed. This is also how a second machine joins a vault.`,
		Example: "  holdfast recover --key-file holdfast.key --rpc http://127.0.0.1:8545 --contract 0x...\n  holdfast get --to restored",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return recoverHome(cmd.Context(), own, out, keyFile) },
	}
	addOwnerFlags(cmd)
	cmd.Flags().StringVar(&keyFile, "key-file", "", "`file` with the exported key, or a copy of owner.key")
	must(cmd.MarkFlagRequired("key-file"))
	return cmd
}

func recoverHome(ctx context.Context, own *owner, out *output, keyFile string) error {
	keys := &own.settings.home.Keys
	secret, err := keys.ReadOwner(keyFile)
	if err != nil {
		return err
	}
	config, err := own.config(ctx, secret)
	if err != nil {
		return err
	}
	if config.ID, err = chooseVault(ctx, config, own.settings.optional("vault")); err != nil {
		return err
	}
	if err := keys.RestoreOwner(secret); err != nil {
		return err
	}
	v, err := openEither(ctx, config)
	if err != nil {
		return err
	}
	status, err := v.status(ctx)
	if err != nil {
		return err
	}
	if err := own.save(config); err != nil {
		return err
	}
	if status.Unreadable != nil {
		return fmt.Errorf("the home is rebuilt, but the vault can't be read yet (if its provider has moved, give --provider): %w", status.Unreadable)
	}
	latest, next := status.Latest, "holdfast get restores them"
	if v.inPlace != nil {
		next = "they are audited in place"
	}
	out.emit(recoverRecord{config.ID, config.Chain.Address().Hex(), latest.Number, latest.Files, latest.Bytes},
		"Recovered vault %s\nVersion %d has %s (%s); %s", config.ID, latest.Number, display.Count(latest.Files, "file"), display.Size(latest.Bytes), next)
	return nil
}

func chooseVault(ctx context.Context, config vault.Config, chosen string) (common.Hash, error) {
	if chosen != "" {
		return vaultid.Find(chosen, func() ([]common.Hash, error) { return config.Chain.OwnedBy(ctx, config.Chain.Address()) })
	}
	found, err := vault.Find(ctx, config.Secret, config.Chain)
	if err != nil {
		return common.Hash{}, err
	}
	// An init that was cut short leaves an empty vault behind, which nobody means.
	if used := slices.DeleteFunc(slices.Clone(found), func(f vault.Found) bool { return f.Version == 0 }); len(used) > 0 {
		found = used
	}
	switch len(found) {
	case 0:
		return common.Hash{}, fmt.Errorf("the owner %s has no open vault in this contract; check --rpc, --contract and the key", config.Chain.Address())
	case 1:
		return found[0].ID, nil
	}
	var list strings.Builder
	for _, f := range found {
		_, _ = fmt.Fprintf(&list, "\n  %s  version %d at %s, created %s", f.ID, f.Version, f.ProviderURL, localTime(f.Created))
	}
	return common.Hash{}, fault.Usagef("this key has %d vaults; choose one with --vault:%s", len(found), list.String())
}
