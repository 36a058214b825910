package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
	"github.com/holdfast-audit/holdfast/vault"
)

type recoverRecord struct {
	Vault   common.Hash `json:"vault"`
	Owner   string      `json:"owner"`
	Version int         `json:"version"`
	Files   int         `json:"files"`
	Bytes   int64       `json:"bytes"`
	// Writer is the home's account, if that is not the owner's.
	Writer string `json:"writer,omitempty"`
	Closed bool   `json:"closed,omitempty"`
}

func newRecoverCommand(own *owner, out *output) *cobra.Command {
	var keyFile string
	cmd := &cobra.Command{
		Use:   "recover --key-file FILE --rpc URL --contract ADDRESS",
		Short: "Rebuild a home from the exported key",
		Long: `Rebuild a home from what "holdfast key export" printed. Everything else is on the chain, including the
provider's URL; give --provider only if that has changed. This is also how a second machine joins a vault.
The vault's name is not on the chain: set it again with "holdfast name".

A file from "holdfast writer add" makes a writer's home, or renews the key of one. A vault that a thief has closed or
filled with junk is recovered too, so that what its lock keeps can be restored.`,
		Example: "  holdfast recover --key-file holdfast.key --rpc http://127.0.0.1:8545 --contract 0x...\n  holdfast get --to restored",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return recoverHome(cmd.Context(), own, out, keyFile) },
	}
	addOwnerFlags(cmd)
	cmd.Flags().StringVar(&keyFile, "key-file", "", "`file` with the exported key or a writer's, or a copy of owner.key")
	must(cmd.MarkFlagRequired("key-file"))
	return cmd
}

func recoverHome(ctx context.Context, own *owner, out *output, keyFile string) error {
	keys := &own.settings.home.Keys
	master, writer, err := keys.ReadOwner(keyFile)
	if err != nil {
		return err
	}
	config, err := own.config(ctx, vault.Config{Secret: master, Writer: writer})
	if err != nil {
		return err
	}
	account := secret.KeysOf(master, writer).Owner()
	if config.ID, err = chooseVault(ctx, config, account, own.settings.optional("vault")); err != nil {
		return err
	}
	v, err := openEither(ctx, config)
	if err != nil {
		return err
	}
	// This fails for a vault that is not the key's, and for nothing that a thief can do to one that is.
	if _, err := v.ClosedReplicas(ctx); err != nil {
		return err
	}
	if err := keys.RestoreOwner(master, writer); err != nil {
		return err
	}
	if err := own.settings.home.LeaveName(ctx, config.ID); err != nil {
		return err
	}
	if err := own.save(config); err != nil {
		return err
	}
	record := recoverRecord{Vault: config.ID, Owner: account.Hex()}
	if writer != nil {
		record.Writer = config.Chain.Address().Hex()
	}
	status, err := v.status(ctx)
	if errors.Is(err, anchor.ErrClosed) {
		return recoverClosed(ctx, out, v, record)
	} else if err = cmp.Or(err, status.Unreadable); err != nil {
		return fmt.Errorf("the home is rebuilt, but the vault can't be read yet (if its provider has moved, give --provider; "+
			"after a break-in, see holdfast versions --dropped): %w", err)
	}
	latest, next := status.Latest, "holdfast get restores them"
	if v.inPlace != nil {
		next = "they are audited in place"
	} else if writer != nil {
		next = "this is a writer's home, with the account " + record.Writer
	}
	record.Version, record.Files, record.Bytes = latest.Number, latest.Files, latest.Bytes
	out.emit(record, "Recovered vault %s\nVersion %d has %s (%s); %s", config.ID, latest.Number, display.Count(latest.Files, "file"), display.Size(latest.Bytes), next)
	return nil
}

// recoverClosed succeeds only if a lock has kept something.
func recoverClosed(ctx context.Context, out *output, v opened, record recoverRecord) error {
	kept, err := v.DroppedVersions(ctx)
	if len(kept) == 0 {
		return errors.Join(fmt.Errorf("%w, and no lock has kept any of it", anchor.ErrClosed), err)
	}
	last := kept[len(kept)-1]
	record.Version, record.Files, record.Bytes, record.Closed = last.Number, last.Files, last.Bytes, true
	out.emit(record, "Recovered vault %s\nIt is CLOSED, and only its lock keeps %s. Restore what you need now: see holdfast versions --dropped",
		record.Vault, display.Count(len(kept), "version"))
	return nil
}

func chooseVault(ctx context.Context, config vault.Config, owner common.Address, chosen string) (common.Hash, error) {
	if chosen != "" {
		return vaultid.Find(chosen, func() ([]common.Hash, error) { return config.Chain.OwnedBy(ctx, owner) })
	}
	found, err := vault.FindAll(ctx, config)
	if err != nil {
		return common.Hash{}, err
	}
	// An init that was cut short leaves an empty vault behind, which nobody means.
	if used := slices.DeleteFunc(slices.Clone(found), func(f vault.Found) bool { return f.Unused }); len(used) > 0 {
		found = used
	}
	// A thief may have closed the real one, and made another.
	if len(found) > 1 {
		found = slices.DeleteFunc(found, func(f vault.Found) bool { return f.Closed && !isKept(ctx, config, f.ID) })
	}
	switch len(found) {
	case 0:
		return common.Hash{}, fmt.Errorf("the owner %s has no open vault in this contract; check --rpc, --contract and the key", owner)
	case 1:
		return found[0].ID, nil
	}
	var list strings.Builder
	for _, f := range found {
		_, _ = fmt.Fprintf(&list, "\n  %s  version %d at %s, created %s", f.ID, f.Version, f.ProviderURL, localTime(f.Created))
		if f.Closed {
			list.WriteString(", closed")
		}
	}
	return common.Hash{}, fault.Usagef("this key has %d vaults; choose one with --vault:%s", len(found), list.String())
}

// isKept reports whether a lock keeps a version of a closed vault.
func isKept(ctx context.Context, config vault.Config, id common.Hash) bool {
	config.ID = id
	v, err := vault.Open(config)
	if err != nil {
		return false
	}
	defer v.Close()
	kept, err := v.DroppedVersions(ctx)
	if len(kept) == 0 && err != nil {
		config.Log.Warn().Err(err).Msgf("this key also has the closed vault %s; if a thief closed it, name it with --vault", id)
	}
	return len(kept) > 0
}
